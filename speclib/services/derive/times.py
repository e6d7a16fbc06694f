"""Put the retention times of all active runs onto one scale, as far as they can be.

Runs that share peptides form a group. One group gives the scale, and the others are bridged to it
or keep their own. Every choice is made by content, so the order of ingestion plays no part.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from heapq import nlargest

import numpy as np
from sqlalchemy import select
from sqlalchemy.orm import joinedload, undefer

from speclib.algorithms.statistics.alignment import IRT_STANDARDS, MIN_POINTS, fit_alignment
from speclib.algorithms.statistics.retention_model import (
    FEWEST_TO_LEARN_FROM,
    FEWEST_TO_PLACE,
    TimedPeptides,
    fit_bridge,
)
from speclib.model.entry import TimeBasis, TimeUnit
from speclib.model.peptide import Peptide, parse_peptide
from speclib.services.derive.linking import (
    IDENTITY,
    Linker,
    alignment_of,
    fit_text,
    followed_by,
    key_of,
)
from speclib.store.ids import text_id
from speclib.store.landmarks import Landmarks, proformas, store_landmarks
from speclib.store.tables import Run, RunKind, RunTime
from speclib.store.view import View

# Outside these seconds, a run's last peptide more likely shows minutes and seconds mixed up.
PLAUSIBLE_END = (240.0, 12 * 3600.0)
_HIGHEST_IRT = 400.0
_IRT_TOLERANCE = 15.0  # about a tenth of the range in which peptides elute
_RUNS_THAT_TEACH, _MOST_PEPTIDES_THAT_TEACH = 4, 3000

Fits = dict[RunTime, str]


@dataclass(eq=False)
class _Group:
    leader: RunTime
    fits: Fits
    unit: TimeUnit
    basis: TimeBasis = TimeBasis.OWN

    @property
    def size(self) -> int:
        return max(each.landmark_count for each in self.fits)

    def fullest(self) -> Fits:
        runs = nlargest(
            _RUNS_THAT_TEACH, self.fits, lambda each: (each.landmark_count, each.landmark_checksum)
        )
        return {each: self.fits[each] for each in runs}


def set_times(run: Run, landmarks: Landmarks) -> None:
    """Record when a run saw each of its peptides."""
    if not len(landmarks.ids):
        run.timing = None
        return
    timing = run.timing = run.timing or RunTime(fit="", basis="")
    timing.last_time = float(landmarks.values.max())
    if store_landmarks(timing, landmarks):
        standards = Landmarks.medians(
            np.array([text_id(sequence) for sequence in IRT_STANDARDS]),
            np.array(list(IRT_STANDARDS.values())),
        )
        timing.standards_fit = fit_text(fit_alignment(*landmarks.paired(standards)))


def is_plausible(timing: RunTime) -> bool:
    if timing.run.time_unit == TimeUnit.IRT:
        is_fraction = timing.landmark_count >= MIN_POINTS and 0 <= timing.last_time <= 1
        return timing.last_time <= _HIGHEST_IRT and not is_fraction
    low, high = PLAUSIBLE_END
    return low <= timing.last_time <= high


def realign_times(view: View) -> set[int]:
    """Fit what has to be fitted. Returns the runs whose mapping changed."""
    loading = joinedload(RunTime.run), undefer(RunTime.memo)
    timings = sorted(view.session.scalars(select(RunTime).options(*loading)), key=_precedence)
    linker = Linker[RunTime](view, fit_alignment)
    groups, unit, reference = _place(view, linker, timings)
    view.state.time_unit, view.state.time_reference = unit.value, reference
    changed = set()
    for group in groups:
        scale_run_id = None
        if group.basis is TimeBasis.OWN:
            _return_to_the_leaders_times(group)
            scale_run_id = group.leader.run_id
        for timing, fit in group.fits.items():
            mapping = fit, group.basis.value, scale_run_id
            if (timing.fit, timing.basis, timing.scale_run_id) != mapping:
                timing.fit, timing.basis, timing.scale_run_id = mapping
                changed.add(timing.run_id)
    linker.save(timings)
    return changed


def _precedence(timing: RunTime) -> tuple[bool, bool, bool, int, str]:
    is_import, checksum = timing.run.kind != RunKind.RUN, timing.run.checksum or ""
    is_doubtful = not is_plausible(timing)
    return is_import, not timing.standards_fit, is_doubtful, -timing.landmark_count, checksum


def _place(
    view: View, linker: Linker[RunTime], timings: Sequence[RunTime]
) -> tuple[list[_Group], TimeUnit, str]:
    """The groups with their last fits, the scale's unit, and its name."""
    wanted = view.settings.time_reference
    wants_irt = wanted == TimeUnit.IRT
    if wants_irt:
        pinned = next(filter(_fit_to_irt, timings), None)
    else:
        # A run that arrives later under the same name is not the one that was pinned.
        called = (each for each in timings if each.run.is_called(wanted))
        pinned = min(called, key=lambda each: each.run_id, default=None)
    pinned_first = sorted(timings, key=lambda each: each is not pinned)
    groups = _groups(view, linker, pinned_first, None if wants_irt else pinned)
    if not groups:
        return [], TimeUnit.SECONDS, ""
    if wants_irt and not pinned and _bridge_all(view, linker, groups, None):
        return groups, TimeUnit.IRT, TimeUnit.IRT.value
    # A handful of peptides, such as a run of standards, does not take the scale from a real run.
    main = (
        groups[0] if pinned else max(groups, key=lambda each: min(each.size, FEWEST_TO_LEARN_FROM))
    )
    main.basis = TimeBasis.ALIGNED
    _bridge_all(view, linker, [each for each in groups if each is not main], main)
    by_standards = main.fits[main.leader] != IDENTITY
    return groups, main.unit, TimeUnit.IRT.value if by_standards else main.leader.run.name


def _groups(
    view: View, linker: Linker[RunTime], timings: Sequence[RunTime], keeps_its_times: RunTime | None
) -> list[_Group]:
    groups = []
    while timings:
        leader, *others = timings
        own_fit = "" if leader is keeps_its_times else _fit_to_irt(leader)
        unit = TimeUnit.IRT if own_fit else TimeUnit(leader.run.time_unit)
        alone = _Group(leader, {leader: own_fit or IDENTITY}, unit)
        ways = (_by_standards, _fit_to_irt) if alone.fits[leader] == _fit_to_irt(leader) else ()
        fallbacks = (partial(_unless_belied, view, linker, alone, way) for way in ways)
        fits = linker.gather(leader, own_fit or IDENTITY, others, *fallbacks)
        groups.append(_Group(leader, fits, unit))
        timings = [each for each in others if each not in fits]
    return groups


def _by_standards(timing: RunTime) -> str:
    return timing.standards_fit


def _fit_to_irt(timing: RunTime) -> str:
    """A library's normalised times are taken for iRT, if their size and its standards allow."""
    fit, is_normalised = timing.standards_fit, timing.run.time_unit == TimeUnit.IRT
    if is_normalised and is_plausible(timing) and _largest_move(fit) <= _IRT_TOLERANCE:
        return IDENTITY
    return fit


def _unless_belied(
    view: View,
    linker: Linker[RunTime],
    leading: _Group,
    way: Callable[[RunTime], str],
    timing: RunTime,
) -> str:
    """A fit that rests on a library's word, unless the sequences show the two scales to differ.

    Tables hold minutes or percentages in the same columns as iRT.
    """
    fit, leader = way(timing), leading.leader
    on_trust = fit == IDENTITY or (leading.fits[leader] == IDENTITY and not leader.standards_fit)
    if not (fit and on_trust):
        return fit
    bridge = _bridge(view, linker, _Group(timing, {timing: fit}, TimeUnit.IRT), leading)
    is_rough = min(timing.landmark_count, leader.landmark_count) < FEWEST_TO_LEARN_FROM
    return fit if _largest_move(bridge) <= _IRT_TOLERANCE * (2 if is_rough else 1) else ""


def _largest_move(fit: str) -> float:
    """In iRT, away from the ends, where a fit is least sure. No fit moves nothing."""
    if not fit:
        return 0.0
    alignment = alignment_of(fit)
    standards = IRT_STANDARDS.values()
    ends = np.clip([alignment.x[0], alignment.x[-1]], min(standards), max(standards))
    times = np.linspace(ends[0], ends[1], 6)[1:-1]
    return float(np.abs(alignment.apply(times) - times).max())


def _bridge_all(
    view: View, linker: Linker[RunTime], groups: list[_Group], main: _Group | None
) -> bool:
    """To the main group, or without one to the iRT standards. Returns whether any was bridged."""
    anchors = [main]
    for group in sorted(groups, key=lambda each: -each.size):
        # Two small groups cannot be bridged, but each can be to a large one.
        fits = (_bridge(view, linker, group, anchor) for anchor in anchors[:2])
        if bridge := next(filter(None, fits), ""):
            alignment = alignment_of(bridge)
            group.fits = {each: followed_by(fit, alignment) for each, fit in group.fits.items()}
            group.basis = TimeBasis.BRIDGED
            anchors.append(group)
    return len(anchors) > 1


def _bridge(view: View, linker: Linker[RunTime], group: _Group, anchor: _Group | None) -> str:
    ours, theirs = group.fullest(), anchor.fullest() if anchor else {}
    if sum(each.landmark_count for each in ours) < FEWEST_TO_PLACE:
        return ""

    def timed(fits: Fits) -> TimedPeptides:
        if not fits:
            times = np.array(list(IRT_STANDARDS.values()))
            return TimedPeptides(list(map(Peptide, IRT_STANDARDS)), times)
        # Ids are hashes, so the first are a fair sample.
        ids, times = (column[:_MOST_PEPTIDES_THAT_TEACH] for column in linker.pooled(fits))
        return TimedPeptides(list(map(parse_peptide, proformas(view, ids.tolist()))), times)

    return linker.remembered(
        group.leader, key_of(ours, theirs), lambda: fit_text(fit_bridge(timed(ours), timed(theirs)))
    )


def _return_to_the_leaders_times(group: _Group) -> None:
    if (own_fit := group.fits[group.leader]) != IDENTITY:
        back = alignment_of(own_fit).inverse()
        group.fits = {each: followed_by(fit, back) for each, fit in group.fits.items()}
        group.fits[group.leader] = IDENTITY
