import numpy as np
import pytest

from speclib.algorithms.statistics.fits import fit_isotonic, fit_logistic, robust_spread


def test_the_spread_ignores_an_outlier():
    values = np.array([1.0, 2, 3, 5, 1000])
    assert robust_spread(values) == pytest.approx(1.4826 * 2)
    assert robust_spread(values, centre=0.0) == pytest.approx(1.4826 * 3)


def test_violators_are_pooled_by_their_weights():
    assert fit_isotonic(np.array([1.0, 4, 5, 0, 7])).tolist() == [1, 3, 3, 3, 7]
    assert fit_isotonic(np.array([4.0, 3]), np.array([1, 3])).tolist() == [7 / 4, 7 / 4]
    assert fit_isotonic(np.empty(0)).tolist() == []


def test_two_groups_get_their_own_log_odds():
    # 1.5 of 4 in one group, and 3 of 4 in the other.
    x = np.column_stack([np.ones(8), np.repeat([0, 1], 4)])
    y = np.array([0, 0, 0.5, 1, 0, 1, 1, 1])
    found = fit_logistic(x, y, np.array([0.0, -9.0]), np.full(2, 1e-9))
    assert found == pytest.approx([np.log(3 / 5), np.log(5)], abs=1e-6)
