"""Decoy spectra: the peptide is shuffled, and each annotated peak moves with its ion.

The shuffle is seeded by the bare sequence, so a peptide's charges and modified forms share it.
"""

from collections.abc import Iterable, Sequence
from dataclasses import replace

import numpy as np

from speclib.algorithms.peaks.fragments import Backbones, first_at_or_above
from speclib.compiled import kernel
from speclib.model import ions
from speclib.model.entry import LibrarySpectrum
from speclib.model.ions import CHARGE_SHIFT, MAX_ORDINAL, ORDINAL_SHIFT
from speclib.model.masses import CLUSTER_SPACING, RESIDUES
from speclib.model.peptide import Peptide
from speclib.model.spectrum import PeakLists

DECOY_PREFIX = "DECOY_"
_TRIES = 12
# Residues that stay at each end. Unrelated peptides often share the strong ions of their first
# and last two residues, so at first those stay, as do prolines, beside which bonds break most.
# A freer shuffle draws too few chance matches, and is tried only if this one changes too little.
_KEPT_ENDS = ((2, 2), (1, 1), (0, 1), (0, 0))
# A shuffle is good enough once it moves this share of the cleavages that it can.
_MOVED_CLEAVAGES = 0.8
_SAME_MASS = 0.1
# Where less of the intensity than this moves, unexplained peaks go to another mass cluster.
_LEAST_MOVED, _STRAY_SHIFT, _LIGHTEST_STRAY = 0.05, 11 * CLUSTER_SPACING, 200.0
_BARE_MASSES = np.array([RESIDUES.get(chr(letter), 0.0) for letter in range(256)])
_I, _J, _L, _P = b"IJLP"
_ONE = np.uint64(1)  # unsigned positions spare Numba its test for negative ones
_MULTIPLIER, _INCREMENT = 6364136223846793005, 1442695040888963407


@kernel
def _key(letters: np.ndarray, order: np.ndarray, start: int, end: int) -> int:
    """A 64-bit hash of the letters in this order, with I and J read as L."""
    key = np.int64(end - start)
    for i in range(start, end):
        letter = np.int64(letters[order[i]])
        key = (key ^ (_L if _I <= letter <= _J else letter)) * _MULTIPLIER + _INCREMENT
        key ^= key >> 29 & 0x7FFFFFFFF
    return int(key)


@kernel
def _keys(letters: np.ndarray, order: np.ndarray, offsets: np.ndarray, keys: np.ndarray) -> None:
    for row in range(len(keys)):
        keys[row] = _key(letters, order, offsets[row], offsets[row + 1])


def sequence_keys(backbones: Backbones) -> np.ndarray:
    """A number for each row that is equal for equal bare sequences, I and L being the same."""
    keys = np.empty(len(backbones), np.int64)
    _keys(backbones.letters, np.arange(len(backbones.letters)), backbones.offsets, keys)
    return keys


@kernel
def _holds(ordered: np.ndarray, value: int) -> bool:
    place = first_at_or_above(ordered, value)
    return place < len(ordered) and ordered[place] == value


@kernel
def _shuffle(
    letters: np.ndarray,
    bare_masses: np.ndarray,
    offsets: np.ndarray,
    salts: np.ndarray,
    taken: np.ndarray,
    order: np.ndarray,
    attempts: np.ndarray,
) -> None:
    trial, free = order.copy(), order.copy()
    for row in range(len(attempts)):
        start, end, repeated = offsets[row], offsets[row + 1], attempts[row]
        own = state = _key(letters, order, start, end)
        most = count = 0
        for attempt in range(len(_KEPT_ENDS) * _TRIES):
            stage = attempt // _TRIES
            if attempt % _TRIES == 0:
                if repeated < 0 <= attempts[row]:
                    break
                count = 0
                kept_first, kept_last = _KEPT_ENDS[stage]
                for i in range(start + kept_first, end - kept_last):
                    free[count] = i
                    count += stage > 0 or letters[i] != _P
            if count < 2:
                continue
            for i in range(count - 1, 0, -1):
                state = state * _MULTIPLIER + _INCREMENT
                one, other = free[i], free[(state >> 33 & 0x7FFFFFFF) * (i + 1) >> 31]
                trial[one], trial[other] = trial[other], trial[one]
            moved, difference = 0, 0.0
            for i in range(free[0], free[count - 1]):
                difference += bare_masses[trial[i]] - bare_masses[i]
                moved += abs(difference) > _SAME_MASS
            if moved <= max(most, int(stage == 0)) or attempt < repeated:
                continue
            key = _key(letters, trial, start, end)
            if key == own or _holds(taken, key + salts[row]):
                continue
            most, attempts[row] = moved, attempt
            for i in range(start, end):
                order[i] = trial[i]
            if attempt == repeated or moved >= _MOVED_CLEAVAGES * (free[count - 1] - free[0]):
                break


def shuffle(backbones: Backbones, taken: np.ndarray | None = None) -> tuple[np.ndarray, np.ndarray]:
    """The new order of all residues, and for each row the attempt that gave it (-1: none did).

    No decoy has one of the sorted `sequence_keys` in `taken`. Without `taken`, no decoy equals a
    row of the same mass, so the outcome is the same in any batch that holds all such rows.
    """
    salts = np.zeros(len(backbones), np.int64)
    if taken is None:
        running = np.append(0, np.cumsum(np.rint(backbones.residues * 1000).astype(np.int64)))
        salts = np.diff(running[backbones.offsets])
        salts += np.rint(backbones.termini * 1000).astype(np.int64).sum(axis=1)
        taken = np.sort(sequence_keys(backbones) + salts)
    attempts = np.full(len(backbones), -1)
    return _order(backbones, salts, taken, attempts), attempts


def repeat_shuffle(backbones: Backbones, attempts: np.ndarray) -> np.ndarray:
    """The order that `shuffle` gave these rows at `attempts` (rows,), whatever others it saw."""
    salts = np.zeros(len(backbones), np.int64)
    return _order(backbones, salts, salts[:0], np.array(attempts, np.int64))


def _order(
    backbones: Backbones, salts: np.ndarray, taken: np.ndarray, attempts: np.ndarray
) -> np.ndarray:
    order, masses = np.arange(len(backbones.letters)), _BARE_MASSES[backbones.letters]
    _shuffle(backbones.letters, masses, backbones.offsets, salts, taken, order, attempts)
    return order


@kernel
def _move(
    mz: np.ndarray,
    intensity: np.ndarray,
    codes: np.ndarray,
    offsets: np.ndarray,
    changes: np.ndarray,
    residue_offsets: np.ndarray,
    least_moved: float,
    new_mz: np.ndarray,
    new_intensity: np.ndarray,
    new_codes: np.ndarray,
) -> None:
    gained = np.zeros(len(changes) + 1)
    for row in range(len(offsets) - 1):
        first, length = residue_offsets[row], residue_offsets[row + 1] - residue_offsets[row]
        for i in range(length):
            gained[i + 1] = gained[i] + changes[first + i]
        start, end, moved, total = np.uint64(offsets[row]), np.uint64(offsets[row + 1]), 0.0, 0.0
        for peak in range(start, end):
            code, gain = codes[peak], 0.0
            series, ordinal = code & 7, min(code >> ORDINAL_SHIFT & MAX_ORDINAL, length)
            if ions.A <= series <= ions.Z:
                gain = gained[ordinal]
                if series >= ions.Y:
                    gain = gained[length] - gained[length - ordinal]
            new_mz[peak] = max(mz[peak] + gain / ((code >> CHARGE_SHIFT & 3) + 1), 1.0)
            moved, total = (
                moved + intensity[peak] * (abs(gain) > _SAME_MASS),
                total + intensity[peak],
            )
        stray_shift = _STRAY_SHIFT if moved < least_moved * total else 0.0
        for peak in range(start, end):
            code, position = codes[peak], new_mz[peak]
            if code == 0 and position > _LIGHTEST_STRAY:
                position += stray_shift
            at = np.uint64(peak)
            while at > start and new_mz[at - _ONE] > position:
                new_mz[at], new_intensity[at] = new_mz[at - _ONE], new_intensity[at - _ONE]
                new_codes[at] = new_codes[at - _ONE]
                at -= _ONE
            new_mz[at], new_intensity[at], new_codes[at] = position, intensity[peak], code


def move_peaks(
    peaks: PeakLists,
    codes: np.ndarray,
    changes: np.ndarray,
    residue_offsets: np.ndarray,
    as_decoys: bool = True,
) -> tuple[PeakLists, np.ndarray]:
    """The peaks and their ion codes, had each residue's mass changed by `changes`.

    `codes` is (peaks,), `changes` (residues,) and `residue_offsets` (rows + 1,). A fragment keeps
    its intensity and its mass error. Other peaks stay where they are, unless a decoy would then
    be a near copy of its target.
    """
    moved = PeakLists(np.empty_like(peaks.mz), np.empty_like(peaks.intensity), peaks.offsets)
    moved_codes = np.empty_like(codes)
    _move(
        peaks.mz,
        peaks.intensity,
        codes,
        peaks.offsets,
        changes,
        residue_offsets,
        _LEAST_MOVED if as_decoys else 0.0,
        moved.mz,
        moved.intensity,
        moved_codes,
    )
    return moved, moved_codes


def reordered(peptide: Peptide, order: Sequence[int]) -> Peptide:
    """The peptide with residue `order[i]` in place i. Modifications go with their residues."""
    sequence = "".join([peptide.sequence[i] for i in order])
    if not peptide.modifications:
        return Peptide(sequence)
    places = {old + 1: new + 1 for new, old in enumerate(order)}
    moved = [(places.get(position, position), each) for position, each in peptide.modifications]
    return Peptide(sequence, tuple(sorted(moved, key=lambda pair: pair[0])))


def target_keys(sequences: Iterable[str]) -> np.ndarray:
    """What `decoy_spectra` needs to know of all the library's bare sequences."""
    return np.unique(sequence_keys(Backbones.of([Peptide(each) for each in sequences])))


def decoy_spectra(
    targets: Sequence[LibrarySpectrum], taken: np.ndarray
) -> list[LibrarySpectrum | None]:
    """A decoy for each annotated target; None where every shuffle is among `target_keys`."""
    backbones = Backbones.of([target.peptide for target in targets])
    order, attempts = shuffle(backbones, taken)
    peaks = PeakLists.of((target.mz, target.intensity) for target in targets)
    codes = np.concatenate([np.empty(0, np.uint16), *(target.ions for target in targets)])
    changes = backbones.residues[order] - backbones.residues
    peaks, codes = move_peaks(peaks, codes, changes, backbones.offsets)
    decoys: list[LibrarySpectrum | None] = []
    for row, target in enumerate(targets):
        start, end = backbones.offsets[row : row + 2]
        own_order = order[start:end] - start
        own_codes = codes[peaks.offsets[row] : peaks.offsets[row + 1]]
        mz, intensity = peaks[row]
        decoy = replace(
            target,
            peptide=reordered(target.peptide, own_order.tolist()),
            mz=mz,
            intensity=intensity,
            ions=_with_immonium_followed(own_codes, own_order),
            proteins=tuple(DECOY_PREFIX + name for name in target.proteins),
            genes=tuple(DECOY_PREFIX + name for name in target.genes),
            q_value=None,
            is_decoy=True,
            name="",
        )
        decoys.append(decoy if attempts[row] >= 0 else None)
    return decoys


def _with_immonium_followed(codes: np.ndarray, order: np.ndarray) -> np.ndarray:
    """An immonium ion's code names its residue's place, which the shuffle has changed."""
    immonium = np.flatnonzero(codes & 7 == ions.IMMONIUM)
    if len(immonium):
        places = np.argsort(order)[(codes[immonium] >> ORDINAL_SHIFT & MAX_ORDINAL) - 1] + 1
        followed = ions.IMMONIUM | places << ORDINAL_SHIFT
        codes[immonium] = np.where(places <= MAX_ORDINAL, followed, ions.UNEXPLAINED)
    return codes
