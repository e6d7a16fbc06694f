"""The stored pairs of entries with near-identical spectra, and the look-ups that find them."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from sqlalchemy import and_, delete, select

from speclib.store.bulk import among, delete_rows, insert_rows, plain_rows
from speclib.store.entries import LIVE_TARGETS
from speclib.store.integrity import orphaned
from speclib.store.precursor_ranges import range_parameters, within_ranges
from speclib.store.records import Real, Records, Whole
from speclib.store.tables import LIVE, Entry, Lookalike
from speclib.store.view import View

Pairs = dict[tuple[int, int], float]  # two entries' ids -> their cosine

_KEYS = ("entry_id", "release_id", "other_id")


@dataclass(slots=True, eq=False)
class Places(Records):
    """Entries as the precursor index holds them."""

    charge: Whole
    precursor_mz: Real
    id: Whole
    sketch: Whole


def target_places(view: View) -> Places:
    names = ("charge", "precursor_mz", "id")
    chosen = select(*(getattr(Entry, name) for name in names)).where(*LIVE_TARGETS)
    return Places.salvaged(names, plain_rows(view.connection, chosen))[0]


def sketches_within(view: View, charge: int, ranges: np.ndarray) -> Places:
    """Those that have a sketch, by precursor m/z."""
    names = ("precursor_mz", "sketch", "id")
    condition = and_(Entry.release_id == LIVE, Entry.sketch != 0)
    near = within_ranges(view, [getattr(Entry, name) for name in names], condition)
    rows = plain_rows(view.connection, near, range_parameters(view, charge, ranges))
    found = Places.of_rows(names, [row for row in rows if row[0] is not None])
    return found.take(np.argsort(found.precursor_mz, kind="stable"))


def all_stored_pairs(view: View) -> set[tuple[int, int]]:
    stored = select(Lookalike.entry_id, Lookalike.other_id).where(Lookalike.release_id == LIVE)
    return {(one, other) for one, other in view.connection.execute(stored)}


def replace_lookalikes(view: View, pairs: Pairs) -> None:
    view.connection.execute(delete(Lookalike).where(Lookalike.release_id == LIVE))
    store_lookalikes(view, pairs)


def drop_orphaned_lookalikes(view: View) -> None:
    lost = select(Lookalike.entry_id).where(*orphaned(Lookalike))
    forget_lookalikes(view, view.connection.scalars(lost).all())


def forget_lookalikes(view: View, ids: Sequence[int]) -> None:
    pairs = _pairs_of(view, ids)
    delete_rows(view.connection, Lookalike, _KEYS, [(one, LIVE, other) for one, other in pairs])


def store_lookalikes(view: View, pairs: Pairs) -> None:
    rows = [(one, LIVE, other, cosine) for (one, other), cosine in pairs.items()]
    insert_rows(view.connection, Lookalike, (*_KEYS, "similarity"), rows)


def _pairs_of(view: View, ids: Sequence[int]) -> Pairs:
    chosen = select(Lookalike.entry_id, Lookalike.other_id, Lookalike.similarity).where(
        among(view.connection, Lookalike.entry_id, ids), Lookalike.release_id == LIVE
    )
    pairs = {}
    for one, other, cosine in view.connection.execute(chosen):
        pairs[one, other] = pairs[other, one] = cosine
    return pairs
