"""Which proteins contain which peptides. I and L, which weigh the same, count as equal."""

from collections.abc import Sequence

import numpy as np

from speclib.compiled import kernel
from speclib.model.spectrum import ragged_offsets

_LETTERS = 27  # 0 stands for anything that is no residue, and matches nothing
_CODES = bytes(
    ord("L" if letter in "IJ" else letter) - ord("A") + 1 if "A" <= letter <= "Z" else 0
    for letter in (chr(byte).upper() if byte < 128 else "?" for byte in range(256))
)
_SEED = 5  # residues; the table of seeds then has 27**5 bits, which stay in the processor's cache


def find_proteins(peptides: Sequence[str], proteins: Sequence[str]) -> list[list[int]]:
    """For each peptide, the positions in `proteins` of those that contain it, ascending."""
    coded = [_coded(peptide) for peptide in peptides]
    found: dict[bytes, list[int]] = {peptide: [] for peptide in coded}
    text = np.frombuffer(bytearray(b"\0".join(map(_coded, proteins)) + b"\0"), np.uint8)
    starts = ragged_offsets([len(protein) + 1 for protein in proteins])
    usable = sorted(peptide for peptide in found if peptide and 0 not in peptide)
    # Peptides shorter than a seed take a pass for each length.
    for seed in range(1, _SEED + 1):
        if wanted := [peptide for peptide in usable if min(len(peptide), _SEED) == seed]:
            for peptide, protein in _occurrences(wanted, seed, text, starts).tolist():
                found[wanted[peptide]].append(protein)
    return [found[peptide].copy() for peptide in coded]


def _coded(sequence: str) -> bytes:
    return sequence.encode("ascii", "replace").translate(_CODES)


def _occurrences(
    peptides: list[bytes], seed: int, text: np.ndarray, starts: np.ndarray
) -> np.ndarray:
    """(peptide, protein) pairs, in order of protein. `peptides` are sorted and distinct."""
    letters = np.frombuffer(bytearray(b"".join(peptides)), np.uint8)
    offsets = ragged_offsets([len(peptide) for peptide in peptides])
    keys = np.zeros(len(peptides), np.int64)
    for position in range(seed):
        keys = keys * _LETTERS + letters[offsets[:-1] + position]
    seeds = np.zeros(_LETTERS**seed // 8 + 1, np.uint8)
    np.bitwise_or.at(seeds, keys >> 3, (1 << (keys & 7)).astype(np.uint8))
    # For each key but its last letter, where its peptides start.
    buckets = ragged_offsets(np.bincount(keys // _LETTERS, minlength=_LETTERS ** (seed - 1)))
    count = 8 * len(peptides)
    while True:
        pairs = np.empty((count, 2), np.int64)
        last_seen = np.full(len(peptides), -1)
        count = _scan(text, starts, seed, seeds, buckets, letters, offsets, last_seen, pairs)
        if count <= len(pairs):
            return pairs[:count]


@kernel
def _scan(
    text: np.ndarray,
    starts: np.ndarray,
    seed: int,
    seeds: np.ndarray,
    buckets: np.ndarray,
    letters: np.ndarray,
    offsets: np.ndarray,
    last_seen: np.ndarray,
    pairs: np.ndarray,
) -> int:
    """Fill `pairs` as far as it has room, and count them all."""
    count, leading = 0, 1
    for _ in range(seed - 1):
        leading *= _LETTERS
    for protein in range(len(starts) - 1):
        key = 0
        for end in range(starts[protein], starts[protein + 1] - 1):
            start = end - seed + 1
            if start > starts[protein]:
                key -= leading * text[start - 1]
            key = key * _LETTERS + text[end]
            if not seeds[key >> 3] >> (key & 7) & 1:
                continue
            # Narrow the sorted peptides letter by letter, as if walking down a trie.
            low, high, depth = buckets[key // _LETTERS], buckets[key // _LETTERS + 1], seed - 1
            while low < high:
                letter = text[start + depth] + 0  # as a full-width number
                low = _first_from(letters, offsets, low, high, depth, letter)
                high = _first_from(letters, offsets, low, high, depth, letter + 1)
                depth += 1
                if low < high and offsets[low + 1] - offsets[low] == depth:
                    if last_seen[low] != protein:
                        last_seen[low] = protein
                        if count < len(pairs):
                            pairs[count, 0], pairs[count, 1] = low, protein
                        count += 1
                    low += 1
    return count


@kernel
def _first_from(
    letters: np.ndarray, offsets: np.ndarray, low: int, high: int, depth: int, letter: int
) -> int:
    while low < high:
        middle = (low + high) // 2
        if letters[offsets[middle] + depth] < letter:
            low = middle + 1
        else:
            high = middle
    return low
