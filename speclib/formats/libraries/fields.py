"""Values that several library formats spell alike."""

import re
from contextlib import suppress
from functools import lru_cache
from typing import Any

from speclib.formats.spectra.fields import filter_hints, named_fragmentation
from speclib.model.acquisition import Acquisition, Fragmentation, Resolution
from speclib.model.entry import LibrarySpectrum
from speclib.model.errors import UsageError
from speclib.model.mobility import Mobility, guess_told
from speclib.model.notes import Notes

MAX_COUNT = 1_000_000_000
_LARGEST = 1e30  # beyond any measurement, and far from overflowing
_NO = frozenset(("", "0", "0.0", "f", "false", "n", "no", "none", "na", "target", "falsch", "faux"))
_PREDICTOR = re.compile(r"prosit|koina|ms2pip|peptdeep|carafe", re.IGNORECASE)
_RUN_SUFFIX = re.compile(r"\.(raw|mzx?ml|mgf|d|wiff|dia|c?ms2)$", re.IGNORECASE)


def number(value: Any) -> float | None:
    """A number, or None for whatever is not one."""
    try:
        found = float(value)
    except (TypeError, OverflowError):
        return None
    except ValueError:
        return number(value.replace(",", ".")) if isinstance(value, str) and "," in value else None
    return found if abs(found) < _LARGEST else None


def positive(value: Any) -> float | None:
    """Programs write 0 or -1 where they have no energy, mobility or precursor."""
    found = number(value)
    return found if found and found > 0 else None


def count(value: Any, default: int = 0) -> int:
    """A charge or a number of replicates: `2`, `2+`, `2.0`."""
    found = positive(value.strip("+ ") if isinstance(value, str) else value)
    return int(found) if found and 1 <= found <= MAX_COUNT else default


def probability(value: Any) -> float | None:
    found = number(value)
    return found if found is not None and 0 <= found <= 1 else None


def is_yes(value: Any) -> bool:
    """Whatever is not plainly a no, so that a mark in another language still makes a decoy."""
    return value is not None and str(value).strip().lower() not in _NO


def acquisition_label(spectrum: LibrarySpectrum) -> str:
    if not (spectrum.fragmentation and spectrum.resolution):
        return ""
    return Acquisition.of(spectrum.fragmentation, spectrum.resolution).label


def take_hint(spectrum: LibrarySpectrum, text: str) -> None:
    """Fill in what is still unknown of the class from a label, a method or a scan filter."""
    fragmentation, resolution = _hinted(text[:200])
    spectrum.fragmentation = spectrum.fragmentation or fragmentation
    spectrum.resolution = spectrum.resolution or resolution


@lru_cache(maxsize=1024)
def _hinted(text: str) -> tuple[Fragmentation, Resolution]:
    with suppress(UsageError):
        named = Acquisition.parse(text)
        return named.fragmentation, named.resolution
    if "@" in text:
        return filter_hints(text)
    text = text.strip().lower()
    if text == "it":  # NIST's name for an ion trap
        return Fragmentation.CID, Resolution.LOW
    return named_fragmentation(text), Resolution.HIGH if "tof" in text else Resolution.UNKNOWN


def mobility_of(spectrum: LibrarySpectrum, notes: Notes) -> Mobility:
    """For writers. The releases of an older format hold mobilities with no unit."""
    mobility = Mobility.of(spectrum)
    if mobility.guess:
        notes.warn(guess_told(mobility.guess))
    return mobility.settled()


def names_a_predictor(source: str) -> bool:
    """blib and dlib cannot mark predicted spectra, but predictors give their name as source."""
    return _PREDICTOR.search(source) is not None and not _RUN_SUFFIX.search(source)
