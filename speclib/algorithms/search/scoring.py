"""One score for each candidate PSM of all runs together."""

from dataclasses import dataclass

import numpy as np

from speclib.algorithms.search.hits import (
    has_evidence,
    is_sure,
    order_by_score,
    sequence_families,
)
from speclib.algorithms.search.psms import FIXED_WEIGHTS, CandidatePsms
from speclib.algorithms.statistics.rescoring import found_by, rescore, weighted_sums
from speclib.model.groups import ranks_within

LEARNED, FIXED, PLAIN = "learned", "fixed", "similarity"
_WEIGHTS = np.array(list(FIXED_WEIGHTS.values()))


@dataclass(frozen=True, eq=False)
class Scores:
    values: np.ndarray  # (hits,), rounded as they will be printed
    kind: str  # LEARNED, FIXED or PLAIN
    could_learn: bool = True


def similarity_scores(psms: CandidatePsms) -> Scores:
    """What the candidates were chosen by, with no rescoring."""
    return Scores(np.round(np.clip(psms.hits["rank_score"], -1e15, 1e15), 6), PLAIN)


def linear_scores(psms: CandidatePsms) -> Scores:
    """features @ weights: learned ones if they find more on held-out folds, or FIXED_WEIGHTS."""
    hits, is_decoy = psms.hits, psms.hits["is_decoy"]
    fixed = fixed_scores(psms)
    leaders = best_hits(psms, fixed, psms.fits)
    learned = rescore(psms.features, _WEIGHTS, leaders, is_decoy, sequence_families(hits))
    if learned is None:
        return Scores(np.round(fixed, 4), FIXED, could_learn=False)
    if _merit(psms, learned) > _merit(psms, fixed):
        return Scores(np.round(learned, 4), LEARNED)
    return Scores(np.round(fixed, 4), FIXED)


def _merit(psms: CandidatePsms, scores: np.ndarray) -> int:
    rows = best_hits(psms, scores, psms.fits)
    rows = rows[has_evidence(psms.hits)[rows]]
    return found_by(scores[rows], psms.hits["is_decoy"][rows])


def fixed_scores(psms: CandidatePsms) -> np.ndarray:
    return weighted_sums(psms.features, _WEIGHTS)


def best_hits(psms: CandidatePsms, scores: np.ndarray, usable: np.ndarray) -> np.ndarray:
    """The row of each query's best usable hit, if it has one. Both arrays are (hits,)."""
    order = order_by_score(psms.hits, scores)
    order = order[usable[order]]
    return order[ranks_within(psms.hits["query"][order]) == 0]


def seen_elsewhere(psms: CandidatePsms) -> np.ndarray:
    """For each hit, whether another spectrum surely matches its sequence.

    A decoy shares this with its target, so a chance match gains as much on either.
    """
    hits = psms.hits
    _, family = np.unique(sequence_families(hits), return_inverse=True)
    ranks = ranks_within(hits["query"])
    sure, leaders = (ranks == 0) & is_sure(hits, psms.candidates), np.arange(len(hits)) - ranks
    itself = sure[leaders] & (family[leaders] == family)
    return np.bincount(family[sure], minlength=len(hits))[family] > itself
