from itertools import combinations

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from speclib.algorithms.distances.peak_matching import match_peaks
from speclib.model.errors import UsageError
from speclib.model.spectrum import PeakLists
from speclib.model.tolerance import Tolerance

# Eighths are exact in binary, so ties and peaks exactly one tolerance apart do occur.
crowded = st.lists(st.integers(800, 830).map(lambda n: n / 8), max_size=6).map(sorted)
tolerances = st.sampled_from([Tolerance(0.5, "Da"), Tolerance(1, "Da"), Tolerance(7000, "ppm")])


def matched(x, y, tolerance, noncrossing=True):
    lists = PeakLists.of((mz, np.ones(len(mz))) for mz in (x, y))
    found = match_peaks(lists, lists, np.array([0]), np.array([1]), tolerance, noncrossing)
    return list(zip(found.first.tolist(), found.second.tolist(), strict=True)), found


def quality(x, y, tolerance):
    return max(0, tolerance.at((x + y) / 2) - abs(x - y))


@settings(max_examples=400)
@given(crowded, crowded, tolerances)
def test_noncrossing_matching_equals_exhaustive_search(x, y, tolerance):
    best = max(
        sum(quality(a, b, tolerance) for a, b in zip(xs, ys, strict=True))
        for size in range(min(len(x), len(y)) + 1)
        for xs in combinations(x, size)
        for ys in combinations(y, size)
    )
    pairs, found = matched(x, y, tolerance)
    assert sum(quality(x[i], y[j], tolerance) for i, j in pairs) == pytest.approx(best)
    assert (np.diff(found.first) > 0).all() and (np.diff(found.second) > 0).all()
    assert found.unmatched.tolist() == [[len(x) - len(pairs), len(y) - len(pairs)]]
    assert [(i, j) for j, i in matched(y, x, tolerance)[0]] == pairs


@given(crowded, crowded, tolerances)
def test_ambiguous_matching_takes_every_close_pair(x, y, tolerance):
    close = [(i, j) for i, a in enumerate(x) for j, b in enumerate(y) if quality(a, b, tolerance)]
    pairs, found = matched(x, y, tolerance, noncrossing=False)
    assert sorted(pairs) == close
    alone = [len(x) - len({i for i, _ in close}), len(y) - len({j for _, j in close})]
    assert found.unmatched.tolist() == [alone]


def test_weights_follow_the_residuals_of_a_straight_line():
    x = np.array([200.0, 450, 700, 900, 1300])
    y = x * 1.0001 + 0.1 + np.array([0.05, -0.08, 0, 0.1, -0.02])
    residuals = x - y - np.polyval(np.polyfit((x + y) / 2, x - y, 1), (x + y) / 2)
    assert matched(x, y, Tolerance(0.5, "Da"))[1].weight == pytest.approx(1 - abs(residuals) / 0.5)


def test_two_matches_are_not_aligned():
    _, found = matched([100, 200], [100.1, 200.4], Tolerance(0.5, "Da"))
    assert found.weight == pytest.approx([0.8, 0.2])


def test_a_tolerance_that_spans_whole_lists_is_refused():
    with pytest.raises(UsageError, match="narrower tolerance"):
        matched(np.arange(1.0, 300), np.arange(1.0, 300), Tolerance(500, "Da"))
