"""An entry's proteins: from the FASTA file where that has the peptide, else as reported."""

from collections.abc import Iterable, Sequence

from sqlalchemy import select

from speclib.services.derive.entry_state import EntryState
from speclib.store.bulk import delete_rows, insert_rows
from speclib.store.ids import text_id
from speclib.store.interning import store_proteins
from speclib.store.tables import LIVE, EntryKind, EntryProtein, FastaRecord
from speclib.store.text import join_names, split_names
from speclib.store.view import View

_KEYS = ("protein_id", "release_id", "entry_id")


class ProteinMap:
    def __init__(self, view: View) -> None:
        records = select(FastaRecord.accession, FastaRecord.gene, FastaRecord.sequence)
        self._records = view.connection.execute(records).all() if view.state.fasta else []
        self._found: dict[str, tuple[str, str]] = {}

    def look_up(self, sequences: Iterable[str]) -> None:
        """Each call walks the whole proteome, so one call for many peptides is best."""
        missing = list(set(sequences) - self._found.keys()) if self._records else []
        if not missing:
            return
        from speclib.algorithms.peptide_mapping import find_proteins

        hits = find_proteins(missing, [record.sequence for record in self._records])
        for sequence, rows in zip(missing, hits, strict=True):
            self._found[sequence] = (
                join_names(self._records[row].accession for row in rows),
                join_names(self._records[row].gene for row in rows),
            )

    def unmapped(self, sequences: set[str]) -> int:
        self.look_up(sequences)
        return sum(not self._found.get(sequence, ("",))[0] for sequence in sequences)

    def assign(self, entries: Sequence[EntryState]) -> None:
        targets = [entry for entry in entries if entry.kind != EntryKind.DECOY]
        self.look_up(entry.sequence for entry in targets)
        for entry in targets:
            proteins, genes = self._found.get(entry.sequence, ("", ""))
            entry.proteins = proteins or entry.reported_proteins
            if proteins:
                entry.genes = genes


def names_of(entry: EntryState | None) -> set[str]:
    return {*split_names(entry.proteins), *split_names(entry.genes)} if entry else set()


def relink(view: View, pairs: Iterable[tuple[EntryState | None, EntryState | None]]) -> None:
    """Bring the protein index in line with entries that went from old to new."""
    gone: list[tuple[int, int, int]] = []
    come: list[tuple[str, int]] = []
    for old, new in pairs:
        if old and new and (old.proteins, old.genes) == (new.proteins, new.genes):
            continue
        before, after = names_of(old), names_of(new)
        if old:
            gone.extend((text_id(name), LIVE, old.id) for name in before - after)
        if new and after:
            come.extend((name, new.id) for name in after - before)
    delete_rows(view.connection, EntryProtein, _KEYS, gone)
    ids = store_proteins(view.connection, (name for name, _ in come))
    rows = sorted((ids[name], LIVE, number) for name, number in come)
    insert_rows(view.connection, EntryProtein, _KEYS, rows)
