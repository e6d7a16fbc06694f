"""ROC curves and their areas. Higher scores mean 'the same peptide'; ties count half.

Scores come as flat arrays of any length: `same` for true pairs, and `different` for false ones.
"""

from typing import NamedTuple

import numpy as np

_PARTIAL = 0.1
_DRAWS = 200_000


class Areas(NamedTuple):
    roc_area: float
    sensitivity_pauc: float
    specificity_pauc: float


def roc_curve(same: np.ndarray, different: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """False-positive rates and sensitivities, from (0, 0) to (1, 1), at each distinct score."""
    scores = np.concatenate([same, different])
    order = np.argsort(scores)[::-1]
    scores = scores[order]
    ends = np.flatnonzero(np.append(scores[1:] != scores[:-1], True))
    true = np.cumsum(order < len(same))[ends]
    return np.append(0, (ends + 1 - true) / len(different)), np.append(0, true / len(same))


def roc_area(same: np.ndarray, different: np.ndarray) -> float:
    """P(same > different) + P(same = different) / 2."""
    return float(placements(same, different).mean())


def placements(scores: np.ndarray, others: np.ndarray) -> np.ndarray:
    """The share of `others` that each score beats."""
    others = np.sort(others)
    below = np.searchsorted(others, scores, "left") + np.searchsorted(others, scores, "right")
    return below / (2 * len(others))


def partial_areas(same: np.ndarray, different: np.ndarray) -> Areas:
    """The whole area, then Wolski's two partial ones, scaled so that 1 is perfect.

    These are the mean sensitivity at false-positive rates of 0 to 0.1, and the mean specificity
    at sensitivities of 0.9 to 1.
    """
    false, true = roc_curve(same, different)
    return Areas(
        _mean_height(false, true, 1.0),
        _mean_height(false, true, _PARTIAL),
        _mean_height(1 - true[::-1], 1 - false[::-1], _PARTIAL),
    )


def _mean_height(x: np.ndarray, y: np.ndarray, limit: float) -> float:
    inside = int(np.searchsorted(x, limit))
    last = np.interp(limit, x[inside - 1 : inside + 1], y[inside - 1 : inside + 1])
    return float(np.trapezoid(np.append(y[:inside], last), np.append(x[:inside], limit)) / limit)


def area_among_candidates(
    same: np.ndarray, different: np.ndarray, candidates: int, rng: np.random.Generator
) -> float:
    """Liu's Monte Carlo estimate of the ROC area where a spectrum has this many candidates.

    A true positive is a score drawn from `same` that passes the threshold and is not beaten by
    `candidates` - 1 drawn from `different`; a false one is the best of `candidates` of those.
    """
    different = np.sort(different)

    def best_of(count: int) -> np.ndarray:
        # The largest of n uniform numbers is distributed as the nth root of one.
        places = (rng.random(_DRAWS) ** (1 / count) * len(different)).astype(np.int64)
        return different[np.minimum(places, len(different) - 1)]

    own = rng.choice(same, _DRAWS)
    found = own >= best_of(candidates - 1) if candidates > 1 else True
    return float(np.mean(found * placements(own, best_of(candidates))))


def area_contributions(same: np.ndarray, different: np.ndarray) -> np.ndarray:
    """For paired scores, values whose mean is the ROC area and whose scatter gives its error.

    They are the sums of the two components of DeLong's variance estimate, recentred.
    """
    own = placements(same, different)
    return own + (1 - placements(different, same)) - own.mean()
