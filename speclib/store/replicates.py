"""The present library's replicates, written and read in bulk."""

from collections.abc import Collection
from dataclasses import dataclass
from typing import Any

from sqlalchemy import and_, func, select

from speclib.store.bulk import among, delete_rows, insert_columns, plain_rows
from speclib.store.ids import spectrum_range
from speclib.store.records import Flag, MaybeReal, MaybeWhole, Real, Records, Text, Whole
from speclib.store.tables import LIVE, Annotation, Replicate
from speclib.store.view import View


@dataclass(slots=True, eq=False)
class Replicates(Records):
    """Rows of the replicate table."""

    spectrum_id: Whole
    entry_id: Whole
    run_id: Whole
    set_id: MaybeWhole
    confidence: Whole
    trusted: Flag
    basis: Text
    q_value: MaybeReal
    site_probability: MaybeReal
    strength: Real
    tiebreak: Whole
    retention_time: MaybeReal
    ion_mobility: MaybeReal
    mobility_kind: Whole
    ccs: MaybeReal
    faims_voltage: MaybeReal


@dataclass(slots=True, eq=False)
class Support(Replicates):
    proteins: Text  # as each replicate's file reports them


_COLUMNS = [getattr(Replicate, name) for name in Replicates.names()]


def replicates_between(view: View, ids: tuple[int, int]) -> set[tuple[Any, ...]]:
    """Of the spectra from one id to another, as rows under `Replicates.names`."""
    its = Replicate.spectrum_id.between(*ids), Replicate.release_id == LIVE
    return set(plain_rows(view.connection, select(*_COLUMNS).where(*its)))


def support_of(view: View, entry_ids: Collection[int]) -> Support:
    if not entry_ids:
        return Support.build(0)
    its_annotation = and_(
        Annotation.spectrum_id == Replicate.spectrum_id, Annotation.set_id == Replicate.set_id
    )
    chosen = (
        select(*_COLUMNS, func.coalesce(Annotation.proteins, ""))
        .outerjoin(Annotation, its_annotation)
        .where(among(view.connection, Replicate.entry_id, entry_ids))
        .where(Replicate.release_id == LIVE)
    )
    return Support.of_rows(Support.names(), plain_rows(view.connection, chosen))


def entries_of_run(view: View, run_id: int) -> list[int]:
    its = Replicate.spectrum_id.between(*spectrum_range(run_id)), Replicate.release_id == LIVE
    return list(view.connection.scalars(select(Replicate.entry_id).where(*its)))


def exchange_replicates(view: View, removed: Replicates, added: Replicates) -> None:
    keys = [(*row, LIVE) for row in removed.rows(("spectrum_id", "entry_id"))]
    delete_rows(view.connection, Replicate, ("spectrum_id", "entry_id", "release_id"), keys)
    columns = added.columns(Replicates.names()) | {"release_id": [LIVE] * len(added)}
    insert_columns(view.connection, Replicate, columns)
