"""The errors of one search of one run, from its decoys, its q-values or its probabilities.

Each estimator ranks the matches by a confidence that is comparable across runs, makes the run's
own cut, and says how many false matches to expect above each confidence. Arrays are (matches,),
and higher scores are better.
"""

from dataclasses import dataclass, field

import numpy as np

from speclib.algorithms.statistics.error_control import (
    above_best_decoy,
    confidences,
    false_log_odds,
    q_values,
    q_values_from_probabilities,
)
from speclib.model.confidence import MAX_CONFIDENCE

# A run's best few decoys shape its fit. The influence of any further one is negligible.
_REFITTED_DECOYS = 8
# Of false matches known only to lie in a list, the share in its best fraction u is taken as
# u ** this. Well-separated scores give 6 to 13, so this errs on the safe side.
_CROWDING = 5
_SLOPE_PULL = 2.0  # few decoys must not make one run look far surer than its neighbours
_WHOLE = 0.98  # counts as one decoy, after the rounding of a q-value
_LEAST_DECOY_SHARE = 0.8
_TINY = 1e-300
_SCORE_OF_ZERO = 300.0  # what -log10 makes of a q-value or an expectation value of 0


@dataclass(frozen=True, slots=True, eq=False)
class RunErrors:
    q_value: np.ndarray
    confidence: np.ndarray
    passes: np.ndarray  # the run's cut. Decoys that pass stand for false targets.
    # False matches that no passing decoy stands for: how many, at which confidences.
    false_counts: np.ndarray = field(default_factory=lambda: np.empty(0))
    false_confidences: np.ndarray = field(default_factory=lambda: np.empty(0, np.int64))
    counts_decoys: bool = True  # so the library's rate needs the "+ 1" of a count


def from_decoys(scores: np.ndarray, is_decoy: np.ndarray, fdr: float) -> RunErrors:
    """q = (decoys + 1) / targets. Each decoy is ranked and cut as if it alone were a target.

    A false target and a decoy are then interchangeable, which is what lets decoys count false
    ions across runs. A decoy that kept its label would lower its own run's fit and cut, and hide.
    """
    scores = _finite(scores)
    q = q_values(scores, is_decoy)
    confidence = _confidences(scores, is_decoy)
    passes = (q <= fdr) | above_best_decoy(scores, is_decoy)
    best_decoy = scores == np.max(scores[is_decoy], initial=-np.inf)
    as_target = q_values(scores, is_decoy, swapped=1) <= fdr
    passes[is_decoy] = (as_target | best_decoy)[is_decoy]
    if not passes.all() or is_decoy.all():
        return RunErrors(q, confidence, passes)
    # The list was cut, just above a decoy that is therefore missing.
    targets = np.flatnonzero(~is_decoy)
    return RunErrors(q, confidence, passes, _one_more(scores[targets]), confidence[targets])


def from_q_values(q: np.ndarray, scores: np.ndarray, fdr: float) -> RunErrors:
    """For targets alone. q x (targets up to q) counts the decoys behind the q-values.

    Where that count steps up, a decoy stood, and it is ranked as `from_decoys` would rank it. The
    rest of a step is spread evenly over its matches, or by score where q was rounded to 0.
    """
    scores = _in_order_of(q, _finite(scores))
    distinct, step, sizes = np.unique(q, return_inverse=True, return_counts=True)
    false = np.maximum.accumulate((distinct + _rounding(distinct)) * np.cumsum(sizes))
    has_added_one = distinct[0] * sizes[0] >= _WHOLE  # as in (decoys + 1) / targets
    false = np.maximum(false - has_added_one, 0)
    added = np.diff(false, prepend=0)
    at_edge = np.minimum(added, 1) * (np.arange(len(distinct)) > 0)
    lowest = np.full(len(distinct), np.inf)
    np.minimum.at(lowest, step, scores)
    edges = np.r_[lowest[0], lowest[:-1]]

    # The fit needs whole decoys, and the best of them must not hide.
    holders = np.searchsorted(false, np.arange(0.5, min(false[-1], len(q))))
    everyone = np.r_[scores, edges[holders]]
    fitted = _confidences(everyone, np.arange(len(everyone)) >= len(q))
    confidence = fitted[: len(q)]
    on_edges = np.zeros(len(distinct), np.int64)
    on_edges[step[scores == lowest[step]]] = confidence[scores == lowest[step]]
    on_edges = np.r_[on_edges[0], on_edges[:-1]]
    np.maximum.at(on_edges, holders, fitted[len(q) :])

    passes = (q <= fdr) | (false[step] < _WHOLE) & has_added_one
    last = int(step[passes].max(initial=-1))
    shares = np.where(q == 0, _spread(scores, step), 1 / sizes[step])
    counts = (added - at_edge)[step] * shares * passes
    counts_decoys = bool(has_added_one or distinct[0] == 0)
    if counts_decoys and last == len(distinct) - 1:
        counts = counts + _one_more(scores)
        counts_decoys = not has_added_one  # or the file's own "+ 1" would be added twice
    if np.ptp(scores[step == 0]) == 0:
        # Matches that all tie are above the first decoy all the same.
        at_edge[1:2] *= sizes[0] / (sizes[0] + 1)
    return RunErrors(
        q,
        confidence,
        passes,
        np.r_[counts, at_edge[: last + 2]],
        np.r_[confidence, on_edges[: last + 2]],
        counts_decoys,
    )


def from_probabilities(error_probabilities: np.ndarray, fdr: float) -> RunErrors:
    """For targets alone. Each match that passes adds its error probability to the false ones.

    A probability of 0 is a rounded one: those matches hold one false match, or a third of what
    the next decade of probabilities holds, but never more than rounding allows.
    """
    error = error_probabilities.copy()
    if (is_zero := error == 0).any():
        least = np.min(error[~is_zero], initial=1.0)
        hidden = max(1.0, error[error <= 10 * least].sum() / 3)
        error[is_zero] = min(least / 2, hidden / (is_zero.sum() + 1))
    q = q_values_from_probabilities(error)
    confidence = confidences(np.log(np.maximum(error, _TINY)))
    passes = (q <= fdr) | is_zero
    return RunErrors(q, confidence, passes, error * passes, confidence, False)


def decoys_fit(q: np.ndarray, scores: np.ndarray, is_decoy: np.ndarray, fdr: float) -> bool:
    """Whether there are as many decoys as the targets' own q-values imply, and as good ones.

    That is, decoys + 1 >= 0.8 x q x targets, at the run's cut and over the whole list. `q` is
    NaN where the file is silent.
    """
    for threshold in (fdr, 1.0):
        within = ~is_decoy & (q <= threshold)
        if within.any():
            decoys = np.count_nonzero(is_decoy & (scores >= scores[within].min()))
            if decoys + 1 < _LEAST_DECOY_SHARE * q[within].max() * within.sum():
                return False
    return True


def _confidences(scores: np.ndarray, is_decoy: np.ndarray) -> np.ndarray:
    log_odds = false_log_odds(scores, is_decoy, _SLOPE_PULL)
    decoys = np.flatnonzero(is_decoy)
    refitted = decoys[np.argsort(-scores[decoys], kind="stable")[:_REFITTED_DECOYS]].tolist()
    for decoy in refitted:
        others = is_decoy.copy()
        others[decoy] = False
        log_odds[decoy] = false_log_odds(scores, others, _SLOPE_PULL)[decoy]
    # No decoy may thereby pass a match that outscored it.
    confidence = confidences(log_odds)
    for decoy in refitted[::-1]:
        better = scores > scores[decoy]
        confidence[better] = np.maximum(confidence[better], confidence[decoy] + 1)
    return np.minimum(confidence, MAX_CONFIDENCE)


def _one_more(scores: np.ndarray) -> np.ndarray:
    """n / (n + 1) false matches, by the rule of succession, spread over a list of n."""
    return _spread(scores, np.zeros(len(scores), np.int64)) * len(scores) / (len(scores) + 1)


def _spread(scores: np.ndarray, group: np.ndarray) -> np.ndarray:
    """Shares that add up to 1 in each group and crowd at its worst scores. Ties share alike."""
    order = np.lexsort((-scores, group))
    sizes = np.bincount(group)
    starts = np.cumsum(sizes) - sizes
    rank, size = np.arange(len(order)) - starts[group[order]], sizes[group[order]]
    shares = ((rank + 1) / size) ** _CROWDING - (rank / size) ** _CROWDING
    tie = np.cumsum((rank == 0) | (np.diff(scores[order], prepend=np.inf) != 0)) - 1
    spread = np.empty(len(order))
    spread[order] = (np.bincount(tie, shares) / np.bincount(tie))[tie]
    return spread


def _in_order_of(q: np.ndarray, scores: np.ndarray) -> np.ndarray:
    """The same scores, dealt out by q-value and then by score, since the two may disagree."""
    order = np.lexsort((-scores, q))
    is_new = np.r_[True, (np.diff(q[order]) != 0) | (np.diff(scores[order]) != 0)]
    dealt = np.empty(len(q))
    dealt[order] = np.sort(scores)[::-1][is_new][np.cumsum(is_new) - 1]
    return dealt


def _rounding(distinct: np.ndarray) -> float:
    """Half the last place of the q-values, if there are enough of them to show it."""
    if len(distinct) >= 3:
        for places in range(2, 7):
            if np.allclose(distinct, np.round(distinct, places), rtol=0, atol=1e-12):
                return 0.5 * 10.0**-places
    return 0.0


def _finite(scores: np.ndarray) -> np.ndarray:
    """Missing scores rank last. Stand-ins for "perfect" keep their rank, but set no scale."""
    scores = np.where(np.abs(scores) > 1e100, np.copysign(np.inf, scores), scores)
    if np.nanmax(scores, initial=-np.inf) == _SCORE_OF_ZERO:
        scores = np.where(scores == _SCORE_OF_ZERO, np.inf, scores)
    known = scores[np.isfinite(scores)]
    known = known if len(known) else np.zeros(1)
    worst, best = known.min() - 1, known.max() + 1
    return np.nan_to_num(scores, nan=worst, neginf=worst, posinf=best)
