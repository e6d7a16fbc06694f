"""What a query and a reference have in common, peak by peak."""

import math
from dataclasses import dataclass

import numpy as np

from speclib.compiled import kernel
from speclib.model import ions
from speclib.model.ions import LOSS_SHIFT
from speclib.model.spectrum import PeakLists
from speclib.model.tolerance import Tolerance

FEATURES = (
    "evidence",  # ln of how much likelier the matched peaks are if the peptide is right
    "unannotated_evidence",  # the part of it from peaks that no ion explains
    "entropy_similarity",
    "dot_bias",
    "matched_ions",
    "reference_share",  # of its root intensity, matched
    "query_share",
    "fragment_deviation",  # mean distance of matched peaks, in tolerances
    "fragment_error_ppm",  # signed mean
    "anchor_mz",  # the strongest matched fragment, for calibration
    "anchor_error",
)
_FEATURE_RECORD = np.dtype([(name, np.float32) for name in FEATURES], align=True)
_NEIGHBOURHOOD = 100.0
_A_NEIGHBOUR = 1 << 32  # one sum holds both the count of neighbours and that of higher ones
# Lighter peaks are immonium and y1 ions, which unrelated peptides share.
_LIGHTEST_TELLING = 180.0
# The share of the m/z axis on which peptide fragments can fall grows with mass at this rate.
_OCCUPANCY = 0.00025
_HUGE = 1e200
_RANK_WEIGHTS = np.append(0.0, np.cumsum(1 / np.arange(2, 2050)))


@dataclass(frozen=True, slots=True, eq=False)
class PickedPeaks:
    """Peak lists, and the positions in them that count (see `vectors.pick`)."""

    peaks: PeakLists
    positions: np.ndarray
    offsets: np.ndarray

    def within(self, scanned: tuple[float, float] | None) -> "PickedPeaks":
        """Those in this m/z range: what the instrument did not look for is not missing."""
        if scanned is None:
            return self
        positions, offsets = np.empty_like(self.positions), np.zeros_like(self.offsets)
        _within(self.peaks.mz, self.positions, self.offsets, *scanned, positions, offsets)
        return PickedPeaks(self.peaks, positions[: offsets[-1]], offsets)

    def compact(self) -> PeakLists:
        mz, intensity = self.peaks.mz, self.peaks.intensity
        return PeakLists(mz.take(self.positions), intensity.take(self.positions), self.offsets)


@kernel
def _within(
    mz: np.ndarray,
    positions: np.ndarray,
    offsets: np.ndarray,
    low: float,
    high: float,
    kept: np.ndarray,
    new_offsets: np.ndarray,
) -> None:
    for row in range(len(offsets) - 1):
        start, end, filled = offsets[row], offsets[row + 1], new_offsets[row]
        while start < end and mz[positions[start]] < low:
            start += 1
        while start < end and mz[positions[end - 1]] > high:
            end -= 1
        for i in range(end - start):
            kept[np.uint64(filled + i)] = positions[np.uint64(start + i)]
        new_offsets[row + 1] = filled + end - start


@kernel
def _prominence(
    mz: np.ndarray, intensity: np.ndarray, offsets: np.ndarray, found: np.ndarray
) -> None:
    reach, tally = _NEIGHBOURHOOD / 2, np.empty(len(mz), np.int64)
    for row in range(len(offsets) - 1):
        start, end = np.uint64(offsets[row]), np.uint64(offsets[row + 1])
        for peak in range(start, end):
            tally[peak] = _A_NEIGHBOUR + 1
        # All first neighbours, then all second ones: such loops need no branch.
        for step in range(np.uint64(1), end - start):
            any_near = 0
            for peak in range(start, end - step):
                own, other = intensity[peak], intensity[peak + step]
                near = mz[peak + step] <= mz[peak] + reach
                tally[peak] += near * (_A_NEIGHBOUR + (other > own) + (other >= own))
                any_near |= near
            for peak in range(start + step, end):
                own, other = intensity[peak], intensity[peak - step]
                near = mz[peak - step] >= mz[peak] - reach
                tally[peak] += near * (_A_NEIGHBOUR + (other > own) + (other >= own))
                any_near |= near
            if not any_near:
                break
        for peak in range(start, end):
            # Twice the local rank, less one; equal peaks share their ranks.
            count, doubled = tally[peak] // _A_NEIGHBOUR, tally[peak] % _A_NEIGHBOUR
            # A lone peak is no proof: a neighbourhood counts as having at least three.
            total = _RANK_WEIGHTS[min(max(count, 3), len(_RANK_WEIGHTS) - 1)]
            found[peak] = _NEIGHBOURHOOD / ((doubled + 3) / 2 * total)


def prominence(peaks: PeakLists) -> np.ndarray:
    """For each peak: the chance that a true fragment nearby is this peak, over the chance that a
    random m/z falls within 1 Da of it. The first is taken to fall as 1 / (local rank + 1).
    """
    found = np.empty(len(peaks.mz), np.float32)
    _prominence(peaks.mz, peaks.intensity, peaks.offsets, found)
    return found


@kernel
def likeliest_peak(
    mz: np.ndarray, prominent: np.ndarray, cursor: int, end: int, centre: float, width: float
) -> tuple[int, float]:
    """The peak from `cursor` on that best stands for a fragment at `centre`, and its odds."""
    best, odds = -1, 0.0
    while cursor < end and mz[cursor] < centre + width:
        distance = (mz[cursor] - centre) / width
        own = prominent[cursor] * 1.5 * (1 - distance * distance)
        if own > odds:
            best, odds = cursor, own
        cursor += 1
    if best < 0:
        return best, odds
    return best, odds / max(3 * width, min(1.5, 3 * width / (_OCCUPANCY * centre)))


@kernel
def expectation(relative_height: float, code: int, mz: float) -> float:
    """The chance that a spectrum of the same peptide shows this reference peak."""
    if mz < _LIGHTEST_TELLING:
        return 0.0
    chance = 0.2 + 0.6 * relative_height
    # Isotopes and losses come with their parent, so they add less than a peak of their own.
    return chance if code and not code >> LOSS_SHIFT else chance / 2


@kernel
def _compare(
    queries: tuple[np.ndarray, np.ndarray, np.ndarray, np.ndarray],
    references: tuple[np.ndarray, np.ndarray, np.ndarray, np.ndarray, np.ndarray],
    query_rows: np.ndarray,
    reference_rows: np.ndarray,
    absolute: float,
    relative: float,
    found: np.ndarray,
) -> None:
    query_mz, query_intensity, prominent, query_offsets = queries
    mz, intensity, codes, positions, offsets = references
    query_total = 0.0
    for pair in range(len(found)):
        query, row, features = query_rows[pair], reference_rows[pair], found[pair]
        cursor, end = query_offsets[query], query_offsets[query + 1]
        if pair == 0 or query != query_rows[pair - 1]:
            query_total = 0.0
            for peak in range(np.uint64(cursor), np.uint64(end)):
                query_total += math.sqrt(query_intensity[peak])
        total = highest = 0.0
        first, last = np.uint64(offsets[row]), np.uint64(offsets[row + 1])
        for i in range(first, last):
            height = math.sqrt(intensity[np.uint64(positions[i])])
            total, highest = total + height, max(highest, height)
        entropy = product = squares = count = 0.0
        reference_share = query_share = deviation = error = anchor = 0.0
        # Likelihood ratios if the query is a good spectrum, a fair one or a poor one.
        good = fair = poor = unannotated = 1.0
        for i in range(first, last):
            at = np.uint64(positions[i])
            centre, code = mz[at], int(np.int64(codes[at]))
            height, width = math.sqrt(intensity[at]), absolute + relative * centre
            while cursor < end and query_mz[np.uint64(cursor)] <= centre - width:
                cursor += 1
            peak, odds = likeliest_peak(query_mz, prominent, cursor, end, centre, width)
            change = expectation(height / highest, code, centre) * (odds - 1)
            good = min(good * (1 + change), _HUGE)
            fair = min(fair * (1 + change / 2), _HUGE)
            poor = min(poor * (1 + change / 4), _HUGE)
            if code == 0:
                unannotated = min(unannotated * (1 + change / 2), _HUGE)
            if peak < 0:
                continue
            cursor = peak + 1
            p, q = height / total, math.sqrt(query_intensity[peak]) / query_total
            entropy += p * math.log1p(q / p) + q * math.log1p(p / q)
            reference_share, query_share = reference_share + p, query_share + q
            product, squares = product + p * q, squares + p * q * p * q
            difference = query_mz[peak] - centre
            deviation += p * q * abs(difference) / width
            error += p * q * difference / centre
            if ions.A <= code & 7 <= ions.Z and not code >> LOSS_SHIFT:
                count += 1
                if p * q * centre > anchor:
                    anchor = p * q * centre
                    features["anchor_mz"], features["anchor_error"] = centre, difference
        features["evidence"] = math.log((good + fair + poor) / 3 + 1 / _HUGE)
        features["unannotated_evidence"] = math.log(unannotated + 1 / _HUGE)
        features["entropy_similarity"] = entropy / math.log(4.0)
        features["dot_bias"] = math.sqrt(squares) / product if product else 1.0
        features["matched_ions"] = count
        features["reference_share"], features["query_share"] = reference_share, query_share
        features["fragment_deviation"] = deviation / product if product else 0.5
        features["fragment_error_ppm"] = 1e6 * error / product if product else 0.0


def match_features(
    queries: PeakLists,
    prominent: np.ndarray,
    query_rows: np.ndarray,
    references: PickedPeaks,
    codes: np.ndarray,
    reference_rows: np.ndarray,
    tolerance: Tolerance,
) -> np.ndarray:
    """(pairs, FEATURES) for `query_rows` and `reference_rows`, both (pairs,).

    `prominent` has a value for each query peak, and `codes` for each reference peak. Intensities
    count by their square roots throughout. Over the reference's peaks, with e the `expectation`
    of a peak and o the odds of its `likeliest_peak`,

        evidence = ln mean over k in (1, 1/2, 1/4) of product(1 + k e (o - 1)).
    """
    found = np.zeros((len(query_rows), len(FEATURES)), np.float32)
    peaks = references.peaks
    _compare(
        (queries.mz, queries.intensity, prominent, queries.offsets),
        (peaks.mz, peaks.intensity, codes, references.positions, references.offsets),
        np.array(query_rows, np.int64),
        np.array(reference_rows, np.int64),
        tolerance.absolute,
        tolerance.relative,
        found.reshape(-1).view(_FEATURE_RECORD),
    )
    return found
