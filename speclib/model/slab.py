"""A part of the library as arrays: what the store reads for a search to compare."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from speclib.model.acquisition import Acquisition
from speclib.model.spectrum import PeakLists

NAMES_APART = "\n"


class EntryNames(NamedTuple):
    peptide: str  # ProForma
    sequence: str
    proteins: str  # joined by semicolons

    @classmethod
    def of(cls, joined: str) -> "EntryNames":
        return cls._make(joined.split(NAMES_APART, 2))


@dataclass(frozen=True, slots=True, eq=False)
class Slab:
    """Entries of one charge and class in a range of precursor m/z, in no particular order."""

    acquisition: Acquisition
    ids: np.ndarray  # (entries,), as are the next two
    precursor_mz: np.ndarray
    retention_time: np.ndarray
    names: Sequence[str]  # for `EntryNames.of`
    backbones: tuple[np.ndarray, ...]  # the fields of `Backbones`
    peaks: PeakLists
    ions: np.ndarray  # (peaks,) ion codes
    members: PeakLists | None  # the best replicates of each entry, best first, if asked for
    member_counts: np.ndarray | None  # (entries,)
