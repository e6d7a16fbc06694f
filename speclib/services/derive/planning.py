"""Work out what some entries should be. This only reads, so workers can do it side by side."""

import math
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace
from statistics import median
from typing import NamedTuple

from sqlalchemy import and_, select

from speclib.model.notation import parse_peptide
from speclib.model.peptide import Peptide
from speclib.services.derive import entry_state
from speclib.services.derive.consensus import build_consensus
from speclib.services.derive.entry_state import EntryState
from speclib.services.derive.proteins import ProteinMap
from speclib.services.derive.replicates import ACCEPTED_COLUMNS, Accepted, Evidence, Ion
from speclib.services.derive.times import TimeScale
from speclib.store.bulk import among
from speclib.store.entries import entry_rows
from speclib.store.interning import collision
from speclib.store.members import Member, decode_members, encode_members
from speclib.store.tables import LIVE, Annotation, EntryDecision, EntryKind, Replicate
from speclib.store.text import join_names, split_names
from speclib.store.view import View

Support = list[tuple[Accepted, str]]  # replicates, each with its proteins


class Step(NamedTuple):
    """An entry as it is stored and as it should be; None where there is none."""

    old: EntryState | None
    new: EntryState | None
    rebuilt: bool  # whether `new` holds a consensus


class Planner:
    def __init__(self, view: View, proteins: ProteinMap | None = None) -> None:
        self.view = view
        self.proteins = proteins or ProteinMap(view)
        self.times = TimeScale(view)
        decided = select(EntryDecision.entry_id, EntryDecision.action)
        self.decisions = {number: action for number, action in view.connection.execute(decided)}

    def plan(
        self,
        ids: Sequence[int],
        added: Mapping[int, list[Evidence]],
        can_merge: bool = False,
        rebuild: bool = False,
    ) -> list[Step]:
        """With `can_merge`, `added` is all that is new, from a run that these entries lack.

        Then an entry's other replicates need not be read, however many runs have seen it.
        With `rebuild`, every consensus is built again, and `old` holds the stored one.
        """
        names = entry_state.ALL if rebuild else entry_state.WITHOUT_CONSENSUS
        rows = entry_rows(self.view, ids, *entry_state.columns(names[1:]))
        stored = {row[0]: EntryState(*row) for row in rows}
        recounted = {
            number
            for number in ids
            if not can_merge or (number in stored and not _can_grow(stored[number]))
        }
        support = self._all_replicates(recounted)
        steps, to_build = [], []
        for number in ids:
            old = stored.get(number)
            ion = _ion(old, added.get(number))
            if number in recounted:
                base, replicates = None, support.get(number)
            else:
                base, replicates = old, [(each.row, each.proteins) for each in added[number]]
            if not replicates or ion is None:
                steps.append(Step(old, None, False))
                continue
            peptide = parse_peptide(ion.peptide)
            new = replace(base) if base else _blank(number, ion, peptide)
            members = self._merge(new, replicates)
            rebuilt = rebuild or old is None or not _can_grow(old) or old.members != new.members
            if rebuilt and new.kind != EntryKind.DECOY:
                to_build.append((new, peptide, [member.spectrum_id for member in members]))
            steps.append(Step(old, new, rebuilt))
        build_consensus(self.view, to_build)
        self.proteins.assign([step.new for step in steps if step.new])
        return steps

    def _merge(self, entry: EntryState, replicates: Support) -> list[Member]:
        members = decode_members(entry.members) if entry.members else []
        reported, runs = {entry.reported_proteins}, set()
        for row, proteins in replicates:
            if row.trusted:
                entry.trusted = True
            elif entry.level is None or row.level > entry.level:
                entry.level = row.level
            time = math.nan if row.retention_time is None else row.retention_time
            mobility = math.nan if row.ion_mobility is None else row.ion_mobility
            rank = -row.level, -row.strength, row.tiebreak
            members.append(Member(*rank, row.spectrum_id, time, mobility))
            reported.add(proteins)
            runs.add(row.run_id)
        entry.replicates += len(replicates)
        entry.runs += len(runs)
        if entry.kind == EntryKind.DECOY:
            return []
        reported.discard("")
        entry.reported_proteins = (
            reported.pop() if len(reported) == 1 else join_names(split_names(";".join(reported)))
        )
        members.sort()
        del members[self.view.settings.max_replicates if entry.kind == EntryKind.OWN else 1 :]
        entry.members = encode_members(members)
        entry.retention_time = self.times.time_of(members)
        mobilities = [each.ion_mobility for each in members if not math.isnan(each.ion_mobility)]
        entry.ion_mobility = median(mobilities) if mobilities else None
        entry.curation = self.decisions.get(entry.id, "")
        return members

    def _all_replicates(self, ids: set[int]) -> dict[int, Support]:
        found: dict[int, Support] = defaultdict(list)
        if ids:
            its_annotation = and_(
                Annotation.spectrum_id == Replicate.spectrum_id,
                Annotation.set_id == Replicate.set_id,
            )
            chosen = (
                select(*ACCEPTED_COLUMNS, Annotation.proteins)
                .outerjoin(Annotation, its_annotation)
                .where(among(self.view.connection, Replicate.entry_id, ids))
                .where(Replicate.release_id == LIVE)
            )
            for *columns, proteins in self.view.connection.execute(chosen):
                row = Accepted._make(columns)
                found[row.entry_id].append((row, proteins or ""))
        return found


def _can_grow(entry: EntryState) -> bool:
    """An imported entry's counts are those that its source declares, so they cannot be added to."""
    return not entry.stale and entry.kind != EntryKind.IMPORTED


def _ion(stored: EntryState | None, added: list[Evidence] | None) -> Ion | None:
    if stored is None:
        return added[0].ion if added else None
    ion = Ion(stored.peptide, stored.charge, stored.acquisition, stored.kind)
    if added and added[0].ion != ion:
        raise collision(added[0].ion.peptide, ion.peptide)
    return ion


def _blank(number: int, ion: Ion, peptide: Peptide) -> EntryState:
    sequence = peptide.sequence
    return EntryState(number, *ion, peptide.mz(ion.charge), sequence, sequence.replace("I", "L"))
