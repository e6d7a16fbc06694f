"""Runs, their spectra, and the clusters of those."""

from typing import Annotated, Literal

from fastapi import APIRouter, Query, Request, Response
from fastapi.responses import RedirectResponse

from speclib.services.browse import details, usi
from speclib.services.browse.overview import list_runs
from speclib.services.browse.search_box import MOST_COUNTED
from speclib.services.clusters import listing
from speclib.services.clusters.listing import ClusterSelection
from speclib.services.opening import viewing
from speclib.web.figures import spectrum_figure
from speclib.web.parameters import MAX_TEXT, ClusterId, Count, Page, RunId, SpectrumKey
from speclib.web.rendering import PAGE_SIZE, Paging, page
from speclib.web.site import ThisSite

router = APIRouter(include_in_schema=False)

PageNumber = Annotated[Page, Query(alias="page")]


@router.get("/runs")
def runs(request: Request, site: ThisSite, number: PageNumber = 1) -> Response:
    listed = list_runs(site.database).records()[::-1]
    paging = Paging(number, len(listed))
    return page(request, "runs", runs=listed[paging.first : paging.last], paging=paging)


@router.get("/runs/{run_id}")
def run(
    request: Request,
    site: ThisSite,
    run_id: RunId,
    scan: Annotated[str, Query(max_length=MAX_TEXT)] = "",
    accepted: bool = False,
    number: PageNumber = 1,
) -> Response:
    facts = details.read_run(site.database, run_id)
    with viewing(site.database) as view:
        if scan.strip():
            return RedirectResponse(f"/spectra/{details.scan_key(view, run_id, scan)}", 303)
        paging = Paging(
            number, details.count_accepted(view, run_id) if accepted else facts["spectra"]
        )
        scans = details.list_scans(view, run_id, PAGE_SIZE, paging.first, accepted)
    return page(request, "run", run=facts, scans=scans, accepted=accepted, paging=paging)


@router.get("/spectra/{spectrum_key}")
def spectrum(
    request: Request,
    site: ThisSite,
    spectrum_key: SpectrumKey,
    asked: Annotated[str, Query(alias="usi", max_length=MAX_TEXT)] = "",
) -> Response:
    with viewing(site.database) as view:
        scan = details.read_scan(view, spectrum_key)
        return page(
            request,
            "spectrum",
            scan=scan.facts,
            warnings=usi.resolve(view, usi.Usi.parse(asked))[1] if asked else [],
            usi=usi.scan_usi(view, scan),
            figure=spectrum_figure(site, view, None, str(spectrum_key)),
            decision=details.decision_on(view, spectrum_key),
        )


@router.get("/clusters")
def cluster_list(
    request: Request,
    site: ThisSite,
    show: Literal["conflicts", "unknown", "all"] = "conflicts",
    min_runs: Count = 1,
    number: PageNumber = 1,
) -> Response:
    wanted = ClusterSelection(
        conflicts=show == "conflicts", unknown=show == "unknown", min_runs=min_runs
    )
    first = (number - 1) * PAGE_SIZE
    with viewing(site.database) as view:
        total = listing.count_clusters(view, wanted, first + MOST_COUNTED)
        return page(
            request,
            "clusters",
            show=show,
            min_runs=min_runs,
            clusters=listing.list_clusters(view, wanted, PAGE_SIZE, first).records(),
            paging=Paging(number, total, is_open_ended=total == first + MOST_COUNTED),
            warnings=list(filter(None, [listing.outdated_warning(view)])),
        )


@router.get("/clusters/unknown.mgf")
async def unknown_clusters(site: ThisSite, min_runs: Count = 1) -> Response:
    wanted = ClusterSelection(unknown=True, min_runs=min_runs)
    return await site.in_turn("download", lambda: site.downloads.unknowns(wanted).response())


@router.get("/clusters/{cluster_id}")
def cluster(
    request: Request, site: ThisSite, cluster_id: ClusterId, number: PageNumber = 1
) -> Response:
    wanted = ClusterSelection(cluster=cluster_id)
    with viewing(site.database) as view:
        facts = listing.list_clusters(view, wanted).records()[0]
        members = listing.list_members(view, wanted).records()
        paging = Paging(number, len(members))
        return page(
            request,
            "cluster",
            cluster=facts,
            figure=spectrum_figure(site, view, None, facts["cluster_id"]),
            entries={each["entry_id"]: each["peptide"] for each in members if each["entry_id"]},
            members=members[paging.first : paging.last],
            paging=paging,
        )
