"""What the result formats share."""

from typing import Any

from speclib.formats.results import Description
from speclib.formats.tsv import as_text
from speclib.model.peptide import Peptide
from speclib.model.unimod import Modification

Match = dict[str, Any]


def one_line(text: object) -> str:
    """For formats that have no quoting: tabs, line ends and control characters become spaces."""
    text = str(text)
    return text if text.isprintable() else "".join(c if c.isprintable() else " " for c in text)


def plain_cell(value: object) -> str:
    """For tab-separated formats that have no quoting. A spreadsheet finds no formula in it."""
    return as_text(one_line(value)) if isinstance(value, str) else str(value)


def proteins_of(match: Match) -> list[str]:
    """These formats need a protein, and other tools tell decoys by its prefix."""
    if match["proteins"]:
        return list(match["proteins"].split(";"))
    return ["DECOY_unknown" if match["is_decoy"] else "unknown"]


def peptide_of(match: Match) -> Peptide:
    """The entry's peptide, with an open search's shift as a bare mass on its likeliest site."""
    plain = match["peptide"] == match["sequence"]
    peptide = Peptide(match["sequence"]) if plain else Peptide.parse(match["peptide"])
    if match.get("mass_shift") is None:
        return peptide
    shift = (int(match["shift_site"][1:]), Modification(match["mass_shift"]))
    placed = sorted([*peptide.modifications, shift], key=lambda pair: pair[0])
    return Peptide(peptide.sequence, tuple(placed))


def scan_of(match: Match, description: Description) -> int:
    """Where a file's scan numbers repeat or are missing, the spectrum's place in it, from 1."""
    by_place = match["scan"] is None or match["run"] in description.unclear_scans
    return int((match["spectrum_index"] or 0) + 1 if by_place else match["scan"])
