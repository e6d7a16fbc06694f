"""Releases and their downloads, and the API's own page."""

from collections.abc import Sequence
from typing import Annotated

from fastapi import APIRouter, Query, Request, Response

from speclib.services.manage.releases import PRESENT, list_releases
from speclib.services.opening import viewing
from speclib.web.downloads import Download, Format
from speclib.web.rendering import page
from speclib.web.site import ThisSite

router = APIRouter(include_in_schema=False)


@router.get("/releases")
def releases(request: Request, site: ThisSite) -> Response:
    with viewing(site.database) as view:
        entries = view.state.entries
    listed = list_releases(site.database).records()[::-1]
    return page(request, "releases", releases=listed, entries=entries, now=PRESENT)


@router.get("/releases/download")
async def download(
    request: Request,
    site: ThisSite,
    name: Annotated[str, Query(max_length=100)],
    format: Format,
    confirmed: bool = False,
) -> Response:
    """If the format cannot hold everything, a page says so first."""

    def prepare() -> Response:
        return offer(request, site.downloads.library(name, format), confirmed, "/releases")

    return await site.in_turn("download", prepare)


def offer(
    request: Request, made: Download, confirmed: bool, back: str, warnings: Sequence[str] = ()
) -> Response:
    """The file, or first a page of what its user should know."""
    if (warnings or made.notes) and not confirmed:
        return page(
            request, "download", name=made.name, back=back, warnings=[*warnings, *made.notes]
        )
    return made.response()


@router.get("/api")
def api(request: Request) -> Response:
    return page(request, "api", paths=request.app.openapi()["paths"])
