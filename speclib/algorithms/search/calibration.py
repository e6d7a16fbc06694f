"""The first pass: a sample is searched widely, and its sure matches set the tolerances."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from speclib.algorithms.search.error_groups import (
    BROAD_PPM,
    CONTROL_ISOTOPES,
    SHARP_PEAK,
    entry_votes,
    further_peaks,
)
from speclib.algorithms.search.hits import PassHits, feature, is_sure, joined
from speclib.algorithms.search.parameters import Calibration, ErrorGroup, PassParameters
from speclib.algorithms.search.precursor_fit import FINEST_PPM, precursor_errors, within_tolerance
from speclib.algorithms.statistics.error_peak import fit_error_peak
from speclib.algorithms.statistics.fits import robust_spread
from speclib.model.acquisition import Acquisition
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
# Coarse ones fall that near by chance a third of the time, but make no sharp peak there.
_MOSTLY_RESOLVED = 0.6
_MOSTLY_MONOISOTOPIC = 0.8
_DEVIATIONS = 5
_NEARBY_TOLERANCES = 5  # strays are counted within so many
FEW_MATCHES, _FEW_ENTRIES, _ENOUGH_ENTRIES, _FEW_SPECTRA = 10, 3, 50, 30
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
    found = replace(parameters.calibration, scanned=_scanned_range(spectra))
    if settings.precursor_tol and len(spectra) >= _FEW_SPECTRA:
        free = replace(parameters, settings=replace(settings, precursor_tol=None))
        measured = calibrate(run_pass, spectra, free)
        found = replace(found, measured=measured if measured.groups else None)
    if settings.precursor_tol and (settings.fragment_tol or not fine):
        return found
    wide = replace(
        found,
        precursor_tol=settings.precursor_tol or _WIDE_PRECURSOR[fine],
        fragment_tol=settings.fragment_tol or _WIDE_FRAGMENT[fine],
        isotope_errors=max(found.isotope_errors, CONTROL_ISOTOPES),
    )
    plain = replace(settings, reference="consensus", similarity="cosine")
    first = PassParameters(
        settings=plain, acquisition=parameters.acquisition, calibration=wide, keep=1
    )
    sure = _sure_matches(run_pass, spectra, first)
    found = replace(found, matches=len(sure))
    if not settings.precursor_tol:
        observed = spectra.precursor_mz[sure["query"]]
        found = _fit_precursors(found, sure, observed, fine, len(spectra) >= _FEW_SPECTRA)
        inside = within_tolerance(
            sure, observed, replace(found, isotope_errors=wide.isotope_errors)
        )
        found = replace(found, outside=int(np.sum(~inside)))
    if fine and not settings.fragment_tol:
        fine_classes = [each for each in Acquisition if each.is_high_resolution]
        found = _fit_fragments(found, sure[np.isin(sure["entry_class"], fine_classes)])
    return found


def _scanned_range(spectra: SpectrumBatch) -> tuple[float, float] | None:
    mz = spectra.peaks.mz
    return (float(mz.min()) - 1, float(mz.max()) + 1) if len(spectra) >= _FEW_SPECTRA else None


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


def _fit_precursors(
    usual: Calibration, sure: np.ndarray, observed: np.ndarray, fine: bool, is_run: bool
) -> Calibration:
    """From the matches in the peak of errors, if they are enough, in ppm: drift = median error, and
    tolerance = max(10, 5 x robust spread, 1.5 x the 90th percentile of |error - drift|). It is
    widened to hold any further peak likewise.
    """
    if not len(sure):
        return usual
    windows = max(usual.isotope_errors, CONTROL_ISOTOPES) + 1
    isotopes, errors = precursor_errors(sure, observed, windows - 1)
    ppm, entries = 1e6 * errors / sure["entry_mz"], sure["entry_id"]
    reach, votes = np.full(len(sure), _WIDE_PRECURSOR[True].value), entry_votes(entries)
    is_sharp = True
    if not fine:
        reach = 1e6 * _RESOLVED / sure["entry_mz"]
        resolved = np.abs(ppm) < reach
        ppm, isotopes, votes, reach = (each[resolved] for each in (ppm, isotopes, votes, reach))
        entries = entries[resolved]
        gain = fit_error_peak(ppm, reach, FINEST_PPM, weights=votes).gain if len(ppm) else 0.0
        is_sharp = gain >= SHARP_PEAK
        if not is_sharp and resolved.mean() < _MOSTLY_RESOLVED:
            return _fit_coarse(usual, observed - sure["entry_mz"])
    # Where the errors fill all that counts as resolved, they are the peak.
    members = (
        _in_peak(ppm, isotopes, windows, reach, votes) if is_sharp else np.ones(len(ppm), bool)
    )
    own = ppm[members]
    if not len(own):
        return usual
    groups: tuple[ErrorGroup, ...] = ()
    if len(own) < FEW_MATCHES:
        # In a run, one or two far matches are likelier to be strays than all that there is.
        plain = members & (isotopes == 0)
        telling = np.ceil(votes[plain].sum() - 1e-9) >= (_FEW_ENTRIES if is_run else 1)
        reached = 1.5 * np.abs(ppm[plain]).max() if telling else 0.0
        drift, width = 0.0, max(_USUAL_PRECURSOR.value, reached)
    else:
        drift = round(float(np.median(own)), 1)
        peaks = [members, *further_peaks(ppm, reach, entries, members, isotopes)]
        members = np.logical_or.reduce(peaks)
        groups = tuple(_error_group(ppm[each], drift, members.sum()) for each in peaks)
        width = max(abs(each.offset) + each.half_width for each in groups)
    near = min(_NEARBY_TOLERANCES * width, float(np.median(reach)))
    strays = np.sum(np.abs(ppm[~members] - drift) < near) / (2 * near * windows * members.sum())
    return replace(
        usual,
        precursor_tol=Tolerance(float(np.ceil(width)), "ppm"),
        precursor_drift_ppm=drift,
        strays_per_ppm=float(strays),
        groups=groups,
    )


def _error_group(ppm: np.ndarray, drift: float, total: int) -> ErrorGroup:
    centre, spread = round(float(np.median(ppm)), 1), max(robust_spread(ppm), FINEST_PPM)
    tail = 1.5 * float(np.quantile(np.abs(ppm - centre), 0.9))
    half_width = max(_NARROWEST_PPM, _DEVIATIONS * spread, tail)
    return ErrorGroup(centre - drift, spread, half_width, float(len(ppm) / total))


def _in_peak(
    ppm: np.ndarray, isotopes: np.ndarray, windows: int, reach: np.ndarray, votes: np.ndarray
) -> np.ndarray:
    """Strays fall on all isotopes alike, and selected precursors mostly on the first."""
    members = fit_error_peak(
        ppm, reach, FINEST_PPM, windows=isotopes, window_count=windows, weights=votes
    ).members
    if members.sum() < min(FEW_MATCHES, len(ppm) / 3):
        # No peak stands out: either it is as wide as the search, or there is none.
        return np.full(len(ppm), np.mean(isotopes == 0) >= _MOSTLY_MONOISOTOPIC)
    # Strays are a little denser near each isotope's mass, and can pass for a broad peak on all.
    is_broad = robust_spread(ppm[members]) > BROAD_PPM
    return members & (not is_broad or np.mean(isotopes[members] == 0) >= 0.5)


def _fit_coarse(usual: Calibration, errors: np.ndarray) -> Calibration:
    """The peak is about as wide as an isolation window, so nothing tells strays from it."""
    reach = max(abs(np.median(errors)) + 3 * robust_spread(errors), np.quantile(abs(errors), 0.9))
    width = np.clip(np.ceil(reach * 10) / 10, _NARROWEST_DA, _WIDE_PRECURSOR[False].value)
    return replace(usual, precursor_tol=Tolerance(float(width), "Da"))


def _fit_fragments(usual: Calibration, sure: np.ndarray) -> Calibration:
    """From the strongest fragment of each match, given enough in the peak of errors: drift = median
    error in ppm, and tolerance = max(0.015 Da, 5 x robust spread, 2 x the 90th percentile of
    |error - drift| in any peak).
    """
    sure = sure[feature(sure, "anchor_mz") > 0]
    if not len(sure):
        return usual
    mz, errors = (feature(sure, name).astype(float) for name in ("anchor_mz", "anchor_error"))
    reach = 1e6 * _WIDE_FRAGMENT[True].value / mz
    ppm = 1e6 * errors / mz
    members = fit_error_peak(ppm, reach, FINEST_PPM).members
    if members.sum() < FEW_MATCHES:
        drift, width = 0.0, max(usual.fragment_tol.value, 2 * np.median(np.abs(errors)))
    else:
        drift = round(float(np.median(ppm[members])), 1)
        errors -= drift * 1e-6 * mz
        further = further_peaks(ppm, reach, sure["entry_id"], members, np.zeros(len(ppm)))
        tail = max(2 * np.quantile(np.abs(errors[each]), 0.9) for each in (members, *further))
        width = max(_NARROWEST_FRAGMENT, _DEVIATIONS * robust_spread(errors[members]), tail)
    tolerance = Tolerance(round(float(min(width, _WIDE_FRAGMENT[True].value)), 3), "Da")
    return replace(usual, fragment_tol=tolerance, fragment_drift_ppm=drift)
