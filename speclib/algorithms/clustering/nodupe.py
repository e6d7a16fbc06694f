"""NoDupe, as published: Tabb, MacCoss, Wu, Anderson and Yates, Anal. Chem. 75:2470 (2003)."""

import math

import numpy as np

from speclib.algorithms.clustering.groups import Groups, rank_by_matches
from speclib.algorithms.clustering.matching_pairs import MatchRule, neighbours_within
from speclib.algorithms.clustering.reduction import ReducedSpectra, Reduction
from speclib.model.tolerance import Tolerance

NODUPE = MatchRule(Reduction(bin_width=1.00057), Tolerance(3.0, "Da"), min_cosine=math.cos(1.1))


def group_by_nodupe(spectra: ReducedSpectra, rule: MatchRule = NODUPE) -> Groups:
    """A spectrum is a duplicate if a matching one has more matches, or as many and lost more peaks.

    The paper does not say which group a duplicate belongs to. Here it follows its highest-ranked
    match, and that one's, up to a spectrum that is no duplicate.
    """
    groups, rows, rank = rank_by_matches(spectra, rule, spectra.share_removed)
    neighbours = neighbours_within(spectra, rule, rows, rank)
    outranked = neighbours.best_rank < rank[rows]
    above = groups.representative
    above[rows[outranked]] = np.argsort(rank)[neighbours.best_rank[outranked]]
    groups.cosine[rows[outranked]] = neighbours.cosine[outranked]
    while (above != above[above]).any():
        above[:] = above[above]
    return groups
