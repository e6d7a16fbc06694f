"""Work out what some entries should be. This only reads, so workers can do it side by side."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from sqlalchemy import select

from speclib.model.peptide import Peptide, parse_peptide
from speclib.model.text import join_names, split_names
from speclib.services.derive.consensus import Task, build_consensus
from speclib.services.derive.measures import Measurer
from speclib.services.derive.proteins import ProteinMap
from speclib.services.derive.replicates import AcceptedPsm, Ion
from speclib.services.derive.rivals import settle_rivals
from speclib.store.entry_decisions import deciding_key
from speclib.store.entry_state import EntryState, Measures, read_states
from speclib.store.interning import collision
from speclib.store.members import BestReplicate, encode_members, kept_replicates
from speclib.store.replicates import ReplicateRow, Support, support_of
from speclib.store.tables import EntryDecision, EntryKind
from speclib.store.view import View


class EntryChange(NamedTuple):
    """An entry as it is stored and as it should be; None where there is none."""

    old: EntryState | None
    new: EntryState | None
    rebuilt: bool  # whether `new` holds a consensus


class TwinChange(EntryChange):
    """Of an entry that changes only because its rival from the other source does."""


class Planner:
    def __init__(self, view: View, proteins: ProteinMap | None = None) -> None:
        self.view = view
        self.proteins = proteins or ProteinMap(view)
        self.measurer = Measurer(view)
        decided = view.session.scalars(select(EntryDecision))
        self.decisions = {each.entry_id: each.action for each in decided}

    def plan(
        self,
        ids: Sequence[int],
        added: Mapping[int, list[AcceptedPsm]],
        can_merge: bool = False,
        rebuild: bool = False,
    ) -> list[EntryChange]:
        """With `can_merge`, `added` is all that is new, from a run that these entries lack.

        Then an entry's other replicates need not be read, however many runs have seen it.
        With `rebuild`, every consensus is built again, and `old` holds the stored one.
        """
        stored = read_states(self.view, ids, with_consensus=rebuild)
        recounted = {
            number
            for number in ids
            if not can_merge or (number in stored and not _can_grow(stored[number]))
        }
        support = support_of(self.view, recounted)
        changes, to_build = [], []
        for number in ids:
            old = stored.get(number)
            ion = _ion(old, added.get(number))
            if number in recounted:
                base, replicates = None, support.get(number)
            else:
                base, replicates = old, [(each.row, each.proteins) for each in added[number]]
            if not replicates or ion is None:
                changes.append(EntryChange(old, None, False))
                continue
            peptide = parse_peptide(ion.peptide)
            new = replace(base) if base else _blank(number, ion, peptide)
            members = self._merge(new, replicates)
            rebuilt = rebuild or old is None or not _can_grow(old) or old.members != new.members
            if rebuilt and new.kind != EntryKind.DECOY:
                to_build.append(Task(new, peptide, [member.spectrum_id for member in members]))
            changes.append(EntryChange(old, new, rebuilt))
        build_consensus(self.view, to_build)
        self.proteins.assign([each.new for each in changes if each.new])
        planned = {number: each.new for number, each in zip(ids, changes, strict=True)}
        twins = settle_rivals(self.view, planned, self.proteins)
        return changes + [TwinChange(old, new, False) for old, new in twins]

    def _merge(self, entry: EntryState, replicates: Support) -> list[BestReplicate]:
        members = kept_replicates(entry.members, entry.reserves)
        reported, runs = {entry.reported_proteins}, set()
        for row, proteins in replicates:
            if row.trusted:
                entry.trusted = True
            elif entry.confidence is None or row.confidence > entry.confidence:
                entry.confidence, entry.basis = row.confidence, row.basis
            elif row.confidence == entry.confidence:
                entry.basis = min(entry.basis, row.basis)
            if row.site_probability is not None:
                entry.site_probability = max(entry.site_probability or 0.0, row.site_probability)
            members.append(_as_member(row))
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
        reserves = self.measurer.reserves(members, entry.kind)
        del members[self.measurer.most_members(entry.kind) :]
        entry.members = encode_members(members)
        entry.reserves = encode_members(reserves) if reserves else None
        measures = self.measurer.measure(members + reserves, entry.kind)
        for name, value in zip(Measures._fields, measures, strict=True):
            setattr(entry, name, value)
        entry.curation = self.decisions.get(deciding_key(self.decisions, entry) or -1, "")
        return members


def _as_member(row: ReplicateRow) -> BestReplicate:
    measured = row.retention_time, row.ion_mobility, row.ccs, row.faims_voltage
    time, mobility, ccs, voltage = [math.nan if value is None else value for value in measured]
    rank = -row.confidence, -row.strength, row.tiebreak
    return BestReplicate(*rank, row.spectrum_id, time, mobility, row.mobility_kind, ccs, voltage)


def _can_grow(entry: EntryState) -> bool:
    """An imported entry's counts are those that its source declares, so they cannot be added to."""
    return not entry.stale and entry.kind != EntryKind.IMPORTED


def _ion(stored: EntryState | None, added: list[AcceptedPsm] | None) -> Ion | None:
    if stored is None:
        return added[0].ion if added else None
    ion = Ion(stored.peptide, stored.charge, stored.acquisition, stored.kind)
    if added and added[0].ion != ion:
        raise collision(added[0].ion.peptide, ion.peptide)
    return ion


def _blank(number: int, ion: Ion, peptide: Peptide) -> EntryState:
    sequence = peptide.sequence
    return EntryState(number, *ion, peptide.mz(ion.charge), sequence, sequence.replace("I", "L"))
