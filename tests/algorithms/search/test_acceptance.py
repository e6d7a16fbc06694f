"""The three rules of acceptance, on cases worked out on paper."""

import numpy as np

from speclib.algorithms.search.acceptance import TopHits, accept
from speclib.algorithms.statistics.error_control import q_values


def verdicts(evidence, peptides, idle=()):
    """For targets that all beat one decoy. Each spectrum has 5 candidates."""
    count = len(evidence) + 1
    scores, is_decoy = -np.arange(count, dtype=float), np.arange(count) == count - 1
    top = TopHits(
        scores=scores,
        q_values=q_values(scores, is_decoy),
        is_decoy=is_decoy,
        sequences=np.arange(count) % peptides,
        evidence=np.array([*evidence, 99.0]),
        candidates=np.full(count, 5),
        is_shifted=np.zeros(count, bool),
        competes=~np.isin(np.arange(count), idle),
    )
    found = accept(top, fdr=0.01)
    return int(found.accepted.sum()), np.flatnonzero(found.withheld).tolist()


def test_targets_within_the_fdr_need_only_compete():
    assert verdicts([0.1] * 100, peptides=100) == (100, [])
    assert verdicts([0.1] * 102, peptides=100, idle=[0, 101]) == (100, [0, 101])


def test_too_few_targets_must_beat_chance_in_their_own_spectrum():
    # ln(5 / 0.05) = 4.605
    assert verdicts([4.6] + [4.61] * 18, peptides=10) == (18, [0])


def test_few_peptides_must_beat_chance_in_the_whole_search():
    # ln(101 x 5 / 0.05) = 9.220, although the q-values are within the FDR.
    assert verdicts([9.21] + [9.23] * 99, peptides=9) == (99, [0])
