"""One score for each candidate PSM of all runs together."""

from dataclasses import dataclass

import numpy as np

from speclib.algorithms.search.hits import is_sure, order_by_score, ranks_within, sequence_families
from speclib.algorithms.search.psms import FIXED_WEIGHTS, CandidatePsms
from speclib.algorithms.statistics.rescoring import rescore, weighted_sums

LEARNED, FIXED, PLAIN = "learned", "fixed", "similarity"


@dataclass(frozen=True, eq=False)
class Scores:
    values: np.ndarray  # (hits,), rounded as they will be printed
    kind: str  # LEARNED, FIXED or PLAIN


def similarity_scores(psms: CandidatePsms) -> Scores:
    """What the candidates were chosen by, with no rescoring."""
    return Scores(np.round(np.clip(psms.hits["rank_score"], -1e15, 1e15), 6), PLAIN)


def linear_scores(psms: CandidatePsms) -> Scores:
    """features @ weights: learned ones, or FIXED_WEIGHTS if there is too little to learn from."""
    hits, weights = psms.hits, np.array(list(FIXED_WEIGHTS.values()))
    fixed = weighted_sums(psms.features, weights)
    order = order_by_score(hits, fixed)
    leaders = order[ranks_within(hits["query"][order]) == 0]
    learned = rescore(psms.features, weights, leaders, hits["is_decoy"], sequence_families(hits))
    if learned is None:
        return Scores(np.round(fixed, 4), FIXED)
    return Scores(np.round(learned, 4), LEARNED)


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
