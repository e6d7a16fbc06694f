"""Questions that tell whether the stored rows still fit together."""

from collections.abc import Iterator

import numpy as np
from sqlalchemy import ColumnElement, Connection, delete, exists, func, select

from speclib.store.blobs import Joined
from speclib.store.checksums import SpectraChecksum
from speclib.store.entry_state import ION, all_entries, delete_entries
from speclib.store.ids import spectrum_range
from speclib.store.packing import unpacked
from speclib.store.schema import Base
from speclib.store.spectra import describe_run
from speclib.store.tables import (
    LIVE,
    Annotation,
    AnnotationSet,
    Entry,
    EntryProtein,
    Lookalike,
    Replicate,
    StoredPeptide,
    StoredSpectrum,
)
from speclib.store.view import View


def count_rows(view: View, table: type[Base], *conditions: ColumnElement[bool]) -> int:
    return view.connection.scalar(select(func.count()).select_from(table).where(*conditions)) or 0


def storage_faults(connection: Connection) -> Iterator[str]:
    """What SQLite finds wrong with its file. A server looks after its own."""
    if connection.dialect.name == "sqlite":
        messages = connection.exec_driver_sql("PRAGMA integrity_check").scalars().all()
        yield from (message for message in messages if message != "ok")
        for row in connection.exec_driver_sql("PRAGMA foreign_key_check").all():
            yield f"A row of {row.table} refers to a missing {row.parent}."


def recount_spectra(view: View, run_id: int) -> tuple[int, str]:
    """How many spectra a run now has, and their checksum."""
    described, checksum = describe_run(view.connection, run_id), SpectraChecksum()
    its = StoredSpectrum.id.between(*spectrum_range(run_id))
    blobs = select(StoredSpectrum.peaks).where(its).order_by(StoredSpectrum.id)
    done = 0
    for some in view.connection.scalars(blobs.execution_options(yield_per=5000)).partitions():
        checksum.add(described.take(np.arange(done, done + len(some))), unpacked(Joined.of(some)))
        done += len(some)
    return done, checksum.hexdigest()


def count_whole_psms(view: View, source: AnnotationSet) -> int:
    return count_rows(
        view,
        Annotation,
        Annotation.spectrum_id.between(*spectrum_range(source.run_id)),
        Annotation.set_id == source.id,
        exists().where(StoredPeptide.id == Annotation.peptide_id),
    )


def orphaned(table: type[Replicate | EntryProtein | Lookalike]) -> tuple[ColumnElement[bool], ...]:
    its_entry = exists().where(Entry.id == table.entry_id, Entry.release_id == LIVE)
    return table.release_id == LIVE, ~its_entry


def drop_orphans(view: View) -> None:
    """Forget replicates whose entry is missing, so that syncing their runs makes it anew.

    An entry whose ion is damaged goes first.
    """
    damaged = []
    for some in all_entries(view, ("id", *ION)):
        damaged += some.misnamed() + some.id[some.stale].tolist()
    delete_entries(view, damaged)
    for table in (Replicate, EntryProtein):
        view.connection.execute(delete(table).where(*orphaned(table)))
