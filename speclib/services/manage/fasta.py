"""Map the library's peptides to proteins and genes from a FASTA file."""

from pathlib import Path

from sqlalchemy import select

from speclib.formats.fasta import read_fasta
from speclib.model.notes import Notes
from speclib.model.progress import Progress, silent
from speclib.model.text import storable
from speclib.services.derive.refresh import Refresh
from speclib.store.database import Database
from speclib.store.entries import LIVE_TARGETS, target_ids
from speclib.store.history import record
from speclib.store.proteins import replace_fasta
from speclib.store.tables import Entry
from speclib.store.view import changing


def set_fasta(database: Database, path: Path | None, progress: Progress = silent) -> Notes:
    """The proteins are stored, so later runs are mapped too. None goes back to those reported."""
    notes = Notes()
    proteins = list(read_fasta(path, notes)) if path else []
    name = storable(path.name) if path else ""
    with changing(database) as view:
        replace_fasta(view, proteins)
        view.state.fasta = name
        record(
            view,
            "config",
            "fasta",
            f"{len(proteins)} proteins from {path.absolute()}" if path else "none",
        )
        refresh = Refresh(view, progress)
        sequences = set(view.session.scalars(select(Entry.sequence).where(*LIVE_TARGETS)))
        unmapped = refresh.proteins.unmapped(sequences) if path else 0
        refresh.entries(target_ids(view))
        refresh.finish()
    if path:
        notes.warn(
            f"{len(sequences) - unmapped:,} of {len(sequences):,} sequences were found in "
            f"{len(proteins):,} proteins. Any others keep the proteins that their source reported."
        )
    return notes
