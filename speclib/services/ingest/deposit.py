"""Write runs and their identifications, inside the writer's transaction."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np
from sqlalchemy import Connection, delete, insert, select, update

from speclib.formats.source import file_stem
from speclib.model.acquisition import Acquisition
from speclib.model.entry import TimeUnit
from speclib.services.ingest.psms import Psm, PsmSet
from speclib.services.ingest.spool import Spool
from speclib.store.bulk import among, chunks, insert_rows, next_id
from speclib.store.history import signature
from speclib.store.ids import spectrum_range
from speclib.store.interning import store_peptides
from speclib.store.spectra import insert_spectra
from speclib.store.tables import (
    LIVE,
    Annotation,
    AnnotationSet,
    Origin,
    Run,
    RunKind,
    RunState,
    RunTag,
)
from speclib.store.text import storable

_PSM_COLUMNS = Psm._fields[3:]


@dataclass
class NewRun:
    spool: Spool
    kind: RunKind
    checksum: str
    file_checksum: str
    duplicate_of: np.ndarray
    time_unit: TimeUnit = TimeUnit.SECONDS


def find_run(connection: Connection, *conditions: Any) -> Any:
    """The row of Run, if one that has not been purged meets the conditions."""
    chosen = select(Run).where(Run.state != RunState.PURGED.value, *conditions)
    return connection.execute(chosen).first()


def deposit_run(connection: Connection, new: NewRun, who: str) -> Any:
    spool, run_id = new.spool, next_id(connection, Run.id)
    classes = [Acquisition(code).label for code in np.unique(spool.spectra.acquisition).tolist()]
    connection.execute(
        insert(Run).values(
            id=run_id,
            name=storable(file_stem(spool.path.name) or spool.path.name),
            kind=new.kind.value,
            state=RunState.ACTIVE.value,
            checksum=new.checksum,
            spectra_checksum=spool.checksum,
            file_checksum=new.file_checksum,
            source_path=storable(str(spool.path.absolute())),
            format=spool.notes.facts.get("format", ""),
            instrument=storable(spool.notes.facts.get("instrument", "")),
            classes=";".join(classes),
            time_unit=new.time_unit.value,
            spectra=len(spool.spectra),
            duplicates=int((new.duplicate_of >= 0).sum()),
            replicates=0,
            entries_after=0,
            **signature(who),
        )
    )
    for rows, blobs in spool.stored_batches():
        batch, totals = spool.spectra.take(rows), spool.total_intensity[rows]
        insert_spectra(
            connection, run_id, int(rows[0]), batch, blobs, totals, new.duplicate_of[rows]
        )
    return find_run(connection, Run.id == run_id)


def deposit_psms(connection: Connection, run_id: int, found: PsmSet, who: str) -> int:
    set_id, first = next_id(connection, AnnotationSet.id), spectrum_range(run_id)[0]
    connection.execute(
        insert(AnnotationSet).values(
            id=set_id,
            run_id=run_id,
            origin=found.origin.value,
            replaced=False,
            checksum=found.checksum,
            file_checksum=found.file_checksum,
            source_path=storable(str(found.path.absolute())),
            engine=storable(found.engine),
            basis=found.basis.value,
            annotations=len(found.psms),
            **signature(who),
        )
    )
    columns, origin = (
        ("spectrum_id", "set_id", "origin", "peptide_id", *_PSM_COLUMNS),
        int(found.origin),
    )
    for psms in chunks(found.psms, 250_000):
        ids = store_peptides(connection, {psm.proforma: psm.peptide for psm in psms})
        rows = ((first + each.row, set_id, origin, ids[each.proforma], *each[3:]) for each in psms)
        insert_rows(connection, Annotation, columns, rows)
    return set_id


def annotation_sets(connection: Connection, run_id: int, origin: Origin) -> list[Any]:
    its = (AnnotationSet.run_id == run_id, AnnotationSet.origin == origin.value)
    return list(connection.execute(select(AnnotationSet).where(*its).order_by(AnnotationSet.id)))


def keep_only(connection: Connection, run_id: int, origin: Origin, kept: set[int]) -> None:
    """Mark the run's other sets of this origin as replaced. They stay, as evidence does."""
    its = (AnnotationSet.run_id == run_id, AnnotationSet.origin == origin.value)
    is_kept = among(connection, AnnotationSet.id, kept)
    connection.execute(update(AnnotationSet).where(*its).values(replaced=~is_kept))


def set_tags(connection: Connection, run_id: int, tags: Mapping[str, str]) -> list[str]:
    """Add or change tags; an empty value removes one. Returns those that changed, as KEY=VALUE."""
    changed = []
    for key, value in ((storable(key), storable(value)) for key, value in tags.items()):
        its = (RunTag.run_id == run_id, RunTag.release_id == LIVE, RunTag.key == key)
        if (connection.scalar(select(RunTag.value).where(*its)) or "") != value:
            changed.append(f"{key}={value}")
            connection.execute(delete(RunTag).where(*its))
            if value:
                row = {"run_id": run_id, "release_id": LIVE, "key": key, "value": value}
                connection.execute(insert(RunTag).values(row))
    return changed


def note_size(connection: Connection, run_id: int, entries: int) -> None:
    connection.execute(update(Run).where(Run.id == run_id).values(entries_after=entries))
