"""What both ways of grouping spectra share: how they rank spectra, and what they give back."""

from collections.abc import Sequence
from dataclasses import dataclass, fields

import numpy as np

from speclib.algorithms.clustering.matching_pairs import MatchRule, neighbours_within
from speclib.algorithms.clustering.reduction import ReducedSpectra
from speclib.model.spectrum import ragged_offsets


@dataclass(frozen=True, slots=True, eq=False)
class Groups:
    """A column for each property of the spectra, in the order in which they were given.

    Every array here is (spectra,), unless it is said to be otherwise.
    """

    representative: np.ndarray  # a row; its own, if it is no duplicate
    matches: np.ndarray  # how many spectra match it
    cosine: np.ndarray  # with its representative; in NoDupe, with its closest match; or 1

    @classmethod
    def of_singles(cls, count: int) -> "Groups":
        return cls(np.arange(count), np.zeros(count, np.int64), np.ones(count))

    @classmethod
    def combine(cls, count: int, parts: Sequence[tuple[np.ndarray, "Groups"]]) -> "Groups":
        """From the groups found among some of `count` rows, each with those rows."""
        whole = cls.of_singles(count)
        for rows, part in parts:
            for field in fields(cls):
                getattr(whole, field.name)[rows] = getattr(part, field.name)
            whole.representative[rows] = rows[part.representative]
        return whole

    @property
    def is_duplicate(self) -> np.ndarray:
        return self.representative != np.arange(len(self.representative))

    @property
    def size(self) -> np.ndarray:
        """Of each spectrum's group."""
        return np.bincount(self.representative)[self.representative]

    def members(
        self, leaders: np.ndarray, strength: np.ndarray, at_most: int | None = None
    ) -> tuple[np.ndarray, np.ndarray]:
        """The rows of the groups of `leaders` (ascending), and each group's offsets among them.

        A group starts with its representative, and goes on from the strongest to the weakest.

        `leaders` is (groups,), the rows (members,), and the offsets (groups + 1,).
        """
        rows = np.flatnonzero(np.isin(self.representative, leaders))
        group = self.representative[rows]
        rows = rows[np.lexsort((-strength[rows], rows != group, group))]
        sizes = np.bincount(np.searchsorted(leaders, group), minlength=len(leaders))
        if at_most is not None:
            place = np.arange(len(rows)) - np.repeat(ragged_offsets(sizes)[:-1], sizes)
            rows, sizes = rows[place < at_most], np.minimum(sizes, at_most)
        return rows, ragged_offsets(sizes)

    def mean_precursor(self, precursor_mz: np.ndarray) -> np.ndarray:
        """Of each spectrum's group."""
        return np.bincount(self.representative, precursor_mz)[self.representative] / self.size

    def agreed_charge(self, charge: np.ndarray) -> np.ndarray:
        """Of each spectrum's group: the one that members state, or else the representative's."""
        stated, count = np.flatnonzero(charge), len(charge)
        lowest, highest = np.full(count, 2**15), np.full(count, -(2**15))
        np.minimum.at(lowest, self.representative[stated], charge[stated])
        np.maximum.at(highest, self.representative[stated], charge[stated])
        return np.where(lowest == highest, lowest, charge)[self.representative]


def count_distinct(values: np.ndarray, offsets: np.ndarray) -> np.ndarray:
    """(groups,): how many different `values` (members,) lie between each two `offsets`."""
    owner = np.repeat(np.arange(len(offsets) - 1), np.diff(offsets))
    owners, _ = np.unique(np.column_stack([owner, values]), axis=0).T
    return np.bincount(owners)


def rank_by_matches(
    spectra: ReducedSpectra, rule: MatchRule, merit: np.ndarray
) -> tuple[Groups, np.ndarray, np.ndarray]:
    """Groups of one with their match counts, the matched rows by precursor, and each row's rank.

    Rank 0 has the most matches. Ties go to the higher `merit`, and then to the earlier row.

    `merit` and the ranks are (spectra,).
    """
    groups = Groups.of_singles(len(spectra))
    usable = np.flatnonzero((spectra.precursor_mz > 0) & np.isfinite(spectra.precursor_mz))
    rows = usable[np.argsort(spectra.precursor_mz[usable], kind="stable")]
    rank = np.zeros(len(spectra), np.int64)
    groups.matches[rows] = neighbours_within(spectra, rule, rows, rank).matches
    rank[np.lexsort((-merit, -groups.matches))] = np.arange(len(spectra))
    return groups, rows[groups.matches[rows] > 0], rank
