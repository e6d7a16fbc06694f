"""Which peaks of two lists correspond, and how well (Wolski et al. 2005)."""

from dataclasses import dataclass

import numpy as np

from speclib.compiled import kernel
from speclib.model.errors import UsageError
from speclib.model.spectrum import PeakLists, ragged_offsets
from speclib.model.tolerance import Tolerance

# Real lists have a few partners a peak at most; far more means a profile or a mistaken tolerance.
MAX_PARTNERS_PER_PEAK = 50
# A line through fewer matches would make chance matches look exact.
_FEWEST_TO_ALIGN = 3


@dataclass(frozen=True, slots=True, eq=False)
class PeakMatches:
    """Pair p has the matches `offsets[p]:offsets[p + 1]`. Peaks are numbered within their list."""

    first: np.ndarray  # int32
    second: np.ndarray  # int32
    weight: np.ndarray  # 1 - |x - y| / tolerance, after the lists are aligned by a straight line
    offsets: np.ndarray
    unmatched: np.ndarray  # (pairs, 2): how many peaks of each list have no partner


def match_peaks(
    first: PeakLists,
    second: PeakLists,
    first_rows: np.ndarray,
    second_rows: np.ndarray,
    tolerance: Tolerance,
    noncrossing: bool = True,
) -> PeakMatches:
    """Match the peaks of each pair of rows. A tolerance in ppm is of the two peaks' mean m/z.

    Non-crossing matching gives a peak at most one partner and maximises the sum of
    (tolerance - |x - y|). Without it, every two peaks closer than the tolerance are a match.

    The rows are (pairs,).
    """
    given = (
        *(np.require(first.mz, np.float64, ["C", "W"]), np.array(first.offsets, np.int64)),
        *(np.require(second.mz, np.float64, ["C", "W"]), np.array(second.offsets, np.int64)),
        *(np.array(first_rows, np.int64), np.array(second_rows, np.int64)),
    )
    sizes = first.counts[first_rows] + second.counts[second_rows]
    close = np.zeros(len(sizes), np.int64)
    _count_close(*given, tolerance.absolute, tolerance.relative, close)
    if (close > MAX_PARTNERS_PER_PEAK * sizes).any():
        raise UsageError(
            f"At {tolerance}, peaks have over {MAX_PARTNERS_PER_PEAK} partners each. "
            "Use a narrower tolerance, and centroided spectra."
        )
    room = close.sum()
    left, right, weight = np.empty(room, np.int32), np.empty(room, np.int32), np.empty(room)
    offsets, unmatched = ragged_offsets(close), np.zeros((len(close), 2), np.int64)
    limits = tolerance.absolute, tolerance.relative, noncrossing
    _match(*given, *limits, left, right, weight, offsets, unmatched)
    end = offsets[-1]
    return PeakMatches(left[:end], right[:end], weight[:end], offsets, unmatched)


@kernel
def _close_peaks(
    x: np.ndarray,
    y: np.ndarray,
    absolute: float,
    relative: float,
    left: np.ndarray,
    right: np.ndarray,
) -> int:
    """Count the (i, j) within tolerance, and list them in order as far as there is room."""
    count = low = 0
    for i in range(len(x)):
        while low < len(y) and x[i] - y[low] >= absolute + relative * (x[i] + y[low]) / 2:
            low += 1
        j = low
        while j < len(y) and y[j] - x[i] < absolute + relative * (x[i] + y[j]) / 2:
            if count < len(left):
                left[count], right[count] = i, j
            count += 1
            j += 1
    return count


@kernel
def _count_close(
    x_mz: np.ndarray,
    x_offsets: np.ndarray,
    y_mz: np.ndarray,
    y_offsets: np.ndarray,
    x_rows: np.ndarray,
    y_rows: np.ndarray,
    absolute: float,
    relative: float,
    counts: np.ndarray,
) -> None:
    nowhere = np.empty(0, np.int32)
    for pair in range(len(counts)):
        x = x_mz[x_offsets[x_rows[pair]] : x_offsets[x_rows[pair] + 1]]
        y = y_mz[y_offsets[y_rows[pair]] : y_offsets[y_rows[pair] + 1]]
        counts[pair] = _close_peaks(x, y, absolute, relative, nowhere, nowhere)


@kernel
def _keep_best_trace(
    x: np.ndarray,
    y: np.ndarray,
    absolute: float,
    relative: float,
    left: np.ndarray,
    right: np.ndarray,
) -> int:
    """Move the best non-crossing subset of the close pairs to the front, and count it.

    This is M[i, j] = max(M[i-1, j], M[i, j-1], M[i-1, j-1] + quality), worked out only in the
    band of close pairs. `best[j]` is the current row's M, and `last[j]` the match it ends with.
    """
    best, last = np.zeros(len(y) + 1), np.empty(len(y) + 1, np.int64)
    before = np.empty(len(left), np.int64)
    last[0], reach, diagonal, diagonal_last = -1, 0, 0.0, -1
    for k in range(len(left)):
        i, j = left[k], right[k]
        while reach <= j:
            best[reach + 1], last[reach + 1] = best[reach], last[reach]
            if reach == j and k and left[k - 1] == i:  # M[i-1, j] is the one just replaced
                best[reach + 1], last[reach + 1] = diagonal, diagonal_last
            reach += 1
        if k == 0 or left[k - 1] != i:
            diagonal, diagonal_last = best[j], last[j]
        total = diagonal + absolute + relative * (x[i] + y[j]) / 2 - abs(x[i] - y[j])
        before[k] = diagonal_last
        diagonal, diagonal_last = best[j + 1], last[j + 1]
        if best[j] > best[j + 1]:
            best[j + 1], last[j + 1] = best[j], last[j]
        if total > best[j + 1]:
            best[j + 1], last[j + 1] = total, k
    chosen, k, count = np.zeros(len(left)), last[reach], 0
    while k >= 0:
        chosen[k], k = 1, before[k]
    for k in range(len(left)):
        if chosen[k]:
            left[count], right[count] = left[k], right[k]
            count += 1
    return count


@kernel
def _weigh(
    x: np.ndarray,
    y: np.ndarray,
    absolute: float,
    relative: float,
    left: np.ndarray,
    right: np.ndarray,
    weight: np.ndarray,
) -> None:
    """Regress the difference on the mean m/z, which treats both lists alike."""
    count, centre, shift, spread, trend = len(left), 0.0, 0.0, 0.0, 0.0
    if count >= _FEWEST_TO_ALIGN:
        for k in range(count):
            centre += (x[left[k]] + y[right[k]]) / 2 / count
            shift += (x[left[k]] - y[right[k]]) / count
        for k in range(count):
            away = (x[left[k]] + y[right[k]]) / 2 - centre
            spread += away * away
            trend += away * (x[left[k]] - y[right[k]] - shift)
    slope = trend / spread if spread > 0 else 0.0
    for k in range(count):
        middle = (x[left[k]] + y[right[k]]) / 2
        error = x[left[k]] - y[right[k]] - shift - slope * (middle - centre)
        weight[k] = max(0.0, 1 - abs(error) / (absolute + relative * middle))


@kernel
def _match(
    x_mz: np.ndarray,
    x_offsets: np.ndarray,
    y_mz: np.ndarray,
    y_offsets: np.ndarray,
    x_rows: np.ndarray,
    y_rows: np.ndarray,
    absolute: float,
    relative: float,
    noncrossing: bool,
    lefts: np.ndarray,
    rights: np.ndarray,
    weights: np.ndarray,
    offsets: np.ndarray,
    unmatched: np.ndarray,
) -> None:
    for pair in range(len(x_rows)):
        x = x_mz[x_offsets[x_rows[pair]] : x_offsets[x_rows[pair] + 1]]
        y = y_mz[y_offsets[y_rows[pair]] : y_offsets[y_rows[pair] + 1]]
        start = offsets[pair]
        left, right, side, k = lefts[start:], rights[start:], 0, 0
        # Equally good traces are common in rounded data. A fixed order of the two lists makes
        # the choice, and so the distance, the same whichever list was given first.
        while k < min(len(x), len(y)) and x[k] == y[k]:
            k += 1
        if k < len(x) and (k == len(y) or x[k] > y[k]):
            x, y, left, right, side = y, x, right, left, 1
        count = _close_peaks(x, y, absolute, relative, left, right)
        if noncrossing:
            count = _keep_best_trace(x, y, absolute, relative, left[:count], right[:count])
        _weigh(x, y, absolute, relative, left[:count], right[:count], weights[start:])
        offsets[pair + 1] = start + count
        unmatched[pair, side], unmatched[pair, 1 - side] = len(x), len(y)
        highest = -1
        for k in range(count):
            unmatched[pair, side] -= k == 0 or left[k] != left[k - 1]
            unmatched[pair, 1 - side] -= right[k] > highest
            highest = max(highest, right[k])
