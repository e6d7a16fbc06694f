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
from typing import Any

import numpy as np
from sqlalchemy import Connection, delete, insert, select, update

from speclib.algorithms.statistics.alignment import IRT_STANDARDS, Alignment, fit_alignment
from speclib.model.entry import TimeUnit
from speclib.store import blobs
from speclib.store.history import update_state
from speclib.store.ids import text_id
from speclib.store.members import Member
from speclib.store.tables import RUN_SPAN, Run, RunKind, RunTime
from speclib.store.view import View

Landmarks = tuple[np.ndarray, np.ndarray]  # peptide ids, ascending, and their times
IDENTITY = "identity"
_FARTHEST = 1e6  # well outside any gradient, in seconds or iRT


class TimeScale:
    """Applies the stored fits."""

    def __init__(self, view: View) -> None:
        self._connection = view.connection
        self._knots: dict[int, tuple[list[float], list[float]] | None] = {}

    def time_of(self, members: Sequence[Member]) -> float | None:
        """The median aligned time of those members that have one."""
        times = []
        for _, _, _, spectrum_id, time, _ in members:
            if -_FARTHEST < time < _FARTHEST and (knots := self._of(spectrum_id // RUN_SPAN)):
                x, y = knots
                if x:
                    i = bisect_right(x, time)
                    time = y[i - 1] + (time - x[i - 1]) * (y[i] - y[i - 1]) / (x[i] - x[i - 1])
                times.append(time)
        return round(median(times), 4) if times else None

    def _of(self, run_id: int) -> tuple[list[float], list[float]] | None:
        if run_id not in self._knots:
            fit = self._connection.scalar(select(RunTime.fit).where(RunTime.run_id == run_id))
            self._knots[run_id] = ([], []) if fit == IDENTITY else None
            if fit and fit != IDENTITY:
                # Two far knots carry the fit's extrapolation, so a look-up is one interpolation.
                x = np.unique([-_FARTHEST, *json.loads(fit)[0], _FARTHEST])
                self._knots[run_id] = x.tolist(), _apply(fit, x).tolist()
        return self._knots[run_id]


def set_landmarks(connection: Connection, run_id: int, sightings: Landmarks) -> None:
    """Record when a run saw each of its peptides."""
    peptides, times = _medians(*sightings)
    (blob,) = blobs.pack(blobs.LANDMARKS, np.array([0, len(peptides)]), peptides, times)
    checksum = sha256(blob).hexdigest()
    its = RunTime.run_id == run_id
    stored = connection.execute(select(RunTime.landmark_checksum, RunTime.fit).where(its)).first()
    if stored and stored.landmark_checksum == checksum:
        return
    connection.execute(delete(RunTime).where(its))
    if len(peptides):
        standards = _medians(
            np.array([text_id(sequence) for sequence in IRT_STANDARDS]),
            np.array(list(IRT_STANDARDS.values())),
        )
        connection.execute(
            insert(RunTime).values(
                run_id=run_id,
                landmark_count=len(peptides),
                landmark_checksum=checksum,
                standards_fit=_fit((peptides, times), standards),
                direct_fit="",
                direct_fit_to="",
                fit=stored.fit if stored else "",
                landmarks=blob,
            )
        )


def realign(connection: Connection) -> set[int]:
    """Fit what has to be fitted. Returns the runs whose mapping changed."""
    described = [each for each in RunTime.__table__.c if each.name != "landmarks"]
    chosen = select(*described, Run.kind, Run.checksum, Run.time_unit).join(Run)
    runs = sorted(connection.execute(chosen), key=_precedence)
    fits, unit = _fits(connection, runs) if runs else ({}, TimeUnit.SECONDS)
    update_state(connection, time_unit=unit.value)
    changed = {run.run_id for run in runs if fits[run.run_id] != run.fit}
    for run_id in changed:
        connection.execute(update(RunTime).where(RunTime.run_id == run_id).values(fit=fits[run_id]))
    return changed


def _precedence(run: Any) -> tuple[Any, ...]:
    return run.kind != RunKind.RUN, not run.standards_fit, -run.landmark_count, run.checksum


def _fits(connection: Connection, runs: Sequence[Any]) -> tuple[dict[int, str], TimeUnit]:
    reference, *others = runs
    # A library that declares its times as iRT has been through its own calibration.
    own_fit = reference.standards_fit if reference.time_unit == TimeUnit.SECONDS else ""
    unit = TimeUnit.IRT if own_fit else TimeUnit(reference.time_unit)
    fits = {reference.run_id: own_fit or IDENTITY}
    scale_id = f"{reference.landmark_checksum} {unit}"
    scale = None
    for run in others:
        fit = run.direct_fit
        if run.direct_fit_to != scale_id:
            scale = scale or _aligned(connection, reference.run_id, fits)
            fit = _fit(_landmarks(connection, run.run_id), scale)
            its = update(RunTime).where(RunTime.run_id == run.run_id)
            connection.execute(its.values(direct_fit=fit, direct_fit_to=scale_id))
        if unit is TimeUnit.IRT:
            fit = fit or run.standards_fit or (IDENTITY if run.time_unit == unit else "")
        fits[run.run_id] = fit
    _chain(connection, fits)
    return fits, unit


def _chain(connection: Connection, fits: dict[int, str]) -> None:
    """Fit runs that miss the reference, such as distant fractions, to all those already fitted."""
    waiting = {run_id: _landmarks(connection, run_id) for run_id, fit in fits.items() if not fit}
    joined = [run_id for run_id, fit in fits.items() if fit]
    if not waiting or len(joined) == 1:
        return
    pool: list[Landmarks] = []
    while waiting and joined:
        wanted = np.unique(np.concatenate([peptides for peptides, _ in waiting.values()]))
        # Cut down run by run, or one blank would make every ingest hold all runs' times.
        pool.extend(_among(_aligned(connection, run_id, fits), wanted) for run_id in joined)
        scale = _medians(*map(np.concatenate, zip(*pool, strict=True)))
        fits.update({run_id: _fit(landmarks, scale) for run_id, landmarks in waiting.items()})
        joined = [run_id for run_id in waiting if fits[run_id]]
        waiting = {run_id: each for run_id, each in waiting.items() if not fits[run_id]}


def _among(landmarks: Landmarks, wanted: np.ndarray) -> Landmarks:
    peptides, times = landmarks
    shared = wanted.take(np.searchsorted(wanted, peptides), mode="clip") == peptides
    return peptides[shared], times[shared]


def _landmarks(connection: Connection, run_id: int) -> Landmarks:
    blob = connection.execute(
        select(RunTime.landmarks).where(RunTime.run_id == run_id)
    ).scalar_one()
    records, _ = blobs.unpack(blobs.LANDMARKS, [blob])
    return records["peptide_id"], records["time"]


def _aligned(connection: Connection, run_id: int, fits: dict[int, str]) -> Landmarks:
    peptides, times = _landmarks(connection, run_id)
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
