"""Which reduced spectra match which. Pairs are counted as they are found, and never stored."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from speclib.algorithms.clustering.reduction import ReducedSpectra, Reduction
from speclib.compiled import kernel
from speclib.model.tolerance import Tolerance

# One sum holds both the dot product, which is at most 1, and this for each shared peak.
_PER_PEAK = 2.0
_BLOCK = 512  # rows that share an index, which then fits the processor's cache
_ONE = np.uint64(1)
_UNRANKED = np.iinfo(np.int64).max


@dataclass(frozen=True, slots=True)
class MatchRule:
    """When two spectra are taken for the same ion."""

    reduction: Reduction
    precursor_tolerance: Tolerance
    min_cosine: float
    min_shared: int = 1
    same_charge: bool = False  # an unknown charge agrees with any
    max_neighbours: int | None = None  # compared on each side, the nearest precursors first
    max_shifted: float | None = None  # of a member and its representative; see `representatives`
    measured_ppm: float | None = None  # narrows the precursor tolerance; see `window`

    def lowest_partner(self, mz: np.ndarray) -> np.ndarray:
        """Always measured down from the higher precursor, so that a pair rounds only one way."""
        lowest = mz * (1 - self.precursor_tolerance.relative) - self.precursor_tolerance.absolute
        return (
            np.maximum(lowest, mz * (1 - 1e-6 * self.measured_ppm)) if self.measured_ppm else lowest
        )


class Neighbours(NamedTuple):
    """The spectra that match each of the rows asked about. All are (rows,)."""

    matches: np.ndarray  # how many
    best_rank: np.ndarray  # the lowest rank among its matches
    closest: np.ndarray  # its most similar match, or -1
    cosine: np.ndarray  # with that match


def neighbours_within(
    spectra: ReducedSpectra, rule: MatchRule, rows: np.ndarray, rank: np.ndarray
) -> Neighbours:
    """Compare `rows`, which are in order of precursor, with each other.

    `rows` (n,) point into `spectra`, and `rank` is (spectra,).
    """
    mz = spectra.precursor_mz[rows]
    last = np.arange(len(rows))
    first = np.searchsorted(mz, rule.lowest_partner(mz))
    if rule.max_neighbours:
        first = np.maximum(first, last - rule.max_neighbours)
    return _neighbours(spectra, rule, rows, rows, first, last, rank, both_ways=True)


def neighbours_among(
    spectra: ReducedSpectra, rule: MatchRule, rows: np.ndarray, others: np.ndarray, rank: np.ndarray
) -> Neighbours:
    """Compare `rows` with `others`. Both are in order of precursor.

    `rows` (n,) and `others` (m,) point into `spectra`, and `rank` is (spectra,).
    """
    mz, other_mz = spectra.precursor_mz[rows], spectra.precursor_mz[others]
    first = np.searchsorted(other_mz, rule.lowest_partner(mz))
    last = np.searchsorted(rule.lowest_partner(other_mz), mz, "right")
    return _neighbours(spectra, rule, rows, others, first, last, rank, both_ways=False)


def _neighbours(
    spectra: ReducedSpectra,
    rule: MatchRule,
    rows: np.ndarray,
    others: np.ndarray,
    first: np.ndarray,
    last: np.ndarray,
    rank: np.ndarray,
    both_ways: bool,
) -> Neighbours:
    count = len(rows)
    neighbours = Neighbours(
        np.zeros(count, np.int64), np.full(count, _UNRANKED), np.full(count, -1), np.zeros(count)
    )
    vectors = (spectra.bins, spectra.values, spectra.offsets)
    by_row = (spectra.charge.astype(np.int64) * rule.same_charge, rank)
    lengths, sums = np.diff(spectra.offsets)[others], np.zeros(len(others))
    reach = rule.reduction.reach
    cell = 2 * reach + 1  # bins in a cell of the index, so that a peak's matches lie in two cells
    cells = int(spectra.bins.max(initial=0)) // cell + 4
    for start in range(0, count, _BLOCK):
        stop = min(start + _BLOCK, count)
        low, high = int(first[start]), int(last[stop - 1])
        postings = int(lengths[low:high].sum())
        cell_starts = np.zeros(cells, np.uint32)
        index = (cell_starts, *(np.empty(postings, kind) for kind in ("u4", "i4", "f4")))
        _index_by_cell(vectors, others, low, high, cell, index)
        _compare(
            vectors,
            by_row,
            (rows, others, first, last),
            (start, stop),
            index,
            (cell_starts.copy(), sums),
            (reach, float(rule.min_cosine), rule.min_shared, both_ways),
            (neighbours.matches, neighbours.best_rank, neighbours.closest, neighbours.cosine),
        )
    return neighbours


# Kernels take plain tuples and name their parts at once: Numba's cache refers to a named tuple's
# class by its name, and could not be read after that had changed.
Arrays = tuple[np.ndarray, ...]


@kernel
def _index_by_cell(
    vectors: Arrays, rows: np.ndarray, low: int, high: int, cell: int, index: Arrays
) -> None:
    """A counting sort of the peaks of `rows[low:high]`: by cell, and then by position in `rows`."""
    bins, values, offsets = vectors
    starts, owners, places, heights = index
    for position in range(low, high):
        for peak in range(offsets[rows[position]], offsets[rows[position] + 1]):
            starts[bins[peak] // cell + 2] += 1
    for place in range(2, len(starts)):
        starts[place] += starts[place - 1]
    for position in range(low, high):
        for peak in range(offsets[rows[position]], offsets[rows[position] + 1]):
            place = bins[peak] // cell + 1
            slot = starts[place]
            owners[slot], places[slot], heights[slot] = position, bins[peak], values[peak]
            starts[place] += 1


@kernel
def _compare(
    vectors: Arrays,
    by_row: Arrays,
    windows: Arrays,
    block: tuple[int, int],
    index: Arrays,
    scratch: Arrays,
    rule: tuple[int, float, int, bool],
    neighbours: Arrays,
) -> None:
    bins, values, offsets = vectors
    charge, rank = by_row
    rows, others, first, last = windows
    starts, owners, places, heights = index
    cursors, sums = scratch
    reach, min_cosine, min_shared, both_ways = rule
    matches, best_rank, closest, closeness = neighbours
    cell = 2 * reach + 1
    start, stop = block
    for i in range(start, stop):
        row, low, high = rows[i], first[i], last[i]
        if low >= high:
            continue
        for peak in range(offsets[row], offsets[row + 1]):
            value, lowest = np.float64(values[peak]), max(bins[peak] - reach, 0)
            highest = bins[peak] + reach
            for place in range(lowest // cell, highest // cell + 1):
                # Unsigned, which spares the check for a negative index.
                slot, end = np.uint64(cursors[place]), np.uint64(starts[place + 1])
                # Windows only move up, so what has fallen behind is never needed again.
                while slot < end and owners[slot] < low:
                    slot += _ONE
                cursors[place] = slot
                while slot < end and owners[slot] < high:
                    if lowest <= places[slot] <= highest:
                        sums[owners[slot]] += _PER_PEAK + value * heights[slot]
                    slot += _ONE
        for j in range(low, high):
            total, sums[j] = sums[j], 0.0
            if total < _PER_PEAK * min_shared:
                continue
            cosine = total - _PER_PEAK * int(total / _PER_PEAK)
            other = others[j]
            if cosine <= min_cosine or (
                charge[row] != charge[other] and charge[row] != 0 and charge[other] != 0
            ):
                continue
            matches[i] += 1
            best_rank[i] = min(best_rank[i], rank[other])
            if cosine > closeness[i]:
                closest[i], closeness[i] = other, cosine
            if both_ways:
                matches[j] += 1
                best_rank[j] = min(best_rank[j], rank[row])
                if cosine > closeness[j]:
                    closest[j], closeness[j] = row, cosine
