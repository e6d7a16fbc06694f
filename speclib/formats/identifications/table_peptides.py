"""The peptide of a table's row, which several columns may spell and another may modify."""

import re
from collections import defaultdict
from collections.abc import Iterator
from functools import lru_cache

from speclib.model.errors import UsageError
from speclib.model.modifications import USUAL_SITES, Placed, by_name, is_label, place_mass
from speclib.model.notation import read_tag, written_tags
from speclib.model.peptide import Peptide, make_peptide, parse_peptide
from speclib.model.treatments import EVERYDAY, free_sites
from speclib.model.unimod import Modification

_END = r"(?:(?:Any|Protein|Peptide) ?)?[NC]-?[Tt]erm"
_SITE = rf"(?P<site>[0-9]{{1,4}}[A-Z]?|[A-Z][0-9]{{1,4}}|{_END})"
_NAME = r"(?P<name>[^,;]{1,80}?)"
_BEFORE, _AFTER = r"(?:^|(?<=[,;])) ?", r"(?=$|[,;])"
_DIALECTS = tuple(
    map(
        re.compile,
        (
            # 8M(15.9949) of FragPipe, M8(Oxidation) of Proteome Discoverer, N-term(...) of both
            rf"{_BEFORE}{_SITE}(?:\(Prot\))?\({_NAME}(?: / [-+0-9.]+)?\){_AFTER}",
            rf"{_BEFORE}{_SITE},{_NAME}\[[^\[\]]*\](?:\([^()]*\))?{_AFTER}",  # pFind
            rf"{_BEFORE}{_NAME}(?:\([A-Za-z \-]+\))? ?@{_SITE}{_AFTER}",  # ProteinPilot
            r"(?:^|\|)(?P<site>-?[0-9]{1,4})\|(?P<name>[^|]{1,80})",  # MS2PIP
            rf"{_BEFORE}{_SITE}[-:] ?{_NAME}{_AFTER}",  # as in mzTab
        ),
    )
)
# 2xOxidation [M4; M9], of Proteome Discoverer's peptide groups
_GROUPED = re.compile(r"[0-9]{1,2}x([^\[\];]{1,80}?) \[([^\[\]]+)\]")
_GROUPED_SITE = re.compile(rf"[A-Z][0-9]{{1,4}}|{_END}")
# 3_S_57.021464 and 1_V_42.010565_n, of Comet and Crux
_CODED = re.compile(r"(?:^|[,;] ?)([0-9]{1,4})_[A-Z]_(-?[0-9]{1,6}(?:\.[0-9]*)?)(?:_([NnCc]))?")
# 2 Phospho (STY), of MaxQuant and Mascot
_UNPLACED = re.compile(
    r"(?:([0-9]{1,2}) ?x? ?(?=[A-Za-z]{2}))?(.+?)(?: ?[(\[@]([A-Z]+|[^()]*-term.*?)[)\]]?)?"
)
_NOTHING = re.compile(r"(?i)unmodified|none|null|nan?|n/a|false|no|[-\[\](){}0-9.\s]*")
_APPENDED_CHARGE = re.compile(r"(?<=[A-Z\]])[0-9](?=\.[A-Z\-]$)")  # MSFragger's K.PEPTIDE2.R
# Proteome Discoverer writes the residues that it lists in small letters.
_IN_MIXED_CASE = re.compile(r"(?:\[[A-Z\-]+\]\.)?[A-Za-z]+(?:\.\[[A-Z\-]+\])?")
_SYMBOLS = re.compile(r"(?<=[A-Z])[*#@^~$%]")
_SAME_MASS = 0.6  # one column may round to whole numbers
# Where these are listed without a place they are on every site, which the precursor confirms.
_FIXED = {each[0].modification for each in EVERYDAY if each[0].sites != "M"}


@lru_cache(maxsize=1 << 14)
def row_peptide(unsigned_deltas: bool, listed: str, text: str, *others: str) -> Peptide:
    """All that any column states: engines leave some modifications out of each."""
    items, coded, rest = _items(listed)
    is_listed = bool(items or coded)
    text = _plain(text, is_listed)
    peptide = parse_peptide(text, unsigned_deltas)
    if not (listed or others):
        return peptide
    accounts = [peptide]
    if is_listed:
        try:
            sequence = written_tags(text)[0]  # with any Met that is written as lost
            placed = _named(sequence, items) + _summed(sequence, coded)
            accounts.insert(0, make_peptide(sequence, placed))
        except UsageError:
            if len(peptide.modifications) < len(items) + len(coded):
                raise
    elif not peptide.modifications and re.sub("[^A-Z]", "", listed) == peptide.sequence:
        accounts.append(parse_peptide(listed))
        rest = ""
    for other in others:
        try:
            accounts.append(parse_peptide(_plain(other, is_listed), unsigned_deltas))
        except UsageError:
            if not any(each.modifications for each in accounts):
                raise
    peptide = accounts[0]
    for other_account in accounts[1:]:
        peptide = _united(peptide, other_account)
    return _with_unplaced(peptide, rest)


def _plain(text: str, is_listed: bool) -> str:
    text = _APPENDED_CHARGE.sub("", text.removeprefix("'"))
    if not is_listed:
        return text
    return text.upper() if _IN_MIXED_CASE.fullmatch(text) else _SYMBOLS.sub("", text)


@lru_cache(maxsize=1 << 12)
def _items(listed: str) -> tuple[list[tuple[str, str]], list[tuple[str, str, str]], str]:
    """The (site, name) pairs, Comet's codes, and what is left of the text."""
    if coded := _CODED.findall(listed):
        return [], coded, ""
    items = []
    for group in _GROUPED.finditer(listed):
        sites = _GROUPED_SITE.findall(group[2])
        if len(sites) < int(group[0].partition("x")[0]):
            raise UsageError(f"{group[0][:60]!r} does not give every position.")
        items += [(site, group[1]) for site in sites]
    listed = _GROUPED.sub("", listed)
    for dialect in _DIALECTS:
        items += [(found["site"], found["name"]) for found in dialect.finditer(listed)]
        listed = dialect.sub("", listed)
    return items, [], listed


def _named(sequence: str, items: list[tuple[str, str]]) -> list[Placed]:
    placed = []
    for site, tag in items:
        if site.lower().endswith("term") or site == "-1":
            position = 0 if re.search("N-?[Tt]", site) else len(sequence) + 1
        else:
            residue = site.strip("0123456789")
            position = int(site.replace(residue, ""))
            if residue and sequence[position - 1 : position] != residue:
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


def _united(first: Peptide, second: Peptide) -> Peptide:
    """`first`, with what only `second` has. Where they place one thing apart, `first` is right."""
    if first.sequence != second.sequence:
        is_without_methionine = first.sequence == "M" + second.sequence and not first.modifications
        return second if is_without_methionine else first
    if not first.modifications:
        return second
    ours, theirs = _by_place(first), _by_place(second)
    spare = [each.mass for at in ours.keys() - theirs.keys() for _, each in ours[at]]
    placed = list(first.modifications)
    for place, there in theirs.items():
        if place in ours:
            # Unless it only adds to them, it is the same modifications, composed or rounded.
            placed += there - ours[place] if ours[place] < there else ()
            continue
        for position, each in sorted(there):
            if alike := [mass for mass in spare if abs(mass - each.mass) < _SAME_MASS]:
                spare.remove(alike[0])
            else:
                placed.append((position, each))
    return make_peptide(first.sequence, placed)


def _by_place(peptide: Peptide) -> dict[int, set[Placed]]:
    """Engines do not keep a terminus and its residue apart."""
    places = defaultdict(set)
    for position, each in peptide.modifications:
        places[min(max(position, 1), len(peptide.sequence))].add((position, each))
    return dict(places)


def _with_unplaced(peptide: Peptide, listed: str) -> Peptide:
    """A modification that is listed without a place gets the only one that it can have."""
    for text, count, modification, sites in _unplaced(listed):
        if modification is None:
            if peptide.modifications:
                continue  # another name, for all that we know, of what the peptide has
            raise UsageError(
                f"Cannot read the modification {text[:60]!r}. Write it as in N3(Deamidated), or "
                "declare it with --mod-name."
            )
        masses = [each.mass for _, each in peptide.modifications]
        count -= sum(abs(mass - modification.mass) < _SAME_MASS for mass in masses)
        is_within = any(not each.name for _, each in peptide.modifications)
        if count <= 0 or modification in _FIXED or (masses and (is_within or not sites)):
            continue
        free = free_sites(peptide, sites, is_label(modification))
        if len(free) != count and (free or not sites):
            raise UsageError(f"Give the position in {text[:60]!r}, as in N3(Deamidated).")
        placed = [(position, modification) for position in free]
        peptide = make_peptide(peptide.sequence, [*peptide.modifications, *placed])
    return peptide


def _unplaced(listed: str) -> Iterator[tuple[str, int, Modification | None, str]]:
    for text in map(str.strip, re.split("[,;]", listed)):
        parts = None if _NOTHING.fullmatch(text) else _UNPLACED.fullmatch(text)
        if not parts:
            continue
        try:
            modification = by_name(parts[2])
        except UsageError:
            yield text, 1, None, ""
            continue
        sites = parts[3] or USUAL_SITES.get(modification.name, "")
        if "-term" in sites:
            # Pyroglutamate is written on its residue, whatever the list calls it.
            sites = "" if modification.mass < -2 else "$" if "C-term" in sites else "^"
        yield text, int(parts[1] or 1), modification, sites
