import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from speclib.algorithms.statistics import error_control


def labelled(text):
    """'TTD' as falling scores and decoy flags."""
    return -np.arange(len(text), dtype=float), np.array([each == "D" for each in text])


def test_q_values_worked_out_on_paper():
    # (d + 1) / t down the list: 1/1 1/2 1/3 1/4 2/4 2/5 2/6 3/6 4/6
    q = error_control.q_values(*labelled("TTTTDTTDD"))
    assert q == pytest.approx([1 / 4] * 4 + [2 / 6] * 3 + [3 / 6, 4 / 6])


def test_a_decoy_counts_against_the_targets_it_ties_with():
    q = error_control.q_values(np.array([3.0, 3, 3, 2, 2]), np.array([0, 0, 0, 0, 1], bool))
    assert q == pytest.approx([1 / 3] * 3 + [2 / 4] * 2)


@given(st.lists(st.tuples(st.integers(0, 8), st.booleans()), min_size=1, max_size=40))
def test_q_values_equal_their_definition(matches):
    def rate(threshold):
        above = [decoy for score, decoy in matches if score >= threshold]
        return min(1, (sum(above) + 1) / max(1, len(above) - sum(above)))

    expected = [min(rate(t) for t, _ in matches if t <= score) for score, _ in matches]
    assert error_control.q_values(*map(np.array, zip(*matches, strict=True))) == pytest.approx(
        expected
    )


def test_small_data_admits_what_lies_above_the_best_decoy():
    assert error_control.accepted(*labelled("TTTDTT"), 0.01).tolist() == [1, 1, 1, 0, 0, 0]


def test_error_probabilities_add_up_to_the_false_targets():
    rng = np.random.default_rng(1)
    scores = np.concatenate([rng.normal(4, 1.5, 6000), rng.normal(0, 1, 8000)])
    is_decoy = np.arange(14000) >= 10000
    good = (scores > 1.5) & ~is_decoy
    estimated = error_control.error_probabilities(scores, is_decoy)[good].sum()
    assert estimated == pytest.approx(good[6000:].sum(), rel=0.2)


@pytest.mark.parametrize("text", ["T", "D", "TTTT", "DDDD", "TTTDDD", "DDDTTT"])
def test_error_odds_fall_with_score_however_little_there_is(text):
    odds = error_control.false_log_odds(*labelled(text))
    assert np.isfinite(odds).all()
    assert (np.diff(odds) > 0).all()


def test_a_q_value_is_the_mean_of_the_probabilities_up_to_it():
    probabilities, q = np.array([0.0, 0.1, 0.1, 0.6]), np.array([0, 0.2 / 3, 0.2 / 3, 0.2])
    assert error_control.q_values_from_probabilities(probabilities) == pytest.approx(q)


def test_library_rates_count_decoys_and_expected_false_matches():
    targets, rates = np.array([100, 100]), error_control.library_rates
    assert rates(targets, np.array([0, 5]), np.zeros(2), True)[0] == pytest.approx(
        [1 / 100, 6 / 200]
    )
    assert rates(targets, np.zeros(2), np.array([2.0, 8.0]), False)[0] == pytest.approx(
        [2 / 100, 10 / 200]
    )
