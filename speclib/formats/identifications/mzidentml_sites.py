"""The localisation terms of mzIdentML."""

import re

from speclib.formats.identifications.matches import number
from speclib.formats.identifications.sites import (
    Localisation,
    has_modified_residue,
    in_list,
    in_sequence,
    lowest_probability,
)
from speclib.formats.xml import Element
from speclib.model.peptide import Peptide

# Localisation term -> its value for certainty. Ascore and the like are not probabilities.
_SITE_TERMS = {"MS:1001969": 100, "MS:1002550": 100, "MS:1001971": 100, "MS:1002012": 100,
               "MS:1002536": 100, "MS:1002553": 100, "MS:1001982": 1, "MS:1003147": 1}  # fmt: skip
_SITE_SCORE = re.compile(r"([0-9]{1,4}):([0-9.Ee+\-]{1,30}):([0-9|]{1,200})(?::\w+)?")


def site_probability(item: Element, peptide: Peptide, indexed: dict[str, int]) -> float | None:
    """Version 1.2 writes `index:score:positions:passes`. Before it, each program had its way."""
    if not has_modified_residue(peptide):
        return None
    found: list[float] = []
    sites: list[Localisation] = []
    scored: dict[tuple[str, str], dict[int, float]] = {}
    for term in item.iterfind("{*}cvParam"):
        key, text = term.get("accession"), term.get("value", "").strip()
        if key not in _SITE_TERMS:
            continue
        if parts := _SITE_SCORE.fullmatch(text):
            value = number(parts[2]) or 0.0
            # The standard's pattern asks for 0 to 1, and its own examples are in per cent.
            value /= 100 if value > 1.001 else 1
            positions = [int(each) for each in parts[3].split("|") if each]
            stated = scored.setdefault((key, parts[1]), {})
            stated.update(dict.fromkeys(positions, min(value, 1 / max(1, len(positions)))))
        elif "(" in text:
            sites += in_list(text) or in_sequence(text, None)
        elif key != "MS:1001969" and (plain := number(text.rstrip("% "))) is not None:
            found.append(plain / _SITE_TERMS[key])  # phosphoRS's plain score is no probability
    masses = {position: each.mass for position, each in peptide.modifications}
    kinds: dict[tuple[str, float | None], dict[int, float]] = {}
    for (key, index), stated in scored.items():
        if indexed.get(index) in stated:
            if 0 < indexed[index] <= len(peptide.sequence):
                found.append(stated[indexed[index]])
        else:
            kinds.setdefault((key, masses.get(indexed.get(index, -1))), {}).update(stated)
    for (key, mass), stated in kinds.items():
        # Its other sites, which were scored where they are placed, are among those stated.
        others = [indexed[i] for (k, i), s in scored.items() if k == key and indexed.get(i) in s]
        sites.append(
            Localisation(mass, {at: 1.0 for at in others if masses.get(at) == mass} | stated)
        )
    if (lowest := lowest_probability(peptide, sites)) is not None:
        found.append(lowest)
    return min(max(min(found), 0.0), 1.0) if found else None
