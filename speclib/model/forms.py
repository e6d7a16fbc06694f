"""The one rule by which a spectrum gets one of a peptide's forms, or none.

Each form that the precursor allows has log-odds: those of its precursor error, less what it
supposes, plus what its fragments show. The best is taken if it leads by `MARGIN`. A form that
supposes a modification is no rival until it is the best, and must then have the fragments with it.
"""

from collections.abc import Callable, Iterator, Sequence
from itertools import combinations
from typing import NamedTuple

import numpy as np

from speclib.model.masses import AMMONIA, HYDROGEN, ISOTOPE_SPACING, PROTON, RESIDUES, WATER
from speclib.model.modifications import NAMED, Placed, site_at
from speclib.model.peptide import Peptide, make_peptide
from speclib.model.treatments import free_sites

MARGIN = 2.0  # about 7 to 1
# What a form pays for an isotope error of -1 to 3: enough that an exact fit wins by itself.
ISOTOPE_COSTS = np.array([3.5, 0.0, 2.5, 3.0, 3.5])
UNSTATED_COST = 5.0  # for a modification that neither the row nor the rest of its file shows
DEAMIDATED, AMIDATED = NAMED["Deamidated"], NAMED["Amidated"]

_SURE_ION = 3.0  # the most that one ion can say, since the ions of a series are not independent
_SEEN = 0.4  # the share of a true form's ions that a spectrum has
_AS_ISOTOPE = 0.7  # what an ion counts for if only its heavier isotope is there
_MOST_SITES = 6
# Asparagine deamidates readily, glutamine less so, and citrulline and amides are rare.
_SITE_COSTS = {
    "N": UNSTATED_COST,
    "Q": UNSTATED_COST + 1.5,
    "R": UNSTATED_COST + 3,
    "$": UNSTATED_COST + 3,
}


class Form(NamedTuple):
    peptide: Peptide
    charge: int
    isotope: int  # of the precursor
    odds: float  # before the fragments are seen
    # If it supposes a modification: the form without it, which its fragments must outdo.
    instead_of: Peptide | None = None
    contradicts: bool = False  # it lacks what the file states, so it can only stand in the way


class Peaks(NamedTuple):
    """One spectrum, and how to look for ions in it."""

    mz: np.ndarray
    intensity: np.ndarray
    tolerance: float  # in m/z
    electrons: bool = False


def error_odds(deviations: np.ndarray | float) -> np.ndarray:
    """For an error in standard deviations. Student's t with 4 degrees, for its tails."""
    return -2.5 * np.log1p(np.square(deviations) / 4)


def choose(forms: Sequence[Form], peaks: Peaks | None) -> Form | None:
    """The form that is clearly the likeliest, if one is."""
    best: dict[tuple[Peptide, int], Form] = {}
    for form in sorted(forms, key=lambda each: -each.odds):
        best.setdefault((form.peptide, form.charge), form)
    forms = list(best.values())
    if len(forms) == 1 and forms[0].instead_of is None:
        return forms[0]
    ladders = Ladders(peaks)
    shown = [ladders.evidence(each.peptide, each.charge, each.isotope) for each in forms]
    totals, leads = {}, {}
    for form, evidence in zip(forms, shown, strict=True):
        if form.instead_of is not None:
            isotope = max(form.isotope, 1)
            leads[form] = evidence - ladders.evidence(form.instead_of, form.charge, isotope)
        if leads.get(form, 0.0) > -MARGIN:
            totals[form] = form.odds + evidence
    if not totals:
        return None
    winner, *rest = sorted(totals, key=lambda form: -totals[form])
    if winner not in leads:
        rest = [form for form in rest if form not in leads]
    elif winner.contradicts or leads[winner] < MARGIN:
        return None
    return None if rest and totals[winner] - totals[rest[0]] < MARGIN else winner


def near_isobars(form: Form, precursor_odds: Callable[[float], float]) -> Iterator[Form]:
    """The forms that the precursor could be too: they differ by 0.984 Da, not by 1.003.

    `precursor_odds` takes the neutral mass of the isotope that a form says was selected.
    """
    peptide, placed = form.peptide, form.peptide.modifications
    mass = peptide.mass + form.isotope * ISOTOPE_SPACING
    own, odds = precursor_odds(mass), form.odds + ISOTOPE_COSTS[form.isotope + 1]

    def change(deamidations: int) -> float:
        return precursor_odds(mass + deamidations * (DEAMIDATED.mass - ISOTOPE_SPACING)) - own

    def variant(added: list[Placed], deamidations: int) -> Form:
        isotope = form.isotope - deamidations
        cost = sum(_SITE_COSTS[site_at(peptide.sequence, position)] for position, _ in added)
        cost += ISOTOPE_COSTS[isotope + 1] - change(deamidations)
        other = make_peptide(peptide.sequence, [*placed, *added])
        return Form(other, form.charge, isotope, odds - cost, peptide)

    if form.isotope > 0 and change(1) > -2 * MARGIN:
        rings = [position for position, each in placed if each.mass < 0]
        sites = [position for position in free_sites(peptide, "NQR") if position not in rings]
        for count in (1, 2)[: form.isotope if len(sites) <= _MOST_SITES else 1]:
            for chosen in combinations(sites, count):
                yield variant([(position, DEAMIDATED) for position in chosen], count)
    elif form.isotope < 0 and change(-1) > -2 * MARGIN:
        yield from (variant([(end, AMIDATED)], -1) for end in free_sites(peptide, "$"))
    stated = [each for each in placed if each[1] == DEAMIDATED]
    if stated and form.isotope < len(ISOTOPE_COSTS) - 2 and change(-1) > MARGIN:
        cost = UNSTATED_COST + ISOTOPE_COSTS[form.isotope + 2] - change(-1)
        for each in stated:
            plain = make_peptide(peptide.sequence, [other for other in placed if other != each])
            yield Form(plain, form.charge, form.isotope + 1, odds - cost, peptide, True)


class Ladders:
    """What one spectrum says for the backbone ions of any peptide."""

    def __init__(self, peaks: Peaks | None) -> None:
        self._peaks = peaks if peaks is not None and len(peaks.mz) else None
        if peaks is None or not len(peaks.mz):
            return
        # A peak says the more, the less of the m/z axis is covered by peaks as strong as it.
        as_strong = len(peaks.mz) - np.searchsorted(np.sort(peaks.intensity), peaks.intensity)
        span = max(float(peaks.mz[-1] - peaks.mz[0]), 200.0)
        chance = as_strong * 2 * peaks.tolerance / span
        self._mz = np.concatenate(([-np.inf], peaks.mz, [np.inf]))
        weights = np.clip(np.log(_SEEN / chance), 0, _SURE_ION)
        self._weights = np.concatenate(([0.0], weights, [0.0]))

    def evidence(self, peptide: Peptide, charge: int, isotope: int = 0) -> float:
        """Log-odds, which mean something only beside those of another form of the peptide."""
        if self._peaks is None or len(peptide.sequence) < 2:
            return 0.0
        masses = [0.0, *map(RESIDUES.__getitem__, peptide.sequence), 0.0]
        for position, each in peptide.modifications:
            masses[position] += each.mass
        running = np.cumsum(masses)
        b, y = running[1:-2], running[-1] - running[1:-2] + WATER
        z = y - AMMONIA + HYDROGEN
        # Electron transfer often moves a hydrogen onto a z ion.
        series = (b, y, b + AMMONIA, z, z + HYDROGEN) if self._peaks.electrons else (b, y)
        charges = np.arange(1, 3 if charge > 2 else 2)[:, np.newaxis]
        # An isotope that was selected is passed on to some of the fragments.
        shifts = ISOTOPE_SPACING * np.arange(max(isotope, 0) + 1)[:, np.newaxis, np.newaxis]
        ions = (np.concatenate(series) + shifts) / charges + PROTON
        above = np.searchsorted(self._mz, ions)
        near = np.stack((above - 1, above))
        closeness = np.maximum(1 - np.square((self._mz[near] - ions) / self._peaks.tolerance), 0)
        found = (self._weights[near] * closeness).max(axis=0)
        found[1:] *= _AS_ISOTOPE
        return float(found.max(axis=0).sum())
