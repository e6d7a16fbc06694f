"""speclib's own grouping: every member of a group matches its representative directly.

A group depends only on the spectra within `influence(rule)` of its representative's precursor.
So any range of precursors can be clustered by itself, with that margin, to the very same groups.
"""

import numpy as np

from speclib.algorithms.clustering.groups import Groups, rank_by_matches
from speclib.algorithms.clustering.matching_pairs import (
    MatchRule,
    neighbours_among,
    neighbours_within,
)
from speclib.algorithms.clustering.reduction import ReducedSpectra, Reduction
from speclib.compiled import kernel
from speclib.model.acquisition import Acquisition
from speclib.model.masses import CLUSTER_SPACING
from speclib.model.tolerance import Tolerance

# Each round groups what the last left over, and widens the influence by two windows.
_ROUNDS = 2

_LOW_RESOLUTION = MatchRule(
    Reduction(CLUSTER_SPACING, max_peaks=30, lowest_mz=200, drop_precursor=True),
    Tolerance(0.2, "Da"),  # under the 0.25 m/z of a deamidation at charge 4
    min_cosine=0.55,
    min_shared=6,
    same_charge=True,
    max_neighbours=5000,
    max_shifted=0.15,
)
_HIGH_RESOLUTION = MatchRule(
    Reduction(0.01, reach=3, max_peaks=30, lowest_mz=200, drop_precursor=True),
    Tolerance(0.05, "Da"),
    min_cosine=0.55,
    min_shared=6,
    same_charge=True,
    max_neighbours=5000,
)


def default_rule(acquisition: Acquisition) -> MatchRule:
    """The measurements behind these are in docs/methods/clustering.md."""
    return _HIGH_RESOLUTION if acquisition.is_high_resolution else _LOW_RESOLUTION


def influence(rule: MatchRule) -> float:
    """In m/z: a window for the match counts, two a round, and one from member to representative."""
    return (2 * _ROUNDS + 2) * rule.precursor_tolerance.absolute


def group_around_representatives(spectra: ReducedSpectra, rule: MatchRule) -> Groups:
    """Spectra that outrank all their matches lead; the others join the most similar leader."""
    groups, rows, rank = rank_by_matches(spectra, rule, spectra.intensity)
    for _ in range(_ROUNDS):
        leads = neighbours_within(spectra, rule, rows, rank).best_rank > rank[rows]
        leaders, rows = rows[leads], rows[~leads]
        neighbours = neighbours_among(spectra, rule, rows, leaders, rank)
        joins = neighbours.matches > 0
        if rule.max_shifted is not None:
            shifted = np.zeros(np.count_nonzero(joins))
            vectors = (spectra.bins, spectra.values, spectra.offsets)
            _shifted_cosine(vectors, rows[joins], neighbours.closest[joins], shifted)
            joins[joins] = np.abs(shifted) <= rule.max_shifted
        groups.representative[rows[joins]] = neighbours.closest[joins]
        groups.cosine[rows[joins]] = neighbours.cosine[joins]
        rows = rows[~joins]
    return groups


@kernel
def _shifted_cosine(
    vectors: tuple[np.ndarray, ...], rows: np.ndarray, others: np.ndarray, out: np.ndarray
) -> None:
    """The cosine of each pair's unshared peaks with one moved a bin up, less that a bin down.

    An ion trap's precursor does not tell a peptide from its deamidated form, whose fragments are
    partly the same and partly 1 Da heavier. Errors of measurement go both ways, and cancel.
    """
    bins, values, offsets = vectors
    for pair in range(len(rows)):
        a, a_end = offsets[rows[pair]], offsets[rows[pair] + 1]
        b, b_end = offsets[others[pair]], offsets[others[pair] + 1]
        last, last_side = 0, 0  # the latest unshared peak, and whose it is
        while a < a_end or b < b_end:
            if a < a_end and b < b_end and bins[a] == bins[b]:
                a, b = a + 1, b + 1
                continue
            if b == b_end or (a < a_end and bins[a] < bins[b]):
                peak, side, a = a, 1, a + 1
            else:
                peak, side, b = b, -1, b + 1
            if side == -last_side and bins[peak] == bins[last] + 1:
                out[pair] += side * values[peak] * values[last]
            last, last_side = peak, side
