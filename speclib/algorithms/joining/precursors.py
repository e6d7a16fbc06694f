"""The precursor check for a whole file: its accuracy, and the modifications it leaves unsaid."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from speclib.model import precursor
from speclib.model.identification import Identification
from speclib.model.masses import ISOTOPE_SPACING, PROTON
from speclib.model.modifications import NAMED
from speclib.model.precursor import ALKYLATIONS, LABELS, Fixed, free_sites

# The grades of agreement between a peptide's mass and a precursor.
NO_FIT, COARSE, ACCURATE, EXACT = range(4)

_SITES = "CKR^"
_SAMPLE = 300
_EXACT_ABSOLUTE, _EXACT_RELATIVE = 0.002, 10e-6
_WIDEST_SEARCH_DA = 3.1  # the precursor window that low-resolution searches use
# The sets of fixed modifications to try. The first is none; simpler ones come earlier.
RULES: tuple[tuple[Fixed, ...], ...] = tuple(
    (*alkylation, *label)
    for label in ((), *LABELS)
    for alkylation in ((), *((each,) for each in ALKYLATIONS))
)
_ADDED = np.array(
    [
        [sum(NAMED[rule.name].mass for rule in rules if site in rule.sites) for site in _SITES]
        for rules in RULES
    ]
)
# A coarse precursor cannot tell this from Carbamidomethyl, which is far more common.
_NEEDS_ACCURACY = np.array([any(r.name == "Carboxymethyl" for r in rules) for rules in RULES])


@dataclass(frozen=True, eq=False)
class PrecursorFit:
    """For each identification, how well it fits its spectrum, and as what."""

    grade: np.ndarray  # NO_FIT to EXACT
    charge: np.ndarray
    rules: np.ndarray  # positions in RULES
    error: np.ndarray  # in m/z, from the nearest isotope
    is_accurate: bool  # the file as a whole


class _Agreement(NamedTuple):
    grade: np.ndarray
    error: np.ndarray
    charge: np.ndarray


class PrecursorCheck:
    """The masses of identifications, to be held against any spectra's precursors.

    Arrays given and returned are (pairs,): identification `which[i]` against precursor `mz[i]`.
    """

    def __init__(self, matches: Sequence[Identification]) -> None:
        self.peptides = [match.peptide for match in matches]
        self.mass = np.array([peptide.mass for peptide in self.peptides])
        self.charge = np.array([match.charge for match in matches], np.int64)
        self.observed = np.array([match.precursor_mz for match in matches], np.float64)
        self.is_leader = np.array([not match.is_runner_up for match in matches])
        self._free = np.full((len(matches), len(_SITES)), -1)

    @property
    def expected_mz(self) -> np.ndarray:
        calculated = self.mass / np.where(self.charge > 0, self.charge, np.nan) + PROTON
        return np.where(np.isnan(self.observed), calculated, self.observed)

    def reported(self, which: np.ndarray, mz: np.ndarray) -> np.ndarray:
        """Whether the engine reports this precursor, or an isotope of it."""
        charge = np.maximum(self.charge[which], 1)
        # The engine may have moved to the monoisotopic peak, never far the other way.
        return _grades((self.observed[which] - PROTON) * charge, charge, mz).grade >= ACCURATE

    def fit(self, which: np.ndarray, mz: np.ndarray, hint: np.ndarray) -> PrecursorFit:
        """Hold identifications against precursors. `hint` is the spectrum's own charge, or 0."""
        accurate, coarse = self._fit(which, mz, hint, ACCURATE), None
        if np.mean(accurate.grade >= ACCURATE) < 0.9:
            coarse = self._fit(which, mz, hint, COARSE)
        leads, fitting = self.is_leader[which], (coarse or accurate).grade > NO_FIT
        is_accurate = np.sum(leads & (accurate.grade >= ACCURATE)) >= 0.7 * np.sum(leads & fitting)
        # Second peptides fit coarsely, yet most precursors have a match that fits exactly.
        exact = np.unique(mz[accurate.grade == EXACT])
        is_accurate |= len(exact) >= 0.7 * len(np.unique(mz[fitting]))
        return accurate if is_accurate or coarse is None else coarse

    def accepts(self, which: np.ndarray, mz: np.ndarray, fit: PrecursorFit) -> np.ndarray:
        """Which fits are good enough, given how accurate the file is."""
        if fit.is_accurate:
            good = fit.grade >= ACCURATE
            # A poorly calibrated instrument has a tail beyond the usual width.
            width = 6 * np.median(abs(fit.error[good]) / mz[good]) if good.any() else 0.0
            return good | ((fit.grade > NO_FIT) & (abs(fit.error) <= width * mz))
        charge = np.maximum(fit.charge, 1)
        off = (mz - PROTON) * charge - self.mass[which]
        excess = precursor.AVERAGE_EXCESS * self.mass[which]
        searched = (off >= -_WIDEST_SEARCH_DA) & (off <= _WIDEST_SEARCH_DA + excess)
        return (fit.grade > NO_FIT) | (searched & self.reported(which, mz))

    def _fit(
        self, which: np.ndarray, mz: np.ndarray, hint: np.ndarray, needed: int
    ) -> PrecursorFit:
        mass, given = self.mass[which], self.charge[which]
        grade, error, charge = _with_charges(mass, given, mz, hint)
        chosen = np.zeros(len(which), np.int64)
        for _ in range(4):  # at most an alkylation and three channels of a label
            left = np.flatnonzero(grade < needed)
            rules = self._best_rules(which, mz, hint, left, grade, needed) if len(left) else 0
            if not rules:
                break
            added = self._free_sites(which[left]) @ _ADDED[rules]
            better = _with_charges(mass[left] + added, given[left], mz[left], hint[left])
            gained = better.grade >= needed
            for column, values in zip((grade, error, charge), better, strict=True):
                column[left[gained]] = values[gained]
            chosen[left[gained]] = rules
        return PrecursorFit(grade, charge, chosen, error, needed == ACCURATE)

    def _best_rules(
        self,
        which: np.ndarray,
        mz: np.ndarray,
        hint: np.ndarray,
        left: np.ndarray,
        grade: np.ndarray,
        needed: int,
    ) -> int:
        """The fixed modifications that explain most of what is `left`; 0 if the case is weak."""
        sample = evenly(left, _SAMPLE)
        free = self._free_sites(which[sample])
        masses = self.mass[which[sample]] + _ADDED @ free.T
        grades = _with_charges(masses, self.charge[which[sample]], mz[sample], hint[sample]).grade
        gained, exact = grades >= needed, grades == EXACT
        if needed == COARSE:
            gained[_NEEDS_ACCURACY] = False
        worth = gained.sum(axis=1) + (needed == ACCURATE) * exact.sum(axis=1)
        scale = len(left) / len(sample)
        for index in np.argsort(-worth, kind="stable")[: np.count_nonzero(worth)].tolist():
            for rule in RULES[index]:
                columns = [_SITES.index(site) for site in rule.sites]
                affected = free[:, columns].any(axis=1) & gained[index]
                count, exact_count = affected.sum(), (affected & exact[index]).sum()
                if not count:
                    continue
                if rule.name.startswith("Label") and needed == ACCURATE and exact_count >= 3:
                    continue  # heavy and light peptides share a file
                if rule.name != "Carbamidomethyl" and not exact_count and count < 5:
                    break
                # A fixed modification is on most peptides that can take it, or on one channel.
                everyone = evenly(np.arange(len(which)), _SAMPLE)
                could = self._free_sites(which[everyone])[:, columns].any(axis=1)
                without = np.mean(could & (grade[everyone] >= needed)) * len(which)
                unexplained = free[:, columns].any(axis=1).sum()
                if count * scale < 0.2 * without or count < 0.2 * unexplained:
                    break
            else:
                return index
        return 0

    def _free_sites(self, which: np.ndarray) -> np.ndarray:
        """How many of each of `_SITES` are unmodified. Counted only for those that need it."""
        missing = which[self._free[which, 0] < 0]
        counts = []
        for peptide in map(self.peptides.__getitem__, missing.tolist()):
            sites = f"^{peptide.sequence}"
            if peptide.modifications:
                sites = "".join([sites[position] for position in free_sites(peptide, _SITES)])
            counts.append([sites.count(site) for site in _SITES])
        if counts:
            self._free[missing] = counts
        return self._free[which]


def fits_accurately(mass: np.ndarray, charge: np.ndarray, precursor_mz: np.ndarray) -> np.ndarray:
    """Whether each neutral mass is its precursor's at high resolution, isotope errors allowed."""
    return _grades(mass, np.maximum(charge, 1), precursor_mz).grade >= ACCURATE


def evenly(values: np.ndarray, limit: int) -> np.ndarray:
    """At most `limit` of `values` (n,), spread over all of them."""
    if len(values) <= limit:
        return values
    return values[np.linspace(0, len(values) - 1, limit).astype(np.int64)]


def _with_charges(
    mass: np.ndarray, given: np.ndarray, mz: np.ndarray, hint: np.ndarray
) -> _Agreement:
    """Where no charge is given, the masses leave just one charge to try."""
    implied = np.clip(
        np.rint(mass / np.fmax(mz - PROTON, 1)), 1, np.maximum(hint, precursor.MAX_CHARGE)
    )
    charge = np.where(given > 0, given, implied).astype(np.int64)
    grade, error, _ = _grades(mass, charge, mz)
    # A single charge against the spectrum's word means that a mass stands where the m/z belongs.
    return _Agreement(grade * ((given > 0) | (charge > 1) | (hint <= 1)), error, charge)


def _grades(mass: np.ndarray, charge: np.ndarray, mz: np.ndarray) -> _Agreement:
    off = mz - PROTON - mass / charge
    isotope = np.clip(np.rint(off * charge / ISOTOPE_SPACING), *precursor.ISOTOPE_ERRORS)
    error = off - isotope * ISOTOPE_SPACING / charge
    coarse = (off >= -precursor.COARSE_ABSOLUTE) & (
        off <= precursor.COARSE_ABSOLUTE + precursor.AVERAGE_EXCESS * mz
    )
    accurate = abs(error) <= precursor.ACCURATE_ABSOLUTE + precursor.ACCURATE_RELATIVE * mz
    exact = abs(off) <= _EXACT_ABSOLUTE + _EXACT_RELATIVE * mz
    return _Agreement((coarse | accurate).astype(np.int8) + accurate + exact, error, charge)
