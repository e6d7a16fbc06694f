"""The form of a library entry's peptide, where its spelling and its precursor m/z disagree.

What the file states outright, the precursor and the fragments, chooses among the ways to read a
rounded or unsigned mass, and among the fixed modifications and labels that it may leave unsaid.
"""

import re
from collections.abc import Iterator, Sequence
from enum import Enum
from functools import lru_cache
from itertools import chain, islice, product
from math import prod
from typing import NamedTuple

from speclib.model import precursor
from speclib.model.declarations import UNDECLARED, Declarations
from speclib.model.entry import LibrarySpectrum
from speclib.model.errors import UsageError
from speclib.model.forms import (
    ISOTOPE_COSTS,
    Form,
    Ladders,
    Peaks,
    choose,
    error_odds,
    near_isobars,
)
from speclib.model.masses import ISOTOPE_SPACING, PROTON
from speclib.model.modifications import (
    NAMED,
    UNMODIFIED,
    USUAL_SITES,
    Placed,
    describe_shift,
    is_label,
    place_mass,
    rounding_of,
    site_at,
)
from speclib.model.notation import read_tag, written_tags
from speclib.model.peptide import Peptide, make_peptide
from speclib.model.treatments import (
    CARBAMIDOMETHYL,
    EVERYDAY,
    Treatment,
    combinations,
    free_sites,
    with_fixed,
)
from speclib.model.unimod import N_TERM, Modification

CALCULATED_WIDTH = 0.008  # in m/z: programs round, and Prosit's proton weighs 1.0
_NUMERAL = re.compile(r"([+-]?)[0-9]{1,6}(?:\.([0-9]*))?")
_MOST_READINGS, _MOST_TREATMENTS = 4000, 3
_PART_COST, _UNCOMMON_COST, _TREATMENT_COST = 2.0, 3.0, 2.0


class Precursors(Enum):
    """What a file's precursors are. The values are relative standard deviations."""

    CALCULATED = 0.0
    ACCURATE = 8e-6
    COARSE = 1e-3


class _Reading(NamedTuple):
    peptide: Peptide
    cost: float


def has_rough_mass(peptide: Peptide) -> bool:
    return any(not m.name and round(m.mass, 2) == m.mass for _, m in peptide.modifications)


def entry_form(entry: LibrarySpectrum, kind: Precursors, declared: Declarations) -> Form | None:
    """None if no form fits, or several do equally."""
    fitting = _Fitting(entry, kind)
    readings = {entry.peptide: 0.0}
    for text in entry.spellings if kind is not Precursors.COARSE else ():
        for peptide, cost in _readings(declared.respelt(text), fitting):
            readings.setdefault(declared.applied_to(peptide), cost)
    forms = [form for each in readings.items() for form in fitting.forms(*each)]
    # An exact mass beats the rounded one that it explains.
    forms = [each for each in forms if not has_rough_mass(each.peptide)] or forms
    is_rough = all(map(has_rough_mass, (entry.peptide, *(each.peptide for each in forms))))
    if kind is Precursors.CALCULATED and is_rough:
        forms = [*fitting.forms(_refined(entry, fitting), 0.0)]
    usual = [each for each in forms if each.peptide == entry.peptide]
    if not any(fitting.is_exact(each.peptide.mass) for each in forms):
        told, guessed = _treated(entry.peptide, fitting, declared)
        forms, usual = [*forms, *told, *guessed], usual + told
    if kind is Precursors.COARSE:
        return choose(forms, fitting.peaks) if forms else None
    if usual and kind is Precursors.ACCURATE:
        # A measured precursor is often a little off, so it alone does not overturn the usual form.
        forms = [f if f in usual else _supposed(f, usual[0]) for f in forms]
    forms += [*chain.from_iterable(map(fitting.isobars, forms))]
    is_slipped = usual and all(each.isotope for each in usual)
    if is_slipped and kind is Precursors.ACCURATE and declared.channels is not None:
        # What passes for a declared label and an isotope error may be another label.
        known = {each.peptide for each in forms}
        others = [
            f for f in _treated(entry.peptide, fitting, UNDECLARED)[1] if f.peptide not in known
        ]
        forms += [f._replace(instead_of=usual[0].peptide, contradicts=True) for f in others]
    if kind is Precursors.CALCULATED:
        # Nobody calculates an isotope error, but some leave out a deamidation.
        forms = [each for each in forms if fitting.is_exact(each.peptide.mass)]
    return choose(forms, fitting.peaks) if forms else None


def _supposed(form: Form, usual: Form) -> Form:
    return form._replace(odds=form.odds - _UNCOMMON_COST, instead_of=usual.peptide)


class _Fitting:
    """Holds masses against one entry's precursor."""

    def __init__(self, entry: LibrarySpectrum, kind: Precursors) -> None:
        self.mz, self.charge, self.kind = entry.precursor_mz, entry.charge, kind
        self.spread = kind.value * self.mz + 0.0005 + rounding_of(self.mz)
        self.width = CALCULATED_WIDTH + rounding_of(self.mz)
        tolerance = 0.5 if kind is Precursors.COARSE or entry.resolution == 1 else 0.03
        self.peaks = Peaks(entry.mz, entry.intensity, tolerance, entry.fragmentation >= 3)

    def charge_of(self, mass: float) -> int:
        return self.charge or min(
            max(round(mass / max(self.mz - PROTON, 1)), 1), precursor.MAX_CHARGE
        )

    def fits(self, mass: float) -> bool:
        ion = mass, self.charge_of(mass), self.mz
        if self.kind is Precursors.COARSE:
            return precursor.fits_accurately(*ion) or precursor.fits_coarsely(*ion)
        return precursor.fits_accurately(*ion) or self.is_exact(mass)

    def is_exact(self, mass: float) -> bool:
        error = self.mz - PROTON - mass / self.charge_of(mass)
        return abs(error) <= max(self.width, 3 * self.spread)

    def forms(self, peptide: Peptide, cost: float) -> Iterator[Form]:
        mass = peptide.mass
        if not self.fits(mass):
            return
        charge = self.charge_of(mass)
        if self.kind is Precursors.COARSE:
            yield Form(peptide, charge, 0, -cost)
            return
        isotope = min(max(round(((self.mz - PROTON) * charge - mass) / ISOTOPE_SPACING), -1), 3)
        odds = self._odds(mass + isotope * ISOTOPE_SPACING, charge) - ISOTOPE_COSTS[isotope + 1]
        yield Form(peptide, charge, isotope, odds - cost)

    def isobars(self, form: Form) -> Iterator[Form]:
        return near_isobars(form, lambda mass: self._odds(mass, form.charge))

    def _odds(self, mass: float, charge: int) -> float:
        return float(error_odds((self.mz - PROTON - mass / charge) / self.spread))


def _readings(text: str, fitting: _Fitting) -> Iterator[_Reading]:
    """The peptides that `text` could spell, of those whose mass is the precursor's."""
    try:
        sequence, tags = written_tags(text.strip())
        choices = [_meanings(tag, sequence, position) for position, tag in tags]
    except UsageError:
        return
    if prod(map(len, choices)) > _MOST_READINGS:
        choices = [[each for each in meanings if each[1] < _UNCOMMON_COST] for meanings in choices]
    bare = Peptide(sequence).mass
    for chosen in islice(product(*choices), _MOST_READINGS):
        placed = [each for parts, _ in chosen for each in parts]
        try:
            if fitting.is_exact(bare + sum(each.mass for _, each in placed)):
                yield _Reading(make_peptide(sequence, placed), sum(cost for _, cost in chosen))
        except UsageError:
            continue


def _meanings(tag: str, sequence: str, position: int) -> list[tuple[list[Placed], float]]:
    """What a tag could stand for, each with its cost; one for each mass."""
    found = [(read_tag(tag, sequence, position), 0.0)]
    number, site = _NUMERAL.fullmatch(tag.strip()), site_at(sequence, position)
    if number:
        value, decimals = float(tag), len((number[2] or "").rstrip("0"))
        for delta in (value,) if number[1] else (value, value - UNMODIFIED[site]):
            if decimals > 2:
                found.append((place_mass(sequence, position, delta), 0.0))
                continue
            reach = 0.5 / 10 ** len(number[2] or "") + 0.001
            for mass, cost in _masses_near(round(delta, 4), reach, site, position == 1):
                found.append((place_mass(sequence, position, mass), cost))
    elif tag.strip().lower() in ("tmt", "itraq", "silac", "heavy"):  # of a family, not a reagent
        family = "label" if tag.strip().lower() in ("silac", "heavy") else tag.strip().lower()
        found += [
            ([(position, m)], 0.0) for m in NAMED.values() if m.name.lower().startswith(family)
        ]
    distinct: dict[float, tuple[list[Placed], float]] = {}
    for parts, cost in found:
        distinct.setdefault(round(sum(each.mass for _, each in parts), 2), (parts, cost))
    return list(distinct.values())


@lru_cache(maxsize=4096)
def _masses_near(
    delta: float, reach: float, site: str, is_first: bool
) -> list[tuple[float, float]]:
    """Exact masses that round to `delta`: of a modification, of two, and of an uncommon one."""
    own = [each for each in NAMED.values() if site in USUAL_SITES[each.name]]
    terminal = [each for each in NAMED.values() if is_first and N_TERM in USUAL_SITES[each.name]]
    pairs = [
        (first, second)
        for first, second in product((*own, *terminal), own)
        # A monomethylated lysine still takes an acyl group.
        if first in terminal or is_label(first) != is_label(second) or second.name == "Methyl"
    ]
    masses = [(each.mass, 0.0) for each in (*own, *terminal)]
    masses += [(first.mass + second.mass, _PART_COST) for first, second in pairs]
    listed = describe_shift(delta, reach, site)
    masses += [(each.mass, _UNCOMMON_COST) for each in listed if "->" not in each.name]
    return [(mass, cost) for mass, cost in masses if abs(mass - delta) <= reach]


def _refined(entry: LibrarySpectrum, fitting: _Fitting) -> Peptide:
    """A rounded mass with no name gets its decimals from the precursor, if it is the only one."""
    peptide = entry.peptide
    rough = [
        each
        for _, each in peptide.modifications
        if not each.name and round(each.mass, 2) == each.mass
    ]
    missing = ((fitting.mz - PROTON) * fitting.charge_of(peptide.mass) - peptide.mass) / len(rough)
    if len(set(rough)) > 1 or abs(missing) > rounding_of(rough[0].mass) + 0.005:
        return peptide
    exact = Modification(round(rough[0].mass + missing, 3))
    placed = [(at, exact if each in rough else each) for at, each in peptide.modifications]
    return make_peptide(peptide.sequence, placed)


def _treated(
    peptide: Peptide, fitting: _Fitting, declared: Declarations
) -> tuple[list[Form], list[Form]]:
    """The forms that fit with what is declared or usual, and with the fewest other treatments."""
    told = (*(declared.channels or ()), *filter(declared.allows, (CARBAMIDOMETHYL,)))
    offered = (
        told if fitting.kind is Precursors.COARSE else (*told, *filter(declared.allows, EVERYDAY))
    )
    ladders, fewest = Ladders(fitting.peaks), _MOST_TREATMENTS
    usual: list[Form] = []
    others: list[Form] = []
    for base in dict.fromkeys(_with_tmt_meant(peptide)):
        mass = base.mass
        added = {each: gain for each in offered if (gain := with_fixed(base, each).mass - mass)}
        for unsaid, chosen in _combinations(tuple(added), told):
            total = mass + sum(map(added.__getitem__, chosen))
            if unsaid > fewest:
                break
            if not (fitting.is_exact(total) if unsaid else fitting.fits(total)):
                continue
            treated, charge = with_fixed(base, chain(*chosen)), fitting.charge_of(total)
            # Among so many, one fits by chance unless the fit is to the last decimal.
            is_sharp = unsaid == 1 and abs(treated.mz(charge) - fitting.mz) <= 0.002
            if not unsaid:
                usual += fitting.forms(treated, 0.0)
            elif is_sharp or ladders.evidence(treated, charge) > ladders.evidence(base, charge):
                others += fitting.forms(treated, _TREATMENT_COST * unsaid)
            else:
                continue
            if fitting.is_exact(total):
                fewest = min(fewest, unsaid + bool(unsaid))
    return usual, others


@lru_cache(maxsize=256)
def _combinations(
    treatments: tuple[Treatment, ...], told: tuple[Treatment, ...]
) -> Sequence[tuple[int, tuple[Treatment, ...]]]:
    """With the number of their treatments that were not told, and in that order."""
    counted = [(len(set(each) - set(told)), each) for each in combinations(treatments, 4000)]
    return sorted(counted, key=lambda pair: pair[0])


def _with_tmt_meant(peptide: Peptide) -> Iterator[Peptide]:
    yield peptide
    # NIST writes TMT for the six-plex reagent; in Unimod that is the unlabelled one.
    tag = NAMED["TMT6plex"]
    listed = [(at, tag if each.name == "TMT" else each) for at, each in peptide.modifications]
    yield make_peptide(peptide.sequence, listed)
    # MassIVE-KB leaves out the fixed TMT of an N-terminus that has a second group.
    tagged = make_peptide(peptide.sequence, [(0, tag), *listed])
    if any(at <= 1 and each != tag for at, each in listed) and not free_sites(tagged, "K"):
        yield tagged
