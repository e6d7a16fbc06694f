"""Similarities of sparse vectors (Liu et al. 2007)."""

import math

import numpy as np

from speclib.algorithms.peaks.vectors import Vectors
from speclib.compiled import kernel
from speclib.model.settings import SIMILARITIES

_PEARSON, _SHARED = map(SIMILARITIES.index, ("pearson", "shared"))
# A vector's moments: its sum, its sum of squares, its filled bins, and its length in bins.
_SUM, _SQUARES, _FILLED, _LENGTH = range(4)
# So many left vectors share an index, unless they would fill more than one of so many bins.
_BLOCK, _BINS_FOR_A_FILLED_ONE = 32, 6

Sparse = tuple[np.ndarray, np.ndarray, np.ndarray]  # the fields of `Vectors`


def similarities(
    left: Vectors,
    left_rows: np.ndarray,
    right: Vectors,
    right_rows: np.ndarray,
    measure: str = "cosine",
) -> np.ndarray:
    """`cosine`, `pearson` or `shared` for each pair of rows; 0 where a row is empty.

    Pearson's vectors run from bin 0 to the last filled bin of either. `shared` counts filled
    bins. It is fastest when equal `left_rows` are consecutive, and neighbours share `right_rows`.

    The rows and the result are (pairs,). Cosine is sum(x y) / (|x| |y|), Pearson is that of the
    centred vectors, and shared is 2 x common bins / (bins of x + bins of y).
    """
    code = SIMILARITIES.index(measure)
    ours, theirs = (_moments(each.bins, each.values, each.offsets) for each in (left, right))
    x, y = (np.require(rows, np.int64, ("C", "W")) for rows in (left_rows, right_rows))
    length = int(max(each[:, _LENGTH].max(initial=0) for each in (ours, theirs)))
    longest = int(max(each[:, _FILLED].max(initial=0) for each in (ours, theirs)))
    factors, others = (
        (each.bins, np.ones_like(each.values) if code == _SHARED else each.values, each.offsets)
        for each in (left, right)
    )
    found = np.empty(len(x))
    _products(factors, x, others, y, length, longest, found)
    _scale(ours, x, theirs, y, code, found)
    return found


@kernel
def _moments(bins: np.ndarray, values: np.ndarray, offsets: np.ndarray) -> np.ndarray:
    moments = np.zeros((len(offsets) - 1, 4))
    for row in range(len(moments)):
        total = squares = 0.0
        for i in range(np.uint64(offsets[row]), np.uint64(offsets[row + 1])):
            total += values[i]
            squares += np.float64(values[i]) * values[i]
        moments[row, _SUM], moments[row, _SQUARES] = total, squares
        moments[row, _FILLED] = offsets[row + 1] - offsets[row]
        moments[row, _LENGTH] = bins[offsets[row + 1] - 1] + 1 if moments[row, _FILLED] else 0
    return moments


@kernel
def _products(
    left: Sparse,
    left_rows: np.ndarray,
    right: Sparse,
    right_rows: np.ndarray,
    length: int,
    longest: int,
    found: np.ndarray,
) -> None:
    """Dot products, each summed in the order of its bins, so that no other pair affects it.

    A block of left vectors is indexed by bin. One walk over a right vector then gives its products
    with all of them. Unsigned indices spare the test for negative ones.
    """
    left_bins, left_values, left_offsets = left
    bins, values, offsets = right
    room = length // _BINS_FOR_A_FILLED_ONE
    # A bin's values form a chain, from the `latest` through each `earlier` one to 0.
    latest, earlier = np.zeros(length, np.uint32), np.empty(room + longest + 1, np.uint32)
    owners, heights = np.empty(len(earlier), np.uint8), np.empty(len(earlier), np.float32)
    places, common = np.empty(len(earlier), np.uint32), np.empty(longest + 1, np.uint64)
    slots = np.full(len(offsets) - 1, -1)
    sums = np.empty((min(len(slots), len(found)), _BLOCK))
    start = walked = 0
    while start < len(found):
        end, members, used = start, 0, 0
        while end < len(found) and members < _BLOCK and used <= room:
            x = left_rows[end]
            for i in range(np.uint64(left_offsets[x]), np.uint64(left_offsets[x + 1])):
                used += 1
                place, at = np.uint32(left_bins[i]), np.uint64(used)
                earlier[at], latest[place], places[at] = latest[place], used, place
                owners[at], heights[at] = members, left_values[i]
            while end < len(found) and left_rows[end] == x:
                end += 1
            members += 1
        first, member = walked, 0
        for pair in range(np.uint64(start), np.uint64(end)):
            if pair > np.uint64(start):
                member += left_rows[pair] != left_rows[pair - np.uint64(1)]
            y = np.uint64(right_rows[pair])
            if slots[y] < first:
                slots[y], slot, count = walked, np.uint64(walked - first), np.uint64(0)
                walked += 1
                for other in range(_BLOCK):
                    sums[slot, other] = 0.0
                # Written whether common or not: a branch here could not be predicted.
                for i in range(np.uint64(offsets[y]), np.uint64(offsets[y + np.uint64(1)])):
                    common[count] = i
                    count += np.uint64(latest[np.uint32(bins[i])] != 0)
                for k in range(count):
                    link, value = latest[np.uint32(bins[common[k]])], np.float64(values[common[k]])
                    while link:
                        sums[slot, owners[link]] += value * heights[link]
                        link = earlier[link]
            found[pair] = sums[np.uint64(slots[y] - first), np.uint64(member)]
        for filled in range(1, used + 1):
            latest[places[filled]] = 0
        start = end


@kernel
def _scale(
    ours: np.ndarray,
    left_rows: np.ndarray,
    theirs: np.ndarray,
    right_rows: np.ndarray,
    measure: int,
    found: np.ndarray,
) -> None:
    """From dot products to similarities, given the moments of both sides."""
    for pair in range(len(found)):
        x, y, product = np.uint64(left_rows[pair]), np.uint64(right_rows[pair]), found[pair]
        if measure == _SHARED:
            found[pair] = 2 * product / max(ours[x, _FILLED] + theirs[y, _FILLED], 1.0)
            continue
        x_squares, y_squares = ours[x, _SQUARES], theirs[y, _SQUARES]
        if measure == _PEARSON:
            length = max(ours[x, _LENGTH], theirs[y, _LENGTH], 1.0)
            product -= ours[x, _SUM] * theirs[y, _SUM] / length
            x_squares -= ours[x, _SUM] * ours[x, _SUM] / length
            y_squares -= theirs[y, _SUM] * theirs[y, _SUM] / length
        usable = x_squares > 0 and y_squares > 0
        found[pair] = min(product / math.sqrt(x_squares * y_squares), 1.0) if usable else 0.0
