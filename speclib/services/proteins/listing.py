"""Answer `speclib proteins`."""

from collections.abc import Sequence
from typing import NamedTuple

from speclib.model.notes import Notes
from speclib.model.table import Table
from speclib.model.text import printable
from speclib.services.proteins.catalogue import Catalogue, Protein
from speclib.services.proteins.peptides import peptides_of
from speclib.store.view import View


class Chosen(NamedTuple):
    proteins: list[Protein]
    not_found: list[str]


def choose_proteins(
    view: View, catalogue: Catalogue, names: Sequence[str] | None, fdr: float | None, notes: Notes
) -> Chosen:
    """In the order of `names`; without any, those with the most peptides first."""
    proteins, missing = catalogue.ordered(catalogue.proteins.values()), []
    if names is not None:
        found = catalogue.find(view, names, notes)
        proteins = list(dict.fromkeys(each for hits in found.values() for each in hits))
        if missing := [text for text, hits in found.items() if not hits]:
            notes.warn(f"Not in the library ({len(missing):,}): {printable(', '.join(missing))}.")
    if fdr is not None:
        passing = set(catalogue.passing(fdr, notes))
        if names and (failing := [each.name for each in proteins if each not in passing]):
            notes.warn(f"Not accepted at that rate ({len(failing):,}): {', '.join(failing)}.")
        proteins = [each for each in proteins if each in passing]
    for remark in catalogue.remarks():
        notes.warn(remark)
    if not catalogue.has_fasta:
        notes.warn(
            "No FASTA file is set, so there are no descriptions or coverage, and a peptide is "
            "unique only as far as its files report. `speclib config fasta FILE` sets one."
        )
    return Chosen(proteins, missing)


def list_proteins(
    view: View,
    names: Sequence[str] | None,
    notes: Notes,
    *,
    protein_fdr: float | None = None,
    assay: bool = False,
    limit: int | None = None,
) -> tuple[Table, list[str]]:
    """The table, and the names that found nothing. `limit` counts proteins."""
    catalogue = Catalogue(view)
    proteins, missing = choose_proteins(view, catalogue, names, protein_fdr, notes)
    proteins = proteins[:limit]
    return peptides_of(view, catalogue, proteins) if assay else catalogue.table(proteins), missing
