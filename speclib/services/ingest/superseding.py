"""The fuller copy of an acquisition takes the other's place, with all that was said of it.

The lesser copy stays stored, for the releases that rest on it and for identifications that were
made from its file, but it counts for nothing.
"""

from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path

import numpy as np
from sqlalchemy import select

from speclib.algorithms.joining.same_scans import Scans
from speclib.model.errors import InputError
from speclib.model.notes import Notes
from speclib.services.ingest.acquisitions import Overlap, has_times, overlaps
from speclib.services.ingest.psms import PsmSet
from speclib.store import blobs
from speclib.store.bulk import next_id
from speclib.store.clusters import forget_run
from speclib.store.history import record
from speclib.store.ids import spectrum_range
from speclib.store.psms import copy_psms
from speclib.store.runs import find_run, lend_mobilities, set_tags
from speclib.store.tables import AnnotationSet, Origin, Run, RunState, SpectrumDecision
from speclib.store.view import View


def settle_copies(view: View, run: Run, scans: Scans, who: str, notes: Notes) -> None:
    """`run` has just been stored. Afterwards, it or the runs that it repeats are superseded."""
    found = list(overlaps(view, run, scans))
    whole = [each for each in found if each.is_whole]
    if holding := [each for each in whole if each.lesser is run]:
        kept = min(holding, key=lambda each: each.fuller.state != RunState.ACTIVE)
        _supersede(view, kept, who, notes)
        notes.warn(
            f"{run.name} ({run.format}, {run.spectra:,} spectra) repeats the scans of the stored "
            f"{kept.fuller.name}, so it adds none. Its identifications go to that run."
        )
        return
    for each in _to_be_replaced(run, whole):
        lesser = each.lesser
        run.state = lesser.state
        _supersede(view, each, who, notes)
        sentence = (
            f"It holds the scans of the stored {lesser.name} ({lesser.format}, {lesser.spectra:,} "
            "spectra), so it takes that run's place, identifications, tags and decisions."
        )
        if run.spectra > lesser.spectra:
            sentence += (
                " If identifications were skipped for lack of their spectra, give them again."
            )
        notes.warn(sentence)
    for each in found:
        if not each.is_whole:
            other = each.lesser if each.fuller is run else each.fuller
            notes.warn(
                f"It shares {each.shared:,} scans with {other.name}, and each has others. Those "
                "now count twice; `speclib retract` takes one of the runs out."
            )


def for_the_fuller(lesser: Run, sets: Iterable[PsmSet]) -> list[PsmSet]:
    """The same identifications, by the rows of the copy that counts."""
    rows, moved = _rows_in_fuller(lesser).tolist(), []
    stored = lesser.fuller.annotation_sets if lesser.fuller else []
    for found in sets:
        psms = [psm._replace(row=rows[psm.row]) for psm in found.psms if rows[psm.row] >= 0]
        # The fuller copy may have given this file scans that the lesser lacks.
        readings = (e for e in stored if e.file_checksum == found.file_checksum and not e.replaced)
        if psms and all(each.annotations <= len(psms) for each in readings):
            moved.append(replace(found, psms=sorted(psms, key=lambda psm: psm.row)))
    return moved


def _to_be_replaced(run: Run, held: list[Overlap]) -> list[Overlap]:
    """All active, or all retracted: `run` must neither undo a retraction nor widen one."""
    active = [each for each in held if each.lesser.state == RunState.ACTIVE]
    if not active:
        return held
    counted = np.concatenate([each.rows[each.rows >= 0] for each in active])
    for lesser, _, rows in held:
        if lesser.state == RunState.RETRACTED and not np.isin(rows, counted).any():
            raise InputError(
                Path(run.source_path),
                f"holds the scans of both {active[0].lesser.name} and the retracted {lesser.name}",
                "Leave this file out, or first restore the one run or retract the other.",
            )
    return active


def _tell_what_is_left_behind(overlap: Overlap, notes: Notes) -> None:
    lesser, fuller, rows = overlap
    old, new = (f"{run.name} ({run.format})" for run in (lesser, fuller))
    notes.skip(
        f"spectra of {old} that {new} lacks, with any identifications of them",
        len(rows) - overlap.shared,
    )
    if has_times(lesser) and not has_times(fuller):
        notes.warn(f"{new} has no retention times, and those of {old} no longer count.")
    if not set(lesser.classes.split(";")) <= set(fuller.classes.split(";")):
        notes.warn(
            f"{old} was read as {lesser.classes}, but the run counts as {fuller.classes}. To "
            "change that, purge it and ingest it again with --class."
        )


def _supersede(view: View, overlap: Overlap, who: str, notes: Notes) -> None:
    lesser, fuller, rows = overlap
    _tell_what_is_left_behind(overlap, notes)
    lend_mobilities(view, lesser, fuller, rows.tolist())
    for source in lesser.annotation_sets:
        _carry_set(view, source, overlap)
    _carry_decisions(view, overlap)
    set_tags(fuller, {key: tag.value for key, tag in lesser.tags.items() if not fuller.tag(key)})
    fuller.declarations = fuller.declarations or lesser.declarations
    for copy in list(lesser.lesser_copies):
        earlier = _rows_in_fuller(copy)
        _point_at(copy, fuller, np.where(earlier >= 0, rows[earlier], -1))
    _point_at(lesser, fuller, rows)
    lesser.state = RunState.SUPERSEDED.value
    forget_run(view.connection, lesser.id)
    if lesser.is_called(view.settings.time_reference):
        has_namesake = find_run(view, Run.name == fuller.name, Run.id != fuller.id)
        view.change_setting("time_reference", f"#{fuller.id}" if has_namesake else fuller.name)
    record(view, "supersede", lesser.name, f"{lesser.source_path} by {fuller.source_path}", who)


def _carry_set(view: View, source: AnnotationSet, overlap: Overlap) -> None:
    columns = AnnotationSet.__table__.c.keys()
    copy = AnnotationSet(**{key: getattr(source, key) for key in columns if key != "run_id"})
    copy.id = next_id(view.connection, AnnotationSet.id)
    if (overlap.rows != np.arange(len(overlap.rows))).any():
        copy.checksum = f"{source.checksum} moved"  # a checksum covers the rows
    if source.origin == Origin.LIBRARY_MATCH and overlap.fuller.sets_from(Origin.LIBRARY_MATCH):
        copy.replaced = True
    overlap.fuller.annotation_sets.append(copy)
    copy.annotations = copy_psms(view, source, copy, overlap.rows.tolist())


def _carry_decisions(view: View, overlap: Overlap) -> None:
    old, new = spectrum_range(overlap.lesser.id), spectrum_range(overlap.fuller.id)
    decided = select(SpectrumDecision).where(SpectrumDecision.spectrum_id.between(*old))
    columns = SpectrumDecision.__table__.c.keys()
    for decision in view.session.scalars(decided).all():
        if (row := int(overlap.rows[decision.spectrum_id - old[0]])) >= 0:
            values = {key: getattr(decision, key) for key in columns}
            view.session.merge(SpectrumDecision(**{**values, "spectrum_id": new[0] + row}))
        view.session.delete(decision)


def _point_at(lesser: Run, fuller: Run, rows: np.ndarray) -> None:
    lesser.fuller, lesser.rows_in_fuller = fuller, blobs.pack_one(blobs.ROWS, rows)


def _rows_in_fuller(lesser: Run) -> np.ndarray:
    return blobs.unpack(blobs.ROWS, [lesser.rows_in_fuller])[0]["row"]
