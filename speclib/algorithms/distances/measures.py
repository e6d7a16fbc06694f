"""The 2,784 ways to compare two peak lists that Wolski et al. (2005) studied, and their names."""

from dataclasses import dataclass
from itertools import product
from typing import Any

from speclib.model.errors import UsageError

BINARY = ("gower", "fowlkes", "hubert", "rmi")
INTENSITY = ("dot", "covariance", "euclidean", "manhattan", "canberra", "simindex", "soai")

# Factor -> the word for each level -> its value.
LEVELS: dict[str, dict[str, Any]] = {
    "transform": {word: word for word in ("none", "sqrt", "log", "rank")},
    "scaling": {word: word for word in ("tic", "vector", "rms", "zscore")},
    "noncrossing": {"noncrossing": True, "ambiguous": False},
    "weighted": {"unweighted": False, "weighted": True},
    "theta": {"theta0.5": 0.5, "theta1": 1.0, "theta2": 2.0},
    "padded": {"unpadded": False, "padded": True},
}
_INTENSITY_ONLY = ("transform", "scaling")
_FACTOR_OF = {word: factor for factor, levels in LEVELS.items() for word in levels}


@dataclass(frozen=True, slots=True)
class Configuration:
    """One way to compare. The defaults are part of the names, so they never change."""

    measure: str
    transform: str = "sqrt"  # binary measures have no use for this and the scaling
    scaling: str = "vector"
    noncrossing: bool = True
    weighted: bool = False  # by the accuracy of each match
    theta: float = 1.0  # the weight of an unmatched peak
    padded: bool = False

    @classmethod
    def parse(cls, text: str) -> "Configuration":
        """Read a measure and then any levels, joined by hyphens: `euclidean-log-weighted`."""
        measure, *words = text.strip().lower().split("-")
        if measure not in BINARY + INTENSITY:
            raise UsageError(
                f"{text!r} is not a measure. Use cosine, pearson or shared, or start with one of: "
                f"{', '.join(BINARY + INTENSITY)}."
            )
        given: dict[str, Any] = {}
        for word in words:
            factor = _FACTOR_OF.get(word)
            if factor is None:
                raise UsageError(f"{text!r}: {word!r} is not one of: {', '.join(_FACTOR_OF)}.")
            if factor in given:
                raise UsageError(f"{text!r}: use only one of: {', '.join(LEVELS[factor])}.")
            if measure in BINARY and factor in _INTENSITY_ONLY:
                raise UsageError(f"{text!r}: {measure} ignores intensities. Leave out {word!r}.")
            given[factor] = LEVELS[factor][word]
        return cls(measure, **given)

    @property
    def is_binary(self) -> bool:
        return self.measure in BINARY

    @property
    def words(self) -> dict[str, str]:
        """The word for the level of each factor that applies."""
        return {"measure": self.measure} | {
            factor: word
            for factor, levels in LEVELS.items()
            for word, value in levels.items()
            if getattr(self, factor) == value and not (self.is_binary and factor in _INTENSITY_ONLY)
        }

    @property
    def name(self) -> str:
        """The measure, transform and scaling, and whatever else is not the default."""
        silent = ("noncrossing", "unweighted", "theta1", "unpadded")
        return "-".join(word for word in self.words.values() if word not in silent)


def all_configurations() -> list[Configuration]:
    """The 96 binary configurations, then the 2,688 that use intensities."""
    transforms, scalings, *shared = (levels.values() for levels in LEVELS.values())
    binary = product(BINARY, ["sqrt"], ["vector"], *shared)
    intensity = product(INTENSITY, transforms, scalings, *shared)
    return [Configuration(*levels) for levels in (*binary, *intensity)]
