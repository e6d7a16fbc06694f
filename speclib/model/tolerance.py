"""A mass tolerance that knows its unit."""

import math
import re
from dataclasses import dataclass
from typing import Literal

from speclib.model.errors import UsageError

_WRITTEN = re.compile(r"\s*(\d+(?:\.\d*)?|\.\d+)(e[+-]?\d+)?\s*(ppm|da|th|m/z)\s*", re.IGNORECASE)


@dataclass(frozen=True, slots=True)
class Tolerance:
    """Half the width of an m/z window, in `ppm` or `Da`."""

    value: float
    unit: Literal["ppm", "Da"]

    def __post_init__(self) -> None:
        if self.unit not in ("ppm", "Da") or not 0 < self.value < math.inf:
            raise UsageError(f"{self.value}{self.unit} is not a tolerance. Use 20ppm or 0.02Da.")

    @classmethod
    def parse(cls, text: "str | Tolerance") -> "Tolerance":
        """Read `20ppm` or `0.02Da`. A bare number is refused, since its unit would be a guess."""
        if isinstance(text, Tolerance):
            return text
        match = _WRITTEN.fullmatch(str(text))
        if not match:
            raise UsageError(f"{text!r} is not a tolerance. Give its unit, as in 20ppm or 0.02Da.")
        value = float(match[1] + (match[2] or ""))
        return cls(value, "ppm" if match[3].lower() == "ppm" else "Da")

    @property
    def absolute(self) -> float:
        """The part in Da. The half-width at an m/z is `absolute + relative * mz`."""
        return float(self.value) if self.unit == "Da" else 0.0

    @property
    def relative(self) -> float:
        """The part that grows with m/z, as a fraction."""
        return self.value * 1e-6 if self.unit == "ppm" else 0.0

    def at(self, mz: float) -> float:
        """The half-width in Da at `mz`."""
        return self.absolute + self.relative * mz

    def __str__(self) -> str:
        return f"{self.value:g}{self.unit}"
