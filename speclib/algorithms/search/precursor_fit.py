"""How well each hit's precursor fits those of the run's sure matches."""

from dataclasses import dataclass

import numpy as np

from speclib.algorithms.search.parameters import Calibration
from speclib.algorithms.statistics.error_peak import student_density
from speclib.algorithms.statistics.fits import robust_spread
from speclib.model.masses import ISOTOPE_SPACING

FEWEST_ANCHORS, FINEST_PPM = 10, 1.0
ISOTOPE_LESS_DEAMIDATION = 0.0193
_ANCHORS_A_STRETCH = 100
_POOR_FITS = 0.05  # the share of true matches that are allowed to fit badly
# Matches that are counted before the data's: with no isotope error, and with each other one.
_PRIOR_MONOISOTOPIC, _PRIOR_HEAVIER = 7.0, 1.0
_LEAST_ODDS = 2.0  # of the selected peptide against a stray, by the precursor alone
_STEPS = 20


@dataclass(frozen=True, eq=False)
class PrecursorFit:
    """Each field is (hits,)."""

    isotopes: np.ndarray
    errors: np.ndarray  # in m/z, less the isotopes
    log_odds: np.ndarray
    deamidated: np.ndarray  # fits a deamidation, and not the isotope error
    stray: np.ndarray  # with this error, it may well be a co-isolated peptide
    stray_chance: np.ndarray  # and how likely that is, by the precursor alone


def precursor_errors(
    hits: np.ndarray, observed: np.ndarray, isotope_errors: int | np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """The nearest allowed isotope error of each hit, and the m/z error that then remains.

    `observed` is (hits,), as is `isotope_errors` unless it is one number for all.
    """
    step, errors = ISOTOPE_SPACING / hits["charge"], observed - hits["entry_mz"]
    isotopes = np.clip(np.rint(errors / step), 0, isotope_errors)
    return isotopes.astype(np.int64), errors - isotopes * step


def within_tolerance(hits: np.ndarray, as_read: np.ndarray, calibration: Calibration) -> np.ndarray:
    """The hits that a pass with this calibration could find. `as_read` is (hits,), in m/z."""
    observed = as_read / (1 + calibration.precursor_drift_ppm * 1e-6)
    _, errors = precursor_errors(hits, observed, calibration.isotopes(observed, hits["charge"]))
    tolerance = calibration.precursor_tol
    return np.abs(errors) <= tolerance.absolute + tolerance.relative * observed


def fit_precursors(
    hits: np.ndarray,
    observed: np.ndarray,
    times: np.ndarray,
    anchors: np.ndarray,
    calibration: Calibration,
) -> PrecursorFit:
    """Judged by the hits under the mask `anchors`. All arrays are (hits,)."""
    charges, tolerance = hits["charge"], calibration.precursor_tol
    reach = tolerance.absolute + tolerance.relative * observed
    isotopes, errors = precursor_errors(hits, observed, calibration.isotopes(observed, charges))
    one_ppm = 1e-6 * observed / reach
    off, scale, share = _scatter_by_group(errors / reach, one_ppm, times, anchors, calibration)
    density, background = share * student_density(off, scale), calibration.strays_per_ppm / one_ppm
    shares = _isotope_shares(
        isotopes[anchors], density[anchors], background[anchors], calibration.isotope_errors
    )
    lighter = -off * reach * charges > ISOTOPE_LESS_DEAMIDATION / 2
    return PrecursorFit(
        isotopes=isotopes,
        errors=errors,
        log_odds=log_odds(off, scale, 2.0) + np.log(shares / shares[0])[isotopes],
        deamidated=(isotopes == 1) & lighter & (-off > 3 * scale),
        stray=shares[isotopes] * density < _LEAST_ODDS * background,
        stray_chance=background / (background + shares[isotopes] * density),
    )


def log_odds(errors: np.ndarray, scale: np.ndarray | float, span: float) -> np.ndarray:
    """The odds of an error if the match is true, against an even spread over `span`."""
    return np.log(_POOR_FITS + (1 - _POOR_FITS) * span * student_density(errors, scale))


def _isotope_shares(
    isotopes: np.ndarray, density: np.ndarray, background: np.ndarray, most: int
) -> np.ndarray:
    """Of the true matches, the share with each isotope error. Strays fall on all alike."""
    prior = np.array([_PRIOR_MONOISOTOPIC, *[_PRIOR_HEAVIER] * most])
    shares = prior / prior.sum()
    for _ in range(_STEPS):
        peak = shares[isotopes] * density
        # Rounded, so that the order of the spectra cannot show in the last bits.
        counts = prior + np.bincount(isotopes, peak / (peak + background), most + 1).round(3)
        shares = counts / counts.sum()
    return shares


def _scatter_by_group(
    errors: np.ndarray,
    one_ppm: np.ndarray,
    times: np.ndarray,
    anchors: np.ndarray,
    calibration: Calibration,
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """`_scatter` within the group that each error is likeliest to be of, and that group's share."""
    groups, finest, ppm = calibration.groups, FINEST_PPM * one_ppm, errors / one_ppm
    off, scale, share = np.empty((3, len(errors)))
    if len(groups) < 2:
        return *_scatter(errors, finest, times, anchors), np.ones(len(errors))
    heights = [each.share * student_density(ppm - each.offset, each.spread) for each in groups]
    likeliest = np.argmax(heights, axis=0)
    for number, group in enumerate(groups):
        rows = np.flatnonzero(likeliest == number)
        own = ppm[rows] - group.offset
        near = anchors[rows] & (np.abs(own) <= group.half_width)
        off[rows], scale[rows] = _scatter(own * one_ppm[rows], finest[rows], times[rows], near)
        share[rows] = group.share
    return off, scale, share


def _scatter(
    errors: np.ndarray, finest: np.ndarray, times: np.ndarray, anchors: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Precursor errors less their drift along the run, and their usual size; all in tolerances."""
    if anchors.sum() < FEWEST_ANCHORS:
        return errors, np.maximum(1 / 3, finest)
    centres = np.full(len(errors), np.median(errors[anchors]))
    timed = np.flatnonzero(anchors & np.isfinite(times))
    if len(timed) >= 2 * _ANCHORS_A_STRETCH:
        timed = timed[np.lexsort((errors[timed], times[timed]))]
        stretches = np.array_split(timed, min(len(timed) // _ANCHORS_A_STRETCH, 30))
        when, drift = ([np.median(v[each]) for each in stretches] for v in (times, errors))
        centres = np.where(np.isfinite(times), np.interp(times, when, drift), centres)
    errors = errors - centres
    return errors, np.maximum(robust_spread(errors[anchors]), finest)
