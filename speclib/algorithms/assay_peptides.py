"""Where a peptide lies in its protein, and what speaks against it in a targeted assay."""

import re
from collections.abc import Iterable
from typing import NamedTuple

SHORTEST, LONGEST = 7, 25


class Drawback(NamedTuple):
    weight: int  # how far it puts a peptide back
    text: str


# A shared peptide measures other proteins too, which is worse than all other faults together.
SHARED, SERIOUS, SLIGHT = 100, 3, 1
_IN_THE_SEQUENCE = (
    (r"[KR](?!P|$)", Drawback(SERIOUS, "a missed tryptic cleavage")),
    (r"M", Drawback(SERIOUS, "methionine oxidises")),
    (r"^Q", Drawback(SERIOUS, "N-terminal glutamine cyclises")),
    (r"NG", Drawback(SERIOUS, "NG deamidates")),
    (r"C", Drawback(SLIGHT, "cysteine depends on alkylation")),
    (r"DP", Drawback(SLIGHT, "DP breaks in acid")),
)


def starts_in(peptide: str, protein: str) -> list[int]:
    """Every place, from 0. Both are written with L for I."""
    found, start = [], protein.find(peptide)
    while start >= 0:
        found.append(start)
        start = protein.find(peptide, start + 1)
    return found


def covered(peptides: Iterable[str], protein: str) -> bytearray:
    """1 for each residue that a peptide covers."""
    mask = bytearray(len(protein))
    for peptide in peptides:
        for start in starts_in(peptide, protein):
            mask[start : start + len(peptide)] = b"\1" * len(peptide)
    return mask


def sequence_drawbacks(peptide: str, protein: str = "", start: int | None = None) -> list[Drawback]:
    """Its ends are judged only where its place in the protein is known."""
    found = [drawback for pattern, drawback in _IN_THE_SEQUENCE if re.search(pattern, peptide)]
    if len(peptide) < SHORTEST:
        found.append(Drawback(SERIOUS, f"under {SHORTEST} residues"))
    if len(peptide) > LONGEST:
        found.append(Drawback(SERIOUS, f"over {LONGEST} residues"))
    if start is None:
        return found
    before, after = protein[max(start - 2, 0) : start], protein[start + len(peptide) :][:1]
    is_first = start == 0 or (start == 1 and before == "M")
    if not (is_first or before[-1] in "KR") or (after and peptide[-1] not in "KR"):
        found.append(Drawback(SERIOUS, "an end that is not tryptic"))
    elif after in ("K", "R") or re.fullmatch("[KR]{2}", before):
        found.append(Drawback(SLIGHT, "a ragged end (K or R twice in a row)"))
    return found
