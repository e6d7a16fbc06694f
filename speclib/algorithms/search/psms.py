"""Candidate peptide-spectrum matches (PSMs) with their features for rescoring."""

from collections.abc import Sequence
from dataclasses import dataclass, fields, replace

import numpy as np

from speclib.algorithms.search.hits import PassHits, feature, is_sure, joined
from speclib.algorithms.search.parameters import PassParameters
from speclib.algorithms.search.precursor_fit import (
    FEWEST_ANCHORS,
    ISOTOPE_LESS_DEAMIDATION,
    fit_precursors,
    log_odds,
    within_tolerance,
)
from speclib.algorithms.statistics.alignment import fit_alignment
from speclib.algorithms.statistics.fits import robust_spread
from speclib.model.groups import ranks_within
from speclib.model.masses import ISOTOPE_SPACING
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
    "isotope_error": 0.0,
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
_USUAL_ISOLATION = 1.5  # m/z to either side, where the file does not say
_MOVED_PEAKS = 3.0  # the evidence that shows a shift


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
    stray: np.ndarray  # the precursor may well be that of another peptide, isolated with this one
    stray_chance: np.ndarray  # of that; under a given tolerance, 1 beyond the measured one
    site_fragments: np.ndarray  # see `peaks.sites`; NaN until the hits have names

    @property
    def fits(self) -> np.ndarray:
        """The hits that their precursors allow, whatever their fragments say."""
        return ~self.deamidated & ~self.stray

    def take(self, rows: np.ndarray) -> "CandidatePsms":
        return CandidatePsms(*(getattr(self, each.name).take(rows, 0) for each in fields(self)))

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
    columns = {
        "similarity": np.clip(hits["similarity"], -1e6, 1e6),
        "gap": np.clip(hits["rank_score"] - hits["rival"], -1e6, 1e6),
        "likelihood": hits["likelihood"],
        "shifted_evidence": hits["shifted_evidence"],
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
    anchors = (ranks_within(queries) == 0) & is_sure(hits, candidates)
    isotopes, errors = np.zeros(len(hits), np.int64), observed - hits["entry_mz"]
    deamidated = stray = np.zeros(len(hits), bool)
    stray_chance = np.zeros(len(hits))
    if not is_open and not parameters.coisolated:
        fit = fit_precursors(hits, observed, times, anchors, calibration)
        isotopes, errors, deamidated = fit.isotopes, fit.errors, fit.deamidated
        stray, stray_chance = fit.stray & ~deamidated, fit.stray_chance
        if calibration.measured:
            stray_chance = 1.0 - within_tolerance(hits, as_read, calibration.measured)
        columns["precursor_fit"] = fit.log_odds
    if is_open:
        stray = _could_be_coisolated(hits, spectra, errors * charges, reach * charges)
    columns["isotope_error"] = isotopes > 0
    # Small files are pooled, but each has a gradient of its own.
    if not is_open and one_run:
        columns["time_fit"] = _time_fit(hits, times, anchors)
    features = np.empty((len(hits), len(PSM_FEATURES)), np.float32)
    for place, name in enumerate(PSM_FEATURES):
        features[:, place] = columns[name] if name in columns else feature(hits, name)
    error_ppm = 1e6 * (errors + as_read - observed) / hits["entry_mz"]
    if parameters.coisolated:
        error_ppm[:] = np.nan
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
        stray=stray,
        stray_chance=stray_chance,
        site_fragments=np.full(len(hits), np.nan),
    )


def _could_be_coisolated(
    hits: np.ndarray, spectra: SpectrumBatch, shifts: np.ndarray, tolerances: np.ndarray
) -> np.ndarray:
    """Shifts that no moved peak shows, of entries that the isolation window lets through as they
    are. Isotope errors and deamidation are known by their masses alone.
    """
    queries, mz = hits["query"], hits["entry_mz"]
    low, high, centre = spectra.isolation_low, spectra.isolation_high, spectra.precursor_mz
    low = np.where(np.isnan(low), centre - _USUAL_ISOLATION, low)[queries]
    high = np.where(np.isnan(high), centre + _USUAL_ISOLATION, high)[queries]
    inside = (mz >= low - 2 * ISOTOPE_SPACING / hits["charge"]) & (mz <= high)
    known = np.abs(shifts - ISOTOPE_SPACING + ISOTOPE_LESS_DEAMIDATION) <= tolerances
    known |= np.abs(shifts - np.rint(shifts / ISOTOPE_SPACING) * ISOTOPE_SPACING) <= tolerances
    return inside & ~known & (hits["shifted_evidence"] < _MOVED_PEAKS)


def _time_fit(hits: np.ndarray, times: np.ndarray, anchors: np.ndarray) -> np.ndarray:
    """How well each hit elutes where its entry does; 0 where either time is unknown."""
    expected = hits["entry_time"].astype(np.float64)
    known = np.isfinite(times) & np.isfinite(expected)
    rows = np.flatnonzero(anchors & known)
    rows = rows[np.lexsort((times[rows], -hits["rank_score"][rows]))]
    best = rows[np.unique(hits["entry_id"][rows], return_index=True)[1]]
    alignment = fit_alignment(times[best], expected[best]) if len(best) >= FEWEST_ANCHORS else None
    if alignment is None:
        return np.zeros(len(hits))
    errors = alignment.apply(times) - expected
    span = float(np.ptp(expected[best]))
    return np.where(known, log_odds(errors, max(robust_spread(errors[rows]), span / 50), span), 0)
