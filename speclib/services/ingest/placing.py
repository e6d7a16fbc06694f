"""A run's file is read, or recognised, and gets its place among the library's runs."""

from collections.abc import Callable
from contextlib import ExitStack
from dataclasses import dataclass
from functools import cache, partial

import numpy as np

from speclib.algorithms.joining.same_scans import Scans
from speclib.model.errors import LibraryError, SpeclibError
from speclib.model.notes import Notes
from speclib.model.peptide import is_outdated
from speclib.model.spectrum import PeakLists, SpectrumBatch
from speclib.model.text import storable
from speclib.services.ingest import deposit
from speclib.services.ingest.acquisitions import (
    forget_purged,
    may_have_been_purged,
    purged_copy,
    remember_scans,
)
from speclib.services.ingest.options import ReadingOptions
from speclib.services.ingest.pairing import Pairing
from speclib.services.ingest.reading import RunReader
from speclib.services.ingest.spool import Spool
from speclib.services.ingest.superseding import settle_copies
from speclib.store.database import Database
from speclib.store.ids import spectrum_range
from speclib.store.psms import peptides_of
from speclib.store.runs import find_copy, find_purged
from speclib.store.spectra import describe_run, read_peaks
from speclib.store.tables import Origin, Run, RunKind
from speclib.store.view import View, viewing


class PurgedRunError(SpeclibError):
    def __init__(self, purged: Run) -> None:
        super().__init__(
            f"These scans were purged from the library, as {purged.name}, so they stay out. "
            "Move the file away, or give it with --readmit to bring it back."
        )


@dataclass
class ReadRun:
    """A run that is in the library, or ready to go in."""

    name: str
    checksum: str
    new: deposit.NewRun | None
    spectra: Callable[[], SpectrumBatch]  # without peaks
    peaks_of: Callable[[np.ndarray], PeakLists]

    def finish_reading(self) -> None:
        """Before the write lock is taken."""
        if self.new:
            self.new.duplicate_of()


def open_run(
    database: Database,
    pairing: Pairing,
    reader: RunReader,
    reread: bool,
    readmit: bool,
    stack: ExitStack,
    notes: Notes,
    options: ReadingOptions | None = None,
) -> ReadRun:
    """A file that the library already has, byte for byte, is not parsed again."""
    file_checksum = reader.checksum(pairing.path) if pairing.path else ""
    with viewing(database) as view:
        which = Run.file_checksum == file_checksum if pairing.path else Run.id == pairing.run_id
        stored = find_copy(view, which, Run.kind == RunKind.RUN.value)
        if pairing.path and not (stored or readmit) and (gone := find_purged(view, file_checksum)):
            raise PurgedRunError(gone)
        if stored is not None and pairing.path and not reread:
            reread = _may_have_unread_labels(stored) or _labels_may_change(view, stored, options)
    if pairing.path and (stored is None or reread):
        spool = stack.enter_context(Spool(pairing.path, notes))
        reader.fill(spool)
        duplicates = cache(partial(reader.duplicates, spool))
        new = deposit.NewRun(spool, RunKind.RUN, spool.checksum, file_checksum, duplicates)
        return ReadRun(pairing.name, spool.checksum, new, lambda: spool.spectra, spool.peaks_of)
    if stored is None:
        raise _purged_meanwhile(pairing.name)
    describe = partial(_stored_spectra, database, stored.id)
    peaks_of = partial(_stored_peaks, database, stored.id)
    return ReadRun(stored.name, stored.checksum or "", None, describe, peaks_of)


def _may_have_unread_labels(run: Run) -> bool:
    """`search --store` keeps a file's spectra, but does not take its labels as evidence."""
    counted = run.fuller or run
    if run.format != "MGF" or not counted.sets_from(Origin.LIBRARY_MATCH):
        return False
    sets = counted.sets_from(Origin.SEARCH_ENGINE)
    return all(each.file_checksum != run.file_checksum for each in sets)


def _labels_may_change(view: View, run: Run, options: ReadingOptions | None) -> bool:
    """Whether the peptides that the run's own file names would now be read differently."""
    if run.format != "MGF" or options is None:
        return False
    declared = options.for_run(run, view.settings).declared
    sets = [each for each in run.sets_from(Origin.SEARCH_ENGINE) if not each.replaced]
    if not sets:
        return bool(declared)  # none may have fitted
    return any(
        ReadingOptions.from_text(each.options).declared != declared
        or any(map(is_outdated, peptides_of(view, each)))
        for each in sets
        if each.file_checksum == run.file_checksum
    )


def place_run(view: View, run: ReadRun, who: str, readmit: bool, notes: Notes) -> tuple[Run, bool]:
    """The stored run, which may be the lesser copy of another, and whether it has just come."""
    if stored := find_copy(view, Run.checksum == run.checksum):
        return stored, False
    if run.new is None:
        raise _purged_meanwhile(run.name)
    scans = Scans(run.spectra(), run.peaks_of)
    if may_have_been_purged(view, storable(run.name)):
        notes.warn(
            "A run of this name was purged earlier. If this is that run, purge it again, and it "
            "will stay out."
        )
    while gone := purged_copy(view, run.name, scans, run.checksum):
        if not readmit:
            raise PurgedRunError(gone)
        notes.warn(f"These scans had been purged, as {gone.name}. They are back, as you asked.")
        forget_purged(gone)
    stored = deposit.deposit_run(view, run.new, who)
    remember_scans(stored, scans)
    settle_copies(view, stored, scans, who, notes)
    return stored, True


def _purged_meanwhile(name: str) -> LibraryError:
    return LibraryError(f"{name} was purged meanwhile. Run the command again.")


def _stored_spectra(database: Database, run_id: int) -> SpectrumBatch:
    with viewing(database) as view:
        return describe_run(view.connection, run_id)


def _stored_peaks(database: Database, run_id: int, rows: np.ndarray) -> PeakLists:
    with viewing(database) as view:
        return read_peaks(view.connection, [spectrum_range(run_id)[0] + int(row) for row in rows])
