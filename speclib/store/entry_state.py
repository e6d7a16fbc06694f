"""Entries while they are being worked out: read, compared and written in bulk."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, fields
from itertools import starmap
from operator import attrgetter
from typing import NamedTuple

from sqlalchemy import select, update

from speclib.model.confidence import NOTHING_ADMITTED
from speclib.store.bulk import delete_rows, insert_rows, update_rows
from speclib.store.entries import entry_rows
from speclib.store.tables import LIVE, Action, Entry, EntryKind, Rivalry
from speclib.store.view import View

UNCONDITIONAL, NEVER_ADMITTED = NOTHING_ADMITTED, -NOTHING_ADMITTED
LIVE_TARGETS = (Entry.release_id == LIVE, Entry.kind != EntryKind.DECOY.value)


class Measures(NamedTuple):
    """The columns of Entry that follow the runs' fits."""

    retention_time: float | None
    time_basis: str
    time_spread: float | None
    time_run_id: int | None
    ion_mobility: float | None
    mobility_kind: int
    ccs: float | None
    faims_voltage: float | None


@dataclass(slots=True)
class EntryState:
    """The columns of Entry, in three groups that change at different rates."""

    id: int
    peptide: str
    charge: int
    acquisition: int
    kind: int
    precursor_mz: float = 0.0
    sequence: str = ""
    leucine_sequence: str = ""
    release_id: int = LIVE
    # With every new replicate:
    confidence: int | None = None
    trusted: bool = False
    basis: str = ""
    site_probability: float | None = None
    curation: str = ""
    rivalry: int = 0
    replicates: int = 0
    runs: int = 0
    retention_time: float | None = None
    time_basis: str = ""
    time_spread: float | None = None
    time_run_id: int | None = None
    ion_mobility: float | None = None
    mobility_kind: int = 0
    ccs: float | None = None
    faims_voltage: float | None = None
    reported_proteins: str = ""
    proteins: str = ""
    genes: str = ""
    members: bytes = b""
    reserves: bytes | None = None
    stale: bool = False
    # Only when its best replicates change:
    replicates_used: int = 0
    source_run_id: int | None = None
    is_predicted: bool = False
    energy: float | None = None
    unexplained: float = 0.0
    site_fragments: int | None = None
    sketch: int = 0
    backbone: bytes = b""
    peaks: bytes = b""
    vector: bytes = b""

    @property
    def admitted_from(self) -> int:
        """The highest `min_confidence` that lets it into the library."""
        if self.kind == EntryKind.DECOY or self.curation == Action.EXCLUDE:
            return NEVER_ADMITTED
        if self.trusted or self.curation == Action.PIN:
            return UNCONDITIONAL
        return NEVER_ADMITTED if self.confidence is None else self.confidence

    @property
    def stands_from(self) -> int:
        """The same, but never for an own entry that yields to an import."""
        return NEVER_ADMITTED if self.rivalry == Rivalry.YIELDS else self.admitted_from


ALL = tuple(each.name for each in fields(EntryState))
SUMMARY = ALL[ALL.index("confidence") : ALL.index("replicates_used")]
CONSENSUS = ALL[ALL.index("replicates_used") :]
WITHOUT_CONSENSUS = ALL[: ALL.index("replicates_used")]

summary_values = attrgetter(*SUMMARY)

_KEYS = ("id", "release_id")


def read_states(view: View, ids: Sequence[int], with_consensus: bool) -> dict[int, EntryState]:
    names = ALL if with_consensus else WITHOUT_CONSENSUS
    rows = entry_rows(view, ids, *(getattr(Entry, name) for name in names if name != "id"))
    return {state.id: state for state in starmap(EntryState, rows)}


def all_states(view: View) -> Iterator[EntryState]:
    """Every live entry, with no more than error control needs."""
    columns = [getattr(Entry, name) for name in ALL[: ALL.index("runs")]]
    chosen = select(*columns).where(Entry.release_id == LIVE).execution_options(yield_per=20_000)
    return starmap(EntryState, view.connection.execute(chosen))


def insert_states(view: View, states: Iterable[EntryState]) -> None:
    insert_rows(view.connection, Entry, ALL, map(attrgetter(*ALL), states))


def update_states(view: View, names: Sequence[str], states: Iterable[EntryState]) -> None:
    rows = list(map(attrgetter(*names, *_KEYS), states))
    update_rows(view.connection, Entry, names, _KEYS, rows)


def update_measures(view: View, measures: Mapping[int, Measures]) -> None:
    rows = [(*values, number, LIVE) for number, values in measures.items()]
    update_rows(view.connection, Entry, Measures._fields, _KEYS, rows)


def delete_entries(view: View, ids: Iterable[int]) -> None:
    delete_rows(view.connection, Entry, _KEYS, [(number, LIVE) for number in ids])


def mark_all_stale(view: View) -> None:
    view.connection.execute(update(Entry).where(*LIVE_TARGETS).values(stale=True))


def target_ids(view: View) -> list[int]:
    return list(view.connection.scalars(select(Entry.id).where(*LIVE_TARGETS)))
