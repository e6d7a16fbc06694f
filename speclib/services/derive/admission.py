"""Library-wide error control: from counts of ions by level to q-values and an admission level."""

from collections import Counter, defaultdict
from collections.abc import Iterable

import numpy as np
from sqlalchemy import delete, func, select
from sqlalchemy.orm import aliased

from speclib.algorithms.statistics.error_control import library_rates
from speclib.model.confidence import MAX_LEVEL, MILLION, NOTHING_ADMITTED
from speclib.services.derive import entry_state
from speclib.services.derive.entry_state import NEVER_ADMITTED, EntryState
from speclib.services.derive.replicates import Accepted
from speclib.store.bulk import insert_rows
from speclib.store.history import update_state
from speclib.store.tables import (
    LIVE,
    AnnotationSet,
    Basis,
    Entry,
    EntryKind,
    ErrorLevel,
    Replicate,
    Run,
    RunKind,
    RunState,
)
from speclib.store.view import View

COUNTS = ("targets", "singles", "decoys", "expected_false", "entries")


class Tally:
    """The counts of the error_level table, to which changes are added."""

    def __init__(self) -> None:
        self.counts: dict[str, Counter[int]] = defaultdict(Counter)

    @classmethod
    def stored(cls, view: View) -> "Tally":
        tally = cls()
        for row in view.connection.execute(select(ErrorLevel).where(ErrorLevel.release_id == LIVE)):
            for name in COUNTS:
                tally.counts[name][row.level] = getattr(row, name)
        return tally

    @classmethod
    def counted(cls, view: View) -> "Tally":
        """From scratch."""
        tally = cls()
        names = entry_state.ALL[: entry_state.ALL.index("replicates") + 1]
        chosen = select(*entry_state.columns(names)).where(Entry.release_id == LIVE)
        for row in view.connection.execute(chosen.execution_options(yield_per=20_000)):
            tally.count_entry(EntryState(*row), 1)
        expected = (
            select(Replicate.level, func.sum(Replicate.expected_false))
            .where(Replicate.release_id == LIVE, Replicate.expected_false > 0)
            .group_by(Replicate.level)
        )
        for level, total in view.connection.execute(expected):
            tally.counts["expected_false"][level] = int(total)
        return tally

    def count_entry(self, entry: EntryState, sign: int) -> None:
        if entry.level is not None:
            is_decoy = entry.kind == EntryKind.DECOY
            self.counts["decoys" if is_decoy else "targets"][entry.level] += sign
            if entry.replicates == 1 and not is_decoy:
                self.counts["singles"][entry.level] += sign
        if (level := entry.admitted_from) != NEVER_ADMITTED:
            self.counts["entries"][level] += sign

    def count_replicates(self, rows: Iterable[Accepted], sign: int) -> None:
        for row in rows:
            if row.expected_false:
                self.counts["expected_false"][row.level] += sign * row.expected_false

    def table(self) -> np.ndarray:
        """A row for each level in use, best first: the level, then COUNTS."""
        levels = {level for counts in self.counts.values() for level, n in counts.items() if n}
        rows = [
            (level, *(self.counts[name][level] for name in COUNTS))
            for level in sorted(levels, reverse=True)
        ]
        return np.array(rows, np.int64).reshape(-1, 1 + len(COUNTS))


def decide(view: View, tally: Tally) -> tuple[list[tuple[float, ...]], int, float | None]:
    """The rows of the error_level table, the admission level, and the rate that it supports."""
    table = tally.table()
    level, targets, singles, decoys, expected_false, _ = table.T
    from_decoys = select(AnnotationSet.id).join(Run).limit(1)
    from_decoys = from_decoys.where(
        Run.state == RunState.ACTIVE.value,
        AnnotationSet.basis == Basis.DECOYS.value,
        ~AnnotationSet.replaced,
    )
    has_decoys = view.connection.scalar(from_decoys) is not None
    q, false = library_rates(level, targets, singles, decoys, expected_false / MILLION, has_decoys)
    # Small data cannot reach the rate: then admit what lies above the first false ion.
    passing = np.flatnonzero(
        ((q <= view.settings.fdr) | (false < 1)) & (targets > 0) & (level <= MAX_LEVEL)
    )
    rows = [(*row, rate) for row, rate in zip(table.tolist(), q.tolist(), strict=True)]
    if not len(passing):
        return rows, NOTHING_ADMITTED, None
    return rows, int(level[passing[-1]]), float(q[passing[-1]])


def settle(view: View, tally: Tally) -> View:
    """Store the tally with its consequences. Returns a view of the new state."""
    connection = view.connection
    rows, admission_level, supported_fdr = decide(view, tally)
    connection.execute(delete(ErrorLevel).where(ErrorLevel.release_id == LIVE))
    names = ("level", *COUNTS, "q_value", "release_id")
    insert_rows(connection, ErrorLevel, names, [(*row, LIVE) for row in rows])
    kinds = set(connection.scalars(select(Run.kind).where(Run.state == RunState.ACTIVE.value)))
    update_state(
        connection,
        admission_level=admission_level,
        supported_fdr=supported_fdr,
        has_own=RunKind.RUN in kinds,
        has_imported=RunKind.IMPORT in kinds,
    )
    admitted = sum(n for level, n in tally.counts["entries"].items() if level >= admission_level)
    update_state(connection, entries=admitted - _superseded(View(connection)))
    return View(connection)


def _superseded(view: View) -> int:
    if not (view.state.has_own and view.state.has_imported):
        return 0
    twin = aliased(Entry)
    both = select(func.count()).select_from(Entry).join(twin, twin.id == Entry.id + 1)
    both = both.where(Entry.kind == EntryKind.OWN.value, view.admitted(), view.admitted(twin))
    return view.connection.scalar(both) or 0
