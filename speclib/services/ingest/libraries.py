"""Add someone else's library, as a source that can be retracted like a run."""

import json
from collections.abc import Iterable, Iterator, Mapping
from hashlib import sha256
from itertools import islice
from operator import attrgetter
from pathlib import Path

import numpy as np

from speclib.formats.registry import read_library
from speclib.formats.source import content_checksum
from speclib.model.acquisition import Acquisition
from speclib.model.entry import LibrarySpectrum, TimeUnit
from speclib.model.errors import InputError
from speclib.model.mobility import Mobility
from speclib.model.notes import Notes
from speclib.model.progress import Progress, silent
from speclib.model.spectrum import PeakLists, SpectrumBatch
from speclib.model.table import transposed
from speclib.model.text import join_names
from speclib.services.browse.overview import close_report
from speclib.services.collector import collector_paused
from speclib.services.derive.refresh import refresh_run
from speclib.services.ingest import deposit
from speclib.services.ingest.options import Declared, ReadingOptions
from speclib.services.ingest.psms import PsmSet
from speclib.services.ingest.report import Report, RunReport, Status
from speclib.services.ingest.spool import Spool
from speclib.store.database import Database
from speclib.store.history import current_user, record
from speclib.store.psms import Psm, imported_ions
from speclib.store.runs import find_run, find_runs, is_outdated_reading, keep_only, set_tags
from speclib.store.tables import Origin, Run, RunKind, RunState
from speclib.store.view import View, changing, viewing

_BATCH = 5000
_MEASURED = 1_000_000  # a measured spectrum outranks a predicted one of any replicate count
# What a library's spectrum and a batch call alike.
_SHARED = (
    *("precursor_mz", "charge", "retention_time", "energy", "fragmentation", "resolution"),
    *Mobility._fields,
)
_shared_of = attrgetter(*_SHARED)


def import_libraries(
    database: Database,
    paths: Iterable[Path],
    *,
    acquisition: Acquisition | None = None,
    tags: Mapping[str, str] | None = None,
    predicted: bool = False,
    decoy_prefixes: Iterable[str] = (),
    fixed_mods: Declared = (),
    labels: Declared = (),
    mod_names: Declared = (),
    progress: Progress = silent,
) -> Report:
    """`predicted` marks every entry as predicted, for files that do not say so themselves."""
    report = Report()
    given = ReadingOptions.of(
        decoy_prefixes, fixed_mods=fixed_mods, labels=labels, mod_names=mod_names
    )
    for path in paths:
        try:
            file_checksum = content_checksum(path)
            with viewing(database) as view:
                known = _earlier_reading(view, file_checksum)
                options = given.for_run(known, view.settings).for_file(known, file_checksum)
                # What was said of the file before still holds, if it is now read anew.
                its_class, was_predicted = _as_imported(view, known)
            with collector_paused(), Spool(path, Notes()) as spool:
                how = (acquisition or its_class, predicted or was_predicted, options)
                new, psms = _read(spool, file_checksum, *how, progress)
                progress(f"{path.name}: storing")
                with changing(database) as view:
                    done = _store(view, new, psms, options, tags or {}, progress)
                    if done.status is not Status.ADDED:
                        _explain_unchanged(view, new, acquisition, predicted, done)
                report.runs.append(done)
        except InputError as error:
            report.failures.append(error)
    close_report(database, report)
    return report


def _earlier_reading(view: View, file_checksum: str) -> Run | None:
    runs = find_runs(view, Run.file_checksum == file_checksum, Run.kind == RunKind.IMPORT.value)
    return max(runs, key=lambda run: (not is_outdated_reading(run), run.id), default=None)


def _as_imported(view: View, run: Run | None) -> tuple[Acquisition | None, bool]:
    """Its class if it has but one, and whether all its spectra are predicted."""
    if run is None:
        return None, False
    its_class = None if ";" in run.classes else Acquisition.parse(run.classes)
    return its_class, all(precedence < _MEASURED for *_, precedence in imported_ions(view, run))


def _read(
    spool: Spool,
    file_checksum: str,
    acquisition: Acquisition | None,
    predicted: bool,
    options: ReadingOptions,
    progress: Progress,
) -> tuple[deposit.NewRun, PsmSet]:
    psms: list[Psm] = []
    units: list[TimeUnit] = []

    def batches() -> Iterator[SpectrumBatch]:
        spectra = read_library(spool.path, spool.notes, options.declarations)
        while some := list(islice(spectra, _BATCH)):
            targets = [each for each in some if not _is_decoy(each, options.decoy_prefixes)]
            spool.notes.skip("decoys (a search makes its own)", len(some) - len(targets))
            for each in targets:
                if each.retention_time is not None:
                    units[:] = units or [each.time_unit]
                    if each.time_unit != units[0]:
                        each.retention_time = None
                        spool.notes.skip("retention times in another unit than the file's first")
            if targets:
                first = len(psms)
                psms.extend(_psm(row, each, predicted) for row, each in enumerate(targets, first))
                yield _as_batch(targets, first)

    spool.fill(batches(), acquisition, progress)
    classes = spool.spectra.acquisition.tolist()
    ions = set(zip(map(attrgetter("proforma", "charge"), psms), classes, strict=True))
    if repeats := len(psms) - len(ions):
        spool.notes.warn(
            f"{repeats:,} spectra repeat an ion of this file. All are kept, but each entry shows "
            "one: the one with the most replicates, or else the first."
        )
    engine = spool.notes.facts.get("format", "")
    found = PsmSet(psms, Origin.IMPORT, engine, spool.path, file_checksum)
    found.options = options.as_text()
    found.decoy_prefixes = "\n".join(options.decoy_prefixes)
    checksum = sha256(f"{spool.checksum} {found.checksum}".encode()).hexdigest()
    unit, no_duplicates = units[0] if units else TimeUnit.SECONDS, np.full(len(psms), -1)
    return deposit.NewRun(
        spool, RunKind.IMPORT, checksum, file_checksum, lambda: no_duplicates, unit
    ), found


def _is_decoy(spectrum: LibrarySpectrum, prefixes: tuple[str, ...]) -> bool:
    if spectrum.is_decoy or not (prefixes and spectrum.proteins):
        return spectrum.is_decoy
    return all(name.startswith(prefixes) for name in spectrum.proteins)


def _as_batch(spectra: list[LibrarySpectrum], first: int) -> SpectrumBatch:
    columns = dict(zip(_SHARED, transposed(list(map(_shared_of, spectra))), strict=True))
    return SpectrumBatch.build(
        PeakLists.of(map(attrgetter("mz", "intensity"), spectra)),
        native_id=[each.name or f"index={row}" for row, each in enumerate(spectra, first)],
        index=np.arange(first, first + len(spectra)),
        **columns,
    )


def _psm(row: int, spectrum: LibrarySpectrum, predicted: bool) -> Psm:
    declared: dict[str, object] = {}
    replicates = min(max(int(spectrum.replicates), 1), _MEASURED - 1)
    if replicates > 1:
        declared.update(replicates=replicates, used=min(int(spectrum.replicates_used), replicates))
    if predicted := predicted or spectrum.is_predicted:
        declared["predicted"] = True
    if spectrum.genes:
        declared["genes"] = join_names(spectrum.genes)
    return Psm(
        row,
        spectrum.peptide,
        spectrum.peptide.proforma,
        int(spectrum.charge),
        False,
        None,
        None,
        None,
        None,
        replicates + (0 if predicted else _MEASURED),
        join_names(spectrum.proteins) if spectrum.proteins else "",
        json.dumps(declared, separators=(",", ":")) if declared else "",
    )


def _explain_unchanged(
    view: View,
    new: deposit.NewRun,
    acquisition: Acquisition | None,
    predicted: bool,
    report: RunReport,
) -> None:
    remedy = "To change that, purge it and import it again."
    if acquisition and report.classes != acquisition.label:
        report.notes.warn(f"It stays {report.classes}. {remedy}")
    if predicted and not find_run(view, Run.checksum == new.checksum):
        report.notes.warn(f"Its spectra are not marked as predicted now. {remedy}")


def _store(
    view: View,
    new: deposit.NewRun,
    psms: PsmSet,
    options: ReadingOptions,
    tags: Mapping[str, str],
    progress: Progress,
) -> RunReport:
    who = current_user()
    twin = find_run(view, Run.checksum == new.checksum, Run.kind == RunKind.IMPORT.value)
    known = _earlier_reading(view, new.file_checksum) or twin
    differs = known is not None and _reads_differently(view, known, psms)
    if known and known.state == RunState.ACTIVE and differs:
        return _store_anew(view, known, twin, new, psms, options, tags, progress)
    run = known or deposit.deposit_run(view, new, who)
    report = RunReport(run.name, classes=run.classes, spectra=run.spectra)
    changes = set_tags(run, tags) + ([] if differs else options.keep_with(run))
    if known:
        report.status, report.replicates = (
            Status.UPDATED if changes else Status.UNCHANGED,
            run.replicates,
        )
        if known.state == RunState.RETRACTED:
            report.notes.warn("It is retracted and stays so. `speclib restore` brings it back.")
        if differs:
            report.notes.warn("It keeps its earlier reading. Restore it, then give it again.")
    else:
        deposit.deposit_psms(view, run, psms, who)
        report.status, report.notes = Status.ADDED, new.spool.notes
        report.identifications = report.replicates = len(psms.psms)
        psms.psms.clear()  # a large library's psms would double the memory that is needed
        outcome = refresh_run(view, run, progress, report.notes)
        report.entries_new, report.entries_updated = outcome.new, outcome.updated
        run.entries_after = outcome.entries
        changes.insert(0, f"{run.spectra} spectra from {run.source_path}")
    if changes:
        record(view, "import", run.name, "; ".join(changes), who)
    return report


def _reads_differently(view: View, run: Run, found: PsmSet) -> bool:
    stored = [(proforma, charge) for proforma, charge, _ in imported_ions(view, run)]
    return stored != [(each.proforma, each.charge) for each in found.psms]


def _store_anew(
    view: View,
    earlier: Run,
    twin: Run | None,
    new: deposit.NewRun,
    psms: PsmSet,
    options: ReadingOptions,
    tags: Mapping[str, str],
    progress: Progress,
) -> RunReport:
    """Other peptides have other precursors, so the earlier reading is retracted as a whole."""
    who, notes = current_user(), new.spool.notes
    earlier.state = RunState.RETRACTED.value
    before = refresh_run(view, earlier, progress)
    keep_only(earlier, Origin.IMPORT, ())
    run = twin or deposit.deposit_run(view, new, who)
    if twin is None:
        deposit.deposit_psms(view, run, psms, who)
    run.state = RunState.ACTIVE.value
    keep_only(run, Origin.IMPORT, run.annotation_sets)
    changes = set_tags(run, {key: tag.value for key, tag in earlier.tags.items()} | dict(tags))
    changes += options.keep_with(run)
    outcome = refresh_run(view, run, progress, notes)
    run.entries_after = outcome.entries
    notes.warn(f"It now reads differently. Its earlier reading, run {earlier.id}, was retracted.")
    record(view, "retract", earlier.name, f"read anew as run {run.id}", who)
    changes.insert(0, f"{run.spectra} spectra from {run.source_path}")
    record(view, "import", run.name, "; ".join(changes), who)
    report = RunReport(run.name, classes=run.classes, spectra=run.spectra, notes=notes)
    report.status, report.entries_removed = Status.ADDED, before.removed
    report.identifications = report.replicates = len(psms.psms)
    report.entries_new, report.entries_updated = outcome.new, outcome.updated
    return report
