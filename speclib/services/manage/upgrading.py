"""Bring a library of an older format up to date, and say what that changed."""

import itertools
import os
import re
from pathlib import Path

from sqlalchemy import select, update

from speclib.algorithms.peaks.sites import site_margins
from speclib.formats.identifications.scores import assign_scores
from speclib.model.acquisition import Acquisition
from speclib.model.identification import Identification
from speclib.model.notes import Notes
from speclib.model.peptide import Peptide, is_outdated, parse_peptide
from speclib.model.progress import Progress, silent
from speclib.model.sites import positional_isomers
from speclib.services.collector import collector_paused
from speclib.services.derive.refresh import Refresh
from speclib.services.ingest.acquisitions import remember_scans, stored_scans
from speclib.services.manage.copying import copy_library
from speclib.store import schema
from speclib.store.bulk import chunks
from speclib.store.database import Database
from speclib.store.entries import entry_ids, entry_rows, mark_all_stale, target_ids
from speclib.store.entry_sites import modified_entries, set_site_fragments
from speclib.store.history import record
from speclib.store.ids import entry_label
from speclib.store.migrate import migrate
from speclib.store.psms import engine_scores_of, peptides_of
from speclib.store.runs import find_runs
from speclib.store.tables import LIVE, Action, Entry, Origin, Release, Run, RunKind, RunState
from speclib.store.view import View, changing_within


@collector_paused()
def upgrade(address: str | os.PathLike[str], progress: Progress = silent) -> list[str]:
    """One transaction, after a backup of a SQLite file. Returns what to tell the user."""
    with Database(address, any_revision=True) as database:
        old, new = database.revision(), schema.REVISIONS[-1]
        if old == new:
            return [f"{database.address} is up to date (format {new})."]
        kept = ""
        if path := database.address.path:
            names = (Path(f"{path}.{old}.backup{n or ''}") for n in itertools.count())
            backup = next(name for name in names if not name.exists())
            copy_library(database, backup)
            kept = f" The old file is kept as {backup}."
        with database.write() as connection:
            progress("Changing the format")
            migrate(connection)
            with changing_within(connection) as view:
                if old == "0001":
                    _name_the_scores(view)
                    _reread_outdated_spellings(view)
                said = _work_out_again(view, progress)
                if old == "0001":
                    for run in find_runs(view, Run.kind == RunKind.RUN.value):
                        remember_scans(run, stored_scans(view, run))
                    _judge_sites_of_releases(view)
                    said += _files_to_give_again(view)
                    said += _files_read_otherwise(view)
                record(view, "upgrade", "format", " ".join([f"{old} -> {new}.", *said]))
        return [f"Upgraded {database.address} from format {old} to {new}.{kept}", *said]


def _name_the_scores(view: View) -> None:
    """Format 0001 kept the engines' scores, but not which of them ranked a file."""
    for run in find_runs(view):
        for source in run.sets_from(Origin.SEARCH_ENGINE):
            notes, stored = Notes(), engine_scores_of(view, source, 5000)
            assign_scores([Identification(Peptide(""), scores=each) for each in stored], notes)
            source.score_name = notes.facts.get("score", "")


def _work_out_again(view: View, progress: Progress) -> list[str]:
    """The live library follows from the evidence by this version's rules. Releases stay."""
    before, rate_before = set(entry_ids(view)), view.state.supported_fdr
    refresh, said, old_unit = Refresh(view, progress), [], view.time_unit
    old_times = _times(view, before)
    refresh.count_afresh()
    mark_all_stale(view)
    refresh.entries(target_ids(view))
    for run in find_runs(view):
        notes, was = Notes(), _standing(run)
        refresh.run(run, notes)
        if run.state == RunState.ACTIVE and (now := _standing(run)) != was:
            said.append(" ".join([f"{run.name} had {was}, and now has {now}.", *notes.lines()]))
    refresh.finish()
    after = set(entry_ids(view))
    said += _decisions_read_otherwise(view, before, after)
    new_times = _times(view, after)
    if moved := sum(old_times[each] != new_times[each] for each in before & after):
        unit = "" if view.time_unit is old_unit else f", in {view.time_unit} and not {old_unit}"
        said.append(
            f"{moved:,} entries have a new retention time. The scale is that of "
            f"{view.state.time_reference}{unit}; `speclib config time_reference` chooses another."
        )
    said.insert(
        0,
        f"The library was worked out again: it had {len(before):,} entries{_at(rate_before)}, and "
        f"has {len(after):,}{_at(view.state.supported_fdr)}. {len(before - after):,} left, and "
        f"{len(after - before):,} came in. Releases keep their entries and checksums.",
    )
    return said


def _decisions_read_otherwise(view: View, before: set[int], after: set[int]) -> list[str]:
    """In format 0001, a decision on an own entry did not bear on its import, nor the reverse."""
    decided = select(Entry.id, Entry.peptide, Entry.charge, Entry.acquisition, Entry.curation)
    decided = decided.where(Entry.release_id == LIVE, Entry.curation != "")
    left, came = before - after, after - before
    excluded, pinned = [], []
    for number, peptide, charge, acquisition, action in view.connection.execute(decided):
        named = f"  {entry_label(number)} {peptide}/{charge} {Acquisition(acquisition).label}"
        if action == Action.EXCLUDE and number in left:
            excluded.append(named)
        elif action == Action.PIN and number in came and number ^ 1 in left:
            pinned.append(named)
    said = []
    if excluded:
        said += [
            "An exclusion now holds for an ion's own and imported entry alike, so these left the "
            "library with their excluded twins. `speclib curate pin ID --reason TEXT` brings one "
            "back:",
            *sorted(excluded),
        ]
    if pinned:
        said += [
            "A pinned import now takes the place of the own entry of its ion, as these do. "
            "`speclib curate clear ID --reason TEXT` brings the own one back:",
            *sorted(pinned),
        ]
    return said


def _times(view: View, ids: set[int]) -> dict[int, float | None]:
    batches = (entry_rows(view, some, Entry.retention_time) for some in chunks(list(ids), 20_000))
    return {number: time for rows in batches for number, time in rows}


def _standing(run: Run) -> str:
    bases = sorted(
        {each.basis for each in run.sets_from(Origin.SEARCH_ENGINE) if not each.replaced}
    )
    return f"{run.replicates:,} replicates" + (f" ({', '.join(bases)})" if bases else "")


def _at(rate: float | None) -> str:
    return "" if rate is None else f" at an estimated FDR of {rate:.2%}"


def _judge_sites_of_releases(view: View) -> None:
    """Flags are no part of a release's checksum, and its sites are no surer for being old."""
    for name in view.session.scalars(select(Release.name).where(Release.id != LIVE)).all():
        release = view.at(name)
        for ids, peaks, peptides, charges, acquisition in modified_entries(release):
            tolerance = release.settings.fragment_tol
            margins = site_margins(peaks, peptides, charges, acquisition, tolerance)
            set_site_fragments(release, ids, margins.tolist())


def _files_to_give_again(view: View) -> list[str]:
    paths = {
        source.source_path
        for run in find_runs(view)
        for source in run.sets_from(Origin.SEARCH_ENGINE)
        if not source.replaced
        and source.file_checksum != run.file_checksum
        and any(
            "[" in each and positional_isomers(parse_peptide(each))
            for each in peptides_of(view, source)
        )
    }
    if not paths:
        return []
    return [
        "The older format stored no localisation probabilities. These files have modifications "
        "that could sit elsewhere; give them to `speclib ingest` again, with any files of "
        "their decoys:",
        *(f"  {path}" for path in sorted(paths)),
    ]


def _reread_outdated_spellings(view: View) -> None:
    """Such an entry keeps its id and its decisions, and takes what its spelling now means."""
    live = Entry.release_id == LIVE
    modified = select(Entry.id, Entry.peptide, Entry.charge).where(
        live, Entry.peptide.contains("[")
    )
    for number, written, charge in view.connection.execute(modified).all():
        if is_outdated(written):
            peptide = parse_peptide(written)
            meant = update(Entry).values(
                precursor_mz=peptide.mz(charge),
                sequence=peptide.sequence,
                leucine_sequence=peptide.sequence.replace("I", "L"),
            )
            view.connection.execute(meant.where(live, Entry.id == number))


def _files_read_otherwise(view: View) -> list[str]:
    """Entries are known by their spelling, so only their files can give them a new one."""
    doubtful = re.compile(r"Label:|Dimethyl:|\.[0-9]{2}00\]")  # a channel, or a rounded mass
    respelt, guessed = set(), set()
    for run in find_runs(view, Run.state == RunState.ACTIVE.value):
        command = "import" if run.kind == RunKind.IMPORT else "ingest"
        for source in (*run.sets_from(Origin.SEARCH_ENGINE), *run.sets_from(Origin.IMPORT)):
            peptides = [] if source.replaced else peptides_of(view, source)
            is_apart = source.file_checksum != run.file_checksum or command == "import"
            if any(map(is_outdated, peptides)):
                respelt.add(f"  speclib {command} {source.source_path}")
            elif is_apart and any(map(doubtful.search, peptides)):
                guessed.add(f"  speclib {command} {source.source_path}")
    said = []
    if respelt:
        said += [
            "These files have peptides that are now spelt otherwise, such as those that lost a Met "
            "or have two modifications on a site. Until they are given again, one chemical may "
            "have two entries:",
            *sorted(respelt),
        ]
    if guessed:
        said += [
            "These have labels or rounded masses, which the older version read from the precursor "
            "alone. Give them again, for the fragments to decide:",
            *sorted(guessed),
        ]
    return said
