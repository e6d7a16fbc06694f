"""Choosing candidates, describing matches and learning a score."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.optimize import minimize
from scipy.stats import entropy

from speclib.algorithms.search.candidates import best_pairs
from speclib.algorithms.search.match_features import (
    FEATURES,
    PickedPeaks,
    match_features,
    prominence,
)
from speclib.algorithms.statistics.error_control import q_values
from speclib.algorithms.statistics.fits import fit_logistic
from speclib.algorithms.statistics.rescoring import rescore
from speclib.model.ions import Ion, Y
from speclib.model.spectrum import PeakLists
from speclib.model.tolerance import Tolerance


@given(st.integers(0, 10**6), st.integers(1, 5))
def test_best_pairs_equal_a_sort(seed, keep):
    rng = np.random.default_rng(seed)
    identities = rng.integers(12, size=20)
    sequences = identities // 3
    queries, rows = np.sort(rng.integers(4, size=40)), rng.integers(20, size=40)
    scores = rng.integers(6, size=40) / 5
    chosen, rivals = best_pairs(queries, rows, scores, identities, sequences, keep, 0.0)
    expected = []
    for query in range(4):
        own = [
            (s, identities[r])
            for q, r, s in zip(queries, rows, scores, strict=True)
            if q == query and s
        ]
        best = {identity: score for score, identity in sorted(own)}
        for identity in sorted(best, key=lambda i: (-best[i], i))[:keep]:
            rival = max((s for s, i in own if i // 3 != identity // 3), default=0)
            expected.append((query, identity, best[identity], rival))
    found = zip(queries[chosen], identities[rows[chosen]], scores[chosen], rivals, strict=True)
    assert list(found) == expected


def features_of(queries, reference, tolerance):
    queries, reference = PeakLists.of(queries), PeakLists.of([reference])
    count, rows = len(reference.mz), np.arange(len(queries))
    picked, codes = (
        PickedPeaks(reference, np.arange(count), reference.offsets),
        np.full(count, Ion(Y, 3).code, np.uint16),
    )
    found = match_features(queries, prominence(queries), rows, picked, codes, rows * 0, tolerance)
    return dict(zip(FEATURES, found.T, strict=True))


def test_features_equal_values_worked_out_by_hand():
    query = ([300.0, 500.01, 900.0], [16, 4, 4])
    found = features_of([query], ([300.0, 500.0, 700.0], [1, 4, 1]), Tolerance(0.02, "Da"))
    p, q = np.array([0.25, 0.5, 0.25, 0]), np.array([0.5, 0.25, 0, 0.25])
    expected = {
        "entropy_similarity": 1 - (2 * entropy(p + q) - entropy(p) - entropy(q)) / np.log(4),
        "dot_bias": np.sqrt(0.5),
        "matched_ions": 2,
        "reference_share": 0.75,
        "query_share": 0.75,
        "fragment_deviation": 0.25,
        "fragment_error_ppm": 10,
    }
    assert {name: found[name][0] for name in expected} == pytest.approx(expected, rel=1e-4)


@pytest.mark.parametrize("width", [0.02, 0.5])
def test_chance_reaches_evidence_x_at_most_once_in_e_to_the_x(width):
    rng = np.random.default_rng(0)
    spectra = [
        (np.sort(rng.uniform(200, 1200, 100)), rng.lognormal(0, 1, 100)) for _ in range(3000)
    ]
    found = features_of(spectra, spectra[0], Tolerance(width, "Da"))["evidence"]
    assert found[0] > 50
    for level in (0, 2, 4):
        assert np.mean(found[1:] >= level) <= np.exp(-level)


def test_the_logistic_fit_equals_scipys():
    rng = np.random.default_rng(0)
    x = rng.normal(size=(300, 3))
    y = x @ [2, -1, 0] + rng.logistic(size=300) > 0
    prior, pull = np.array([5.0, 0, 0]), np.full(3, 2.0)

    def loss(w):
        return np.sum(np.logaddexp(0, x @ w) - y * (x @ w)) + np.sum(pull * (w - prior) ** 2) / 2

    assert fit_logistic(x, y, prior, pull) == pytest.approx(minimize(loss, prior).x, abs=1e-3)


def matches(count, useless):
    """A third are true. Feature 0 tells a little, feature 1 much, and the rest nothing."""
    rng = np.random.default_rng(1)
    true = np.arange(count) < count // 3
    features = rng.normal(size=(count, 2 + useless)).astype(np.float32)
    features[true, :2] += [2.5, 3]
    fixed = np.zeros(2 + useless)
    fixed[0] = 1
    is_decoy = ~true & (rng.random(count) < 0.5)
    return true, (features, fixed, np.arange(count), is_decoy, rng.integers(2**62, size=count))


def test_rescoring_finds_more_and_keeps_the_rate_honest():
    true, given_ = matches(6000, useless=30)
    features, *_, is_decoy, _ = given_
    before, after = (
        (q_values(s, is_decoy) <= 0.05) & ~is_decoy for s in (features[:, 0], rescore(*given_))
    )
    assert (after & true).sum() > 1.15 * (before & true).sum()
    assert np.mean(~true[after]) == pytest.approx(0.05, abs=0.015)


def test_too_few_matches_teach_nothing():
    assert rescore(*matches(90, useless=0)[1]) is None
