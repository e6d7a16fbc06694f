"""Peptides from text: ProForma, and the notations of search engines and libraries."""

import re

from speclib.model.composition import Spelt, canonical
from speclib.model.errors import UsageError
from speclib.model.masses import HYDROGEN, RESIDUES
from speclib.model.modifications import (
    MAX_RESIDUES,
    NAMED,
    UNMODIFIED,
    Placed,
    by_mass,
    by_name,
    explain_mass,
    place_mass,
    site_at,
)

MAX_TEXT = 20_000
_PLAIN = re.compile(f"[{''.join(RESIDUES)}]{{1,{MAX_RESIDUES}}}")
_SIMPLE_TAG = re.compile(r"\[([^\[\]]*)\]")
_NUMBER = r"(?:[0-9]{1,9}(?:\.[0-9]{0,20})?|\.[0-9]{1,20})"
_MASS = re.compile(rf"([+-]?){_NUMBER}")
# Brackets nest once, as in [Cation:Fe[II]] and (Oxidation (M)); possessive, so time is linear.
_TOKEN = re.compile(
    r"(?P<residues>[A-Z]++)"
    r"|\[(?P<square>(?:[^\[\]]++|\[[^\[\]]*+\])*+)\]"
    r"|\((?P<round>(?:[^()]++|\((?:[^()]++|\([^()]*+\))*+\))*+)\)"
    r"|p(?P<phosphorylated>[STY])"
    rf"|(?P<mass>[+-]{_NUMBER})"
    r"|(?P<terminus>[-.nc])"
)
_FIXED = re.compile(r"<\[([^<>@]*(?:>[^<>@]*)?)\]@([A-Za-z,\-]+)>")
_CHARGE = re.compile(r"/\+?([0-9]{1,2})\+?$")
_FORMULA_PART = re.compile(r"\s*([A-Z][a-z]?)(-?[0-9]{1,4})?\s*")
_SIGNED_ATOMS = re.compile(r"([+-])([CHNOPS])([0-9]{0,4})")  # Spectronaut's [+C2+H3+N+O]
_BRACKETED_FLANKS = re.compile(r"\[[A-Z\-]{1,20}\]\.(.+)\.\[[A-Z\-]{1,20}\]")
_ELEMENTS = {"H": HYDROGEN, "C": 12.0, "N": 14.0030740048, "O": 15.99491461956,
             "P": 30.97376163, "S": 31.972071}  # fmt: skip


def read_notation(text: str, unsigned_deltas: bool = False) -> Spelt:
    """What `text` spells. Raises `UsageError` if it spells no peptide.

    A number without a sign is the whole residue's mass or the added one, whichever names a known
    modification. If neither does, it is the whole mass where it can be, unless `unsigned_deltas`.
    """
    if _PLAIN.fullmatch(text):
        return text, ()
    if len(text) > MAX_TEXT:
        raise UsageError(f"A peptide is limited to {MAX_TEXT:,} characters.")
    try:
        return _with_common_names(text) or _in_any_notation(text.strip(), unsigned_deltas)
    except UsageError as error:
        raise UsageError(f"Cannot read the peptide {text[:80]!r}: {error}") from None


def split_charge(text: str) -> tuple[str, int]:
    """What stands before the charge in `PEPTIDE/2`, and the charge; 0 if there is none."""
    text = text.strip()
    if charge := _CHARGE.search(text, max(0, len(text) - 5)):
        return text[: charge.start()], int(charge[1])
    return text, 0


def _with_common_names(text: str) -> Spelt | None:
    """The short way for what libraries hold by the million: residues and everyday names."""
    parts = _SIMPLE_TAG.split(text)
    sequence, placed = parts[0], []
    if not sequence and len(parts) > 2:
        parts[2] = parts[2].removeprefix("-")
    for i in range(1, len(parts), 2):
        if parts[i] not in NAMED:
            return None
        placed.append((len(sequence), NAMED[parts[i]]))
        sequence += parts[i + 1]
    return canonical(sequence, placed) if _PLAIN.fullmatch(sequence) else None


def _in_any_notation(text: str, unsigned_deltas: bool) -> Spelt:
    sequence, tags = written_tags(text)
    placed: list[Placed] = []
    for position, tag in tags:
        placed += read_tag(tag, sequence, position, unsigned_deltas)
    return canonical(sequence, placed)


def written_tags(text: str) -> tuple[str, list[tuple[int, str]]]:
    """The bare sequence, and the position and text of each modification. Raises `UsageError`."""
    fixed, start = [], 0
    while rule := _FIXED.match(text, start):
        fixed.append((rule[1], rule[2].split(",")))
        start = rule.end()
    # MaxQuant, which writes _PEPTIDE_, puts the p before its residue. Some others put it after.
    if not text.startswith("_") and re.search("[STY]p[STY]", _SIMPLE_TAG.sub("-", text)):
        raise UsageError("a small 'p' between two sites could mean either. Write S[Phospho].")
    text = _without_flanks(text[start:])
    sequence, tags = _split(text.upper() if text.isalpha() and text.islower() else text)
    canonical(sequence)  # refuses what is no sequence
    if len(fixed) > 50:
        raise UsageError("it has more than 50 fixed modifications.")
    for tag, targets in fixed:
        sites = ["N-term", *sequence, "C-term"]
        tags += [(position, tag) for position, site in enumerate(sites) if site in targets]
    return sequence, tags


def _without_flanks(text: str) -> str:
    """Drop the neighbours in `K.PEPTIDE.R`, and the marks in `_PEPTIDE_` and `.PEPTIDE.`."""
    if bracketed := _BRACKETED_FLANKS.fullmatch(text):
        return bracketed[1]
    if len(text) > 4 and text[1] == "." == text[-2] and not text[-1].isdigit():
        flanks = text[0] + text[-1]
        if all(flank.isalpha() or flank in "-_*[]" for flank in flanks):
            text = text[2:-2]
    return text.strip("_").removesuffix(".")


def _split(text: str) -> tuple[str, list[tuple[int, str]]]:
    """The bare sequence, and each modification as written with its position."""
    sequence, tags, at, closed = "", [], 0, False
    while at < len(text):
        token = _TOKEN.match(text, at)
        kind = token.lastgroup if token else None
        if not token or not kind or (kind in ("residues", "phosphorylated") and closed):
            raise UsageError(
                f"{text[at]!r} is out of place. Write it as in PEPM[Oxidation]K or PEPM[+15.995]K."
            )
        at = token.end()
        if kind == "residues":
            sequence += token[kind]
        elif kind == "phosphorylated":
            sequence += token[kind]
            tags.append((len(sequence), "Phospho"))
        elif kind != "terminus":
            tags.append((len(sequence) + closed, token[kind]))
        elif token[kind] in "nc" and (
            text[at : at + 1] not in ("[", "(") or bool(sequence) != (token[kind] == "c")
        ):
            raise UsageError(f"a small {token[kind]!r} does not say which modification is meant.")
        else:
            closed = bool(sequence)
    return sequence, tags


def read_tag(tag: str, sequence: str, position: int, unsigned_deltas: bool = False) -> list[Placed]:
    """What the text within a bracket stands for: the first of its |-separated parts that reads."""
    descriptions = [
        part.strip() for part in tag.split("|") if part.strip()[:5].lower() not in ("", "info:")
    ]
    for description in descriptions[:-1][:5]:
        try:
            return _describe(description, sequence, position, unsigned_deltas)
        except UsageError:
            continue
    return _describe(descriptions[-1], sequence, position, unsigned_deltas) if descriptions else []


def _describe(text: str, sequence: str, position: int, unsigned_deltas: bool) -> list[Placed]:
    prefix, _, rest = text.partition(":")
    if prefix.lower() == "formula":
        return place_mass(sequence, position, _formula_mass(rest))
    if not _SIGNED_ATOMS.sub("", text):
        atoms = _SIGNED_ATOMS.findall(text)
        mass = sum(_ELEMENTS[atom] * int(sign + (count or "1")) for sign, atom, count in atoms)
        return place_mass(sequence, position, mass)
    number = _MASS.fullmatch(rest if prefix.lower() in ("obs", "u", "m", "chemmod") else text)
    if not number:
        residue = sequence[min(max(position, 1), len(sequence)) - 1]
        # MaxQuant's (gl) before a lysine cannot be the GlyGly that it is after one.
        return [(position, by_name(text, "" if position == 0 and residue == "K" else residue))]
    value = float(number[0])
    if number[1]:
        return place_mass(sequence, position, value)
    site = site_at(sequence, position)
    decimals = len(number[0].partition(".")[2].rstrip("0"))
    whole, added = (value - UNMODIFIED[site], 0.5 / 10**decimals), (value, 0.0)
    readings = (added, whole) if decimals or unsigned_deltas else (whole, added)
    ends = (position == 1, position == len(sequence))
    for delta, tolerance in readings:
        if abs(delta) <= tolerance or explain_mass(delta, site, tolerance, *ends):
            return place_mass(sequence, position, delta, tolerance)
    if not unsigned_deltas and value > 0.6 * UNMODIFIED[site]:
        named = decimals > 2 and by_mass(value, site).name and not by_mass(whole[0], site).name
        if not named:
            # The difference has no more decimals than were written.
            delta = whole[0] if decimals > 2 or site == "X" else round(whole[0], 2)
            return place_mass(sequence, position, delta, whole[1])
    return place_mass(sequence, position, value)


def _formula_mass(formula: str) -> float:
    mass, at = 0.0, 0
    while at < len(formula):
        part = _FORMULA_PART.match(formula, at)
        if not part or part[1] not in _ELEMENTS:
            raise UsageError(f"the formula {formula[:40]!r} is not of C, H, N, O, P and S alone.")
        mass += _ELEMENTS[part[1]] * int(part[2] or 1)
        at = part.end()
    return mass
