"""Exclude an ion or pin an entry. A new decision replaces those that it overlaps."""

import logging
from collections.abc import Sequence
from contextlib import suppress
from typing import NamedTuple

from sqlalchemy import select

from speclib.model.acquisition import Acquisition
from speclib.model.errors import LibraryError, UsageError
from speclib.model.peptide import parse_ion
from speclib.model.text import storable
from speclib.services.browse.query import find_entries
from speclib.services.browse.selection import Selection
from speclib.store.database import Database
from speclib.store.entry_decisions import ion_key, is_ion_key
from speclib.store.history import record, signed
from speclib.store.ids import entry_label, is_entry_label, parse_entry_label
from speclib.store.tables import Action, Entry, EntryDecision
from speclib.store.view import View, changing

_log = logging.getLogger("speclib")
_LISTED = 8


class _Scope(NamedTuple):
    key: int  # under which the decision is stored
    subject: str
    overlapping: list[int]  # the keys of the decisions that it replaces
    entries: list[int]  # all that may change


def decide_entry(
    database: Database, text: str, action: Action | None, reason: str, who: str | None
) -> str:
    from speclib.services.derive.refresh import Refresh

    with changing(database) as view:
        scope = _scope(view, text.strip(), action)
        overlapped = EntryDecision.entry_id.in_(scope.overlapping)
        earlier = view.session.scalars(select(EntryDecision).where(overlapped)).all()
        if action is None and not earlier:
            raise LibraryError(f"There is no decision on {scope.subject} to withdraw.")
        for each in earlier:
            if each.subject != scope.subject:
                _log.warning("This withdraws the decision to %s %s.", each.action, each.subject)
            view.session.delete(each)
        view.session.flush()
        if action is not None:
            decision = EntryDecision(entry_id=scope.key, subject=scope.subject)
            decision.action, decision.reason = action.value, storable(reason)
            view.session.add(signed(decision, who))
        record(view, action.value if action else "clear", scope.subject, reason, who)
        refresh = Refresh(view)
        refresh.entries(scope.entries)
        for sentence in refresh.finish().remarks():
            _log.warning("%s", sentence)
        if action is Action.EXCLUDE:
            _tell_of_other_classes(view, scope)
    return scope.subject


def named_entry(decision: EntryDecision) -> str:
    """The id of an entry that it was made on."""
    key = decision.entry_id
    return decision.subject.partition(" ")[0] if is_ion_key(key) else entry_label(key)


def _scope(view: View, text: str, action: Action | None) -> _Scope:
    named = Selection(peptide=text, everything=True)
    found = _entries(view, named, 2 * len(Acquisition) + 1)
    if not found:
        return _of_vanished_entry(view, text, action)
    first = found[0]
    if len({(each.peptide, each.charge) for each in found}) > 1 or (
        len(found) > 1 and action is Action.PIN
    ):
        listed = "; ".join(
            "{entry_id} {peptide}/{charge} {class} ({source}, {status})".format_map(each)
            for each in find_entries(view, named, _LISTED).records()
        )
        raise LibraryError(f"{text!r} fits several entries. Name one by its id: {listed}.")
    ion = Selection(peptide=first.sequence, charge=first.charge, everything=True)
    ids = [each.id for each in _entries(view, ion) if each.peptide == first.peptide]
    whole = ion_key(first.peptide, first.charge)
    classes = dict.fromkeys(Acquisition(each.acquisition).label for each in found)
    subject = f"{entry_label(first.id)} {first.peptide}/{first.charge} {', '.join(classes)}"
    if is_entry_label(text) or action is Action.PIN:
        return _Scope(first.id, subject, [first.id, first.id ^ 1, whole], ids)
    return _Scope(whole, subject, [whole, *ids, *(number ^ 1 for number in ids)], ids)


def _entries(view: View, selection: Selection, limit: int | None = None) -> Sequence[Entry]:
    chosen = select(Entry).where(*selection.conditions(view)).order_by(Entry.kind, Entry.id)
    return view.session.scalars(chosen.limit(limit)).all()


def _of_vanished_entry(view: View, text: str, action: Action | None) -> _Scope:
    """The entry may be gone with its runs, while a decision on it remains."""
    names = set()
    with suppress(UsageError):
        if is_entry_label(text):
            names.add(entry_label(parse_entry_label(text)))
        elif action is None:
            names.add("{}/{}".format(*parse_ion(text)))
    for on in view.session.scalars(select(EntryDecision).order_by(EntryDecision.entry_id)).all():
        label, _, rest = on.subject.partition(" ")
        ion = rest[: rest.index(" ", rest.rindex("/"))]  # its classes follow
        if names & {label, ion}:
            others = [each.id for each in _entries(view, Selection(peptide=ion, everything=True))]
            key = parse_entry_label(label) if action is Action.PIN else on.entry_id
            return _Scope(key, on.subject, [on.entry_id, key, key ^ 1], others)
    raise LibraryError(f"There is no entry {text!r}. `speclib query --all` lists them.")


def _tell_of_other_classes(view: View, scope: _Scope) -> None:
    for each in find_entries(view, Selection(ids=frozenset(scope.entries))).records():
        _log.warning(
            "{peptide}/{charge} is still in the library as {class} ({source}). To exclude it in "
            "every class, name the ion.".format_map(each)
        )
