"""False discovery rates and error probabilities. Arrays are (matches,); high scores are good."""

import numpy as np

from speclib.algorithms.statistics.fits import fit_logistic
from speclib.model.confidence import MAX_CONFIDENCE, MIN_CONFIDENCE, STEPS_PER_DECADE

# With few decoys the fit leans on this slope of the log-odds, per standard deviation of score.
_PRIOR_SLOPE, _PRIOR_WEIGHT, _FLATTEST_SLOPE = -3.0, 0.1, -0.5


def monotone(rates: np.ndarray) -> np.ndarray:
    """q-values from the rates at ever looser thresholds: the lowest rate still to come."""
    return np.minimum(np.minimum.accumulate(rates[::-1])[::-1], 1.0)


def q_values(scores: np.ndarray, is_decoy: np.ndarray, swapped: int = 0) -> np.ndarray:
    """(decoys + 1) / targets at or above each score, made monotone. Ties share one value.

    With `swapped`, that many of the decoys are counted as targets.
    """
    distinct, group = np.unique(-np.asarray(scores, np.float64), return_inverse=True)
    is_decoy = np.asarray(is_decoy, bool)
    decoys = np.bincount(group[is_decoy], minlength=len(distinct)).cumsum() - swapped
    targets = np.bincount(group[~is_decoy], minlength=len(distinct)).cumsum() + swapped
    return monotone((decoys + 1) / np.maximum(targets, 1))[group]


def above_best_decoy(scores: np.ndarray, is_decoy: np.ndarray) -> np.ndarray:
    return scores > np.max(scores[is_decoy], initial=-np.inf)


def accepted(scores: np.ndarray, is_decoy: np.ndarray, fdr: float) -> np.ndarray:
    """The targets with a q-value within `fdr`, or above the best decoy.

    The second clause matters only for small data: under 1 / fdr targets, no q-value can reach
    `fdr`. The largest q-value among the accepted is then the rate that the data supports.
    """
    within = q_values(scores, is_decoy) <= fdr
    return ~is_decoy & (within | above_best_decoy(scores, is_decoy))


def false_log_odds(
    scores: np.ndarray, is_decoy: np.ndarray, pull: float = _PRIOR_WEIGHT
) -> np.ndarray:
    """ln(decoys per target) at each score, from a logistic fit to the decoys' upper half.

    The fit has two parameters on purpose. A flexible one would learn which of this run's best
    matches happen to be decoys, and would hide them from error control across runs.
    `pull` is the weight of the prior slope.
    """
    if not len(scores):
        return np.empty(0)
    order = np.lexsort((is_decoy, scores))
    x, y = scores[order], is_decoy[order]
    centre = np.median(x[y]) if y.any() else x[0]
    upper = x >= centre if y.sum() >= 20 else np.ones(len(x), bool)
    low, high = np.percentile(x[upper], [10, 90])
    scale = (high - low) / 2.56 or np.ptp(x) or 1.0
    # Half a decoy and half a target at the centre keep the fit finite when one kind is absent.
    x = np.append(np.clip((x[upper] - centre) / scale, -50, 50), 0.0)
    intercept, slope = fit_logistic(
        np.column_stack([np.ones(len(x)), x]),
        np.append(y[upper], 0.5),
        prior=np.array([0.0, _PRIOR_SLOPE]),
        pull=np.array([1e-9, pull]),  # the intercept is all but free
    )
    return intercept + min(slope, _FLATTEST_SLOPE) * (scores - centre) / scale


def error_probabilities(scores: np.ndarray, is_decoy: np.ndarray) -> np.ndarray:
    """The posterior error probability of a target at each score."""
    return np.exp(np.minimum(false_log_odds(scores, is_decoy), 0))


def q_values_from_probabilities(probabilities: np.ndarray) -> np.ndarray:
    """The mean error probability of all matches that are as good or better."""
    distinct, group, counts = np.unique(probabilities, return_inverse=True, return_counts=True)
    return (np.cumsum(distinct * counts) / np.cumsum(counts))[group]


def confidences(log_odds: np.ndarray) -> np.ndarray:
    """Natural logs of the odds of error as confidences (model.confidence)."""
    decades = -log_odds / np.log(10)
    return np.rint(np.clip(decades * STEPS_PER_DECADE, MIN_CONFIDENCE, MAX_CONFIDENCE)).astype(
        np.int64
    )


def library_rates(
    targets: np.ndarray, decoys: np.ndarray, false_matches: np.ndarray, counts_decoys: bool
) -> tuple[np.ndarray, np.ndarray]:
    """q = (decoy ions + false matches + 1) / target ions, and that count without its "+ 1".

    All are (bins,), best confidence first, and add up from there. Ions count at their best
    confidence. `false_matches` are those that runs expect without a decoy to show for them. Each
    may be an ion of its own, however often the ions were seen, because wrong answers can recur.
    """
    false = np.cumsum(decoys) + np.cumsum(false_matches)
    return monotone((false + counts_decoys) / np.maximum(np.cumsum(targets), 1)), false
