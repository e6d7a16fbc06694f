"""Entries by charge and precursor m/z, through the index, a bounded number at a time."""

from collections.abc import Iterator, Sequence
from itertools import compress
from threading import Lock
from typing import Any, NamedTuple

import numpy as np
from sqlalchemy import BigInteger, Select, case, cast, func, select

from speclib.model.acquisition import Acquisition
from speclib.model.groups import first_few
from speclib.model.slab import NAMES_APART, Slab
from speclib.model.spectrum import PeakLists
from speclib.store.blobs import Joined, decode_backbones, decode_entry_peaks
from speclib.store.bulk import among, chunks, plain_rows
from speclib.store.members import damaged_entry, decode_members
from speclib.store.precursor_ranges import range_parameters, within_ranges
from speclib.store.runs import purged_runs
from speclib.store.spectra import read_peaks
from speclib.store.tables import RUN_SPAN, Entry, TrainedModel
from speclib.store.view import View
from speclib.store.whole_columns import whole_columns

SLAB_ENTRIES = 8000
_MEMBER_SLAB_ENTRIES = 1000
# Entries of one mass stay together, however many they are.
_NARROWEST_SLAB = 1e-4
_LOOKUP_BATCH = 20_000
_HIGHEST_MZ = 130_000.0
# These steps hold exactly any m/z from 64 up to that, and any stored time.
_MZ_STEPS, _TIME_STEPS, _NO_TIME = 2.0**46, 10_000.0, -(2**62)


class _EntryColumns(NamedTuple):
    """The fields are the columns of `Entry` that are selected."""

    id: np.ndarray
    acquisition: np.ndarray
    precursor_mz: np.ndarray  # these two in their steps
    retention_time: np.ndarray
    names: list[str]
    backbone: Joined
    peaks: Joined
    members: Joined = Joined.of([])  # last, since it is selected only if asked for

    def where(self, chosen: np.ndarray) -> "_EntryColumns":
        if chosen.all():
            return self
        numbers = (each[chosen] for each in self[:4])
        blobs = (Joined.of(list(compress(each.split(), chosen))) for each in self[5:])
        columns: list[Any] = [*numbers, list(compress(self.names, chosen)), *blobs]
        return _EntryColumns(*columns)


class SlabReader:
    """Threads may share one: they take turns on the view's connection, and so its snapshot."""

    def __init__(self, view: View) -> None:
        self.view, self._turn = view, Lock()
        made = {
            "precursor_mz": cast(Entry.precursor_mz * _MZ_STEPS, BigInteger),
            # A time on a scale of its own says nothing of where the entry elutes among the others.
            "retention_time": case(
                (Entry.id.is_(None), None),
                (Entry.retention_time.is_(None) | Entry.time_run_id.is_not(None), _NO_TIME),
                else_=cast(func.round(Entry.retention_time * _TIME_STEPS), BigInteger),
            ),
            # Few entries are ever named, so theirs are parted only then.
            "names": Entry.peptide + NAMES_APART + Entry.sequence + NAMES_APART + Entry.proteins,
        }
        *columns, members = (
            made[name].label(name) if name in made else getattr(Entry, name)
            for name in _EntryColumns._fields
        )
        indexed = within_ranges(view, [Entry.id], Entry.release_id == view.release_id).subquery()
        self._count = select(func.count(indexed.c.id))
        self._rows = within_ranges(view, columns, view.visible())
        self._rows_with_members = within_ranges(view, [*columns, members], view.visible())

    def slabs(self, charge: int, ranges: np.ndarray, members: int = 0) -> Iterator[Slab]:
        """The entries in `ranges` (n, 2): ascending, disjoint [lowest m/z, highest m/z)."""
        if not len(ranges := ranges[ranges[:, 0] < _HIGHEST_MZ].clip(max=_HIGHEST_MZ)):
            return
        parameters = range_parameters(self.view, charge, ranges)
        with self._turn:
            ((count,),) = plain_rows(self.view.connection, self._count, parameters)
        low, high = ranges[0, 0], ranges[-1, 1]
        limit = _MEMBER_SLAB_ENTRIES if members > 1 else SLAB_ENTRIES
        if count > limit and high - low > _NARROWEST_SLAB:
            # Not the middle, which can be an entry's own m/z and part it from its isomers.
            cut = low + (high - low) * 0.4987654
            for half in (np.minimum(ranges, cut), np.maximum(ranges, cut)):
                yield from self.slabs(charge, half[half[:, 0] < half[:, 1]], members)
        elif count:
            entries = self._fetch(self._rows_with_members if members else self._rows, parameters)
            for code in np.unique(entries.acquisition).tolist():
                yield self._slab(
                    Acquisition(code), entries.where(entries.acquisition == code), members
                )

    def _fetch(self, statement: Select[Any], parameters: dict[str, Any]) -> _EntryColumns:
        with self._turn:
            return _EntryColumns(*whole_columns(self.view.connection, statement, parameters))

    def _best_replicates(
        self, entries: _EntryColumns, consensus: PeakLists, most: int
    ) -> tuple[PeakLists, np.ndarray]:
        """A release outlives purged spectra. Where none is left, its consensus stands in."""
        members = decode_members(entries.members.split())
        if len(np.unique(members.owner)) < len(entries.id):
            raise damaged_entry()
        with self._turn:
            is_stored = ~np.isin(members.spectrum_id // RUN_SPAN, list(purged_runs(self.view)))
            best = members.take(first_few(members.owner, is_stored, most))
            stored = read_peaks(self.view.connection, best.spectrum_id.tolist())
        counts = np.bincount(best.owner, minlength=len(entries.id))
        if counts.all():
            return stored, counts
        bare = np.flatnonzero(counts == 0)
        order = np.argsort(np.r_[best.owner, bare], kind="stable")
        return PeakLists.concatenate([stored, consensus.take(bare)]).take(order), np.maximum(
            counts, 1
        )

    def _slab(self, acquisition: Acquisition, entries: _EntryColumns, members: int) -> Slab:
        (peaks, ions), times = decode_entry_peaks(entries.peaks), entries.retention_time
        replicates, counts = (
            self._best_replicates(entries, peaks, members) if members else (None, None)
        )
        return Slab(
            acquisition=acquisition,
            ids=entries.id,
            precursor_mz=entries.precursor_mz / _MZ_STEPS,
            retention_time=np.where(times == _NO_TIME, np.nan, times / _TIME_STEPS),
            names=entries.names,
            backbones=decode_backbones(entries.backbone),
            peaks=peaks,
            ions=ions,
            members=replicates,
            member_counts=counts,
        )


def highest_charge(view: View) -> int:
    return view.connection.scalar(select(func.max(Entry.charge))) or 0


def trained_classes(view: View) -> set[int]:
    trained = select(TrainedModel.acquisition).where(TrainedModel.release_id == view.release_id)
    return set(view.connection.scalars(trained))


def target_sequences(view: View, leucine_sequences: Sequence[str]) -> set[str]:
    """Those of these sequences, with I written as L, that the library holds."""
    found: set[str] = set()
    for batch in chunks(leucine_sequences, _LOOKUP_BATCH):
        listed = among(view.connection, Entry.leucine_sequence, batch)
        chosen = select(Entry.leucine_sequence).where(listed, view.visible())
        found.update(view.connection.scalars(chosen))
    return found
