"""The spectra endpoint of PROXI, by which other programs fetch a spectrum by its USI."""

import re
from typing import Annotated, Any, Literal
from urllib.parse import unquote

from fastapi import APIRouter, Query, Request
from pydantic import BaseModel

from speclib.model.errors import LibraryError, UsageError
from speclib.model.usi import UNPUBLISHED
from speclib.services.browse import usi as usis
from speclib.services.browse.details import EntryDetails, ScanDetails
from speclib.services.opening import viewing
from speclib.web.api import ERRORS
from speclib.web.parameters import MAX_TEXT
from speclib.web.site import ThisSite

router = APIRouter(prefix="/proxi/v0.1", responses=ERRORS)

_Terms = list[tuple[str, str, Any]]


class Attribute(BaseModel):
    accession: str
    name: str
    value: str


class ProxiSpectrum(BaseModel):
    usi: str
    status: Literal["READABLE"] = "READABLE"
    mzs: list[float]
    intensities: list[float]
    attributes: list[Attribute]
    warnings: list[str]


def _text(description: str, **more: Any) -> Any:
    return Query(max_length=MAX_TEXT, description=description, **more)


@router.get("/spectra")
def spectra(
    request: Request,
    site: ThisSite,
    usi: Annotated[str, _text("A Universal Spectrum Identifier.")] = "",
    accession: Annotated[str, _text("Without a USI: the run's data set, if it has one.")] = "",
    run: Annotated[str, _text("Without a USI: the run's name.", alias="msRun")] = "",
    file: Annotated[str, _text("Or the name of its file.", alias="fileName")] = "",
    scan: Annotated[str, _text("Without a USI: the scan's number.")] = "",
    detail: Annotated[Literal["full", "compact"], Query(alias="resultType")] = "full",
) -> list[ProxiSpectrum]:
    """A stored spectrum or an entry. `compact` leaves out the attributes."""
    # Some clients do not escape the USI, so a plus may be a plus and not a space.
    sent = re.findall(r"(?:^|&)usi=([^&]*)", request.scope["query_string"].decode("latin-1"))
    usi = usi or _composed(accession, run or file, scan)
    literal = unquote(sent[-1]) if sent and sent[-1].startswith("mzspec:") else usi
    with viewing(site.database) as view:
        try:
            (found, warnings), usi = usis.resolve(view, usis.Usi.parse(literal)), literal
        except LibraryError:
            found, warnings = usis.resolve(view, usis.Usi.parse(usi))
    if isinstance(found, EntryDetails):
        mz, intensity, terms = found.spectrum.mz, found.spectrum.intensity, _of_entry(found)
    else:
        (mz, intensity), terms = found.spectrum.peaks[0], _of_scan(found)
    attributes = [
        Attribute(accession=accession, name=name, value=str(value))
        for accession, name, value in [("MS:1000511", "ms level", 2), *terms]
        if value not in (None, "") and detail == "full"
    ]
    peaks = {"mzs": mz.tolist(), "intensities": intensity.tolist()}
    return [ProxiSpectrum(usi=usi, attributes=attributes, warnings=warnings, **peaks)]


def _composed(accession: str, run: str, scan: str) -> str:
    if not (run and re.fullmatch(r"[0-9]{1,19}", scan.strip())):
        raise UsageError("Give a usi, or else an msRun and the number of a scan in it.")
    return f"mzspec:{accession or UNPUBLISHED}:{run}:scan:{scan.strip()}"


def _of_entry(entry: EntryDetails) -> _Terms:
    facts = entry.facts
    return [
        ("MS:1003061", "library spectrum name", f"{facts['peptide']}/{facts['charge']}"),
        ("MS:1003070", "number of replicate spectra used", facts["replicates_used"]),
        *_of_precursor(facts, facts["charge"], facts["peptide"]),
    ]


def _of_scan(scan: ScanDetails) -> _Terms:
    facts = scan.facts
    peptide = facts["peptide"] if facts["is_admitted"] else None
    return [
        ("MS:1003057", "scan number", facts["scan"]),
        ("MS:1000796", "spectrum title", facts["title"] or facts["spectrum_id"]),
        *_of_precursor(facts, facts["charge"], peptide),
    ]


def _of_precursor(facts: dict[str, Any], charge: int | None, peptide: str | None) -> _Terms:
    return [
        ("MS:1000744", "selected ion m/z", facts["precursor_mz"]),
        ("MS:1000041", "charge state", charge),
        ("MS:1003169", "proforma peptidoform sequence", peptide),
    ]
