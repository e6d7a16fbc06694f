"""Which decisions bear on an entry.

A pin is of one entry. An exclusion is of the ion whatever its source: made by an entry's id it
holds in that entry's class, and made by the ion's name it holds in every class.
"""

from collections.abc import Mapping
from typing import Protocol

from sqlalchemy import select

from speclib.store.ids import text_id
from speclib.store.tables import LIVE, Action, Entry, EntryDecision
from speclib.store.view import View


class OfAnIon(Protocol):
    @property
    def id(self) -> int: ...
    @property
    def peptide(self) -> str: ...
    @property
    def charge(self) -> int: ...


def ion_key(proforma: str, charge: int) -> int:
    """Where an entry's id has its kind, this has the one value that is no kind."""
    return text_id(f"{proforma}/{charge}") | 3


def is_ion_key(key: int) -> bool:
    return key & 3 == 3


def deciding_key(actions: Mapping[int, str], entry: OfAnIon) -> int | None:
    """Of the decision that holds for the entry. `actions` has all decisions, by their keys."""
    if not actions or entry.id in actions:
        return entry.id if actions else None
    wider = entry.id ^ 1, ion_key(entry.peptide, entry.charge)
    return next((key for key in wider if actions.get(key) == Action.EXCLUDE), None)


def drop_idle_decisions(view: View) -> None:
    """Those that bear on no entry of the present library."""
    decisions = view.session.scalars(select(EntryDecision)).all()
    actions = {each.entry_id: each.action for each in decisions}
    decided = select(Entry).where(Entry.release_id == LIVE, Entry.curation != "")
    in_force = {deciding_key(actions, entry) for entry in view.session.scalars(decided)}
    for each in decisions:
        if each.entry_id not in in_force:
            view.session.delete(each)
