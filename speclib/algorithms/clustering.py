"""speclib's own grouping: every member of a group matches its representative directly.

A group depends only on the spectra within `influence(rule)` of its representative's precursor.
So any range of precursors can be clustered by itself, with that margin, to the very same groups.
"""

from speclib.algorithms.grouping import Groups, rank_by_matches
from speclib.algorithms.matching_pairs import MatchRule, tally_against, tally_within
from speclib.algorithms.reduction import Reduced, Reduction
from speclib.model.acquisition import Acquisition
from speclib.model.masses import CLUSTER_SPACING
from speclib.model.tolerance import Tolerance

# Each round groups what the last left over, and widens the influence by two windows.
_ROUNDS = 2

_LOW_RESOLUTION = MatchRule(
    Reduction(CLUSTER_SPACING, max_peaks=30, lowest_mz=200, drop_precursor=True),
    Tolerance(0.3, "Da"),
    min_cosine=0.6,
    min_shared=6,
    same_charge=True,
    max_neighbours=5000,
)
_HIGH_RESOLUTION = MatchRule(
    Reduction(0.01, reach=3, max_peaks=30, lowest_mz=200, drop_precursor=True),
    Tolerance(0.05, "Da"),
    min_cosine=0.6,
    min_shared=6,
    same_charge=True,
    max_neighbours=5000,
)


def default_rule(acquisition: Acquisition) -> MatchRule:
    """The measurements behind these are in docs/duplicates.md."""
    return _HIGH_RESOLUTION if acquisition.is_high_resolution else _LOW_RESOLUTION


def influence(rule: MatchRule) -> float:
    """In m/z: a window for the match counts, two a round, and one from member to representative."""
    return (2 * _ROUNDS + 2) * rule.precursor_tolerance.absolute


def cluster(spectra: Reduced, rule: MatchRule) -> Groups:
    """Spectra that outrank all their matches lead; the others join the most similar leader."""
    groups, rows, rank = rank_by_matches(spectra, rule, spectra.intensity)
    for _ in range(_ROUNDS):
        leads = tally_within(spectra, rule, rows, rank).best_rank > rank[rows]
        leaders, rows = rows[leads], rows[~leads]
        tally = tally_against(spectra, rule, rows, leaders, rank)
        joins = tally.matches > 0
        groups.representative[rows[joins]] = tally.closest[joins]
        groups.cosine[rows[joins]] = tally.cosine[joins]
        rows = rows[~joins]
    return groups
