"""Lists of peptides, proteins and runs: which entries they name, and what they fail to find."""

import sys
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from enum import Enum
from pathlib import Path
from typing import TYPE_CHECKING, Any, Self

from sqlalchemy import select

from speclib.formats.lists import Listed, read_list, read_piped_list, words
from speclib.model.errors import UsageError
from speclib.model.notes import Notes
from speclib.model.protein_names import WordIndex, looks_like_accession
from speclib.model.text import printable, storable
from speclib.services.browse.selection import PeptideName, Selection
from speclib.services.proteins.naming import MOST_PATTERNS, ProteinFinder
from speclib.store.bulk import among
from speclib.store.protein_evidence import entries_by_name, linked_names
from speclib.store.tables import Entry, RunTag
from speclib.store.view import View

if TYPE_CHECKING:
    from speclib.services.proteins.catalogue import Catalogue

__all__ = ["Listed", "Lists", "Miss", "Narrowed", "gathered"]

Hits = dict[str, set[int]]  # entries, in the library or not, for each item of a list


class Miss(Enum):
    """Why an item finds nothing, and the option that would help."""

    ABSENT = "Not in the library", ""
    UNREADABLE = "Not readable as a peptide", ""
    PROTEIN = "No peptide, but named like a protein", "use --protein or --proteins"
    ISOLEUCINE = "Found only with I and L taken as equal", "add --equate-il"
    OUTSIDE = "Only weak, excluded or superseded", "see query --all"
    FILTERED = "In the library, but ruled out by the other conditions", ""


@dataclass
class Narrowed:
    selection: Selection
    missing: dict[Miss, list[str]] = field(default_factory=dict)
    asked: int = 0  # items

    @property
    def not_found(self) -> list[str]:
        return [item for items in self.missing.values() for item in items]

    def tell(self, notes: Notes) -> None:
        for miss, items in self.missing.items():
            why, remedy = miss.value
            counted = f"{len(items):,} of {self.asked:,}{'; ' + remedy if remedy else ''}"
            notes.warn(f"{why} ({counted}): {printable(', '.join(items))}.")


@dataclass(frozen=True, kw_only=True)
class Lists:
    """An entry must be in each list that is given. An empty list names nothing."""

    peptides: tuple[str, ...] | None = None
    proteins: tuple[str, ...] | None = None
    either: tuple[str, ...] | None = None  # each is a peptide, or failing that a protein
    runs: tuple[str | int, ...] | None = None
    tags: tuple[tuple[str, str | None], ...] = ()  # all on one run; None matches any value
    protein_fdr: float | None = None
    files: tuple[Path, ...] = ()  # that they were read from

    @classmethod
    def read(
        cls,
        notes: Notes,
        *,
        peptides: Iterable[str] | None = None,
        peptide_files: Sequence[Path] = (),
        proteins: Iterable[str] | None = None,
        protein_files: Sequence[Path] = (),
        **rest: Any,
    ) -> Self:
        return cls(
            peptides=gathered(peptides, peptide_files, Listed.PEPTIDES, notes),
            proteins=gathered(proteins, protein_files, Listed.PROTEINS, notes),
            files=(*peptide_files, *protein_files),
            **rest,
        )

    def narrow(
        self, view: View, selection: Selection, notes: Notes, catalogue: "Catalogue | None" = None
    ) -> Narrowed:
        """The selection, held to these lists."""
        misses: dict[str, Miss] = {}
        lists = []
        if self.peptides is not None:
            lists.append(_peptide_hits(view, self.peptides, selection.equate_il, misses))
        if self.proteins is not None:
            lists.append(_protein_hits(view, self.proteins, notes))
        if self.either is not None:
            lists.append(_either_hits(view, self.either, selection.equate_il, misses, notes))
        allowed = [set[int]().union(*hits.values()) for hits in lists]
        if self.protein_fdr is not None:
            from speclib.services.proteins.catalogue import Catalogue

            passing = (catalogue or Catalogue(view)).passing(self.protein_fdr, notes)
            allowed.append({number for protein in passing for number in protein.entries})
        if allowed:
            selection = replace(selection, ids=frozenset(set.intersection(*allowed)))
        if self.runs is not None or self.tags:
            selection = replace(selection, runs=self._run_ids(view, notes))
        missing = _missing(view, selection, lists, misses) if lists else {}
        return Narrowed(selection, missing, sum(map(len, lists)))

    def _run_ids(self, view: View, notes: Notes) -> frozenset[int]:
        from speclib.services.browse.overview import resolve_run

        each_of = []
        if self.runs is not None:
            runs = [resolve_run(view, given) for given in self.runs]
            each_of.append({run.id for run in runs})
            for run in runs if not view.release_id else ():
                if not run.replicates:
                    notes.warn(f"{run.name} ({run.state}) gives the library no spectrum.")
        for key, value in self.tags:
            tagged = select(RunTag.run_id).filter_by(key=storable(key), release_id=view.release_id)
            tagged = tagged if value is None else tagged.filter_by(value=storable(value))
            each_of.append(set(view.connection.scalars(tagged)))
            if not each_of[-1]:
                notes.warn(f"No run has the tag {key}{'' if value is None else '=' + value}.")
        return frozenset(set.intersection(*each_of))


def gathered(
    items: Iterable[str] | None, files: Sequence[Path], kind: Listed, notes: Notes
) -> tuple[str, ...] | None:
    """Those given and those that the files list; None if there are neither. `-` is stdin."""
    if items is None and not files:
        return None
    found = [storable(item).strip() for item in items or ()]
    if kind is Listed.PEPTIDES:  # several may have been pasted as one argument
        found = [word for item in found for word in words(item) or [item]]
    for path in files:
        if str(path) == "-":
            found += read_piped_list(sys.stdin.buffer, kind, notes)
        else:
            found += read_list(path, kind, notes)
    return tuple(dict.fromkeys(map(storable, found)))


def _peptide_hits(
    view: View, items: Sequence[str], equate_il: bool, misses: dict[str, Miss]
) -> Hits:
    names, hits = {}, {item: set[int]() for item in items}
    for item in items:
        try:
            names[item] = PeptideName.parse(item)
        except UsageError:
            misses[item] = Miss.UNREADABLE
        if looks_like_accession(item):
            misses[item] = Miss.PROTEIN
    if sum(name.is_pattern for name in names.values()) > MOST_PATTERNS:
        raise UsageError(f"A list can have at most {MOST_PATTERNS} patterns with * or ?.")
    anywhere = Selection(everything=True, equate_il=equate_il)
    columns = select(Entry.id, Entry.sequence, Entry.peptide, Entry.charge)
    columns = columns.where(*anywhere.conditions(view))
    folded = {name.folded for name in names.values() if not name.is_pattern}
    by_sequence = defaultdict(list)
    listed = among(view.connection, Entry.leucine_sequence, folded)
    for row in view.connection.execute(columns.where(listed)).all():
        by_sequence[row[1].replace("I", "L")].append(row)
    for item, name in names.items():
        if name.number is not None:
            hits[item] = {name.number}
        elif name.is_pattern:
            hits[item] = _ids(view, replace(anywhere, peptide=item))
        else:
            rows = by_sequence.get(name.folded, ())
            hits[item] = {row[0] for row in rows if name.fits(*row[1:], equate_il)}
            if not hits[item] and any(name.fits(*row[1:], True) for row in rows):
                misses[item] = Miss.ISOLEUCINE
    return hits


def _protein_hits(view: View, items: Sequence[str], notes: Notes) -> Hits:
    # For one accession or gene, the database can do the sifting.
    alike = linked_names(view, items[0]) if len(items) == 1 else []
    names = (WordIndex(alike).find(items[0]) if alike else []) or linked_names(view)
    found = ProteinFinder(view, WordIndex(names), notes).find_all(items)
    entries = entries_by_name(view, (name for names in found.values() for name in names))
    return {item: {n for name in names for n in entries[name]} for item, names in found.items()}


def _either_hits(
    view: View, items: Sequence[str], equate_il: bool, misses: dict[str, Miss], notes: Notes
) -> Hits:
    as_peptides: dict[str, Miss] = {}
    hits = _peptide_hits(view, items, equate_il, as_peptides)
    misses |= {item: why for item, why in as_peptides.items() if why is Miss.ISOLEUCINE}
    if others := [item for item in items if not hits[item]]:
        hits = {item: ids for item, ids in hits.items() if ids}
        hits |= _protein_hits(view, others, notes)
    return hits


def _missing(
    view: View, selection: Selection, lists: list[Hits], misses: dict[str, Miss]
) -> dict[Miss, list[str]]:
    chosen = _ids(view, selection)
    lost = {item: ids for hits in lists for item, ids in hits.items() if chosen.isdisjoint(ids)}
    others = frozenset(number for ids in lost.values() for number in ids)
    stored = _ids(view, Selection(ids=others, everything=True)) if others else set()
    eligible = _ids(view, Selection(ids=others, everything=selection.everything)) if stored else ()
    found = defaultdict(list)
    for item, ids in lost.items():
        if stored.isdisjoint(ids):
            found[misses.get(item, Miss.ABSENT)].append(item)
        else:
            found[Miss.OUTSIDE if ids.isdisjoint(eligible) else Miss.FILTERED].append(item)
    return {miss: found[miss] for miss in Miss if miss in found}


def _ids(view: View, selection: Selection) -> set[int]:
    return set(view.connection.scalars(select(Entry.id).where(*selection.conditions(view))))
