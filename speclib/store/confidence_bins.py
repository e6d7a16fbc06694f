"""The counts behind the library's q-values. There are thousands, all rewritten at each change."""

import json
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from sqlalchemy import delete, select

from speclib.store.bulk import insert_rows
from speclib.store.tables import LIVE, ConfidenceBin, Run
from speclib.store.view import View

# False matches that no decoy stands for: confidence -> millionths. A run keeps its own as JSON.
FalseCounts = dict[int, int]


class Bin(NamedTuple):
    """A row of ConfidenceBin."""

    confidence: int
    targets: int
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


def false_counts_of(run: Run) -> FalseCounts:
    return dict(json.loads(run.expected_false))


def set_false_counts(run: Run, counts: FalseCounts) -> None:
    run.expected_false = json.dumps(sorted(counts.items()), separators=(",", ":"))


def all_false_counts(view: View) -> Iterator[FalseCounts]:
    return (dict(json.loads(each)) for each in view.connection.scalars(select(Run.expected_false)))
