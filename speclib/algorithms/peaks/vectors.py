"""Spectra as sparse vectors (Liu et al. 2007)."""

import math
from dataclasses import dataclass

import numpy as np

from speclib.algorithms.peaks.fragments import first_at_or_above
from speclib.algorithms.peaks.precursor_peaks import from_precursor, precursor_reach
from speclib.algorithms.peaks.strongest import keep_strongest, room_for_keys
from speclib.compiled import kernel
from speclib.model.acquisition import Acquisition
from speclib.model.masses import CLUSTER_SPACING
from speclib.model.settings import TRANSFORMS, Settings
from speclib.model.spectrum import PeakLists, ragged_take

_SQRT, _LOG, _WEIGHTED = map(TRANSFORMS.index, ("sqrt", "log", "weighted"))
_DEFAULT_PEAKS = 50
_ONE = np.uint64(1)  # unsigned positions spare Numba its test for negative ones
# No fragment lies beyond this, and it keeps the finest bins within 32 bits.
MAX_MZ = 20_000.0


@dataclass(frozen=True, slots=True)
class Processing:
    """How peaks become a vector. The defaults are the published ones."""

    transform: str = "sqrt"
    bin_width: float = 1.0
    offset: float = 0.0  # in bins: a peak falls in bin floor(mz / bin_width + offset)
    spread: float = 0.1  # in Da; no more than the bin width is used
    max_peaks: int = 0  # 0 keeps all
    remove_precursor: bool = False

    @classmethod
    def for_class(cls, acquisition: Acquisition, settings: Settings) -> "Processing":
        """Bins that suit the class's accuracy, unless the settings say otherwise."""
        tolerance = (settings.fragment_tol or acquisition.fragment_tolerance).at(1000.0)
        # Unit bins are centred on the mass clusters, so few peaks fall near an edge.
        width = CLUSTER_SPACING if 0.25 <= tolerance <= 0.75 else max(tolerance * 4 / 3, 0.001)
        width = settings.bin_width or width
        spread = 0.8 * width if settings.spread is None else settings.spread
        max_peaks = _DEFAULT_PEAKS if settings.max_peaks is None else settings.max_peaks
        return cls(settings.transform, width, 0.5, spread, max_peaks, remove_precursor=True)


@dataclass(frozen=True, slots=True, eq=False)
class Vectors:
    """Row i has `values[offsets[i]:offsets[i + 1]]` in the same range of `bins`, ascending."""

    bins: np.ndarray  # int32
    values: np.ndarray  # float32
    offsets: np.ndarray  # int64

    def take(self, rows: np.ndarray) -> "Vectors":
        positions, offsets = ragged_take(self.offsets, rows)
        return Vectors(self.bins[positions], self.values[positions], offsets)

    def __len__(self) -> int:
        return len(self.offsets) - 1

    def __getitem__(self, row: int) -> tuple[np.ndarray, np.ndarray]:
        start, end = self.offsets[row], self.offsets[row + 1]
        return self.bins[start:end], self.values[start:end]


@kernel
def _append_range(positions: np.ndarray, filled: int, start: int, end: int) -> int:
    for i in range(end - start):
        positions[np.uint64(filled + i)] = start + i
    return filled + end - start


@kernel
def _pick(
    mz: np.ndarray,
    priority: np.ndarray,
    offsets: np.ndarray,
    precursor_mz: np.ndarray,
    charges: np.ndarray,
    acquisition: int,
    remove_precursor: bool,
    limit: int,
    keys: np.ndarray,
    positions: np.ndarray,
    new_offsets: np.ndarray,
) -> None:
    filled, far = 0, precursor_reach(acquisition)
    for row in range(len(charges)):
        first, precursor, charge = filled, precursor_mz[row], charges[row]
        peak, end = offsets[row], offsets[row + 1]
        while end > peak and mz[end - 1] >= MAX_MZ:
            end -= 1
        # Whole stretches at a time: few peaks lie near the precursor.
        if remove_precursor:
            near = peak + first_at_or_above(mz[peak:end], precursor - far)
            filled, peak = _append_range(positions, filled, peak, near), near
            while peak < end and mz[peak] < precursor + far:
                positions[filled] = peak
                filled += not from_precursor(mz[peak], precursor, charge, acquisition)
                peak += 1
        filled = _append_range(positions, filled, peak, end)
        filled = first + keep_strongest(priority, positions[first:filled], limit, keys)
        new_offsets[row + 1] = filled


def pick(
    peaks: PeakLists,
    precursor_mz: np.ndarray,
    charges: np.ndarray,
    acquisition: Acquisition,
    processing: Processing,
    priority: np.ndarray | None = None,
) -> tuple[np.ndarray, np.ndarray]:
    """The positions of the peaks that go into each row's vector, and those rows' offsets.

    Peaks of highest `priority` (by default, intensity) are kept; on a tie, the lighter ones.

    `precursor_mz` and `charges` are (rows,), like `peaks`. `priority` is like `peaks.mz`.
    """
    positions, offsets = np.empty(len(peaks.mz), np.int64), np.zeros(len(peaks) + 1, np.int64)
    _pick(
        peaks.mz,
        peaks.intensity if priority is None else np.asarray(priority, np.float32),
        peaks.offsets,
        np.array(precursor_mz, np.float64),
        np.array(charges, np.int64),
        int(acquisition),
        processing.remove_precursor,
        processing.max_peaks,
        room_for_keys(peaks.counts.max(initial=0)),
        positions,
        offsets,
    )
    return positions[: offsets[-1]], offsets


@kernel
def _spread_over_bins(
    mz: np.ndarray,
    intensity: np.ndarray,
    positions: np.ndarray,
    offsets: np.ndarray,
    transform: int,
    width: float,
    offset: float,
    spread: float,
    bins: np.ndarray,
    values: np.ndarray,
    new_offsets: np.ndarray,
) -> None:
    filled, span = np.uint64(0), spread / width
    per_span = 1 / span if span > 0 else 0.0
    for row in range(len(offsets) - 1):
        first, highest = filled, -1
        for i in range(np.uint64(offsets[row]), np.uint64(offsets[row + 1])):
            peak = np.uint64(positions[i])
            height: float = np.float64(intensity[peak])
            if transform == _SQRT:
                height = math.sqrt(height)
            elif transform == _LOG:
                height = math.log1p(height)
            elif transform == _WEIGHTED:
                height = math.sqrt(height) * mz[peak] * mz[peak]
            left = max(mz[peak] / width + offset - span / 2, 0.0)
            lower = int(left)
            spill = max(left + span - (lower + 1), 0.0) * per_span
            taken = _ONE + np.uint64(spill > 0)
            if lower > highest:
                bins[filled], values[filled] = lower, height * (1 - spill)
                bins[filled + _ONE], values[filled + _ONE] = lower + 1, height * spill
                filled, highest = filled + taken, lower + 1
                continue
            # The peak before may have reached this bin, or the next one too.
            at, highest = filled, lower + 1
            while at > first and bins[at - _ONE] >= lower:
                at -= _ONE
            bins[filled], values[filled], values[filled + _ONE] = lower, 0.0, 0.0
            values[at] += height * (1 - spill)
            bins[at + _ONE] = lower + 1
            values[at + _ONE] += height * spill
            filled = max(filled, at + taken)
        new_offsets[row + 1] = filled


def profile_picked(
    peaks: PeakLists, positions: np.ndarray, offsets: np.ndarray, processing: Processing
) -> Vectors:
    """The vectors of the peaks that `pick` chose.

    `positions` (picked,) point into `peaks.mz`; `offsets` is (rows + 1,).
    """
    room = 2 * len(positions) + 2
    bins, values = np.empty(room, np.int32), np.empty(room, np.float32)
    new_offsets = np.zeros(len(offsets), np.int64)
    _spread_over_bins(
        peaks.mz,
        peaks.intensity,
        positions,
        offsets,
        TRANSFORMS.index(processing.transform),
        float(processing.bin_width),
        float(processing.offset),
        float(min(processing.spread, processing.bin_width)),
        bins,
        values,
        new_offsets,
    )
    return Vectors(bins[: new_offsets[-1]], values[: new_offsets[-1]], new_offsets)


def profile(
    peaks: PeakLists,
    precursor_mz: np.ndarray,
    charges: np.ndarray,
    acquisition: Acquisition,
    processing: Processing,
    priority: np.ndarray | None = None,
) -> Vectors:
    """Pick peaks, transform their intensities, and share each among the bins that it overlaps.

    The arrays are as for `pick`.
    """
    picked = pick(peaks, precursor_mz, charges, acquisition, processing, priority)
    return profile_picked(peaks, *picked, processing)


@kernel
def _average(
    bins: np.ndarray,
    values: np.ndarray,
    offsets: np.ndarray,
    group_offsets: np.ndarray,
    new_bins: np.ndarray,
    new_values: np.ndarray,
    new_offsets: np.ndarray,
) -> None:
    filled, cursors, scales = 0, offsets.copy(), np.zeros(len(offsets))
    for group in range(len(group_offsets) - 1):
        first, last = group_offsets[group], group_offsets[group + 1]
        lowest = beyond = 1 << 40
        for row in range(first, last):
            squares = 0.0
            for i in range(offsets[row], offsets[row + 1]):
                squares += np.float64(values[i]) * values[i]
                lowest = min(lowest, bins[i])
            scales[row] = 1 / (math.sqrt(squares) * (last - first)) if squares > 0 else 0.0
        if last - first == 1:
            for i in range(np.uint64(offsets[first]), np.uint64(offsets[last])):
                at = np.uint64(filled)
                new_bins[at], new_values[at], filled = (
                    bins[i],
                    values[i] * scales[first],
                    filled + 1,
                )
            lowest = beyond
        while lowest < beyond:
            total, following = 0.0, beyond
            for row in range(first, last):
                if cursors[row] < offsets[row + 1] and bins[cursors[row]] == lowest:
                    total += values[cursors[row]] * scales[row]
                    cursors[row] += 1
                if cursors[row] < offsets[row + 1]:
                    following = min(following, bins[cursors[row]])
            new_bins[filled], new_values[filled] = lowest, total
            filled, lowest = filled + 1, following
        new_offsets[group + 1] = filled


def average(vectors: Vectors, group_offsets: np.ndarray) -> Vectors:
    """The ensemble average of each group of consecutive rows, each first scaled to length 1.

    `group_offsets` is (groups + 1,). The average is mean(v / |v|).
    """
    bins, values = np.empty_like(vectors.bins), np.empty_like(vectors.values)
    offsets = np.zeros(len(group_offsets), np.int64)
    groups = np.array(group_offsets, np.int64)
    _average(vectors.bins, vectors.values, vectors.offsets, groups, bins, values, offsets)
    return Vectors(bins[: offsets[-1]], values[: offsets[-1]], offsets)
