"""Values that several spectrum formats spell alike: charges, scan numbers, filter strings."""

import math
import re
from collections.abc import Iterable

from speclib.model.acquisition import Fragmentation, Resolution
from speclib.model.spectrum_names import SCIEX_LOCUS

MAX_CHARGE = 62  # the highest bit of SpectrumBatch.possible_charges
_CHARGE = re.compile(r"([+-]?)(\d{1,9})(?:\.0*)?([+-]?)")
_CHARGE_SEPARATOR = re.compile(r"(?:[\s,;/&]|and|or)+", re.IGNORECASE)
_NAMED_SCAN = re.compile(r'(?<![a-z])scan(?:s|id|[ _]?number)?[ =:#_]{1,3}"?(\d{1,15})', re.I)
_DOTTED_SCAN = re.compile(r"\.(\d{1,15})\.\d{1,15}(?:\.\d{0,2})?(?:\.dta|\.pkl)?(?:\s|$)", re.I)
_ACTIVATION = re.compile(r"@(cid|hcd|pqd|etd|ecd)(?=[\d. ])", re.IGNORECASE)
_ANALYSER = re.compile(r"\b(IT|FT|AST?|TQ|SQ)MS\b")
_TRAP = re.compile(r"trap|\bL?IT\b|ITMS", re.IGNORECASE)
_FOURIER = re.compile(r"orbitrap|fourier|FT|ICR", re.IGNORECASE)
_BEAM = re.compile(r"time.of.flight|tof|exactive|exploris|astral", re.IGNORECASE)


def number(text: str | None) -> float:
    """The value, with a decimal point or comma; NaN for anything else."""
    try:
        value = float((text or "").replace(",", "."))
    except ValueError:
        return math.nan
    return value if math.isfinite(value) else math.nan


def parse_charges(text: str) -> list[int] | None:
    """The charges in `2`, `2.0+`, `2+ and 3+` or `1,2,3`; None if that is not what it holds."""
    charges = []
    for word in filter(None, _CHARGE_SEPARATOR.split(re.sub(r"(?<=\d) (?=[+-]$)", "", text))):
        if not (match := _CHARGE.fullmatch(word)):
            return None
        charges.append(-int(match[2]) if "-" in (match[1], match[3]) else int(match[2]))
    return charges


def charge_columns(charges: Iterable[int]) -> tuple[int, int]:
    """The `charge` and `possible_charges` of a batch. The charge is -1 for negative ions."""
    given = {charge for charge in charges if charge and charge <= MAX_CHARGE}
    positive = [charge for charge in given if charge > 0]
    if not positive:
        return (-1 if given else 0), 0
    return (positive[0], 0) if len(positive) == 1 else (0, sum(1 << z for z in positive))


def scan_in(title: str) -> int:
    """The scan number in `scan=12`, `Scan 12` or `run.12.12.2`; -1 if there is none."""
    # Beside a frame, a scan is a step of ion mobility.
    if "frame=" in title or SCIEX_LOCUS.match(title):
        return -1
    match = _NAMED_SCAN.search(title) or _DOTTED_SCAN.search(title)
    return int(match[1]) if match else -1


def fragmentation_of(electrons: bool, beam: bool, collisions: bool) -> Fragmentation:
    if electrons:
        return Fragmentation.EThcD if beam else Fragmentation.ETD
    if beam:
        return Fragmentation.HCD
    return Fragmentation.CID if collisions else Fragmentation.UNKNOWN


def named_fragmentation(name: str) -> Fragmentation:
    """From `HCD`, `ETD+SA`, `EThcD`, `beam-type CID` and the like."""
    name = name.lower()
    return fragmentation_of(
        any(word in name for word in ("etd", "ecd", "ead", "ethcd", "etcid", "electron")),
        any(word in name for word in ("hcd", "beam", "higher")),
        any(word in name for word in ("cid", "cad", "pqd", "collision")),
    )


def filter_hints(text: str) -> tuple[Fragmentation, Resolution]:
    """What a Thermo filter string such as `ITMS + c NSI d Full ms2 445.3@cid35.0` tells."""
    fragmentation = named_fragmentation(" ".join(_ACTIVATION.findall(text)))
    if not (analyser := _ANALYSER.search(text)):
        return fragmentation, Resolution.UNKNOWN
    return fragmentation, Resolution.HIGH if analyser[1] in ("FT", "AS", "AST") else Resolution.LOW


def class_hints(
    fragmentation: Fragmentation, filter_string: str, analyser: str
) -> tuple[Fragmentation, Resolution]:
    """The class as far as a spectrum's header can be trusted for it.

    A header that names an Orbitrap often describes only the survey scans, so only a filter string
    establishes high resolution. Instruments without a trap call their beam-type spectra CID.
    """
    filtered, resolution = filter_hints(filter_string)
    if filtered and (fragmentation, filtered) != (Fragmentation.EThcD, Fragmentation.ETD):
        fragmentation = filtered
    if _BEAM.search(analyser):
        if not filtered and fragmentation is Fragmentation.CID:
            fragmentation = Fragmentation.HCD
    elif not resolution and _TRAP.search(analyser) and not _FOURIER.search(analyser):
        resolution = Resolution.LOW
    return fragmentation, resolution


def voltage_in(scan_filter: str) -> float:
    """The FAIMS voltage in one of Thermo's filters, as in `FTMS + p NSI cv=-45.00 d Full ms2`."""
    _, found, rest = scan_filter.partition(" cv=")
    return number(rest.partition(" ")[0]) if found else math.nan
