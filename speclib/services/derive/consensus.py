"""Give entries their consensus peaks, annotations and averaged vectors."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from statistics import median

import numpy as np

from speclib.algorithms.cleaning.processing import peak_priority, process
from speclib.algorithms.peaks.consensus import consensus
from speclib.algorithms.peaks.fragments import Backbones, annotate, explained_share
from speclib.algorithms.peaks.lookalikes import sketches
from speclib.algorithms.peaks.precursor_peaks import precursor_peaks
from speclib.algorithms.peaks.sites import site_margins
from speclib.algorithms.peaks.vectors import Processing, average, profile
from speclib.model.acquisition import Acquisition
from speclib.model.groups import ranks_within, summarised
from speclib.model.peptide import Peptide
from speclib.model.settings import Settings
from speclib.model.spectrum import PeakLists, ragged_offsets
from speclib.store import blobs
from speclib.store.entry_state import CONSENSUS, Entries
from speclib.store.members import Members
from speclib.store.peak_blobs import decode_peaks, encode_vectors
from speclib.store.spectra import read_blobs_and_energies
from speclib.store.tables import EntryKind
from speclib.store.view import View

_SPECTRA_AT_ONCE = 10_000


def consensus_tasks(
    view: View, entries: Entries, peptides: Sequence[Peptide], members: Members
) -> Iterator[Callable[[], None]]:
    """Each task gives some of the members' owners their consensus, and needs no database.

    `peptides` are those of the entries. The members are in order.
    """
    sorts = (entries.acquisition * len(EntryKind) + entries.kind)[members.owner]
    for sort in np.unique(sorts):
        alike = members.take(sorts == sort)
        # An entry's members stay together.
        batches = (np.arange(len(alike)) - ranks_within(alike.owner)) // _SPECTRA_AT_ONCE
        for number in np.unique(batches).tolist():
            some = alike.take(batches == number)
            stored = read_blobs_and_energies(view.connection, some.spectrum_id.tolist())
            yield partial(_fill, entries, peptides, some.owner, *stored, view.settings)


def _fill(
    entries: Entries,
    peptides: Sequence[Peptide],
    owners: np.ndarray,
    stored: list[bytes],
    energies: np.ndarray,
    settings: Settings,
) -> None:
    rows, owner = np.unique(owners, return_inverse=True)
    some, own_peptides = entries.take(rows), [peptides[row] for row in rows.tolist()]
    _build(some, own_peptides, owner, decode_peaks(stored), energies, settings)
    entries.put(rows, some, CONSENSUS)


def _build(
    entries: Entries,
    peptides: Sequence[Peptide],
    owner: np.ndarray,
    replicates: PeakLists,
    energies: np.ndarray,
    settings: Settings,
) -> None:
    """The entries are of one class and kind. `owner` and `energies` are like `replicates`."""
    acquisition, kind = Acquisition(int(entries.acquisition[0])), entries.kind[0]
    groups = ragged_offsets(np.bincount(owner))
    described = entries.precursor_mz[owner], entries.charge[owner], acquisition

    if kind == EntryKind.IMPORTED:
        peaks, used = replicates, np.ones(len(replicates), bool)
    else:
        known = None
        if settings.recalibrate == "fragments":
            known = Backbones.of([peptides[number] for number in owner.tolist()])
        replicates = process(replicates, *described, settings, known)
        tolerance = settings.fragment_tol or acquisition.fragment_tolerance
        merged = consensus(replicates, groups, tolerance, settings.quorum)
        peaks, used = merged.peaks, merged.used
        entries.replicates_used = np.bincount(owner[used], minlength=len(entries))
    if not used.all():
        replicates, owner = replicates.take(np.flatnonzero(used)), owner[used]
        energies, groups = energies[used], ragged_offsets(entries.replicates_used)
        described = entries.precursor_mz[owner], entries.charge[owner], acquisition
    processing = Processing.for_class(acquisition, settings)
    priority = peak_priority(replicates, *described, settings)
    vectors = average(profile(replicates, *described, processing, priority), groups)
    entries.vector[:] = encode_vectors(vectors.bins, vectors.values, vectors.offsets)
    stated = ~np.isnan(energies)
    entries.energy = summarised(median, owner[stated], energies[stated], len(entries))
    _describe(entries, peptides, peaks, acquisition, settings)


def _describe(
    entries: Entries,
    peptides: Sequence[Peptide],
    peaks: PeakLists,
    acquisition: Acquisition,
    settings: Settings,
) -> None:
    if len(peaks.mz) and peaks.mz.max() > blobs.MAX_FIXED_MZ:
        storable = peaks.mz <= blobs.MAX_FIXED_MZ
        offsets = ragged_offsets(storable)[peaks.offsets]
        peaks = PeakLists(peaks.mz[storable], peaks.intensity[storable], offsets)
    chains, charges, tolerance = Backbones.of(peptides), entries.charge, settings.fragment_tol
    ions = annotate(peaks, chains, charges, entries.acquisition, tolerance)
    # What is left of the precursor says nothing of the peptide, and after ETD it is most of all.
    is_fragment = ~precursor_peaks(peaks, entries.precursor_mz, charges, acquisition)
    fragments = PeakLists(peaks.mz, peaks.intensity * is_fragment, peaks.offsets)
    entries.peaks[:] = blobs.encode_entry_peaks(peaks, ions)
    entries.backbone[:] = blobs.encode_backbones(
        chains.residues, chains.letters, chains.termini, chains.offsets
    )
    entries.unexplained = np.round(1 - explained_share(fragments, ions), 4)
    entries.sketch = sketches(fragments)
    entries.site_fragments = site_margins(peaks, peptides, charges, acquisition, tolerance)
