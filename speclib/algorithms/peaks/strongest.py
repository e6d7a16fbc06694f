"""Picking the strongest peaks. Of equal ones, the earlier wins."""

import numpy as np

from speclib.compiled import kernel

_LANES = 16


@kernel
def strongest(priority: np.ndarray, limit: int) -> np.ndarray:
    """The positions of the `limit` (1 or more) highest of `priority` (peaks,), highest first."""
    positions, count = np.empty(min(limit, len(priority)), np.int64), 0
    for peak in range(len(priority)):
        if count == limit and priority[peak] <= priority[positions[-1]]:
            continue
        count = min(count + 1, limit)
        place = count - 1
        while place and priority[positions[place - 1]] < priority[peak]:
            positions[place] = positions[place - 1]
            place -= 1
        positions[place] = peak
    return positions


@kernel
def keep_strongest(
    priority: np.ndarray, positions: np.ndarray, limit: int, keys: np.ndarray
) -> int:
    """Move the `limit` positions of highest priority to the front, in their order, and count them.

    For hot loops: it allocates nothing. `positions` (n,) point into `priority` (peaks,), which is
    float32 and not negative. `keys` come from `room_for_keys`. A limit of 0 keeps all.
    """
    count = len(positions)
    if not 0 < limit < count:
        return count
    for i in range(count):
        keys[i] = np.float32(priority[np.uint64(positions[i])]).view(np.int32)  # they sort alike
    weakest, ties, kept = _threshold(keys, count, limit), limit, np.uint64(0)
    for i in range(count):
        ties -= keys[i] > weakest
    # Written whether kept or not: a branch here could not be predicted.
    for i in range(count):
        positions[kept] = positions[i]
        ties -= keys[i] == weakest
        kept += np.uint64((keys[i] > weakest) | ((keys[i] == weakest) & (ties >= 0)))
    return limit


def room_for_keys(most_peaks: int) -> np.ndarray:
    return np.empty(most_peaks + _LANES, np.int32)


@kernel
def _threshold(keys: np.ndarray, count: int, n: int) -> int:
    """A value that at least n keys reach, and at most n exceed.

    By bisection, since counting goes many keys at a time. That beats quickselect twice over.
    """
    low, high, padded = keys[0], keys[0], count + -count % _LANES
    for i in range(count):
        low, high = min(low, keys[i]), max(high, keys[i])
    for i in range(count, padded):
        keys[i] = -1
    while low < high:
        middle, reaching = np.int32(np.int64(low) + high + 1 >> 1), np.int32(0)
        for i in range(padded):
            reaching = np.int32(reaching + np.int32(keys[i] >= middle))
        if reaching == n:
            return int(np.int64(middle))
        low, high = (middle, high) if reaching > n else (low, np.int32(middle - 1))
    return int(np.int64(low))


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
