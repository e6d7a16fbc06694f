"""A cheap first test for near-identical spectra: do their strongest peaks coincide?"""

import numpy as np

from speclib.compiled import kernel
from speclib.model.masses import CLUSTER_SPACING
from speclib.model.spectrum import PeakLists

# A sketch packs the whole-number m/z of the five strongest peaks, 12 bits each.
_PEAKS, _BITS, _MASK, _NEEDED = 5, 12, 4095, 3
_LOWEST_MZ = 200.0  # below it, unrelated peptides share their strongest peaks


@kernel
def _sketch(mz: np.ndarray, intensity: np.ndarray, offsets: np.ndarray, out: np.ndarray) -> None:
    bins, heights = np.zeros(_PEAKS, np.int64), np.zeros(_PEAKS)
    for row in range(len(out)):
        for slot in range(_PEAKS):
            bins[slot], heights[slot] = 0, 0.0
        weakest = 0.0
        for peak in range(np.uint64(offsets[row]), np.uint64(offsets[row + 1])):
            if intensity[peak] <= weakest or mz[peak] < _LOWEST_MZ:
                continue
            nominal, slot = int(min(mz[peak] / CLUSTER_SPACING + 0.4, _MASK)), 0
            for other in range(_PEAKS):
                if bins[other] == nominal:
                    slot = other
                    break
                if heights[other] < heights[slot]:
                    slot = other
            if intensity[peak] > heights[slot]:
                bins[slot], heights[slot] = nominal, intensity[peak]
                weakest = heights[0]
                for other in range(1, _PEAKS):
                    weakest = min(weakest, heights[other])
        for slot in range(_PEAKS):
            out[row] |= bins[slot] << _BITS * slot


def sketches(peaks: PeakLists) -> np.ndarray:
    """(rows,): the sketch of each spectrum. Its peaks all differ in whole m/z."""
    out = np.zeros(len(peaks), np.int64)
    _sketch(peaks.mz, peaks.intensity, peaks.offsets, out)
    return out


@kernel
def _pairs(
    packed: np.ndarray, rows: np.ndarray, starts: np.ndarray, ends: np.ndarray, out: np.ndarray
) -> int:
    count, marked = 0, np.zeros(_MASK + 1, np.int64)
    for i in range(len(rows)):
        for slot in range(_PEAKS):
            marked[packed[rows[i]] >> _BITS * slot & _MASK] = i + 1
        marked[0] = 0
        for other in range(starts[i], ends[i]):
            shared = 0
            for slot in range(_PEAKS):
                shared += marked[packed[other] >> _BITS * slot & _MASK] == i + 1
            if shared >= _NEEDED and other != rows[i]:
                if count < len(out):
                    out[count, 0], out[count, 1] = rows[i], other
                count += 1
    return count


def candidate_pairs(
    packed: np.ndarray, rows: np.ndarray, starts: np.ndarray, ends: np.ndarray
) -> np.ndarray:
    """(row, other) where `other` lies in the row's range and shares three of the five peaks.

    `packed` is (spectra,), of sketches. `rows`, `starts` and `ends` are (n,), and point into it.
    The result is (pairs, 2).
    """
    out = np.empty((len(rows), 2), np.int64)
    count = _pairs(packed, rows, starts, ends, out)
    if count > len(out):
        out = np.empty((count, 2), np.int64)
        _pairs(packed, rows, starts, ends, out)
    return out[:count]
