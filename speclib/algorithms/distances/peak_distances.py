"""Distances between matched peak lists (Wolski et al. 2005). Smaller is always more alike."""

from collections.abc import Iterator, Sequence
from itertools import groupby

import numpy as np

from speclib.algorithms.distances.measures import Configuration
from speclib.algorithms.distances.peak_matching import PeakMatches, match_peaks
from speclib.compiled import in_threads, kernel
from speclib.model.spectrum import PeakLists
from speclib.model.tolerance import Tolerance

PUBLISHED_LENGTH = 400  # what the paper padded MS/MS lists to
_PEAKS_PER_TASK = 400_000
_SCALINGS = _TIC, _VECTOR, _RMS, _ZSCORE = range(4)
_SCALING_CODES = dict(zip(("tic", "vector", "rms", "zscore"), _SCALINGS, strict=True))
# Every intensity measure is a sum over the aligned list. Each is kept in four parts, so that
# one pass serves all measures, weightings and values of theta.
_TERMS = ("dot", "covariance", "euclidean", "manhattan", "canberra", "simindex", "soai")
_DOT, _COVARIANCE, _EUCLIDEAN, _MANHATTAN, _CANBERRA, _SIMINDEX, _SOAI = range(len(_TERMS))
_MATCHED, _WEIGHTED, _UNMATCHED, _PADDING = range(4)


def distances(
    first: PeakLists,
    second: PeakLists,
    first_rows: np.ndarray,
    second_rows: np.ndarray,
    configuration: Configuration,
    tolerance: Tolerance,
    threads: int | None = None,
    *,
    length: int = PUBLISHED_LENGTH,
) -> np.ndarray:
    """The distance of each pair of rows: infinite if either has no peaks, and never NaN.

    A similarity s is given as 1 - s. `length` is what padded configurations pad to.

    The rows and the result are (pairs,).
    """
    load = np.cumsum(first.counts[first_rows] + second.counts[second_rows])
    cuts = np.flatnonzero(np.diff(load // _PEAKS_PER_TASK)) + 1

    def measure(pairs: np.ndarray) -> np.ndarray:
        (x_rows, x_at), (y_rows, y_at) = (
            np.unique(rows[pairs], return_inverse=True) for rows in (first_rows, second_rows)
        )
        x, y = first.take(x_rows), second.take(y_rows)
        return next(distance_grid(x, y, x_at, y_at, [configuration], tolerance, length))[1]

    return np.concatenate(in_threads(measure, np.split(np.arange(len(load)), cuts), threads))


def distance_grid(
    first: PeakLists,
    second: PeakLists,
    first_rows: np.ndarray,
    second_rows: np.ndarray,
    configurations: Sequence[Configuration],
    tolerance: Tolerance,
    length: int,
) -> Iterator[tuple[Configuration, np.ndarray]]:
    """`distances` under many configurations, in an order that lets them share their work."""

    def shared_pass(each: Configuration) -> tuple[bool, str, str, bool]:
        return each.is_binary, each.transform, each.scaling, each.padded

    x_rows, y_rows = np.array(first_rows, np.int64), np.array(second_rows, np.int64)
    empty = (first.counts[x_rows] == 0) | (second.counts[y_rows] == 0)
    for noncrossing in sorted({each.noncrossing for each in configurations}):
        matches = match_peaks(first, second, x_rows, y_rows, tolerance, noncrossing)
        links = matches.first, matches.second, matches.weight, matches.offsets
        wanted = [each for each in configurations if each.noncrossing == noncrossing]
        for key, group in groupby(sorted(wanted, key=shared_pass), shared_pass):
            is_binary, transform, scaling, padded = key
            least = length if padded else 0
            if not is_binary:
                sums, lengths = np.zeros((len(x_rows), 4, len(_TERMS))), np.zeros(len(x_rows))
                x = transformed(first, transform), np.array(first.offsets), x_rows
                y = transformed(second, transform), np.array(second.offsets), y_rows
                _sum_terms(*x, *y, *links, _SCALING_CODES[scaling], least, sums, lengths)
            for each in group:
                with np.errstate(divide="ignore", invalid="ignore"):
                    if is_binary:
                        found = _binary_distance(each, matches, least)
                    else:
                        found = _intensity_distance(each, sums, lengths)
                yield each, np.where(empty | np.isnan(found), np.inf, found)


def transformed(peaks: PeakLists, transform: str) -> np.ndarray:
    """Intensities as they are, or their root, log(1 + I), or rank in the list (ties averaged)."""
    heights = peaks.intensity.astype(np.float64)
    if transform == "none":
        return heights
    if transform != "rank":
        return np.sqrt(heights) if transform == "sqrt" else np.log1p(heights)
    rows = np.repeat(np.arange(len(peaks)), peaks.counts)
    order = np.lexsort((heights, rows))
    is_new = (np.diff(heights[order], prepend=-1) != 0) | (np.diff(rows, prepend=-1) != 0)
    ties = np.cumsum(is_new) - 1
    places = np.arange(len(rows)) - peaks.offsets[rows] + 1
    heights[order] = (np.bincount(ties, places) / np.bincount(ties))[ties]
    return heights


def _binary_distance(configuration: Configuration, matches: PeakMatches, least: int) -> np.ndarray:
    both = np.diff(matches.offsets)
    if configuration.weighted:
        both = np.bincount(np.repeat(np.arange(len(both)), both), matches.weight, len(both))
    only_x, only_y = configuration.theta * matches.unmatched.T
    either, in_x, in_y = both + (only_x + only_y), both + only_x, both + only_y
    if configuration.measure == "gower":
        return (only_x + only_y) / either
    if configuration.measure == "fowlkes":
        return 1 - both / np.sqrt(in_x * in_y)
    total = np.maximum(least, either + (configuration.measure == "hubert"))
    neither = total - either
    out_x, out_y = neither + only_y, neither + only_x
    association = both * neither - only_x * only_y
    if configuration.measure == "hubert":
        return 1 - association / np.sqrt((in_x * out_x) * (in_y * out_y))

    def entropy(*cells: np.ndarray) -> np.ndarray:
        return -np.sum([np.nan_to_num(c / total * np.log(c / total)) for c in cells], axis=0)

    x_entropy, y_entropy = entropy(in_x, out_x), entropy(in_y, out_y)
    information = x_entropy + y_entropy - entropy(only_x, only_y, both, neither)
    smaller = np.minimum(x_entropy, y_entropy)
    # A list that fills the whole table has no entropy: it tells all about its equal, else nothing.
    relative = np.sign(association) * information / smaller
    return 1 - np.where(np.minimum(out_x, out_y) > 0, relative, only_x + only_y == 0)


def _intensity_distance(
    configuration: Configuration, sums: np.ndarray, lengths: np.ndarray
) -> np.ndarray:
    measure = configuration.measure
    parts = sums[:, :, _TERMS.index(measure)].T
    total = parts[_WEIGHTED if configuration.weighted else _MATCHED] + parts[_PADDING]
    total += configuration.theta * parts[_UNMATCHED]
    if measure == "covariance":
        total /= np.maximum(lengths - 1, 1)
    elif measure in ("canberra", "simindex", "soai"):
        total /= lengths
    if measure in ("euclidean", "simindex"):
        return np.sqrt(total)
    return 1 - total if measure in ("dot", "covariance", "soai") else total


@kernel
def _scale(values: np.ndarray, length: int, scaling: int) -> tuple[float, float]:
    """Scale, in place, a list with `length` - len(values) more zeros. Returns (mean, zero)."""
    total = squares = deviations = 0.0
    for value in values:
        total += value
        squares += value * value
    mean, shift, size = total / length, 0.0, total
    if scaling == _VECTOR:
        size = np.sqrt(squares)
    elif scaling == _RMS:
        size = np.sqrt(squares / length)
    elif scaling == _ZSCORE:
        for value in values:
            deviations += (value - mean) ** 2
        deviations += (length - len(values)) * mean * mean
        shift, size = mean, np.sqrt(deviations / max(length - 1, 1))
    factor = 1 / size if size > 1e-12 * mean else 0.0  # a flat list has no z-scores
    for k in range(len(values)):
        values[k] = (values[k] - shift) * factor
    return (mean - shift) * factor, -shift * factor


@kernel
def _add_terms(sums: np.ndarray, weight: float, x: float, y: float, spread: float) -> None:
    if weight > 0:
        gap = abs(x - y)
        ratio = gap / abs(x + y) if gap > 0 else 0.0
        sums[_DOT] += weight * (x * y)
        sums[_COVARIANCE] += weight * spread
        sums[_EUCLIDEAN] += weight * gap * gap
        sums[_MANHATTAN] += weight * gap
        sums[_CANBERRA] += weight * ratio
        sums[_SIMINDEX] += weight * ratio * ratio
        if x != 0 or y != 0:
            sums[_SOAI] += weight * max(0.0, 1 - 2 * ratio)


@kernel
def _sum_terms(
    x_all: np.ndarray,
    x_offsets: np.ndarray,
    x_rows: np.ndarray,
    y_all: np.ndarray,
    y_offsets: np.ndarray,
    y_rows: np.ndarray,
    left: np.ndarray,
    right: np.ndarray,
    weights: np.ndarray,
    offsets: np.ndarray,
    scaling: int,
    least: int,
    sums: np.ndarray,
    lengths: np.ndarray,
) -> None:
    for pair in range(len(x_rows)):
        x = x_all[x_offsets[x_rows[pair]] : x_offsets[x_rows[pair] + 1]]
        y = y_all[y_offsets[y_rows[pair]] : y_offsets[y_rows[pair] + 1]]
        start, matched = offsets[pair], offsets[pair + 1] - offsets[pair]
        size, room = matched, matched + len(x) + len(y)
        u, v, taken = np.zeros(room), np.zeros(room), np.zeros(len(x) + len(y))
        for k in range(matched):
            i, j = left[start + k], right[start + k]
            u[k], v[k], taken[i], taken[len(x) + j] = x[i], y[j], 1, 1
        for k in range(len(taken)):
            if not taken[k]:
                if k < len(x):
                    u[size] = x[k]
                else:
                    v[size] = y[k - len(x)]
                size += 1
        lengths[pair] = length = max(size, least, 1)
        u_mean, u_zero = _scale(u[:size], length, scaling)
        v_mean, v_zero = _scale(v[:size], length, scaling)
        plain, weighted = sums[pair, _MATCHED], sums[pair, _WEIGHTED]
        unmatched, padding = sums[pair, _UNMATCHED], sums[pair, _PADDING]
        for k in range(size):
            spread = (u[k] - u_mean) * (v[k] - v_mean)
            if k < matched:
                _add_terms(plain, 1.0, u[k], v[k], spread)
                _add_terms(weighted, weights[start + k], u[k], v[k], spread)
            else:
                _add_terms(unmatched, 1.0, u[k], v[k], spread)
        spread = (u_zero - u_mean) * (v_zero - v_mean)
        _add_terms(padding, float(length - size), u_zero, v_zero, spread)
