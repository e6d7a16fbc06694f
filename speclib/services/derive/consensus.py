"""Give entries their consensus peaks, annotations and averaged vectors."""

from collections import defaultdict
from collections.abc import Sequence
from itertools import compress
from statistics import median
from typing import NamedTuple

import numpy as np

from speclib.algorithms.cleaning.processing import peak_priority, process
from speclib.algorithms.peaks.consensus import consensus
from speclib.algorithms.peaks.fragments import Backbones, annotate, explained_share
from speclib.algorithms.peaks.lookalikes import sketches
from speclib.algorithms.peaks.precursor_peaks import precursor_peaks
from speclib.algorithms.peaks.sites import site_margins
from speclib.algorithms.peaks.vectors import Processing, average, profile
from speclib.model.acquisition import Acquisition
from speclib.model.peptide import Peptide
from speclib.model.settings import Settings
from speclib.model.spectrum import PeakLists, ragged_offsets
from speclib.store import blobs
from speclib.store.entry_state import EntryState
from speclib.store.psms import declared_by_imports
from speclib.store.spectra import nullable, read_peaks_and_energies
from speclib.store.tables import RUN_SPAN, EntryKind
from speclib.store.view import View

_SPECTRA_AT_ONCE = 10_000


class Task(NamedTuple):
    entry: EntryState
    peptide: Peptide
    spectrum_ids: list[int]  # its best replicates, best first


def build_consensus(view: View, tasks: Sequence[Task]) -> None:
    alike: dict[tuple[int, int], list[list[Task]]] = defaultdict(lambda: [[]])
    load: dict[tuple[int, int], int] = defaultdict(int)
    for task in tasks:
        key = task.entry.acquisition, task.entry.kind
        if load[key] >= _SPECTRA_AT_ONCE:
            alike[key].append([])
            load[key] = 0
        alike[key][-1].append(task)
        load[key] += len(task.spectrum_ids)
    for (acquisition, kind), batches in alike.items():
        for batch in batches:
            ids = [number for task in batch for number in task.spectrum_ids]
            replicates, energies = read_peaks_and_energies(view.connection, ids)
            _build(batch, replicates, energies, Acquisition(acquisition), kind, view.settings)
            if kind == EntryKind.IMPORTED:
                _take_declared(view, batch)


def _build(
    tasks: Sequence[Task],
    replicates: PeakLists,
    energies: list[float | None],
    acquisition: Acquisition,
    kind: int,
    settings: Settings,
) -> None:
    entries, peptides, members = zip(*tasks, strict=True)
    sizes = [len(each) for each in members]
    groups, owner = ragged_offsets(sizes), np.repeat(np.arange(len(tasks)), sizes)
    charges = np.array([entry.charge for entry in entries])
    precursors = np.array([entry.precursor_mz for entry in entries])
    described = precursors[owner], charges[owner], acquisition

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
    if not used.all():
        replicates, owner = replicates.take(np.flatnonzero(used)), owner[used]
        energies = list(compress(energies, used.tolist()))
        described = precursors[owner], charges[owner], acquisition
        groups = ragged_offsets(np.bincount(owner, minlength=len(tasks)))
    processing = Processing.for_class(acquisition, settings)
    priority = peak_priority(replicates, *described, settings)
    vectors = average(profile(replicates, *described, processing, priority), groups)

    _describe(entries, peptides, peaks, charges, acquisition, settings)
    packed = blobs.pack(blobs.VECTOR, vectors.offsets, vectors.bins, vectors.values)
    bounds = groups.tolist()
    for entry, vector, start, end in zip(entries, packed, bounds, bounds[1:], strict=False):
        entry.vector, entry.replicates_used, entry.stale = vector, end - start, False
        stated = [energy for energy in energies[start:end] if energy is not None]
        entry.energy = median(stated) if stated else None


def _describe(
    entries: Sequence[EntryState],
    peptides: Sequence[Peptide],
    peaks: PeakLists,
    charges: np.ndarray,
    acquisition: Acquisition,
    settings: Settings,
) -> None:
    if len(peaks.mz) and peaks.mz.max() > blobs.MAX_FIXED_MZ:
        storable = peaks.mz <= blobs.MAX_FIXED_MZ
        offsets = ragged_offsets(storable)[peaks.offsets]
        peaks = PeakLists(peaks.mz[storable], peaks.intensity[storable], offsets)
    chains = Backbones.of(peptides)
    classes = np.full(len(entries), int(acquisition))
    ions = annotate(peaks, chains, charges, classes, settings.fragment_tol)
    # What is left of the precursor says nothing of the peptide, and after ETD it is most of all.
    precursors = np.array([entry.precursor_mz for entry in entries])
    is_fragment = ~precursor_peaks(peaks, precursors, charges, acquisition)
    fragments = PeakLists(peaks.mz, peaks.intensity * is_fragment, peaks.offsets)
    for entry, packed, backbone, unexplained, sketch in zip(
        entries,
        blobs.encode_entry_peaks(peaks, ions),
        blobs.encode_backbones(chains.residues, chains.letters, chains.termini, chains.offsets),
        np.round(1 - explained_share(fragments, ions), 4).tolist(),
        sketches(fragments).tolist(),
        strict=True,
    ):
        entry.peaks, entry.backbone = packed, backbone
        entry.unexplained, entry.sketch = unexplained, sketch
    margins = site_margins(peaks, peptides, charges, acquisition, settings.fragment_tol)
    for entry, margin in zip(entries, nullable(margins), strict=True):
        entry.site_fragments = None if margin is None else int(margin)


def _take_declared(view: View, tasks: Sequence[Task]) -> None:
    """Copy what an import says of each chosen spectrum."""
    details = declared_by_imports(view, (task.spectrum_ids[0] for task in tasks))
    for entry, _, (spectrum_id,) in tasks:
        declared = details.get(spectrum_id, {})
        entry.source_run_id = spectrum_id // RUN_SPAN
        entry.replicates = declared.get("replicates", 1)
        entry.replicates_used = declared.get("used", 1)
        entry.is_predicted = declared.get("predicted", False)
        entry.genes = declared.get("genes", "")
