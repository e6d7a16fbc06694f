"""Verify storage, blobs and references, and that the entries follow from the evidence."""

from collections.abc import Iterator
from typing import Any

import numpy as np
from sqlalchemy import exists, func, select

from speclib.model.errors import LibraryError
from speclib.model.progress import Progress, silent
from speclib.model.table import Table
from speclib.services.derive import entry_state, repair, replicates
from speclib.services.derive.admission import Tally, decide
from speclib.services.derive.refresh import ENTRIES_AT_ONCE
from speclib.services.manage.rebuild import differing
from speclib.services.manage.releases import content_checksum
from speclib.store.bulk import chunks
from speclib.store.checksums import SpectraChecksum
from speclib.store.database import Database
from speclib.store.ids import entry_label, spectrum_range
from speclib.store.spectra import describe_run
from speclib.store.tables import (
    LIVE,
    Annotation,
    AnnotationSet,
    Entry,
    Lookalike,
    Release,
    Replicate,
    Run,
    RunState,
    StoredPeptide,
    StoredSpectrum,
)
from speclib.store.view import View, viewing

_REBUILD = "Run `speclib rebuild --all`."
_RESTORE = "Restore the library from a backup."
_REINGEST = "Purge the run with `speclib retract --purge` and ingest it again."
_MOST_LISTED = 20

Problem = tuple[str, str]  # what is wrong, and the remedy


def check(database: Database, progress: Progress = silent) -> Table:
    """A row for each problem; none if the library is sound. Changes nothing."""
    rows = []
    with viewing(database) as view:
        for part in (_storage, _spectra, _references, _replicates, _entries, _totals, _releases):
            name = part.__name__.lstrip("_")
            progress(f"Checking {name}")
            found: list[Problem] = []
            try:
                found.extend(part(view))
            except LibraryError as error:
                found.append((f"Could not be checked. {error}", ""))
            except ValueError as error:
                found.append((f"Stored text cannot be read ({error}).", _REBUILD))
            if len(found) > _MOST_LISTED:
                found[_MOST_LISTED:] = [(f"And {len(found) - _MOST_LISTED:,} more.", "")]
            rows += [(name, *problem) for problem in found]
    return Table(("part", "problem", "remedy"), rows)


def _runs(view: View) -> list[Any]:
    return list(view.connection.execute(select(Run).where(Run.state != RunState.PURGED.value)))


def _count(view: View, table: Any, *conditions: Any) -> int:
    return view.connection.scalar(select(func.count()).select_from(table).where(*conditions)) or 0


def _storage(view: View) -> Iterator[Problem]:
    if view.connection.dialect.name == "sqlite":
        for (message,) in view.connection.exec_driver_sql("PRAGMA integrity_check").all():
            if message != "ok":
                yield message, _RESTORE
        for row in view.connection.exec_driver_sql("PRAGMA foreign_key_check").all():
            yield f"A row of {row[0]} refers to a missing {row[2]}.", _RESTORE


def _spectra(view: View) -> Iterator[Problem]:
    for run in _runs(view):
        described, checksum = describe_run(view.connection, run.id), SpectraChecksum()
        its = StoredSpectrum.id.between(*spectrum_range(run.id))
        blobs = select(StoredSpectrum.peaks).where(its).order_by(StoredSpectrum.id)
        done = 0
        for some in view.connection.scalars(blobs.execution_options(yield_per=5000)).partitions():
            checksum.add(described.take(np.arange(done, done + len(some))), some)
            done += len(some)
        if done != run.spectra:
            yield f"{run.name} has {done:,} of its {run.spectra:,} spectra.", _REINGEST
        elif checksum.hexdigest() != run.spectra_checksum:
            yield f"The spectra of {run.name} are not those that were read.", _REINGEST


def _references(view: View) -> Iterator[Problem]:
    for source in view.connection.execute(select(AnnotationSet, Run.name).join(Run)).all():
        count = _count(
            view,
            Annotation,
            Annotation.spectrum_id.between(*spectrum_range(source.run_id)),
            Annotation.set_id == source.id,
            exists().where(StoredPeptide.id == Annotation.peptide_id),
        )
        if count != source.annotations:
            lost = source.annotations - count
            yield f"{source.name} has lost {lost:,} identifications or their peptides.", _REINGEST
    if orphans := _count(view, Replicate, *repair.orphaned(Replicate)):
        yield f"{orphans:,} replicates belong to no entry.", _REBUILD
    if any(repair.protein_link_faults(view)):
        yield "The protein index disagrees with the entries.", _REBUILD


def _replicates(view: View) -> Iterator[Problem]:
    for run in _runs(view):
        changes = (replicates.difference(view, run, ids) for ids in replicates.slices(run))
        if any(change.added or change.removed for change in changes):
            yield f"The replicates of {run.name} do not follow from its evidence.", _REBUILD


def _entries(view: View) -> Iterator[Problem]:
    # A stale entry is waiting for `rebuild`, as the user asked.
    fresh = select(Entry.id).where(Entry.release_id == LIVE, ~Entry.stale)
    ids = view.connection.scalars(fresh.order_by(Entry.charge, Entry.precursor_mz)).all()
    for some in chunks(ids, ENTRIES_AT_ONCE):
        for old, new, _ in differing(view, some):
            if old is not None:
                names = [n for n in entry_state.ALL if new and getattr(old, n) != getattr(new, n)]
                what = f"differs in {', '.join(names)}" if new else "has no replicates"
                yield f"{entry_label(old.id)} ({old.peptide}/{old.charge}) {what}.", _REBUILD
    stored = select(Lookalike.entry_id, Lookalike.other_id).where(Lookalike.release_id == LIVE)
    if set(map(tuple, view.connection.execute(stored))) != repair.all_lookalikes(view).keys():
        yield "The lookalike flags disagree with the entries.", _REBUILD


def _totals(view: View) -> Iterator[Problem]:
    counted = Tally.counted(view)
    if not np.array_equal(counted.table(), Tally.stored(view).table()):
        yield "The counts behind the q-values disagree with the entries.", _REBUILD
    elif decide(view, counted)[1] != view.state.admission_level:
        yield "The admission threshold does not follow from the counts.", _REBUILD
    elif _count(view, Entry, view.visible()) != view.state.entries:
        yield "The recorded number of entries is wrong.", _REBUILD


def _releases(view: View) -> Iterator[Problem]:
    for release in view.connection.execute(select(Release).where(Release.id != LIVE)).all():
        if content_checksum(View(view.connection, release.name)) != release.checksum:
            yield f"Release {release.name} has changed since it was frozen.", _RESTORE
