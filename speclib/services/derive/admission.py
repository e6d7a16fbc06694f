"""Library-wide error control: from counts of ions by confidence to q-values and a threshold."""

from collections import Counter, defaultdict
from typing import NamedTuple

import numpy as np
from sqlalchemy import select

from speclib.algorithms.statistics.error_control import library_rates
from speclib.model.confidence import MAX_CONFIDENCE, MILLION, NOTHING_ADMITTED
from speclib.store.confidence_bins import (
    Bin,
    FalseCounts,
    all_false_counts,
    read_bins,
    replace_bins,
)
from speclib.store.entry_state import NEVER_ADMITTED, Entries, all_entries
from speclib.store.tables import (
    EntryKind,
    Rivalry,
    Run,
    RunKind,
    RunState,
)
from speclib.store.view import View

COUNTS = ("targets", "decoys", "expected_false", "entries")


class IonCounts:
    """Ions by their best confidence, to which changes are added."""

    def __init__(self) -> None:
        self.counts: dict[str, Counter[int]] = defaultdict(Counter)

    @classmethod
    def stored(cls, view: View) -> "IonCounts":
        found = cls()
        for row in read_bins(view):
            for name in COUNTS:
                found.counts[name][row.confidence] = getattr(row, name)
        return found

    @classmethod
    def counted(cls, view: View) -> "IonCounts":
        """From scratch."""
        found = cls()
        for entries in all_entries(view):
            found.count_entries(entries, 1)
        for each in all_false_counts(view):
            found.count_false(each, 1)
        return found

    def count_entries(self, entries: Entries, sign: int) -> None:
        is_rated, admitted_from = ~np.isnan(entries.confidence), entries.admitted_from
        # Of an own entry and its imported rival just one is in the library, so the import counts.
        is_counted = (entries.kind != EntryKind.OWN) | (entries.rivalry == Rivalry.NONE)
        for name, confidences in (
            ("targets", entries.confidence[is_rated & entries.is_target]),
            ("decoys", entries.confidence[is_rated & ~entries.is_target]),
            ("entries", admitted_from[is_counted & (admitted_from != NEVER_ADMITTED)]),
        ):
            values, counts = np.unique(confidences.astype(np.int64), return_counts=True)
            self.counts[name].update(
                dict(zip(values.tolist(), (sign * counts).tolist(), strict=True))
            )

    def count_false(self, expected: FalseCounts, sign: int) -> None:
        for confidence, millionths in expected.items():
            self.counts["expected_false"][confidence] += sign * millionths

    def table(self) -> np.ndarray:
        """A row for each confidence in use, best first: the confidence, then COUNTS."""
        confidences = {
            confidence for counts in self.counts.values() for confidence, n in counts.items() if n
        }
        rows = [
            (confidence, *(self.counts[name][confidence] for name in COUNTS))
            for confidence in sorted(confidences, reverse=True)
        ]
        return np.array(rows, np.int64).reshape(-1, 1 + len(COUNTS))


class Admission(NamedTuple):
    bins: list[Bin]
    min_confidence: int
    supported_fdr: float | None


def decide(view: View, counts: IonCounts) -> Admission:
    table = counts.table()
    confidence, targets, decoys, expected_false, _ = table.T
    counting = select(Run.id).where(Run.state == RunState.ACTIVE.value, Run.counts_decoys)
    counts_decoys = view.session.scalar(counting.limit(1)) is not None
    q, false = library_rates(targets, decoys, expected_false / MILLION, counts_decoys)
    # Small data cannot reach the rate: then admit what lies above the first false ion.
    passing = np.flatnonzero(
        ((q <= view.settings.fdr) | (false < 1)) & (targets > 0) & (confidence <= MAX_CONFIDENCE)
    )
    rows = [Bin._make((*row, rate)) for row, rate in zip(table.tolist(), q.tolist(), strict=True)]
    if not len(passing):
        return Admission(rows, NOTHING_ADMITTED, None)
    return Admission(rows, int(confidence[passing[-1]]), float(q[passing[-1]]))


def settle(view: View, counts: IonCounts) -> None:
    """Store the counts with their consequences."""
    state = view.state
    bins, state.min_confidence, state.supported_fdr = decide(view, counts)
    replace_bins(view, bins)
    active = select(Run.kind).where(Run.state == RunState.ACTIVE.value)
    kinds = set(view.session.scalars(active))
    state.has_own, state.has_imported = RunKind.RUN in kinds, RunKind.IMPORT in kinds
    state.entries = sum(each.entries for each in bins if each.confidence >= state.min_confidence)
