"""Keep track of entries whose spectrum is near-identical to another peptide's."""

from collections.abc import Sequence

import numpy as np

from speclib.algorithms.peaks.lookalikes import candidate_pairs
from speclib.algorithms.peaks.similarity import similarities
from speclib.algorithms.peaks.vectors import Vectors
from speclib.model.masses import ISOTOPE_SPACING
from speclib.store.bulk import chunks
from speclib.store.entries import entry_rows
from speclib.store.lookalikes import Pairs, Places, sketches_within, target_places
from speclib.store.peak_blobs import decode_vectors
from speclib.store.tables import Entry
from speclib.store.view import View

_AT_ONCE = 20_000  # entries
MIN_COSINE = 0.9
# Da, around the same mass and one isotope away: K against Q, or deamidation against an isotope.
MASS_WINDOW = 0.05


def all_lookalikes(view: View) -> Pairs:
    return find_lookalikes(view, target_places(view))


def find_lookalikes(view: View, entries: Places) -> Pairs:
    """The pairs, both ways, that hold one of these stored entries."""
    pairs: Pairs = {}
    for charge in np.unique(entries.charge).tolist():
        rows = np.flatnonzero(entries.charge == charge)
        rows = rows[np.argsort(entries.precursor_mz[rows])]
        for start in range(0, len(rows), _AT_ONCE):
            candidates = _candidates(view, charge, entries.take(rows[start : start + _AT_ONCE]))
            for some in chunks(candidates, 10_000):
                pairs.update(_confirmed(view, some))
    return pairs


def _windows(precursors: np.ndarray, charge: int) -> np.ndarray:
    """Ascending ranges of m/z that hold all that could look like these. Near ones are joined."""
    isotopes = np.array([-1, 0, 1]) * ISOTOPE_SPACING / charge
    centres, reach = np.sort(np.add.outer(precursors, isotopes), None), 1.1 * MASS_WINDOW / charge
    breaks = np.flatnonzero(np.diff(centres) > 3 * reach)
    lows, highs = centres[np.r_[0, breaks + 1]] - reach, centres[np.r_[breaks, -1]] + reach
    return np.column_stack([lows, highs])


def _candidates(view: View, charge: int, entries: Places) -> list[tuple[int, int]]:
    found = sketches_within(view, charge, _windows(entries.precursor_mz, charge))
    mz, packed, numbers = found.precursor_mz, found.sketch, found.id
    # Whole numbers, so that a pair is in or out whichever of the two is asked about.
    mass, window = np.rint(mz * charge * 1e4).astype(np.int64), round(MASS_WINDOW * 1e4)
    rows = np.flatnonzero(np.isin(numbers, entries.id, assume_unique=True))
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
