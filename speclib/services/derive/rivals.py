"""An own entry and an imported one of the same ion and class: only one is in the library.

The own one stands, if it is admitted. It yields to an import that a curator has pinned, and to a
measured import for as long as it has fewer replicates than `supersede_replicates`. None of this
depends on the library's threshold, so it is stored with the entries, and a pair counts once:
as its import, which is always admitted.
"""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np
from sqlalchemy import select

from speclib.model.groups import rows_of
from speclib.model.protein_names import bare_accession
from speclib.model.text import join_names, split_names
from speclib.services.derive.proteins import ProteinMap
from speclib.store.entry_state import SUMMARY, Entries, read_entries
from speclib.store.tables import LIVE, Action, Entry, EntryKind, Rivalry, Run
from speclib.store.view import View

_NAMED = 3


def settle_rivals(view: View, planned: Entries, proteins: ProteinMap) -> tuple[Entries, Entries]:
    """Give the planned entries their rivalry. Returns the twins that change, before and after."""
    targets = planned.id[planned.id % 4 != EntryKind.DECOY]
    may_have_twins = len(view.session.scalars(select(Run.kind).distinct()).all()) > 1
    planned.rivalry[:] = Rivalry.NONE
    if not may_have_twins:
        return Entries.build(0), Entries.build(0)
    stored = read_entries(view, np.setdiff1d(targets ^ 1, targets))
    stored = stored.take(stored.exists)
    twins = Entries.of(stored, rivalry=Rivalry.NONE.value)
    proteins.assign(twins)
    both = Entries.concatenate([planned, twins])
    ids = both.id[both.is_target]
    own_ids = ids[(ids % 4 == EntryKind.OWN) & np.isin(ids + 1, ids)]
    _settle(both, rows_of(both.id, own_ids), rows_of(both.id, own_ids + 1), view, proteins)
    planned.put(slice(None), both.take(np.arange(len(planned))), ("rivalry", "proteins", "genes"))
    twins = both.take(np.arange(len(planned), len(both)))
    changed = twins.differs(stored, SUMMARY)
    return stored.take(changed), twins.take(changed)


def entries_with_rivals(view: View) -> list[int]:
    chosen = select(Entry.id).where(Entry.release_id == LIVE, Entry.rivalry != Rivalry.NONE.value)
    return list(view.connection.scalars(chosen))


def _settle(
    entries: Entries, own: np.ndarray, imported: np.ndarray, view: View, proteins: ProteinMap
) -> None:
    """`own` and `imported` are the rows of the pairs."""
    contested = entries.curation[imported] != Action.EXCLUDE.value
    own, imported = own[contested], imported[contested]
    is_pinned = entries.curation == Action.PIN.value
    least = np.where(entries.is_predicted[imported], 1, view.settings.supersede_replicates)
    yields = (is_pinned[imported] | (entries.replicates[own] < least)) & ~is_pinned[own]
    leaders, others = np.where(yields, imported, own), np.where(yields, own, imported)
    entries.rivalry[leaders], entries.rivalry[own[yields]] = Rivalry.LEADS, Rivalry.YIELDS
    for leader, other in zip(leaders.tolist(), others.tolist(), strict=True):
        if entries.proteins[other] and not proteins.is_mapped(entries.sequence[other]):
            names, theirs = (split_names(entries.proteins[row]) for row in (leader, other))
            known = set(map(bare_accession, names))
            more = [name for name in theirs if bare_accession(name) not in known]
            entries.proteins[leader] = join_names([*names, *more])
        entries.genes[leader] = entries.genes[leader] or entries.genes[other]


class _Standing(NamedTuple):
    rivalry: int
    admitted_from: int
    replicates: int

    @classmethod
    def of(cls, entries: Entries) -> Iterator["_Standing"]:
        columns = entries.rivalry, entries.admitted_from, entries.replicates
        return map(cls, *(each.tolist() for each in columns))

    def at(self, threshold: int) -> int:
        return self.rivalry if self.admitted_from >= threshold else Rivalry.NONE


@dataclass(frozen=True)
class Displaced:
    """The ions whose source changed, or did not where one would expect it."""

    by_own: list[str] = field(default_factory=list)  # those on the fewest replicates first
    on_one_spectrum: int = 0
    waiting: list[str] = field(default_factory=list)
    returned: list[str] = field(default_factory=list)

    def sentences(self) -> list[str]:
        said = []
        if self.by_own:
            said.append(
                f"Own entries take the place of {len(self.by_own):,} imported "
                f"({_some(self.by_own)}), and keep their proteins."
            )
        if self.on_one_spectrum:
            said[0] += (
                f" For {self.on_one_spectrum:,} that is a single spectrum; `speclib config "
                "supersede_replicates 2` keeps a measured import until there are more."
            )
        if self.waiting:
            said.append(
                f"Imported entries stay in place of {len(self.waiting):,} own "
                f"({_some(self.waiting)}), by a pin or by the setting supersede_replicates."
            )
        if self.returned:
            said.append(
                f"Imported entries stand in again for {len(self.returned):,} own "
                f"({_some(self.returned)})."
            )
        return said


class RivalryLog:
    """Follows the own entries that have a rival through one change."""

    def __init__(self) -> None:
        self._ions: dict[int, tuple[str, _Standing, _Standing]] = {}

    def note(self, old: Entries, new: Entries) -> None:
        rows = (old.id % 4 == EntryKind.OWN) & (old.rivalry | new.rivalry != Rivalry.NONE)
        old, new = old.take(rows), new.take(rows)
        named = Entries.of(old)
        named.put(new.exists, new.take(new.exists))
        ions = named.rows(("id", "peptide", "charge"))
        for (number, peptide, charge), was, now in zip(
            ions, *map(_Standing.of, (old, new)), strict=True
        ):
            first = self._ions[number][1] if number in self._ions else was
            self._ions[number] = f"{peptide}/{charge}", first, now

    def outcome(self, threshold_before: int, threshold: int) -> Displaced:
        by_own, waiting, returned = [], [], []
        for ion, old, new in sorted(self._ions.values()):
            was, now = old.at(threshold_before), new.at(threshold)
            if now == was:
                continue
            if now == Rivalry.LEADS:
                by_own.append((new.replicates, ion))
            elif was == Rivalry.LEADS and (new.rivalry or not new.replicates):
                returned.append(ion)
            elif now == Rivalry.YIELDS:
                waiting.append(ion)
        single = sum(replicates == 1 for replicates, _ in by_own)
        return Displaced([ion for _, ion in sorted(by_own)], single, waiting, returned)


def _some(ions: list[str]) -> str:
    return ", ".join(ions[:_NAMED]) + (", ..." if len(ions) > _NAMED else "")
