"""From what a user calls a protein to the library's names for it."""

import re
from collections import defaultdict
from collections.abc import Sequence
from functools import cached_property

from speclib.model.errors import UsageError
from speclib.model.notes import Notes
from speclib.model.protein_names import WordIndex, bare_accession, plain_description
from speclib.store.protein_evidence import Described, fasta_records
from speclib.store.view import View

_NAMED_IN_A_NOTE = 3
MOST_PATTERNS = 100  # in one list, since each may read everything


class ProteinFinder:
    """`names` are the accessions and genes to choose from."""

    def __init__(self, view: View, names: WordIndex, notes: Notes) -> None:
        self._view, self._index, self._notes = view, names, notes

    def find_all(self, texts: Sequence[str]) -> dict[str, list[str]]:
        """The names for each text. One that is itself a list, as in A,B, gives way to its items."""
        if sum("*" in text or not any(map(str.isalnum, text)) for text in texts) > MOST_PATTERNS:
            raise UsageError(f"A list can have at most {MOST_PATTERNS} patterns with *.")
        found = {}
        for text in texts:
            items = [item.strip() for item in re.split("[,;]", text) if item.strip()]
            is_list = len(items) > 1 and not any(" " in item for item in items)
            for item in items if is_list and not self._index.find(text) else [text]:
                found[item] = self._find(item)
        return found

    def _find(self, text: str) -> list[str]:
        if names := self._index.find(text) or self._index.find(bare_accession(text.strip())):
            return names
        # TP53 must not find "TP53-binding protein 1" just because the library lacks TP53.
        if self._in_fasta.find(text):
            return []
        if not self._records and re.search(r"\b[a-z]{5,}\b", text, re.I) and not text.isupper():
            self._notes.warn("To find proteins by description, run `speclib config fasta FILE`.")
        described = self._descriptions.find(text)
        hits = {a: each for each in described for a in self._described[each] if a in self._index}
        if hits:
            listed = sorted(set(hits.values()), key=lambda each: (len(each), each))
            more = "; and more" if len(listed) > _NAMED_IN_A_NOTE else ""
            self._notes.warn(
                f"{text!r} is no accession or gene, but is in the description of {len(hits):,} "
                f"of the library's proteins: {'; '.join(listed[:_NAMED_IN_A_NOTE])}{more}."
            )
        return list(hits)

    @cached_property
    def _records(self) -> list[Described]:
        return fasta_records(self._view)

    @cached_property
    def _in_fasta(self) -> WordIndex:
        return WordIndex(name for each in self._records for name in (each.accession, each.gene))

    @cached_property
    def _described(self) -> dict[str, list[str]]:
        found = defaultdict(list)
        for each in self._records:
            found[plain_description(each.description)].append(each.accession)
        return found

    @cached_property
    def _descriptions(self) -> WordIndex:
        return WordIndex(self._described)
