"""Mass errors as a narrow peak of true matches on a flat background of others.

Quantiles of all errors would measure the background once it held a tenth of them.
"""

from dataclasses import dataclass

import numpy as np

from speclib.algorithms.statistics.fits import robust_spread

_STEPS, _LEAST_GAIN = 60, 1e-3
# Counts that are added to the data's: to the first window's peak, to each other's, to the flat.
_PRIOR_FIRST, _PRIOR_OTHER, _PRIOR_FLAT = 2.0, 0.1, 0.5
_USUAL_OFFSET = 10.0  # of a peak's centre, in multiples of the finest scale


@dataclass(frozen=True, eq=False)
class ErrorPeak:
    centre: float
    scale: float
    members: np.ndarray  # (errors,): likelier to be of the peak than of the background
    gain: float  # ln of how much likelier the errors are than if all were background


def student_density(errors: np.ndarray, scale: np.ndarray | float) -> np.ndarray:
    """Student's density with four degrees of freedom, whose tails suit weak precursors."""
    return 0.375 / scale * (1 + (errors / scale) ** 2 / 4) ** -2.5


def fit_error_peak(
    errors: np.ndarray,
    reach: np.ndarray | float,
    finest: float,
    *,
    windows: np.ndarray | None = None,
    window_count: int = 1,
    weights: np.ndarray | None = None,
) -> ErrorPeak:
    """The likeliest peak, of a scale no less than `finest`, among errors sought within ±`reach`.

    Errors may come from several `windows`, numbered from 0, such as those of isotopes. The peak
    then has one shape and its own height in each, and the background is alike in all. The fit is
    by expectation and maximisation from three starts. The arrays are (errors,), and not empty.
    """
    count = len(errors)
    windows = np.zeros(count, np.int64) if windows is None else windows.astype(np.int64)
    weights = np.ones(count) if weights is None else weights
    flat = np.broadcast_to(1 / (2 * reach * window_count), count)
    order = np.lexsort((flat, weights, windows, errors))  # so that sums do not depend on it
    data = errors[order], windows[order], weights[order], flat[order]
    starts = (
        (0.0, 2 * finest),
        (_densest(data[0], data[2], 3 * finest), 2 * finest),
        (float(np.median(errors)), max(robust_spread(errors), finest)),
    )
    fits = (_climb(*data, window_count, finest, *start) for start in starts)
    best = max(fits, key=lambda fit: fit.gain)
    return ErrorPeak(best.centre, best.scale, best.members[np.argsort(order)], best.gain)


def _densest(ordered: np.ndarray, weights: np.ndarray, reach: float) -> float:
    totals = np.append(0, np.cumsum(weights))
    low, high = np.searchsorted(ordered, [ordered - reach, ordered + reach])
    return float(ordered[np.argmax(totals[high] - totals[low])])


def _climb(
    errors: np.ndarray,
    windows: np.ndarray,
    weights: np.ndarray,
    flat: np.ndarray,
    window_count: int,
    finest: float,
    centre: float,
    scale: float,
) -> ErrorPeak:
    prior = np.array([_PRIOR_FIRST, *[_PRIOR_OTHER] * (window_count - 1), _PRIOR_FLAT])
    shares, before = prior / prior.sum(), -np.inf
    for _ in range(_STEPS):
        peak = shares[windows] * student_density(errors - centre, scale)
        whole = peak + shares[-1] * flat
        gain, own = float(np.sum(weights * np.log(whole / flat))), weights * peak / whole
        if abs(gain - before) < _LEAST_GAIN:
            break
        before, pull = gain, own * 5 / (4 + ((errors - centre) / scale) ** 2)
        centre = float(np.sum(pull * errors) / pull.sum())
        scale = max(float(np.sqrt(np.sum(pull * (errors - centre) ** 2) / own.sum())), finest)
        counts = np.append(np.bincount(windows, own, window_count), np.sum(weights - own)) + prior
        shares = counts / counts.sum()
    # Of two peaks that explain as much, the one nearer to zero is likelier.
    gain -= float(np.log1p((centre / (_USUAL_OFFSET * finest)) ** 2))
    return ErrorPeak(centre, scale, 2 * peak > whole, gain)
