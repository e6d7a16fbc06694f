"""One spelling for each modification, and one place for it, however a file wrote it.

A `residue` argument is a residue's letter, "N-term", "C-term", or empty where it is not known.
"""

import math
import re
from bisect import bisect_left, bisect_right
from functools import cache, lru_cache

from speclib.model.errors import UsageError
from speclib.model.masses import HYDROGEN, PROTON, RESIDUES, WATER
from speclib.model.psi_mod import Term, psi_mod_term
from speclib.model.unimod import (
    C_TERM,
    COMMON,
    N_TERM,
    NITROGEN_LABELS,
    Modification,
    Record,
    all_records,
)

MAX_RESIDUES = 1000
MAX_MODIFICATION_MASS = 100_000.0
Placed = tuple[int, Modification]
# What a whole mass, as in M[147] or n[43], includes beside the modification.
UNMODIFIED = RESIDUES | {N_TERM: HYDROGEN, C_TERM: WATER - HYDROGEN}

NAMED = {record.modification.name: record.modification for record in COMMON}
USUAL_SITES = {record.modification.name: record.sites for record in COMMON}
_ACCESSIONS = {modification.unimod: modification for modification in NAMED.values()}
_ALIASES = {
    alias.lower(): record.modification
    for record in COMMON
    for alias in (record.modification.name, *record.aliases)
}
_MAXQUANT_NAMES = {"ci": "citrullination", "hy": "hydroxyproline"}  # where Unimod's differ
_TERMINI = {"N-term": N_TERM, "n": N_TERM, "C-term": C_TERM, "c": C_TERM}
_SITE_SUFFIX = re.compile(
    r" ?\([A-Za-z \-=]+\)$|@[A-Za-z _\-^]+$| (?:on|of) [A-Za-z \-]+$"
    r"|[-_](?:nter|lys)(?:[0-9]{3}[nc]?)?$"  # TMT10plex-Lys127N
)

# How far a mass may be from Unimod's: a common one at a usual site, and any other.
_CLOSE, _EXACT = 0.003, 0.001
# Old searches were run with average masses.
_AVERAGE_MASSES = {"Carbamidomethyl": 57.0513, "Oxidation": 15.9994, "Phospho": 79.9799,
                   "Acetyl": 42.0367, "Carboxymethyl": 58.0361}  # fmt: skip
# Engines that give one mass a residue add these to whatever else the residue carries.
_ADDED_AT_START = ("Acetyl", "TMT6plex", "TMTpro", "iTRAQ4plex", "iTRAQ8plex", "Dimethyl")
_ADDED_TO_LYSINE = ("TMT6plex", "TMTpro", "Label:13C(6)15N(2)")
_ADDABLE = ("Carbamidomethyl", "Oxidation", "Phospho", "Deamidated", "Acetyl", "GG",
            "Label:13C(6)15N(2)", "Label:13C(6)15N(4)", "Label:13C(6)")  # fmt: skip


def is_label(modification: Modification) -> bool:
    """Whether it is heavy atoms in the residue itself, which leave room for any group."""
    return modification.name.startswith("Label:")


def by_accession(accession: int) -> Modification:
    """The Unimod entry with this number. Raises `UsageError` if there is none."""
    found = _ACCESSIONS.get(accession) or _all_accessions().get(accession)
    if found is None:
        raise UsageError(f"Unimod has no entry {accession}. Give the modification's mass.")
    return found


@lru_cache(maxsize=4096)
def by_name(text: str, residue: str = "") -> Modification:
    """The entry for a name, a usual abbreviation or `UNIMOD:n`. Raises `UsageError` if unknown."""
    name = text.strip().lower().removeprefix("u:")
    if accession := re.fullmatch(r"unimod[:_ ]?([0-9]{1,9})", name):
        return by_accession(int(accession[1]))
    bare = _SITE_SUFFIX.sub("", name[:200])
    # These two-letter and NIST forms mean different things on different residues.
    if bare in ("gl", "py", "pyro-glu", "pyro_glu", "pyroglu"):
        if bare == "gl" and residue == "K":
            return NAMED["GG"]
        on_glutamate = residue == "E" or (residue != "Q" and bare == "pyro_glu")
        return NAMED["Glu->pyro-Glu" if on_glutamate else "Gln->pyro-Glu"]
    if len(name) == 2 and (found := _abbreviated(name, residue)):
        return found
    if name in _ALIASES:
        return _ALIASES[name]
    # A site in brackets follows a space; without one, the brackets may belong to the name.
    if bare in _ALIASES and not name.startswith(f"{bare}("):
        return _ALIASES[bare]
    spellings = (name, bare, bare.partition(":")[2] if " on " in name else "")
    for spelling in spellings:
        if found := _ALIASES.get(spelling) or _all_names().get(spelling):
            return found
    for spelling in (*spellings, name.removeprefix("m:")):
        if term := psi_mod_term(spelling, residue):
            return _of_term(term, residue)
    raise UsageError(
        f"{text[:60]!r} is not a Unimod name, nor PSI-MOD's or UniProt's. Give its accession or "
        "its mass, or declare it with --mod-name."
    )


def _of_term(term: Term, residue: str) -> Modification:
    mass, listed = term.mass, _all_accessions().get(term.unimod)
    if listed and term.residue.startswith("MOD:"):  # its mass is counted from a modified residue
        mass = listed.mass
    elif term.is_cation and not (listed and abs(listed.mass - mass) < 0.01):
        mass -= PROTON
    named = by_mass(mass, residue)
    return listed if listed and not named.name and abs(listed.mass - mass) <= _EXACT else named


def _abbreviated(letters: str, residue: str) -> Modification | None:
    """MaxQuant wrote a name's first two letters: (su) is succinyl on K, and sulfo on Y."""
    known = _ALIASES.get(_MAXQUANT_NAMES.get(letters, letters))
    if not residue or (known and {residue, N_TERM} & set(USUAL_SITES[known.name])):
        return known
    for record in COMMON:
        if residue in record.sites and record.modification.name.lower().startswith(letters):
            return record.modification
    return known


@lru_cache(maxsize=16384)
def by_mass(delta: float, residue: str = "", tolerance: float = 0.0) -> Modification:
    """The modification that adds `delta`, or the bare mass if no name is well founded.

    A mass with few decimals is taken as rounded, whatever the `tolerance`. An uncommon name needs
    three decimals, a site that Unimod lists, and no rival.
    """
    if not abs(delta) <= MAX_MODIFICATION_MASS:
        raise UsageError(f"{delta} Da is not the mass of a modification.")
    site, mass = _TERMINI.get(residue, residue), round(delta, 4) + 0.0
    if site == "X":
        return Modification(mass)
    if found := common_by_mass(delta, site, tolerance):
        return found
    exact = [each for each in NAMED.values() if abs(each.mass - mass) <= _EXACT]
    if exact:
        return min(exact, key=lambda each: len(USUAL_SITES[each.name]) == 1)
    if round(delta, 2) != delta:
        rivals = [
            record.modification
            for record in _records_near(mass, _EXACT)
            if site and site in record.sites and not record.is_substitution
        ]
        if len(rivals) == 1:
            return rivals[0]
    return Modification(mass)


def common_by_mass(delta: float, residue: str, tolerance: float = 0.0) -> Modification | None:
    """The everyday modification of this mass that is usual on this residue, if there is one."""
    site, mass = _TERMINI.get(residue, residue), round(delta, 4)
    tolerance = max(tolerance, rounding_of(mass))
    usual = [each for each in NAMED.values() if site in USUAL_SITES[each.name]]
    # Twice the rounding too, since some programs cut digits off.
    for reach in (tolerance + 0.0001, min(2 * tolerance, 0.1)):
        for each in usual:
            if abs(each.mass - mass) <= reach:
                return each
    nearest = min(usual, key=lambda each: abs(each.mass - mass), default=None)
    if nearest and abs(nearest.mass - mass) <= _CLOSE:
        return nearest
    for each in usual:
        if abs(_AVERAGE_MASSES.get(each.name, math.inf) - mass) <= _CLOSE:
            return each
    return None


def rounding_of(mass: float) -> float:
    """Half a unit of the last decimal that is not zero."""
    return next((0.5 / 10**digits for digits in range(4) if round(mass, digits) == mass), 0.00005)


@lru_cache(maxsize=16384)
def explain_mass(
    delta: float, residue: str, tolerance: float = 0.0, first: bool = False, last: bool = False
) -> tuple[Modification, ...]:
    """The everyday modification, or two, that make up this mass on a residue; else nothing."""
    if residue == "X":
        return ()
    for site in (residue, N_TERM * first, C_TERM * last):
        if site and (found := common_by_mass(delta, site, tolerance)):
            return (found,)
    reach = max(tolerance, rounding_of(round(delta, 4)), _CLOSE)
    for name in _ADDED_AT_START * first + _ADDED_TO_LYSINE * (residue == "K"):
        for other in (*_ADDABLE, name):
            total = NAMED[name].mass + NAMED[other].mass
            if residue in USUAL_SITES[other] and abs(total - round(delta, 4)) <= reach:
                return NAMED[name], NAMED[other]
    return _with_label(round(delta, 4), residue, first)


def _with_label(mass: float, residue: str, first: bool) -> tuple[Modification, ...]:
    """A label, alone or on a residue that is modified too. It takes a precise mass to tell."""
    nitrogen = NITROGEN_LABELS.get(residue)
    if nitrogen is None or round(mass, 2) == mass:
        return ()
    if abs(mass - nitrogen.mass) <= _EXACT:
        return (nitrogen,)
    usual = [each for each in NAMED.values() if residue in USUAL_SITES[each.name]]
    groups = [each for each in usual if not is_label(each)]
    groups += [NAMED[name] for name in _ADDED_AT_START * first]
    for label in (*(filter(is_label, usual) if residue in "KR" else ()), nitrogen):
        for group in groups:
            if abs(label.mass + group.mass - mass) <= _EXACT:
                return label, group
    return ()


def place_mass(sequence: str, position: int, delta: float, tolerance: float = 0.0) -> list[Placed]:
    """What a mass at this position stands for: nothing, one modification, or the sum of two."""
    if not abs(delta) <= MAX_MODIFICATION_MASS:
        raise UsageError(f"{delta} Da is not the mass of a modification.")
    if abs(round(delta, 4)) <= max(tolerance, _CLOSE):
        return []
    site = site_at(sequence, position)
    found = explain_mass(delta, site, tolerance, position == 1, position == len(sequence))
    return [(position, each) for each in found or (by_mass(delta, site, tolerance),)]


def site_at(sequence: str, position: int) -> str:
    if position <= 0:
        return N_TERM
    return sequence[position - 1] if position <= len(sequence) else C_TERM


def describe_shift(delta: float, tolerance: float, residues: str = "") -> list[Modification]:
    """Unimod entries that could explain a mass shift on one of these residues, likeliest first.

    Everyday modifications lead and substitutions come last. The termini always count as sites.
    """
    allowed = set(residues + N_TERM + C_TERM)
    ranks = {modification.unimod: rank for rank, modification in enumerate(NAMED.values())}
    found = [
        record
        for record in _records_near(delta, tolerance)
        if not residues or allowed.intersection(record.sites)
    ]
    found.sort(
        key=lambda record: (
            ranks.get(record.modification.unimod, len(ranks)),
            record.is_substitution,
            abs(record.modification.mass - delta),
        )
    )
    return [record.modification for record in found]


@cache
def _all_accessions() -> dict[int, Modification]:
    return {record.modification.unimod: record.modification for record in all_records()}


@cache
def _all_names() -> dict[str, Modification]:
    names = {
        alias.lower(): record.modification
        for record in reversed(all_records())
        for alias in record.aliases
        if alias
    }
    return names | {each.name.lower(): each for each in _all_accessions().values()}


@cache
def _in_mass_order() -> tuple[list[float], list[Record]]:
    records = sorted(all_records(), key=lambda record: record.modification.mass)
    return [record.modification.mass for record in records], records


def _records_near(mass: float, tolerance: float) -> list[Record]:
    masses, records = _in_mass_order()
    return records[bisect_left(masses, mass - tolerance) : bisect_right(masses, mass + tolerance)]
