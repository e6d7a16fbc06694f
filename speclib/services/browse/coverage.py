"""Which entries the library's error rate speaks of, and on what basis."""

from typing import NamedTuple

from sqlalchemy import case, func, select

from speclib.model.confidence import Basis
from speclib.store.tables import Action, Entry, EntryKind
from speclib.store.view import View

_IMPORTED, _PINNED, _ON_TRUST = "imported", "pinned", Basis.PREFILTERED.value
_WORDING = {
    Basis.DECOYS.value: "by decoys",
    Basis.Q_VALUES.value: "by the files' own q-values",
    Basis.PROBABILITIES.value: "by the files' own probabilities",
    "": "by runs since purged",
    _IMPORTED: "imported",
    _PINNED: "pinned by a curator",
    _ON_TRUST: "taken as already filtered or assigned by a curator",
}


class Coverage(NamedTuple):
    by_basis: dict[str, int]
    outside: dict[str, int]  # by why the rate says nothing of them

    def sentence(self) -> str:
        inside, outside = sum(self.by_basis.values()), sum(self.outside.values())
        if not inside + outside:
            return "The library has no entries."
        if not outside:
            return f"The estimated FDR covers all {inside:,} entries: {_listed(self.by_basis)}."
        if not inside:
            return f"No error rate covers any of the {outside:,} entries: {_listed(self.outside)}."
        share = 100 * inside // (inside + outside)  # rounded down, so that 100% means all
        return (
            f"The estimated FDR covers {share}% of the entries: {_listed(self.by_basis)}. "
            f"It says nothing of the rest: {_listed(self.outside)}."
        )


def coverage(view: View) -> Coverage:
    reason = case(
        (view.covered(), Entry.basis),
        (Entry.kind == EntryKind.IMPORTED.value, _IMPORTED),
        (Entry.trusted, _ON_TRUST),
        (Entry.curation == Action.PIN.value, _PINNED),
    )
    reasons = select(reason.label("reason")).where(view.visible()).subquery()
    counted = select(reasons.c.reason, func.count()).group_by(reasons.c.reason)
    found = {why: count for why, count in view.connection.execute(counted)}
    counts = {why: found[why] for why in _WORDING if why in found}
    outside = {why: counts.pop(why) for why in (_IMPORTED, _ON_TRUST, _PINNED) if why in counts}
    return Coverage(counts, outside)


def _listed(counts: dict[str, int]) -> str:
    return ", ".join(f"{count:,} {_WORDING[why]}" for why, count in counts.items())
