"""An entry's proteins: from the FASTA file where that has the peptide, else as reported."""

from collections.abc import Iterable, Sequence

from sqlalchemy import select

from speclib.model.text import join_names
from speclib.store.entry_state import EntryState
from speclib.store.tables import EntryKind, FastaRecord
from speclib.store.view import View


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
