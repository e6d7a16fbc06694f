"""Add replicates to their entries: all that follows from them without their peaks."""

from collections import defaultdict

import numpy as np

from speclib.model.groups import first_of_each, rows_of
from speclib.model.text import join_names, split_names
from speclib.services.derive.measures import Measurer
from speclib.store.entry_state import Entries
from speclib.store.members import Members, decode_members, encode_members
from speclib.store.replicates import Support

_LAST_TEXT = "\U0010ffff"


def merge(entries: Entries, support: Support, measurer: Measurer) -> Members:
    """`support` is of runs that the entries do not yet count. Returns the entries' members."""
    owners = rows_of(entries.id, support.entry_id)
    _add_confidences(entries, support, owners)
    np.fmax.at(entries.site_probability, owners, support.site_probability)
    np.add.at(entries.replicates, owners, 1)
    np.add.at(entries.runs, owners[first_of_each(owners, support.run_id)], 1)

    of_targets = entries.is_target[owners]
    support, owners = support.take(of_targets), owners[of_targets]
    _add_proteins(entries.reported_proteins, support.proteins, owners)
    kept = decode_members(entries.members, entries.reserves)
    ranked = Members.concatenate([kept, Members.of(support, owner=owners)]).best_first()
    is_member, is_reserve = measurer.members_and_reserves(ranked, entries.kind)
    entries.members = encode_members(ranked.take(is_member), len(entries), b"")
    entries.reserves = encode_members(ranked.take(is_reserve), len(entries), None)
    entries.put(slice(None), measurer.measure(ranked.take(is_member | is_reserve), entries.kind))
    return ranked.take(is_member)


def _add_confidences(entries: Entries, support: Support, owners: np.ndarray) -> None:
    """The best of those that rest on an error estimate. Of equals, the first basis by name."""
    entries.trusted[owners[support.trusted]] = True
    rated, owners = support.take(~support.trusted), owners[~support.trusted]
    before = entries.confidence.copy()
    np.fmax.at(entries.confidence, owners, rated.confidence.astype(np.float64))
    is_best = rated.confidence == entries.confidence[owners]
    entries.basis[owners[is_best & (rated.confidence != before[owners])]] = _LAST_TEXT
    np.minimum.at(entries.basis, owners[is_best], rated.basis[is_best])


def _add_proteins(known: np.ndarray, reported: np.ndarray, owners: np.ndarray) -> None:
    """To `known`, the entries' column. Where all report the same, that stays as it is written."""
    reported, owners = reported[reported != ""], owners[reported != ""]
    is_first = known[owners] == ""
    known[owners[is_first]] = reported[is_first]
    is_other = known[owners] != reported
    others: dict[int, set[str]] = defaultdict(set)
    for row, names in zip(owners[is_other].tolist(), reported[is_other].tolist(), strict=True):
        others[row].update(split_names(names))
    for row, more in others.items():
        known[row] = join_names({*split_names(known[row]), *more})
