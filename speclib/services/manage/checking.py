"""Verify storage, blobs and references, and that the entries follow from the evidence."""

from collections.abc import Iterator

import numpy as np
from sqlalchemy import select

from speclib.model.errors import RESTORE_A_BACKUP, LibraryError
from speclib.model.notes import Notes
from speclib.model.progress import Progress, silent
from speclib.model.table import Table
from speclib.services.derive import replicates
from speclib.services.derive.admission import IonCounts, decide
from speclib.services.derive.assessment import assess
from speclib.services.derive.lookalikes import all_lookalikes
from speclib.services.derive.refresh import ENTRIES_AT_ONCE
from speclib.services.ingest.acquisitions import overlaps, stored_scans
from speclib.services.manage.rebuild import differing
from speclib.services.manage.releases import content_checksum
from speclib.store import entry_state
from speclib.store.bulk import chunks
from speclib.store.confidence_bins import false_counts_of
from speclib.store.database import Database
from speclib.store.ids import entry_label
from speclib.store.integrity import (
    count_rows,
    count_whole_psms,
    orphaned,
    recount_spectra,
    storage_faults,
)
from speclib.store.lookalikes import all_stored_pairs
from speclib.store.proteins import protein_link_faults
from speclib.store.runs import find_runs
from speclib.store.tables import (
    LIVE,
    Entry,
    Release,
    Replicate,
    Run,
    RunKind,
    RunState,
)
from speclib.store.view import View, viewing

_REBUILD = "Run `speclib rebuild --all`."
_REINGEST = "Purge the run with `speclib retract --purge` and ingest it again."
_MOST_LISTED = 20

Problem = tuple[str, str]  # what is wrong, and the remedy


def check(database: Database, progress: Progress = silent) -> Table:
    """A row for each problem; none if the library is sound. Changes nothing."""
    rows = []
    with viewing(database) as view:
        for part in (
            _storage,
            _spectra,
            _acquisitions,
            _references,
            _replicates,
            _entries,
            _totals,
            _releases,
        ):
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


def first_damage(view: View) -> str | None:
    """A fault in what no rebuild could mend: the stored spectra, or a release."""
    return next((problem for part in (_spectra, _releases) for problem, _ in part(view)), None)


def _storage(view: View) -> Iterator[Problem]:
    return ((fault, RESTORE_A_BACKUP) for fault in storage_faults(view.connection))


def _spectra(view: View) -> Iterator[Problem]:
    # Releases rest on lesser copies too.
    for run in [each for listed in find_runs(view) for each in (listed, *listed.lesser_copies)]:
        done, checksum = recount_spectra(view, run.id)
        if done != run.spectra:
            yield f"{run.name} has {done:,} of its {run.spectra:,} spectra.", _REINGEST
        elif checksum != run.spectra_checksum:
            yield f"The spectra of {run.name} are not those that were read.", _REINGEST


def _acquisitions(view: View) -> Iterator[Problem]:
    for run in find_runs(view, Run.state == RunState.ACTIVE.value, Run.kind == RunKind.RUN.value):
        for found in overlaps(view, run, stored_scans(view, run)):
            lesser, fuller = found.lesser, found.fuller
            if fuller is run and lesser.state == RunState.ACTIVE:
                yield (
                    f"{lesser.name} (#{lesser.id}) and {fuller.name} (#{fuller.id}) share "
                    f"{found.shared:,} scans, which count twice.",
                    f'Run `speclib retract "#{lesser.id}"`, and give its results to the other.',
                )


def _references(view: View) -> Iterator[Problem]:
    for run in find_runs(view, loading=[Run.annotation_sets]):
        for source in run.annotation_sets:
            if lost := source.annotations - count_whole_psms(view, source):
                yield f"{run.name} has lost {lost:,} identifications or their peptides.", _REINGEST
    if orphans := count_rows(view, Replicate, *orphaned(Replicate)):
        yield f"{orphans:,} replicates belong to no entry.", _REBUILD
    if any(protein_link_faults(view)):
        yield "The protein index disagrees with the entries.", _REBUILD


def _replicates(view: View) -> Iterator[Problem]:
    for run in find_runs(view):
        assessed = assess(view, run, Notes())
        expected = assessed.false_counts if run.state == RunState.ACTIVE else {}
        changes = replicates.differences(view, run, assessed)
        if expected != false_counts_of(run) or any(each.added or each.removed for each in changes):
            yield f"The replicates of {run.name} do not follow from its evidence.", _REBUILD


def _entries(view: View) -> Iterator[Problem]:
    # A stale entry is waiting for `rebuild`, as the user asked.
    fresh = select(Entry.id).where(Entry.release_id == LIVE, ~Entry.stale)
    ids = view.connection.scalars(fresh.order_by(Entry.charge, Entry.precursor_mz)).all()
    for some in chunks(ids, ENTRIES_AT_ONCE):
        changes = differing(view, some)
        old, new = changes.old, changes.new
        unlike = {name: old.differs(new, [name]) for name in entry_state.STORED}
        for row, (number, peptide, charge) in enumerate(old.rows(("id", "peptide", "charge"))):
            names = ", ".join(name for name, rows in unlike.items() if rows[row])
            what = f"differs in {names}" if new.exists[row] else "has no replicates"
            yield f"{entry_label(number)} ({peptide}/{charge}) {what}.", _REBUILD
    if all_stored_pairs(view) != all_lookalikes(view).keys():
        yield "The lookalike flags disagree with the entries.", _REBUILD


def _totals(view: View) -> Iterator[Problem]:
    counted = IonCounts.counted(view)
    if not np.array_equal(counted.table(), IonCounts.stored(view).table()):
        yield "The counts behind the q-values disagree with the entries.", _REBUILD
    elif decide(view, counted).min_confidence != view.state.min_confidence:
        yield "The admission threshold does not follow from the counts.", _REBUILD
    elif count_rows(view, Entry, view.visible()) != view.state.entries:
        yield "The recorded number of entries is wrong.", _REBUILD


def _releases(view: View) -> Iterator[Problem]:
    for release in view.session.scalars(select(Release).where(Release.id != LIVE)).all():
        if content_checksum(view.at(release.name)) != release.checksum:
            yield f"Release {release.name} has changed since it was frozen.", RESTORE_A_BACKUP
