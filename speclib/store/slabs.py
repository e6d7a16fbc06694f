"""Entries by charge and precursor m/z, through the index, a bounded number at a time."""

from collections.abc import Iterator, Sequence
from itertools import compress, repeat
from operator import eq, itemgetter
from threading import Lock
from typing import Any, NamedTuple

import numpy as np
from sqlalchemy import Select, case, func, select

from speclib.model.acquisition import Acquisition
from speclib.model.groups import first_few
from speclib.model.slab import NAMES_APART, Slab
from speclib.model.spectrum import PeakLists
from speclib.model.table import transposed
from speclib.store.blobs import decode_backbones, decode_entry_peaks
from speclib.store.bulk import among, chunks, plain_rows
from speclib.store.members import decode_members
from speclib.store.precursor_ranges import range_parameters, within_ranges
from speclib.store.runs import purged_runs
from speclib.store.spectra import read_peaks
from speclib.store.tables import RUN_SPAN, Entry, TrainedModel
from speclib.store.view import View

SLAB_ENTRIES = 8000
_MEMBER_SLAB_ENTRIES = 1000
# Entries of one mass stay together, however many they are.
_NARROWEST_SLAB = 1e-4
_LOOKUP_BATCH = 20_000


class _EntryColumns(NamedTuple):
    """The fetched rows, transposed. The fields are the columns of `Entry` that are selected."""

    acquisition: Sequence[int]
    id: Sequence[int]
    precursor_mz: Sequence[float]
    retention_time: Sequence[float | None]
    names: Sequence[str]
    backbone: Sequence[bytes]
    peaks: Sequence[bytes]
    members: Sequence[bytes] = ()  # last, since it is selected only if asked for


_acquisition_of = itemgetter(_EntryColumns._fields.index("acquisition"))


class SlabReader:
    """Threads may share one: they take turns on the view's connection, and so its snapshot."""

    def __init__(self, view: View) -> None:
        self.view, self._turn = view, Lock()
        made = {
            # A time on a scale of its own says nothing of where the entry elutes among the others.
            "retention_time": case((Entry.time_run_id.is_(None), Entry.retention_time)),
            # One column comes much faster than three, and few entries are ever named.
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
        if not len(ranges):
            return
        parameters = range_parameters(self.view, charge, ranges)
        ((count,),) = self._fetch(self._count, parameters)
        low, high = ranges[0, 0], ranges[-1, 1]
        limit = _MEMBER_SLAB_ENTRIES if members > 1 else SLAB_ENTRIES
        if count > limit and high - low > _NARROWEST_SLAB:
            # Not the middle, which can be an entry's own m/z and part it from its isomers.
            cut = low + (high - low) * 0.4987654
            for half in (np.minimum(ranges, cut), np.maximum(ranges, cut)):
                yield from self.slabs(charge, half[half[:, 0] < half[:, 1]], members)
        elif count:
            rows = self._fetch(self._rows_with_members if members else self._rows, parameters)
            classes = list(map(_acquisition_of, rows))
            for acquisition in sorted(set(classes) - {None}):
                own = list(compress(rows, map(eq, classes, repeat(acquisition))))
                entries = _EntryColumns(*transposed(own))
                yield self._slab(Acquisition(acquisition), entries, members)

    def _fetch(self, statement: Select[Any], parameters: dict[str, Any]) -> list[Any]:
        with self._turn:
            return plain_rows(self.view.connection, statement, parameters)

    def _best_replicates(
        self, entries: _EntryColumns, consensus: PeakLists, most: int
    ) -> tuple[PeakLists, np.ndarray]:
        """A release outlives purged spectra. Where none is left, its consensus stands in."""
        members = decode_members(entries.members)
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
        peaks, ions = decode_entry_peaks(entries.peaks)
        replicates, counts = (
            self._best_replicates(entries, peaks, members) if members else (None, None)
        )
        return Slab(
            acquisition=acquisition,
            ids=np.array(entries.id, np.int64),
            precursor_mz=np.array(entries.precursor_mz, np.float64),
            retention_time=np.array(entries.retention_time, np.float64),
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
