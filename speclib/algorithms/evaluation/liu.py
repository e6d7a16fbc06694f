"""The experiments of Liu et al. (2007), with the published settings, on labelled spectra."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from speclib.algorithms.distances.peak_matching import match_peaks
from speclib.algorithms.evaluation.trial_scores import (
    ReferenceRows,
    against_replicates,
    against_vectors,
    theoretical_peaks,
)
from speclib.algorithms.evaluation.trials import LabelledSpectra, Trials, TrialScores
from speclib.algorithms.peaks.vectors import Processing, profile
from speclib.algorithms.statistics.roc import area_among_candidates, roc_area
from speclib.algorithms.statistics.variance import NoiseLaw, noise_law
from speclib.model.table import Table
from speclib.model.tolerance import Tolerance

# The paper's Table 1, in its order: transform, binning, reference.
CONFIGURATIONS = (
    ("log", "profiling", "best"),
    ("none", "profiling", "best"),
    ("weighted", "profiling", "best"),
    ("sqrt", "direct", "best"),
    ("sqrt", "profiling", "best"),
    ("sqrt", "profiling", "theoretical"),
    ("sqrt", "profiling", "closest"),
    ("sqrt", "profiling", "average"),
)
_BEST, _AVERAGE = 4, 7
CANDIDATES = (10, 100, 500, 1000)
_CLUSTER_SIZES = {"1": (1, 1), "2": (2, 2), "3": (3, 3), "4+": (4, np.inf)}
_FEWEST_SCORES = 5
_FEWEST_REPLICATES, _FEWEST_COMMON_PEAKS = 3, 5
ACCURACY_COLUMNS = ("roc_area", "roc_area_best_rival", "top_hit_rate")
_SEPARATION_COLUMNS = ("same_mean", "same_sd", "different_mean", "different_sd", "roc_area")


@dataclass(frozen=True, slots=True)
class LiuResults:
    tables: dict[str, Table]
    configurations: list[TrialScores]  # in the order of CONFIGURATIONS
    similarities: dict[str, TrialScores]


def repeat_liu(
    data: LabelledSpectra, trials: Trials, tolerance: Tolerance, rng: np.random.Generator
) -> LiuResults:
    scored = [published_scores(data, trials, *each) for each in CONFIGURATIONS]
    similarities = {
        measure: published_scores(data, trials, *CONFIGURATIONS[_BEST], measure)
        for measure in ("shared", "cosine", "pearson")
    }
    law = noise_law(_common_peaks(data, tolerance))
    tables = {
        "configurations": Table(
            ("setting", "transform", "binning", "reference", *ACCURACY_COLUMNS),
            [(n + 1, *CONFIGURATIONS[n], *accuracy(scores)) for n, scores in enumerate(scored)],
        ),
        "similarities": Table(
            ("similarity", *_SEPARATION_COLUMNS),
            [(name, *_separation(s.same, s.different.ravel())) for name, s in similarities.items()],
        ),
        "candidates": _by_candidates(scored[_AVERAGE], scored[_BEST], rng),
        "cluster_sizes": _by_cluster_size(trials, scored[_AVERAGE]),
        "poisson": Table(NoiseLaw._fields, [law] if law else []),
    }
    return LiuResults(tables, scored, similarities)


def published_scores(
    data: LabelledSpectra,
    trials: Trials,
    transform: str,
    binning: str,
    reference: str,
    measure: str = "pearson",
) -> TrialScores:
    processing = Processing(transform, spread=0.0) if binning == "direct" else Processing(transform)
    spectra = profile(data.peaks, *data.describe(data.ion_of), processing)
    if reference != "theoretical":
        members = ReferenceRows(trials.members, trials.offsets)
        return against_replicates(trials, spectra, members, reference, measure)
    ladders = theoretical_peaks(data).take(trials.ions)
    references = profile(ladders, *data.describe(trials.ions), processing)
    return against_vectors(trials, spectra, references, measure)


def accuracy(scores: TrialScores) -> tuple[float, float, float]:
    """The values of ACCURACY_COLUMNS."""
    against_all = roc_area(scores.same, scores.different.ravel())
    return against_all, roc_area(scores.same, scores.best_rival), scores.top_hit_rate


def _separation(same: np.ndarray, different: np.ndarray) -> list[float]:
    moments = same.mean(), same.std(ddof=1), different.mean(), different.std(ddof=1)
    return [*map(float, moments), roc_area(same, different)]


def _by_candidates(average: TrialScores, best: TrialScores, rng: np.random.Generator) -> Table:
    """Only as many candidates as there are rival scores: the tail beyond them is unknown."""
    rows = [
        (k, *(area_among_candidates(s.same, s.different.ravel(), k, rng) for s in (average, best)))
        for k in CANDIDATES
        if k <= average.different.size
    ]
    return Table(("candidates", "roc_area_average", "roc_area_best"), rows)


def _by_cluster_size(trials: Trials, scores: TrialScores) -> Table:
    sizes, rows = np.diff(trials.offsets), []
    for label, (low, high) in _CLUSTER_SIZES.items():
        fits = (low <= sizes) & (sizes <= high)
        same, different = scores.same[fits[trials.own]], scores.different[fits[trials.rivals]]
        if min(len(same), len(different)) >= _FEWEST_SCORES:
            rows.append((label, len(same), len(different), *_separation(same, different)))
    return Table(("spectra_averaged", "same", "different", *_SEPARATION_COLUMNS), rows)


def _common_peaks(data: LabelledSpectra, tolerance: Tolerance) -> Iterator[np.ndarray]:
    """For each well-replicated ion, the intensities of the peaks that all its spectra show."""
    for ion in np.flatnonzero(np.diff(data.groups) >= _FEWEST_REPLICATES).tolist():
        spectra = data.peaks.take(np.arange(data.groups[ion], data.groups[ion + 1]))
        rows = np.arange(len(spectra))
        matches = match_peaks(spectra, spectra, np.zeros_like(rows), rows, tolerance)
        row = np.repeat(rows, np.diff(matches.offsets))
        table = np.zeros((len(rows), spectra.counts[0]))
        table[row, matches.first] = spectra.intensity[spectra.offsets[row] + matches.second]
        common = table.all(axis=0)
        if common.sum() >= _FEWEST_COMMON_PEAKS:
            yield table[:, common]
