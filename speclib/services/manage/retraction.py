"""Take a run or an import out of the library, put it back, or delete it for good."""

from sqlalchemy import Connection, delete, select, update

from speclib.model.progress import Progress, silent
from speclib.services.browse.overview import resolve_run
from speclib.services.derive.refresh import Outcome, refresh_run
from speclib.store.bulk import among
from speclib.store.clusters import forget_run
from speclib.store.database import Database
from speclib.store.history import record
from speclib.store.ids import spectrum_range
from speclib.store.tables import (
    LIVE,
    Annotation,
    AnnotationSet,
    Run,
    RunState,
    RunTag,
    SpectrumDecision,
    StoredPeptide,
    StoredSpectrum,
    TrainedModel,
)


def retract(
    database: Database,
    run: str | int,
    reason: str = "",
    purge: bool = False,
    progress: Progress = silent,
) -> Outcome | None:
    """None if it was retracted already."""
    with database.write() as connection:
        found = resolve_run(connection, run)
        if found.state == RunState.RETRACTED and not purge:
            return None
        outcome = _set_state(connection, found.id, RunState.RETRACTED, progress)
        if purge:
            _purge(connection, found.id)
        record(connection, "purge" if purge else "retract", found.name, reason)
    return outcome


def restore(
    database: Database, run: str | int, reason: str = "", progress: Progress = silent
) -> Outcome | None:
    """None if it was active already."""
    with database.write() as connection:
        found = resolve_run(connection, run)
        if found.state == RunState.ACTIVE:
            return None
        record(connection, "restore", found.name, reason)
        return _set_state(connection, found.id, RunState.ACTIVE, progress)


def _set_state(connection: Connection, run_id: int, state: RunState, progress: Progress) -> Outcome:
    connection.execute(update(Run).where(Run.id == run_id).values(state=state.value))
    return refresh_run(connection, run_id, progress)


def _purge(connection: Connection, run_id: int) -> None:
    """The run's row stays, emptied, for releases and so that its id is never given again."""
    ids = spectrum_range(run_id)
    if connection.dialect.name == "sqlite":
        connection.exec_driver_sql("PRAGMA secure_delete=ON")
    decisions = SpectrumDecision.spectrum_id.between(*ids)
    annotations = Annotation.spectrum_id.between(*ids)
    peptides = set(connection.scalars(select(Annotation.peptide_id).where(annotations)))
    forget_run(connection, run_id)
    for statement in (
        delete(SpectrumDecision).where(decisions),
        delete(Annotation).where(annotations),
        delete(AnnotationSet).where(AnnotationSet.run_id == run_id),
        delete(StoredSpectrum).where(StoredSpectrum.id.between(*ids)),
        delete(RunTag).where(RunTag.run_id == run_id, RunTag.release_id == LIVE),
        delete(TrainedModel).where(TrainedModel.release_id == LIVE),
    ):
        connection.execute(statement)
    for column in (Annotation.peptide_id, SpectrumDecision.peptide_id):
        still_used = select(column).where(among(connection, column, peptides)).distinct()
        peptides.difference_update(connection.scalars(still_used).all())
    connection.execute(delete(StoredPeptide).where(among(connection, StoredPeptide.id, peptides)))
    emptied = {"checksum": None, "file_checksum": "", "source_path": ""}
    its = update(Run).where(Run.id == run_id)
    connection.execute(its.values(state=RunState.PURGED.value, duplicates=0, **emptied))
