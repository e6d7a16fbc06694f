"""Fragment annotations, packed into 16 bits a peak. The packing is stored in libraries.

From the lowest bit: series (3), ordinal (6), charge - 1 (2), neutral loss (3), isotope (2).
Code 0 is an unexplained peak.
"""

from typing import NamedTuple

from speclib.model import masses

# Z is the radical z+1 ion of electron transfer.
UNEXPLAINED, A, B, C, Y, Z, PRECURSOR, IMMONIUM = range(8)
SERIES_NAMES = "?abcyzpI"
NO_LOSS, WATER_LOSS, AMMONIA_LOSS, PHOSPHATE_LOSS, SULFOXIDE_LOSS = range(5)
LOSS_NAMES = ("", "H2O", "NH3", "H3PO4", "CH4OS")
LOSS_MASSES = (
    0.0,
    masses.WATER,
    masses.AMMONIA,
    masses.PHOSPHORIC_ACID,
    masses.METHANESULFENIC_ACID,
)
# What a series adds to the sum of its residues, before protons.
SERIES_MASSES = (
    0.0,
    -masses.CARBON_MONOXIDE,
    0.0,
    masses.AMMONIA,
    masses.WATER,
    masses.WATER - masses.AMMONIA + masses.HYDROGEN,
    masses.WATER,
    -masses.CARBON_MONOXIDE,
)
ORDINAL_SHIFT, CHARGE_SHIFT, LOSS_SHIFT, ISOTOPE_SHIFT = 3, 9, 11, 14
MAX_ORDINAL, MAX_FRAGMENT_CHARGE = 63, 4


class Ion(NamedTuple):
    """For an immonium ion the ordinal is its residue's position; for the precursor it is 0."""

    series: int
    ordinal: int
    charge: int = 1
    loss: int = NO_LOSS
    isotope: int = 0

    @classmethod
    def unpack(cls, code: int) -> "Ion":
        code = int(code)
        return cls(
            code & 7,
            code >> ORDINAL_SHIFT & MAX_ORDINAL,
            (code >> CHARGE_SHIFT & 3) + 1,
            code >> LOSS_SHIFT & 7,
            code >> ISOTOPE_SHIFT,
        )

    @property
    def code(self) -> int:
        return (
            self.series
            | self.ordinal << ORDINAL_SHIFT
            | self.charge - 1 << CHARGE_SHIFT
            | self.loss << LOSS_SHIFT
            | self.isotope << ISOTOPE_SHIFT
        )

    def label(self, sequence: str) -> str:
        """The ion in mzPAF, such as `y7-H2O^2`; `?` for an unexplained peak."""
        if self.series == UNEXPLAINED:
            return "?"
        text = SERIES_NAMES[self.series]
        if self.series == IMMONIUM:
            text += sequence[self.ordinal - 1]
        elif self.series != PRECURSOR:
            text += str(self.ordinal)
        if self.loss:
            text += f"-{LOSS_NAMES[self.loss]}"
        if self.isotope:
            text += "+i" if self.isotope == 1 else f"+{self.isotope}i"
        return text if self.charge == 1 else f"{text}^{self.charge}"
