"""Bring the library in line after a change, inside the writer's transaction."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

import numpy as np

from speclib.model.groups import rows_of
from speclib.model.mobility import guess_told
from speclib.model.notes import Notes
from speclib.model.peptide import parse_peptide
from speclib.model.progress import Progress, silent
from speclib.services.derive import replicates
from speclib.services.derive.admission import IonCounts, settle
from speclib.services.derive.assessment import Assessment, assess
from speclib.services.derive.lookalikes import find_lookalikes
from speclib.services.derive.mobilities import realign_mobilities
from speclib.services.derive.planning import Changes, Planner
from speclib.services.derive.proteins import ProteinMap, unusual_decoy_prefixes
from speclib.services.derive.replicates import AcceptedPsms, Difference
from speclib.services.derive.retiming import Retimed, retime
from speclib.services.derive.rivals import Displaced, RivalryLog
from speclib.services.derive.sightings import Sightings
from speclib.services.derive.time_remarks import time_remarks
from speclib.services.derive.times import realign_times
from speclib.store.confidence_bins import false_counts_of, set_false_counts
from speclib.store.entries import target_ids
from speclib.store.entry_state import (
    CONSENSUS,
    FOLLOWS_ION,
    SUMMARY,
    delete_entries,
    insert_entries,
    update_entries,
)
from speclib.store.lookalikes import Places, forget_lookalikes, store_lookalikes
from speclib.store.proteins import relink
from speclib.store.replicates import exchange_replicates
from speclib.store.tables import Run, RunState
from speclib.store.view import View

ENTRIES_AT_ONCE = 5000


@dataclass(frozen=True)
class ChangeSummary:
    """What a change did to the admitted entries that it touched, and the library's size after."""

    new: int = 0
    updated: int = 0
    removed: int = 0
    entries: int = 0
    retimed: Retimed = field(default_factory=Retimed)  # entries that it did not touch
    displaced: Displaced = field(default_factory=Displaced)

    def remarks(self) -> list[str]:
        return [*self.displaced.sentences(), *self.retimed.sentences()]


class Refresh:
    """Tell it which runs or entries may have changed, then call `finish`."""

    def __init__(self, view: View, progress: Progress = silent) -> None:
        self.view, self.progress = view, progress
        self.counts = IonCounts.stored(self.view)
        self.proteins = ProteinMap(self.view)
        self._added: list[AcceptedPsms] = []
        self._recount: set[int] = set()
        self._can_merge = True
        self._timed_early: set[int] = set()  # runs whose entries were built before their fit
        self._first_timers: set[int] = set()
        self._may_realign = False
        self._moves = [np.empty((0, 2), np.int64)]  # each entry's `stands_from`, before and after
        self._rivalries = RivalryLog()

    def run(self, run: Run, notes: Notes | None = None) -> None:
        """The run's state, identifications or curation, or the thresholds, may have changed."""
        notes, sightings, accepted = notes or Notes(), Sightings(), 0
        is_superseded = run.state == RunState.SUPERSEDED
        assessed = Assessment() if is_superseded else assess(self.view, run, notes)
        self._take_estimates(run, assessed)
        for number, change in enumerate(replicates.differences(self.view, run, assessed)):
            if number or sum(map(len, self._added)) > replicates.SLICE:
                self._first_timers.clear()
                self._timed_early.add(run.id)
                self._rework_pending()
            self._take(change)
            if change.is_first and run.id not in self._timed_early:
                self._first_timers.add(run.id)
            sightings.add(change.seen)
            accepted += int(np.sum(~change.wanted.is_decoy))
        sightings.give_to(run)
        self.scales()
        for kind in sorted(sightings.guesses):
            notes.warn(guess_told(kind))
        run.replicates = accepted

    def scales(self) -> None:
        """What gives the scale of times may have changed."""
        self._may_realign = True

    def count_afresh(self) -> None:
        """Call it first, where the stored counts cannot be trusted."""
        self.counts = IonCounts.counted(self.view)

    def entries(self, ids: Iterable[int]) -> None:
        """Their curation, their proteins or their stale mark has changed."""
        self._recount.update(ids)
        self._can_merge = False

    def finish(self) -> ChangeSummary:
        if (prefixes := unusual_decoy_prefixes(self.view)) != self.view.state.decoy_prefixes:
            self.view.state.decoy_prefixes = prefixes
            self.proteins = ProteinMap(self.view)
            self.entries(target_ids(self.view))
        state, refitted = self.view.state, set[int]()
        old_scale = state.time_reference
        if self._may_realign:
            refitted = realign_times(self.view) | realign_mobilities(self.view)
        self._rework_pending()
        retimed = retime(
            self.view, refitted - self._first_timers, self._timed_early, old_scale, self.progress
        )
        before = state.min_confidence
        settle(self.view, self.counts)
        stood, stands = (np.concatenate(self._moves) >= (before, state.min_confidence)).T
        moves = (~stood & stands, stood & stands, stood & ~stands)
        new, updated, removed = (int(each.sum()) for each in moves)
        return ChangeSummary(
            new,
            updated,
            removed,
            state.entries,
            retimed,
            self._rivalries.outcome(before, state.min_confidence),
        )

    def _take_estimates(self, run: Run, assessed: Assessment) -> None:
        is_active = run.state == RunState.ACTIVE
        for source, basis in assessed.bases.items():
            source.basis = basis.value
        run.counts_decoys, run.unsure_sites = assessed.counts_decoys, assessed.unsure_sites
        self.counts.count_false(false_counts_of(run), -1)
        set_false_counts(run, assessed.false_counts if is_active else {})
        self.counts.count_false(false_counts_of(run), 1)

    def _take(self, change: Difference) -> None:
        if not (change.added or change.removed):
            return
        exchange_replicates(self.view, change.removed, change.added)
        self._can_merge &= change.is_first
        self._recount.update(change.removed.entry_id.tolist())
        self._added.append(change.added)

    def _rework_pending(self) -> None:
        added, self._added = AcceptedPsms.concatenate(self._added), []
        self.proteins.look_up(parse_peptide(each).sequence for each in added.peptide)
        planner = Planner(self.view, self.proteins, self._can_merge)
        reshaped = list(map(self._write, planner.plan(self._parts(added))))
        self._compare(Places.concatenate(reshaped))
        self._recount, self._can_merge = set(), True

    def _parts(self, added: AcceptedPsms) -> Iterator[tuple[np.ndarray, AcceptedPsms]]:
        """In precursor order, so that a search reads new entries from neighbouring pages."""
        by_place = added.entry_id[np.lexsort((added.mass, added.charge))]
        ids = np.append(by_place, np.array(sorted(self._recount), np.int64))
        ids = ids[np.sort(np.unique(ids, return_index=True)[1])]
        # Rivals' ids differ in the last bit.
        _, first, pair = np.unique(ids >> 1, return_index=True, return_inverse=True)
        parts = first[pair] // ENTRIES_AT_ONCE
        parts_of_added = parts[rows_of(ids, added.entry_id)]
        for number in np.unique(parts).tolist():
            self.progress(f"Building entries: {number * ENTRIES_AT_ONCE:,} of {len(ids):,}")
            yield ids[parts == number], added.take(parts_of_added == number)

    def apply(self, changes: Changes) -> None:
        """Store changes that were planned against this same state."""
        self._compare(self._write(changes))

    def _write(self, changes: Changes) -> Places:
        """Returns the entries whose spectrum changed."""
        old, new, view = changes.old, changes.new, self.view
        self.counts.count_entries(old, -1)
        self.counts.count_entries(new, 1)
        before, after = old.stands_from, new.stands_from
        self._moves.append(np.column_stack([before, after])[(before != after) | ~changes.is_twin])
        self._rivalries.note(old, new)
        gone, stays = old.id[old.exists & ~new.exists].tolist(), old.exists & new.exists
        forget_lookalikes(view, gone + old.id[stays & changes.rebuilt].tolist())
        delete_entries(view, gone)
        insert_entries(view, new.take(new.exists & ~old.exists))
        update_entries(view, (*SUMMARY, *CONSENSUS), new.take(stays & changes.rebuilt))
        grown = stays & ~changes.rebuilt & new.differs(old, SUMMARY)
        update_entries(view, SUMMARY, new.take(grown))
        update_entries(view, FOLLOWS_ION, new.take(stays & new.differs(old, FOLLOWS_ION)))
        relink(view, old, new)
        return Places.of(new).take(changes.rebuilt & new.is_target)

    def _compare(self, reshaped: Places) -> None:
        store_lookalikes(self.view, find_lookalikes(self.view, reshaped))


def refresh_run(
    view: View, run: Run, progress: Progress = silent, notes: Notes | None = None
) -> ChangeSummary:
    refresh = Refresh(view, progress)
    for each in run.lesser_copies:
        refresh.run(each)
    refresh.run(run, notes)
    outcome = refresh.finish()
    if notes is not None:
        for remark in (*time_remarks(view, run), *outcome.remarks()):
            notes.warn(remark)
    return outcome
