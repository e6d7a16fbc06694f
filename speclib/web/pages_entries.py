"""The overview, the search box and an entry."""

from typing import Annotated, Literal

from fastapi import APIRouter, Query, Request, Response
from fastapi.responses import RedirectResponse

from speclib.model.acquisition import Acquisition
from speclib.services.browse import details, panels, usi
from speclib.services.browse.overview import list_runs
from speclib.services.browse.query import find_spectra
from speclib.services.browse.search_box import MOST_COUNTED, look_up, near_misses
from speclib.services.browse.selection import Selection
from speclib.services.manage.releases import PRESENT
from speclib.services.opening import View, viewing
from speclib.web.figures import growth_figure, spectrum_figure
from speclib.web.parameters import MAX_TEXT, Charge, EntryId, Page, Release
from speclib.web.rendering import PAGE_SIZE, Paging, page, url
from speclib.web.site import ThisSite

router = APIRouter(include_in_schema=False)

_CLASSES = [each.label for each in Acquisition]


@router.get("/")
def overview(request: Request, site: ThisSite) -> Response:
    runs = list_runs(site.database).records()
    with viewing(site.database) as view:
        warnings = view.warnings()
    shown = {"stats": site.statistics(), "growth": growth_figure(runs), "latest": runs[:-6:-1]}
    return page(request, "overview", 200, warnings=warnings, **shown)


@router.get("/entries")
def entries(
    request: Request,
    site: ThisSite,
    q: Annotated[str, Query(max_length=MAX_TEXT)] = "",
    by: Literal["", "peptide", "protein", "mz"] = "",
    charge: Charge = None,
    acquisition: Annotated[str, Query(alias="class")] = "",
    flag: str = "",
    equate_il: bool = False,
    everything: bool = False,
    release: Release = None,
    number: Annotated[Page, Query(alias="page")] = 1,
) -> Response:
    filters = Selection(
        charge=charge,
        acquisition=Acquisition.parse(acquisition) if acquisition else None,
        flag=flag or None,
        equate_il=equate_il,
        everything=everything,
    )
    first = (number - 1) * PAGE_SIZE
    with viewing(site.database, release) as view:
        if usi.is_usi(q):
            return RedirectResponse(_page_of_usi(view, q), 303)
        found = look_up(view, q, by or None, filters, PAGE_SIZE, first)
        misses = [] if found.total or not q else near_misses(view, found.selection)
    is_open_ended = found.total == first + PAGE_SIZE + MOST_COUNTED
    return page(
        request,
        "entries",
        q=q.strip(),
        by=by,
        found=found,
        misses=misses,
        classes=_CLASSES,
        paging=Paging(number, found.total, is_open_ended=is_open_ended),
        release=release,
    )


@router.get("/entries/{entry_id}")
def entry(
    request: Request,
    site: ThisSite,
    entry_id: EntryId,
    spectrum: Annotated[str, Query(max_length=100)] = "",
    release: Release = None,
    number: Annotated[Page, Query(alias="page")] = 1,
) -> Response:
    with viewing(site.database, release) as view:
        found = details.read_entry(view, entry_id)
        scans = find_spectra(view, Selection(peptide=entry_id, everything=True)).records()
        paging = Paging(number, len(scans))
        shown = scans[paging.first : paging.last]
        cosines = panels.likeness(view, found, [each["spectrum_key"] for each in shown])
        place = next((i for i, s in enumerate(scans) if str(s["spectrum_key"]) == spectrum), None)
        return page(
            request,
            "entry",
            entry=found.facts,
            usi=usi.entry_usi(view, found),
            figure=spectrum_figure(site, view, found, spectrum),
            spectrum=spectrum,
            scans=scans,
            place=place,
            shown=list(zip(shown, cosines, strict=True)),
            paging=paging,
            lookalikes=details.lookalikes(view, entry_id),
            decision=details.decision_on(view, entry_id),
            warnings=list(filter(None, [view.stale_warning()])),
            release=release,
        )


def _page_of_usi(view: View, text: str) -> str:
    wanted = usi.Usi.parse(text)
    found, warnings = usi.resolve(view, wanted)
    if isinstance(found, details.ScanDetails):
        return url(f"/spectra/{found.facts['spectrum_key']}", usi=warnings and text)
    return url(f"/entries/{found.facts['entry_id']}", release=wanted.run != PRESENT and wanted.run)
