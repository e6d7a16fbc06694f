"""What both ways of grouping spectra share: how they rank spectra, and what they give back."""

from collections.abc import Sequence
from dataclasses import dataclass, fields

import numpy as np

from speclib.algorithms.matching_pairs import MatchRule, tally_within
from speclib.algorithms.reduction import Reduced


@dataclass(frozen=True, slots=True, eq=False)
class Groups:
    """A column for each property of the spectra, in the order in which they were given."""

    representative: np.ndarray  # a row; its own, if it is no duplicate
    matches: np.ndarray  # how many spectra match it
    cosine: np.ndarray  # with the spectrum through which it joined; 1 if it is no duplicate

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


def rank_by_matches(
    spectra: Reduced, rule: MatchRule, merit: np.ndarray
) -> tuple[Groups, np.ndarray, np.ndarray]:
    """Groups of one with their match counts, the matched rows by precursor, and each row's rank.

    Rank 0 has the most matches. Ties go to the higher `merit`, and then to the earlier row.
    """
    groups = Groups.of_singles(len(spectra))
    usable = np.flatnonzero((spectra.precursor_mz > 0) & np.isfinite(spectra.precursor_mz))
    rows = usable[np.argsort(spectra.precursor_mz[usable], kind="stable")]
    rank = np.zeros(len(spectra), np.int64)
    groups.matches[rows] = tally_within(spectra, rule, rows, rank).matches
    rank[np.lexsort((-merit, -groups.matches))] = np.arange(len(spectra))
    return groups, rows[groups.matches[rows] > 0], rank
