"""Write runs and their identifications, inside the writer's transaction."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from speclib.formats.source import file_stem
from speclib.model.acquisition import Acquisition
from speclib.model.confidence import Basis
from speclib.model.entry import TimeUnit
from speclib.model.text import storable
from speclib.services.ingest.psms import PsmSet
from speclib.services.ingest.spool import Spool
from speclib.store.bulk import next_id
from speclib.store.history import signed
from speclib.store.psms import insert_psms
from speclib.store.spectra import insert_spectra
from speclib.store.tables import (
    AnnotationSet,
    Run,
    RunKind,
    RunState,
)
from speclib.store.view import View


@dataclass
class NewRun:
    spool: Spool
    kind: RunKind
    checksum: str
    file_checksum: str
    duplicate_of: Callable[[], np.ndarray]  # cached
    time_unit: TimeUnit = TimeUnit.SECONDS


def deposit_run(view: View, new: NewRun, who: str) -> Run:
    spool = new.spool
    classes = [Acquisition(code).label for code in np.unique(spool.spectra.acquisition).tolist()]
    run = Run(
        id=next_id(view.connection, Run.id),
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
        duplicates=int((new.duplicate_of() >= 0).sum()),
        replicates=0,
        declarations="",
        entries_after=0,
    )
    view.session.add(signed(run, who))
    for rows, blobs in spool.stored_batches():
        batch, totals = spool.spectra.take(rows), spool.total_intensity[rows]
        stored = blobs.split(), totals, new.duplicate_of()[rows]
        insert_spectra(view.connection, run.id, int(rows[0]), batch, *stored)
    return run


def deposit_psms(view: View, run: Run, found: PsmSet, who: str) -> AnnotationSet:
    source = AnnotationSet(
        id=next_id(view.connection, AnnotationSet.id),
        origin=found.origin.value,
        replaced=False,
        checksum=found.checksum,
        file_checksum=found.file_checksum,
        source_path=storable(str(found.path.absolute())),
        engine=storable(found.engine),
        basis=Basis.PREFILTERED.value,  # until the run is assessed
        annotations=len(found.psms),
        score_name=found.score_name,
        searched_decoys=found.searched_decoys,
        decoy_prefixes=storable(found.decoy_prefixes),
        options=found.options,
        assume_filtered=False,
    )
    run.annotation_sets.append(signed(source, who))
    insert_psms(view, source, found.psms)
    return source
