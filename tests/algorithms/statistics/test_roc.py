import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats

from speclib.algorithms.statistics.roc import (
    area_among_candidates,
    area_contributions,
    partial_areas,
    roc_area,
    roc_curve,
)

scores = st.lists(st.sampled_from([-np.inf, 0.0, 1.0, 2.0, 3.0]), min_size=1).map(np.array)


@given(scores, scores)
def test_the_area_is_mann_and_whitneys_statistic(same, different):
    ranks = stats.rankdata(np.concatenate([same, different]))[: len(same)]
    expected = (ranks.sum() - len(same) * (len(same) + 1) / 2) / (len(same) * len(different))
    assert roc_area(same, different) == pytest.approx(expected)
    assert partial_areas(same, different)[0] == pytest.approx(expected)


def test_tied_scores_make_one_step():
    false, true = roc_curve(np.array([3, 2]), np.array([2, 1, 1, 1]))
    assert (false.tolist(), true.tolist()) == ([0, 0, 0.25, 1], [0, 0.5, 1, 1])


def test_partial_areas_worked_out_on_paper():
    # The curve runs (0, 0.5) - (0.25, 1): 0.6 high on average up to 0.1, and 0.225 wide above 0.9.
    found = partial_areas(np.array([3, 2]), np.array([2, 1, 1, 1]))
    assert found == pytest.approx((0.9375, 0.6, 0.775))
    assert partial_areas(np.ones(3), np.zeros(3)) == pytest.approx((1, 1, 1))
    assert partial_areas(np.ones(3), np.ones(3)) == pytest.approx((0.5, 0.05, 0.05))


@pytest.mark.parametrize("candidates", [1, 10, 100])
def test_monte_carlo_agrees_with_the_integral(candidates):
    # A true score at the uth quantile of the false ones must beat k - 1 of them, then k more.
    # With u distributed as u**20, the mean of u**(2k - 1) is 20 / (20 + 2k - 1).
    different = (np.arange(100_000) + 0.5) / 100_000
    found = area_among_candidates(different**0.05, different, candidates, np.random.default_rng(0))
    assert found == pytest.approx(20 / (19 + 2 * candidates), abs=0.004)


def test_contributions_give_the_area_and_its_sampling_error():
    samples = np.random.default_rng(0).normal([[1], [0]], 1, (400, 2, 100))
    found = [area_contributions(*sample) for sample in samples]
    areas = [roc_area(*sample) for sample in samples]
    assert np.mean(found, axis=1) == pytest.approx(areas)
    assert stats.sem(found, axis=1).mean() == pytest.approx(np.std(areas), rel=0.1)
