"""The present library's replicates, written and read in bulk."""

from collections import defaultdict
from collections.abc import Collection, Iterable
from typing import NamedTuple

from sqlalchemy import and_, select

from speclib.store.bulk import among, delete_rows, insert_rows
from speclib.store.ids import spectrum_range
from speclib.store.tables import LIVE, Annotation, Replicate
from speclib.store.view import View


class ReplicateRow(NamedTuple):
    """A row of the replicate table."""

    spectrum_id: int
    entry_id: int
    run_id: int
    set_id: int | None
    confidence: int
    trusted: bool
    basis: str
    q_value: float | None
    site_probability: float | None
    strength: float
    tiebreak: int
    retention_time: float | None
    ion_mobility: float | None
    mobility_kind: int
    ccs: float | None
    faims_voltage: float | None


Support = list[tuple[ReplicateRow, str]]  # replicates, each with its reported proteins

_COLUMNS = [getattr(Replicate, name) for name in ReplicateRow._fields]


def replicates_between(view: View, ids: tuple[int, int]) -> set[ReplicateRow]:
    """Of the spectra from one id to another."""
    chosen = select(*_COLUMNS).where(
        Replicate.spectrum_id.between(*ids), Replicate.release_id == LIVE
    )
    return set(map(ReplicateRow._make, view.connection.execute(chosen)))


def support_of(view: View, entry_ids: Collection[int]) -> dict[int, Support]:
    found: dict[int, Support] = defaultdict(list)
    if entry_ids:
        its_annotation = and_(
            Annotation.spectrum_id == Replicate.spectrum_id, Annotation.set_id == Replicate.set_id
        )
        chosen = (
            select(*_COLUMNS, Annotation.proteins)
            .outerjoin(Annotation, its_annotation)
            .where(among(view.connection, Replicate.entry_id, entry_ids))
            .where(Replicate.release_id == LIVE)
        )
        for *columns, proteins in view.connection.execute(chosen):
            row = ReplicateRow._make(columns)
            found[row.entry_id].append((row, proteins or ""))
    return found


def entries_of_run(view: View, run_id: int) -> list[int]:
    its = Replicate.spectrum_id.between(*spectrum_range(run_id)), Replicate.release_id == LIVE
    return list(view.connection.scalars(select(Replicate.entry_id).where(*its)))


def exchange_replicates(
    view: View, removed: Iterable[ReplicateRow], added: Iterable[ReplicateRow]
) -> None:
    keys = [(row.spectrum_id, LIVE, row.entry_id) for row in removed]
    delete_rows(view.connection, Replicate, ("spectrum_id", "release_id", "entry_id"), keys)
    rows = ((*row, LIVE) for row in added)
    insert_rows(view.connection, Replicate, (*ReplicateRow._fields, "release_id"), rows)
