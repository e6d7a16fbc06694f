"""The counts behind the library's q-values. There are thousands, all rewritten at each change."""

from collections.abc import Iterable
from typing import NamedTuple

from sqlalchemy import delete, func, select

from speclib.store.bulk import insert_rows
from speclib.store.tables import LIVE, ConfidenceBin, Replicate
from speclib.store.view import View


class Bin(NamedTuple):
    """A row of ConfidenceBin."""

    confidence: int
    targets: int
    singles: int
    decoys: int
    expected_false: int
    entries: int
    q_value: float


def read_bins(view: View) -> list[Bin]:
    columns = [getattr(ConfidenceBin, name) for name in Bin._fields]
    chosen = select(*columns).where(ConfidenceBin.release_id == view.release_id)
    return list(map(Bin._make, view.connection.execute(chosen)))


def replace_bins(view: View, bins: Iterable[Bin]) -> None:
    view.connection.execute(delete(ConfidenceBin).where(ConfidenceBin.release_id == LIVE))
    rows = [(*each, LIVE) for each in bins]
    insert_rows(view.connection, ConfidenceBin, (*Bin._fields, "release_id"), rows)


def expected_false_by_confidence(view: View) -> dict[int, int]:
    expected = (
        select(Replicate.confidence, func.sum(Replicate.expected_false))
        .where(Replicate.release_id == LIVE, Replicate.expected_false > 0)
        .group_by(Replicate.confidence)
    )
    return {confidence: int(total) for confidence, total in view.connection.execute(expected)}
