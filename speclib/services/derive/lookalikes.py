"""Keep track of entries whose spectrum is near-identical to another peptide's."""

from collections.abc import Sequence

import numpy as np
from sqlalchemy import select

from speclib.algorithms.peaks.lookalikes import candidate_pairs
from speclib.algorithms.peaks.vectors import Vectors, similarities
from speclib.model.masses import ISOTOPE_SPACING
from speclib.store.blobs import decode_vectors
from speclib.store.bulk import among, chunks, delete_rows, insert_rows
from speclib.store.entries import entry_rows
from speclib.store.tables import LIVE, Entry, Lookalike
from speclib.store.view import View

MIN_COSINE = 0.9
# Da, around the same mass and one isotope away: K against Q, or deamidation against an isotope.
MASS_WINDOW = 0.05
_KEYS = ("entry_id", "release_id", "other_id")

Pairs = dict[tuple[int, int], float]


def forget_lookalikes(view: View, ids: Sequence[int]) -> None:
    pairs = stored_lookalikes(view, ids)
    delete_rows(view.connection, Lookalike, _KEYS, [(one, LIVE, other) for one, other in pairs])


def store_lookalikes(view: View, pairs: Pairs) -> None:
    rows = [(one, LIVE, other, cosine) for (one, other), cosine in pairs.items()]
    insert_rows(view.connection, Lookalike, (*_KEYS, "similarity"), rows)


def stored_lookalikes(view: View, ids: Sequence[int]) -> Pairs:
    chosen = select(Lookalike.entry_id, Lookalike.other_id, Lookalike.similarity).where(
        among(view.connection, Lookalike.entry_id, ids), Lookalike.release_id == LIVE
    )
    pairs = {}
    for one, other, cosine in view.connection.execute(chosen):
        pairs[one, other] = pairs[other, one] = cosine
    return pairs


def find_lookalikes(view: View, entries: Sequence[tuple[int, float, int]]) -> Pairs:
    """The pairs, both ways, that hold one of these stored (charge, precursor m/z, id)."""
    pairs: Pairs = {}
    for charge in sorted({entry[0] for entry in entries}):
        _, precursors, ids = zip(*(each for each in entries if each[0] == charge), strict=True)
        candidates = _candidates(view, charge, min(precursors), max(precursors), ids)
        for some in chunks(candidates, 10_000):
            pairs.update(_confirmed(view, some))
    return pairs


def _candidates(
    view: View, charge: int, low: float, high: float, ids: Sequence[int]
) -> list[tuple[int, int]]:
    reach = (ISOTOPE_SPACING + 2 * MASS_WINDOW) / charge
    near = (
        select(Entry.precursor_mz, Entry.sketch, Entry.id)
        .where(Entry.charge == charge, Entry.precursor_mz.between(low - reach, high + reach))
        .where(Entry.release_id == LIVE, Entry.sketch != 0)
        .order_by(Entry.precursor_mz)
    )
    found = view.connection.execute(near).all()
    if not found:
        return []
    mz, packed, numbers = map(np.array, zip(*found, strict=True))
    # Whole numbers, so that a pair is in or out whichever of the two is asked about.
    mass, window = np.rint(mz * charge * 1e4).astype(np.int64), round(MASS_WINDOW * 1e4)
    rows = np.flatnonzero(np.isin(numbers, ids))
    pairs: set[tuple[int, int]] = set()
    for isotope in (-1, 0, 1):
        centre = mass[rows] + isotope * round(ISOTOPE_SPACING * 1e4)
        starts = np.searchsorted(mass, centre - window)
        ends = np.searchsorted(mass, centre + window, "right")
        ordered = np.sort(numbers[candidate_pairs(packed, rows, starts, ends)], axis=1)
        pairs.update(map(tuple, ordered.tolist()))
    return sorted(pairs)


def _confirmed(view: View, candidates: Sequence[tuple[int, int]]) -> Pairs:
    ids = list({number for pair in candidates for number in pair})
    rows = entry_rows(view, ids, Entry.peptide, Entry.acquisition, Entry.vector)
    place = {row.id: i for i, row in enumerate(rows)}
    comparable = [
        (place[one], place[other])
        for one, other in candidates
        if rows[place[one]].acquisition == rows[place[other]].acquisition
        and rows[place[one]].peptide != rows[place[other]].peptide
    ]
    if not comparable:
        return {}
    vectors = Vectors(*decode_vectors([row.vector for row in rows]))
    first, second = np.array(comparable).T.copy()
    pairs = {}
    for (one, other), cosine in zip(
        comparable, similarities(vectors, first, vectors, second).tolist(), strict=True
    ):
        if cosine >= MIN_COSINE:
            pairs[rows[one].id, rows[other].id] = pairs[rows[other].id, rows[one].id] = cosine
    return pairs
