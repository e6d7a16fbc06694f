"""Which of a search's decoys, q-values and probabilities its error rates are taken from."""

from collections.abc import Callable, Sequence
from typing import NamedTuple, Protocol

import numpy as np

from speclib.algorithms.statistics import run_errors
from speclib.algorithms.statistics.error_control import q_values_from_probabilities
from speclib.algorithms.statistics.run_errors import RunErrors
from speclib.model.confidence import PREFILTERED_CONFIDENCE, Basis

# A list is not filtered if this share of its targets is no better than chance.
UNFILTERED_SHARE = 0.25
# Decoys are a fair null for such a list if there is one for about every four of those targets.
_DECOYS_PER_CHANCE_MATCH = 0.25
_CHANCE_WHEN_FILTERED = 0.12  # real lists at 1% FDR come to no more than this
# Decoys are strays if they are rarer than this in the whole list, and than that at its worse end.
_RARE_OVERALL, _RARE_AT_THE_END = 0.005, 0.03


class ScoredMatch(Protocol):
    @property
    def score(self) -> float | None: ...
    @property
    def q_value(self) -> float | None: ...
    @property
    def error_probability(self) -> float | None: ...
    @property
    def is_decoy(self) -> bool: ...


class Stated(NamedTuple):
    """What a search says of its matches, one a spectrum: (matches,), NaN where it is silent."""

    scores: np.ndarray
    q_values: np.ndarray
    error_probabilities: np.ndarray
    is_decoy: np.ndarray

    @classmethod
    def of(cls, matches: Sequence[ScoredMatch]) -> "Stated":
        q = np.array([each.q_value for each in matches], np.float64)
        error = np.array([each.error_probability for each in matches], np.float64)
        return cls(
            np.array([each.score for each in matches], np.float64),
            np.where(q < 0, np.nan, np.minimum(q, 1)),
            np.clip(error, 0, 1),
            np.array([each.is_decoy for each in matches], bool),
        )


class ErrorModel(NamedTuple):
    basis: Basis
    errors: RunErrors
    implied_decoys: float = 0.0  # how many decoys it should have had, where its own are too few


def choose_error_model(
    stated: Stated,
    searched_decoys: bool,
    fdr: float,
    chance_share: Callable[[], float],
    assume_filtered: bool = False,
) -> ErrorModel:
    """Decoys, where there are enough to be the null of all else that is known; then q-values;
    then probabilities. With none of these, the search is taken as filtered unless it is not.

    `chance_share` estimates the share of targets that are no better than chance.
    """
    is_decoy, is_target = stated.is_decoy, ~stated.is_decoy
    scores = _ranking(stated)
    has_decoys = searched_decoys and not np.isnan(scores).all()
    q, error = stated.q_values[is_target], stated.error_probabilities[is_target]
    # A column that holds one of the two extremes throughout may only be there to fill the form.
    has_q = not np.isnan(q).all() and not ((q == 1).all() and has_decoys)
    has_probabilities = not np.isnan(error).all()
    if not has_probabilities and (not has_q or (q == 0).all()):
        model = _without_estimates(scores, is_decoy, has_decoys, fdr, chance_share, assume_filtered)
        if not has_q or model.basis is not Basis.PREFILTERED or model.implied_decoys:
            return model

    is_rated = ~np.isnan(q if has_q else error)
    q, error = np.nan_to_num(q, nan=1), np.nan_to_num(error, nan=1)
    own_q = np.where(is_rated, q if has_q else q_values_from_probabilities(error), np.nan)
    own_q = _among_all(own_q, is_target, np.nan)
    if has_decoys and is_decoy.any() and run_errors.decoys_fit(own_q, scores, is_decoy, fdr):
        return ErrorModel(Basis.DECOYS, run_errors.from_decoys(scores, is_decoy, fdr))
    if has_q:
        basis, found = Basis.Q_VALUES, run_errors.from_q_values(q, scores[is_target], fdr)
    else:
        basis, found = Basis.PROBABILITIES, run_errors.from_probabilities(error, fdr)
    errors = RunErrors(
        _among_all(found.q_value, is_target, np.nan),
        _among_all(found.confidence, is_target, 0),
        _among_all(found.passes, is_target, False),
        found.false_counts,
        found.false_confidences,
        found.counts_decoys,
    )
    return ErrorModel(basis, errors, float(np.nanmax(own_q) * is_rated.sum()))


def _without_estimates(
    scores: np.ndarray,
    is_decoy: np.ndarray,
    has_decoys: bool,
    fdr: float,
    chance_share: Callable[[], float],
    assume_filtered: bool,
) -> ErrorModel:
    decoys, targets = int(is_decoy.sum()), int((~is_decoy).sum())
    is_plain = has_decoys and decoys >= _DECOYS_PER_CHANCE_MATCH * targets
    share = 0.0 if is_plain else chance_share()
    is_unfiltered = share >= UNFILTERED_SHARE
    by_chance = targets * (share if is_unfiltered else max(share - _CHANCE_WHEN_FILTERED, 0))
    is_enough = decoys >= _DECOYS_PER_CHANCE_MATCH * by_chance
    if has_decoys and is_enough and not _are_strays(scores, is_decoy):
        return ErrorModel(Basis.DECOYS, run_errors.from_decoys(scores, is_decoy, fdr))
    is_held = is_unfiltered and not assume_filtered
    errors = RunErrors(
        np.full(len(scores), np.nan),
        np.full(len(scores), PREFILTERED_CONFIDENCE),
        ~is_decoy & (not is_held),
        counts_decoys=False,
    )
    return ErrorModel(Basis.HELD_BACK if is_held else Basis.PREFILTERED, errors, by_chance)


def _are_strays(scores: np.ndarray, is_decoy: np.ndarray) -> bool:
    """A null crowds at the worse end, even of a list that was cut."""
    if is_decoy.sum() + 1 >= _RARE_OVERALL * len(scores):
        return False
    if not is_decoy.any():
        return True
    at_the_end = scores <= np.sort(scores[is_decoy])[is_decoy.sum() // 2]
    return bool(is_decoy[at_the_end].mean() < _RARE_AT_THE_END)


def _ranking(stated: Stated) -> np.ndarray:
    """The scores, or failing those the probabilities, or the q-values."""
    scores = stated.scores
    for given in (stated.error_probabilities, stated.q_values):
        if np.isnan(scores).all():
            scores = -np.log10(np.maximum(given, 1e-300))
    return np.where(np.isnan(scores), -np.inf, scores) if np.isfinite(scores).any() else scores


def _among_all(values: np.ndarray, is_target: np.ndarray, for_decoys: float) -> np.ndarray:
    everyone = np.full(len(is_target), for_decoys, values.dtype)
    everyone[is_target] = values
    return everyone
