from dataclasses import replace
from functools import cache

import numpy as np
import pytest
from scipy import stats
from scipy.spatial import distance as scipy_distance

from speclib.algorithms.distances import peak_distances
from speclib.algorithms.distances.measures import Configuration, all_configurations
from speclib.algorithms.distances.peak_distances import distance_grid, distances
from speclib.model.errors import UsageError
from speclib.model.spectrum import PeakLists
from speclib.model.tolerance import Tolerance

TOLERANCE, LENGTH = Tolerance(0.5, "Da"), 12
X = [100, 200, 300, 400, 500, 600], [5, 40, 9, 9, 70, 3]
Y = [100.1, 199.9, 200.3, 300.2, 450, 500.05, 700], [7, 25, 4, 30, 2, 55, 11]
LISTS = PeakLists.of([X, Y, ([], [])])
# Worked out on paper: the peak at 200 has two partners, of which 199.9 is the nearer.
MATCHES = {True: [(0, 0), (1, 1), (2, 3), (4, 5)], False: [(0, 0), (1, 1), (1, 2), (2, 3), (4, 5)]}


def measured(name, first=0, second=1):
    rows = np.array([first]), np.array([second])
    return distances(LISTS, LISTS, *rows, Configuration.parse(name), TOLERANCE, length=LENGTH)[0]


def aligned(configuration):
    return _aligned(replace(configuration, measure="", scaling="", padded=False))


@cache
def _aligned(configuration):
    """The two lists side by side, and the weight of each place, without the padding."""
    change = {"none": np.array, "sqrt": np.sqrt, "log": np.log1p, "rank": stats.rankdata}
    x, y = (change[configuration.transform](heights) for heights in (X[1], Y[1]))
    i, j = np.array(MATCHES[configuration.noncrossing]).T
    a, b = np.take(X[0], i), np.take(Y[0], j)
    line = stats.linregress((a + b) / 2, a - b)
    accuracy = 1 - abs(a - b - line.intercept - line.slope * (a + b) / 2) / 0.5
    x_rest, y_rest = np.delete(x, i), np.delete(y, j)
    weights = np.r_[
        accuracy if configuration.weighted else np.ones(len(i)),
        np.full(len(x_rest) + len(y_rest), configuration.theta),
    ]
    return np.r_[x[i], x_rest, 0 * y_rest], np.r_[y[j], 0 * x_rest, y_rest], weights


def expected_binary(configuration):
    x, y, w = aligned(configuration)
    least = LENGTH if configuration.padded else 0
    neither = max(least - w.sum(), configuration.measure == "hubert")
    x, y, w = np.r_[x, 0] > 0, np.r_[y, 0] > 0, np.r_[w, neither]
    if configuration.measure == "gower":
        return scipy_distance.jaccard(x, y, w)
    if configuration.measure == "fowlkes":
        return scipy_distance.cosine(1.0 * x, 1.0 * y, w)
    if configuration.measure == "hubert":
        return scipy_distance.correlation(1.0 * x, 1.0 * y, w)
    table = np.histogram2d(1.0 * x, 1.0 * y, 2, weights=w)[0]
    information = stats.entropy(table.ravel(), stats.contingency.expected_freq(table).ravel())
    smaller = min(stats.entropy(table.sum(0)), stats.entropy(table.sum(1)))
    return 1 - np.sign(np.linalg.det(table)) * information / smaller


def expected_intensity(configuration):
    x, y, w = aligned(configuration)
    extra = LENGTH - len(w) if configuration.padded else 0
    scale = {
        "tic": lambda v: v / v.sum(),
        "vector": lambda v: v / np.linalg.norm(v),
        "rms": lambda v: v / np.sqrt(np.mean(v**2)),
        "zscore": lambda v: (v - v.mean()) / v.std(ddof=1),
    }[configuration.scaling]
    x, y = scale(np.r_[x, [0] * extra]), scale(np.r_[y, [0] * extra])
    w, n, filled = np.r_[w, [1] * extra], len(x), (x != 0) | (y != 0)
    ratio = abs(x - y)[filled] / abs(x + y)[filled]
    if configuration.measure == "canberra" and configuration.scaling != "zscore":
        return scipy_distance.canberra(x, y, w) / n
    return {
        "dot": lambda: 1 - (w * x) @ y,
        "covariance": lambda: 1 - (w * (x - x.mean())) @ (y - y.mean()) / (n - 1),
        "euclidean": lambda: scipy_distance.euclidean(x, y, w),
        "manhattan": lambda: scipy_distance.cityblock(x, y, w),
        "canberra": lambda: w[filled] @ ratio / n,
        "simindex": lambda: np.sqrt(w[filled] @ ratio**2 / n),
        "soai": lambda: 1 - w[filled] @ np.maximum(0, 1 - 2 * ratio) / n,
    }[configuration.measure]()


def test_every_configuration_agrees_with_scipy_both_ways_round():
    rows = np.array([0, 1, 0, 2]), np.array([1, 0, 2, 2])
    grid = dict(distance_grid(LISTS, LISTS, *rows, all_configurations(), TOLERANCE, LENGTH))
    assert len(grid) == 2784
    assert sum(each.is_binary for each in grid) == 96
    for each, found in grid.items():
        expected = expected_binary(each) if each.is_binary else expected_intensity(each)
        assert found.tolist() == pytest.approx([expected, expected, np.inf, np.inf]), each.name


def test_the_familiar_measures_are_among_them():
    x, y, _ = aligned(Configuration("dot", "none"))
    assert measured("dot-none-vector") == pytest.approx(scipy_distance.cosine(x, y))
    assert measured("covariance-none-zscore") == pytest.approx(1 - stats.pearsonr(x, y)[0])
    assert measured("gower") == pytest.approx(5 / 9)
    assert measured("gower-theta2") == pytest.approx(10 / 14)


@pytest.mark.parametrize(
    "name", ["gower", "fowlkes", "hubert", "rmi", "rmi-padded", "dot", "simindex", "soai"]
)
def test_a_list_is_at_no_distance_from_itself(name):
    assert measured(name, 0, 0) == pytest.approx(0, abs=1e-12)


def test_batches_and_threads_change_nothing(monkeypatch):
    first, second = np.random.default_rng(1).integers(0, 3, (2, 40))
    arguments = (LISTS, LISTS, first, second, Configuration("soai", "rank"), TOLERANCE)
    whole = distances(*arguments, threads=1)
    monkeypatch.setattr(peak_distances, "_PEAKS_PER_TASK", 20)
    assert distances(*arguments, threads=2).tolist() == whole.tolist()
    assert len(distances(LISTS, LISTS, first[:0], second[:0], *arguments[4:])) == 0


def test_names_are_stable_and_read_back():
    assert all(Configuration.parse(each.name) == each for each in all_configurations())
    assert Configuration.parse("Euclidean").name == "euclidean-sqrt-vector"
    long = Configuration.parse("soai-padded-theta0.5-tic-weighted-ambiguous-log")
    assert long.name == "soai-log-tic-ambiguous-weighted-theta0.5-padded"


@pytest.mark.parametrize("name", ["", "angle", "dot-cube", "dot-log-sqrt", "gower-log"])
def test_a_bad_name_is_refused(name):
    with pytest.raises(UsageError):
        Configuration.parse(name)
