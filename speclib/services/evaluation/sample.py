"""A bounded, seeded sample of a library's own labelled spectra."""

from collections import defaultdict

import numpy as np
from sqlalchemy import select

from speclib.algorithms.statistics.trials import RIVALS, Labelled
from speclib.model.acquisition import Acquisition
from speclib.model.notes import Notes
from speclib.model.peptide import Peptide
from speclib.model.spectrum import ragged_offsets
from speclib.store.entries import entry_rows
from speclib.store.spectra import read_peaks, replicates_of
from speclib.store.tables import Entry, EntryKind
from speclib.store.view import View

# So that a few abundant ions do not decide everything.
MOST_SPECTRA_PER_ION = 20
_BLOCK = RIVALS + 1


def own_classes(view: View) -> list[Acquisition]:
    own = select(Entry.acquisition).where(view.visible(), Entry.kind == EntryKind.OWN.value)
    return sorted(map(Acquisition, view.connection.scalars(own.distinct())))


def sample_class(
    view: View, acquisition: Acquisition, most: int, rng: np.random.Generator, notes: Notes
) -> Labelled:
    """About `most` spectra. It depends on the library's content, not on the order of ingestion."""
    listed = view.connection.execute(
        select(Entry.id, Entry.replicates)
        .where(view.visible(), Entry.kind == EntryKind.OWN.value)
        .where(Entry.acquisition == int(acquisition))
        .order_by(Entry.charge, Entry.precursor_mz, Entry.id)
    ).all()
    sizes = np.array([size for _, size in listed], np.int64)
    ids = [listed[i][0] for i in _choose_blocks(np.minimum(sizes, MOST_SPECTRA_PER_ION), most, rng)]
    replicates = defaultdict(list)
    for row in replicates_of(view, ids):
        replicates[row.entry_id].append(row)
    ids = [number for number in ids if replicates[number]]
    # A random choice, since the best of many would flatter the test.
    drawn = [
        (ion, replicates[number][place])
        for ion, number in enumerate(ids)
        for place in np.sort(rng.permutation(len(replicates[number]))[:MOST_SPECTRA_PER_ION])
    ]
    if len(drawn) < sizes.sum():
        notes.warn(
            f"{acquisition.label}: sampled {len(drawn):,} of {sizes.sum():,} spectra, at most "
            f"{MOST_SPECTRA_PER_ION} of an ion. --max-spectra and --seed change the sample."
        )
    entries = entry_rows(view, ids, Entry.peptide, Entry.charge, Entry.precursor_mz)
    return Labelled(
        acquisition,
        read_peaks(view.connection, [row.spectrum_id for _, row in drawn]),
        np.array([row.run_id for _, row in drawn], np.int64),
        ragged_offsets(np.bincount([ion for ion, _ in drawn], minlength=len(ids))),
        [Peptide.parse(entry.peptide) for entry in entries],
        np.array([entry.charge for entry in entries], np.int64),
        np.array([entry.precursor_mz for entry in entries], np.float64),
    )


def _choose_blocks(sizes: np.ndarray, most: int, rng: np.random.Generator) -> list[int]:
    """Whole runs of neighbouring entries, so that rivals are as near as in the full library."""
    block_of = np.arange(len(sizes)) // _BLOCK
    order = rng.permutation(-(-len(sizes) // _BLOCK))
    has_nothing_to_test = np.bincount(block_of, sizes > 1) == 0
    order = order[np.argsort(has_nothing_to_test[order], kind="stable")]
    load = np.bincount(block_of, sizes)[order]
    return np.flatnonzero(np.isin(block_of, order[np.cumsum(load) - load < most])).tolist()
