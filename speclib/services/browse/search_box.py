"""The search box: one text that may be a peptide, a protein or an m/z."""

import re
from dataclasses import dataclass, replace
from typing import Any, Literal

from speclib.model.errors import UsageError
from speclib.model.text import storable
from speclib.model.tolerance import Tolerance
from speclib.services.browse.query import count_entries, find_entries
from speclib.services.browse.selection import Selection
from speclib.store.view import View

Reading = Literal["peptide", "protein", "mz"]

MOST_COUNTED = 10_000
_LONGEST_GENE = 7
_MZ = re.compile(
    r"(?:m/?z\s*=?\s*)?(?P<mz>\d{1,6}(?:[.,]\d*)?)"
    r"(?:\s*(?:±|\+/?-|\s)\s*(?P<tolerance>[\d.]+\s*(?:ppm|da|th)))?",
    re.IGNORECASE,
)


@dataclass(frozen=True, slots=True)
class EntryPage:
    selection: Selection
    entries: list[dict[str, Any]]
    total: int  # counted up to MOST_COUNTED past the page

    @property
    def reading(self) -> Reading | None:
        wanted = self.selection
        if wanted.mz is not None:
            return "mz"
        return "peptide" if wanted.peptide else "protein" if wanted.protein else None


def find_page(view: View, selection: Selection, limit: int, offset: int) -> EntryPage:
    entries = find_entries(view, selection, limit, offset).records()
    total = offset + len(entries)
    if selection == Selection():
        total = view.state.entries
    elif len(entries) == limit or (offset and not entries):
        total = count_entries(view, selection, offset + limit + MOST_COUNTED)
    return EntryPage(selection, entries, total)


def look_up(
    view: View, text: str, reading: Reading | None, filters: Selection, limit: int, offset: int
) -> EntryPage:
    """Without a `reading`, the first that suits the text and finds something."""
    text = storable(text.strip())
    if not text:
        return find_page(view, filters, limit, offset)
    empty: list[EntryPage] = []
    refusals: list[UsageError] = []
    for each in [reading] if reading else _likely_readings(text):
        try:
            found = find_page(view, _selection(text, each, filters), limit, offset)
        except UsageError as refusal:
            refusals.append(refusal)
            continue
        if found.total:
            return found
        empty.append(found)
    # Brackets mean a modification, and "no such protein" would hide what is wrong with it.
    if refusals and (not empty or re.search(r"[A-Z][\[(]|^[\[(]", text)):
        raise refusals[0]
    return empty[0]


def near_misses(view: View, selection: Selection) -> list[str]:
    """The switches of a selection that found nothing which would make it find something."""
    switches = ["everything"] + (["equate_il"] if selection.peptide else [])
    widened: dict[str, Any] = dict.fromkeys(switches, True)
    if not count_entries(view, replace(selection, **widened), 1):
        return []
    alone = [[switch] for switch in switches if not getattr(selection, switch)]
    for one in alone:
        if count_entries(view, replace(selection, **{one[0]: widened[one[0]]}), 1):
            return one
    return switches


def _likely_readings(text: str) -> list[Reading]:
    if _MZ.fullmatch(text):
        return ["mz", "protein"] if text.isdecimal() else ["mz"]
    if re.fullmatch(r"[A-Z]+(/\d+)?", text) and len(text) > _LONGEST_GENE:
        return ["peptide"]
    return ["peptide", "protein"]


def _selection(text: str, reading: Reading, filters: Selection) -> Selection:
    if reading == "peptide":
        return replace(filters, peptide=text)
    if reading == "protein":
        return replace(filters, protein=text)
    if not (match := _MZ.fullmatch(text)):
        raise UsageError(f"{text!r} is not an m/z. Write it as 582.32, or as 582.32 10ppm.")
    tolerance = Tolerance.parse(match["tolerance"]) if match["tolerance"] else None
    return replace(filters, mz=float(match["mz"].replace(",", ".")), mz_tolerance=tolerance)
