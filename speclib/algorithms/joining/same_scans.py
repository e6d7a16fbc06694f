"""Whether two files hold the same scans: a run cut short and whole, or one run in two formats.

Times and precursors pair the scans, within what either file has rounded away. Targeted runs repeat
those, so the strongest peaks must agree too.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from speclib.model.spectrum import PeakLists, SpectrumBatch, ragged_offsets

SAMPLE = 32
# A scan's precursor and time, its base peak's m/z, and the heights of its next two against that.
SCAN = np.dtype([(name, "<f8") for name in ("mz", "time", "base", "second", "third")])

_SECONDS = 0.6  # what is lost where times are whole seconds, or minutes to two places
_BASE_MZ, _RATIO = 0.06, 0.02
_CORRECTION = 3.1  # m/z: how far a converter may move a precursor to its monoisotopic peak
_COMPARED, _ALIKE = 15, 0.6  # of a scan's strongest peaks, and the share that must agree
_MOST_CANDIDATES = 32
_AT_ONCE = 5000


class Scans(NamedTuple):
    """A run, whose peaks are fetched by ascending rows only where they are needed."""

    spectra: SpectrumBatch
    peaks_of: Callable[[np.ndarray], PeakLists]

    def described(self, rows: np.ndarray) -> np.ndarray:
        """A SCAN record for each of `rows`."""
        distinct, place = np.unique(rows, return_inverse=True)
        records = np.zeros(len(distinct), SCAN)
        records["mz"] = self.spectra.precursor_mz[distinct]
        records["time"] = self.spectra.retention_time[distinct]
        for start in range(0, len(distinct), _AT_ONCE):
            some = slice(start, start + _AT_ONCE)
            _describe_peaks(self.peaks_of(distinct[some]), records[some])
        return records[place]

    def sample(self, size: int = SAMPLE) -> np.ndarray:
        """SCAN records spread over the run."""
        count = len(self.spectra)
        return self.described(np.unique(np.linspace(0, count - 1, size).astype(np.int64)))


class Pairs(NamedTuple):
    rows: np.ndarray  # (records,): the run's row for each record, or -1
    near: np.ndarray  # (records,): some row has its precursor and time
    agrees: np.ndarray  # (records,): and its peaks too


class ScanFinder:
    """Finds other files' scans in one run."""

    def __init__(self, run: Scans) -> None:
        self._run, mz = run, run.spectra.precursor_mz
        self._by_mz = np.argsort(mz, kind="stable")
        self._mz, self._rounding = mz[self._by_mz], rounding_of(mz)
        times = run.spectra.retention_time
        self._by_time = np.argsort(times, kind="stable")
        self._times = times[self._by_time]

    def find(self, records: np.ndarray) -> Pairs:
        """Each row goes to at most one of the SCAN `records`."""
        return self._pair(records, precursor_width(records["mz"], self._rounding), set())

    def with_corrected(self, records: np.ndarray, rows: np.ndarray) -> np.ndarray:
        """Pair what is left by time and peaks. That is sound only within one acquisition."""
        left = np.flatnonzero((rows < 0) & np.isfinite(records["time"]))
        if not len(left) or np.isnan(self._times).all():
            return rows
        found = self._pair(records[left], np.full(len(left), _CORRECTION), set(rows.tolist()))
        rows = rows.copy()
        rows[left] = np.where(found.agrees, found.rows, -1)
        return rows

    def _pair(self, records: np.ndarray, width: np.ndarray, taken: set[int]) -> Pairs:
        owner, rows = self._candidates(records, width)
        ours, theirs = self._run.described(rows), records[owner]
        agrees = (abs(ours["base"] - theirs["base"]) <= _BASE_MZ) & (ours["base"] > 0)
        for name in ("second", "third"):
            agrees &= abs(ours[name] - theirs[name]) <= _RATIO * (0.25 + theirs[name])
        lag = abs(ours["time"] - theirs["time"])
        is_alone = np.bincount(owner, minlength=len(records))[owner] == 1
        usable = np.flatnonzero(agrees | (is_alone & np.isfinite(lag)))
        places = np.arange(len(records))
        found = Pairs(
            np.full(len(records), -1), np.isin(places, owner), np.isin(places, owner[agrees])
        )
        for pair in usable[np.lexsort((np.nan_to_num(lag[usable]), ~agrees[usable]))].tolist():
            if found.rows[owner[pair]] < 0 and rows[pair] not in taken:
                taken.add(rows[pair])
                found.rows[owner[pair]] = rows[pair]
        return found

    def _candidates(self, records: np.ndarray, width: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Pairs of a record and a row, by precursor; by time where a precursor is too common."""
        pairs = []
        for order, keys, wanted, reach in (
            (self._by_mz, self._mz, records["mz"], width),
            (self._by_time, self._times, records["time"], _SECONDS),
        ):
            first = np.searchsorted(keys, wanted - reach)
            count = np.where(
                np.isnan(wanted), 0, np.searchsorted(keys, wanted + reach, "right") - first
            )
            pairs.append((order, first, count))
        (_, _, by_mz), (_, _, by_time) = pairs
        use_time = (by_mz > _MOST_CANDIDATES) & (by_time > 0) & (by_time < by_mz)
        owners, rows = [], []
        for (order, first, count), is_used in zip(pairs, (~use_time, use_time), strict=True):
            count = np.minimum(count, 8 * _MOST_CANDIDATES) * is_used
            owners.append(np.repeat(np.arange(len(records)), count))
            steps = np.arange(count.sum()) - ragged_offsets(count)[owners[-1]]
            rows.append(order[first[owners[-1]] + steps])
        owner, row, spectra = np.concatenate(owners), np.concatenate(rows), self._run.spectra
        is_near = abs(spectra.precursor_mz[row] - records["mz"][owner]) <= width[owner]
        is_near &= ~(abs(spectra.retention_time[row] - records["time"][owner]) > _SECONDS)
        return owner[is_near], row[is_near]


def share_weaker_peaks(one: Scans, other: Scans, rows: np.ndarray) -> bool:
    """Whether most of a sample of paired scans also agree below their three strongest peaks.

    Where the precursor dwarfs all fragments, as after ETD, those three tell nothing. `rows` has,
    for each row of `one`, that of `other` or -1.
    """
    paired = np.flatnonzero(rows >= 0)
    ours = paired[np.unique(np.linspace(0, len(paired) - 1, SAMPLE).astype(np.int64))]
    theirs, place = np.unique(rows[ours], return_inverse=True)
    pairs = zip(one.peaks_of(ours), other.peaks_of(theirs).take(place), strict=True)
    alike = [max(_share_found(*a, *b), _share_found(*b, *a)) >= _ALIKE for a, b in pairs]
    return 2 * sum(alike) >= len(alike)


def _share_found(mz: np.ndarray, heights: np.ndarray, others: np.ndarray, its: np.ndarray) -> float:
    if not len(mz) or not len(others):
        return float(len(mz) == len(others))
    strongest = np.argsort(-heights, kind="stable")[:_COMPARED]
    ours = heights[strongest, None] / heights.max()
    rounding = sum(10.0 ** -_places(each) / each.max() for each in (heights, its))
    is_near = abs(mz[strongest, None] - others) <= _BASE_MZ
    return (is_near & (abs(ours - its / its.max()) <= _RATIO * ours + rounding)).any(axis=1).mean()


def _places(heights: np.ndarray) -> int:
    return next((n for n in (0, 1) if np.allclose(heights, heights.round(n), 0, 1e-4)), 2)


def _describe_peaks(peaks: PeakLists, records: np.ndarray) -> None:
    filled = np.flatnonzero(peaks.counts)
    owner = np.repeat(np.arange(len(peaks)), peaks.counts)
    order = np.lexsort((-peaks.intensity, owner))
    base = order[peaks.offsets[filled]]
    records["base"][filled] = peaks.mz[base]
    for rank, name in enumerate(("second", "third"), 1):
        has = peaks.counts[filled] > rank
        heights = peaks.intensity[order[peaks.offsets[filled[has]] + rank]]
        records[name][filled[has]] = heights / peaks.intensity[base[has]]


def precursor_width(mz: np.ndarray, other_rounding: float) -> np.ndarray:
    """How far from each of a file's precursors another file may have put it."""
    return max(other_rounding, rounding_of(mz)) + 2e-7 * mz


def rounding_of(mz: np.ndarray) -> float:
    """The most by which a file's precursors can differ from the instrument's."""
    known = mz[np.isfinite(mz)][:1000]
    places = next((n for n in (1, 2, 3) if np.allclose(known, known.round(n), 0, 1e-6)), 4)
    return 1.01 * 10.0**-places
