"""Ingest one run with its identifications: one job, and one transaction."""

from collections.abc import Callable, Mapping
from contextlib import ExitStack
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

import numpy as np

from speclib.algorithms.clustering.duplicates import mark_duplicates
from speclib.algorithms.joining.join import JoinError, join, labelled
from speclib.formats.registry import read_spectra
from speclib.formats.source import content_checksum
from speclib.model.acquisition import Acquisition
from speclib.model.errors import InputError, LibraryError, SpeclibError
from speclib.model.identification import Identification
from speclib.model.notes import Notes
from speclib.model.progress import Progress, silent
from speclib.model.spectrum import PeakLists, SpectrumBatch
from speclib.services.collector import collector_paused
from speclib.services.derive.refresh import refresh_run
from speclib.services.ingest import deposit
from speclib.services.ingest.pairing import IdentificationFile, Pairing
from speclib.services.ingest.psms import PsmSet, weigh
from speclib.services.ingest.report import RunReport, Status
from speclib.services.ingest.spool import Spool
from speclib.store.address import Address
from speclib.store.database import Database
from speclib.store.history import record
from speclib.store.ids import spectrum_range
from speclib.store.runs import find_run, keep_only, set_tags
from speclib.store.spectra import describe_run, read_peaks
from speclib.store.tables import Origin, Run, RunKind, RunState
from speclib.store.view import View, changing, viewing


@dataclass(frozen=True)
class IngestJob:
    address: Address
    pairing: Pairing
    acquisition: Acquisition | None
    tags: Mapping[str, str]
    replace: bool
    who: str


@dataclass
class ReadRun:
    """A run that is in the library, or ready to go in."""

    name: str
    checksum: str
    new: deposit.NewRun | None
    spectra: Callable[[], SpectrumBatch]  # without peaks
    peaks_of: Callable[[np.ndarray], PeakLists]


def ingest_in_worker(job: IngestJob) -> list[RunReport | SpeclibError]:
    with Database(job.address) as database:
        return ingest_run(database, silent, job)


def ingest_run(
    database: Database, progress: Progress, job: IngestJob
) -> list[RunReport | SpeclibError]:
    """Errors are returned, not raised, so that one bad file does not stop the other runs."""
    strays: list[InputError] = []
    try:
        with collector_paused(), ExitStack() as stack:
            notes, pairing = Notes(), job.pairing
            run = open_run(database, pairing, job.acquisition, job.replace, stack, notes, progress)
            sets = _labels(run, notes)
            has_its_own = not all(source.is_guessed for source in pairing.sources)
            for source, found in _with_their_decoys(pairing.sources):
                try:
                    sets.append(_joined(run, source, found, notes))
                except InputError as error:
                    # A file that was only tried on this run must not keep it and its own out.
                    if not (source.is_guessed and has_its_own):
                        raise
                    strays.append(error)
            progress(f"{pairing.name}: storing")
            with changing(database) as view:
                return [*strays, _store(view, run, sets, job, notes, progress)]
    except InputError as error:
        return [*strays, error]


def open_run(
    database: Database,
    pairing: Pairing,
    acquisition: Acquisition | None,
    reread: bool,
    stack: ExitStack,
    notes: Notes,
    progress: Progress,
) -> ReadRun:
    """A file that the library already has, byte for byte, is not parsed again."""
    file_checksum = content_checksum(pairing.path) if pairing.path else ""
    with viewing(database) as view:
        which = Run.file_checksum == file_checksum if pairing.path else Run.id == pairing.run_id
        stored = find_run(view, which, Run.kind == RunKind.RUN.value)
        reread = reread or (stored is not None and _may_have_unread_labels(stored))
    if pairing.path and (stored is None or reread):
        spool = stack.enter_context(Spool(pairing.path, notes))
        spool.fill(read_spectra(pairing.path, notes), acquisition, progress)
        progress(f"{pairing.name}: marking duplicates")
        duplicates = mark_duplicates(spool.batches())
        new = deposit.NewRun(spool, RunKind.RUN, spool.checksum, file_checksum, duplicates)
        return ReadRun(pairing.name, spool.checksum, new, lambda: spool.spectra, spool.peaks_of)
    if stored is None:
        raise _purged_meanwhile(pairing.name)
    describe = partial(_stored_spectra, database, stored.id)
    peaks_of = partial(_stored_peaks, database, stored.id)
    return ReadRun(stored.name, stored.checksum or "", None, describe, peaks_of)


def _may_have_unread_labels(run: Run) -> bool:
    """`search --store` keeps a file's spectra, but does not take its labels as evidence."""
    if run.format != "MGF" or not run.sets_from(Origin.LIBRARY_MATCH):
        return False
    sets = run.sets_from(Origin.SEARCH_ENGINE)
    return all(each.file_checksum != run.file_checksum for each in sets)


def place_run(view: View, run: ReadRun, who: str) -> tuple[Run, bool]:
    """The stored run, and whether it has just been added."""
    if stored := find_run(view, Run.checksum == run.checksum):
        return stored, False
    if run.new is None:
        raise _purged_meanwhile(run.name)
    return deposit.deposit_run(view, run.new, who), True


def _purged_meanwhile(name: str) -> LibraryError:
    return LibraryError(f"{name} was purged meanwhile. Run the command again.")


def _stored_spectra(database: Database, run_id: int) -> SpectrumBatch:
    with viewing(database) as view:
        return describe_run(view.connection, run_id)


def _stored_peaks(database: Database, run_id: int, rows: np.ndarray) -> PeakLists:
    with viewing(database) as view:
        return read_peaks(view.connection, [spectrum_range(run_id)[0] + int(row) for row in rows])


def _labels(run: ReadRun, notes: Notes) -> list[PsmSet]:
    if run.new is None or not any(run.new.spool.spectra.label):
        return []
    path = run.new.spool.path
    try:
        joined = labelled(run.new.spool.spectra, notes)
    except JoinError as error:
        raise InputError(path, str(error)) from None
    has_decoys = any(each.is_decoy for _, each in joined)
    return [psm_set(joined, has_decoys, path, run.new.file_checksum, notes)] if joined else []


def _with_their_decoys(
    sources: list[IdentificationFile],
) -> list[tuple[IdentificationFile, list[Identification]]]:
    """A file of targets with no error rates competes with a file of that search's decoys."""
    loaded = [(source, source.identifications()) for source in sources]
    decoys = [each for each in loaded if all(found.is_decoy for found in each[1])]
    unrated = [
        (source, found)
        for source, found in loaded
        if not source.has_decoys and found[0].q_value is None and found[0].error_probability is None
    ]
    if len(decoys) != 1 or len(unrated) != 1:
        return loaded
    (decoy_file, its_decoys), (target_file, its_targets) = decoys[0], unrated[0]
    if decoy_file.notes.facts.get("score") != target_file.notes.facts.get("score"):
        return loaded
    others = [each for each in loaded if each[0] is not decoy_file and each[0] is not target_file]
    return [*others, (replace(target_file, has_decoys=True), its_decoys + its_targets)]


def _joined(
    run: ReadRun, source: IdentificationFile, found: list[Identification], notes: Notes
) -> PsmSet:
    mismatch, on_joining = f"does not fit the spectra of {run.name}", Notes()
    on_joining.absorb(source.notes)
    try:
        joined = join(found, run.spectra(), on_joining, run.peaks_of)
    except JoinError as error:
        raise InputError(source.path, mismatch, str(error)) from None
    if not joined:
        raise InputError(source.path, mismatch, "Give it with the file that was searched.")
    notes.absorb(on_joining)
    return psm_set(joined, source.has_decoys, source.path, source.checksum, notes)


def psm_set(
    joined: list[tuple[int, Identification]],
    has_decoys: bool,
    path: Path,
    file_checksum: str,
    notes: Notes,
) -> PsmSet:
    psms, basis = weigh(joined, has_decoys, notes)
    engine = ", ".join(sorted({each.engine for _, each in joined} - {""}))
    return PsmSet(psms, Origin.SEARCH_ENGINE, basis, engine, path, file_checksum)


def _store(
    view: View,
    run: ReadRun,
    sets: list[PsmSet],
    job: IngestJob,
    notes: Notes,
    progress: Progress,
) -> RunReport:
    stored, is_new = place_run(view, run, job.who)
    report = RunReport(stored.name, classes=stored.classes, spectra=stored.spectra, notes=notes)
    changes = _attach(view, stored, sets, job, report)
    tags = set_tags(stored, job.tags)
    if is_new or changes:
        outcome = refresh_run(view, stored, progress)
        report.entries_new, report.entries_updated = outcome.new, outcome.updated
        report.entries_removed = outcome.removed
        if is_new:
            stored.entries_after = outcome.entries
            changes.insert(0, f"{stored.spectra} spectra from {stored.source_path}")
        _explain(view, stored, is_new, notes)
    if changes or tags:
        report.status = Status.ADDED if is_new else Status.UPDATED
        record(view, "ingest", stored.name, "; ".join([*changes, *tags]), job.who)
    else:
        # What was said of these files the first time need not be said again.
        report.notes = notes = Notes(warnings=[w for w in notes.warnings if "--replace" in w])
    if stored.state == RunState.RETRACTED:
        notes.warn("This run is retracted and stays so. `speclib restore` brings it back.")
    if job.acquisition and stored.classes != job.acquisition.label:
        notes.warn(f"It stays {stored.classes}. To change that, purge it and ingest it again.")
    report.duplicates = stored.duplicates
    report.replicates = stored.replicates
    return report


def _attach(
    view: View, run: Run, sets: list[PsmSet], job: IngestJob, report: RunReport
) -> list[str]:
    """Store the sets that are new. Returns what changed, for the history."""
    earlier = run.sets_from(Origin.SEARCH_ENGINE)
    known, changes, given = {each.checksum: each for each in earlier}, [], set()
    current = {each for each in earlier if not each.replaced}
    for found in sets:
        if found.checksum not in known:
            known[found.checksum] = deposit.deposit_psms(view, run, found, job.who)
            current.add(known[found.checksum])
            report.identifications += len(found.psms)
            changes.append(f"{len(found.psms)} identifications from {found.path.absolute()}")
            found.explain(view.settings.replicate_fdr, report.notes)
        given.add(known[found.checksum])
    if job.replace and given and given != current:
        keep_only(run, Origin.SEARCH_ENGINE, given)
        changes.append("earlier identifications replaced")
    elif given - current:
        report.notes.warn(
            "These identifications were replaced earlier. --replace goes back to them."
        )
    elif changes and len(current) > 1:
        report.notes.warn(
            f"The run now has {len(current)} sets of identifications; for each spectrum the surest "
            "counts. To keep only the new one, give it again with --replace."
        )
    return changes


def _explain(view: View, run: Run, is_new: bool, notes: Notes) -> None:
    if is_new and find_run(view, Run.name == run.name, Run.id != run.id):
        notes.warn(
            f"Another run is also named {run.name}. If both come from one acquisition, its spectra "
            "now count twice: `speclib runs` lists them, and `speclib retract` takes one out."
        )
    if not run.sets_from(Origin.SEARCH_ENGINE):
        notes.warn("It has no identifications yet; they can be ingested later.")
    explain_time(run, notes)


def explain_time(run: Run, notes: Notes) -> None:
    if run.timing and not run.timing.fit:
        notes.warn(
            "It shares too few peptides with the other runs to align its retention times, so it "
            "gives its entries none for now."
        )
