"""Localisation probabilities as localisers write them, and what they say of a placed site."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import NamedTuple

from speclib.model.errors import UsageError
from speclib.model.modifications import by_name
from speclib.model.peptide import Peptide

_NUMBER = r"[0-9]{1,3}(?:[.,][0-9]{1,20})?(?:[Ee]-[0-9]{1,3})?"
_IN_SEQUENCE = re.compile(rf"([A-Z])|(c?)[(\[]({_NUMBER})[)\]]")
# S4(Phospho): 99.5 of ptmRS, and S(4): 99.5 and S4(99.5) of phosphoRS
_LISTED = re.compile(
    rf"\b[A-Za-z]\(?([0-9]{{1,4}})\)?(?:(?:\(([^;]{{1,80}}?)\))? ?: ?({_NUMBER})|\(({_NUMBER})\))"
)
_MASS = re.compile(r"-?[0-9]{1,5}\.[0-9]+")
_SAME_MASS = 0.02


class Localisation(NamedTuple):
    """Where one kind of modification may be. Its mass is None if the file does not tell."""

    mass: float | None
    probabilities: dict[int, float]  # by position, as in `Peptide`


def lowest_probability(peptide: Peptide, localisations: Iterable[Localisation]) -> float | None:
    """The probability of the least sure of the modified residues; None if none is spoken of."""
    found = [value for each in localisations for value in _of_placed_sites(peptide, each)]
    return min(max(min(found), 0.0), 1.0) if found else None


def has_modified_residue(peptide: Peptide) -> bool:
    return any(0 < position <= len(peptide.sequence) for position, _ in peptide.modifications)


def in_sequence(text: str, mass: float | None) -> list[Localisation]:
    """From `AS(0.9)T(0.1)K`, as MaxQuant and PTMProphet write it."""
    probabilities, position = {}, 0
    for residue, c_terminus, value in _IN_SEQUENCE.findall(text):
        if residue:
            position += 1
        else:
            probabilities[position + bool(c_terminus)] = float(value.replace(",", "."))
    scale = 100 if any(value > 1.001 for value in probabilities.values()) else 1
    return [Localisation(mass, {at: value / scale for at, value in probabilities.items()})]


def in_list(text: str, mass: float | None = None) -> list[Localisation]:
    """From `S2(Phospho): 90; T3(Phospho): 10`, which is in per cent."""
    kinds: defaultdict[str, dict[int, float]] = defaultdict(dict)
    for position, name, value, bracketed in _LISTED.findall(text):
        kinds[name][int(position)] = float((value or bracketed).replace(",", ".")) / 100
    return [Localisation(mass_named(name) or mass, sites) for name, sites in kinds.items()]


@lru_cache(maxsize=256)
def mass_named(text: str) -> float | None:
    """The mass in `STY:79.9663`, or that of `Phospho (STY)`."""
    if mass := _MASS.search(text):
        return float(mass[0])
    try:
        return by_name(text).mass if text else None
    except UsageError:
        return None


def _of_placed_sites(peptide: Peptide, localisation: Localisation) -> Iterator[float]:
    mass, stated = localisation
    if not stated:
        return
    placed = _placed(peptide, mass, stated)
    # A site that is not listed has no more than the listed ones leave over.
    left = min(len(placed) - sum(stated.values()), *stated.values())
    for position in placed:
        if 0 < position <= len(peptide.sequence):
            yield stated.get(position, left)


def _placed(peptide: Peptide, mass: float | None, stated: dict[int, float]) -> list[int]:
    """The positions at which the peptide has the modification that was localised."""
    if mass is not None:
        found = [at for at, each in peptide.modifications if abs(each.mass - mass) < _SAME_MASS]
        if found:
            return found
    sites = f"^{peptide.sequence}$"
    letters = {sites[position] for position in stated if position < len(sites)}
    if letters & set("STY"):
        letters |= set("STY")
    return sorted({at for at, _ in peptide.modifications if sites[at] in letters})
