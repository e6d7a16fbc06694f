from itertools import product

import numpy as np
import pytest

from speclib.algorithms.statistics.variance import noise_law, variance_shares

# The battery lives of Montgomery's Design and Analysis of Experiments: material x temperature.
BATTERIES = [
    [[130, 155, 74, 180], [34, 40, 80, 75], [20, 70, 82, 58]],
    [[150, 188, 159, 126], [136, 122, 106, 115], [25, 70, 58, 45]],
    [[138, 110, 168, 160], [174, 120, 150, 139], [96, 104, 82, 60]],
]


def test_a_textbook_two_way_table():
    shares = variance_shares(np.array(BATTERIES, float), ["material", "temperature"])
    terms, freedom, squares, percent_ssq, percent_msq = zip(*shares, strict=True)
    assert terms == ("material", "temperature", "material x temperature", "residual")
    assert freedom == (2, 2, 4, 27)
    published = np.array([10_683.72, 39_118.72, 9_613.78, 18_230.75])
    means = np.array([5_341.86, 19_559.36, 2_403.44, 675.21])
    assert squares == pytest.approx(published, abs=0.01)
    assert percent_ssq == pytest.approx(100 * published / 77_646.97, abs=1e-3)
    assert percent_msq == pytest.approx(100 * means / means.sum(), abs=1e-3)


def test_higher_interactions_are_found_or_left_as_residual():
    cells = [3 * a + 2 * b * c * d + a * b * c * d for a, b, c, d in product((-1, 1), repeat=4)]
    shares = variance_shares(np.reshape(cells, (2,) * 4), "abcd")
    found = {each.term: each.sum_of_squares for each in shares if each.sum_of_squares}
    assert found == {"a": 16 * 9, "b x c x d": 16 * 4, "residual": 16}


def test_equal_values_have_nothing_to_share():
    assert {each.percent_ssq for each in variance_shares(np.full((3, 7), 0.1), "ab")} == {0}


def expected_counts(rng):
    return rng.uniform(1, 5, (4, 1)) * rng.lognormal(5, 1, 40)


def test_counts_are_seen_to_be_poisson_whatever_the_replicates_totals():
    rng = np.random.default_rng(0)
    law = noise_law(rng.poisson(expected_counts(rng)) * 1.0 for _ in range(60))
    assert law.exponent == pytest.approx(1, abs=0.07)
    assert law.variance_over_mean == pytest.approx(1, abs=0.07)
    assert 0.01 < law.standard_error < 0.05


def test_proportional_noise_is_not():
    rng = np.random.default_rng(0)
    law = noise_law(expected_counts(rng) * rng.lognormal(0, 0.2, (4, 40)) for _ in range(60))
    assert law.exponent == pytest.approx(2, abs=0.1)


def test_copies_of_one_spectrum_tell_nothing():
    assert noise_law([np.outer([1.0, 2, 3], [5, 6, 7, 8, 9])] * 5) is None
