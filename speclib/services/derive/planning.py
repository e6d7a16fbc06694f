"""Work out what some entries should be. This only reads, so workers can do it side by side."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from functools import partial
from typing import NamedTuple

import numpy as np
from sqlalchemy import select

from speclib.compiled import in_background
from speclib.model.groups import rows_of
from speclib.model.peptide import Peptide, parse_peptide
from speclib.services.derive.consensus import consensus_tasks
from speclib.services.derive.measures import Measurer
from speclib.services.derive.merging import merge
from speclib.services.derive.proteins import ProteinMap
from speclib.services.derive.replicates import AcceptedPsms, refuse_collisions
from speclib.services.derive.rivals import settle_rivals
from speclib.store.entry_decisions import deciding_key
from speclib.store.entry_state import ION, STORED, Entries, read_entries
from speclib.store.ids import entry_label
from speclib.store.members import Members, damaged_entry
from speclib.store.psms import declared_by_imports
from speclib.store.replicates import Support, support_of
from speclib.store.tables import RUN_SPAN, EntryDecision, EntryKind
from speclib.store.view import View


@dataclass
class Changes:
    """Entries as they are stored and as they should be, row for row."""

    old: Entries
    new: Entries
    rebuilt: np.ndarray  # whether `new` holds a consensus
    is_twin: np.ndarray  # it changes only because its rival from the other source does

    def take(self, rows: np.ndarray) -> "Changes":
        old, new = self.old.take(rows), self.new.take(rows)
        return Changes(old, new, self.rebuilt[rows], self.is_twin[rows])

    def followed_by(self, more: "Changes") -> "Changes":
        return Changes(
            Entries.concatenate([self.old, more.old]),
            Entries.concatenate([self.new, more.new]),
            np.append(self.rebuilt, more.rebuilt),
            np.append(self.is_twin, more.is_twin),
        )


class _Ion(NamedTuple):
    id: int
    peptide: str
    charge: int


class Planner:
    """With `can_merge`, what is added is all that is new, from a run that the entries lack.

    Then an entry's other replicates need not be read, however many runs have seen it.
    With `rebuild`, every consensus is built again, and `old` holds the stored one.
    """

    def __init__(
        self, view: View, proteins: ProteinMap, can_merge: bool = False, rebuild: bool = False
    ) -> None:
        self.view, self.proteins, self.can_merge, self.rebuild = view, proteins, can_merge, rebuild
        self.measurer = Measurer(view)
        decided = view.session.scalars(select(EntryDecision))
        self.decisions = {each.entry_id: each.action for each in decided}

    def plan(self, parts: Iterable[tuple[np.ndarray, AcceptedPsms]]) -> Iterator[Changes]:
        """For each part, of entries' ids with their new replicates. Rivals must share a part.

        A part's consensus spectra are built while the caller stores the changes before it.
        """
        for draft in filter(None, in_background(self._steps(parts), 2)):
            self.proteins.assign(draft.new)
            old, new = settle_rivals(self.view, draft.new, self.proteins)
            twins = np.ones(len(old), bool)
            yield draft.followed_by(Changes(old, new, ~twins, twins)) if old else draft

    def _steps(
        self, parts: Iterable[tuple[np.ndarray, AcceptedPsms]]
    ) -> Iterator[Callable[[], Changes | None]]:
        for ids, added in parts:
            draft, peptides, members = self._draft(ids, added)
            yield from consensus_tasks(self.view, draft.new, peptides, members)
            yield partial(replace, draft)  # it comes back once the tasks before it are done

    def _draft(
        self, ids: np.ndarray, added: AcceptedPsms
    ) -> tuple[Changes, list[Peptide], Members]:
        """With each entry's peptide, and the members of those that need a consensus."""
        old = read_entries(self.view, ids, STORED) if self.rebuild else read_entries(self.view, ids)
        if misnamed := old.misnamed():
            raise damaged_entry(entry_label(misnamed[0]))
        # An imported entry's counts are those that its source declares, and cannot be added to.
        can_grow = old.exists & ~old.stale & (old.kind != EntryKind.IMPORTED)
        grows = (can_grow | ~old.exists) & self.can_merge
        recounted = support_of(self.view, ids[~grows].tolist())
        support = Support.concatenate([recounted, added.take(grows[rows_of(ids, added.entry_id)])])
        new, peptides = _begun(old, added, rows_of(ids, support.entry_id))
        new.put(grows & can_grow, old.take(grows & can_grow))
        members = merge(
            new, support.take(new.exists[rows_of(ids, support.entry_id)]), self.measurer
        )
        self._apply_decisions(new)
        rebuilt = new.exists & (self.rebuild | ~can_grow | (old.members != new.members))
        members = members.take(rebuilt[members.owner])
        _take_declared(self.view, new, members.take(new.kind[members.owner] == EntryKind.IMPORTED))
        return Changes(old, new, rebuilt, np.zeros(len(ids), bool)), peptides, members

    def _apply_decisions(self, entries: Entries) -> None:
        entries.curation.fill("")
        if self.decisions:
            ions = map(_Ion._make, entries.take(entries.is_target).rows(_Ion._fields))
            keys = (deciding_key(self.decisions, ion) or -1 for ion in ions)
            entries.curation[entries.is_target] = [self.decisions.get(key, "") for key in keys]


def _begun(
    old: Entries, added: AcceptedPsms, supported: np.ndarray
) -> tuple[Entries, list[Peptide]]:
    """The entries that have replicates, as yet with no more than follows from their ion."""
    named, rows = Entries.build(len(old), id=old.id), rows_of(old.id, added.entry_id)
    named.put(rows, added, ION)
    named.put(old.exists, old.take(old.exists), ION)
    refuse_collisions(added, named.take(rows))
    exists = np.isin(np.arange(len(old)), supported) & (named.peptide != "")
    new = Entries.build(len(old), id=old.id, exists=exists)
    new.put(exists, named.take(exists), ION)
    peptides = [parse_peptide(text) if text else Peptide("") for text in new.peptide.tolist()]
    new.sequence[:] = [each.sequence for each in peptides]
    new.leucine_sequence[:] = [each.sequence.replace("I", "L") for each in peptides]
    charges = new.charge.tolist()
    new.precursor_mz[:] = [p.mz(z) if z else 0.0 for p, z in zip(peptides, charges, strict=True)]
    return new, peptides


def _take_declared(view: View, entries: Entries, chosen: Members) -> None:
    """Copy what an import says of each entry's one chosen spectrum."""
    ids, rows = chosen.spectrum_id.tolist(), chosen.owner
    details = declared_by_imports(view, ids) if ids else {}
    declared = [details.get(number, {}) for number in ids]
    entries.source_run_id[rows] = chosen.spectrum_id // RUN_SPAN
    entries.replicates[rows] = [each.get("replicates", 1) for each in declared]
    entries.replicates_used[rows] = [each.get("used", 1) for each in declared]
    entries.is_predicted[rows] = [each.get("predicted", False) for each in declared]
    entries.genes[rows] = np.array([each.get("genes", "") for each in declared], object)
