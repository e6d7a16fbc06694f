"""The precursor check: which treatments of a peptide would make it a spectrum's precursor."""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from speclib.model import precursor
from speclib.model.forms import ISOTOPE_COSTS, error_odds
from speclib.model.identification import Identification
from speclib.model.masses import ISOTOPE_SPACING, PROTON
from speclib.model.modifications import is_label
from speclib.model.treatments import Treatment, taken_sites

# The grades of agreement between a peptide's mass and a precursor.
NO_FIT, COARSE, ACCURATE, EXACT = range(4)
NO_ODDS = -16.0  # of a peptide that does not fit

Combination = tuple[Treatment, ...]

_SITES = "ABCDEFGHIJKLMNOPQRSTUVWXYZ^$"
_COLUMNS = np.zeros(128, np.int64)
_COLUMNS[[ord(site) for site in _SITES]] = np.arange(len(_SITES))
_EXACT_ABSOLUTE, _EXACT_RELATIVE = 0.002, 10e-6
_WIDEST_SEARCH_DA = 3.1  # the precursor window that low-resolution searches use
_CELLS_AT_ONCE = 1 << 20
_LEAST_SPREAD, _USUAL_SPREAD, _ROUNDING = 1.5e-6, 10e-6, 0.0003


class Pairs(NamedTuple):
    """Identification `which[i]` against the precursor `mz[i]`, whose charge is `hint[i]` or 0."""

    which: np.ndarray
    mz: np.ndarray
    hint: np.ndarray

    def take(self, at: np.ndarray) -> "Pairs":
        return Pairs(self.which[at], self.mz[at], self.hint[at])


class Accuracy(NamedTuple):
    """Of a file's precursors. `centre` and `spread` are relative errors."""

    is_high: bool
    centre: float = 0.0
    spread: float = _USUAL_SPREAD

    @classmethod
    def of(cls, errors: np.ndarray) -> "Accuracy":
        """From the relative errors of accurate fits."""
        if len(errors) < 8:
            return cls(True)
        centre = float(np.median(errors))
        return cls(True, centre, max(1.48 * float(np.median(abs(errors - centre))), _LEAST_SPREAD))

    def deviations(self, error: np.ndarray | float, mz: np.ndarray | float) -> np.ndarray:
        return np.abs(error - self.centre * mz) / (self.spread * mz + _ROUNDING)


class Fits(NamedTuple):
    """The ways in which some pairs fit. All are (fits,)."""

    at: np.ndarray  # positions in the pairs
    combination: np.ndarray  # positions in the combinations that were tried
    mass: np.ndarray
    charge: np.ndarray
    isotope: np.ndarray
    error: np.ndarray  # in m/z, from that isotope
    grade: np.ndarray
    odds: np.ndarray  # NO_ODDS where the fit is too poor for so accurate a file

    def take(self, kept: np.ndarray) -> "Fits":
        return Fits(*(column[kept] for column in self))

    def best(self) -> "Fits":
        """The likeliest fit of each pair that has one. Simpler combinations win ties."""
        order = np.lexsort((self.combination, -self.grade, -self.odds, self.at))
        return self.take(order[np.diff(self.at[order], prepend=-1) != 0])

    def spread_over(self, count: int, column: np.ndarray, missing: float) -> np.ndarray:
        """A column of the best fits, as (pairs,)."""
        values = np.full(count, missing, column.dtype)
        values[self.at] = column
        return values


class PrecursorCheck:
    """The masses of identifications, to be held against any spectra's precursors."""

    def __init__(self, matches: Sequence[Identification]) -> None:
        self.matches = matches
        self.peptides = [match.peptide for match in matches]
        self.mass = np.array([peptide.mass for peptide in self.peptides])
        self.charge = np.array([match.charge for match in matches], np.int64)
        self.observed = np.array([match.precursor_mz for match in matches], np.float64)
        self.stated = np.array([match.stated_mass for match in matches], np.float64)
        self.is_heavy = np.array([match.is_heavy for match in matches])
        self.is_leader = np.array([not match.is_runner_up for match in matches])
        # Meant as the precursor that was selected, and so expected to fit.
        self.is_selected = self.is_leader & [precursor.CO_ISOLATED not in m.scores for m in matches]
        self._free = np.full((len(matches), 2 * len(_SITES)), -1, np.int16)

    @property
    def calculated_mz(self) -> np.ndarray:
        mass = np.where(np.isnan(self.stated), self.mass, self.stated)
        return mass / np.where(self.charge > 0, self.charge, np.nan) + PROTON

    @property
    def expected_mz(self) -> np.ndarray:
        return np.where(np.isnan(self.observed), self.calculated_mz, self.observed)

    def reported(self, which: np.ndarray, mz: np.ndarray) -> np.ndarray:
        """Whether the engine reports this precursor or an isotope of it, or a mass that fits it."""
        charge = np.maximum(self.charge[which], 1)
        # The engine may have moved to the monoisotopic peak, never far the other way.
        mass = (self.observed[which] - PROTON) * charge
        return fits_accurately(np.where(np.isnan(mass), self.stated[which], mass), charge, mz)

    def fits(self, pairs: Pairs, combinations: Sequence[Combination], accuracy: Accuracy) -> Fits:
        """Every fit of a pair under a combination all of whose treatments change its peptide."""
        treatments = list(dict.fromkeys(each for chosen in combinations for each in chosen))
        if not treatments:
            return self._vetted(pairs, self.mass[pairs.which][np.newaxis], 0, accuracy)
        added = self.added(pairs.which, treatments)
        added = np.vstack((np.where(added == 0, np.nan, added), np.zeros(len(pairs.which))))
        rows = {each: row for row, each in enumerate(treatments)}
        width = max(map(len, combinations))
        table = np.array([[*map(rows.get, c), *[-1] * (width - len(c))] for c in combinations])
        step = max(1, _CELLS_AT_ONCE // max(1, len(pairs.which) * width))
        parts = [
            self._vetted(
                pairs, self.mass[pairs.which] + added[table[i : i + step]].sum(axis=1), i, accuracy
            )
            for i in range(0, len(table), step)
        ]
        return Fits(*map(np.concatenate, zip(*parts, strict=True)))

    def added(self, which: np.ndarray, treatments: Sequence[Treatment]) -> np.ndarray:
        """The mass that each treatment adds to each peptide, as (treatments, peptides)."""
        return np.array([_masses_by_site(each) for each in treatments]) @ self._free_sites(which).T

    def _vetted(self, pairs: Pairs, masses: np.ndarray, first: int, accuracy: Accuracy) -> Fits:
        """`masses` is (combinations, pairs), and NaN where a combination does not apply."""
        given, per_charge = self.charge[pairs.which], pairs.mz - PROTON
        charges = np.broadcast_to(given, masses.shape)
        if not given.all():
            # Where no charge is given, the masses leave just one to try.
            highest = np.maximum(pairs.hint, precursor.MAX_CHARGE)
            implied = np.clip(np.rint(masses / np.fmax(per_charge, 1)), 1, highest)
            charges = np.where(given > 0, given, implied)
        reach = _WIDEST_SEARCH_DA + 0.2 + precursor.AVERAGE_EXCESS * pairs.mz
        combination, at = np.nonzero(abs(per_charge - masses / charges) <= reach)
        mass, charge = masses[combination, at], charges[combination, at].astype(np.int64)
        mz = pairs.mz[at]
        grade, isotope, error = _agreement(mass, charge, mz)
        # A single charge against the spectrum's word means that a mass stands where m/z belongs.
        grade *= (given[at] > 0) | (charge > 1) | (pairs.hint[at] <= 1)
        if accuracy.is_high:
            # A poorly calibrated instrument has a tail beyond the usual width.
            deviations = accuracy.deviations(error, mz)
            is_good = (grade >= ACCURATE) | ((grade > NO_FIT) & (deviations <= 4))
            odds = np.maximum(error_odds(deviations), -10) - ISOTOPE_COSTS[isotope + 1]
        else:
            off = (mz - PROTON) * charge - mass
            excess = precursor.AVERAGE_EXCESS * mass
            searched = (off >= -_WIDEST_SEARCH_DA) & (off <= _WIDEST_SEARCH_DA + excess)
            is_good = (grade > NO_FIT) | (searched & self.reported(pairs.which[at], mz))
            odds, isotope = np.zeros(len(at)), np.zeros_like(isotope)
        odds = np.where(is_good, odds, NO_ODDS)
        found = Fits(at, combination + first, mass, charge, isotope, error, grade, odds)
        return found.take(is_good | (grade > NO_FIT))

    def _free_sites(self, which: np.ndarray) -> np.ndarray:
        """How many of each site have room for a group, then for a label. Counted on demand."""
        missing = which[self._free[which, 0] < 0]
        if len(missing):
            peptides = [self.peptides[i] for i in missing.tolist()]
            texts = [f"^{peptide.sequence}$" for peptide in peptides]
            columns = _COLUMNS[np.frombuffer("".join(texts).encode(), np.uint8)]
            rows = np.repeat(np.arange(len(texts)), [len(text) for text in texts])
            counts = np.bincount(rows * len(_SITES) + columns, minlength=len(texts) * len(_SITES))
            counts = np.tile(counts.reshape(len(texts), -1), 2)
            for row, peptide in enumerate(peptides):
                for by_label in (False, True) if peptide.modifications else ():
                    for position in taken_sites(peptide, by_label):
                        site = _SITES.index(texts[row][position])
                        counts[row, site + by_label * len(_SITES)] -= 1
            self._free[missing] = counts
        return self._free[which]


def fits_accurately(mass: np.ndarray, charge: np.ndarray, precursor_mz: np.ndarray) -> np.ndarray:
    """Whether each neutral mass is its precursor's at high resolution, isotope errors allowed."""
    return _agreement(mass, np.maximum(charge, 1), precursor_mz)[0] >= ACCURATE


def evenly(values: np.ndarray, limit: int) -> np.ndarray:
    """At most `limit` of `values` (n,), spread over all of them."""
    if len(values) <= limit:
        return values
    return values[np.linspace(0, len(values) - 1, limit).astype(np.int64)]


@lru_cache(maxsize=4096)
def _masses_by_site(treatment: Treatment) -> np.ndarray:
    masses = np.zeros(2 * len(_SITES))
    for modification, sites in treatment:
        for site in sites:
            masses[_SITES.index(site) + is_label(modification) * len(_SITES)] += modification.mass
    return masses


def _agreement(
    mass: np.ndarray, charge: np.ndarray, mz: np.ndarray
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The grade, the nearest isotope, and the error from it."""
    off = mz - PROTON - mass / charge
    isotope = np.clip(
        np.rint(np.nan_to_num(off * charge) / ISOTOPE_SPACING), *precursor.ISOTOPE_ERRORS
    )
    error = off - isotope * ISOTOPE_SPACING / charge
    coarse = (off >= -precursor.COARSE_ABSOLUTE) & (
        off <= precursor.COARSE_ABSOLUTE + precursor.AVERAGE_EXCESS * mz
    )
    accurate = abs(error) <= precursor.ACCURATE_ABSOLUTE + precursor.ACCURATE_RELATIVE * mz
    exact = abs(off) <= _EXACT_ABSOLUTE + _EXACT_RELATIVE * mz
    return (coarse | accurate).astype(np.int8) + accurate + exact, isotope.astype(np.int64), error
