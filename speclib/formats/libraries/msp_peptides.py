"""The peptide of an MSP or sptxt entry, from its name and its `Mods=` list."""

import re
from collections.abc import Iterable
from functools import lru_cache

from speclib.formats.libraries.screening import (
    DECLARED,
    NO_PEPTIDE,
    UNREADABLE,
    Unusable,
    read_peptide,
)
from speclib.model.errors import UsageError
from speclib.model.masses import HYDROGEN, RESIDUES, WATER
from speclib.model.modifications import MAX_RESIDUES, NAMED, Placed, by_name, place_mass
from speclib.model.peptide import Peptide, make_peptide

Listed = tuple[int, str, str]  # position as written, residue, name

_PLAIN = re.compile(f"[{''.join(RESIDUES)}]{{1,{MAX_RESIDUES}}}")
_ITEM = re.compile(r"[/(](-?[0-9]{1,4}),([A-Za-z\-\[\]]{0,6}),")
_DELTA = re.compile(r"[+-]?[0-9]{1,6}(\.[0-9]*)?")
_LISTED_MASS = re.compile(r",[A-Z],[+-]?[0-9.]+(?:$|[/)])")
# SpectraST's name for a modification that it does not know holds the residue's whole mass.
_USER_DEFINED = re.compile(r"USM_([A-Znc])_([0-9]{1,6}(?:\.[0-9]*)?)")
_UNMODIFIED = RESIDUES | {"n": HYDROGEN, "c": WATER - HYDROGEN}
_TAGS = re.compile(r"\[[^\[\]]*+\]|\([^()]*+\)")
_PROSIT_NAMES = {"TMT_6": "TMT6plex", "TMT_Pro": "TMTpro", "iTRAQ_4": "iTRAQ4plex",
                 "iTRAQ_8": "iTRAQ8plex"}  # fmt: skip


def entry_peptide(written: str, mods: str, first_position: int) -> Peptide | Unusable:
    """`Mods=` decides if it can be read: a name rounds modifications, or leaves them out."""
    if not mods or mods == "0":
        return Peptide(written) if _PLAIN.fullmatch(written) else _named(written)
    sequence = bare_sequence(written)
    try:
        listed = _listed(mods)
        for first in (first_position, 1 - first_position):
            if _agrees(sequence, listed, first):
                placed = [each for item in listed for each in _place(sequence, item, first)]
                return make_peptide(sequence, placed)
        raise UsageError("its positions do not hold the residues that it names.")
    except UsageError as error:
        named = _named(written)
        if (
            isinstance(named, Peptide)
            and str(len(named.modifications)) == re.split("[/(]", mods)[0]
        ):
            return named
        if not sequence:
            return NO_PEPTIDE
        return Unusable(UNREADABLE, f"{written[:60]} with Mods={mods[:80]}: {error}")


def spelling(written: str, mods: str, first_position: int) -> str:
    """The peptide with the masses of its `Mods=` as they are written, if that gives any."""
    if "," not in mods or not _LISTED_MASS.search(mods):
        return written
    sequence = bare_sequence(written)
    parts = ["", *sequence]
    try:
        listed = _listed(mods)
    except UsageError:
        return written
    if not _agrees(sequence, listed, first_position):
        return written
    for position, _, name in listed:
        tag = f"{float(name):+}".removesuffix(".0") if _DELTA.fullmatch(name) else name
        parts[min(max(position + 1 - first_position, 0), len(sequence))] += f"[{tag}]"
    return "".join(parts)


def _named(written: str) -> Peptide | Unusable:
    return read_peptide(written.replace("M(O)", "M[Oxidation]"))


def first_position_of(entries: Iterable[tuple[str, str]]) -> int | None:
    """Whether these (name, mods) count residues from 0, as NIST does, or from 1, as MS2PIP may."""
    for written, mods in entries:
        try:
            listed = _listed(mods)
        except UsageError:
            continue
        fitting = [first for first in (0, 1) if _agrees(bare_sequence(written), listed, first)]
        if len(fitting) == 1:
            return fitting[0]
    return None


def bare_sequence(written: str) -> str:
    if written.isalpha() and written.isupper():
        return written
    return re.sub("[^A-Z]", "", _TAGS.sub("", _TAGS.sub("", written)))


@lru_cache(maxsize=1 << 14)
def _listed(mods: str) -> tuple[Listed, ...]:
    """Reads `2/4,C,CAM/7,M,Oxidation` and `2(4,C,CAM)(7,M,Oxidation)`."""
    count, *parts = _ITEM.split(mods)
    closing = ")" if mods.startswith("(", len(count)) else ""
    listed = tuple(
        (int(parts[i]), parts[i + 1], parts[i + 2].removesuffix(closing))
        for i in range(0, len(parts), 3)
    )
    if count != str(len(listed)):
        raise UsageError("it does not list as many modifications as it counts.")
    return listed


def _agrees(sequence: str, listed: tuple[Listed, ...], first: int) -> bool:
    for position, residue, _ in listed:
        if position == 0 and first:
            position = 1
        is_residue = position >= 0 and residue in RESIDUES
        if is_residue and sequence[position - first : position - first + 1] != residue:
            return False
    return True


def _place(sequence: str, item: Listed, first: int) -> list[Placed]:
    written, residue, name = item
    position = written + 1 - first
    if written < 0:
        # SpectraST writes -1 and -2 for the termini; MS2PIP writes 0 and -1.
        at_end = written < -1 or first or (residue != sequence[:1] and residue == sequence[-1:])
        position = len(sequence) + 1 if at_end else 0
    if (declared := DECLARED.get()).names:
        name = declared.meaning(name)
    if name in NAMED:
        return [(position, NAMED[name])]
    if _DELTA.fullmatch(name):
        return place_mass(sequence, position, float(name))
    if (whole := _USER_DEFINED.fullmatch(name)) and whole[1] in _UNMODIFIED:
        rounding = 0.5 / 10 ** len(whole[2].partition(".")[2])
        return place_mass(sequence, position, float(whole[2]) - _UNMODIFIED[whole[1]], rounding)
    return [(position, by_name(_PROSIT_NAMES.get(name, name), residue))]
