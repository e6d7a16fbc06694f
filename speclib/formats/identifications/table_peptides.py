"""The peptide of a table's row, which one column spells and another may modify."""

import re
from collections import defaultdict
from functools import lru_cache

from speclib.model.errors import UsageError
from speclib.model.modifications import Placed, place_mass
from speclib.model.notation import read_tag
from speclib.model.peptide import Peptide, make_peptide, parse_peptide

# 8M(15.9949) of FragPipe, M8(Oxidation) of Proteome Discoverer, and N-term(...) of both
_LISTED = re.compile(
    r"(?:^|[,;] ?)(?:([0-9]{1,4}[A-Z]|[A-Z][0-9]{1,4})|([NC])-[Tt]erm(?:\(Prot\))?)"
    r"\(([^,;]{1,80})\)(?=$|[,;])"
)
# 3_S_57.021464 and 1_V_42.010565_n, of Comet and Crux
_CODED = re.compile(r"(?:^|[,;] ?)([0-9]{1,4})_[A-Z]_(-?[0-9]{1,6}(?:\.[0-9]*)?)(?:_([NnCc]))?")
_APPENDED_CHARGE = re.compile(r"(?<=[A-Z\]])[0-9](?=\.[A-Z\-]$)")  # MSFragger's K.PEPTIDE2.R
# Proteome Discoverer writes the residues that it lists in small letters.
_IN_MIXED_CASE = re.compile(r"(?:\[[A-Z\-]+\]\.)?[A-Za-z]+(?:\.\[[A-Z\-]+\])?")
_SYMBOLS = re.compile(r"(?<=[A-Z])[*#@^~$%]")


@lru_cache(maxsize=1 << 14)
def row_peptide(text: str, listed: str, unsigned_deltas: bool) -> Peptide:
    """The fuller account wins: engines leave fixed modifications out of the one or the other."""
    text = _APPENDED_CHARGE.sub("", text.removeprefix("'"))
    items, coded = _LISTED.findall(listed), _CODED.findall(listed)
    if items or coded:
        text = text.upper() if _IN_MIXED_CASE.fullmatch(text) else _SYMBOLS.sub("", text)
    peptide = parse_peptide(text, unsigned_deltas)
    sequence = peptide.sequence
    if not (items or coded):
        # The precursor check catches any other omission, but would take this one for an isotope.
        if not peptide.modifications and "deamid" in listed.lower():
            raise UsageError(f"Give the position in {listed[:60]!r}, as in N3(Deamidated).")
        is_spelt_out = not peptide.modifications and re.sub("[^A-Z]", "", listed) == sequence
        return parse_peptide(listed) if is_spelt_out else peptide
    try:
        from_list = make_peptide(sequence, _named(sequence, items) + _summed(sequence, coded))
    except UsageError:
        if not peptide.modifications:
            raise
        return peptide
    return max(from_list, peptide, key=lambda each: len(each.modifications))


def _named(sequence: str, items: list[tuple[str, str, str]]) -> list[Placed]:
    placed = []
    for site, terminus, tag in items:
        position = 0 if terminus == "N" else len(sequence) + 1
        if site:
            residue = site.strip("0123456789")
            position = int(site.replace(residue, ""))
            if sequence[position - 1 : position] != residue:
                raise UsageError(f"{sequence[:60]} has no {residue} at position {position}.")
        placed += read_tag(tag, sequence, position, unsigned_deltas=True)
    return placed


def _summed(sequence: str, coded: list[tuple[str, str, str]]) -> list[Placed]:
    """A variable modification is given as its difference from the site's fixed one."""
    ends = {"n": 0, "c": len(sequence) + 1}
    masses: defaultdict[int, float] = defaultdict(float)
    for position, mass, terminus in coded:
        masses[ends.get(terminus.lower(), int(position))] += float(mass)
    return [each for pair in masses.items() for each in place_mass(sequence, *pair)]
