"""Isotope clusters that fit a peptide fragment, and denoising by them (Zhang et al. 2009)."""

from dataclasses import dataclass

import numpy as np

from speclib.algorithms.cleaning.formulas import (
    BAND,
    GREATEST,
    LEAST,
    MAX_MASS,
    MEAN,
    T1,
    T2,
    fragment_formulas,
)
from speclib.algorithms.likelihood.significance import significance
from speclib.algorithms.peaks.fragments import row_sums
from speclib.algorithms.peaks.precursor_peaks import precursor_peaks
from speclib.compiled import kernel
from speclib.model.acquisition import Acquisition
from speclib.model.masses import PROTON
from speclib.model.spectrum import PeakLists, ragged_offsets

# Between a fragment's isotope peaks, on average: 15N, 18O and 34S add less than 13C does.
SPACING = 1.0029
SPACING_TOLERANCE = 0.03
MAX_CHARGE = 4
# The paper gives no limit on its normalised deviation.
MAX_DEVIATION = 0.5
# Fewer clusters, or less of the intensity in them, and they may well be coincidences.
MIN_CLUSTERS, MIN_CLUSTERED_SHARE = 5, 0.3
# A far weaker peak just below a cluster is noise, not a second ion.
_MAX_OVERLAP = 8
# Many true fragments show no isotopes. A peak this significant is kept without them.
STRONG_SIGNIFICANCE = 1.0
LONE, ISOTOPE = 0, -1


@kernel
def deviation(ratio: float, least: float, mean: float, greatest: float) -> float:
    """How far a ratio lies outside its expected range, as a share of the range's mean."""
    return max(0.0, least - ratio, ratio - greatest) / mean


@kernel
def _next_isotope(mz: np.ndarray, left: np.ndarray, peak: int, charge: int) -> int:
    """The highest peak one neutron above `peak`, or -1."""
    best, centre = -1, mz[peak] + SPACING / charge
    other = peak + 1
    while other < len(mz) and mz[other] <= centre + SPACING_TOLERANCE:
        near = mz[other] >= centre - SPACING_TOLERANCE
        if near and left[other] > 0 and (best < 0 or left[other] > left[best]):
            best = other
        other += 1
    return best


@kernel
def _misfit(i0: float, i1: float, i2: float, floor: float, expected: np.ndarray) -> float:
    """The distance of three intensities from the expected pattern."""
    first = deviation(i1 / i0, expected[T1, LEAST], expected[T1, MEAN], expected[T1, GREATEST])
    # The third peak is small: it is judged only by what exceeds the noise.
    low, high = expected[T2, LEAST] - 2 * floor / i0, expected[T2, GREATEST] + 2 * floor / i0
    second = deviation(i2 / i0, low, max(expected[T2, MEAN], expected[T1, MEAN]), high)
    return np.sqrt(first * first + second * second)


@kernel
def _find(
    all_mz: np.ndarray,
    all_left: np.ndarray,
    offsets: np.ndarray,
    charges: np.ndarray,
    ranges: np.ndarray,
    roles: np.ndarray,
    ratios: np.ndarray,
) -> None:
    """From low m/z to high. `left` is the intensity that no lighter ion has accounted for."""
    for row in range(len(charges)):
        start, end = offsets[row], offsets[row + 1]
        mz, left, floor = all_mz[start:end], all_left[start:end], np.inf
        for height in left:
            if height > 0:
                floor = min(floor, height)
        top_charge = min(charges[row], MAX_CHARGE) if charges[row] > 0 else MAX_CHARGE
        for peak in range(len(mz)):
            i0 = left[peak]
            best, best_charge, best_i1, best_i2, overlap = np.inf, 0, 0.0, 0.0, False
            for charge in range(1, top_charge + 1 if i0 > 0 else 0):
                mass = (mz[peak] - PROTON) * charge + PROTON
                first = _next_isotope(mz, left, peak, charge)
                if first < 0 or not 0 < mass < MAX_MASS:
                    continue
                second = _next_isotope(mz, left, first, charge)
                i1, i2 = left[first], left[second] if second >= 0 else 0.0
                expected = ranges[int(mass / BAND)]
                own1, own2 = i0 * expected[T1, MEAN], i0 * expected[T2, MEAN]
                misfit, shared = _misfit(i0, i1, i2, floor, expected), False
                if misfit > MAX_DEVIATION and own1 < i1 < _MAX_OVERLAP * i0 and i2 > own2:
                    # A second ion one unit above, as an ammonia loss is above a water loss.
                    ratio = (i2 - own2) / (i1 - own1)
                    misfit = deviation(
                        ratio, expected[T1, LEAST], expected[T1, MEAN], expected[T1, GREATEST]
                    )
                    shared = True
                # Every other peak of a doubly charged cluster looks like a singly charged one.
                if misfit <= MAX_DEVIATION and (misfit <= best or i1 > best_i1):
                    best, best_charge, overlap = misfit, charge, shared
                    best_i1, best_i2 = (own1, own2) if shared else (i1, i2)
            if best_charge == 0:
                continue
            roles[start + peak] = best_charge
            ratios[start + peak, T1], ratios[start + peak, T2] = best_i1 / i0, best_i2 / i0
            member, own = peak, best_i1
            for step in range(1, 7):
                heavier = _next_isotope(mz, left, member, best_charge)
                if heavier < 0 or (step > 2 and (overlap or left[heavier] > 3 * own + floor)):
                    break
                left[heavier] = left[heavier] - own if overlap else 0.0
                roles[start + heavier], member = ISOTOPE, heavier
                own = best_i2 if step == 1 else own * best_i1 / i0 / (step + 1)


@dataclass(frozen=True, slots=True, eq=False)
class IsotopeClusters:
    """A value for each peak of the spectra in which they were sought, but where noted."""

    roles: np.ndarray  # a monoisotopic peak's charge; otherwise LONE or ISOTOPE
    ratios: np.ndarray  # (peaks, 2): the observed T1 and T2, at monoisotopic peaks
    counts: np.ndarray  # for each row
    enough: np.ndarray  # for each row: whether its clusters can be trusted


def find_isotope_clusters(
    peaks: PeakLists, precursor_mz: np.ndarray, charges: np.ndarray, acquisition: Acquisition
) -> IsotopeClusters:
    """Clusters among the fragments. At low resolution there are none: isotopes blur together.

    `precursor_mz` and `charges` are (rows,), like `peaks`.
    """
    roles, ratios = np.zeros(len(peaks.mz), np.int64), np.zeros((len(peaks.mz), 2))
    of_precursor = precursor_peaks(peaks, precursor_mz, charges, acquisition)
    heights = np.where(of_precursor, 0.0, peaks.intensity.astype(np.float64))
    if acquisition.is_high_resolution:
        ranges = fragment_formulas(acquisition.transfers_electrons).ranges
        charges = np.array(charges, np.int64)
        _find(peaks.mz, heights.copy(), peaks.offsets, charges, ranges, roles, ratios)
    counts = np.diff(ragged_offsets(roles > 0)[peaks.offsets])
    clustered = row_sums(heights * (roles != LONE), peaks.offsets)
    total = row_sums(heights, peaks.offsets)
    enough = (counts >= MIN_CLUSTERS) & (clustered >= MIN_CLUSTERED_SHARE * total)
    return IsotopeClusters(roles, ratios, counts, enough)


def singly_charged(mz: np.ndarray, roles: np.ndarray) -> np.ndarray:
    """The m/z that each cluster's ion would have with one proton; other peaks stay as they are.

    Both arrays are (peaks,).
    """
    return (mz - PROTON) * np.maximum(roles, 1) + PROTON


def signal_peaks(
    peaks: PeakLists,
    precursor_mz: np.ndarray,
    charges: np.ndarray,
    acquisition: Acquisition,
    clusters: IsotopeClusters,
    clusters_only: bool = False,
) -> np.ndarray:
    """A mask of the peaks that denoising keeps: all of them in a row with too few clusters.

    With `clusters_only`, as published, nothing is kept for its strength alone.

    `precursor_mz` and `charges` are (rows,), like `peaks`.
    """
    kept = (clusters.roles != LONE) | np.repeat(~clusters.enough, peaks.counts)
    if not clusters_only and clusters.enough.any():
        kept |= significance(peaks, precursor_mz, charges, acquisition) <= STRONG_SIGNIFICANCE
    return kept


def only(peaks: PeakLists, kept: np.ndarray) -> PeakLists:
    """The peaks in the mask `kept`, which is like `peaks.mz`."""
    return PeakLists(peaks.mz[kept], peaks.intensity[kept], ragged_offsets(kept)[peaks.offsets])
