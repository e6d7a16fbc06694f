"""Bring the library in line after a change, inside the writer's transaction."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from speclib.model.mobility import guess_told
from speclib.model.notes import Notes
from speclib.model.peptide import parse_peptide
from speclib.model.progress import Progress, silent
from speclib.services.derive import replicates
from speclib.services.derive.admission import IonCounts, settle
from speclib.services.derive.assessment import Assessment, assess
from speclib.services.derive.lookalikes import find_lookalikes
from speclib.services.derive.mobilities import realign_mobilities
from speclib.services.derive.planning import EntryChange, Planner, TwinChange
from speclib.services.derive.proteins import ProteinMap, unusual_decoy_prefixes
from speclib.services.derive.replicates import AcceptedPsm, Difference
from speclib.services.derive.retiming import Retimed, retime
from speclib.services.derive.rivals import Displaced, RivalryLog
from speclib.services.derive.sightings import Sightings
from speclib.services.derive.time_remarks import time_remarks
from speclib.services.derive.times import realign_times
from speclib.store import entry_state
from speclib.store.bulk import chunks
from speclib.store.confidence_bins import false_counts_of, set_false_counts
from speclib.store.entry_state import NEVER_ADMITTED, summary_values
from speclib.store.lookalikes import EntryPlace, forget_lookalikes, store_lookalikes
from speclib.store.proteins import relink
from speclib.store.replicates import exchange_replicates
from speclib.store.tables import EntryKind, Run, RunState
from speclib.store.view import View

ENTRIES_AT_ONCE = 5000
_REBUILT = (*entry_state.SUMMARY, *entry_state.CONSENSUS)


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
        self._added: dict[int, list[AcceptedPsm]] = defaultdict(list)
        self._recount: set[int] = set()
        self._can_merge = True
        self._timed_early: set[int] = set()  # runs whose entries were built before their fit
        self._first_timers: set[int] = set()
        self._may_realign = False
        self._moves: Counter[tuple[int, int]] = Counter()
        self._rivalries = RivalryLog()

    def run(self, run: Run, notes: Notes | None = None) -> None:
        """The run's state, identifications or curation, or the thresholds, may have changed."""
        notes, sightings, accepted = notes or Notes(), Sightings(), 0
        is_superseded = run.state == RunState.SUPERSEDED
        assessed = Assessment() if is_superseded else assess(self.view, run, notes)
        self._take_estimates(run, assessed)
        for number, change in enumerate(replicates.differences(self.view, run, assessed)):
            if number or len(self._added) > replicates.SLICE:
                self._first_timers.clear()
                self._timed_early.add(run.id)
                self._rework_pending()
            self._take(change)
            if change.is_first and run.id not in self._timed_early:
                self._first_timers.add(run.id)
            sightings.add(change.seen)
            accepted += sum(each.ion.kind != EntryKind.DECOY for each in change.wanted)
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
            self.entries(entry_state.target_ids(self.view))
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
        moves: Counter[tuple[bool, bool]] = Counter()
        for (old, new), count in self._moves.items():
            moves[old >= before, new >= state.min_confidence] += count
        counts = moves[False, True], moves[True, True], moves[True, False], state.entries
        return ChangeSummary(
            *counts, retimed, self._rivalries.outcome(before, state.min_confidence)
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
        exchange_replicates(self.view, change.removed, (each.row for each in change.added))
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

    def apply(self, changes: Sequence[EntryChange]) -> None:
        """Store changes that were planned against this same state."""
        self._compare(self._write(changes))

    def _write(self, changes: Sequence[EntryChange]) -> list[EntryPlace]:
        """Returns the entries whose spectrum changed."""
        gone, born, rebuilt, grown = [], [], [], []
        for change in changes:
            old, new, has_consensus = change
            if old:
                self.counts.count_entry(old, -1)
            if new:
                self.counts.count_entry(new, 1)
            before, after = (each.stands_from if each else NEVER_ADMITTED for each in (old, new))
            self._moves[before, after] += before != after or not isinstance(change, TwinChange)
            self._rivalries.note(old, new)
            if old and not new:
                gone.append(old.id)
            elif new and not old:
                born.append(new)
            elif new and has_consensus:
                rebuilt.append(new)
            elif new and summary_values(new) != summary_values(old):
                grown.append(new)
        forget_lookalikes(self.view, gone)
        entry_state.delete_entries(self.view, gone)
        entry_state.insert_states(self.view, born)
        entry_state.update_states(self.view, _REBUILT, rebuilt)
        entry_state.update_states(self.view, entry_state.SUMMARY, grown)
        relink(self.view, ((each.old, each.new) for each in changes))
        reshaped = (each for each in born + rebuilt if each.kind != EntryKind.DECOY)
        return [EntryPlace(each.charge, each.precursor_mz, each.id) for each in reshaped]

    def _compare(self, reshaped: list[EntryPlace]) -> None:
        for some in chunks(sorted(reshaped), 4 * ENTRIES_AT_ONCE):
            forget_lookalikes(self.view, [each.id for each in some])
            store_lookalikes(self.view, find_lookalikes(self.view, some))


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
