"""An entry's proteins: from the FASTA file where that has the peptide, else as reported."""

from collections.abc import Iterable
from functools import cache

import numpy as np
from sqlalchemy import select

from speclib.model.decoy_marks import is_decoy_protein
from speclib.model.text import join_names, split_names
from speclib.store.entry_state import Entries
from speclib.store.tables import AnnotationSet, EntryKind, FastaRecord, Run, RunState
from speclib.store.view import View


class ProteinMap:
    def __init__(self, view: View) -> None:
        records = select(FastaRecord.accession, FastaRecord.gene, FastaRecord.sequence)
        self._prefixes = tuple(view.state.decoy_prefixes.splitlines())
        stored = view.connection.execute(records).all() if view.state.fasta else []
        self._records = [each for each in stored if not each.accession.startswith(self._prefixes)]
        self._without_decoys = cache(self._targets_among)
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
        return sum(not self.is_mapped(sequence) for sequence in sequences)

    def assign(self, entries: Entries) -> None:
        rows = np.flatnonzero(entries.is_target)
        reported = map(self._without_decoys, entries.reported_proteins[rows].tolist())
        entries.proteins[rows] = np.array(list(reported), object)
        entries.genes[entries.kind == EntryKind.OWN] = ""  # an import may declare its genes
        sequences = entries.sequence[rows].tolist()
        self.look_up(sequences)
        for row, names in zip(rows.tolist(), map(self._found.get, sequences), strict=True):
            if names and names[0]:
                entries.proteins[row], entries.genes[row] = names

    def is_mapped(self, sequence: str) -> bool:
        return bool(self._found.get(sequence, ("",))[0])

    def _targets_among(self, joined: str) -> str:
        names = split_names(joined)
        return ";".join(name for name in names if not is_decoy_protein(name, self._prefixes))


def unusual_decoy_prefixes(view: View) -> str:
    """Those that the active runs declare and that are no usual mark, a line each."""
    declared = select(AnnotationSet.decoy_prefixes).join(AnnotationSet.run).distinct()
    in_force = declared.where(Run.state == RunState.ACTIVE.value, ~AnnotationSet.replaced)
    prefixes = {line for each in view.session.scalars(in_force) for line in each.splitlines()}
    return "\n".join(sorted(each for each in prefixes if not is_decoy_protein(f"{each}P1")))
