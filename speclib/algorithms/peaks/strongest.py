"""Picking the strongest peaks. Of equal ones, the earlier wins. Kernels can call all of these."""

import numpy as np

from speclib.compiled import kernel


@kernel
def strongest(priority: np.ndarray, limit: int) -> np.ndarray:
    """The positions of the `limit` (1 or more) highest of `priority` (peaks,), highest first."""
    positions = np.empty(len(priority), np.int64)
    values, spare = np.empty_like(priority), np.empty_like(priority)
    for peak in range(len(priority)):
        positions[peak], values[peak] = peak, priority[peak]
    count = keep_strongest(priority, positions, limit, values, spare)
    for end in range(1, count):
        place, peak = end, positions[end]
        while place and priority[positions[place - 1]] < priority[peak]:
            positions[place] = positions[place - 1]
            place -= 1
        positions[place] = peak
    return positions[:count]


@kernel
def keep_strongest(
    priority: np.ndarray, positions: np.ndarray, limit: int, values: np.ndarray, spare: np.ndarray
) -> int:
    """Move the `limit` positions of highest priority to the front, in their order, and count them.

    For hot loops: it allocates nothing. `positions` (n,) point into `priority` (peaks,). `values`
    must start with `priority[positions]`; it and `spare`, both (n or more,), are spoilt. A limit
    of 0 keeps all.
    """
    count = len(positions)
    if not 0 < limit < count:
        return count
    weakest, kept = _nth_largest(values, spare, count, limit), 0
    # Written whether kept or not: a branch here could not be predicted.
    for i in range(np.uint64(count)):
        peak = positions[np.uint64(kept)] = positions[i]
        kept += priority[np.uint64(peak)] >= weakest
    if kept > limit:
        count, kept, ties = kept, 0, limit
        for i in range(count):
            ties -= priority[positions[i]] > weakest
        for i in range(count):
            peak = positions[kept] = positions[i]
            ties -= priority[peak] == weakest
            kept += priority[peak] > weakest or ties >= 0
    return kept


@kernel
def _nth_largest(values: np.ndarray, spare: np.ndarray, count: int, n: int) -> float:
    """Quickselect without branches on the data, which are unpredictable. Spoils its arrays."""
    while True:
        a, b, c = values[0], values[count >> 1], values[count - 1]
        pivot = max(min(a, b), min(max(a, b), c))
        above = below = np.uint64(0)
        for i in range(np.uint64(count)):
            value = values[i]
            spare[above], values[below] = value, value
            above += np.uint64(value > pivot)
            below += np.uint64(value < pivot)
        if n <= np.int64(above):
            values, spare, count = spare, values, int(np.int64(above))
        elif n > count - np.int64(below):
            n, count = n - (count - int(np.int64(below))), int(np.int64(below))
        else:
            return pivot


@kernel
def strongest_near(
    mz: np.ndarray, intensity: np.ndarray, target: float, width: float, cursor: int
) -> tuple[int, int]:
    """The highest peak within `width` of `target` (or -1), and a cursor for the next search.

    `mz` (ascending) and `intensity` are (peaks,), of one spectrum.
    """
    while cursor > 0 and mz[cursor - 1] >= target - width:
        cursor -= 1
    while cursor < len(mz) and mz[cursor] < target - width:
        cursor += 1
    best, peak = -1, cursor
    while peak < len(mz) and mz[peak] <= target + width:
        if best < 0 or intensity[peak] > intensity[best]:
            best = peak
        peak += 1
    return best, cursor
