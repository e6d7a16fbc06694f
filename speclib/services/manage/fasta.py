"""Map the library's peptides to proteins and genes from a FASTA file."""

from pathlib import Path

from sqlalchemy import delete, select

from speclib.formats.fasta import read_fasta
from speclib.model.notes import Notes
from speclib.model.progress import Progress, silent
from speclib.services.derive.refresh import Refresh
from speclib.store.bulk import insert_rows
from speclib.store.database import Database
from speclib.store.history import record, update_state
from speclib.store.tables import LIVE, Entry, EntryKind, FastaRecord
from speclib.store.text import storable


def set_fasta(database: Database, path: Path | None, progress: Progress = silent) -> Notes:
    """The proteins are stored, so later runs are mapped too. None goes back to those reported."""
    notes = Notes()
    proteins = list(read_fasta(path, notes)) if path else []
    name = storable(path.name) if path else ""
    with database.write() as connection:
        connection.execute(delete(FastaRecord))
        columns = ("id", "accession", "gene", "description", "sequence")
        rows = ((number, *map(storable, protein)) for number, protein in enumerate(proteins))
        insert_rows(connection, FastaRecord, columns, rows)
        update_state(connection, fasta=name)
        record(
            connection,
            "config",
            "fasta",
            f"{len(proteins)} proteins from {path}" if path else "none",
        )
        targets = (Entry.release_id == LIVE, Entry.kind != EntryKind.DECOY.value)
        refresh = Refresh(connection, progress)
        sequences = set(connection.scalars(select(Entry.sequence).where(*targets)))
        unmapped = refresh.proteins.unmapped(sequences) if path else 0
        refresh.entries(connection.scalars(select(Entry.id).where(*targets)))
        refresh.finish()
    if path:
        notes.warn(
            f"{len(sequences) - unmapped:,} of {len(sequences):,} sequences were found in "
            f"{len(proteins):,} proteins. Any others keep the proteins that their source reported."
        )
    return notes
