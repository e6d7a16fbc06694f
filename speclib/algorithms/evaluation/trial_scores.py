"""Score trials against each model of a reference spectrum (Liu et al. 2007)."""

from typing import NamedTuple

import numpy as np

from speclib.algorithms.evaluation.trials import LabelledSpectra, Trials, TrialScores
from speclib.algorithms.peaks.fragments import Backbones
from speclib.algorithms.peaks.similarity import similarities
from speclib.algorithms.peaks.theoretical import theoretical_spectra
from speclib.algorithms.peaks.vectors import Vectors, average
from speclib.model.spectrum import PeakLists, ragged_take


class ReferenceRows(NamedTuple):
    """Reference r is built from the spectra `rows[offsets[r]:offsets[r + 1]]`, best first."""

    rows: np.ndarray
    offsets: np.ndarray


def against_vectors(
    trials: Trials, spectra: Vectors, references: Vectors, measure: str
) -> TrialScores:
    tested, reference = trials.pairs()
    return trials.scores(similarities(spectra, tested, references, reference, measure))


def against_replicates(
    trials: Trials, spectra: Vectors, members: ReferenceRows, model: str, measure: str
) -> TrialScores:
    """Against the `average` of each reference's members, its `best`, or the `closest` one."""
    rows, offsets = members
    if model == "average":
        return against_vectors(trials, spectra, average(spectra.take(rows), offsets), measure)
    if model == "best":
        return against_vectors(trials, spectra, spectra.take(rows[offsets[:-1]]), measure)
    tested, reference = trials.pairs()
    places, bounds = ragged_take(offsets, reference)
    each = similarities(spectra, np.repeat(tested, np.diff(bounds)), spectra, rows[places], measure)
    return trials.scores(np.maximum.reduceat(each, bounds[:-1]))


def theoretical_peaks(data: LabelledSpectra) -> PeakLists:
    """A row for each ion."""
    return theoretical_spectra(Backbones.of(data.peptides), data.charges, data.acquisition)[0]
