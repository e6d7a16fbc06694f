"""Which fragments of an entry go into an assay."""

import math
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from numbers import Integral

from speclib.model import ions
from speclib.model.errors import UsageError

Range = tuple[float, float]

_SERIES = {ions.SERIES_NAMES[series]: series for series in range(ions.A, ions.Z + 1)}
_LOSSES = {name.lower(): loss for loss, name in enumerate(ions.LOSS_NAMES) if name}
_RANGE = re.compile(r"\s*([0-9]+\.?[0-9]*)?\s*[-:\u2013]\s*([0-9]+\.?[0-9]*)?\s*")


@dataclass(frozen=True, slots=True)
class IonTypes:
    series: frozenset[int]
    losses: frozenset[int]

    @classmethod
    def parse(cls, given: str | Iterable[str]) -> "IonTypes":
        """Series and losses, such as `b,y,H2O`; or `all`."""
        text = given if isinstance(given, str) else ",".join(map(str, given))
        words = set(text.lower().replace(",", " ").split())
        if words == {"all"}:
            words = {*_SERIES, *_LOSSES}
        if words - _SERIES.keys() - _LOSSES.keys() or not words & _SERIES.keys():
            raise UsageError(
                f"{text!r} is no list of ions. Use `all`, or some of {', '.join(_SERIES)} with any "
                f"of the losses {', '.join(ions.LOSS_NAMES[1:])}, as in b,y,H2O."
            )
        return cls(
            frozenset(_SERIES[word] for word in words & _SERIES.keys()),
            frozenset({ions.NO_LOSS, *(_LOSSES[word] for word in words & _LOSSES.keys())}),
        )

    def __str__(self) -> str:
        series = [ions.SERIES_NAMES[each] for each in sorted(self.series)]
        return ",".join(series + [ions.LOSS_NAMES[each] for each in sorted(self.losses) if each])


KNOWN_TO_DIA_PROGRAMS = IonTypes.parse("b,y,H2O,NH3")


@dataclass(frozen=True, kw_only=True)
class FragmentChoice:
    """None leaves a matter to the format."""

    ions: IonTypes | None = None
    mz: Range | None = None
    most: int | None = None  # the strongest
    fewest: int | None = None  # or the entry is left out

    @classmethod
    def parse(
        cls,
        types: str | Iterable[str] | None,
        mz: str | Sequence[float] | None,
        most: int | None,
        fewest: int | None,
    ) -> "FragmentChoice":
        chosen = None if types is None else IonTypes.parse(types)
        return cls(ions=chosen, mz=parse_range(mz), most=most, fewest=fewest)

    def __post_init__(self) -> None:
        for count in (self.most, self.fewest):
            if count is not None and not (isinstance(count, Integral) and count >= 1):
                raise UsageError(f"A number of fragments must be 1 or more, not {count!r}.")
        if self.most and self.fewest and self.fewest > self.most:
            raise UsageError("--min-fragments cannot be more than --fragments.")


def parse_range(given: str | Sequence[float] | None) -> Range | None:
    """`400-1200`, or a pair. In text, either end may be left out."""
    if given is None:
        return None
    low = high = math.nan
    if isinstance(given, str):
        if (match := _RANGE.fullmatch(given)) and any(match.groups()):
            low, high = float(match[1] or 0), float(match[2] or math.inf)
    else:
        try:
            low, high = map(float, given)
        except (TypeError, ValueError):
            low = math.nan
    if not 0 <= low < high:
        raise UsageError(f"{given!r} is no range of m/z. Give LOW-HIGH, as in 400-1200.")
    return low, high
