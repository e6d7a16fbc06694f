"""The small estimators that several methods share. None depends on the number of threads."""

import math

import numpy as np

from speclib.compiled import kernel

_MAD_TO_SD = 1.4826  # of a normal distribution
_NEWTON_STEPS, _SHORTEST_STEP = 100, 1e-9
_CERTAIN = 20.0  # a row with these log-odds on its own side adds under 3e-9 to the loss


def robust_spread(values: np.ndarray, centre: float | None = None) -> float:
    """1.4826 x median |values - centre|: a standard deviation that outliers hardly move.

    `values` is (n,), with n > 0. The centre is their median unless it is given.
    """
    middle = np.median(values) if centre is None else centre
    return _MAD_TO_SD * float(np.median(np.abs(values - middle)))


def fit_isotonic(sums: np.ndarray, counts: np.ndarray | None = None) -> np.ndarray:
    """The never-falling f that minimises sum(counts x (f - sums / counts)^2).

    All are (n,): point i is `counts[i]` observations (by default, one) that add up to `sums[i]`.
    Adjacent violators are pooled.
    """
    sizes = [1] * len(sums) if counts is None else counts.tolist()
    totals: list[float] = []  # for each pool: its sum, its observations and its points
    weights: list[float] = []
    lengths: list[int] = []
    for total, weight in zip(sums.tolist(), sizes, strict=True):
        length = 1
        while totals and totals[-1] * weight > total * weights[-1]:
            total += totals.pop()
            weight += weights.pop()
            length += lengths.pop()
        totals.append(total)
        weights.append(weight)
        lengths.append(length)
    return np.repeat(np.divide(totals, weights), lengths)


def fit_logistic(
    x: np.ndarray, y: np.ndarray, prior: np.ndarray, pull: np.ndarray, tolerance: float = 1e-9
) -> np.ndarray:
    """The w that minimises sum(ln(1 + e^z) - y z) + sum(pull x (w - prior)^2) / 2, where z = x w.

    `x` is (rows, features); an intercept is a column of ones. `y` is (rows,), from 0 to 1.
    `prior`, `pull` (above 0) and w are (features,). Newton's method with step halving starts at
    `prior`, and ends when a step gains less than `tolerance`.
    """
    x, y = np.ascontiguousarray(x, np.float64), np.ascontiguousarray(y, np.float64)
    weights = best = prior
    lowest = np.inf
    for _ in range(_NEWTON_STEPS):
        gradient, hessian = pull * (weights - prior), np.diag(pull)
        loss = float(np.sum(gradient * (weights - prior))) / 2
        loss += _loss_and_derivatives(x, y, weights, gradient, hessian)
        if loss > lowest:
            if np.abs(weights - best).max() < _SHORTEST_STEP:
                break
            weights = (weights + best) / 2
            continue
        settled, best, lowest = lowest - loss < tolerance, weights, loss
        if settled:
            break
        # Rounded, so that the last bits of a linear algebra library cannot matter.
        weights = np.round(weights - np.linalg.solve(hessian, gradient), 8)
    return best


@kernel
def _loss_and_derivatives(
    x: np.ndarray, y: np.ndarray, weights: np.ndarray, gradient: np.ndarray, hessian: np.ndarray
) -> float:
    """Adds to `gradient` and `hessian` row by row, where BLAS would let threads set the order."""
    loss = 0.0
    for row in range(len(x)):
        z = 0.0
        for i in range(len(weights)):
            z += x[row, i] * weights[i]
        if (z > _CERTAIN and y[row] == 1) or (z < -_CERTAIN and y[row] == 0):
            continue
        loss += max(z, 0.0) - y[row] * z + math.log1p(math.exp(-abs(z)))
        p = 1 / (1 + math.exp(-z))
        for i in range(len(weights)):
            gradient[i] += (p - y[row]) * x[row, i]
            scaled = p * (1 - p) * x[row, i]
            for j in range(len(weights)):
                hessian[i, j] += scaled * x[row, j]
    return loss
