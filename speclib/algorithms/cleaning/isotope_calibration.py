"""A spectrum's mass error without an identification, from the formulas that its ions can have.

`errors_from_nearest_formulas` is the method of Zhang et al. 2009. Above a few hundred Da some
formula lies close to any mass, so the nearest one tends to confirm the error instead of showing
it. `errors_from_isotopes` therefore tries each error in turn and weighs all formulas.
"""

import math
from functools import cache

import numpy as np

from speclib.algorithms.cleaning import formulas
from speclib.algorithms.cleaning.calibration import (
    MAX_ERROR_PPM,
    MassErrors,
    Verdict,
    fit_slope,
    isotope_verdicts,
)
from speclib.algorithms.cleaning.formulas import MASS
from speclib.algorithms.cleaning.isotopes import LONE, IsotopeClusters, singly_charged
from speclib.algorithms.likelihood.significance import significance
from speclib.algorithms.peaks.strongest import strongest
from speclib.compiled import in_threads, kernel
from speclib.model.acquisition import Acquisition
from speclib.model.masses import AMMONIA, CARBON_MONOXIDE, WATER
from speclib.model.spectrum import PeakLists

MAX_STANDARD_ERROR_PPM = 15.0
_MAX_IONS = 60
_LONE_SIGNIFICANCE = 1.5  # peaks this significant count even without isotopes, as singly charged
_TRIED_PPM = np.arange(-MAX_ERROR_PPM, MAX_ERROR_PPM + 1, 4.0)
_SCATTERS = np.array([0.01, 0.005, 0.002])  # random errors at low mass, in Da; the widest first
_BINS_PER_DA, _REACH = 1000, 30
_WINDOWS = np.exp(-0.5 * (np.arange(-_REACH, _REACH + 1) / _BINS_PER_DA / _SCATTERS[:, None]) ** 2)
_WINDOWS /= _WINDOWS.sum(axis=1, keepdims=True)

# Ions of one spectrum differ by a residue or a small loss, or are one ion at two charges.
_RESIDUES = formulas.RESIDUE_ATOMS @ formulas.ELEMENT_MASSES
_STEPS = np.append(_RESIDUES, [WATER, AMMONIA, CARBON_MONOXIDE, 0.0])
_STEP_TOLERANCE, _STEP_ODDS = 0.12, 3.0
_HEAVIER, _LIGHTER, _STEP = range(3)  # a link: two ions, and which of _STEPS parts them
# A belief about an ion: its likeliest exact mass, the variance of that, and the chance that it is
# a fragment.
_EXACT, _VARIANCE, _IS_FRAGMENT = range(3)
# The density, per Da, of peaks that are no fragment at all.
_NOISE = 1.0

# All fragments of an acidic or sulfur-rich peptide are light for their whole mass, which would pass
# for a negative error. So the mass defects are also tried leaning either way, by these factors
# (per Da) in an exponential tilt, with these prior weights.
_LEAN = 15.0
_LEAN_PRIOR = np.exp(-0.5 * (np.arange(-2, 3) * _LEAN / 20) ** 2)
# The mean mass at whole mass n is _DEFECT_BASE + n x _DEFECT_GRID; its variance grows with mass.
_DEFECT_BASE, _DEFECT_GRID, _DEFECT_VARIANCE = 0.02, 1.00049, 3.3e-6

# N-acetylhexosamine, then the ions that go with it: its fragments, and itself with a hexose.
_OXONIUM_IONS = np.array([204.0866, 126.0550, 138.0550, 144.0655, 168.0655, 186.0761, 366.1395])
_GLYCAN_SIGNIFICANCE = 2.0


@cache
def _mass_density(electron_transfer: bool) -> np.ndarray:
    """Fragments per Da in fine bins of mass, scaled so that each whole mass holds about 1."""
    known = formulas.fragment_formulas(electron_transfer)
    bins = np.rint(known.vectors[:, MASS] * _BINS_PER_DA).astype(np.int64)
    counts = np.bincount(bins, known.counts, (int(formulas.MAX_MASS) + 2) * _BINS_PER_DA)
    by_whole_mass = counts.reshape(-1, _BINS_PER_DA)
    window = np.hanning(75)
    typical = np.convolve(by_whole_mass.sum(axis=1), window / window.sum(), "same")
    return (by_whole_mass * _BINS_PER_DA / np.maximum(typical, 1)[:, None]).astype("f4").ravel()


@kernel
def _likelihood(
    observed: np.ndarray,
    links: np.ndarray,
    density: np.ndarray,
    ppm: float,
    width: int,
    beliefs: np.ndarray,
    leans: np.ndarray,
) -> float:
    """How well ascending masses fit peptide fragments once this error is taken out.

    Each is either a fragment of any formula, or one step above a lighter ion. That carries the
    exact masses of small ions, which have few possible formulas, up a ladder to the large ones.
    """
    for lean in range(5):
        leans[lean] = _LEAN_PRIOR[lean]
    link, reach = 0, round(3 * _SCATTERS[width] * _BINS_PER_DA)
    for ion in range(len(observed)):
        mass = observed[ion] / (1 + ppm * 1e-6)
        centre = round(mass * _BINS_PER_DA)
        alone, first, second = 1e-12, 0.0, 0.0
        for offset in range(-reach, reach + 1):
            weight = density[centre + offset] * _WINDOWS[width, offset + _REACH]
            alone += weight
            first += weight * offset
            second += weight * offset * offset
        exact = (centre + first / alone) / _BINS_PER_DA
        doubt = max(0.0, second / alone - (first / alone) ** 2) / _BINS_PER_DA**2
        scatter = _SCATTERS[width] ** 2 * (1 + (mass / 1000) ** 2)
        best, linked, odds = alone, 0.0, 1.0
        while link < len(links) and links[link, _HEAVIER] == ion:
            lighter = links[link, _LIGHTER]
            expected, variance = (
                beliefs[lighter, _EXACT] + _STEPS[links[link, _STEP]],
                beliefs[lighter, _VARIANCE],
            )
            miss, spread = mass - expected, scatter + variance
            odds += _STEP_ODDS * beliefs[lighter, _IS_FRAGMENT]
            link += 1
            if miss * miss < 16 * spread:
                weight = math.exp(-0.5 * miss * miss / spread) / math.sqrt(2 * math.pi * spread)
                weight *= _STEP_ODDS * beliefs[lighter, _IS_FRAGMENT]
                linked += weight
                if weight > best:
                    best, exact = weight, expected + miss * variance / spread
                    doubt = variance * scatter / spread
        beliefs[ion, _EXACT], beliefs[ion, _VARIANCE] = exact, doubt
        beliefs[ion, _IS_FRAGMENT] = (alone + linked) / (alone + linked + _NOISE * odds)
        defect = mass - _DEFECT_BASE - round(mass / _DEFECT_GRID) * _DEFECT_GRID
        tilt = math.exp(_LEAN * defect)
        norm = math.exp(-0.5 * _LEAN * _LEAN * _DEFECT_VARIANCE * mass)
        far = norm * norm * norm * norm
        for lean, factor in enumerate(
            (far / tilt**2, norm / tilt, 1.0, norm * tilt, far * tilt**2)
        ):
            leans[lean] *= (alone * factor + linked) / odds + _NOISE
    return leans[0] + leans[1] + leans[2] + leans[3] + leans[4]


@kernel
def _posterior(observed: np.ndarray, density: np.ndarray, found: np.ndarray) -> None:
    """Fill `found`, of zeros, with the likelihood of each scatter and error."""
    # No more than two steps share a whole mass.
    links, count = np.zeros((len(observed) ** 2, 3), np.int64), 0
    for ion in range(len(observed)):
        for lighter in range(ion):
            for step in range(len(_STEPS)):
                if abs(observed[ion] - observed[lighter] - _STEPS[step]) < _STEP_TOLERANCE:
                    links[count, _HEAVIER], links[count, _LIGHTER], links[count, _STEP] = (
                        ion,
                        lighter,
                        step,
                    )
                    count += 1
    beliefs, leans, best = np.zeros((len(observed), 3)), np.zeros(5), 0.0
    for width in range(len(_SCATTERS)):
        for tried in range(len(_TRIED_PPM)):
            # What a wide scatter rules out, a narrower one cannot rescue.
            if width == 0 or found[width - 1, tried] > best * 1e-4:
                found[width, tried] = _likelihood(
                    observed, links[:count], density, _TRIED_PPM[tried], width, beliefs, leans
                )
                if width == 0:
                    best = max(best, found[width, tried])


def _shows_glycan(mz: np.ndarray) -> bool:
    """Sugars are rich in oxygen, so their fragments would pass for peptides measured too light."""
    errors = mz[:, None] / _OXONIUM_IONS - 1
    hexosamine = errors[:, 0][np.abs(errors[:, 0]) < MAX_ERROR_PPM * 1e-6]
    return any((np.abs(errors[:, 1:] - each) < 30e-6).any(axis=0).sum() >= 2 for each in hexosamine)


def errors_from_isotopes(
    peaks: PeakLists,
    precursor_mz: np.ndarray,
    charges: np.ndarray,
    acquisition: Acquisition,
    clusters: IsotopeClusters,
) -> MassErrors:
    """Each spectrum's expected error. Clusters give the monoisotopic peaks and their charges.

    `precursor_mz` and `charges` are (rows,), like `peaks`. The estimate is sum(e L(e)) / sum(L(e))
    over a grid of errors e, with L the likelihood of the masses.
    """
    errors = MassErrors.unknown(isotope_verdicts(clusters, acquisition))
    if not clusters.enough.any():
        return errors
    density = _mass_density(acquisition.transfers_electrons)
    significances = significance(peaks, precursor_mz, charges, acquisition)
    masses = singly_charged(peaks.mz, clusters.roles)
    usable = (clusters.roles > 0) | (
        (clusters.roles == LONE) & (significances < _LONE_SIGNIFICANCE)
    )
    usable &= (masses > 50) & (masses < formulas.MAX_MASS)

    def estimate(row: int) -> None:
        start, end = peaks.offsets[row : row + 2]
        if _shows_glycan(peaks.mz[start:end][significances[start:end] < _GLYCAN_SIGNIFICANCE]):
            errors.verdict[row] = Verdict.GLYCAN
            return
        chosen = start + np.flatnonzero(usable[start:end])
        chosen = chosen[strongest(-significances[chosen], _MAX_IONS)]
        found = np.zeros((len(_SCATTERS), len(_TRIED_PPM)))
        _posterior(np.sort(masses[chosen]), density, found)
        weights = found.sum(axis=0) / found.sum()
        mean = errors.ppm[row] = (weights * _TRIED_PPM).sum()
        # An estimate is never sharper than the grid of errors that were tried.
        spread = math.sqrt((weights * (_TRIED_PPM - mean) ** 2).sum() + 4**2 / 12)
        errors.standard_error[row] = spread
        clear = spread <= MAX_STANDARD_ERROR_PPM and abs(mean) + 3 * spread < MAX_ERROR_PPM
        errors.verdict[row] = Verdict.USABLE if clear else Verdict.UNCERTAIN

    in_threads(estimate, np.flatnonzero(clusters.enough).tolist())
    return errors


def nearest_formula(observed: np.ndarray, known: np.ndarray) -> np.ndarray:
    """Of the pattern vectors `known` (n, 3), in order of mass, that nearest to `observed` (3,)."""
    place = np.searchsorted(known[:, MASS], observed[MASS])
    # No vector can be nearer than its difference in mass alone.
    reach = np.linalg.norm(known[min(place, len(known) - 1)] - observed) + 1e-9
    start, end = np.searchsorted(known[:, MASS], [observed[MASS] - reach, observed[MASS] + reach])
    return known[start + ((known[start:end] - observed) ** 2).sum(axis=1).argmin()]


def errors_from_nearest_formulas(
    peaks: PeakLists, acquisition: Acquisition, clusters: IsotopeClusters
) -> MassErrors:
    """As published: least squares between each cluster's mass and its nearest formula's."""
    errors = MassErrors.unknown(isotope_verdicts(clusters, acquisition))
    observed = np.column_stack([singly_charged(peaks.mz, clusters.roles), clusters.ratios])
    for row in np.flatnonzero(clusters.enough):
        known = formulas.fragment_formulas(acquisition.transfers_electrons).vectors
        part = slice(peaks.offsets[row], peaks.offsets[row + 1])
        vectors = observed[part][clusters.roles[part] > 0]
        true = np.array([nearest_formula(vector, known)[MASS] for vector in vectors])
        # A formula of another whole mass is no evidence of an error.
        slope, standard_error, _, _ = fit_slope(true, vectors[:, MASS] - true, 0.0, 0.5)
        errors.ppm[row], errors.standard_error[row] = slope * 1e6, standard_error * 1e6
        errors.verdict[row] = Verdict.USABLE if standard_error < np.inf else Verdict.UNCERTAIN
    return errors
