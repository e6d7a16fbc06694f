"""What a user can choose about a search."""

from dataclasses import dataclass, replace
from numbers import Integral, Real
from typing import Any

from speclib.algorithms.distances.measures import Configuration
from speclib.model.acquisition import Acquisition
from speclib.model.errors import UsageError
from speclib.model.settings import SIMILARITIES, Settings, parse_setting
from speclib.model.tolerance import Tolerance

MAX_TOP, MAX_ISOTOPE_ERRORS, MAX_OPEN, MAX_ISOLATION = 100, 5, 2000.0, 50.0
_SETTINGS = ("fdr", "precursor_tol", "fragment_tol", "reference", "denoise", "recalibrate")
_WIDEST = {"precursor_tol": 500.0, "fragment_tol": 5.0}


@dataclass(frozen=True, kw_only=True)
class SearchOptions:
    """None leaves a choice to the library's settings, and failing those to the data."""

    fdr: float | None = None
    precursor_tol: Tolerance | str | None = None
    fragment_tol: Tolerance | str | None = None
    isotope_errors: int = 2  # the precursor may be up to this many isotopes too heavy
    open: float | None = None  # the largest mass shift of an open search, in Da
    top: int = 1
    all: bool = False  # every top hit, decoys too, not only accepted matches
    similarity: str | None = None  # cosine, pearson, shared, or a peak-list measure
    reference: str | None = None
    rescore: bool = True
    denoise: bool | None = None
    recalibrate: str | None = None
    acquisition: Acquisition | str | None = None
    release: str | None = None
    store: bool = False
    threads: int | None = None
    jobs: int = 1
    scheduler: str | None = None
    chimeric: bool = False  # then look for peptides that were isolated with the selected one
    isolation_width: float | None = None  # in m/z, in place of the files' isolation windows

    def __post_init__(self) -> None:
        _check_whole("top", self.top, 1, MAX_TOP)
        _check_whole("isotope_errors", self.isotope_errors, 0, MAX_ISOTOPE_ERRORS)
        _check_whole("threads", 1 if self.threads is None else self.threads, 1, 1024)
        _check_whole("jobs", self.jobs, 1, 1024)
        if not _is_none_or_up_to(self.isolation_width, MAX_ISOLATION):
            raise UsageError(
                "isolation_width is the whole width of the isolation window: "
                f"above 0 and up to {MAX_ISOLATION:g} m/z."
            )
        if self.isolation_width and not self.chimeric:
            raise UsageError("An isolation width is only for a chimeric search. Add --chimeric.")
        if not _is_none_or_up_to(self.open, MAX_OPEN):
            raise UsageError(f"open is the largest mass shift: above 0 and up to {MAX_OPEN:g} Da.")
        object.__setattr__(self, "acquisition", self.acquisition_class)
        self.applied_to(Settings())

    @property
    def acquisition_class(self) -> Acquisition | None:
        given = self.acquisition
        return given if isinstance(given, Acquisition | None) else Acquisition.parse(str(given))

    @property
    def measure(self) -> Configuration | None:
        """The peak-list measure to rank by, where `similarity` names one."""
        if self.similarity is None or self.similarity.lower() in SIMILARITIES:
            return None
        return Configuration.parse(self.similarity)

    @property
    def by_similarity(self) -> bool:
        return not self.rescore or self.measure is not None

    def applied_to(self, settings: Settings) -> Settings:
        """A library's settings, with what was chosen here in their place."""
        names = _SETTINGS if self.measure else (*_SETTINGS, "similarity")
        given = {name: value for name in names if (value := getattr(self, name)) is not None}
        settings = replace(settings, **{n: parse_setting(n, value) for n, value in given.items()})
        for name, widest in _WIDEST.items():
            if (tolerance := getattr(settings, name)) and tolerance.at(1000) > widest:
                raise UsageError(
                    f"{name} cannot be {tolerance}: the most is {widest:g}Da. Check its unit; "
                    "for unknown modifications, use --open."
                )
        if self.measure and self.open:
            raise UsageError("An open search cannot rank by a peak-list measure. Leave one out.")
        if settings.reference == "average" and (self.measure or self.open):
            raise UsageError(
                "The average is a vector, and has no peaks to match or shift. "
                "Use --reference consensus."
            )
        return settings


def _is_none_or_up_to(value: Any, most: float) -> bool:
    is_number = isinstance(value, Real) and not isinstance(value, bool)
    return value is None or (is_number and 0 < float(value) <= most)


def _check_whole(name: str, value: Any, low: int, high: int) -> None:
    if not isinstance(value, Integral) or not low <= int(value) <= high:
        raise UsageError(f"{name} cannot be {value!r}. Use a whole number from {low} to {high}.")
