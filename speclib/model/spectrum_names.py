"""The run, scan and charge that the usual spectrum titles and ids contain."""

import re
import unicodedata
from typing import NamedTuple

# Sample, period, cycle and experiment, which look like run.scan.scan.charge but hold neither.
SCIEX_LOCUS = re.compile(r"(?:Locus: ?)?\d{1,9}(?:\.\d{1,9}){4}(?![\d.])")

_N = "([0-9]{1,12})"
# run.scan.scan.charge, as the Trans-Proteomic Pipeline and msconvert write it
_DOTTED = re.compile(rf"\.{_N}\.[0-9]{{1,12}}(?:\.([0-9]{{0,2}}))?(?:$|[ _]|\.(?:dta|pkl))")
_SCAN = re.compile(rf"(?i)scan(?:s|id|[ _]?n(?:umber|um|r|o))?[=:#_ ]{{1,3}}\"?{_N}")
# PEAKS puts the fraction before the scan: F2:1234
_OTHER_NUMBER = re.compile(
    rf"(?i)(?:^|^F[0-9]{{1,4}}:|(?:spectrum|index|query|cmpd)[=:_ ]{{0,2}}){_N}(?:$|[ ,;])"
)
_CRUX_ID = re.compile(rf"(target|decoy)_{_N}_{_N}_([0-9]{{1,2}})_[0-9]+")
_MSGF_ID = re.compile(rf"_SII_[0-9]{{1,12}}_[0-9]{{1,4}}_{_N}_([0-9]{{1,2}})_[0-9]{{1,4}}$")
_COMET_ID = re.compile(rf"_{_N}_([0-9]{{1,2}})_[0-9]{{1,4}}$")
_ANDROMEDA = re.compile(rf"RawFile: (.+?) Index: {_N}")


class Reference(NamedTuple):
    run: str = ""
    scan: int | None = None
    charge: int = 0
    is_decoy: bool = False


def from_title(title: str) -> Reference:
    if dotted := _dotted(title):
        return Reference(title[: dotted.start()], int(dotted[1]), int(dotted[2] or 0))
    return Reference()


def from_match_id(text: str) -> Reference:
    """From the id that Crux, MS-GF+, Comet or MSFragger makes up for Percolator."""
    if crux := _CRUX_ID.fullmatch(text):
        run = f"file {crux[2]}" if int(crux[2]) else ""
        return Reference(run, int(crux[3]), int(crux[4]), crux[1] == "decoy")
    if "=" not in text and (parts := _MSGF_ID.search(text) or _COMET_ID.search(text)):
        return Reference(text[: parts.start()], int(parts[1]), int(parts[2]))
    return from_title(text)


def raw_file_and_scan(text: str) -> tuple[str, int] | None:
    """From the header of a spectrum in MaxQuant's peak lists. The name is a `run_key`."""
    found = _ANDROMEDA.match(text)
    return (run_key(found[1]), int(found[2])) if found else None


def run_key(name: str) -> str:
    """What is equal in two spellings of a raw file's name."""
    return unicodedata.normalize("NFC", name).casefold().removesuffix(".raw")


def number_in(text: str) -> int:
    """The scan number in an id or title, or else the number that it counts by; -1 if none."""
    found = _SCAN.search(text) or _dotted(text) or _OTHER_NUMBER.search(text)
    return int(found[1]) if found else -1


def _dotted(text: str) -> re.Match[str] | None:
    return None if SCIEX_LOCUS.match(text) else _DOTTED.search(text)
