"""The stored pairs of entries with near-identical spectra, and the look-ups that find them."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from sqlalchemy import delete, select

from speclib.store.bulk import among, delete_rows, insert_rows
from speclib.store.entry_state import LIVE_TARGETS
from speclib.store.precursor_ranges import range_parameters, within_ranges
from speclib.store.tables import LIVE, Entry, Lookalike
from speclib.store.view import View

Pairs = dict[tuple[int, int], float]  # two entries' ids -> their cosine

_KEYS = ("entry_id", "release_id", "other_id")


class EntryPlace(NamedTuple):
    """Sorts as the precursor index does."""

    charge: int
    precursor_mz: float
    id: int


def target_places(view: View) -> list[EntryPlace]:
    chosen = select(Entry.charge, Entry.precursor_mz, Entry.id).where(*LIVE_TARGETS)
    return list(map(EntryPlace._make, view.connection.execute(chosen)))


def sketches_within(view: View, charge: int, ranges: np.ndarray) -> list[tuple[float, int, int]]:
    """Precursor m/z, ascending, with the sketch and the id. The index alone holds these."""
    near = within_ranges(
        view, [Entry.precursor_mz, Entry.sketch, Entry.id], Entry.release_id == LIVE
    )
    found: Any = view.connection.execute(near, range_parameters(view, charge, ranges))
    return sorted((mz, sketch, number) for mz, sketch, number in found.all() if sketch)


def all_stored_pairs(view: View) -> set[tuple[int, int]]:
    stored = select(Lookalike.entry_id, Lookalike.other_id).where(Lookalike.release_id == LIVE)
    return {(one, other) for one, other in view.connection.execute(stored)}


def replace_lookalikes(view: View, pairs: Pairs) -> None:
    view.connection.execute(delete(Lookalike).where(Lookalike.release_id == LIVE))
    store_lookalikes(view, pairs)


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
