"""The form for pasting or uploading spectra, and their matches."""

import io
from typing import Annotated

from fastapi import APIRouter, Query, Request, Response
from fastapi.responses import RedirectResponse
from pydantic import ValidationError
from starlette.datastructures import UploadFile

from speclib.formats.tsv import write_tsv
from speclib.model.acquisition import Acquisition
from speclib.model.errors import SpeclibError, UsageError
from speclib.model.notes import Notes
from speclib.model.table import Table
from speclib.services.browse.details import file_name, read_entry
from speclib.services.opening import View, viewing
from speclib.services.search import pasted
from speclib.web.api_models import FileOptions, explain
from speclib.web.figures import Figure, spectrum_figure
from speclib.web.parameters import Page
from speclib.web.rendering import PAGE_SIZE, Paging, page
from speclib.web.site import Site, ThisSite

router = APIRouter(include_in_schema=False)

_PLOTTED, _MOST_ECHOED = 10, 1_000_000
_COLUMNS = (
    *("spectrum_id", "precursor_mz", "peptide", "charge", "proteins", "accepted", "q_value"),
    *("decoy_fits_better", "similarity", "score", "matched_ions", "precursor_error_ppm"),
    *("isotope_error", "entry_id", "entry_class"),
)
# Notes name the command line's flags; here, fields take their place.
_FIELDS = {
    " --all shows them.": "",
    "--class": "\N{LEFT DOUBLE QUOTATION MARK}Class\N{RIGHT DOUBLE QUOTATION MARK}",
    "--precursor-tol and --fragment-tol": "the form's tolerances",
    "--precursor-tol": "the precursor tolerance",
}


@router.get("/match")
def form(request: Request) -> Response:
    return _form(request, {}, "")


@router.post("/match")
async def submit(request: Request, site: ThisSite) -> Response:
    async with request.form(
        max_files=1, max_fields=20, max_part_size=site.access.max_upload
    ) as sent:
        fields = {name: value.strip() for name, value in sent.items() if isinstance(value, str)}
        upload = sent.get("file")
        file = upload if isinstance(upload, UploadFile) and upload.filename else None
        try:
            key = await site.in_turn("match", lambda: site.hold(_matched(site, fields, file)))
        except ValidationError as error:
            return _form(request, fields, explain(error.errors()))
        except SpeclibError as error:
            return _form(request, fields, site.without_address(str(error)))
    return RedirectResponse(f"/match/{key}", 303)


@router.get("/match/{key}")
def matches(
    request: Request,
    site: ThisSite,
    key: str,
    number: Annotated[Page, Query(alias="page")] = 1,
    row: Annotated[int, Query(ge=0, lt=PAGE_SIZE)] = 0,
) -> Response:
    matched = site.held(key)
    paging = Paging(number, len(matched.matches))
    with viewing(site.database) as view:
        shown = [
            (each, _figure(site, view, key, each))
            for each in matched.matches[paging.first : paging.last][row:][:_PLOTTED]
        ]
    return page(
        request,
        "matches",
        key=key,
        matched=matched,
        accepted=sum(each.is_accepted for each in matched.matches),
        shown=shown,
        listed=matched.matches[paging.first : paging.last],
        paging=paging,
        notes=[_in_terms_of_fields(line) for line in matched.notes],
    )


@router.get("/match/{key}/matches.tsv")
def matches_file(site: ThisSite, key: str) -> Response:
    write_tsv(text := io.StringIO(), _table(site.held(key)))
    headers = {"content-disposition": 'attachment; filename="matches.tsv"'}
    body = text.getvalue().encode("utf-8", "replace")
    return Response(body, headers=headers, media_type="text/tab-separated-values")


def _table(matched: pasted.Matched) -> Table:
    """A row for each spectrum, with its best candidate if it has one."""
    rows = (
        (match.candidates[0] if match.candidates else dict.fromkeys(_COLUMNS))
        | {
            "spectrum_id": matched.spectra.native_id[match.place],
            "accepted": match.is_accepted,
            "q_value": match.q_value,
            "decoy_fits_better": match.decoy_leads,
        }
        for match in matched.matches
    )
    return Table.of(_COLUMNS, rows)


def _form(request: Request, fields: dict[str, str], problem: str) -> Response:
    kept = {name: value for name, value in fields.items() if len(value) < _MOST_ECHOED}
    classes = [each.label for each in Acquisition]
    status = 400 if problem else 200
    return page(request, "match", status, fields=kept, problem=problem, classes=classes)


def _matched(site: Site, fields: dict[str, str], file: UploadFile | None) -> pasted.Matched:
    text, notes = fields.get("peaks", ""), Notes()
    given = {name: value for name, value in fields.items() if value and name != "peaks"}
    if "charge" in given:
        given["charge"] = given["charge"].strip("+")
    if "precursor_mz" in given:
        given["precursor_mz"] = given["precursor_mz"].replace(",", ".")
    options = FileOptions.model_validate(given)
    if bool(text) == bool(file):
        raise UsageError("Either paste a spectrum or choose a file.")
    if file:
        spectra = pasted.read_given(file.file, file_name(file.filename or ""), notes)
    else:
        stream = io.BytesIO(f"{text}\n".encode("utf-8", "replace"))
        spectra = pasted.read_given(stream, "The pasted text", notes)
    spectra = pasted.with_precursor(spectra, options.precursor_mz, options.charge, notes)
    return pasted.match(site.database, spectra, options.for_search(), notes)


def _figure(site: Site, view: View, key: str, match: pasted.Match) -> Figure:
    entry = read_entry(view, match.candidates[0]["entry_id"]) if match.candidates else None
    return spectrum_figure(site, view, entry, f"{key}-{match.place}")


def _in_terms_of_fields(line: str) -> str:
    for flag, field in _FIELDS.items():
        line = line.replace(flag, field)
    return line
