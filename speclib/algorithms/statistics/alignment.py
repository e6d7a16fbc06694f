"""Retention times of one run mapped onto another scale, by a robust monotone fit."""

import math
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from numpy.typing import ArrayLike

from speclib.algorithms.statistics.fits import fit_isotonic

# The Biognosys kit, on the scale of Escher et al., Proteomics 12:1111 (2012).
IRT_STANDARDS = {
    "LGGNEQVTR": -24.92,
    "GAGSSEPVTGLDAK": 0.0,
    "VEATFGVDESNAK": 12.39,
    "YILAGVENSK": 19.79,
    "TPVISGGPYEYR": 28.71,
    "TPVITGAPYEYR": 33.38,
    "DGLDAASYYAPVR": 42.26,
    "ADVTPADFSEWSK": 54.62,
    "GTFIIDPGGVIR": 70.52,
    "GTFIIDPAAVIR": 87.23,
    "LFLQFGAQGSPFLK": 100.0,
}

MIN_POINTS = 5
_MIN_POINTS_FOR_A_SLOPE = 20
_MIN_POINTS_FOR_A_CURVE = 40
_MAX_PIECES = 30
_SAMPLE = 200  # points among which all pairs are looked at
_MIN_AGREEMENT = 0.4  # Kendall's tau: seven pairs in ten elute in the same order
_MIN_STANDARD_ERRORS = 2.33  # of tau above chance: one unrelated run in a hundred gets this far
_OUTLYING = 6.0  # median absolute residuals, which is four standard deviations
_REFITS = 6


@dataclass(frozen=True, slots=True)
class Alignment:
    """Straight pieces between knots. `x` rises, and `y` never falls."""

    x: tuple[float, ...]
    y: tuple[float, ...]

    def apply(self, times: ArrayLike) -> np.ndarray:
        """Beyond the knots it keeps the overall slope, as an end piece may be flat or steep."""
        given = np.asarray(times, np.float64)
        slope = (self.y[-1] - self.y[0]) / (self.x[-1] - self.x[0])
        beyond = given - np.clip(given, self.x[0], self.x[-1])
        return np.interp(given, self.x, self.y) + slope * beyond

    def inverse(self) -> "Alignment":
        """A flat piece maps back to its middle."""
        heights, which = np.unique(self.y, return_inverse=True)
        middles = np.bincount(which, self.x) / np.bincount(which)
        return Alignment(tuple(heights.tolist()), tuple(middles.tolist()))

    def then(self, other: "Alignment") -> "Alignment":
        """This mapping followed by the other."""
        x = np.unique(np.round([*self.x, *self.inverse().apply(other.x)], 6))
        return Alignment(tuple(x.tolist()), tuple(np.round(other.apply(self.apply(x)), 6).tolist()))


def fit_alignment(
    times: ArrayLike, reference_times: ArrayLike, most_pieces: int = _MAX_PIECES
) -> Alignment | None:
    """From the two times of each shared peptide. None if they are too few, or are unrelated.

    Both are (peptides,). The fit minimises sum(w (reference - f(time))^2) over straight pieces,
    with Tukey's biweight w = max(1 - (residual / (6 x median |residual|))^2, 0)^2, and is then made
    isotonic.
    """
    x, y = np.asarray(times, np.float64), np.asarray(reference_times, np.float64)
    known = np.isfinite(x) & np.isfinite(y)
    order = np.lexsort((y[known], x[known]))
    x, y = x[known][order], y[known][order]
    if min(len(np.unique(x)), len(np.unique(y))) < MIN_POINTS:
        return None
    sample = np.linspace(0, len(x) - 1, min(len(x), _SAMPLE)).astype(np.int64)
    if not _rise_together(x[sample], y[sample]):
        return None

    if len(x) < _MIN_POINTS_FOR_A_CURVE:
        knots, residuals = x[[0, -1]], _from_median_line(x, y)
    else:
        pieces = min(int(math.sqrt(len(x)) / 2), _MAX_PIECES)
        places = np.linspace(0, len(x) - 1, min(pieces, most_pieces) + 1)
        knots = np.unique(x[places.astype(np.int64)])
        residuals = _from_running_median(x, y, pieces)
    for _ in range(_REFITS):
        weights = biweights(residuals, y)
        heights = _least_squares(x, y, weights, knots)
        residuals = y - np.interp(x, knots, heights)
    heights = fit_isotonic(heights)
    if np.count_nonzero(weights) < MIN_POINTS - 1 or heights[-1] <= heights[0]:
        return None
    # Linear algebra libraries differ in the last digits, which would show in stored times.
    return Alignment(tuple(knots.tolist()), tuple(np.round(heights, 6).tolist()))


def fit_calibration(values: np.ndarray, reference_values: np.ndarray) -> Alignment | None:
    """For 1/K0, which instruments calibrate by a line. Few points show only an offset.

    Both are (ions,). None if they are too few.
    """
    if len(values) < MIN_POINTS:
        return None
    if len(values) >= _MIN_POINTS_FOR_A_SLOPE:
        return fit_alignment(values, reference_values, most_pieces=1)
    offset = round(float(np.median(reference_values - values)), 6)
    return Alignment((0.0, 1.0), (offset, 1 + offset))


def biweights(residuals: np.ndarray, values: np.ndarray) -> np.ndarray:
    """Tukey's weights, for a fit to `values`. All are (points,)."""
    limit = max(
        _OUTLYING * float(np.median(np.abs(residuals))), 1e-6 * float(np.ptp(values)), 1e-12
    )
    return np.maximum(1 - (residuals / limit) ** 2, 0) ** 2


def _rise_together(x: np.ndarray, y: np.ndarray) -> bool:
    n = len(x)
    tau = (np.sign(x[:, None] - x) * np.sign(y[:, None] - y)).sum() / (n * (n - 1))
    by_chance = math.sqrt(2 * (2 * n + 5) / (9 * n * (n - 1)))
    if tau >= max(_MIN_AGREEMENT, _MIN_STANDARD_ERRORS * by_chance):
        return True
    if n >= _MIN_POINTS_FOR_A_CURVE or tau <= 0:
        return False
    # Among few points one stray spoils the order, but chance seldom puts the rest on a line.
    distances = np.abs(_from_median_line(x, y))
    on_line = distances <= 0.02 * np.subtract(*np.quantile(y, [0.8, 0.2]))
    return bool(on_line.sum() >= max(MIN_POINTS, 0.7 * n))


def _from_median_line(x: np.ndarray, y: np.ndarray) -> np.ndarray:
    """Residuals from Siegel's repeated median, which bears up to half of the points astray."""
    slopes = [np.median((y - b)[x != a] / (x - a)[x != a]) for a, b in zip(x, y, strict=True)]
    offsets = y - np.median(slopes) * x
    return offsets - np.median(offsets)


def _from_running_median(x: np.ndarray, y: np.ndarray, pieces: int) -> np.ndarray:
    """Residuals from a first curve, through the medians of equally full slices."""
    edges = np.linspace(0, len(x), pieces + 1).astype(np.int64)
    middles = np.array([(np.median(x[a:b]), np.median(y[a:b])) for a, b in pairwise(edges)])
    at, first = np.unique(middles[:, 0], return_index=True)
    if len(at) < 2:
        return y - np.median(y)
    heights = middles[first, 1]
    # The end slices go on at their own slopes, so that a bent gradient's ends are not outliers.
    slopes = np.diff(heights) / np.diff(at)
    beyond = x - np.clip(x, at[0], at[-1])
    return y - np.interp(x, at, heights) - beyond * np.where(beyond < 0, slopes[0], slopes[-1])


def _least_squares(
    x: np.ndarray, y: np.ndarray, weights: np.ndarray, knots: np.ndarray
) -> np.ndarray:
    """The heights at the knots. A faint penalty on bends carries the line over empty pieces."""
    count, widths = len(knots), np.diff(knots)
    piece = np.clip(np.searchsorted(knots, x, "right") - 1, 0, count - 2)
    right = (x - knots[piece]) / widths[piece]
    left = 1 - right

    def summed(at: np.ndarray, values: np.ndarray) -> np.ndarray:
        return np.bincount(at, weights * values, count)

    beside = summed(piece, left * right)[:-1]
    normal = np.diag(summed(piece, left**2) + summed(piece + 1, right**2))
    normal += np.diag(beside, 1) + np.diag(beside, -1)
    bends = np.diff(np.diff(np.eye(count), axis=0) / widths[:, None], axis=0)
    bends /= np.abs(bends).max(axis=1, keepdims=True)
    target = summed(piece, left * y) + summed(piece + 1, right * y)
    return np.linalg.lstsq(normal + bends.T @ bends, target)[0]
