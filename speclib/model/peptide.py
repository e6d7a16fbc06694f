"""A peptide with its modifications, and its one spelling."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache
from math import fsum

from speclib.model.composition import canonical
from speclib.model.masses import PROTON, RESIDUES, WATER
from speclib.model.modifications import Placed
from speclib.model.notation import read_notation, split_charge
from speclib.model.unimod import Modification


@dataclass(frozen=True, slots=True)
class Peptide:
    """Make one with `Peptide.parse`; `str()` gives its canonical ProForma.

    `modifications` holds sorted (position, modification) pairs. Position 0 is the N-terminus,
    1 to n are the residues, and n + 1 is the C-terminus.
    """

    sequence: str
    modifications: tuple[tuple[int, Modification], ...] = ()

    @classmethod
    def parse(cls, text: str) -> "Peptide":
        """Read ProForma or a search engine's notation. Raises `UsageError` if it is neither."""
        return parse_peptide(text)

    @property
    def proforma(self) -> str:
        if not self.modifications:
            return self.sequence
        parts = ["", *self.sequence, ""]
        for position, modification in self.modifications:
            parts[position] += f"[{modification.label}]"
        n_terminus, *residues, c_terminus = parts
        return "-".join(filter(None, (n_terminus, "".join(residues), c_terminus)))

    @property
    def mass(self) -> float:
        """The neutral monoisotopic mass."""
        # `sum` rounds differently from one Python version to the next.
        mass = fsum(map(RESIDUES.__getitem__, self.sequence)) + WATER
        for _, modification in self.modifications:
            mass += modification.mass
        return mass

    def mz(self, charge: int) -> float:
        return self.mass / charge + PROTON

    def __str__(self) -> str:
        return self.proforma


def make_peptide(sequence: str, modifications: Iterable[Placed] = ()) -> Peptide:
    """The canonical peptide. Raises `UsageError` for a letter or a position that it cannot have."""
    return Peptide(*canonical(sequence, modifications))


@lru_cache(maxsize=1 << 16)
def parse_peptide(text: str, unsigned_deltas: bool = False) -> Peptide:
    """The peptide that `text` spells, by the rules of `read_notation`."""
    return Peptide(*read_notation(text, unsigned_deltas))


def parse_ion(text: str) -> tuple[Peptide, int]:
    """A peptide and the charge that follows it, as in `PEPTIDE/2`; 0 if none does."""
    peptide, charge = split_charge(text)
    return parse_peptide(peptide), charge


def is_outdated(stored: str) -> bool:
    """Whether an earlier version stored this ProForma for what is now spelt otherwise."""
    return "[" in stored and parse_peptide(stored).proforma != stored
