"""Where an ion lies in a separation in the gas phase. Unlike quantities are kept apart."""

import math
import re
from enum import IntEnum
from functools import lru_cache
from typing import Any, NamedTuple

# Peptides have a 1/K0 of 0.5 to 2, drift for tens of ms, and cover over 200 square angstroms.
_HIGHEST_INVERSE, _LONGEST_DRIFT = 2.5, 200.0
PLACEHOLDERS = (0, -1)


class MobilityKind(IntEnum):
    """Stored in libraries. Only the first three describe an `ion_mobility`."""

    UNSTATED = 0
    INVERSE = 1
    DRIFT = 2
    CROSS_SECTION = 3
    VOLTAGE = 4

    @property
    def unit(self) -> str:
        return ("", "1/K0", "ms", "A^2", "V")[self]

    @property
    def meaning(self) -> str:
        return ("", "1/K0", "drift times in ms", "cross sections", "FAIMS voltages")[self]


_SPELLINGS = {
    MobilityKind.INVERSE: r"1k[0o]|inverse|vs(ec)?cm",
    MobilityKind.DRIFT: r"^ms(ec)?$|millisec|drift",
    MobilityKind.CROSS_SECTION: r"^(a2?|sqa)$|ccs|crosssection|angstrom",
    MobilityKind.VOLTAGE: r"^(c?v|volts?)$|compensation|faims",
}


@lru_cache(maxsize=64)
def kind_named(unit: str) -> MobilityKind:
    """From a unit as files write it: `1/K0`, `Vs/cm^2`, `msec`, `compensation(V)`."""
    key = re.sub("[^a-z0-9]", "", unit.lower())
    named = (kind for kind, spelling in _SPELLINGS.items() if re.search(spelling, key))
    return next(named, MobilityKind.UNSTATED)


def kind_by_size(value: float) -> MobilityKind:
    if value < 0:
        return MobilityKind.VOLTAGE
    if value <= _HIGHEST_INVERSE:
        return MobilityKind.INVERSE
    return MobilityKind.DRIFT if value <= _LONGEST_DRIFT else MobilityKind.CROSS_SECTION


def guess_told(kind: MobilityKind) -> str:
    return f"Ion mobilities with no unit were taken as {kind.meaning}, judging by their size."


class Mobility(NamedTuple):
    """Spectra, identifications, replicates and entries all have fields of these names."""

    ion_mobility: float | None = None
    mobility_kind: int = 0  # of ion_mobility
    ccs: float | None = None  # collision cross section, in square angstroms
    faims_voltage: float | None = None

    @classmethod
    def stated(
        cls,
        value: float | None,
        kind: int = 0,
        ccs: float | None = None,
        voltage: float | None = None,
    ) -> "Mobility":
        """What a file says, with `value` in the field for its kind, and no placeholders."""
        value, ccs, voltage = _given(value), _given(ccs), _given(voltage)
        if kind == MobilityKind.VOLTAGE:
            value, voltage = None, value or voltage
        elif kind == MobilityKind.CROSS_SECTION:
            value, ccs = None, value or ccs
        # Neither 1/K0 nor a drift time can be negative, whatever the file calls it.
        kind = int(kind) if value and value > 0 else 0
        return cls(value, kind, ccs if ccs and ccs > 0 else None, voltage)

    @classmethod
    def of(cls, holder: Any) -> "Mobility":
        return cls(holder.ion_mobility, holder.mobility_kind, holder.ccs, holder.faims_voltage)

    def give_to(self, holder: Any) -> None:
        holder.ion_mobility, holder.mobility_kind, holder.ccs, holder.faims_voltage = self

    def settled(self) -> "Mobility":
        """With a value of no stated kind judged by its size."""
        if self.ion_mobility is None:
            return self
        kind = self.mobility_kind if self.ion_mobility > 0 else 0
        return self.stated(self.ion_mobility, kind or kind_by_size(self.ion_mobility), *self[2:])

    @property
    def guess(self) -> MobilityKind:
        """What `settled` has to take the value for; UNSTATED if it need not guess."""
        if self.mobility_kind or (value := _given(self.ion_mobility)) is None:
            return MobilityKind.UNSTATED
        return kind_by_size(value)

    @property
    def unit(self) -> str:
        return MobilityKind(self.mobility_kind).unit


def _given(value: float | None) -> float | None:
    return (
        None if value is None or value in PLACEHOLDERS or not math.isfinite(value) else float(value)
    )
