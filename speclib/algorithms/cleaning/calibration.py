"""A spectrum's systematic mass error, observed - true = a x true, and its correction."""

from dataclasses import dataclass
from enum import IntEnum
from typing import Any

import numpy as np

from speclib.algorithms.cleaning.isotopes import IsotopeClusters
from speclib.algorithms.peaks.fragments import (
    C_TERMINUS,
    N_TERMINUS,
    Backbones,
    expected_ions,
    ion_mz,
    prefix_masses,
)
from speclib.algorithms.peaks.strongest import strongest_near
from speclib.compiled import kernel
from speclib.model.acquisition import Acquisition
from speclib.model.spectrum import PeakLists

MAX_ERROR_PPM = 300.0
MIN_FRAGMENTS = 6
# To correct a difference of fewer standard errors than this would mostly add noise.
_CLEAR = 2.0


class Verdict(IntEnum):
    """Whether a spectrum can be cleaned, and if not, why."""

    USABLE = 0
    LOW_RESOLUTION = 1
    FEW_CLUSTERS = 2
    UNCERTAIN = 3
    FEW_FRAGMENTS = 4
    UNIDENTIFIED = 5
    GLYCAN = 6
    OUTLIER = 7

    @property
    def reason(self) -> str:
        return (
            "",
            "low resolution",
            "too few isotope clusters",
            "no clear estimate",
            "too few matched fragments",
            "not identified",
            "glycan ions",
            "an estimate unlike the rest of the run",
        )[self]


@dataclass(frozen=True, slots=True, eq=False)
class MassErrors:
    """For each spectrum. A figure means nothing unless its verdict is USABLE."""

    ppm: np.ndarray
    standard_error: np.ndarray
    verdict: np.ndarray

    @classmethod
    def unknown(cls, verdicts: np.ndarray) -> "MassErrors":
        return cls(np.full(len(verdicts), np.nan), np.full(len(verdicts), np.nan), verdicts)

    @property
    def estimated(self) -> np.ndarray:
        return self.verdict == Verdict.USABLE

    def corrections(self, otherwise: float = 0.0) -> np.ndarray:
        """The ppm to take out of each spectrum: its own, where clearly not `otherwise`."""
        clear = np.abs(self.ppm - otherwise) >= _CLEAR * self.standard_error
        return np.where(self.estimated & clear, self.ppm, otherwise)


def isotope_verdicts(clusters: IsotopeClusters, acquisition: Acquisition) -> np.ndarray:
    """(rows,): whether each spectrum's isotope clusters can be used."""
    why = Verdict.FEW_CLUSTERS if acquisition.is_high_resolution else Verdict.LOW_RESOLUTION
    return np.where(clusters.enough, Verdict.USABLE, why)


def corrected(peaks: PeakLists, ppm: np.ndarray) -> PeakLists:
    """m/z / (1 + ppm / 10^6), where `ppm` is (rows,)."""
    factors = np.repeat(1 + ppm * 1e-6, peaks.counts)
    return PeakLists(peaks.mz / factors, peaks.intensity, peaks.offsets)


@kernel
def fit_slope(
    true: np.ndarray, error: np.ndarray, guess: float, limit: float
) -> tuple[float, float, float, int]:
    """Least squares through the origin, of the points within `limit` of the guessed line.

    Gives the slope, its standard error, the points' scatter and their number.

    `true` and `error` are (n,). The slope is sum(true x error) / sum(true^2).
    """
    xx, xy, yy, count = 0.0, 0.0, 0.0, 0
    for i in range(len(true)):
        if abs(error[i] - guess * true[i]) <= limit:
            xx += true[i] * true[i]
            xy += true[i] * error[i]
            yy += error[i] * error[i]
            count += 1
    if count < 2:
        return guess, np.inf, np.inf, count
    scatter = np.sqrt(max(0.0, yy - xy * xy / xx) / (count - 1))
    return xy / xx, scatter / np.sqrt(xx), scatter, count


@kernel
def _best_supported(
    true: np.ndarray, error: np.ndarray, weight: np.ndarray, tolerance: float
) -> float:
    """Of the lines through one point each, the slope of that with most weight close to it."""
    best, slope = -1.0, 0.0
    for i in range(len(true)):
        support = 0.0
        for j in range(len(true)):
            distance = (error[j] - error[i] / true[i] * true[j]) / tolerance
            support += weight[j] * max(0.0, 1 - abs(distance))
        if support > best:
            best, slope = support, error[i] / true[i]
    return slope


@kernel
def _fit_fragments(
    spectra: tuple[np.ndarray, np.ndarray, np.ndarray],
    peptides: tuple[np.ndarray, np.ndarray, np.ndarray],
    charges: np.ndarray,
    acquisition: int,
    tolerance: float,
    reach: float,
    ppm: np.ndarray,
    ppm_error: np.ndarray,
) -> None:
    all_mz, all_intensity, offsets = spectra
    residues, termini, residue_offsets = peptides
    for row in range(len(charges)):
        start, end = offsets[row], offsets[row + 1]
        mz, intensity = all_mz[start:end], all_intensity[start:end]
        chain = residues[residue_offsets[row] : residue_offsets[row + 1]]
        prefix = prefix_masses(chain, termini[row, N_TERMINUS], termini[row, C_TERMINUS])
        codes = expected_ions(chain, charges[row], acquisition, acquisition < 0)
        true, error, weight = np.zeros(len(codes)), np.zeros(len(codes)), np.zeros(len(codes))
        count = 0
        cursor: Any = np.int64(0)
        for code in codes:
            centre = ion_mz(np.int64(code), prefix)  # type: ignore[arg-type]
            peak, cursor = strongest_near(mz, intensity, centre, tolerance + reach * centre, cursor)
            if peak >= 0:
                true[count], error[count] = centre, mz[peak] - centre
                weight[count] = np.sqrt(intensity[peak])
                count += 1
        true, error, weight = true[:count], error[:count], weight[:count]
        slope = _best_supported(true, error, weight, tolerance)
        limit, standard_error, used = tolerance, np.inf, 0
        for _ in range(3):
            slope, standard_error, scatter, used = fit_slope(true, error, slope, limit)
            limit = min(tolerance, max(3 * scatter, tolerance / 30))
        agreeing = 0.0
        for i in range(count):
            agreeing += weight[i] if abs(error[i] - slope * true[i]) <= tolerance else -weight[i]
        if used >= MIN_FRAGMENTS and agreeing > 0:
            ppm[row], ppm_error[row] = slope * 1e6, standard_error * 1e6


def errors_from_fragments(
    peaks: PeakLists, backbones: Backbones, charges: np.ndarray, acquisition: Acquisition
) -> MassErrors:
    """Each spectrum's error, from the main fragments of its known peptide.

    `charges` is (rows,), like `peaks` and `backbones`.
    """
    ppm, standard_error = np.full((2, len(peaks)), np.nan)
    _fit_fragments(
        (peaks.mz, peaks.intensity, peaks.offsets),
        (backbones.residues, backbones.termini, backbones.offsets),
        np.array(charges, np.int64),
        int(acquisition),
        acquisition.fragment_tolerance.absolute,
        # At low resolution a wider window would reach the next isotope.
        MAX_ERROR_PPM * 1e-6 if acquisition.is_high_resolution else 0.0,
        ppm,
        standard_error,
    )
    verdict = np.where(np.isnan(ppm), Verdict.FEW_FRAGMENTS, Verdict.USABLE)
    return MassErrors(ppm, standard_error, verdict)
