"""Entries' retention times and mobilities, from their best replicates that have them."""

import math
from collections.abc import Callable
from statistics import median, mode
from typing import NamedTuple

import numpy as np

from speclib.model.entry import TimeBasis
from speclib.model.groups import first_few, first_of_each, ranks_within, summarised
from speclib.model.mobility import MobilityKind
from speclib.services.derive.linking import IDENTITY, alignment_of
from speclib.store.entry_state import Measures
from speclib.store.members import Members
from speclib.store.tables import RUN_SPAN, EntryKind, Run, RunMobility, RunTime
from speclib.store.view import View

_FARTHEST = 1e9  # well outside any gradient, in any unit
_RUNS_IN_RESERVE = 3
_RANKS = {basis.value: rank for rank, basis in enumerate(TimeBasis)}

Fit = Callable[[np.ndarray], np.ndarray]


class _Scale(NamedTuple):
    """The most trustworthy sorts first."""

    rank: int  # of its basis
    checksum: str  # of its run, so that entries of the same runs share one scale
    basis: str
    run_id: int | None


class Measurer:
    """Applies the stored fits. Replicates come in order; `kinds` are those of their entries."""

    def __init__(self, view: View) -> None:
        self._session, self._most = view.session, view.settings.max_replicates
        self._clocks: dict[int, tuple[_Scale, Fit] | None] = {}
        self._calibrations: dict[int, Fit] = {}

    def members_and_reserves(
        self, replicates: Members, kinds: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray]:
        """Two masks. Reserves are the rest that `measure` may need, under these or any other fits.

        Without them, better replicates that lack a time would take an entry's time away.
        """
        owners, most = replicates.owner, self._most_members(replicates, kinds)
        is_member, timed = ranks_within(owners) < most, _timed(replicates)
        leads_its_run = timed.copy()
        leads_its_run[timed] = first_of_each(owners[timed], _runs(replicates)[timed])
        needed = first_few(owners, leads_its_run, _RUNS_IN_RESERVE)
        for having in (timed, *_by_quantity(replicates)):
            needed |= first_few(owners, having, most)
        return is_member, needed & ~is_member

    def measure(self, replicates: Members, kinds: np.ndarray) -> Measures:
        """`replicates` are the entries' members and reserves."""
        found = Measures.build(len(kinds))
        self._add_times(found, replicates.take(_timed(replicates)), kinds)
        self._add_mobilities(found, replicates.take(replicates.has_mobility), kinds)
        return found

    def _most_members(self, replicates: Members, kinds: np.ndarray) -> np.ndarray:
        return np.where(kinds[replicates.owner] == EntryKind.OWN, self._most, 1)

    def _add_times(self, found: Measures, timed: Members, kinds: np.ndarray) -> None:
        """Times of one scale only: aligned ones if there are any, then bridged ones."""
        by_run = _rows_by_run(timed)
        clocks = {run: clock for run in by_run if (clock := self._clock(run))}
        scales = sorted({scale for scale, _ in clocks.values()}, key=lambda each: each[:2])
        places, times = np.full(len(timed), len(scales)), timed.retention_time.copy()
        for run, (scale, fit) in clocks.items():
            places[by_run[run]], times[by_run[run]] = scales.index(scale), fit(times[by_run[run]])
        best = np.full(len(found), len(scales))
        np.minimum.at(best, timed.owner, places)
        on_best = (places == best[timed.owner]) & (places < len(scales))
        used = first_few(timed.owner, on_best, self._most_members(timed, kinds))
        groups = timed.owner[used], times[used], len(found)
        found.retention_time = _rounded(summarised(median, *groups), 4)
        is_spread = np.bincount(groups[0], minlength=len(found)) > 1
        found.time_spread[is_spread] = _rounded(summarised(_deviation, *groups)[is_spread], 4)
        found.time_basis = np.array([*(each.basis for each in scales), ""], object)[best]
        found.time_run_id = np.array([*(each.run_id for each in scales), None], np.float64)[best]

    def _add_mobilities(self, found: Measures, having: Members, kinds: np.ndarray) -> None:
        most = self._most_members(having, kinds)
        inverse, drift, ccs, voltage = (
            having.take(first_few(having.owner, each, most)) for each in _by_quantity(having)
        )
        for run, rows in _rows_by_run(inverse).items():
            inverse.ion_mobility[rows] = self._calibration(run)(inverse.ion_mobility[rows])
        # 1/K0 comes last, and so takes the place of a drift time.
        for some in (drift, inverse):
            medians = _rounded(summarised(median, some.owner, some.ion_mobility, len(found)), 6)
            found.ion_mobility[some.owner] = medians[some.owner]
            found.mobility_kind[some.owner] = some.mobility_kind
        found.ccs = _rounded(summarised(median, ccs.owner, ccs.ccs, len(found)), 6)
        # A voltage is a setting: one between two that were used may let nothing through.
        found.faims_voltage = summarised(mode, voltage.owner, voltage.faims_voltage, len(found))

    def _clock(self, run_id: int) -> tuple[_Scale, Fit] | None:
        """None for a run that is still to be fitted, whose entries will be measured again."""
        if run_id not in self._clocks:
            timing, clock = self._session.get(RunTime, run_id), None
            if timing and timing.basis:
                run = self._session.get(Run, timing.scale_run_id) if timing.scale_run_id else None
                checksum = (run.checksum or "") if run else ""
                scale = _Scale(_RANKS[timing.basis], checksum, timing.basis, timing.scale_run_id)
                clock = scale, _applying(timing.fit)
            self._clocks[run_id] = clock
        return self._clocks[run_id]

    def _calibration(self, run_id: int) -> Fit:
        if run_id not in self._calibrations:
            scale = self._session.get(RunMobility, run_id)
            self._calibrations[run_id] = _applying((scale.fit if scale else "") or IDENTITY)
        return self._calibrations[run_id]


def _runs(replicates: Members) -> np.ndarray:
    return replicates.spectrum_id // RUN_SPAN


def _rows_by_run(replicates: Members) -> dict[int, np.ndarray]:
    order = np.argsort(replicates.spectrum_id)
    runs, starts = np.unique(_runs(replicates)[order], return_index=True)
    return dict(zip(runs.tolist(), np.split(order, starts)[1:], strict=True))


def _timed(replicates: Members) -> np.ndarray:
    return np.abs(replicates.retention_time) < _FARTHEST


def _by_quantity(replicates: Members) -> list[np.ndarray]:
    """Masks of those with a 1/K0, a drift time, a cross section and a voltage."""
    return [
        replicates.mobility_kind == MobilityKind.INVERSE,
        replicates.mobility_kind == MobilityKind.DRIFT,
        replicates.has_mobility & ~np.isnan(replicates.ccs),
        replicates.has_mobility & ~np.isnan(replicates.faims_voltage),
    ]


def _deviation(times: list[float]) -> float:
    mean = math.fsum(times) / len(times)
    return math.sqrt(math.fsum((time - mean) ** 2 for time in times) / (len(times) - 1))


def _rounded(values: np.ndarray, digits: int) -> np.ndarray:
    """To the nearest decimal, which NumPy's rounding can miss."""
    known = ~np.isnan(values)
    values[known] = [round(value, digits) for value in values[known].tolist()]
    return values


def _applying(fit: str) -> Fit:
    return np.asarray if fit == IDENTITY else alignment_of(fit).apply
