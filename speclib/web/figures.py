"""Figures for pages. Zooming asks for one again, so that its labels are laid out afresh."""

import re
from dataclasses import dataclass
from typing import Annotated, Any

import numpy as np
from fastapi import APIRouter, Query, Response
from markupsafe import Markup

from speclib.formats.figures.chart import Chart
from speclib.formats.figures.drawing import BLUE, FAINT, Drawing
from speclib.formats.figures.spectrum import MIN_WIDTH, Panel, draw_spectra
from speclib.formats.figures.svg import as_svg
from speclib.model.errors import LibraryError, UsageError
from speclib.model.spectrum import SpectrumBatch
from speclib.services.browse import panels as plotting
from speclib.services.browse.details import EntryDetails, read_entry, read_scan
from speclib.services.browse.overview import list_runs
from speclib.services.clusters.listing import ClusterSelection, consensus_spectra
from speclib.services.opening import View, viewing
from speclib.web.parameters import Release
from speclib.web.rendering import url
from speclib.web.site import Site, ThisSite

router = APIRouter(prefix="/figures", include_in_schema=False)

# What these take up on a laptop; the page's script asks again for any other width.
PAGE_WIDTH, CARD_WIDTH = 1086, 518
Width = Annotated[int, Query(ge=MIN_WIDTH, le=4000)]


@dataclass(frozen=True, slots=True)
class Figure:
    svg: Markup
    source: str


def spectrum_figure(site: Site, view: View, entry: EntryDetails | None, spectrum: str) -> Figure:
    drawing = draw_spectra(_panels(site, view, entry, spectrum), PAGE_WIDTH)
    source = url(
        "/figures/spectrum.svg",
        entry=entry and entry.facts["entry_id"],
        spectrum=spectrum,
        release=view.release_id and view.state.name,
    )
    return Figure(Markup(as_svg(drawing, interactive=True)), source)


def growth_figure(runs: list[dict[str, Any]]) -> Figure:
    svg = as_svg(_growth(runs, CARD_WIDTH), interactive=True)
    return Figure(Markup(svg), "/figures/growth.svg")


@router.get("/spectrum.svg")
def spectrum_svg(
    site: ThisSite,
    entry: str = "",
    spectrum: str = "",
    release: Release = None,
    width: Width = 680,
    low: float | None = None,
    high: float | None = None,
    interactive: bool = False,
) -> Response:
    if not entry and not spectrum:
        raise UsageError("Name an entry or a spectrum.")
    with viewing(site.database, release) as view:
        panels = _panels(site, view, read_entry(view, entry) if entry else None, spectrum)
    mz_range = None if low is None or high is None else (low, high)
    drawing = draw_spectra(panels, width, mz_range=mz_range)
    return Response(as_svg(drawing, interactive), media_type="image/svg+xml")


@router.get("/growth.svg")
def growth_svg(site: ThisSite, width: Width = CARD_WIDTH, interactive: bool = False) -> Response:
    drawing = _growth(list_runs(site.database).records(), width)
    return Response(as_svg(drawing, interactive), media_type="image/svg+xml")


def _panels(site: Site, view: View, entry: EntryDetails | None, reference: str) -> list[Panel]:
    panels = [plotting.entry_panel(entry)] if entry else []
    if reference:
        spectrum, name, ion = _spectrum(site, view, reference)
        ion = (entry.spectrum.peptide, entry.spectrum.charge) if entry else ion
        panels.insert(0, plotting.spectrum_panel(spectrum, name, ion, view.settings.fragment_tol))
    return panels


def _spectrum(
    site: Site, view: View, reference: str
) -> tuple[SpectrumBatch, str, plotting.Ion | None]:
    """A stored spectrum's key, a cluster's id, or a held search's key and a place in it."""
    if re.fullmatch(r"[0-9]{1,19}", reference):
        scan = read_scan(view, int(reference))
        name = plotting.scan_name(scan.facts["run"], scan.spectrum)
        return scan.spectrum, name, plotting.accepted_ion(scan)
    if held := re.fullmatch(r"(\w+)-([0-9]{1,9})", reference):
        spectra, place = site.held(held[1]).spectra, int(held[2])
        if place >= len(spectra):
            raise LibraryError("There is no such spectrum among those given.")
        return spectra.take(np.array([place])), "Your spectrum", None
    batch = next(consensus_spectra(view.at(None), ClusterSelection(cluster=reference)))
    return batch, f"Consensus of cluster {reference}", None


def _growth(runs: list[dict[str, Any]], width: int) -> Drawing:
    points = [(number, run["entries_after"]) for number, run in enumerate(runs, 1)]
    tallest = max((size for _, size in points), default=0)
    x, y = ("Runs and imports, in order", 0, len(runs) + 0.2), ("Entries", 0, tallest * 1.08)
    chart = Chart("The library's size after each run", x, y, "xy", width, 250)
    chart.curve([(0, 0), *points], BLUE)
    radius = 3.5 if len(runs) < 60 else 1.5
    for state, colour in (("active", BLUE), ("retracted", FAINT)):
        chosen = (point for point, run in zip(points, runs, strict=True) if run["state"] == state)
        chart.dots(chosen, colour, radius)
    for point, run in zip(points, runs, strict=True):
        since = "" if run["state"] == "active" else f"\n{run['state']} since"
        chart.tip(point, f"{run['name']}\n{point[1]:,} entries{since}")
    return chart.drawing
