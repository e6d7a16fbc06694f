"""Finding runs, and changing what belongs to one."""

from collections.abc import Collection, Mapping, Sequence

from sqlalchemy import ColumnElement, bindparam, delete, or_, select, update
from sqlalchemy.orm import QueryableAttribute, selectinload

from speclib.model.text import storable
from speclib.store.bulk import among
from speclib.store.ids import spectrum_range
from speclib.store.tables import (
    LIVE,
    Annotation,
    AnnotationSet,
    Origin,
    Release,
    Replicate,
    Run,
    RunKind,
    RunState,
    RunTag,
    SpectrumDecision,
    StoredPeptide,
    StoredSpectrum,
    TrainedModel,
)
from speclib.store.view import View


def find_runs(
    view: View, *conditions: ColumnElement[bool], loading: Collection[QueryableAttribute] = ()
) -> list[Run]:
    """Those that are active or retracted, oldest first. `loading` fetches relationships at once."""
    listed = Run.state.in_([RunState.ACTIVE.value, RunState.RETRACTED.value])
    chosen = select(Run).where(listed, *conditions).order_by(Run.id)
    return list(view.session.scalars(chosen.options(*map(selectinload, loading))))


def find_run(view: View, *conditions: ColumnElement[bool]) -> Run | None:
    return next(iter(find_runs(view, *conditions)), None)


def find_copy(view: View, *conditions: ColumnElement[bool]) -> Run | None:
    """Like `find_run`, but a superseded copy of a run will do."""
    return view.session.scalar(select(Run).where(Run.state != RunState.PURGED.value, *conditions))


def find_purged(view: View, file_checksum: str) -> Run | None:
    its = Run.state == RunState.PURGED.value, Run.file_checksum == file_checksum
    return view.session.scalar(select(Run).where(*its, Run.kind == RunKind.RUN.value))


def other_readings(view: View, run: Run) -> list[Run]:
    """The imports of the same file under other declarations."""
    its = Run.kind == RunKind.IMPORT.value, Run.file_checksum == run.file_checksum, Run.id != run.id
    return find_runs(view, *its) if run.kind == RunKind.IMPORT else []


def is_outdated_reading(run: Run) -> bool:
    """Whether this is an import whose place another reading of its file has taken."""
    return any(each.replaced for each in run.sets_from(Origin.IMPORT))


def purged_runs(view: View) -> set[int]:
    return set(view.connection.scalars(select(Run.id).where(Run.state == RunState.PURGED.value)))


def releases_resting_on(view: View, run: Run) -> list[str]:
    """The names of the releases that have replicates from this run, in any of its copies."""
    its = or_(
        *(
            Replicate.spectrum_id.between(*spectrum_range(each.id))
            for each in (run, *run.lesser_copies)
        )
    )
    used = select(Replicate.release_id).where(its, Replicate.release_id != LIVE)
    return list(
        view.session.scalars(select(Release.name).where(Release.id.in_(used)).order_by(Release.id))
    )


def set_tags(run: Run, tags: Mapping[str, str]) -> list[str]:
    """Add or change tags; an empty value removes one. Returns those that changed, as KEY=VALUE."""
    changed = []
    for key, value in ((storable(key), storable(value)) for key, value in tags.items()):
        if run.tag(key) != value:
            changed.append(f"{key}={value}")
            if value:
                run.tags.setdefault(key, RunTag(key=key)).value = value
            else:
                del run.tags[key]
    return changed


def lend_mobilities(view: View, lesser: Run, fuller: Run, rows: Sequence[int]) -> None:
    """Give the fuller copy's spectra, by their row (or -1) for each of ours, what they lack."""
    table, ours = StoredSpectrum.__table__, spectrum_range(lesser.id)
    first = spectrum_range(fuller.id)[0]
    for names in (("ion_mobility", "mobility_kind"), ("ccs",), ("faims_voltage",)):
        known = select(table.c.id, *(table.c[name] for name in names)).where(
            table.c.id.between(*ours), table.c[names[0]].is_not(None)
        )
        lent = [
            {"to": first + rows[number - ours[0]], **dict(zip(names, values, strict=True))}
            for number, *values in view.connection.execute(known)
            if rows[number - ours[0]] >= 0
        ]
        if lent:
            lacking = table.c.id == bindparam("to"), table.c[names[0]].is_(None)
            view.connection.execute(update(StoredSpectrum).where(*lacking), lent)


def keep_only(run: Run, origin: Origin, kept: Collection[AnnotationSet]) -> None:
    """Mark the run's other sets of this origin as replaced. They stay, as evidence does."""
    for each in run.sets_from(origin):
        each.replaced = each not in kept


def purge_run(view: View, run: Run) -> None:
    """The run's row stays, emptied: for releases, and so that ingest knows the run again."""
    from speclib.store.clusters import forget_run  # NumPy would slow `runs` down

    for copy in list(run.lesser_copies):
        purge_run(view, copy)
    connection, ids = view.connection, spectrum_range(run.id)
    if connection.dialect.name == "sqlite":
        connection.exec_driver_sql("PRAGMA secure_delete=ON")
    annotations = Annotation.spectrum_id.between(*ids)
    peptides = set(connection.scalars(select(Annotation.peptide_id).where(annotations)))
    forget_run(connection, run.id)
    for statement in (
        delete(SpectrumDecision).where(SpectrumDecision.spectrum_id.between(*ids)),
        delete(Annotation).where(annotations),
        delete(StoredSpectrum).where(StoredSpectrum.id.between(*ids)),
        delete(TrainedModel).where(TrainedModel.release_id == LIVE),
    ):
        connection.execute(statement)
    for column in (Annotation.peptide_id, SpectrumDecision.peptide_id):
        still_used = select(column).where(among(connection, column, peptides)).distinct()
        peptides.difference_update(connection.scalars(still_used).all())
    connection.execute(delete(StoredPeptide).where(among(connection, StoredPeptide.id, peptides)))
    run.annotation_sets.clear()
    run.tags.clear()
    run.state, run.duplicates = RunState.PURGED.value, 0
    run.checksum, run.source_path, run.rows_in_fuller = None, "", b""


def file_checksums(view: View) -> frozenset[str]:
    """Of every file that a run has been read from, though it be purged."""
    return frozenset(view.session.scalars(select(Run.file_checksum)))
