"""Bring the library in line after a change, inside the writer's transaction."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from operator import attrgetter

import numpy as np
from sqlalchemy import Connection, select, update

from speclib.model.notation import parse_peptide
from speclib.model.progress import Progress, silent
from speclib.services.derive import entry_state, lookalikes, replicates
from speclib.services.derive.admission import Tally, settle
from speclib.services.derive.entry_state import NEVER_ADMITTED, all_values, summary_values
from speclib.services.derive.planning import Planner, Step
from speclib.services.derive.proteins import ProteinMap, relink
from speclib.services.derive.replicates import Difference, Evidence
from speclib.services.derive.times import TimeScale, realign, set_landmarks
from speclib.store.bulk import chunks, delete_rows, insert_rows, update_rows
from speclib.store.entries import entry_rows
from speclib.store.ids import spectrum_range
from speclib.store.members import decode_members
from speclib.store.tables import LIVE, Entry, EntryKind, Replicate, Run
from speclib.store.view import View

ENTRIES_AT_ONCE = 5000
_KEYS = ("id", "release_id")
_REBUILT = (*entry_state.SUMMARY, *entry_state.CONSENSUS)


@dataclass(frozen=True)
class Outcome:
    """What a change did to the admitted entries that it touched, and the library's size after."""

    new: int = 0
    updated: int = 0
    removed: int = 0
    entries: int = 0


class Refresh:
    """Tell it which runs or entries may have changed, then call `finish`."""

    def __init__(self, connection: Connection, progress: Progress = silent) -> None:
        self.view, self.progress = View(connection), progress
        self.tally = Tally.stored(self.view)
        self.proteins = ProteinMap(self.view)
        self._added: dict[int, list[Evidence]] = defaultdict(list)
        self._recount: set[int] = set()
        self._can_merge = True
        self._timed_early: set[int] = set()  # runs whose entries were built before their fit
        self._first_timers: set[int] = set()
        self._moves: Counter[tuple[int, int]] = Counter()

    def run(self, run_id: int) -> None:
        """The run's state, identifications or curation, or the thresholds, may have changed."""
        connection = self.view.connection
        run = connection.execute(select(Run).where(Run.id == run_id)).one()
        peptides, times, accepted = [], [], 0
        for number, ids in enumerate(replicates.slices(run)):
            if number or len(self._added) > replicates.SLICE:
                self._first_timers.clear()
                self._timed_early.add(run_id)
                self._rework_pending()
            change = replicates.difference(self.view, run, ids)
            self._take(change)
            if change.is_first and run_id not in self._timed_early:
                self._first_timers.add(run_id)
            targets = [each for each in change.wanted if each.ion.kind != EntryKind.DECOY]
            timed = [each for each in targets if each.row.retention_time is not None]
            peptides.append(np.array([each.peptide_id for each in timed], np.int64))
            times.append(np.array([each.row.retention_time for each in timed], np.float64))
            accepted += len(targets)
        set_landmarks(connection, run_id, (np.concatenate(peptides), np.concatenate(times)))
        connection.execute(update(Run).where(Run.id == run_id).values(replicates=accepted))

    def entries(self, ids: Iterable[int]) -> None:
        """Their curation, their proteins or their stale mark has changed."""
        self._recount.update(ids)
        self._can_merge = False

    def finish(self) -> Outcome:
        refitted = realign(self.view.connection)
        self._rework_pending()
        self._retime(refitted - self._first_timers)
        before = self.view.state.admission_level
        state = settle(self.view, self.tally).state
        moves: Counter[tuple[bool, bool]] = Counter()
        for (old, new), count in self._moves.items():
            moves[old >= before, new >= state.admission_level] += count
        return Outcome(moves[False, True], moves[True, True], moves[True, False], state.entries)

    def _take(self, change: Difference) -> None:
        if not (change.added or change.removed):
            return
        replicates.store_difference(self.view, change)
        self.tally.count_replicates(change.removed, -1)
        self.tally.count_replicates((each.row for each in change.added), 1)
        self._can_merge &= change.is_first
        self._recount.update(row.entry_id for row in change.removed)
        for each in change.added:
            self._added[each.row.entry_id].append(each)

    def _rework_pending(self) -> None:
        added, self._added = self._added, defaultdict(list)
        # In precursor order, so that a search reads new entries from neighbouring pages.
        place = {number: (each[0].ion.charge, each[0].mass) for number, each in added.items()}
        ids = sorted(place, key=place.__getitem__) + sorted(self._recount - added.keys())
        self.proteins.look_up(
            parse_peptide(each[0].ion.peptide).sequence for each in added.values()
        )
        planner = Planner(self.view, self.proteins)
        reshaped = []
        for number, some in enumerate(chunks(ids, ENTRIES_AT_ONCE)):
            self.progress(f"Building entries: {number * ENTRIES_AT_ONCE:,} of {len(ids):,}")
            reshaped += self._write(planner.plan(some, added, self._can_merge))
        self._compare(reshaped)
        self._recount, self._can_merge = set(), True

    def apply(self, steps: Sequence[Step]) -> None:
        """Store steps that were planned against this same state."""
        self._compare(self._write(steps))

    def _write(self, steps: Sequence[Step]) -> list[tuple[int, float, int]]:
        """Returns the charge, precursor m/z and id of each entry whose spectrum changed."""
        connection = self.view.connection
        gone, born, rebuilt, grown = [], [], [], []
        for old, new, has_consensus in steps:
            if old:
                self.tally.count_entry(old, -1)
            if new:
                self.tally.count_entry(new, 1)
            levels = (each.admitted_from if each else NEVER_ADMITTED for each in (old, new))
            self._moves[next(levels), next(levels)] += 1
            if old and not new:
                gone.append(old.id)
            elif new and not old:
                born.append(new)
            elif new and has_consensus:
                rebuilt.append(new)
            elif new and summary_values(new) != summary_values(old):
                grown.append(new)
        lookalikes.forget_lookalikes(self.view, gone)
        delete_rows(connection, Entry, _KEYS, [(number, LIVE) for number in gone])
        insert_rows(connection, Entry, entry_state.ALL, map(all_values, born))
        for names, changed in ((_REBUILT, rebuilt), (entry_state.SUMMARY, grown)):
            rows = list(map(attrgetter(*names, *_KEYS), changed))
            update_rows(connection, Entry, names, _KEYS, rows)
        relink(self.view, (step[:2] for step in steps))
        reshaped = (each for each in born + rebuilt if each.kind != EntryKind.DECOY)
        return [(each.charge, each.precursor_mz, each.id) for each in reshaped]

    def _compare(self, reshaped: list[tuple[int, float, int]]) -> None:
        for some in chunks(sorted(reshaped), 4 * ENTRIES_AT_ONCE):
            lookalikes.forget_lookalikes(self.view, [each[2] for each in some])
            lookalikes.store_lookalikes(self.view, lookalikes.find_lookalikes(self.view, some))

    def _retime(self, run_ids: set[int]) -> None:
        connection = self.view.connection
        ids: set[int] = set()
        for run_id in run_ids:
            its = Replicate.spectrum_id.between(*spectrum_range(run_id))
            chosen = select(Replicate.entry_id).where(its, Replicate.release_id == LIVE)
            ids.update(connection.scalars(chosen))
        scale = TimeScale(self.view)
        for some in chunks(sorted(ids), 4 * ENTRIES_AT_ONCE):
            self.progress("Aligning retention times")
            rows = [
                (time, number, LIVE)
                for number, members, stored in entry_rows(
                    self.view, some, Entry.members, Entry.retention_time
                )
                if members and (time := scale.time_of(decode_members(members))) != stored
            ]
            update_rows(connection, Entry, ("retention_time",), _KEYS, rows)


def refresh_run(connection: Connection, run_id: int, progress: Progress = silent) -> Outcome:
    refresh = Refresh(connection, progress)
    refresh.run(run_id)
    return refresh.finish()
