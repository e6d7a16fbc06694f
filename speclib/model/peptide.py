"""A peptide with its modifications, and its one spelling."""

from dataclasses import dataclass
from math import fsum
from typing import NamedTuple

from speclib.model.masses import PROTON, RESIDUES, WATER


class Modification(NamedTuple):
    """A Unimod entry, or a bare mass (no name, accession 0) where Unimod has none."""

    mass: float
    name: str = ""
    unimod: int = 0

    @property
    def label(self) -> str:
        return self.name or f"{self.mass:+.4f}"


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
        from speclib.model.notation import parse_peptide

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
