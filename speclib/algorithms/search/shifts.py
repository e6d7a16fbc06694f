"""Open search: candidates from a fragment index, and the site of a mass shift.

A fragment that carries the shift keeps its distance from the precursor's mass. So each peak is
indexed twice, by its m/z and by that distance, and a query's peak is looked up in both.
"""

import math

import numpy as np

from speclib.algorithms.search.hits import SHIFT_SITES
from speclib.algorithms.search.match_features import PickedPeaks, expectation, likeliest_peak
from speclib.compiled import kernel
from speclib.model import ions
from speclib.model.ions import CHARGE_SHIFT, MAX_ORDINAL, ORDINAL_SHIFT
from speclib.model.spectrum import PeakLists, ragged_offsets
from speclib.model.tolerance import Tolerance

INDEXED_PEAKS, LOOKED_UP_PEAKS = 25, 50
_LIGHTEST_INDEXED = 180.0
# Sites whose evidence is this near to the best cannot be told from it.
_SITE_MARGIN = 1.0


def _unit_roots(peaks: PeakLists) -> tuple[np.ndarray, np.ndarray]:
    """Each peak's row, and its root intensity in a row of length 1."""
    rows = np.repeat(np.arange(len(peaks)), peaks.counts)
    totals = np.bincount(rows, peaks.intensity, len(peaks))
    return rows, np.sqrt(peaks.intensity / totals[rows]).astype(np.float32)


@kernel
def _fill_index(
    cells: np.ndarray,
    rows: np.ndarray,
    values: np.ndarray,
    cursors: np.ndarray,
    indexed_rows: np.ndarray,
    indexed_values: np.ndarray,
) -> None:
    for i in range(len(cells)):
        at = cursors[cells[i]]
        indexed_rows[at], indexed_values[at], cursors[cells[i]] = rows[i], values[i], at + 1


@kernel
def _look_up(
    index: tuple[np.ndarray, np.ndarray, np.ndarray],
    queries: tuple[np.ndarray, np.ndarray, np.ndarray],
    allowed: tuple[np.ndarray, np.ndarray, np.ndarray, np.ndarray],
    sums: np.ndarray,
    best_rows: np.ndarray,
    best_scores: np.ndarray,
) -> None:
    starts, rows, values = index
    cells, weights, offsets = queries
    keep = best_rows.shape[1]
    lighter_start, lighter_end, heavier_start, heavier_end = allowed
    for query in range(len(best_rows)):
        if lighter_start[query] >= heavier_end[query]:
            continue
        for peak in range(offsets[query], offsets[query + 1]):
            for kind in range(cells.shape[1]):
                cell = cells[peak, kind]
                if 0 <= cell < len(starts) - 1:
                    for i in range(np.uint64(starts[cell]), np.uint64(starts[cell + 1])):
                        sums[rows[i]] += values[i] * weights[peak]
        scores, found = best_scores[query], best_rows[query]
        lighter = lighter_start[query], lighter_end[query]
        heavier = heavier_start[query], heavier_end[query]
        for start, end in (lighter, heavier):
            for row in range(start, end):
                if sums[row] > scores[keep - 1]:
                    at = keep - 1
                    while at > 0 and scores[at - 1] < sums[row]:
                        scores[at], found[at], at = scores[at - 1], found[at - 1], at - 1
                    scores[at], found[at] = sums[row], row
        for row in range(len(sums)):
            sums[row] = 0


class FragmentIndex:
    """The strongest peaks of references, whose rows must be in order of `masses` (rows,)."""

    def __init__(self, peaks: PeakLists, codes: np.ndarray, masses: np.ndarray, width: float):
        self.masses, self.width = masses, width
        rows, values = _unit_roots(peaks)
        charges = (codes >> CHARGE_SHIFT & 3) + 1
        movable = (codes & 7 >= ions.A) & (codes & 7 <= ions.Z) & (charges <= 2)
        telling = peaks.mz >= _LIGHTEST_INDEXED
        distances = (masses[rows] - peaks.mz * charges)[movable]
        # Each goes into two cells, so that any peak within `width` of it has one of them.
        cells = np.concatenate(
            [
                self._cells(peaks.mz[telling] - width, 0),
                self._cells(distances - width, charges[movable]),
            ]
        )
        rows, values = (np.concatenate([each[telling], each[movable]]) for each in (rows, values))
        cells = np.column_stack([cells, cells + 3]).ravel()
        starts = ragged_offsets(np.bincount(cells))
        indexed_rows, indexed_values = (
            np.empty(len(cells), np.uint32),
            np.empty(len(cells), np.float32),
        )
        _fill_index(
            cells, rows.repeat(2), values.repeat(2), starts.copy(), indexed_rows, indexed_values
        )
        self._index = (starts, indexed_rows, indexed_values)

    def _cells(self, values: np.ndarray, kind: np.ndarray | int) -> np.ndarray:
        """Three tables, interleaved: m/z, and the distances of singly and doubly charged peaks."""
        return np.floor(np.maximum(values, 0) / (2 * self.width)).astype(np.int64) * 3 + kind

    def best(
        self, queries: PeakLists, masses: np.ndarray, least: np.ndarray, most: float, keep: int
    ) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """(query, row, score) of each query's best references, shifted by `least` to `most` Da.

        `masses` and `least` are (queries,). A score is the dot product of unit root intensities,
        over peaks that agree in m/z or in their distance from the precursor.
        """
        rows, weights = _unit_roots(queries)
        tables = (queries.mz, masses[rows] - queries.mz, masses[rows] - 2 * queries.mz)
        cells = np.column_stack(
            [np.where(each > 0, self._cells(each, kind), -1) for kind, each in enumerate(tables)]
        )
        edges = (masses - most, masses - least, masses + least, masses + most)
        found = np.zeros((len(queries), keep), np.int64)
        scores = np.zeros((len(queries), keep), np.float32)
        allowed = tuple(np.searchsorted(self.masses, edges))
        sums = np.zeros(len(self.masses), np.float32)
        _look_up(self._index, (cells, weights, queries.offsets), allowed, sums, found, scores)
        hit = scores > 0
        return np.nonzero(hit)[0], found[hit], scores[hit].astype(np.float64)


@kernel
def _locate(
    queries: tuple[np.ndarray, np.ndarray, np.ndarray],
    references: tuple[np.ndarray, np.ndarray, np.ndarray, np.ndarray, np.ndarray],
    pairs: tuple[np.ndarray, np.ndarray, np.ndarray, np.ndarray],
    absolute: float,
    relative: float,
    gains: np.ndarray,
    moved_evidence: np.ndarray,
    sites: np.ndarray,
    shifted_evidence: np.ndarray,
) -> None:
    query_mz, prominent, query_offsets = queries
    mz, intensity, codes, positions, offsets = references
    query_rows, rows, lengths, shifts = pairs
    for pair in range(len(rows)):
        start, end = query_offsets[query_rows[pair]], query_offsets[query_rows[pair] + 1]
        row, length, highest = rows[pair], lengths[pair], 0.0
        for site in range(length):
            gains[site] = moved_evidence[site] = 0.0
        for i in range(offsets[row], offsets[row + 1]):
            highest = max(highest, intensity[positions[i]])
        cursor = start
        for i in range(offsets[row], offsets[row + 1]):
            code, centre = int(np.int64(codes[positions[i]])), mz[positions[i]]
            if not ions.A <= code & 7 <= ions.Z:
                continue
            chance = expectation(math.sqrt(intensity[positions[i]] / highest), code, centre)
            unmoved = moved = 0.0
            for step in (0.0, shifts[pair] / ((code >> CHARGE_SHIFT & 3) + 1)):
                target = max(centre + step, 1.0)
                width = absolute + relative * target
                while cursor > start and query_mz[cursor - 1] > target - width:
                    cursor -= 1
                while cursor < end and query_mz[cursor] <= target - width:
                    cursor += 1
                _, odds = likeliest_peak(query_mz, prominent, cursor, end, target, width)
                unmoved, moved = moved, math.log(1 - chance + chance * odds)
            ordinal = min(code >> ORDINAL_SHIFT & MAX_ORDINAL, length)
            first = length - ordinal if code & 7 >= ions.Y else 0
            for site in range(first, first + ordinal):
                gains[site] += moved - unmoved
                moved_evidence[site] += moved
        best = 0
        for site in range(length):
            best = site if gains[site] > gains[best] else best
        first = last = best
        for site in range(length):
            if gains[site] >= gains[best] - _SITE_MARGIN:
                first, last = min(first, site), max(last, site)
        own = sites[pair]
        own["best"], own["first"], own["last"] = best, first, last
        shifted_evidence[pair] = moved_evidence[best]


def locate(
    queries: PeakLists,
    prominent: np.ndarray,
    query_rows: np.ndarray,
    references: PickedPeaks,
    codes: np.ndarray,
    rows: np.ndarray,
    lengths: np.ndarray,
    shifts: np.ndarray,
    tolerance: Tolerance,
) -> tuple[np.ndarray, np.ndarray]:
    """Each pair's SHIFT_SITES, and the evidence of the peaks that its best site moves.

    `query_rows`, `rows`, `lengths` and `shifts` are (pairs,). The best site gains the most
    evidence when the fragments that hold it are moved by the shift.
    """
    sites, evidence = np.empty(len(rows), SHIFT_SITES), np.empty(len(rows))
    gains, moved_evidence = np.empty((2, lengths.max(initial=0)))
    peaks = references.peaks
    _locate(
        (queries.mz, prominent, queries.offsets),
        (peaks.mz, peaks.intensity, codes, references.positions, references.offsets),
        (np.array(query_rows, np.int64), rows, lengths, shifts),
        tolerance.absolute,
        tolerance.relative,
        gains,
        moved_evidence,
        sites,
        evidence,
    )
    return sites, evidence
