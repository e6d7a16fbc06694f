"""The stored FASTA file, and the index from protein and gene names to entries."""

from collections.abc import Collection, Iterable
from typing import TYPE_CHECKING

from sqlalchemy import delete, select

from speclib.model.text import split_names, storable
from speclib.store.bulk import delete_rows, insert_rows
from speclib.store.entries import LIVE_TARGETS
from speclib.store.ids import text_id
from speclib.store.interning import store_proteins
from speclib.store.tables import LIVE, Entry, EntryProtein, FastaRecord
from speclib.store.view import View

if TYPE_CHECKING:
    from speclib.store.entry_state import Entries

_KEYS = ("protein_id", "release_id", "entry_id")


def replace_fasta(view: View, proteins: Iterable[tuple[str, str, str, str]]) -> None:
    """Each protein is its accession, gene, description and sequence."""
    view.connection.execute(delete(FastaRecord))
    columns = ("id", "accession", "gene", "description", "sequence")
    rows = ((number, *map(storable, protein)) for number, protein in enumerate(proteins))
    insert_rows(view.connection, FastaRecord, columns, rows)


def _names(proteins: str, genes: str) -> set[str]:
    """A damaged cell can be of another type, and counts as blank."""
    return {name for each in (proteins, genes) if type(each) is str for name in split_names(each)}


def relink(view: View, old: "Entries", new: "Entries") -> None:
    """Bring the protein index in line with entries that went from old to new."""
    gone: list[tuple[int, int]] = []
    come: list[tuple[str, int]] = []
    rows = old.differs(new, ("proteins", "genes"))
    columns = (
        each[rows].tolist() for each in (old.id, old.proteins, old.genes, new.proteins, new.genes)
    )
    for number, old_proteins, old_genes, proteins, genes in zip(*columns, strict=True):
        before, after = _names(old_proteins, old_genes), _names(proteins, genes)
        gone += [(text_id(name), number) for name in before - after]
        come += [(name, number) for name in after - before]
    mend_links(view, come, gone)


def mend_links(
    view: View, missing: Collection[tuple[str, int]], surplus: Iterable[tuple[int, int]]
) -> None:
    """Add (name, entry) links, and remove (protein id, entry) ones."""
    keys = [(protein, LIVE, entry) for protein, entry in surplus]
    delete_rows(view.connection, EntryProtein, _KEYS, keys)
    ids = store_proteins(view.connection, (name for name, _ in missing))
    rows = sorted((ids[name], LIVE, entry) for name, entry in missing)
    insert_rows(view.connection, EntryProtein, _KEYS, rows)


def protein_link_faults(view: View) -> tuple[list[tuple[str, int]], set[tuple[int, int]]]:
    """The missing (name, entry) links, and the surplus (protein id, entry) ones."""
    linked = select(EntryProtein.protein_id, EntryProtein.entry_id)
    surplus = {(a, b) for a, b in view.connection.execute(linked.filter_by(release_id=LIVE))}
    missing = []
    named = select(Entry.id, Entry.proteins, Entry.genes).where(*LIVE_TARGETS)
    for number, proteins, genes in view.connection.execute(named):
        for name in _names(proteins, genes):
            if (link := (text_id(name), number)) in surplus:
                surplus.remove(link)
            else:
                missing.append((name, number))
    return missing, surplus
