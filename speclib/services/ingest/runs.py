"""Add runs and identifications to a library."""

from collections.abc import Iterable, Mapping
from contextlib import ExitStack
from functools import partial
from pathlib import Path

from speclib.model.acquisition import Acquisition
from speclib.model.errors import InputError, SpeclibError
from speclib.model.progress import Progress, silent
from speclib.model.spectrum_names import raw_file_and_scan
from speclib.services.browse.overview import close_report
from speclib.services.collector import collector_paused
from speclib.services.ingest.identification_file import IdentificationFile
from speclib.services.ingest.one_run import IngestJob, ingest_in_worker, ingest_run
from speclib.services.ingest.options import Declared, ReadingOptions
from speclib.services.ingest.pairing import Pairing, pair
from speclib.services.ingest.reading import RunReader
from speclib.services.ingest.report import Report
from speclib.services.ingest.run_files import APL
from speclib.services.ingest.sorting import SortedFiles, sort_files
from speclib.services.workers import Workers
from speclib.store.database import Database
from speclib.store.history import current_user
from speclib.store.runs import file_checksums, find_runs
from speclib.store.spectra import describe_run
from speclib.store.tables import Run, RunKind
from speclib.store.view import View, viewing

# Past this many identifications in memory, files are read again when their turn comes.
_HELD_IDENTIFICATIONS = 400_000


def ingest(
    database: Database,
    paths: Iterable[Path],
    *,
    acquisition: Acquisition | None = None,
    tags: Mapping[str, str] | None = None,
    replace: bool = False,
    decoy_prefixes: Iterable[str] = (),
    fixed_mods: Declared = (),
    labels: Declared = (),
    mod_names: Declared = (),
    assume_filtered: bool = False,
    readmit: bool = False,
    jobs: int = 1,
    scheduler: str | None = None,
    progress: Progress = silent,
) -> Report:
    """Each run goes in whole or not at all. Files that fail are listed in the report."""
    report = Report()
    options = ReadingOptions.of(
        decoy_prefixes, fixed_mods=fixed_mods, labels=labels, mod_names=mod_names
    )
    with Workers(database, jobs, scheduler) as workers, ExitStack() as stack:
        # Workers elsewhere do not share this process's working folder.
        found = sort_files((path.absolute() if scheduler else path for path in paths), report)
        with viewing(database) as view:
            runs = find_runs(view, Run.kind == RunKind.RUN.value, loading=[Run.lesser_copies])
            # Results that were made from a lesser copy under another name go by that name.
            copies = [c for run in runs for c in run.lesser_copies if c.name != run.name]
            stored = [_as_pairing(view, run) for run in (*runs, *copies)]
            as_for_new_runs = options.for_run(None, view.settings)
            known = file_checksums(view)
        reader = stack.enter_context(RunReader(acquisition, progress, known))
        if workers.in_process and found.identifications:
            reader.expect([run.path for run in found.runs])
        files = _read_identifications(found, as_for_new_runs, workers, report, progress)
        # To name one run's file, and no other, is to ask for it. A nightly job names many.
        readmit = readmit or (len(found.runs) == 1 and found.runs[0].path in found.named)
        units = [
            IngestJob(
                database.address,
                pairing,
                acquisition,
                tags or {},
                replace,
                current_user(),
                options,
                assume_filtered,
                readmit,
            )
            for pairing in pair(found, files, stored, report)
        ]
        if workers.in_process:
            reader.expect([unit.pairing.path for unit in units if unit.pairing.path])
        here = partial(ingest_run, database, reader, progress)
        work = here if workers.in_process else ingest_in_worker
        for number, results in enumerate(workers.map(work, units), 1):
            progress(f"{number:,} of {len(units):,} runs done")
            report.failures += [each for each in results if isinstance(each, SpeclibError)]
            report.runs += [each for each in results if not isinstance(each, SpeclibError)]
    close_report(database, report)
    return report


def _as_pairing(view: View, run: Run) -> Pairing:
    names = describe_run(view.connection, run.id).native_id if run.format == APL else ()
    pooled = {found[0] for found in map(raw_file_and_scan, names) if found}
    return Pairing(run.name, run_id=run.id, stored_from=run.source_path, pooled=pooled)


def _read_identifications(
    found: SortedFiles,
    options: ReadingOptions,
    workers: Workers,
    report: Report,
    progress: Progress,
) -> list[IdentificationFile]:
    files, held = [], 0
    results = workers.map(
        partial(_read, options=options, keep=workers.in_process), found.identifications
    )
    for path, result in zip(found.identifications, results, strict=True):
        progress(f"{path.name}: read")
        if isinstance(result, InputError):
            report.failures.append(result)
            found.unreadable.append(path)
            continue
        if result.is_own_search:
            if path not in found.named:
                report.notes.warn(f"Passed over {path}: a library must not confirm itself.")
                continue
            report.notes.warn(
                f"{path.name} is speclib's own search result, so the library now confirms itself. "
                "`search --store` keeps matches without counting them as evidence."
            )
        if held > _HELD_IDENTIFICATIONS and len(result.runs) == 1:
            result.by_run = None
        held += sum(map(len, (result.by_run or {}).values()))
        files.append(result)
    return files


@collector_paused()
def _read(path: Path, options: ReadingOptions, keep: bool) -> IdentificationFile | InputError:
    try:
        file = IdentificationFile.read(path, options)
    except InputError as error:
        return error
    if not keep and len(file.runs) == 1:
        file.by_run = None
    return file
