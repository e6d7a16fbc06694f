"""Peaks as a file gives them, made into PeakLists: in order, finite and above zero."""

import numpy as np

from speclib.model.notes import Notes
from speclib.model.spectrum import PeakLists


def tidy_peaks(
    mz: np.ndarray, intensity: np.ndarray, offsets: np.ndarray, notes: Notes | None = None
) -> PeakLists:
    """Row i is `offsets[i]:offsets[i + 1]`. Zero peaks go, and impossible ones are counted.

    `mz` and `intensity` have shape (peaks,), and `offsets` (spectra + 1,).
    """
    offsets = np.asarray(offsets, np.int64)
    span = slice(offsets[0], offsets[-1])
    offsets = offsets - offsets[0]
    with np.errstate(over="ignore", invalid="ignore"):
        mz, intensity = np.asarray(mz[span], np.float64), np.asarray(intensity[span], np.float32)
    if len(mz) and not all(each.min() > 0 and each.max() < np.inf for each in (mz, intensity)):
        keep = (mz > 0) & (mz < np.inf) & (intensity > 0) & (intensity < np.inf)
        if notes is not None:
            impossible = np.count_nonzero(~keep & (intensity != 0))
            notes.skip("peaks with a negative, infinite or missing value", int(impossible))
        kept = np.flatnonzero(keep)
        mz, intensity, offsets = mz[kept], intensity[kept], np.searchsorted(kept, offsets)
    return _in_order(PeakLists(mz, intensity, offsets))


def _in_order(peaks: PeakLists) -> PeakLists:
    falls = np.flatnonzero(peaks.mz[1:] < peaks.mz[:-1]) + 1
    rows = np.searchsorted(peaks.offsets, falls, "right") - 1
    unsorted = rows[peaks.offsets[rows] != falls]
    if not len(unsorted):
        return peaks
    order = np.arange(len(peaks.mz))
    for row in np.flatnonzero(np.bincount(unsorted)).tolist():
        start, end = peaks.offsets[row : row + 2]
        order[start:end] = start + np.argsort(peaks.mz[start:end], kind="stable")
    return PeakLists(peaks.mz[order], peaks.intensity[order], peaks.offsets)
