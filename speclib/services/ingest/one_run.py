"""Ingest one run with its identifications: one job, and one transaction."""

import json
from collections.abc import Mapping
from contextlib import ExitStack
from dataclasses import dataclass, replace

from speclib.algorithms.joining.join import JoinError, join, labelled
from speclib.model.acquisition import Acquisition
from speclib.model.errors import InputError, SpeclibError
from speclib.model.notes import Notes
from speclib.model.progress import Progress, silent
from speclib.services.collector import collector_paused
from speclib.services.derive.refresh import refresh_run
from speclib.services.ingest.attaching import Attaching, attach
from speclib.services.ingest.identification_file import IdentificationFile
from speclib.services.ingest.options import ReadingOptions
from speclib.services.ingest.pairing import Pairing
from speclib.services.ingest.placing import PurgedRunError, ReadRun, open_run, place_run
from speclib.services.ingest.psms import PsmSet
from speclib.services.ingest.reading import RunReader
from speclib.services.ingest.report import RunReport, Status
from speclib.services.ingest.superseding import for_the_fuller
from speclib.store.address import Address
from speclib.store.database import Database
from speclib.store.history import record
from speclib.store.runs import find_copy, find_run, set_tags
from speclib.store.tables import Origin, Run, RunState
from speclib.store.view import View, changing, viewing


@dataclass(frozen=True)
class IngestJob:
    address: Address
    pairing: Pairing
    acquisition: Acquisition | None
    tags: Mapping[str, str]
    replace: bool
    who: str
    options: ReadingOptions
    assume_filtered: bool
    readmit: bool  # a purged run may come back


def ingest_in_worker(job: IngestJob) -> list[RunReport | SpeclibError]:
    with Database(job.address) as database:
        return ingest_run(database, RunReader(job.acquisition, silent), silent, job)


def ingest_run(
    database: Database, reader: RunReader, progress: Progress, job: IngestJob
) -> list[RunReport | SpeclibError]:
    """Errors are returned, not raised, so that a bad file costs no other file or run."""
    misfits: list[InputError] = []
    try:
        with collector_paused(), ExitStack() as stack:
            notes, pairing = Notes(), job.pairing
            run = open_run(
                database, pairing, reader, job.replace, job.readmit, stack, notes, job.options
            )
            with viewing(database) as view:
                copy = find_copy(view, Run.checksum == run.checksum)
                stored = copy and (copy.fuller or copy)
                options = job.options.for_run(stored, view.settings)
                earlier = None if job.replace else stored
                own = [options.for_file(earlier, each.checksum) for each in pairing.sources]
            if options.declared:
                notes.warn(f"It was read with {options.as_flags()}.")
            sets = _labels(run, options, notes)
            for source, its_options in zip(pairing.sources, own, strict=True):
                try:
                    sets += _joined(run, source.under(its_options), notes)
                except InputError as error:
                    misfits.append(error)
            if misfits and job.replace:
                notes.warn("Since a file does not fit, --replace was not applied to this run.")
                job = replace(job, replace=False)
            run.finish_reading()
            reader.look_ahead()
            progress(f"{pairing.name}: storing")
            # Declarations under which nothing fits are not kept.
            kept = None if misfits and not sets else options
            with changing(database) as view:
                return [*misfits, _store(view, run, sets, kept, job, notes, progress)]
    except PurgedRunError as error:
        return [RunReport(job.pairing.name, Status.PURGED, notes=Notes(warnings=[str(error)]))]
    except InputError as error:
        return [*misfits, error]
    finally:
        reader.look_ahead()


def _labels(run: ReadRun, options: ReadingOptions, notes: Notes) -> list[PsmSet]:
    if run.new is None or not any(run.new.spool.spectra.label):
        return []
    path = run.new.spool.path
    try:
        joined = labelled(run.new.spool.spectra, notes, run.peaks_of, options.declarations)
    except JoinError as error:
        raise InputError(path, str(error)) from None
    found = PsmSet.of(joined, path, run.new.file_checksum)
    return [replace(found, options=options.as_text())] if joined else []


def _joined(run: ReadRun, source: IdentificationFile, notes: Notes) -> list[PsmSet]:
    """Nothing, for a file that is about this run but only names second peptides."""
    on_joining = Notes()
    on_joining.absorb(source.notes)
    declared = replace(source.options.declarations, searched=source.searched)
    try:
        joined = join(source.identifications(), run.spectra(), on_joining, run.peaks_of, declared)
    except JoinError as error:
        raise InputError(
            source.path, f"does not fit the spectra of {run.name}", str(error)
        ) from None
    notes.absorb(on_joining)
    if not joined:
        notes.warn(f"No identification of {source.path.name} was attached.")
        return []
    found = PsmSet.of(joined, source.path, source.checksum)
    found.searched_decoys = source.has_decoys
    found.score_name = source.notes.facts.get("score", "")
    found.decoy_prefixes = source.notes.facts.get("decoy_prefixes", "")
    found.options = source.options.as_text()
    return [found]


def _store(
    view: View,
    run: ReadRun,
    sets: list[PsmSet],
    options: ReadingOptions | None,
    job: IngestJob,
    notes: Notes,
    progress: Progress,
) -> RunReport:
    stored, is_new = place_run(view, run, job.who, job.readmit, notes)
    is_new_copy = is_new and stored.fuller is not None
    if stored.fuller:
        sets, stored, is_new = for_the_fuller(stored, sets), stored.fuller, False
    report = RunReport(stored.name, classes=stored.classes, spectra=stored.spectra, notes=notes)
    how = Attaching(
        who=job.who,
        replace=job.replace,
        assume_filtered=job.assume_filtered,
    )
    changes = attach(view, stored, sets, how, report)
    tags = set_tags(stored, job.tags)
    # Another copy of a stored acquisition was read before it was known as one.
    inherits = (is_new or is_new_copy) and stored.declarations and not job.options.declared
    if options is not None and not inherits:
        tags += options.keep_with(stored)
    _name_files_read_otherwise(stored, notes)
    if is_new or is_new_copy or changes:
        outcome = refresh_run(view, stored, progress, notes)
        report.entries_new, report.entries_updated = outcome.new, outcome.updated
        report.entries_removed = outcome.removed
        report.entries_displaced = len(outcome.displaced.by_own)
        if is_new:
            stored.entries_after = outcome.entries
            changes.insert(0, f"{stored.spectra} spectra from {stored.source_path}")
        _explain(view, stored, is_new, notes)
    if changes or tags:
        report.status = Status.ADDED if is_new else Status.UPDATED
        record(view, "ingest", stored.name, "; ".join([*changes, *tags]), job.who)
    elif not is_new_copy:
        # What was said of these files the first time need not be said again.
        report.notes = notes = Notes(warnings=[w for w in notes.warnings if "--replace" in w])
    if stored.state == RunState.RETRACTED:
        notes.warn("This run is retracted and stays so. `speclib restore` brings it back.")
    if job.acquisition and stored.classes != job.acquisition.label:
        notes.warn(f"It stays {stored.classes}. To change that, purge it and ingest it again.")
    report.duplicates = stored.duplicates
    report.replicates = stored.replicates
    return report


def _name_files_read_otherwise(run: Run, notes: Notes) -> None:
    declared = json.loads(run.declarations or "{}")
    paths = {
        each.source_path
        for each in run.sets_from(Origin.SEARCH_ENGINE)
        if not each.replaced and ReadingOptions.from_text(each.options).declared != declared
    }
    for path in sorted(paths):
        notes.warn(f"{path} was not read with the run's declarations. Give it again.")


def _explain(view: View, run: Run, is_new: bool, notes: Notes) -> None:
    if is_new and find_run(view, Run.name == run.name, Run.id != run.id):
        notes.warn(
            f"Another run is also named {run.name}. Their scans differ, so both count; "
            "`speclib runs` gives their ids."
        )
    if not run.sets_from(Origin.SEARCH_ENGINE):
        notes.warn("It has no identifications yet; they can be ingested later.")
