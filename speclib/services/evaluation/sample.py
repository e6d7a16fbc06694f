"""A bounded, seeded sample of a library's own labelled spectra."""

from collections import defaultdict

import numpy as np

from speclib.algorithms.evaluation.trials import LabelledSpectra, choose_neighbours
from speclib.model.acquisition import Acquisition
from speclib.model.notes import Notes
from speclib.model.peptide import Peptide
from speclib.model.spectrum import ragged_offsets
from speclib.store.entry_samples import entry_ions, own_entry_sizes
from speclib.store.spectra import read_peaks, replicates_of
from speclib.store.view import View

# So that a few abundant ions do not decide everything.
MOST_SPECTRA_PER_ION = 20


def sample_class(
    view: View, acquisition: Acquisition, most: int, rng: np.random.Generator, notes: Notes
) -> LabelledSpectra:
    """About `most` spectra. It depends on the library's content, not on the order of ingestion."""
    listed = own_entry_sizes(view, acquisition)
    sizes = np.array([each.replicates for each in listed], np.int64)
    chosen = choose_neighbours(np.minimum(sizes, MOST_SPECTRA_PER_ION), most, rng)
    ids = [listed[place].id for place in chosen]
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
    entries = entry_ions(view, ids)
    return LabelledSpectra(
        acquisition,
        read_peaks(view.connection, [row.spectrum_id for _, row in drawn]),
        np.array([row.run_id for _, row in drawn], np.int64),
        ragged_offsets(np.bincount([ion for ion, _ in drawn], minlength=len(ids))),
        [Peptide.parse(entry.peptide) for entry in entries],
        np.array([entry.charge for entry in entries], np.int64),
        np.array([entry.precursor_mz for entry in entries], np.float64),
    )
