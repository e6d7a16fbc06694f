"""Where variance comes from: the factors of a balanced design, and the strength of a peak."""

from collections.abc import Iterable, Sequence
from itertools import combinations
from typing import NamedTuple

import numpy as np


class Share(NamedTuple):
    term: str
    degrees_of_freedom: int
    sum_of_squares: float
    percent_ssq: float
    percent_msq: float


def variance_shares(values: np.ndarray, factors: Sequence[str], order: int = 3) -> list[Share]:
    """Analysis of variance, with interactions of up to `order` factors and the residual.

    `values` has an axis for each factor; further axes are repeats.
    """
    terms: list[tuple[str, int, float]] = []
    residual = values - values.mean()
    if np.ptp(values) < 1e-12:  # rounding is not variance
        values = residual = np.zeros(values.shape)
    for size in range(1, order + 1):
        for axes in combinations(range(len(factors)), size):
            others = tuple(axis for axis in range(values.ndim) if axis not in axes)
            effect = values.mean(others, keepdims=True)
            for axis in axes:
                effect = effect - effect.mean(axis, keepdims=True)
            residual = residual - effect
            freedom = int(np.prod([values.shape[axis] - 1 for axis in axes]))
            squares = float(np.mean(effect**2) * values.size)
            terms.append((" x ".join(factors[axis] for axis in axes), freedom, squares))
    left = values.size - 1 - sum(freedom for _, freedom, _ in terms)
    if left:
        terms.append(("residual", left, float(np.sum(residual**2))))
    total = sum(squares for *_, squares in terms) or 1.0
    total_mean = sum(squares / freedom for _, freedom, squares in terms) or 1.0
    return [
        Share(term, freedom, squares, 100 * squares / total, 100 * squares / freedom / total_mean)
        for term, freedom, squares in terms
    ]


class NoiseLaw(NamedTuple):
    ions: int
    peaks: int
    exponent: float  # variance grows as mean ** exponent: 1 for Poisson counts
    standard_error: float
    variance_over_mean: float  # 1 for Poisson counts; it scales with the unit of intensity


def noise_law(ions: Iterable[np.ndarray]) -> NoiseLaw | None:
    """How a peak's variance grows with its mean, from a replicates x peaks table for each ion.

    Replicates differ in their totals, so each intensity is compared with its expected share of
    its own replicate. Each ion has its own intercept. None if under three ions can be used.

    The exponent is 1 + the slope of ln(variance / mean) on ln(mean), by least squares.
    """
    fits, dispersions = [], []
    for table in ions:
        totals = table.sum(axis=1, keepdims=True)
        shares = table.sum(axis=0) / totals.sum()
        expected = totals * shares
        dispersion = np.sum((table - expected) ** 2 / expected, axis=0)
        dispersion /= (len(table) - 1) * (1 - shares)
        varies = dispersion > 1e-9 * expected.mean(axis=0)
        x, y = np.log(shares[varies]), np.log(dispersion[varies])
        if len(x) > 2 and np.ptp(x) > 0:
            x -= x.mean()
            fits.append((x @ y, x @ x, len(x)))
            dispersions.append(dispersion[varies].mean())
    if len(fits) < 3:
        return None
    products, squares, peaks = np.array(fits).T
    slope = products.sum() / squares.sum()
    # Peaks of one ion are not independent, so the error comes from the scatter between ions.
    scatter = np.sum((products - slope * squares) ** 2) * len(fits) / (len(fits) - 1)
    error = float(np.sqrt(scatter) / squares.sum())
    typical = float(np.median(dispersions))
    return NoiseLaw(len(fits), int(peaks.sum()), float(1 + slope), error, typical)


def mean_and_error(values: np.ndarray, groups: np.ndarray) -> tuple[float, float]:
    """The mean and its standard error, where values of one group are not independent.

    Both arrays are (n,). With T each of the G groups' sum of (value - mean), the error is
    sqrt(sum(T^2) G / (G - 1)) / n.
    """
    totals = np.bincount(groups, values - values.mean())
    scatter = totals @ totals * len(totals) / (len(totals) - 1)
    return float(values.mean()), float(np.sqrt(scatter) / len(values))
