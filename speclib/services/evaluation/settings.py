"""Which of the library's own settings tell its spectra apart best."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from speclib.algorithms.cleaning.processing import peak_priority, process
from speclib.algorithms.peaks.consensus import consensus
from speclib.algorithms.peaks.fragments import Backbones
from speclib.algorithms.peaks.vectors import Processing, Vectors, profile
from speclib.algorithms.statistics.roc import area_contributions
from speclib.algorithms.statistics.trial_scores import (
    against_replicates,
    against_vectors,
    theoretical_peaks,
)
from speclib.algorithms.statistics.trials import Labelled, Scores, Trials
from speclib.model.settings import REFERENCES, SIMILARITIES, TRANSFORMS, Settings
from speclib.model.spectrum import PeakLists
from speclib.model.table import Table
from speclib.services.evaluation.liu import ACCURACY_COLUMNS, accuracy

# Bin widths and tolerances are left out: one value would be forced on every class.
CHOICES: dict[str, Sequence[Any]] = {
    "reference": REFERENCES,
    "transform": TRANSFORMS,
    "similarity": SIMILARITIES,
    "max_peaks": (25, 50, 100, 0),
}
# A dozen alternatives are tried at once, so a gain must be well clear of its error.
_LEAST_GAIN, _STANDARD_ERRORS = 0.002, 2.7
FEWEST_IONS_TO_RECOMMEND = 20


class LibraryModel:
    """Scores trials as a library with these settings would. CHOICES can then be varied cheaply."""

    def __init__(self, data: Labelled, trials: Trials, settings: Settings) -> None:
        self.data, self.trials = data, trials
        described = data.describe(data.ion_of)
        known = None
        if settings.recalibrate == "fragments":
            known = Backbones.of([data.peptides[ion] for ion in data.ion_of.tolist()])
        self._peaks = process(data.peaks, *described, settings, known)
        rows, offsets = trials.best(settings.max_replicates)
        tolerance = settings.fragment_tol or data.acquisition.fragment_tolerance
        merged = consensus(self._peaks.take(rows), offsets, tolerance, settings.quorum)
        self.consensus = merged.peaks
        self._used = rows[merged.used], np.append(0, np.cumsum(merged.used))[offsets]
        self._all = rows, offsets
        self._scored: dict[Settings, Scores] = {}

    def scores(self, settings: Settings) -> Scores:
        if settings not in self._scored:
            self._scored[settings] = self._score(settings)
        return self._scored[settings]

    def _score(self, settings: Settings) -> Scores:
        trials, model, measure = self.trials, settings.reference, settings.similarity
        spectra = self._vectors(self._peaks, self.data.ion_of, settings)
        if model == "consensus":
            references = self._vectors(self.consensus, trials.ions, settings)
        elif model == "theoretical":
            ladders = theoretical_peaks(self.data).take(trials.ions)
            references = self._vectors(ladders, trials.ions, replace(settings, max_peaks=0))
        else:
            members = self._used if model == "average" else self._all
            return against_replicates(trials, spectra, members, model, measure)
        return against_vectors(trials, spectra, references, measure)

    def _vectors(self, peaks: PeakLists, ions: np.ndarray, settings: Settings) -> Vectors:
        described = self.data.describe(ions)
        processing = Processing.for_class(self.data.acquisition, settings)
        return profile(peaks, *described, processing, peak_priority(peaks, *described, settings))


@dataclass(frozen=True, slots=True)
class Recommendation:
    changes: dict[str, str]  # as `configure` takes them; empty if nothing is clearly better
    table: Table


def alternatives(model: LibraryModel, settings: Settings) -> Table:
    """The accuracy with each of CHOICES in turn, the other settings staying as they are."""
    present = {key: getattr(settings, key) for key in CHOICES}
    present["max_peaks"] = Processing.for_class(model.data.acquisition, settings).max_peaks
    rows = [
        (key, str(value), value == present[key], *accuracy(model.scores(changed)))
        for key, values in CHOICES.items()
        for value in dict.fromkeys([*values, present[key]])
        for changed in [replace(settings, **{key: value})]
    ]
    return Table(("setting", "value", "is_current", *ACCURACY_COLUMNS), rows)


def recommend(models: Sequence[LibraryModel], settings: Settings) -> Recommendation:
    """Change one setting at a time, for as long as the best change is clearly a gain.

    The criterion is the ROC area against the best rival, over the trials of all classes.
    """
    firsts = np.cumsum([0, *(len(model.data.peptides) for model in models)])
    labels = [m.data.ion_of[m.trials.tested] + n for m, n in zip(models, firsts, strict=False)]
    ions = np.unique(np.concatenate(labels), return_inverse=True)[1]

    def contributions(candidate: Settings) -> np.ndarray:
        scored = [model.scores(candidate) for model in models]
        return np.concatenate([area_contributions(s.same, s.best_rival) for s in scored])

    chosen, steps = settings, {}
    while ions.max() + 1 >= FEWEST_IONS_TO_RECOMMEND:
        before = contributions(chosen)
        tried = [
            (
                *mean_by_cluster(contributions(replace(chosen, **{key: value})) - before, ions),
                key,
                value,
            )
            for key, values in CHOICES.items()
            for value in values
            if key not in steps
        ]
        clear = [each for each in tried if each[0] > max(_LEAST_GAIN, _STANDARD_ERRORS * each[1])]
        if not clear:
            break
        gain, error, key, value = max(clear, key=lambda each: each[0])
        chosen, steps[key] = replace(chosen, **{key: value}), (gain, error)
    old, new = settings.as_text(), chosen.as_text()
    rows = [(key, old[key], new[key], *steps.get(key, (None, None))) for key in CHOICES]
    columns = ("setting", "current", "recommended", "gain", "standard_error")
    return Recommendation({key: new[key] for key in steps}, Table(columns, rows))


def mean_by_cluster(values: np.ndarray, clusters: np.ndarray) -> tuple[float, float]:
    """The mean and its standard error, where values of one cluster are not independent."""
    totals = np.bincount(clusters, values - values.mean())
    scatter = totals @ totals * len(totals) / (len(totals) - 1)
    return float(values.mean()), float(np.sqrt(scatter) / len(values))
