"""What hits are called: their peptides and proteins, decoys' too, and their shifts' names."""

from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from speclib.algorithms.peaks.fragments import Backbones
from speclib.algorithms.search.decoys import DECOY_PREFIX, reordered, repeat_shuffle
from speclib.model.masses import ISOTOPE_SPACING
from speclib.model.peptide import Peptide
from speclib.model.slab import NAMES_APART, EntryNames
from speclib.store.slabs import target_sequences
from speclib.store.view import View

# With a coarser precursor than this, in Da, some Unimod entry would fit any shift.
_COARSEST_NAMED = 0.3


class ShiftSites(NamedTuple):
    """One record of `hits.SHIFT_SITES`."""

    best: int
    first: int
    last: int


class HitNamer:
    """`entries` are those that the passes have hit, by id. Each decoy's name is made once."""

    def __init__(self, view: View, entries: Mapping[int, str]) -> None:
        self._view, self._entries = view, entries
        self._decoys: dict[int, EntryNames] = {}  # by identity
        # The identities of decoys that the library holds as targets.
        self.false_decoys: set[int] = set()

    def names(self, hits: np.ndarray, rows: np.ndarray) -> list[EntryNames]:
        ids = hits["entry_id"][rows].tolist()
        found = list(map(EntryNames.of, map(self._entries.__getitem__, ids)))
        places = np.flatnonzero(hits["is_decoy"][rows])
        decoys = list(zip(hits["identity"][rows[places]].tolist(), places.tolist(), strict=True))
        new = {identity: place for identity, place in decoys if identity not in self._decoys}
        attempts = hits["attempt"][rows[list(new.values())]]
        shuffled = _decoy_names([found[place] for place in new.values()], attempts)
        self._add_decoys(dict(zip(new, shuffled, strict=True)))
        for identity, place in decoys:
            found[place] = self._decoys[identity]
        return found

    def are_modified(self, hits: np.ndarray, rows: np.ndarray) -> np.ndarray:
        named = map(self._entries.__getitem__, hits["entry_id"][rows].tolist())
        return np.array([not each.partition(NAMES_APART)[0].isalpha() for each in named], bool)

    def _add_decoys(self, made: dict[int, EntryNames]) -> None:
        self._decoys.update(made)
        # A shuffle avoids the targets that it is read with, but not those of another charge.
        folded = {key: each.sequence.replace("I", "L") for key, each in made.items()}
        real = target_sequences(self._view, list(folded.values()))
        self.false_decoys.update(key for key, sequence in folded.items() if sequence in real)


def _decoy_names(targets: list[EntryNames], attempts: np.ndarray) -> list[EntryNames]:
    backbones = Backbones.of([Peptide(each.sequence) for each in targets])
    order, bounds = repeat_shuffle(backbones, attempts), backbones.offsets.tolist()
    letters = backbones.letters[order].tobytes().decode("ascii")
    found = []
    for target, start, end in zip(targets, bounds, bounds[1:], strict=False):
        peptide = sequence = letters[start:end]
        if target.peptide != target.sequence:
            own_order = (order[start:end] - start).tolist()
            peptide = reordered(Peptide.parse(target.peptide), own_order).proforma
        proteins = DECOY_PREFIX + target.proteins.replace(";", f";{DECOY_PREFIX}")
        found.append(EntryNames(peptide, sequence, proteins if target.proteins else ""))
    return found


def name_shift(
    names: EntryNames, shift: float, tolerance: float, sites: ShiftSites
) -> tuple[str, int]:
    """The likeliest name of a shift, or nothing, and the plausible residue that suits it best."""
    best, first, last = sites
    if tolerance > _COARSEST_NAMED:
        return "", best
    if names.peptide != names.sequence:
        for position, modification in Peptide.parse(names.peptide).modifications:
            site = min(max(position, 1), len(names.sequence)) - 1
            if abs(modification.mass + shift) <= tolerance and first <= site <= last:
                return f"loss of {modification.label}", site
    rounded = round(shift, 3), round(tolerance, 3) + 0.001
    name = _unimod_name(*rounded, "".join(sorted(set(names.sequence[first : last + 1]))))
    isotopes = round(shift / ISOTOPE_SPACING)
    if abs(isotopes) <= 5 and abs(shift - isotopes * ISOTOPE_SPACING) <= min(tolerance, 0.009):
        return "isotope error", best
    for site in sorted(range(first, last + 1), key=lambda site: abs(site - best)):
        if _unimod_name(*rounded, names.sequence[site]) == name:
            return name, site
    return name, best


@lru_cache(maxsize=65536)
def _unimod_name(shift: float, tolerance: float, residues: str) -> str:
    from speclib.model.modifications import describe_shift

    return next((each.name for each in describe_shift(shift, tolerance, residues)), "")
