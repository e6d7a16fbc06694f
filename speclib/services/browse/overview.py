"""What a library holds: its runs, its totals and its history."""

from numbers import Integral
from typing import Any

from sqlalchemy import func, select

from speclib.model.acquisition import Acquisition
from speclib.model.entry import TimeBasis
from speclib.model.errors import LibraryError
from speclib.model.table import Table
from speclib.model.text import storable
from speclib.services.browse.coverage import coverage
from speclib.services.browse.flags import flag_conditions
from speclib.services.ingest.report import Report
from speclib.store.database import Database
from speclib.store.history import written_time
from speclib.store.runs import find_runs, is_outdated_reading
from speclib.store.schema import REVISIONS
from speclib.store.tables import (
    LIVE,
    ConfidenceBin,
    Entry,
    EntryKind,
    Event,
    Origin,
    Release,
    Replicate,
    Run,
    RunKind,
    RunState,
)
from speclib.store.view import View, viewing

RUN_COLUMNS = (
    *("run_id", "name", "kind", "state", "classes", "spectra", "identifications", "replicates"),
    *("duplicates", "library_matches", "error_basis", "time_aligned", "tags", "entries_after"),
    *("instrument", "engine", "source_path", "checksum", "added_by", "added_at", "unsure_sites"),
    "time_basis",
)
_BASES = {**{basis.value: basis.value for basis in TimeBasis}, "no time": ""}


def list_runs(database: Database) -> Table:
    with viewing(database) as view:
        runs = find_runs(view, loading=[Run.tags, Run.annotation_sets, Run.timing])
        return Table.of(RUN_COLUMNS, map(describe_run, runs))


def describe_run(run: Run) -> dict[str, Any]:
    """The values of RUN_COLUMNS."""
    current = [each for each in run.annotation_sets if not each.replaced]
    searches = [each for each in current if each.origin != Origin.LIBRARY_MATCH]
    return {
        "run_id": run.id,
        "name": run.name,
        "kind": run.kind,
        "state": run.state,
        "classes": run.classes,
        "spectra": run.spectra,
        "identifications": sum(each.annotations for each in searches),
        "replicates": run.replicates,
        "duplicates": run.duplicates,
        "library_matches": sum(each.annotations for each in current if each not in searches),
        "error_basis": ";".join(sorted({each.basis for each in searches})),
        "time_aligned": bool(run.timing and run.timing.basis == TimeBasis.ALIGNED),
        "time_basis": run.timing.basis if run.timing else "",
        "tags": ";".join(f"{key}={run.tag(key)}" for key in sorted(run.tags)),
        "entries_after": run.entries_after,
        "instrument": run.instrument,
        "engine": ";".join(sorted({each.engine for each in searches} - {""})),
        "source_path": run.source_path,
        "checksum": run.file_checksum,
        "added_by": run.created_by,
        "added_at": written_time(run.created_at),
        "unsure_sites": run.unsure_sites,
    }


def resolve_run(view: View, given: str | int, for_scan: bool = False) -> Run:
    """The run with a name, a file's name or a run_id.

    A superseded copy's name will do, but not `for_scan`: the copy may number its scans otherwise.
    """
    from speclib.formats.source import file_stem

    runs = find_runs(view)
    text = storable(str(given))
    by_id = [run for run in runs if str(run.id) == text.removeprefix("#")]
    readings = (
        [run for run in runs if run.name == text],
        [run for run in runs if run.source_path == text],
        [run for run in runs if run.name.casefold() == file_stem(text).casefold()],
        by_id,
    )
    found = by_id if isinstance(given, Integral) else next(filter(None, readings), [])
    if not found and not isinstance(given, Integral):
        found = find_runs(view, Run.lesser_copies.any(name=file_stem(text)))
        if found and for_scan:
            raise LibraryError(
                f"{text} is a copy of {found[0].name}. Name that run, and the scan by its number "
                "there, as `speclib query --spectra` shows it."
            )
    if not found:
        raise LibraryError(f"There is no run {text!r}. `speclib runs` lists them.")
    if len(found) > 1:
        found = [run for run in found if not is_outdated_reading(run)] or found
    if len(found) > 1:
        ids = ", ".join(f"'#{run.id}' ({run.source_path})" for run in found)
        raise LibraryError(f"{len(found)} runs are named {text!r}. Name one by its id: {ids}.")
    return found[0]


def statistics(database: Database, release: str | None = None) -> dict[str, Any]:
    """`runs` and `spectra` include imports."""
    with viewing(database, release) as view:
        connection = view.connection
        active, retracted = _runs_behind(view)
        flags, covered = flag_conditions(view), coverage(view)
        counted = {
            "peptides": func.count(Entry.peptide.distinct()),
            "own_entries": func.count().filter(Entry.kind == EntryKind.OWN.value),
            "imported_entries": func.count().filter(Entry.kind == EntryKind.IMPORTED.value),
            "entries_without_error_estimate": func.count().filter(~view.covered()),
            **{
                each.label: func.count().filter(Entry.acquisition == int(each))
                for each in Acquisition
            },
            **{name: func.count().filter(condition) for name, condition in flags.items()},
            **{
                name: func.count().filter(Entry.time_basis == text) for name, text in _BASES.items()
            },
        }
        totals = select(*counted.values()).select_from(Entry).where(view.visible())
        counts = dict(zip(counted, connection.execute(totals).one(), strict=True))
        classes = {each.label: n for each in Acquisition if (n := counts.pop(each.label))}
        flagged = {name: counts.pop(name) for name in flags}
        timed = {name: n for name in _BASES if (n := counts.pop(name))}
        decoys = select(func.sum(ConfidenceBin.decoys)).where(
            ConfidenceBin.release_id == view.release_id,
            ConfidenceBin.confidence >= view.state.min_confidence,
        )
        return {
            "runs": len(active),
            "imports": sum(run.kind == RunKind.IMPORT for run in active),
            "retracted_runs": retracted,
            "spectra": sum(run.spectra for run in active),
            "replicates": sum(active.values()),
            "entries": view.state.entries,
            **counts,
            "classes": classes,
            "flags": flagged,
            "fdr": view.settings.fdr,
            "estimated_fdr": view.state.supported_fdr,
            "fdr_covers": covered.sentence(),
            "entries_by_error_basis": {**covered.by_basis, **covered.outside},
            "decoys_above_threshold": connection.scalar(decoys) or 0,
            "time_unit": view.time_unit.value,
            "fasta": view.state.fasta,
            "releases": connection.scalar(select(func.count()).where(Release.id != LIVE)),
            "format": REVISIONS[-1],
            "time_reference": view.state.time_reference,
            "entries_by_time_basis": timed,
        }


def _runs_behind(view: View) -> tuple[dict[Run, int], int]:
    """The runs that count, with their replicates, and how many runs are retracted."""
    if view.release_id == LIVE:
        runs = find_runs(view)
        active = {run: run.replicates for run in runs if run.state == RunState.ACTIVE}
        return active, sum(run.state == RunState.RETRACTED for run in runs)
    # The two lowest bits of an entry's id are its kind.
    is_target = Replicate.entry_id % 4 != EntryKind.DECOY.value
    frozen = (
        select(Run, func.count())
        .join(Replicate, Replicate.run_id == Run.id)
        .where(Replicate.release_id == view.release_id, is_target)
        .group_by(Run.id)
    )
    return {run: replicates for run, replicates in view.session.execute(frozen)}, 0


def close_report(database: Database, report: Report) -> None:
    with viewing(database) as view:
        report.entries = view.state.entries
        if report.runs:
            report.notes.warnings.extend(view.warnings())


def history(database: Database) -> Table:
    with viewing(database) as view:
        rows = [
            (
                each.id,
                written_time(each.created_at),
                each.created_by,
                each.action,
                each.subject,
                each.detail,
            )
            for each in view.session.scalars(select(Event).order_by(Event.id))
        ]
    return Table(("event", "when", "who", "action", "subject", "detail"), rows)
