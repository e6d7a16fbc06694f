"""Whole tables copied: into another database, or into a release."""

import sqlite3
from collections.abc import Sequence
from contextlib import closing
from pathlib import Path

from sqlalchemy import (
    ColumnElement,
    Connection,
    DateTime,
    Table,
    delete,
    func,
    insert,
    literal,
    select,
)

from speclib.model.errors import LibraryError
from speclib.model.progress import Progress
from speclib.store.bulk import among, chunks, insert_rows, next_id
from speclib.store.database import Database
from speclib.store.ids import spectrum_range
from speclib.store.schema import Base
from speclib.store.tables import (
    LIVE,
    METADATA,
    Annotation,
    AnnotationSet,
    EntryDecision,
    Event,
    FastaRecord,
    Release,
    Run,
    RunTag,
    Setting,
    SpectrumDecision,
    StoredPeptide,
    StoredSpectrum,
)
from speclib.store.view import View

_ROWS_AT_ONCE = 5000


def freeze(view: View) -> Release:
    """Copy the live rows. The caller names the release that it gets, and gives it settings."""
    release = Release(**{key: getattr(view.state, key) for key in Release.__table__.c.keys()})  # noqa: SIM118
    release.id = next_id(view.connection, Release.id)
    for table in METADATA.sorted_tables:
        if "release_id" in table.c and table is not Setting.__table__:
            kept = [column for column in table.c if column.name != "release_id"]
            rows = select(*kept, literal(release.id)).where(table.c.release_id == LIVE)
            view.connection.execute(insert(table).from_select([*kept, table.c.release_id], rows))
    return release


def back_up(database: Database, path: Path) -> None:
    with database.connect() as connection, closing(sqlite3.connect(path)) as copy:
        connection.connection.backup(copy)


def transfer(source: Database, progress: Progress, writer: Connection) -> None:
    """Into a library that nothing has happened to yet."""
    insist_on_empty(writer)
    with source.read() as reader:
        writer.execute(delete(Release))
        for table in METADATA.sorted_tables:
            progress(f"Copying {table.name}")
            _transfer_table(reader, writer, table)
    if writer.dialect.name != "sqlite":
        writer.exec_driver_sql("ANALYZE")


def insist_on_empty(writer: Connection) -> None:
    if writer.scalar(select(func.count()).select_from(Event)):
        raise LibraryError("The target already holds a library. Use an empty database.")


def transfer_evidence(
    reader: Connection, writer: Connection, run_ids: Sequence[int], progress: Progress
) -> None:
    """All that a library of these runs follows from, apart from its settings."""

    def copy(model: type[Base], *conditions: ColumnElement[bool]) -> None:
        _transfer_table(reader, writer, METADATA.tables[model.__tablename__], *conditions)

    copy(Run, among(reader, Run.id, run_ids))
    copy(RunTag, among(reader, RunTag.run_id, run_ids), RunTag.release_id == LIVE)
    copy(AnnotationSet, among(reader, AnnotationSet.run_id, run_ids))
    for number, run_id in enumerate(run_ids, 1):
        progress(f"Copying run {number:,} of {len(run_ids):,}")
        ids = spectrum_range(run_id)
        copy(StoredSpectrum, StoredSpectrum.id.between(*ids))
        copy(Annotation, Annotation.spectrum_id.between(*ids))
        copy(SpectrumDecision, SpectrumDecision.spectrum_id.between(*ids))
    columns = Annotation.peptide_id, SpectrumDecision.peptide_id
    used = {each for column in columns for each in writer.scalars(select(column).distinct())}
    for some in chunks(list(used - {None}), 50_000):
        copy(StoredPeptide, among(reader, StoredPeptide.id, some))
    copy(FastaRecord)
    copy(EntryDecision)


def _transfer_table(
    reader: Connection, writer: Connection, table: Table, *conditions: ColumnElement[bool]
) -> None:
    rows = reader.execute(
        select(table).where(*conditions).execution_options(yield_per=_ROWS_AT_ONCE)
    )
    has_times = any(isinstance(column.type, DateTime) for column in table.c)
    for some in rows.partitions():
        if has_times:
            writer.execute(
                insert(table), [dict(zip(table.c.keys(), row, strict=True)) for row in some]
            )
        else:
            insert_rows(writer, table, table.c.keys(), map(tuple, some))
