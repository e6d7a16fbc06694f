import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pyteomics import mass

from speclib.algorithms.statistics.alignment import IRT_STANDARDS, Alignment, fit_alignment


def bent(times):
    return 300 + 0.6 * times + 500 * np.tanh((times - 2500) / 900)


def noisy_pairs(count, astray, seed=0):
    rng = np.random.default_rng(seed)
    times = rng.uniform(0, 6000, count)
    reference = bent(times) + rng.normal(0, 10, count)
    wrong = int(astray * count)
    reference[:wrong] = rng.uniform(0, 4500, wrong)
    return times, reference


def test_apply_interpolates_extrapolates_and_keeps_unknown_times():
    alignment = Alignment((0.0, 10.0, 20.0), (0.0, 30.0, 40.0))
    mapped = alignment.apply([5, 15, -10, 25, np.nan])
    np.testing.assert_array_equal(mapped, [15, 35, -20, 50, np.nan])


@pytest.mark.parametrize("count", [5, 11, 39, 40, 500])
def test_a_straight_relation_is_recovered_exactly(count):
    times = np.linspace(100, 900, count)
    alignment = fit_alignment(times, 2 * times - 7)
    assert alignment.apply([0, 450, 2000]) == pytest.approx([-7, 893, 3993], abs=1e-4)


@pytest.mark.parametrize("astray", [[0], [10], [0, 5], [1, 4, 9]])
def test_misidentified_standards_do_not_move_the_line(astray):
    irt = np.array(list(IRT_STANDARDS.values()))
    times = 900 + 20 * irt
    times[astray] = 3900 - times[astray] + 700
    alignment = fit_alignment(times, irt)
    assert alignment.apply([900, 2900]) == pytest.approx([0, 100], abs=0.01)


@pytest.mark.parametrize(("count", "astray", "error"), [(150, 0.1, 25), (10_000, 0.3, 4)])
def test_a_bent_gradient_is_followed_despite_outliers(count, astray, error):
    alignment = fit_alignment(*noisy_pairs(count, astray))
    grid = np.linspace(100, 5900, 200)
    assert np.abs(alignment.apply(grid) - bent(grid)).mean() < error


def test_order_of_input_changes_nothing():
    times, reference = noisy_pairs(700, 0.2)
    times = times.round(-1)
    order = np.random.default_rng(1).permutation(700)
    assert fit_alignment(times, reference) == fit_alignment(times[order], reference[order])


@pytest.mark.parametrize(
    ("times", "reference"),
    [
        ([], []),
        ([1, 2, 3, 4], [1, 2, 3, 4]),
        ([1, 2, 3, 4, np.nan], [1, 2, 3, 4, 5]),
        ([5] * 50, range(50)),
        (range(50), [5] * 50),
        (range(9), range(9, 0, -1)),
    ],
)
def test_too_little_or_a_falling_relation_gives_none(times, reference):
    assert fit_alignment(times, reference) is None


@pytest.mark.parametrize("count", [5, 8, 20, 300])
def test_unrelated_times_are_seldom_aligned(count):
    rng = np.random.default_rng(count)
    fitted = [fit_alignment(rng.random(count), rng.random(count)) for _ in range(200)]
    assert sum(each is not None for each in fitted) <= 5


@given(st.integers(0, 10**6), st.integers(5, 300), st.sampled_from([1, 50, 700]))
def test_every_fit_is_finite_and_monotone(seed, count, coarseness):
    times, reference = noisy_pairs(count, 0.2, seed)
    alignment = fit_alignment(times // coarseness, reference // coarseness)
    if alignment:
        mapped = alignment.apply(np.linspace(-1000, 7000, 500) / coarseness)
        assert np.isfinite(mapped).all()
        assert (np.diff(mapped) >= -1e-9).all()


def test_the_standards_have_the_precursors_that_instruments_monitor():
    monitored = [487.257, 547.298, 622.854, 636.869, 644.823, 669.838, 683.828, 683.854, 699.339]
    calculated = sorted(mass.fast_mass(sequence, charge=2) for sequence in IRT_STANDARDS)
    assert calculated == pytest.approx([*monitored, 726.836, 776.930], abs=0.002)
