"""False discovery rates and error probabilities. Higher scores are better throughout."""

import numpy as np

from speclib.algorithms.statistics.fits import fit_isotonic, fit_logistic
from speclib.model.confidence import MAX_CONFIDENCE, MIN_CONFIDENCE, STEPS_PER_DECADE

# With few decoys the fit leans on this slope of the log-odds, per standard deviation of score.
_PRIOR_SLOPE, _PRIOR_WEIGHT, _FLATTEST_SLOPE = -3.0, 0.1, -0.5


def monotone(rates: np.ndarray) -> np.ndarray:
    """q-values from the rates at ever looser thresholds: the lowest rate still to come."""
    return np.minimum(np.minimum.accumulate(rates[::-1])[::-1], 1.0)


def q_values(scores: np.ndarray, is_decoy: np.ndarray) -> np.ndarray:
    """(decoys + 1) / targets at or above each score, made monotone. Ties share one value."""
    distinct, group = np.unique(-np.asarray(scores, np.float64), return_inverse=True)
    is_decoy = np.asarray(is_decoy, bool)
    decoys = np.bincount(group[is_decoy], minlength=len(distinct)).cumsum()
    targets = np.bincount(group[~is_decoy], minlength=len(distinct)).cumsum()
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


def false_log_odds(scores: np.ndarray, is_decoy: np.ndarray) -> np.ndarray:
    """ln(decoys per target) at each score, from a logistic fit to the decoys' upper half.

    The fit has two parameters on purpose. A flexible one would learn which of this run's best
    matches happen to be decoys, and would hide them from error control across runs.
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
        pull=np.array([1e-9, _PRIOR_WEIGHT]),  # the intercept is all but free
    )
    return intercept + min(slope, _FLATTEST_SLOPE) * (scores - centre) / scale


def error_probabilities(scores: np.ndarray, is_decoy: np.ndarray) -> np.ndarray:
    """The posterior error probability of a target at each score."""
    return np.exp(np.minimum(false_log_odds(scores, is_decoy), 0))


def q_values_from_probabilities(probabilities: np.ndarray) -> np.ndarray:
    """The mean error probability of all matches that are as good or better."""
    distinct, group, counts = np.unique(probabilities, return_inverse=True, return_counts=True)
    return (np.cumsum(distinct * counts) / np.cumsum(counts))[group]


def probabilities_from_q_values(q: np.ndarray) -> np.ndarray:
    """Each match's share of the false matches that the q-values imply, made monotone."""
    distinct, group, counts = np.unique(q, return_inverse=True, return_counts=True)
    added_false = np.diff(distinct * np.cumsum(counts), prepend=0)
    return np.clip(fit_isotonic(added_false, counts), 0, 1)[group]


def confidences(log_odds: np.ndarray) -> np.ndarray:
    """Natural logs of the odds of error as confidences (model.confidence)."""
    decades = -log_odds / np.log(10)
    return np.rint(np.clip(decades * STEPS_PER_DECADE, MIN_CONFIDENCE, MAX_CONFIDENCE)).astype(
        np.int64
    )


def library_rates(
    confidence: np.ndarray,
    targets: np.ndarray,
    singles: np.ndarray,
    decoys: np.ndarray,
    false_matches: np.ndarray,
    from_decoys: bool,
) -> tuple[np.ndarray, np.ndarray]:
    """The q-value and the estimated false ions at or above each confidence, best confidence first.

    `targets`, `singles` (targets with one replicate) and `decoys` count ions by their best
    confidence. Runs without decoys add `false_matches`, the sum of their matches' error
    probabilities. Each false match may be a false ion; but an ion seen more than once counts
    for no more than its own best error probability.
    """
    own_error = np.minimum(1, 10.0 ** (-confidence / STEPS_PER_DECADE))
    at_most = np.cumsum(singles + (targets - singles) * own_error)
    false = np.cumsum(decoys) + np.minimum(np.cumsum(false_matches), at_most)
    return monotone((false + from_decoys) / np.maximum(np.cumsum(targets), 1)), false
