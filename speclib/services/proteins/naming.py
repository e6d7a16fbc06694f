"""From what a user calls a protein to the library's names for it."""

import re
from collections import defaultdict
from collections.abc import Sequence
from functools import cached_property

from speclib.model.errors import UsageError
from speclib.model.notes import Notes
from speclib.model.protein_names import WordIndex, bare_accession, is_accession, plain_description
from speclib.store.protein_evidence import Described, fasta_records
from speclib.store.view import View

# A search's mark of a contaminant, and a sequence's version.
_DECORATION = re.compile(r"^(?:CON__|Cont_|contam_)|\.[0-9]{1,2}$")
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
        # A row's number is a word of P02769-2, of H1-2 and of many descriptions.
        if re.fullmatch(r"[0-9]{1,3}\.?", text.strip()):
            return [text] if text in self._index else []
        if names := self._index.find(text) or self._index.find(bare_accession(text.strip())):
            return self._without_other_genes(text.strip(), names)
        plain = _DECORATION.sub("", text.strip())
        if is_accession(plain) and (names := self._index.find(bare_accession(plain))):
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

    def _without_other_genes(self, text: str, names: list[str]) -> list[str]:
        """The gene SYK is not SYK_HUMAN, whose gene is KARS1, and INS is not INS-IGF2."""
        wanted = text.casefold()
        in_part = [n for n in names if wanted not in (n.casefold(), bare_accession(n).casefold())]
        if not in_part or self._genes.get(wanted) != wanted:
            return names
        others = [n for n in in_part if self._genes.get(n.casefold(), wanted) != wanted]
        if others:
            self._notes.warn(
                f"{text!r} was taken as a gene, so it does not find {', '.join(sorted(others))}."
            )
        return [name for name in names if name not in others]

    @cached_property
    def _genes(self) -> dict[str, str]:
        """Of each accession and gene of the FASTA file, all folded."""
        pairs = [(a.casefold(), gene.casefold()) for a, gene, *_ in self._records if gene]
        return dict(pairs) | {gene: gene for _, gene in pairs}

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
