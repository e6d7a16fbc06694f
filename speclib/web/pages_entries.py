"""The overview, and an entry."""

from typing import Annotated

from fastapi import APIRouter, Query, Request, Response

from speclib.services.browse import details, panels, usi
from speclib.services.browse.overview import list_runs
from speclib.services.browse.query import find_spectra
from speclib.services.browse.selection import Selection
from speclib.services.opening import viewing
from speclib.web.figures import growth_figure, spectrum_figure
from speclib.web.parameters import EntryId, Page, Release
from speclib.web.rendering import Paging, page
from speclib.web.site import ThisSite

router = APIRouter(include_in_schema=False)


@router.get("/")
def overview(request: Request, site: ThisSite) -> Response:
    runs = list_runs(site.database).records()
    with viewing(site.database) as view:
        warnings = view.warnings()
    shown = {"stats": site.statistics(), "growth": growth_figure(runs), "latest": runs[:-6:-1]}
    return page(request, "overview", 200, warnings=warnings, **shown)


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
            fragments=panels.fragments(found),
            relatives=details.relatives(view, found),
            lookalikes=details.lookalikes(view, entry_id),
            decision=details.decision_on(view, entry_id),
            warnings=list(filter(None, [view.stale_warning()])),
            release=release,
        )
