"""How near the precursors of one ion's spectra lie, measured on groups found in a wide window.

Spectra of two ions can match because one was isolated with the other. Their precursors then differ
by any amount that the window allows, and make a flat background under the true pairs' peak.
"""

import math
from collections.abc import Iterator

import numpy as np

from speclib.algorithms.clustering.groups import Groups
from speclib.algorithms.clustering.matching_pairs import MatchRule
from speclib.algorithms.statistics.error_peak import fit_error_peak

# Few and far apart, so that a new run seldom changes a library's window and with it every cluster.
WINDOWS_PPM = (10.0, 20.0, 40.0)
_FEWEST_GROUPS, _FEWEST_PAIRS_OF_A_RUN = 30, 10
_FINEST_PPM, _SCALES = 1.0, 5
_LEAST_SHARE = 2 / 3  # of the pairs, in the peak


def measure_window(
    precursor_mz: np.ndarray, groups: Groups, rule: MatchRule, runs: np.ndarray
) -> float | None:
    """The narrowest of WINDOWS_PPM that holds the peak, or None if the rule's own must stay.

    It must also hold each run's own peak, and that of the run against all others: one run may be
    coarser than the rest, or off. `precursor_mz` and `runs` are (spectra,).
    """
    # Equal precursors are one measurement copied, or a computed mass, and show no error.
    members = np.flatnonzero(
        groups.is_duplicate & (precursor_mz != precursor_mz[groups.representative])
    )
    leaders = groups.representative[members]
    _, group, sizes = np.unique(leaders, return_inverse=True, return_counts=True)
    if len(sizes) < _FEWEST_GROUPS:
        return None
    mz, tolerance = precursor_mz[leaders], rule.precursor_tolerance
    ppm = 1e6 * (precursor_mz[members] / mz - 1)
    reach, votes = 1e6 * (tolerance.relative + tolerance.absolute / mz), 1 / sizes[group]
    needed = max(
        _half_width(ppm[rows] * signs, reach[rows], votes[rows])
        for rows, signs in _sets_of_pairs(runs[members], runs[leaders])
    )
    return next((window for window in WINDOWS_PPM if needed <= window), None)


def _sets_of_pairs(
    first: np.ndarray, second: np.ndarray
) -> Iterator[tuple[np.ndarray, np.ndarray | int]]:
    """Rows of pairs, with the signs that turn each difference the same way."""
    yield np.arange(len(first)), 1
    if len(runs := np.union1d(first, second)) == 1:
        return
    for run in runs:
        sides = (first == run).astype(int) - (second == run)
        within, across = np.flatnonzero((first == run) & (second == run)), np.flatnonzero(sides)
        for rows, signs in ((within, 1), (across, sides[across])):
            if len(rows) >= _FEWEST_PAIRS_OF_A_RUN:
                yield rows, signs


def _half_width(ppm: np.ndarray, reach: np.ndarray, votes: np.ndarray) -> float:
    peak, total = fit_error_peak(ppm, reach, _FINEST_PPM, weights=votes), math.fsum(votes)
    if math.fsum(votes[peak.members]) <= max(_LEAST_SHARE * total - math.sqrt(total), 0):
        return math.inf
    return abs(peak.centre) + _SCALES * peak.scale
