"""What queries are compared with: a slab's entries, and a decoy made from each."""

from dataclasses import dataclass, replace

import numpy as np

from speclib.algorithms.cleaning.processing import peak_priority, process
from speclib.algorithms.peaks.fragments import Backbones, annotate
from speclib.algorithms.peaks.vectors import Processing, Vectors, average, pick, profile_picked
from speclib.algorithms.search.decoys import move_peaks, sequence_keys, shuffle
from speclib.algorithms.search.match_features import PickedPeaks
from speclib.model.settings import Settings
from speclib.model.slab import Slab
from speclib.model.spectrum import PeakLists, ragged_offsets, ragged_take

# The low bits of an entry's id tell its kind. Entries of one ion differ only there.
_KIND_BITS = 3


@dataclass(frozen=True, slots=True, eq=False)
class References:
    """The first half of the rows are targets, and the second half their decoys."""

    slab: Slab
    processing: Processing
    entries: np.ndarray  # each row's place in the slab
    picked: PickedPeaks
    codes: np.ndarray
    backbones: Backbones  # of the slab's entries
    residue_order: np.ndarray  # of their decoys
    attempts: np.ndarray  # see decoys.shuffle
    is_decoy: np.ndarray
    identities: np.ndarray  # an entry's decoy comes first, so that it wins a tie
    sequences: np.ndarray  # equal for one bare sequence; a decoy has its target's complement
    by_mass: np.ndarray  # the usable rows, by precursor m/z and identity

    @property
    def precursor_mz(self) -> np.ndarray:
        return self.slab.precursor_mz[self.entries]

    def vectors(self) -> Vectors:
        picked = self.picked
        return profile_picked(picked.peaks, picked.positions, picked.offsets, self.processing)

    def backbones_of(self, rows: np.ndarray) -> Backbones:
        """The peptide of each of `rows` (n,): for a decoy, the shuffled one."""
        whole, entries = self.backbones, self.entries[rows]
        positions, offsets = ragged_take(whole.offsets, entries)
        shuffled = np.repeat(self.is_decoy[rows], np.diff(offsets))
        positions = np.where(shuffled, self.residue_order[positions], positions)
        return Backbones(
            whole.residues[positions], whole.letters[positions], whole.termini[entries], offsets
        )


def members_needed(settings: Settings) -> int:
    """How many of an entry's replicates the reference model reads."""
    many = settings.max_replicates
    return {"best": 1, "closest": many, "average": many}.get(settings.reference, 0)


def build_references(
    slab: Slab,
    charge: int,
    settings: Settings,
    processing: Processing,
    scanned: tuple[float, float] | None = None,
) -> tuple[References, Vectors | None]:
    """The references under the settings' model, and their vectors where those are averages.

    Peaks beyond the m/z range `scanned` are cut only once decoys are made, to treat both alike.
    """
    backbones = Backbones(*slab.backbones)
    order, attempts = shuffle(backbones)
    changes = backbones.residues[order] - backbones.residues
    keys = sequence_keys(backbones)

    def picked_from(peaks: PeakLists, entries: np.ndarray, processing: Processing) -> PickedPeaks:
        ions = (peaks, slab.precursor_mz[entries], np.full(len(entries), charge), slab.acquisition)
        return PickedPeaks(peaks, *pick(*ions, processing, peak_priority(*ions, settings)))

    def with_decoys(
        entries: np.ndarray, peaks: PeakLists, codes: np.ndarray, processing: Processing
    ) -> References:
        if not slab.acquisition.transfers_electrons:
            # Moving only the peaks that count is faster. After electron transfer it would be
            # unfair: so much goes with the precursor that decoys would be left with fewer.
            kept = picked_from(peaks, entries, processing)
            peaks, codes = kept.compact(), codes.take(kept.positions)
        moves, offsets = changes, backbones.offsets
        if len(entries) != len(backbones):
            positions, offsets = ragged_take(offsets, entries)
            moves = changes[positions]
        moved, moved_codes = move_peaks(peaks, codes, moves, offsets)
        peaks, entries = PeakLists.concatenate([peaks, moved]), np.tile(entries, 2)
        is_decoy = np.arange(len(entries)) >= len(moved)
        identities = slab.ids[entries] & ~_KIND_BITS | ~is_decoy
        by_mass = np.lexsort((identities, slab.precursor_mz[entries]))
        return References(
            slab,
            processing,
            entries,
            picked_from(peaks, entries, processing).within(scanned),
            np.concatenate([codes, moved_codes]),
            backbones,
            order,
            attempts,
            is_decoy,
            identities,
            np.where(is_decoy, ~keys[entries], keys[entries]),
            by_mass[(~is_decoy | (attempts[entries] >= 0))[by_mass]],
        )

    each = np.arange(len(backbones))
    if settings.reference == "theoretical":
        from speclib.algorithms.peaks.theoretical import theoretical_spectra

        ions = theoretical_spectra(backbones, np.full(len(each), charge), slab.acquisition)
        return with_decoys(each, *ions, replace(processing, max_peaks=0)), None
    if slab.members is None or slab.member_counts is None:
        return with_decoys(each, slab.peaks, slab.ions, processing), None
    entries = np.repeat(each, slab.member_counts)
    members = _annotated(slab.members, slab, entries, backbones, charge, settings)
    replicates = with_decoys(entries, *members, processing)
    if settings.reference != "average":
        return replicates, None
    # Averaged here, not read: a decoy is fair only if it is built just as its target is.
    averages = average(replicates.vectors(), ragged_offsets(np.tile(slab.member_counts, 2)))
    return with_decoys(each, slab.peaks, slab.ions, processing), averages


def _annotated(
    peaks: PeakLists,
    slab: Slab,
    entries: np.ndarray,
    backbones: Backbones,
    charge: int,
    settings: Settings,
) -> tuple[PeakLists, np.ndarray]:
    positions, offsets = ragged_take(backbones.offsets, entries)
    residues, letters = backbones.residues[positions], backbones.letters[positions]
    own = Backbones(residues, letters, backbones.termini[entries], offsets)
    charges, acquisition = np.full(len(entries), charge), slab.acquisition
    peaks = process(peaks, slab.precursor_mz[entries], charges, acquisition, settings, own)
    return peaks, annotate(peaks, own, charges, np.full(len(entries), acquisition))
