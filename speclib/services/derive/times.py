"""Put the retention times of all active runs onto one scale.

The scale is that of a reference run, or iRT if that run holds the standards. The reference is
chosen by content (own runs before imports, then standards, then most peptides), so the order of
ingestion plays no part.
"""

import json
from bisect import bisect_right
from collections.abc import Sequence
from hashlib import sha256
from statistics import median

import numpy as np
from sqlalchemy import select
from sqlalchemy.orm import joinedload

from speclib.algorithms.statistics.alignment import IRT_STANDARDS, Alignment, fit_alignment
from speclib.model.entry import TimeUnit
from speclib.store import blobs
from speclib.store.ids import text_id
from speclib.store.members import BestReplicate
from speclib.store.tables import RUN_SPAN, Run, RunKind, RunTime
from speclib.store.view import View

Landmarks = tuple[np.ndarray, np.ndarray]  # peptide ids, ascending, and their times
IDENTITY = "identity"
_FARTHEST = 1e6  # well outside any gradient, in seconds or iRT


class TimeScale:
    """Applies the stored fits."""

    def __init__(self, view: View) -> None:
        self._session = view.session
        self._knots: dict[int, tuple[list[float], list[float]] | None] = {}

    def time_of(self, members: Sequence[BestReplicate]) -> float | None:
        """The median aligned time of those members that have one."""
        times = []
        for member in members:
            time, run_id = member.retention_time, member.spectrum_id // RUN_SPAN
            if -_FARTHEST < time < _FARTHEST and (knots := self._of(run_id)):
                x, y = knots
                if x:
                    i = bisect_right(x, time)
                    time = y[i - 1] + (time - x[i - 1]) * (y[i] - y[i - 1]) / (x[i] - x[i - 1])
                times.append(time)
        return round(median(times), 4) if times else None

    def _of(self, run_id: int) -> tuple[list[float], list[float]] | None:
        if run_id not in self._knots:
            timing = self._session.get(RunTime, run_id)
            fit = timing.fit if timing else ""
            self._knots[run_id] = ([], []) if fit == IDENTITY else None
            if fit and fit != IDENTITY:
                # Two far knots carry the fit's extrapolation, so a look-up is one interpolation.
                x = np.unique([-_FARTHEST, *json.loads(fit)[0], _FARTHEST])
                self._knots[run_id] = x.tolist(), _apply(fit, x).tolist()
        return self._knots[run_id]


def set_landmarks(run: Run, sightings: Landmarks) -> None:
    """Record when a run saw each of its peptides."""
    peptides, times = _medians(*sightings)
    (blob,) = blobs.pack(blobs.LANDMARKS, np.array([0, len(peptides)]), peptides, times)
    checksum = sha256(blob).hexdigest()
    if not len(peptides):
        run.timing = None
    elif run.timing is None or run.timing.landmark_checksum != checksum:
        standards = _medians(
            np.array([text_id(sequence) for sequence in IRT_STANDARDS]),
            np.array(list(IRT_STANDARDS.values())),
        )
        timing = run.timing = run.timing or RunTime(fit="")
        timing.landmarks, timing.landmark_checksum = blob, checksum
        timing.landmark_count = len(peptides)
        timing.standards_fit = _fit((peptides, times), standards)
        timing.direct_fit = timing.direct_fit_to = ""


def realign(view: View) -> set[int]:
    """Fit what has to be fitted. Returns the runs whose mapping changed."""
    stored = view.session.scalars(select(RunTime).options(joinedload(RunTime.run)))
    timings = sorted(stored, key=_precedence)
    fits, unit = _fits(view, timings) if timings else ({}, TimeUnit.SECONDS)
    view.state.time_unit = unit.value
    changed = [each for each in timings if fits[each.run_id] != each.fit]
    for timing in changed:
        timing.fit = fits[timing.run_id]
    return {each.run_id for each in changed}


def _precedence(timing: RunTime) -> tuple[bool, bool, int, str]:
    is_import, checksum = timing.run.kind != RunKind.RUN, timing.run.checksum or ""
    return is_import, not timing.standards_fit, -timing.landmark_count, checksum


def _fits(view: View, timings: Sequence[RunTime]) -> tuple[dict[int, str], TimeUnit]:
    reference, *others = timings
    # A library that declares its times as iRT has been through its own calibration.
    own_fit = reference.standards_fit if reference.run.time_unit == TimeUnit.SECONDS else ""
    unit = TimeUnit.IRT if own_fit else TimeUnit(reference.run.time_unit)
    fits = {reference.run_id: own_fit or IDENTITY}
    scale_id = f"{reference.landmark_checksum} {unit}"
    scale = None
    for timing in others:
        if timing.direct_fit_to != scale_id:
            scale = scale or _aligned(view, reference.run_id, fits)
            timing.direct_fit = _fit(_landmarks(view, timing.run_id), scale)
            timing.direct_fit_to = scale_id
        fit = timing.direct_fit
        if unit is TimeUnit.IRT:
            fit = fit or timing.standards_fit or (IDENTITY if timing.run.time_unit == unit else "")
        fits[timing.run_id] = fit
    _chain(view, fits)
    return fits, unit


def _chain(view: View, fits: dict[int, str]) -> None:
    """Fit runs that miss the reference, such as distant fractions, to all those already fitted."""
    waiting = {run_id: _landmarks(view, run_id) for run_id, fit in fits.items() if not fit}
    joined = [run_id for run_id, fit in fits.items() if fit]
    if not waiting or len(joined) == 1:
        return
    pool: list[Landmarks] = []
    while waiting and joined:
        wanted = np.unique(np.concatenate([peptides for peptides, _ in waiting.values()]))
        # Cut down run by run, or one blank would make every ingest hold all runs' times.
        pool.extend(_among(_aligned(view, run_id, fits), wanted) for run_id in joined)
        scale = _medians(*map(np.concatenate, zip(*pool, strict=True)))
        fits.update({run_id: _fit(landmarks, scale) for run_id, landmarks in waiting.items()})
        joined = [run_id for run_id in waiting if fits[run_id]]
        waiting = {run_id: each for run_id, each in waiting.items() if not fits[run_id]}


def _among(landmarks: Landmarks, wanted: np.ndarray) -> Landmarks:
    peptides, times = landmarks
    shared = wanted.take(np.searchsorted(wanted, peptides), mode="clip") == peptides
    return peptides[shared], times[shared]


def _landmarks(view: View, run_id: int) -> Landmarks:
    # Not through the mapped object, which would keep every run's landmarks in memory.
    blob = view.connection.execute(
        select(RunTime.landmarks).where(RunTime.run_id == run_id)
    ).scalar_one()
    records, _ = blobs.unpack(blobs.LANDMARKS, [blob])
    return records["peptide_id"], records["time"]


def _aligned(view: View, run_id: int, fits: dict[int, str]) -> Landmarks:
    peptides, times = _landmarks(view, run_id)
    return peptides, _apply(fits[run_id], times)


def _apply(fit: str, times: np.ndarray) -> np.ndarray:
    return times if fit == IDENTITY else Alignment(*map(tuple, json.loads(fit))).apply(times)


def _fit(landmarks: Landmarks, scale: Landmarks) -> str:
    _, ours, theirs = np.intersect1d(landmarks[0], scale[0], True, return_indices=True)
    found = fit_alignment(landmarks[1][ours], scale[1][theirs])
    return json.dumps([found.x, found.y]) if found else ""


def _medians(peptides: np.ndarray, times: np.ndarray) -> Landmarks:
    times = times[np.lexsort((times, peptides))]
    distinct, counts = np.unique(peptides, return_counts=True)
    starts = np.cumsum(counts) - counts
    return distinct, (times[starts + (counts - 1) // 2] + times[starts + counts // 2]) / 2
