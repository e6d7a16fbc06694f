"""Which of the library's own settings tell its spectra apart best."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import numpy as np

from speclib.algorithms.cleaning.processing import peak_priority, process
from speclib.algorithms.evaluation.liu import ACCURACY_COLUMNS, accuracy
from speclib.algorithms.evaluation.trial_scores import (
    ReferenceRows,
    against_replicates,
    against_vectors,
    theoretical_peaks,
)
from speclib.algorithms.evaluation.trials import LabelledSpectra, Trials, TrialScores
from speclib.algorithms.peaks.consensus import consensus
from speclib.algorithms.peaks.fragments import Backbones
from speclib.algorithms.peaks.vectors import Processing, Vectors, profile
from speclib.algorithms.statistics.roc import area_contributions
from speclib.algorithms.statistics.variance import mean_and_error
from speclib.model.settings import REFERENCES, SIMILARITIES, TRANSFORMS, Settings
from speclib.model.spectrum import PeakLists
from speclib.model.table import Table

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

    def __init__(self, data: LabelledSpectra, trials: Trials, settings: Settings) -> None:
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
        self._used = ReferenceRows(rows[merged.used], np.append(0, np.cumsum(merged.used))[offsets])
        self._all = ReferenceRows(rows, offsets)
        self._scored: dict[Settings, TrialScores] = {}

    def scores(self, settings: Settings) -> TrialScores:
        if settings not in self._scored:
            self._scored[settings] = self._score(settings)
        return self._scored[settings]

    def _score(self, settings: Settings) -> TrialScores:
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


class _Change(NamedTuple):
    key: str
    value: Any  # of that setting
    gain: float  # in ROC area
    standard_error: float

    @property
    def is_clear(self) -> bool:
        return self.gain > max(_LEAST_GAIN, _STANDARD_ERRORS * self.standard_error)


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
            _Change(key, value, *mean_and_error(after - before, ions))
            for key, values in CHOICES.items()
            if key not in steps
            for value in values
            for after in [contributions(replace(chosen, **{key: value}))]
        ]
        clear = [each for each in tried if each.is_clear]
        if not clear:
            break
        key, value, gain, error = max(clear, key=lambda each: each.gain)
        chosen, steps[key] = replace(chosen, **{key: value}), (gain, error)
    old, new = settings.as_text(), chosen.as_text()
    rows = [(key, old[key], new[key], *steps.get(key, (None, None))) for key in CHOICES]
    columns = ("setting", "current", "recommended", "gain", "standard_error")
    return Recommendation({key: new[key] for key in steps}, Table(columns, rows))
