"""An own entry and an imported one of the same ion and class: only one is in the library.

The own one stands, if it is admitted. It yields to an import that a curator has pinned, and to a
measured import for as long as it has fewer replicates than `supersede_replicates`. None of this
depends on the library's threshold, so it is stored with the entries, and a pair counts once:
as its import, which is always admitted.
"""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from sqlalchemy import select

from speclib.model.protein_names import bare_accession
from speclib.model.text import join_names, split_names
from speclib.services.derive.proteins import ProteinMap
from speclib.store.entries import entry_rows
from speclib.store.entry_state import NEVER_ADMITTED, EntryState, read_states
from speclib.store.tables import LIVE, Action, Entry, EntryKind, Rivalry, Run
from speclib.store.view import View

_NAMED = 3


def settle_rivals(
    view: View, planned: Mapping[int, EntryState | None], proteins: ProteinMap
) -> list[tuple[EntryState, EntryState]]:
    """Give the planned entries their rivalry. Returns the stored twins that change with them."""
    targets = {n: entry for n, entry in planned.items() if n % 4 != EntryKind.DECOY}
    may_have_twins = len(view.session.scalars(select(Run.kind).distinct()).all()) > 1
    absent = [number ^ 1 for number in targets if may_have_twins and number ^ 1 not in targets]
    stored = read_states(view, absent, with_consensus=False) if absent else {}
    twins = {number: replace(entry) for number, entry in stored.items()}
    proteins.assign(list(twins.values()))
    entries = {number: entry for number, entry in targets.items() if entry} | twins
    predicted = _predicted(view, twins) | {n for n, entry in entries.items() if entry.is_predicted}
    for entry in entries.values():
        entry.rivalry = Rivalry.NONE.value
    for number, own in entries.items():
        if own.kind == EntryKind.OWN and (imported := entries.get(number + 1)):
            least = 1 if imported.id in predicted else view.settings.supersede_replicates
            _settle(own, imported, least, proteins)
    return [(stored[number], twin) for number, twin in twins.items() if twin != stored[number]]


def entries_with_rivals(view: View) -> list[int]:
    chosen = select(Entry.id).where(Entry.release_id == LIVE, Entry.rivalry != Rivalry.NONE.value)
    return list(view.connection.scalars(chosen))


def _predicted(view: View, stored: Collection[int]) -> set[int]:
    if view.settings.supersede_replicates == 1 or not stored:
        return set()
    return {row.id for row in entry_rows(view, list(stored), Entry.is_predicted) if row[1]}


def _settle(own: EntryState, imported: EntryState, least: int, proteins: ProteinMap) -> None:
    if imported.curation == Action.EXCLUDE:
        return
    yields = imported.curation == Action.PIN or own.replicates < least
    if yields and own.curation != Action.PIN:
        own.rivalry, imported.rivalry = Rivalry.YIELDS.value, Rivalry.LEADS.value
        leader, other = imported, own
    else:
        own.rivalry, leader, other = Rivalry.LEADS.value, own, imported
    if other.proteins and not proteins.is_mapped(own.sequence):
        names = split_names(leader.proteins)
        known = set(map(bare_accession, names))
        more = [name for name in split_names(other.proteins) if bare_accession(name) not in known]
        leader.proteins = join_names([*names, *more])
    leader.genes = leader.genes or other.genes


class _Standing(NamedTuple):
    rivalry: int = Rivalry.NONE
    admitted_from: int = NEVER_ADMITTED
    replicates: int = 0

    @classmethod
    def of(cls, entry: EntryState | None) -> "_Standing":
        return cls(entry.rivalry, entry.admitted_from, entry.replicates) if entry else cls()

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

    def note(self, old: EntryState | None, new: EntryState | None) -> None:
        entry = new or old
        if entry and entry.kind == EntryKind.OWN and (entry.rivalry or (old and old.rivalry)):
            first = self._ions[entry.id][1] if entry.id in self._ions else _Standing.of(old)
            self._ions[entry.id] = f"{entry.peptide}/{entry.charge}", first, _Standing.of(new)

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
