"""Carry retention times between runs that share no peptide, through what their sequences imply."""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from speclib.algorithms.statistics.alignment import Alignment, biweights, fit_alignment
from speclib.model.peptide import Peptide

FEWEST_TO_LEARN_FROM = 50
FEWEST_TO_PLACE = 10
_RESIDUES = "ACDEFGHIKLMNPQRSTVWY"
_MOST_MODIFICATIONS = 30
_LENGTH_WEIGHT = 5.0  # a doubling of length is held back by the ridge about as 3 residues are
_RIDGE = 1.0
_REFITS = 5
_PEPTIDES_A_PIECE = 100  # predictions are too noisy to show finer bends


class TimedPeptides(NamedTuple):
    peptides: Sequence[Peptide]
    times: np.ndarray  # (peptides,)


def fit_bridge(source: TimedPeptides, target: TimedPeptides) -> Alignment | None:
    """From the source's times to the target's. The larger of the two teaches the model.

    None if either is too small, or its peptides do not elute in the order that the model expects.
    """
    if len(source.times) <= len(target.times):
        return _placed(source, target)
    backwards = _placed(target, source)
    return backwards.inverse() if backwards else None


def _placed(pupil: TimedPeptides, teacher: TimedPeptides) -> Alignment | None:
    """The pupil's times, fitted to what a model of the teacher's predicts for its peptides.

    A prediction is drawn toward the teacher's mean time. Left so, it would squeeze the pupil's
    gradient, so that pull is measured on the teacher's own peptides and undone.
    """
    if len(teacher.times) < FEWEST_TO_LEARN_FROM or len(pupil.times) < FEWEST_TO_PLACE:
        return None
    seen = Counter(each.label for peptide in teacher.peptides for _, each in peptide.modifications)
    terms = [*_RESIDUES, *sorted(seen, key=lambda label: (-seen[label], label))]
    terms = terms[: len(_RESIDUES) + _MOST_MODIFICATIONS]
    coefficients, held_out = _fit_additive(_features(teacher.peptides, terms), teacher.times)
    pull = fit_alignment(teacher.times, held_out, most_pieces=1)
    if pull is None:
        return None
    expected = pull.inverse().apply(_features(pupil.peptides, terms) @ coefficients)
    return fit_alignment(
        pupil.times, np.round(expected, 4), max(len(expected) // _PEPTIDES_A_PIECE, 2)
    )


def _features(peptides: Sequence[Peptide], terms: list[str]) -> np.ndarray:
    """Shape (peptides, terms + 2): how often each term occurs, the log of the length, and 1."""
    column = {term: at for at, term in enumerate(terms)}
    features = np.zeros((len(peptides), len(terms) + 2))
    for row, peptide in zip(features, peptides, strict=True):
        for term in (*peptide.sequence, *(each.label for _, each in peptide.modifications)):
            if term in column:
                row[column[term]] += 1
    features[:, -2] = _LENGTH_WEIGHT * np.log([len(each.sequence) for each in peptides])
    features[:, -1] = 1
    return features


def _fit_additive(x: np.ndarray, times: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """A robust ridge regression: its coefficients, and each row's prediction without that row."""
    penalty = np.diag([*[_RIDGE] * (x.shape[1] - 1), 0.0])
    weights = np.ones(len(times))
    for _ in range(_REFITS):
        inverse = np.linalg.inv((x.T * weights) @ x + penalty)
        coefficients = inverse @ ((x.T * weights) @ times)
        residuals = times - x @ coefficients
        leverage = weights * np.sum(x @ inverse * x, axis=1)
        weights = biweights(residuals, times)
    # Rounded, so that the last bits of a linear algebra library cannot matter.
    return np.round(coefficients, 5), np.round(times - residuals / (1 - leverage), 4)
