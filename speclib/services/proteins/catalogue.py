"""Every protein that the library has peptides of, with its group and that group's q-value."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from enum import StrEnum
from typing import Any

from speclib.algorithms.assay_peptides import covered
from speclib.algorithms.protein_groups import Group, group_proteins
from speclib.model.errors import LibraryError, UsageError
from speclib.model.notes import Notes
from speclib.model.protein_names import WordIndex, bare_accession, plain_description
from speclib.model.table import Table
from speclib.model.text import join_names, split_names
from speclib.services.proteins.error_rates import rate_groups
from speclib.services.proteins.naming import ProteinFinder
from speclib.store.protein_evidence import admitted_entries, fasta_records
from speclib.store.tables import EntryKind
from speclib.store.view import View

PROTEIN_COLUMNS = (
    *("protein", "genes", "description", "peptides", "unique_peptides", "entries", "coverage"),
    *("length", "q_value", "status", "group"),
)


class Standing(StrEnum):
    """Why a protein has a q-value, or has none."""

    ESTIMATED = "estimated"
    BEATEN = "decoy scores better"
    SUBSET = "subset"
    SHARED = "only shared peptides"
    UNRATED = "no estimate"


@dataclass(eq=False)
class Protein:
    key: str  # its bare accession
    spellings: set[str] = field(default_factory=set)
    genes: set[str] = field(default_factory=set)
    peptides: set[str] = field(default_factory=set)  # sequences, with L for I
    entries: list[int] = field(default_factory=list)
    description: str = ""
    sequence: str = ""
    group: Group | None = None

    @property
    def name(self) -> str:
        return min(self.spellings, key=lambda each: (-len(each), each))

    @property
    def leucine_sequence(self) -> str:
        return self.sequence.replace("I", "L").replace("J", "L")


class Catalogue:
    """It reads every entry, so it is worth keeping for as long as the library is unchanged."""

    def __init__(self, view: View) -> None:
        self.proteins: dict[str, Protein] = {}
        self.holders: dict[str, set[str]] = defaultdict(set)  # of each peptide
        self.has_fasta = bool(view.state.fasta)
        self._keys: dict[str, list[str]] = {}
        own, scores = self._read_entries(view)
        self._describe(view)
        self._named = defaultdict(list)
        for protein in self.proteins.values():
            for name in protein.spellings | protein.genes:
                self._named[name].append(protein)
        self._index = WordIndex(self._named)
        groups = self._group(own)
        self._rates = rate_groups(view, groups, scores)
        self.has_rates, self.caveats = bool(self._rates.q_values), self._rates.remarks

    def remarks(self) -> list[str]:
        """What a reader of its q-values should know."""
        unrated = sum(self.standing(each) is Standing.UNRATED for each in self.proteins.values())
        said = list(self.caveats)
        if unrated:
            which = f"{unrated:,} of the {len(self.proteins):,}" if self.has_rates else "The"
            said.append(
                f"{which} proteins have no q-value: their peptides were imported, or came without "
                "decoys or other error estimates."
            )
        return said

    def find(self, view: View, texts: Sequence[str], notes: Notes) -> dict[str, list[Protein]]:
        return {
            text: self.ordered({each for name in names for each in self._named[name]})
            for text, names in ProteinFinder(view, self._index, notes).find_all(texts).items()
        }

    def named(self, name: str) -> Protein:
        if (protein := self.proteins.get(bare_accession(name))) is None:
            raise LibraryError(f"There is no protein {name!r} with a peptide in the library.")
        return protein

    def passing(self, fdr: float, notes: Notes) -> list[Protein]:
        """The members of the groups that are accepted at this rate."""
        if isinstance(fdr, bool) or not isinstance(fdr, int | float) or not 0 < fdr <= 1:
            raise UsageError(f"The protein FDR cannot be {fdr!r}. Use a rate such as 0.01.")
        if not self.has_rates:
            raise LibraryError(
                "No protein has a q-value, so none can be chosen by its FDR. That takes search "
                "results with decoys, q-values or probabilities, and with proteins or a FASTA file."
            )
        accepted = self._rates.passing(fdr)
        notes.warn(
            f"{len(accepted):,} of the {len(self._rates.q_values):,} protein groups that have a "
            f"q-value are accepted at {fdr * 100:g}% FDR."
        )
        if (supported := max(accepted.values(), default=0)) > fdr:
            notes.warn(
                f"There are too few proteins to show {fdr * 100:g}% FDR. Those above the best "
                f"decoy were taken, which supports {supported:.1%}."
            )
        for remark in self.remarks():
            notes.warn(remark)
        members = (key for group in accepted for key in group.members)
        return self.ordered(self.proteins[key] for key in members)

    def standing(self, protein: Protein) -> Standing:
        group = protein.group
        if group is None or protein.key not in group.members:
            return Standing.SUBSET
        if group in self._rates.q_values:
            return Standing.BEATEN if group in self._rates.beaten else Standing.ESTIMATED
        return Standing.UNRATED if group.unshared else Standing.SHARED

    def facts(self, protein: Protein) -> dict[str, Any]:
        """The values of PROTEIN_COLUMNS."""
        standing, group = self.standing(protein), protein.group
        mask = covered(protein.peptides, protein.leucine_sequence)
        is_member = standing is not Standing.SUBSET
        return {
            "protein": protein.name,
            "genes": join_names(protein.genes),
            "description": protein.description,
            "peptides": len(protein.peptides),
            "unique_peptides": sum(len(self.holders[each]) == 1 for each in protein.peptides),
            "entries": len(protein.entries),
            "coverage": round(mask.count(1) / len(mask), 4) if mask else None,
            "length": len(mask) or None,
            "q_value": self._rates.q_values.get(group) if group and is_member else None,
            "status": standing.value,
            "group": join_names(self.names(group.members if group else ())),
        }

    def table(self, proteins: Iterable[Protein]) -> Table:
        return Table.of(PROTEIN_COLUMNS, map(self.facts, proteins))

    def names(self, keys: Iterable[str]) -> list[str]:
        return [self.proteins[key].name for key in sorted(keys)]

    def ordered(self, proteins: Iterable[Protein]) -> list[Protein]:
        return sorted(proteins, key=lambda each: (-len(each.peptides), each.key))

    def _read_entries(self, view: View) -> tuple[set[str], dict[str, int]]:
        """Returns the peptides that own runs show, and the confidences of those with one."""
        own: set[str] = set()
        scores: dict[str, int] = {}
        least = view.state.min_confidence
        for number, peptide, kind, confidence, proteins, genes, visible in admitted_entries(view):
            if kind == EntryKind.OWN:
                own.add(peptide)
                if confidence is not None and confidence >= scores.get(peptide, least):
                    scores[peptide] = confidence
            keys = self._register(proteins) if visible else []
            for key in keys:
                self.holders[peptide].add(key)
                self.proteins[key].peptides.add(peptide)
                self.proteins[key].entries.append(number)
            if genes and len(keys) == 1:
                self.proteins[keys[0]].genes.update(split_names(genes))
        return own, scores

    def _register(self, joined: str) -> list[str]:
        if joined not in self._keys:
            keys = {name: bare_accession(name) for name in split_names(joined)}
            for name, key in keys.items():
                self.proteins.setdefault(key, Protein(key)).spellings.add(name)
            self._keys[joined] = list(set(keys.values()))
        return self._keys[joined]

    def _describe(self, view: View) -> None:
        for record in fasta_records(view, with_sequences=True):
            protein = self.proteins.get(bare_accession(record.accession))
            if protein and not protein.sequence:
                protein.spellings.add(record.accession)
                protein.genes = {record.gene} if record.gene else protein.genes
                protein.description = plain_description(record.description)
                protein.sequence = record.sequence

    def _group(self, own: set[str]) -> list[Group]:
        """Returns the groups of own evidence. An import, which shows nothing of the samples, must
        not split them, so the proteins that only imports have are grouped apart.
        """
        seen = {key: its for key, each in self.proteins.items() if (its := each.peptides & own)}
        rest = {key: each.peptides for key, each in self.proteins.items() if key not in seen}
        groups = group_proteins(seen)
        for group in groups + group_proteins(rest):
            for key in group.members + group.subsets:
                self.proteins[key].group = group
        return groups
