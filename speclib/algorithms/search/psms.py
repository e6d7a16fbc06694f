"""Candidate peptide-spectrum matches (PSMs) with their features for rescoring."""

from collections.abc import Sequence
from dataclasses import dataclass, fields, replace

import numpy as np

from speclib.algorithms.search.calibration import precursor_errors
from speclib.algorithms.search.hits import PassHits, feature, is_sure, joined, ranks_within
from speclib.algorithms.search.parameters import PassParameters
from speclib.algorithms.statistics.alignment import fit_alignment
from speclib.algorithms.statistics.fits import robust_spread
from speclib.model.spectrum import SpectrumBatch

# Name -> weight in the fixed score, which is roughly the log-odds of being right.
FIXED_WEIGHTS = {
    "similarity": 10.0,
    "gap": 5.0,
    "evidence": 1.0,
    "unannotated_evidence": 0.0,
    "entropy_similarity": 0.0,
    "dot_bias": 0.0,
    "matched_ions": 0.0,
    "reference_share": 0.0,
    "query_share": 0.0,
    "fragment_deviation": 0.0,
    "likelihood": 0.0,
    "precursor_fit": 1.0,
    "isotope_error": -2.0,
    "time_fit": 1.0,
    "seen_elsewhere": 3.0,
    "log_candidates": 0.0,
    "log_length": 0.0,
    "high_charge": 0.0,
    "other_class": 0.0,
    "shifted_evidence": 0.0,
    "shift_frequency": 2.0,
}
PSM_FEATURES = tuple(FIXED_WEIGHTS)
_FEWEST_ANCHORS, _ANCHORS_A_STRETCH = 10, 100
_FINEST_PPM = 1.0
_ISOTOPE_LESS_DEAMIDATION = 0.0193
_STRAYS = 0.05  # the share of true matches that are allowed to fit badly


@dataclass(frozen=True, eq=False)
class CandidatePsms:
    """Hits by query, with a row of each other field apiece."""

    hits: np.ndarray
    features: np.ndarray  # (hits, PSM_FEATURES)
    candidates: np.ndarray  # of the hit's query
    isotopes: np.ndarray
    error_ppm: np.ndarray  # of the precursor as read
    shifts: np.ndarray  # in Da, once drift is taken off; NaN in a closed pass
    shift_tolerances: np.ndarray
    deamidated: np.ndarray  # the precursor fits a deamidation, and not the isotope error

    def with_feature(self, name: str, values: np.ndarray) -> "CandidatePsms":
        """A copy in which this feature has `values` (hits,)."""
        features = self.features.copy()
        features[:, PSM_FEATURES.index(name)] = values
        return replace(self, features=features)


def pool_psms(parts: Sequence[CandidatePsms], query_counts: Sequence[int]) -> CandidatePsms:
    """All parts as one, with each part's queries numbered on from those of the part before."""
    if len(parts) == 1:
        return parts[0]
    hits = joined(part.hits for part in parts)
    firsts = np.cumsum(query_counts) - query_counts
    hits["query"] += np.repeat(firsts, [len(part.hits) for part in parts])
    names = (field.name for field in fields(CandidatePsms) if field.name != "hits")
    columns = {name: np.concatenate([getattr(part, name) for part in parts]) for name in names}
    return CandidatePsms(hits=hits, **columns)


def describe_psms(
    found: PassHits, spectra: SpectrumBatch, parameters: PassParameters, one_run: bool
) -> CandidatePsms:
    """The hits of `spectra` with their features. Times count only if all are of `one_run`."""
    hits, calibration = found.hits, parameters.calibration
    queries, charges = hits["query"], hits["charge"]
    candidates = found.candidates[queries]
    as_read, times = spectra.precursor_mz[queries], spectra.retention_time[queries]
    observed = as_read / (1 + calibration.precursor_drift_ppm * 1e-6)
    tolerance = calibration.precursor_tol
    reach = tolerance.absolute + tolerance.relative * observed
    is_open = parameters.largest_shift is not None
    allowed = 0 if is_open else calibration.isotopes(observed, charges)
    isotopes, errors = precursor_errors(hits, observed, allowed)
    columns = {
        "similarity": np.clip(hits["similarity"], -1e6, 1e6),
        "gap": np.clip(hits["rank_score"] - hits["rival"], -1e6, 1e6),
        "likelihood": hits["likelihood"],
        "shifted_evidence": hits["shifted_evidence"],
        "isotope_error": isotopes > 0,
        "log_candidates": np.log(candidates),
        "log_length": np.log(hits["length"]),
        "high_charge": charges > 2,
        "other_class": hits["entry_class"] != parameters.acquisition,
        "precursor_fit": np.zeros(len(hits)),
        "time_fit": np.zeros(len(hits)),
        # These two are known only once all runs have been searched.
        "seen_elsewhere": np.zeros(len(hits)),
        "shift_frequency": np.zeros(len(hits)),
    }
    deamidated = np.zeros(len(hits), bool)
    if not is_open:
        anchors = (ranks_within(queries) == 0) & is_sure(hits, candidates)
        finest = _FINEST_PPM * 1e-6 * observed / reach
        off, scale = _scatter(errors / reach, finest, times, anchors)
        columns["precursor_fit"] = _log_odds(off, scale, 2.0)
        lighter = -off * reach * charges > _ISOTOPE_LESS_DEAMIDATION / 2
        deamidated = (isotopes == 1) & lighter & (-off > 3 * scale)
        # Small files are pooled, but each has a gradient of its own.
        if one_run:
            columns["time_fit"] = _time_fit(hits, times, anchors)
    features = np.empty((len(hits), len(PSM_FEATURES)), np.float32)
    for place, name in enumerate(PSM_FEATURES):
        features[:, place] = columns[name] if name in columns else feature(hits, name)
    error_ppm = 1e6 * (errors + as_read - observed) / hits["entry_mz"]
    shifts = errors * charges if is_open else np.full(len(hits), np.nan)
    return CandidatePsms(
        hits=hits,
        features=features,
        candidates=candidates,
        isotopes=isotopes,
        error_ppm=error_ppm,
        shifts=shifts,
        shift_tolerances=reach * charges,
        deamidated=deamidated,
    )


def _log_odds(errors: np.ndarray, scale: np.ndarray | float, span: float) -> np.ndarray:
    """ln(strays + (1 - strays) x span x t(error)), where t is Student's density with four degrees
    of freedom: the odds of an error if the match is true, against an even spread over `span`.
    """
    density = 0.375 / scale * (1 + (errors / scale) ** 2 / 4) ** -2.5
    return np.log(_STRAYS + (1 - _STRAYS) * span * density)


def _scatter(
    errors: np.ndarray, finest: np.ndarray, times: np.ndarray, anchors: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Precursor errors less their drift along the run, and their usual size; all in tolerances."""
    if anchors.sum() < _FEWEST_ANCHORS:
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


def _time_fit(hits: np.ndarray, times: np.ndarray, anchors: np.ndarray) -> np.ndarray:
    """How well each hit elutes where its entry does; 0 where either time is unknown."""
    expected = hits["entry_time"].astype(np.float64)
    known = np.isfinite(times) & np.isfinite(expected)
    rows = np.flatnonzero(anchors & known)
    rows = rows[np.lexsort((times[rows], -hits["rank_score"][rows]))]
    best = rows[np.unique(hits["entry_id"][rows], return_index=True)[1]]
    alignment = fit_alignment(times[best], expected[best]) if len(best) >= _FEWEST_ANCHORS else None
    if alignment is None:
        return np.zeros(len(hits))
    errors = alignment.apply(times) - expected
    span = float(np.ptp(expected[best]))
    return np.where(known, _log_odds(errors, max(robust_spread(errors[rows]), span / 50), span), 0)
