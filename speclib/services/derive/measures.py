"""An entry's retention time and mobility, from its best replicates that have them."""

import math
from bisect import bisect_right
from collections.abc import Callable, Sequence
from statistics import median, mode
from typing import NamedTuple

import numpy as np

from speclib.model.entry import TimeBasis
from speclib.model.mobility import Mobility, MobilityKind
from speclib.services.derive.linking import IDENTITY, alignment_of
from speclib.store.entry_state import Measures
from speclib.store.members import BestReplicate
from speclib.store.tables import RUN_SPAN, EntryKind, Run, RunMobility, RunTime
from speclib.store.view import View

_FARTHEST = 1e9  # well outside any gradient, in any unit
_RUNS_IN_RESERVE = 3
_RANKS = {basis.value: rank for rank, basis in enumerate(TimeBasis)}

Replicates = Sequence[BestReplicate]  # best first


class _Clock(NamedTuple):
    # Of its basis; then its scale's checksum, so that entries of the same runs share one scale.
    rank: tuple[int, str]
    basis: str
    scale_run_id: int | None
    read: Callable[[float], float]


class Measurer:
    """Applies the stored fits."""

    def __init__(self, view: View) -> None:
        self._session, self._most = view.session, view.settings.max_replicates
        self._clocks: dict[int, _Clock | None] = {}
        self._calibrations: dict[int, Callable[[float], float]] = {}

    def most_members(self, kind: int) -> int:
        return self._most if kind == EntryKind.OWN else 1

    def reserves(self, replicates: Replicates, kind: int) -> list[BestReplicate]:
        """Those beyond the members that `measure` may need, now or after any change of fits.

        Without them, better replicates that lack a time would take an entry's time away.
        """
        most = self.most_members(kind)
        if len(replicates) <= most:
            return []
        timed = _timed(replicates)
        best_of_run = {each.spectrum_id // RUN_SPAN: each for each in reversed(timed)}
        needed = timed[:most] + sorted(best_of_run.values())[:_RUNS_IN_RESERVE]
        for having in _by_quantity(replicates):
            needed += having[:most]
        ids = {each.spectrum_id for each in needed}
        return [each for each in replicates[most:] if each.spectrum_id in ids]

    def measure(self, replicates: Replicates, kind: int) -> Measures:
        """`replicates` are an entry's members and reserves."""
        most = self.most_members(kind)
        return Measures(*self._time(replicates, most), *self._mobility(replicates, most))

    def _time(
        self, replicates: Replicates, most: int
    ) -> tuple[float | None, str, float | None, int | None]:
        """Times of one scale only: aligned ones if there are any, then bridged ones."""
        best: _Clock | None = None
        times: list[float] = []
        for each in _timed(replicates):
            clock = self._clock(each.spectrum_id // RUN_SPAN)
            if clock is None:
                continue
            if best is None or clock.rank < best.rank:
                best, times = clock, []
            if clock[:3] == best[:3] and len(times) < most:
                times.append(clock.read(each.retention_time))
        if best is None:
            return None, "", None, None
        return round(median(times), 4), best.basis, _deviation(times), best.scale_run_id

    def _mobility(self, replicates: Replicates, most: int) -> Mobility:
        if not (quantities := _by_quantity(replicates)):
            return Mobility()
        inverse, drift, ccs, voltage = (having[:most] for having in quantities)
        values = [self._calibrated(each) for each in inverse] or [x.ion_mobility for x in drift]
        return Mobility(
            round(median(values), 6) if values else None,
            (inverse or drift)[0].mobility_kind if values else 0,
            round(median(each.ccs for each in ccs), 6) if ccs else None,
            # A voltage is a setting: one between two that were used may let nothing through.
            mode(each.faims_voltage for each in voltage) if voltage else None,
        )

    def _clock(self, run_id: int) -> _Clock | None:
        """None for a run that is still to be fitted, whose entries will be measured again."""
        if run_id not in self._clocks:
            timing, clock = self._session.get(RunTime, run_id), None
            if timing and timing.basis:
                scale = self._session.get(Run, timing.scale_run_id) if timing.scale_run_id else None
                rank = _RANKS[timing.basis], (scale.checksum or "") if scale else ""
                clock = _Clock(rank, timing.basis, timing.scale_run_id, _applying(timing.fit))
            self._clocks[run_id] = clock
        return self._clocks[run_id]

    def _calibrated(self, replicate: BestReplicate) -> float:
        run_id = replicate.spectrum_id // RUN_SPAN
        if run_id not in self._calibrations:
            scale = self._session.get(RunMobility, run_id)
            self._calibrations[run_id] = _applying((scale.fit if scale else "") or IDENTITY)
        return self._calibrations[run_id](replicate.ion_mobility)


def _timed(replicates: Replicates) -> list[BestReplicate]:
    return [each for each in replicates if -_FARTHEST < each.retention_time < _FARTHEST]


def _by_quantity(replicates: Replicates) -> list[list[BestReplicate]]:
    """Those with a 1/K0, a drift time, a cross section and a voltage; nothing if none has any."""
    if not (having := [each for each in replicates if each.has_mobility]):
        return []
    return [
        [each for each in having if each.mobility_kind == MobilityKind.INVERSE],
        [each for each in having if each.mobility_kind == MobilityKind.DRIFT],
        [each for each in having if not math.isnan(each.ccs)],
        [each for each in having if not math.isnan(each.faims_voltage)],
    ]


def _deviation(times: list[float]) -> float | None:
    if len(times) < 2:
        return None
    mean = math.fsum(times) / len(times)
    return round(math.sqrt(math.fsum((time - mean) ** 2 for time in times) / (len(times) - 1)), 4)


def _applying(fit: str) -> Callable[[float], float]:
    """For single values, on which NumPy is slow."""
    if fit == IDENTITY:
        return float
    alignment = alignment_of(fit)
    x, y = alignment.x, alignment.y
    overall = (y[-1] - y[0]) / (x[-1] - x[0])
    slopes = [overall, *(np.diff(y) / np.diff(x)).tolist(), overall]

    def apply(value: float) -> float:
        piece = bisect_right(x, value)
        start = max(piece - 1, 0)
        return y[start] + (value - x[start]) * slopes[piece]

    return apply
