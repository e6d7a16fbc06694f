"""What a library holds: its runs, its totals and its history."""

from collections import defaultdict
from numbers import Integral
from typing import Any

from sqlalchemy import Connection, func, select

from speclib.model.acquisition import Acquisition
from speclib.model.errors import LibraryError
from speclib.model.table import Table
from speclib.services.browse.flags import flag_conditions
from speclib.services.ingest.report import Report
from speclib.store.database import Database
from speclib.store.history import written_time
from speclib.store.schema import REVISIONS
from speclib.store.tables import (
    LIVE,
    AnnotationSet,
    Entry,
    EntryKind,
    ErrorLevel,
    Event,
    Origin,
    Release,
    Replicate,
    Run,
    RunKind,
    RunState,
    RunTag,
    RunTime,
)
from speclib.store.text import storable
from speclib.store.view import View, viewing

RUN_COLUMNS = (
    *("run_id", "name", "kind", "state", "classes", "spectra", "identifications", "replicates"),
    *("duplicates", "library_matches", "error_basis", "time_aligned", "tags", "entries_after"),
    *("instrument", "engine", "source_path", "checksum", "added_by", "added_at"),
)


def list_runs(database: Database) -> Table:
    with database.read() as connection:
        tags, sets = defaultdict(list), defaultdict(list)
        live_tags = select(RunTag).where(RunTag.release_id == LIVE).order_by(RunTag.key)
        for tag in connection.execute(live_tags):
            tags[tag.run_id].append(f"{tag.key}={tag.value}")
        for found in connection.execute(select(AnnotationSet).where(~AnnotationSet.replaced)):
            sets[found.run_id, found.origin == Origin.LIBRARY_MATCH].append(found)
        chosen = select(Run, (RunTime.fit != "").label("aligned")).outerjoin(RunTime)
        runs = connection.execute(chosen.where(Run.state != RunState.PURGED.value).order_by(Run.id))
        rows = [
            (
                *(run.id, run.name, run.kind, run.state, run.classes, run.spectra),
                sum(each.annotations for each in sets[run.id, False]),
                *(run.replicates, run.duplicates),
                sum(each.annotations for each in sets[run.id, True]),
                ";".join(sorted({each.basis for each in sets[run.id, False]})),
                *(bool(run.aligned), ";".join(tags[run.id]), run.entries_after, run.instrument),
                ";".join(sorted({each.engine for each in sets[run.id, False]} - {""})),
                *(run.source_path, run.file_checksum, run.created_by, written_time(run.created_at)),
            )
            for run in runs
        ]
    return Table(RUN_COLUMNS, rows)


def resolve_run(connection: Connection, given: str | int) -> Any:
    """The row of Run for a name, a file's name or a run_id."""
    from speclib.formats.source import file_stem

    runs = connection.execute(select(Run).where(Run.state != RunState.PURGED.value)).all()
    text = storable(str(given))
    by_id = [run for run in runs if str(run.id) == text.removeprefix("#")]
    readings = (
        [run for run in runs if run.name == text],
        [run for run in runs if run.source_path == text],
        [run for run in runs if run.name.casefold() == file_stem(text).casefold()],
        by_id,
    )
    found = by_id if isinstance(given, Integral) else next(filter(None, readings), [])
    if not found:
        raise LibraryError(f"There is no run {text!r}. `speclib runs` lists them.")
    if len(found) > 1:
        ids = ", ".join(f"'#{run.id}' ({run.source_path})" for run in found)
        raise LibraryError(f"{len(found)} runs are named {text!r}. Name one by its id: {ids}.")
    return found[0]


def statistics(database: Database, release: str | None = None) -> dict[str, Any]:
    """`runs` and `spectra` include imports."""
    with viewing(database, release) as view:
        connection = view.connection
        active, retracted = _runs_behind(view)
        flags = flag_conditions(view)
        counted = {
            "peptides": func.count(Entry.peptide.distinct()),
            "own_entries": func.count().filter(Entry.kind == EntryKind.OWN.value),
            "imported_entries": func.count().filter(Entry.kind == EntryKind.IMPORTED.value),
            "entries_without_error_estimate": func.count().filter(Entry.level.is_(None)),
            **{
                each.label: func.count().filter(Entry.acquisition == int(each))
                for each in Acquisition
            },
            **{name: func.count().filter(condition) for name, condition in flags.items()},
        }
        totals = select(*counted.values()).select_from(Entry).where(view.visible())
        counts = dict(zip(counted, connection.execute(totals).one(), strict=True))
        classes = {each.label: n for each in Acquisition if (n := counts.pop(each.label))}
        flagged = {name: counts.pop(name) for name in flags}
        decoys = select(func.sum(ErrorLevel.decoys)).where(
            ErrorLevel.release_id == view.release_id, ErrorLevel.level >= view.state.admission_level
        )
        return {
            "runs": len(active),
            "imports": sum(run.kind == RunKind.IMPORT for run in active),
            "retracted_runs": retracted,
            "spectra": sum(run.spectra for run in active),
            "replicates": sum(run.replicates for run in active),
            "entries": view.state.entries,
            **counts,
            "classes": classes,
            "flags": flagged,
            "fdr": view.settings.fdr,
            "estimated_fdr": view.state.supported_fdr,
            "decoys_above_threshold": connection.scalar(decoys) or 0,
            "time_unit": view.time_unit.value,
            "fasta": view.state.fasta,
            "releases": connection.scalar(select(func.count()).where(Release.id != LIVE)),
            "format": REVISIONS[-1],
        }


def _runs_behind(view: View) -> tuple[list[Any], int]:
    """The runs that count, and how many are retracted. A release knows only its replicates."""
    if view.release_id == LIVE:
        chosen = select(Run.kind, Run.state, Run.spectra, Run.replicates)
        runs = view.connection.execute(chosen).all()
        active = [run for run in runs if run.state == RunState.ACTIVE]
        return active, sum(run.state == RunState.RETRACTED for run in runs)
    # The two lowest bits of an entry's id are its kind.
    is_target = Replicate.entry_id % 4 != EntryKind.DECOY.value
    frozen = (
        select(Run.kind, Run.spectra, func.count().label("replicates"))
        .join(Replicate, Replicate.run_id == Run.id)
        .where(Replicate.release_id == view.release_id, is_target)
        .group_by(Run.id, Run.kind, Run.spectra)
    )
    return list(view.connection.execute(frozen)), 0


def close_report(database: Database, report: Report) -> None:
    with viewing(database) as view:
        report.entries = view.state.entries
        if report.runs:
            report.notes.warnings.extend(view.warnings())


def history(database: Database) -> Table:
    with database.read() as connection:
        rows = [
            (
                each.id,
                written_time(each.created_at),
                each.created_by,
                each.action,
                each.subject,
                each.detail,
            )
            for each in connection.execute(select(Event).order_by(Event.id))
        ]
    return Table(("event", "when", "who", "action", "subject", "detail"), rows)
