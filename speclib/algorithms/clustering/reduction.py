"""Spectra cut down to their strongest peaks, which is all that grouping needs to hold."""

from collections.abc import Sequence
from dataclasses import dataclass, fields

import numpy as np

from speclib.algorithms.peaks.precursor_peaks import from_precursor, precursor_reach
from speclib.algorithms.peaks.strongest import keep_strongest, room_for_keys
from speclib.compiled import kernel
from speclib.model.spectrum import SpectrumBatch, ragged_offsets, ragged_take

# No peptide fragment lies beyond this, and it bounds the size of an index of bins.
_HIGHEST_MZ = 20_000.0
# Sums of whole numbers do not depend on their order, so the compiler may vectorise them.
_FIXED_POINT = float(2**40)


@dataclass(frozen=True, slots=True)
class Reduction:
    """How to reduce a spectrum. Bins are centred on whole multiples of their width."""

    bin_width: float
    reach: int = 0  # peaks match if at most this many bins apart
    max_peaks: int = 0  # 0: as many as exceed half of the sum of the intensities' square roots
    lowest_mz: float = 0.0
    drop_precursor: bool = False


@dataclass(frozen=True, slots=True, eq=False)
class ReducedSpectra:
    """Row i is `values[offsets[i]:offsets[i + 1]]`: a unit vector of roots, in ascending `bins`."""

    bins: np.ndarray  # int32
    values: np.ndarray  # float32
    offsets: np.ndarray
    precursor_mz: np.ndarray
    charge: np.ndarray
    share_removed: np.ndarray  # of the peaks as read
    intensity: np.ndarray  # of the peaks that were kept

    @classmethod
    def concatenate(cls, parts: Sequence["ReducedSpectra"]) -> "ReducedSpectra":
        columns = {
            field.name: np.concatenate([getattr(part, field.name) for part in parts])
            for field in fields(cls)
            if field.name != "offsets"
        }
        counts = np.concatenate([np.diff(part.offsets) for part in parts])
        return cls(offsets=ragged_offsets(counts), **columns)

    def take(self, rows: np.ndarray) -> "ReducedSpectra":
        positions, offsets = ragged_take(self.offsets, rows)
        by_row = (getattr(self, field.name)[rows] for field in fields(self)[3:])
        return ReducedSpectra(self.bins[positions], self.values[positions], offsets, *by_row)

    def __len__(self) -> int:
        return len(self.precursor_mz)


def reduce_spectra(batch: SpectrumBatch, how: Reduction) -> ReducedSpectra:
    """A row's peaks end up more than twice the reach apart, so that they match one to one."""
    peaks, counts = batch.peaks, batch.peaks.counts
    room = int(np.minimum(counts, how.max_peaks or counts).sum())
    bins, values = np.empty(room, np.int32), np.empty(room, np.float32)
    offsets, intensity = np.zeros(len(batch) + 1, np.int64), np.zeros(len(batch))
    longest = int(counts.max(initial=0))
    roots = np.empty(longest, np.float32)
    _reduce(
        np.require(peaks.mz, np.float64, ["C", "W"]),
        np.require(peaks.intensity, np.float32, ["C", "W"]),
        np.require(peaks.offsets, np.int64, ["C", "W"]),
        np.array(batch.precursor_mz if how.drop_precursor else np.full(len(batch), np.nan)),
        batch.charge.astype(np.int64),
        batch.acquisition.astype(np.int64),
        (float(how.bin_width), how.reach, how.max_peaks, float(how.lowest_mz)),
        (np.empty(longest, np.int32), np.empty(longest), np.empty(longest, np.int64)),
        room_for_keys(longest),
        (roots, roots.view(np.int32)),
        (bins, values, offsets, intensity),
    )
    return ReducedSpectra(
        bins[: offsets[-1]].copy(),
        values[: offsets[-1]].copy(),
        offsets,
        batch.precursor_mz,
        batch.charge,
        1 - np.diff(offsets) / np.maximum(counts, 1),
        intensity,
    )


@kernel
def _reduce(
    mz: np.ndarray,
    heights: np.ndarray,
    starts: np.ndarray,
    precursor_mz: np.ndarray,
    charge: np.ndarray,
    acquisition: np.ndarray,
    how: tuple[float, int, int, float],
    scratch: tuple[np.ndarray, np.ndarray, np.ndarray],
    spare: np.ndarray,
    roots_both_ways: tuple[np.ndarray, np.ndarray],
    out: tuple[np.ndarray, np.ndarray, np.ndarray, np.ndarray],
) -> None:
    width, reach, max_peaks, lowest_mz = how
    places, sums, chosen = scratch
    roots, keys = roots_both_ways  # positive floats sort as their bits do
    bins, values, offsets, intensity = out
    filled = 0
    for row in range(len(charge)):
        count, total, tallest = 0, 0.0, 0.0
        precursor, far = precursor_mz[row], precursor_reach(acquisition[row])
        for peak in range(np.uint64(starts[row]), np.uint64(starts[row + 1])):
            if not lowest_mz <= mz[peak] <= _HIGHEST_MZ or (
                abs(mz[peak] - precursor) < far
                and from_precursor(mz[peak], precursor, charge[row], acquisition[row])
            ):
                continue
            place = int(mz[peak] / width + 0.5)
            if count == 0 or place - places[count - 1] > 2 * reach:
                sums[count], tallest = 0.0, -1.0
                count += 1
            if heights[peak] > tallest:
                places[count - 1], tallest = place, heights[peak]
            sums[count - 1] += heights[peak]
            total += heights[peak]

        for i in range(count):
            roots[i] = np.sqrt(sums[i] / total)
            chosen[i] = i
        if max_peaks:
            count = keep_strongest(roots, chosen[:count], max_peaks, spare)
        else:
            count = _keep_upper_half(roots, keys, chosen[:count])
        kept = 0.0
        for i in chosen[:count]:
            bins[filled], values[filled] = places[i], roots[i]
            kept += sums[i]
            filled += 1
        offsets[row + 1], intensity[row] = filled, kept
        for i in range(offsets[row], filled):
            values[i] *= np.sqrt(total / kept)


@kernel
def _keep_upper_half(roots: np.ndarray, keys: np.ndarray, chosen: np.ndarray) -> int:
    """List in `chosen` the strongest peaks that just exceed half the sum of `roots`; count them.

    Bisection for the weakest takes linear time whatever the peaks are, and is faster than a sort.
    """
    count, total = len(chosen), 0
    weights = chosen  # each is read before its place is needed
    for i in range(count):
        weights[i] = int(roots[i] * _FIXED_POINT)
        total += weights[i]
    half, weakest, high, spent = total // 2, 0, 2**30, 0
    while weakest < high:
        middle, weight = (weakest + high) // 2, 0
        for i in range(count):
            weight += weights[i] & -np.int64(keys[i] > middle)
        if weight > half:
            weakest = middle + 1
        else:
            high, spent = middle, weight
    kept = 0
    for i in range(count):
        keep = keys[i] > weakest
        if keys[i] == weakest and spent <= half:
            keep, spent = True, spent + weights[i]
        chosen[kept] = i  # whether kept or not: a branch here could not be predicted
        kept += keep
    return kept
