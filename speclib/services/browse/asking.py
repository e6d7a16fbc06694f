"""Answer `speclib query`: the table, and why anything that was asked for is not in it."""

from dataclasses import replace
from typing import NamedTuple

from speclib.model.errors import UsageError
from speclib.model.notes import Notes
from speclib.model.protein_names import WordIndex, looks_like_accession
from speclib.model.table import Table
from speclib.services.browse.lists import Lists
from speclib.services.browse.query import count_entries, finder
from speclib.services.browse.selection import PeptideName, Selection
from speclib.store.protein_evidence import linked_names
from speclib.store.view import View


class Answer(NamedTuple):
    table: Table
    not_found: list[str]


def ask(
    view: View,
    selection: Selection,
    lists: Lists,
    notes: Notes,
    *,
    spectra: bool = False,
    runs: bool = False,
    limit: int | None = None,
) -> Answer:
    find = finder(spectra, runs)
    if lists.peptides and len(lists.peptides) == 1:
        # One peptide needs no list, and a mistake in it deserves its own error.
        selection = replace(selection, peptide=_readable(view, lists.peptides[0]))
        lists = replace(lists, peptides=None)
    narrowed = lists.narrow(view, selection, notes)
    table = find(view, narrowed.selection, limit)
    not_found = narrowed.not_found
    if not table.rows:
        notes.warn(_why_nothing(view, narrowed.selection))
        not_found += filter(None, [selection.peptide])
    narrowed.tell(notes)
    if warning := view.stale_warning():
        notes.warn(warning)
    return Answer(table, not_found)


def _readable(view: View, text: str) -> str:
    try:
        PeptideName.parse(text)
    except UsageError:
        if advice := _advice_on_protein(view, text):
            raise UsageError(f"{text!r} is not a peptide. {advice}") from None
        raise
    return text


def _why_nothing(view: View, selection: Selection) -> str:
    if not selection.everything and count_entries(view, replace(selection, everything=True), 1):
        return "No admitted entry matches. --all shows those that are weak, excluded or superseded."
    if not selection.peptide:
        return "No entry matches."
    if count_entries(view, replace(selection, equate_il=True), 1):
        return "No entry matches, but one does with I and L taken as equal: add --equate-il."
    return f"No entry matches. {_advice_on_protein(view, selection.peptide)}".strip()


def _advice_on_protein(view: View, text: str) -> str:
    """Lower case is a sign of a word, such as albumin."""
    is_likely = looks_like_accession(text) or (text.isalpha() and not text.isupper())
    if is_likely or (text.isalnum() and WordIndex(linked_names(view, text)).find(text)):
        quoted = text if text.isalnum() else f'"{text}"'
        return f"For a protein or a gene, use --protein {quoted}."
    return ""
