import numpy as np
import pytest

from speclib.algorithms.statistics import run_errors


def labelled(text):
    """'TTD' as falling scores and decoy flags."""
    return -np.arange(len(text), dtype=float), np.array([each == "D" for each in text])


def test_a_decoy_is_ranked_and_cut_as_it_would_be_as_a_target():
    text = "T" * 30 + "D" + "T" * 8 + "DTTDDTDTDD"
    scores, is_decoy = labelled(text)
    found = run_errors.from_decoys(scores, is_decoy, 0.06)
    for place in np.flatnonzero(is_decoy):
        swapped = run_errors.from_decoys(*labelled(f"{text[:place]}T{text[place + 1 :]}"), 0.06)
        assert found.passes[place] == swapped.passes[place]
        assert found.confidence[place] == pytest.approx(swapped.confidence[place], abs=10)
    assert found.confidence[:30].min() > found.confidence[30]
    # 2 / 39 and 2 / 41 pass, and 3 / 41 does not.
    assert found.passes[is_decoy].tolist() == [True, True, False, False, False, False, False]


def test_a_cut_list_misses_one_decoy():
    found = run_errors.from_decoys(*labelled("T" * 199 + "DT" + "T" * 99), 0.01)
    assert found.false_counts.sum() == pytest.approx(299 / 300)


@pytest.mark.parametrize("added", [0, 1])
def test_q_values_give_back_the_decoys_behind_them(added):
    scores, is_decoy = labelled("T" * 301 + "D" + "T" * 57 + "D" + "T" * 13 + "DTDTDT" * 5)
    rates = (is_decoy.cumsum() + added) / (~is_decoy).cumsum()
    q = np.minimum.accumulate(rates[::-1])[::-1][~is_decoy]
    found = run_errors.from_q_values(q, scores[~is_decoy], 0.01)
    # With 371 targets, 3 decoys are within 1%, or 2 with the "+ 1"; the next one counts too.
    assert found.false_counts.sum() == pytest.approx(4 - added)
    assert found.counts_decoys
    assert (np.diff(found.confidence) <= 0).all()
    assert found.confidence[0] > found.confidence[300]  # though their q-values tie


def test_q_values_rounded_to_zero_hold_what_rounding_allows():
    q = np.repeat([0.0, 0.01, 0.02], [1000, 100, 100])
    found = run_errors.from_q_values(q, -np.arange(1200.0), 0.001)
    assert found.false_counts[:1000].sum() == pytest.approx(0.005 * 1000)
    assert found.false_counts[:500].sum() == pytest.approx(5 / 2**5)


def test_a_probability_of_zero_is_a_rounded_one():
    found = run_errors.from_probabilities(np.array([0, 0, 0, 0.0001, 0.5]), 0.01)
    assert found.false_counts.tolist() == pytest.approx([0.00005] * 3 + [0.0001, 0])


def test_decoys_must_be_as_many_and_as_good_as_the_q_values_say():
    q = np.r_[np.linspace(0, 0.01, 1000), np.zeros(10)]
    is_decoy = np.arange(1010) >= 1000
    among, below = np.linspace(0, 500, 10), np.full(10, -5.0)
    targets = np.arange(1000.0)[::-1]
    assert run_errors.decoys_fit(q, np.r_[targets, among], is_decoy, 0.01)
    assert not run_errors.decoys_fit(q, np.r_[targets, below], is_decoy, 0.01)
    assert not run_errors.decoys_fit(q[:1002], np.r_[targets, among[:2]], is_decoy[:1002], 0.01)


def test_scores_of_zero_q_values_do_not_flatten_the_rest():
    # 300 at zero, 700 nearly all right, then 1,000 of which half are decoys.
    q = np.r_[np.full(300, 1e-300), np.geomspace(0.001, 0.01, 700), np.geomspace(0.011, 0.5, 1000)]
    is_decoy = [row % 100 == 99 and row > 300 for row in range(1000)] + [True, False] * 500
    confidence = run_errors.from_decoys(-np.log10(q), np.array(is_decoy), 0.01).confidence
    assert confidence[0] > confidence[300] > confidence[-1] + 100


@pytest.mark.filterwarnings("error")
def test_the_largest_floats_are_only_ranks():
    scores = np.array([1.79e308, 3.0, 2.0, 1.0, -1.79e308, -1.79e308])
    found = run_errors.from_decoys(scores, np.arange(6) >= 3, 0.01)
    assert found.passes.tolist() == [True] * 4 + [False] * 2
    assert found.confidence[0] > found.confidence[1] > found.confidence[3] > found.confidence[4]
