"""The first pass: a sample is searched widely, and its sure matches set the tolerances."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from speclib.algorithms.search.hits import PassHits, feature, is_sure, joined
from speclib.algorithms.search.parameters import Calibration, PassParameters
from speclib.algorithms.statistics.fits import robust_spread
from speclib.model.acquisition import Acquisition
from speclib.model.masses import ISOTOPE_SPACING
from speclib.model.settings import Settings
from speclib.model.spectrum import SpectrumBatch
from speclib.model.tolerance import Tolerance

# By resolution, high and low. An analyser that resolves fragments also resolves precursors.
_WIDE_PRECURSOR = {True: Tolerance(200, "ppm"), False: Tolerance(2.5, "Da")}
_WIDE_FRAGMENT = {True: Tolerance(0.15, "Da"), False: Tolerance(0.5, "Da")}
_USUAL_PRECURSOR = Tolerance(20, "ppm")
_NARROWEST_PPM, _NARROWEST_DA, _NARROWEST_FRAGMENT = 10.0, 1.5, 0.015
# Precursors this near in m/z to an isotope's were measured finely enough to tell isotopes apart.
_RESOLVED = 0.06
_DEVIATIONS = 5
FEW_MATCHES, _ENOUGH_ENTRIES = 10, 50
# The sample is bands of neighbouring precursors, which need little of the library to be read.
_BAND, _BANDS_BY_ROUND = 40, (8, 32, 128)


# Searches the given rows of a batch.
RunPass = Callable[[SpectrumBatch, np.ndarray, PassParameters], PassHits]


def usual_calibration(
    settings: Settings, acquisition: Acquisition, isotope_errors: int
) -> Calibration:
    """What holds when the data says nothing."""
    return Calibration(
        precursor_tol=settings.precursor_tol or _USUAL_PRECURSOR,
        fragment_tol=settings.fragment_tol or acquisition.fragment_tolerance,
        isotope_errors=isotope_errors,
    )


def calibrate(run_pass: RunPass, spectra: SpectrumBatch, parameters: PassParameters) -> Calibration:
    """The usual calibration, fitted to these spectra where the settings leave it open."""
    settings, fine = parameters.settings, parameters.acquisition.is_high_resolution
    found = parameters.calibration
    if settings.precursor_tol and (settings.fragment_tol or not fine):
        return found
    wide = replace(
        found,
        precursor_tol=settings.precursor_tol or _WIDE_PRECURSOR[fine],
        fragment_tol=settings.fragment_tol or _WIDE_FRAGMENT[fine],
    )
    plain = replace(settings, reference="consensus", similarity="cosine")
    first = PassParameters(
        settings=plain, acquisition=parameters.acquisition, calibration=wide, keep=1
    )
    sure = _sure_matches(run_pass, spectra, first)
    found = replace(found, matches=len(sure))
    if not settings.precursor_tol:
        found = _fit_precursors(found, sure, spectra.precursor_mz[sure["query"]], fine)
    if fine and not settings.fragment_tol:
        fine_classes = [each for each in Acquisition if each.is_high_resolution]
        found = _fit_fragments(found, sure[np.isin(sure["entry_class"], fine_classes)])
    return found


def _sure_matches(
    run_pass: RunPass, spectra: SpectrumBatch, parameters: PassParameters
) -> np.ndarray:
    order = np.lexsort((spectra.peaks.counts, spectra.charge, spectra.precursor_mz))
    bands = np.arange(len(order)) // _BAND
    # Multiples of the golden ratio spread any first few bands evenly over the range.
    turns = np.argsort(np.argsort((np.arange(bands[-1] + 1) + 0.5) * 0.6180339887 % 1))[bands]
    sure, done = joined([]), 0
    for limit in _BANDS_BY_ROUND:
        found = run_pass(spectra, order[(done <= turns) & (turns < limit)], parameters)
        hits = found.hits
        sure = joined([sure, hits[is_sure(hits, found.candidates[hits["query"]])]])
        if len(np.unique(sure["entry_id"])) >= _ENOUGH_ENTRIES or limit > bands[-1]:
            break
        done = limit
    return sure


def precursor_errors(
    hits: np.ndarray, observed: np.ndarray, isotope_errors: int | np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """The nearest allowed isotope error of each hit, and the m/z error that then remains.

    `observed` is (hits,), as is `isotope_errors` unless it is one number for all.
    """
    step, errors = ISOTOPE_SPACING / hits["charge"], observed - hits["entry_mz"]
    isotopes = np.clip(np.rint(errors / step), 0, isotope_errors)
    return isotopes, errors - isotopes * step


def _fit_precursors(
    usual: Calibration, sure: np.ndarray, observed: np.ndarray, fine: bool
) -> Calibration:
    """Given enough resolved matches, in ppm: drift = median error, and
    tolerance = max(10, 5 x robust spread, 1.5 x the 90th percentile of |error - drift|).
    """
    if not len(sure):
        return usual
    _, errors = precursor_errors(sure, observed, usual.isotope_errors)
    resolved = np.ones(len(sure), bool) if fine else np.abs(errors) < _RESOLVED
    # Coarse precursors fall near one of three isotopes by chance a third of the time.
    # Within ppm they seldom do; then the others are modified forms, however many they are.
    exact = np.abs(errors) < _NARROWEST_PPM * 1e-6 * observed
    many_exact = exact.mean() >= 1 / 3 and len(np.unique(sure["entry_id"][exact])) >= 3
    if resolved.mean() < 0.6 and not many_exact:
        errors = observed - sure["entry_mz"]
        reach = max(
            abs(np.median(errors)) + 3 * robust_spread(errors), np.quantile(abs(errors), 0.9)
        )
        width = np.clip(np.ceil(reach * 10) / 10, _NARROWEST_DA, _WIDE_PRECURSOR[False].value)
        return replace(usual, precursor_tol=Tolerance(float(width), "Da"))
    ppm = 1e6 * (errors / sure["entry_mz"])[resolved]
    if len(ppm) < FEW_MATCHES:
        width = max(_USUAL_PRECURSOR.value, 1.5 * np.abs(ppm).max())
        return replace(usual, precursor_tol=Tolerance(float(np.ceil(width)), "ppm"))
    drift = round(float(np.median(ppm)), 1)
    tail = 1.5 * np.quantile(np.abs(ppm - drift), 0.9)
    width = np.ceil(max(_NARROWEST_PPM, _DEVIATIONS * robust_spread(ppm), tail))
    return replace(usual, precursor_tol=Tolerance(float(width), "ppm"), precursor_drift_ppm=drift)


def _fit_fragments(usual: Calibration, sure: np.ndarray) -> Calibration:
    """Given enough matches, from the strongest fragment of each: drift = median error in ppm, and
    tolerance = max(0.015 Da, 5 x robust spread, 2 x the 90th percentile of |error - drift|).
    """
    sure = sure[feature(sure, "anchor_mz") > 0]
    if not len(sure):
        return usual
    mz, errors = (feature(sure, name).astype(float) for name in ("anchor_mz", "anchor_error"))
    if len(sure) < FEW_MATCHES:
        drift, width = 0.0, max(usual.fragment_tol.value, 2 * np.median(np.abs(errors)))
    else:
        drift = round(1e6 * float(np.median(errors / mz)), 1)
        errors -= drift * 1e-6 * mz
        tail = 2 * np.quantile(np.abs(errors), 0.9)
        width = max(_NARROWEST_FRAGMENT, _DEVIATIONS * robust_spread(errors), tail)
    tolerance = Tolerance(round(float(min(width, _WIDE_FRAGMENT[True].value)), 3), "Da")
    return replace(usual, fragment_tol=tolerance, fragment_drift_ppm=drift)
