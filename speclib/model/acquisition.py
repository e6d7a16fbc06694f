"""Acquisition classes: how a spectrum was fragmented and how finely its peaks were measured."""

from enum import IntEnum

from speclib.model.errors import UsageError
from speclib.model.tolerance import Tolerance


class Fragmentation(IntEnum):
    """The numbers are stored in libraries."""

    UNKNOWN = 0
    CID = 1
    HCD = 2
    ETD = 3
    EThcD = 4


class Resolution(IntEnum):
    """The numbers are stored in libraries."""

    UNKNOWN = 0
    LOW = 1
    HIGH = 2


class Acquisition(IntEnum):
    """Different classes are never averaged. Stored as 10 x fragmentation + resolution."""

    CID_LOW = 11
    CID_HIGH = 12
    HCD_LOW = 21
    HCD_HIGH = 22
    ETD_LOW = 31
    ETD_HIGH = 32
    ETHCD_LOW = 41
    ETHCD_HIGH = 42

    @classmethod
    def of(cls, fragmentation: int, resolution: int) -> "Acquisition":
        return cls(10 * fragmentation + resolution)

    @classmethod
    def parse(cls, text: str) -> "Acquisition":
        """Read a label such as `HCD-high`, in any letter case."""
        try:
            return cls[text.strip().upper().replace("-", "_").replace("/", "_")]
        except KeyError:
            labels = ", ".join(member.label for member in cls)
            raise UsageError(f"{text!r} is not an acquisition class. Use: {labels}.") from None

    @property
    def fragmentation(self) -> Fragmentation:
        return Fragmentation(self // 10)

    @property
    def resolution(self) -> Resolution:
        return Resolution(self % 10)

    @property
    def label(self) -> str:
        return f"{self.fragmentation.name}-{self.resolution.name.lower()}"

    @property
    def is_high_resolution(self) -> bool:
        return self.resolution is Resolution.HIGH

    @property
    def transfers_electrons(self) -> bool:
        return self.fragmentation in (Fragmentation.ETD, Fragmentation.EThcD)

    @property
    def fragment_tolerance(self) -> Tolerance:
        """Wide enough for the whole class: `high` spans Orbitraps and time-of-flight analysers."""
        return Tolerance(0.03, "Da") if self.is_high_resolution else Tolerance(0.5, "Da")
