"""Entries while they are being worked out: read, compared and written in bulk."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from sqlalchemy import select

from speclib.model.confidence import NOTHING_ADMITTED
from speclib.model.groups import rows_of
from speclib.store.bulk import among, delete_rows, insert_columns, plain_rows, update_rows
from speclib.store.ids import entry_id
from speclib.store.records import (
    Blob,
    Flag,
    MaybeBlob,
    MaybeReal,
    MaybeWhole,
    Real,
    Records,
    Text,
    Whole,
)
from speclib.store.tables import LIVE, Action, Entry, EntryKind, Rivalry
from speclib.store.view import View

UNCONDITIONAL, NEVER_ADMITTED = NOTHING_ADMITTED, -NOTHING_ADMITTED


@dataclass(slots=True, eq=False)
class Measures(Records):
    """The columns of Entry that follow the runs' fits."""

    retention_time: MaybeReal
    time_basis: Text
    time_spread: MaybeReal
    time_run_id: MaybeWhole
    ion_mobility: MaybeReal
    mobility_kind: Whole
    ccs: MaybeReal
    faims_voltage: MaybeReal


@dataclass(slots=True, eq=False)
class Entries(Measures):
    """The other columns of Entry too, in groups that change at different rates."""

    # With every new replicate, as the measures do:
    confidence: MaybeWhole
    trusted: Flag
    basis: Text
    site_probability: MaybeReal
    curation: Text
    rivalry: Whole
    replicates: Whole
    runs: Whole
    reported_proteins: Text
    proteins: Text
    genes: Text
    members: Blob
    reserves: MaybeBlob
    stale: Flag
    # Only when its best replicates change:
    replicates_used: Whole
    source_run_id: MaybeWhole
    is_predicted: Flag
    energy: MaybeReal
    unexplained: Real
    site_fragments: MaybeWhole
    sketch: Whole
    backbone: Blob
    peaks: Blob
    vector: Blob
    # Never:
    id: Whole
    release_id: Whole
    peptide: Text
    charge: Whole
    acquisition: Whole
    kind: Whole
    precursor_mz: Real
    sequence: Text
    leucine_sequence: Text

    exists: Flag  # not stored. Where it is false, all but the id is blank

    @property
    def is_target(self) -> np.ndarray:
        return self.exists & (self.kind != EntryKind.DECOY)

    @property
    def admitted_from(self) -> np.ndarray:
        """The highest `min_confidence` that lets each into the library."""
        found = np.nan_to_num(self.confidence, nan=NEVER_ADMITTED).astype(np.int64)
        found[self.trusted | (self.curation == Action.PIN.value)] = UNCONDITIONAL
        found[~self.is_target | (self.curation == Action.EXCLUDE.value)] = NEVER_ADMITTED
        return found

    @property
    def stands_from(self) -> np.ndarray:
        """The same, but never for an own entry that yields to an import."""
        return np.where(self.rivalry == Rivalry.YIELDS, NEVER_ADMITTED, self.admitted_from)

    def misnamed(self) -> list[int]:
        """The ids of those whose ion is not the one that gave their id."""
        rows = self.take(self.exists).rows(("id", *ION))
        return [number for number, *ion in rows if entry_id(*ion) != number]


STORED = Entries.names()[:-1]
SUMMARY = STORED[: STORED.index("replicates_used")]
CONSENSUS = STORED[len(SUMMARY) : STORED.index("id")]
IDENTITY = STORED[STORED.index("id") :]
ION = ("peptide", "charge", "acquisition", "kind")  # what an entry stands for
FOLLOWS_ION = ("precursor_mz", "sequence", "leucine_sequence")

_KEYS = ("id", "release_id")
_FOR_ERROR_CONTROL = ("kind", "confidence", "trusted", "curation", "rivalry")


def read_entries(
    view: View, ids: np.ndarray, names: Sequence[str] = (*SUMMARY, "is_predicted", *IDENTITY)
) -> Entries:
    """A row for each of `ids`, stored or not. `names` hold `id`; other columns stay blank.

    An entry with a cell that cannot be read counts as stale, and so is worked out afresh.
    """
    wanted = among(view.connection, Entry.id, ids.tolist()), Entry.release_id == LIVE
    chosen = select(*(getattr(Entry, name) for name in names)).where(*wanted)
    stored = _existing(names, plain_rows(view.connection, chosen))
    found = Entries.build(len(ids), id=ids)
    found.put(rows_of(ids, stored.id), stored)
    return found


def all_entries(view: View, names: Sequence[str] = _FOR_ERROR_CONTROL) -> Iterator[Entries]:
    """The live ones, by default with no more than error control needs."""
    chosen = select(*(getattr(Entry, name) for name in names))
    chosen = chosen.where(Entry.release_id == LIVE).execution_options(yield_per=20_000)
    return (_existing(names, rows) for rows in view.connection.execute(chosen).partitions())


def _existing(names: Sequence[str], rows: Sequence[Sequence[Any]]) -> Entries:
    entries, is_damaged = Entries.salvaged(names, rows)
    entries.exists[:] = True
    entries.stale |= is_damaged
    return entries


def insert_entries(view: View, entries: Entries) -> None:
    insert_columns(view.connection, Entry, entries.columns((*IDENTITY, *SUMMARY, *CONSENSUS)))


def update_entries(view: View, names: Sequence[str], entries: Entries) -> None:
    update_rows(view.connection, Entry, names, _KEYS, entries.rows((*names, *_KEYS)))


def delete_entries(view: View, ids: Sequence[int]) -> None:
    delete_rows(view.connection, Entry, _KEYS, [(number, LIVE) for number in ids])
