"""The parameters that a library stores. `None` is written `auto`: the data decides."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, fields
from typing import Any

from speclib.model.confidence import SURE_SITE
from speclib.model.errors import UsageError
from speclib.model.tolerance import Tolerance

TRANSFORMS = ("none", "sqrt", "log", "weighted")
SIMILARITIES = ("cosine", "pearson", "shared")
REFERENCES = ("consensus", "average", "best", "closest", "theoretical")
RECALIBRATIONS = ("none", "isotopes", "fragments")
PEAK_PICKINGS = ("intensity", "significance")

# What must be worked out again when a setting changes.
ADMISSION, CONSENSUS, TIMES, NOTHING = "admission", "consensus", "times", "nothing"
RIVALS = "rivals"

Parser = Callable[[str], Any]


def _number(kind: type, low: float, high: float) -> Parser:
    def parse(text: str) -> Any:
        try:
            value = kind(text)
        except ValueError:
            value = math.nan
        if not low <= value <= high:
            noun = "a whole number" if kind is int else "a number"
            raise UsageError(f"Use {noun} from {low:g} to {high:g}.")
        return value

    return parse


def _choice(options: tuple[str, ...]) -> Parser:
    def parse(text: str) -> str:
        if text.lower() not in options:
            raise UsageError(f"Use one of: {', '.join(options)}.")
        return text.lower()

    return parse


def _switch(text: str) -> bool:
    on, off = ("true", "on", "yes", "1"), ("false", "off", "no", "0")
    return _choice(on + off)(text) in on


def _scale(text: str) -> str:
    if not text:
        raise UsageError("Use a run's name, iRT or auto.")
    return "iRT" if text.lower() == "irt" else text


def _declaration(key: str) -> Parser:
    def parse(text: str) -> str | None:
        from speclib.model.declarations import AUTO, declared_text  # Unimod is seldom needed

        written = declared_text(key, text)
        return None if written == AUTO else written

    return parse


def _setting(default: Any, parse: Parser, affects: str, meaning: str) -> Any:
    return field(default=default, metadata={"parse": parse, "affects": affects, "help": meaning})


_RATE = _number(float, 1e-6, 1)


@dataclass(frozen=True, kw_only=True)
class Settings:
    """A library's settings. Read them from `Library.settings`; change them with `configure`."""

    fdr: float = _setting(0.01, _RATE, ADMISSION, "false discovery rate of entries and of searches")
    psm_fdr: float | None = _setting(
        None, _RATE, ADMISSION, "per-run rate at which a match becomes a replicate; auto: fdr"
    )
    min_site_probability: float = _setting(
        SURE_SITE, _number(float, 0, 1), ADMISSION, "least localisation probability of a replicate"
    )
    supersede_replicates: int = _setting(
        1, _number(int, 1, 10**6), RIVALS, "replicates an own entry needs to displace an import"
    )
    max_replicates: int = _setting(
        12, _number(int, 1, 1000), CONSENSUS, "best replicates that go into a consensus"
    )
    quorum: float = _setting(
        0.5, _number(float, 0, 1), CONSENSUS, "share of replicates that must show a peak"
    )
    fragment_tol: Tolerance | None = _setting(
        None, Tolerance.parse, CONSENSUS, "fragment tolerance; auto: by acquisition class"
    )
    transform: str = _setting("sqrt", _choice(TRANSFORMS), CONSENSUS, "intensity transform")
    bin_width: float | None = _setting(
        None, _number(float, 0.001, 10), CONSENSUS, "width of a vector's bins in Da"
    )
    spread: float | None = _setting(
        None, _number(float, 0, 10), CONSENSUS, "width over which a peak is spread, in Da"
    )
    max_peaks: int | None = _setting(
        None, _number(int, 0, 100_000), CONSENSUS, "peaks that go into a vector; 0: all"
    )
    peak_picking: str = _setting(
        "intensity", _choice(PEAK_PICKINGS), CONSENSUS, "how those peaks are chosen"
    )
    denoise: bool = _setting(False, _switch, CONSENSUS, "denoise by isotope pattern")
    recalibrate: str = _setting("none", _choice(RECALIBRATIONS), CONSENSUS, "m/z recalibration")
    precursor_tol: Tolerance | None = _setting(
        None, Tolerance.parse, NOTHING, "precursor tolerance of searches"
    )
    similarity: str = _setting("cosine", _choice(SIMILARITIES), NOTHING, "similarity of searches")
    reference: str = _setting(
        "consensus", _choice(REFERENCES), NOTHING, "what searches compare a spectrum with"
    )
    unexplained_limit: float = _setting(
        0.6, _number(float, 0, 1), NOTHING, "unexplained share of intensity that flags an entry"
    )
    time_reference: str | None = _setting(
        None, _scale, TIMES, "the run whose retention times give the scale, or iRT"
    )
    fixed_mods: str | None = _setting(
        None, _declaration("fixed_mods"), NOTHING, "--fixed-mod for new runs and imports"
    )
    labels: str | None = _setting(
        None, _declaration("labels"), NOTHING, "--label for new runs and imports, parted by /"
    )
    mod_names: str | None = _setting(
        None, _declaration("mod_names"), NOTHING, "--mod-name for new runs and imports, parted by ;"
    )

    @property
    def replicate_fdr(self) -> float:
        return self.fdr if self.psm_fdr is None else self.psm_fdr

    @classmethod
    def from_text(cls, values: Mapping[str, str]) -> "Settings":
        return cls(**{key: parse_setting(key, text) for key, text in values.items()})

    def as_text(self) -> dict[str, str]:
        return {key: _written(getattr(self, key)) for key in SETTINGS}


SETTINGS = {each.name: each for each in fields(Settings)}


def parse_setting(key: str, value: object) -> Any:
    """The checked value of one setting, from text or from a Python value."""
    if key not in SETTINGS:
        raise UsageError(f"There is no setting {key!r}. The settings are: {', '.join(SETTINGS)}.")
    if isinstance(value, list | tuple):
        value = (" / " if key == "labels" else "; ").join(map(str, value))
    text = _written(value).strip()
    if text.lower() in ("auto", "default"):
        return SETTINGS[key].default
    try:
        return SETTINGS[key].metadata["parse"](text)
    except UsageError as error:
        raise UsageError(f"{key} cannot be {text!r}. {error}") from None


def _written(value: object) -> str:
    if value is None:
        return "auto"
    return str(value).lower() if isinstance(value, bool) else str(value)
