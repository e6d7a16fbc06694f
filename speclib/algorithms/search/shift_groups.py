"""Open search: hits with like mass shifts, whose error rates are controlled together."""

from dataclasses import dataclass

import numpy as np

from speclib.algorithms.search.hits import is_sure, sequence_families
from speclib.algorithms.search.psms import CandidatePsms
from speclib.model.groups import ranks_within

NO_GROUP = -1
_WIDEST_GROUP = 0.5  # Da, to either side
_FEWEST_FOR_A_CENTRE, _FEWEST_FOR_ERROR_CONTROL = 3, 20


@dataclass(frozen=True, eq=False)
class ShiftGroups:
    """Each field is (hits,)."""

    fdr_groups: np.ndarray  # rare shifts share NO_GROUP
    centres: np.ndarray  # of the hit's group, or its own shift if few have it
    frequency: np.ndarray  # ln(1 + other peptides that surely have the shift)


def group_by_shift(psms: CandidatePsms, fdr: float) -> ShiftGroups:
    """Groups around the shifts of the sure best hits.

    A shift has error control of its own once it has matches enough for `fdr` to be reached; many
    small groups would each let a false match in.
    """
    hits, shifts = psms.hits, psms.shifts
    sure = (ranks_within(hits["query"]) == 0) & is_sure(hits, psms.candidates)
    width = min(float(np.median(psms.shift_tolerances)), _WIDEST_GROUP)
    groups, centres = group_shifts(shifts, shifts[sure], width)
    seeds = sure & (groups != NO_GROUP)
    sizes = _for_each_hit(np.bincount(groups[seeds], minlength=len(centres)), groups)
    large = sizes >= max(1 / fdr, _FEWEST_FOR_ERROR_CONTROL)
    return ShiftGroups(
        fdr_groups=np.where(large, groups, NO_GROUP),
        centres=np.where(sizes >= _FEWEST_FOR_A_CENTRE, _for_each_hit(centres, groups), shifts),
        frequency=np.log1p(_other_peptides(sequence_families(hits), groups, seeds)),
    )


def _for_each_hit(by_group: np.ndarray, groups: np.ndarray) -> np.ndarray:
    """The value of each hit's group. NO_GROUP picks the 0 at the end."""
    return np.append(by_group, 0)[groups]


def _other_peptides(families: np.ndarray, groups: np.ndarray, seeds: np.ndarray) -> np.ndarray:
    """How many other peptides seed each hit's group: replicates must not vouch for each other."""
    others = np.zeros(len(groups), np.int64)
    order = np.argsort(groups, kind="stable")
    for rows in np.split(order, np.flatnonzero(np.diff(groups[order])) + 1):
        seeding = np.unique(families[rows[seeds[rows]]])
        others[rows] = len(seeding) - np.isin(families[rows], seeding)
    return others


def group_shifts(
    shifts: np.ndarray, seeds: np.ndarray, width: float
) -> tuple[np.ndarray, np.ndarray]:
    """A group or NO_GROUP for each of `shifts` (n,), and the groups' centres, commonest first.

    Groups form around the densest of the values `seeds` (m,), and reach `width` to either side.
    """
    seeds = np.sort(seeds)
    low, high = (
        np.searchsorted(seeds, seeds - width),
        np.searchsorted(seeds, seeds + width, "right"),
    )
    free, centres = np.ones(len(seeds), bool), []
    for seed in np.argsort(low - high, kind="stable").tolist():
        if free[seed]:
            near = slice(low[seed], high[seed])
            centres.append(float(np.median(seeds[near][free[near]])))
            free[near] = False
    found = np.array(centres)
    if not centres:
        return np.full(len(shifts), NO_GROUP), found
    order = np.argsort(found)
    nearest = order[np.searchsorted((found[order][1:] + found[order][:-1]) / 2, shifts)]
    return np.where(np.abs(found[nearest] - shifts) <= width, nearest, NO_GROUP), found
