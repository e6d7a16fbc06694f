"""A cross-validated, semi-supervised linear score that starts from fixed weights.

Confident targets are told from decoys by logistic regression. The fit is drawn towards the fixed
weights, so little data changes them little. No match is scored by a model that saw its peptide.
"""

import numpy as np

from speclib.algorithms.statistics.error_control import q_values
from speclib.algorithms.statistics.fits import fit_logistic
from speclib.compiled import kernel

FOLDS = 3
MIN_PEPTIDES, MIN_DECOYS = 50, 50
_TRAINING_FDR = 0.02
_JUDGED_AT = (0.01, 0.05)
_ROUNDS = 2
_LEAST_GAIN = 1e-3  # in log-likelihood, of a step of the fit
_MOST_ROWS = 12_000
# The weight of the pull towards the fixed weights, in standard deviations of each feature.
_PRIOR = 2.0


@kernel
def _weighted_sums(features: np.ndarray, weights: np.ndarray, sums: np.ndarray) -> None:
    for row in range(len(features)):
        total = 0.0
        for i in range(len(weights)):
            total += features[row, i] * weights[i]
        sums[row] = total


def weighted_sums(features: np.ndarray, weights: np.ndarray) -> np.ndarray:
    """`features @ weights`, added in one order on every machine and for any thread count.

    `features` is (rows, features), and `weights` (features,).
    """
    sums = np.empty(len(features))
    _weighted_sums(np.ascontiguousarray(features, np.float32), weights, sums)
    return sums


def _train(features: np.ndarray, is_decoy: np.ndarray, fixed: np.ndarray) -> np.ndarray:
    centre = features.mean(axis=0, dtype=np.float64)
    scale = np.maximum(features.std(axis=0, dtype=np.float64), 1e-6)
    x = np.column_stack([(features - centre) / scale, np.ones(len(features))])
    pull = np.append(np.full(len(fixed), _PRIOR), 1e-3)
    weights, scores = fixed, weighted_sums(features, fixed)
    for _ in range(_ROUNDS):
        confident = _confident(scores, is_decoy)
        if not confident.any():
            break
        used = confident | is_decoy
        threshold = scores[confident].min() - np.sum((weights - fixed) * centre)
        prior = np.append(fixed * scale, np.sum(fixed * centre) - threshold)
        weights = fit_logistic(x[used], confident[used], prior, pull, _LEAST_GAIN)[:-1] / scale
        scores = weighted_sums(features, weights)
    return weights


def _confident(scores: np.ndarray, is_decoy: np.ndarray) -> np.ndarray:
    q = q_values(scores, is_decoy)
    return ~is_decoy & (q <= max(_TRAINING_FDR, min(q.min(initial=1.0), 0.05)))


def found_by(scores: np.ndarray, is_decoy: np.ndarray) -> int:
    """The merit of a score: the targets that it accepts at 1%, plus those at 5%."""
    q = q_values(scores, is_decoy)[~is_decoy]
    return sum(int(np.count_nonzero(q <= rate)) for rate in _JUDGED_AT)


def rescore(
    features: np.ndarray,
    fixed: np.ndarray,
    leaders: np.ndarray,
    is_decoy: np.ndarray,
    families: np.ndarray,
) -> np.ndarray | None:
    """A score for each row of `features`, or None if there is too little to learn from.

    Training uses the rows `leaders`, the best of each spectrum under the `fixed` weights. Rows of
    one family, a sequence and its decoy, fall in one fold; the family's number seeds that choice.

    `features` is (rows, features), `fixed` (features,) and `leaders` (spectra,); the other arrays
    are (rows,).
    """
    start = weighted_sums(features, fixed)
    leaders = leaders[np.lexsort((is_decoy[leaders], families[leaders], start[leaders]))]
    confident = leaders[_confident(start[leaders], is_decoy[leaders])]
    if len(np.unique(families[confident])) < MIN_PEPTIDES or is_decoy[leaders].sum() < MIN_DECOYS:
        return None
    folds = (families >> 8) % FOLDS
    scores = np.empty(len(features))
    for fold in range(FOLDS):
        training = leaders[folds[leaders] != fold]
        decoys = training[is_decoy[training]]
        if len(decoys) < 2:
            return None
        training = training[:: -(-len(training) // _MOST_ROWS)]
        weights = _train(features[training], is_decoy[training], fixed)
        # Folds meet on the fixed score's scale: their training decoys get its median and tail.
        own = weighted_sums(features, weights)
        (middle, tail), (goal, goal_tail) = (
            np.percentile(s[decoys], [50, 95]) for s in (own, start)
        )
        if tail <= middle or goal_tail <= goal:
            return None
        held_out = folds == fold
        scores[held_out] = goal + (own[held_out] - middle) * (goal_tail - goal) / (tail - middle)
    return scores
