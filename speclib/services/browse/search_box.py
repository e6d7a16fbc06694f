"""The search box: one text that may be a peptide, a protein, a list of them, or an m/z."""

import re
from dataclasses import dataclass, replace
from typing import Any, Literal

from speclib.formats.lists import words
from speclib.model.errors import UsageError
from speclib.model.notes import Notes
from speclib.model.protein_names import without_descriptions
from speclib.model.text import storable
from speclib.model.tolerance import Tolerance
from speclib.services.browse.lists import Lists, Narrowed
from speclib.services.browse.query import count_entries, find_entries
from speclib.services.browse.selection import Selection
from speclib.store.view import View

Reading = Literal["peptide", "protein", "mz"]

MOST_COUNTED, MOST_LISTED = 10_000, 50_000
_LONGEST_GENE = 7
_MZ = re.compile(
    r"(?:m/?z\s*=?\s*)?(?P<mz>\d{1,6}(?:[.,]\d*)?)"
    r"(?:\s*(?:±|\+/?-|\s)\s*(?P<tolerance>[\d.]+\s*(?:ppm|da|th)))?",
    re.IGNORECASE,
)


@dataclass(frozen=True, slots=True)
class EntryPage:
    entries: list[dict[str, Any]]
    total: int  # counted up to MOST_COUNTED past the page


@dataclass(frozen=True, slots=True)
class Understood:
    """How a text was read, and what it selects."""

    reading: Reading | Literal["list"] | None
    narrowed: Narrowed
    notes: Notes

    @property
    def selection(self) -> Selection:
        return self.narrowed.selection


def find_page(
    view: View, selection: Selection, limit: int, offset: int, sort: str = ""
) -> EntryPage:
    entries = find_entries(view, selection, limit, offset, sort).records()
    total = offset + len(entries)
    if selection == Selection():
        total = view.state.entries
    elif len(entries) == limit or (offset and not entries):
        total = count_entries(view, selection, offset + limit + MOST_COUNTED)
    return EntryPage(entries, total)


def understand(view: View, text: str, reading: Reading | None, filters: Selection) -> Understood:
    """Without a `reading`, the first that suits the text and finds something.

    Several words are a list, unless together they name something, as "serum albumin" may.
    """
    text = storable(text.strip())
    if (bare := without_descriptions(text)) != text:
        found = understand(view, bare, reading, filters)
        found.notes.warn("The words after an accession were taken for its description.")
        return found
    if not text:
        return Understood(None, Narrowed(filters), Notes())
    items = [] if _MZ.fullmatch(text) or reading == "mz" else words(text)
    items = [each for each in items if any(map(str.isalnum, each))]
    empty: list[Understood] = []
    refusals: list[UsageError] = []
    for each in [reading] if reading else _likely_readings(text):
        if len(items) > 1 and (each == "peptide" or " " not in text):
            continue
        try:
            found = _as(each, view, text, filters)
            if count_entries(view, found.selection, 1):
                return found
            empty.append(found)
        except UsageError as refusal:
            refusals.append(refusal)
    if len(items) > 1:
        return understand_list(view, tuple(dict.fromkeys(items)), reading, filters)
    # Brackets mean a modification, and "no such protein" would hide what is wrong with it.
    if refusals and (not empty or re.search(r"[A-Z][\[(]|^[\[(]", text)):
        raise refusals[0]
    return empty[0]


def understand_list(
    view: View, items: tuple[str, ...], reading: Reading | None, filters: Selection
) -> Understood:
    if len(items) > MOST_LISTED:
        raise UsageError(f"Give at most {MOST_LISTED:,} at a time, or use `speclib query`.")
    lists = {"peptide": Lists(peptides=items), "protein": Lists(proteins=items)}
    narrowed = lists.get(reading or "", Lists(either=items)).narrow(view, filters, notes := Notes())
    return Understood("list", narrowed, notes)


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


def _as(reading: Reading, view: View, text: str, filters: Selection) -> Understood:
    notes = Notes()
    if reading == "peptide":
        selection = replace(filters, peptide=text)
    elif reading == "protein":
        selection = Lists(proteins=(text,)).narrow(view, filters, notes).selection
    elif match := _MZ.fullmatch(text):
        tolerance = Tolerance.parse(match["tolerance"]) if match["tolerance"] else None
        selection = replace(
            filters, mz=float(match["mz"].replace(",", ".")), mz_tolerance=tolerance
        )
    else:
        raise UsageError(f"{text!r} is not an m/z. Write it as 582.32, or as 582.32 10ppm.")
    return Understood(reading, Narrowed(selection), notes)
