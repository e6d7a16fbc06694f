"""Ranks and error rates for the scored PSMs of all runs together."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from speclib.algorithms.search.acceptance import TopHits, accept
from speclib.algorithms.search.hits import feature, has_evidence, order_by_score
from speclib.algorithms.search.psms import CandidatePsms
from speclib.algorithms.statistics.error_control import error_probabilities, q_values
from speclib.model.groups import ranks_within


@dataclass(frozen=True, eq=False)
class RankedPsms:
    """Hits by query and rank. Those that do not compete have rates of 1, and no verdict."""

    rows: np.ndarray  # of the candidate PSMs
    ranks: np.ndarray
    competes: np.ndarray  # of rank 0, and with fragment evidence
    scores: np.ndarray
    q_values: np.ndarray
    error_probabilities: np.ndarray
    accepted: np.ndarray
    withheld: np.ndarray  # see `Verdicts`


def rank_psms(
    psms: CandidatePsms, scores: np.ndarray, usable: np.ndarray, groups: np.ndarray, fdr: float
) -> RankedPsms:
    """Each spectrum's best usable hit competes within its group. The three arrays are (hits,)."""
    rows = order_by_score(psms.hits, scores)
    rows = rows[usable[rows]]
    ranks = ranks_within(psms.hits["query"][rows])
    q, probabilities = np.ones(len(rows)), np.ones(len(rows))
    accepted, withheld = np.zeros(len(rows), bool), np.zeros(len(rows), bool)
    competes = (ranks == 0) & has_evidence(psms.hits)[rows]
    leaders = np.flatnonzero(ranks == 0)
    leader_groups = groups[rows[leaders]]
    for group in np.unique(leader_groups):
        places = leaders[leader_groups == group]
        top = _top_hits(psms, scores, rows[places], competes[places])
        verdicts = accept(top, fdr)
        q[places] = top.q_values
        probabilities[places] = error_probabilities(top.scores, top.is_decoy)
        accepted[places], withheld[places] = verdicts.accepted, verdicts.withheld
    probabilities[~competes] = 1
    return RankedPsms(rows, ranks, competes, scores[rows], q, probabilities, accepted, withheld)


def _top_hits(
    psms: CandidatePsms, scores: np.ndarray, rows: np.ndarray, competes: np.ndarray
) -> TopHits:
    is_decoy, q = psms.hits["is_decoy"][rows], np.ones(len(rows))
    q[competes] = q_values(scores[rows[competes]], is_decoy[competes])
    return TopHits(
        scores=scores[rows],
        q_values=q,
        is_decoy=is_decoy,
        sequences=psms.hits["sequence"][rows],
        evidence=feature(psms.hits, "evidence")[rows],
        candidates=psms.candidates[rows],
        is_shifted=np.isfinite(psms.shifts[rows]),
        competes=competes,
    )


def peptide_q_values(
    peptides: Sequence[str], scores: np.ndarray, is_decoy: np.ndarray, groups: np.ndarray
) -> np.ndarray:
    """Each match's peptide's q-value: (decoys + 1) / targets over the best score of each peptide
    in its group. All arguments are (matches,).
    """
    numbers: dict[tuple[str, bool], int] = {}
    labelled = zip(peptides, is_decoy.tolist(), strict=True)
    keys = np.array([numbers.setdefault(each, len(numbers)) for each in labelled], np.int64)
    found = np.ones(len(keys))
    for group in np.unique(groups):
        rows = np.flatnonzero(groups == group)
        _, first, member = np.unique(keys[rows], return_index=True, return_inverse=True)
        best = np.full(len(first), -np.inf)
        np.maximum.at(best, member, scores[rows])
        found[rows] = q_values(best, is_decoy[rows[first]])[member]
    return found
