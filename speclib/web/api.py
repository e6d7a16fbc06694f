"""The JSON API."""

from dataclasses import replace
from typing import Annotated, Any, Literal

from fastapi import APIRouter, Depends, Path, Query, Response, UploadFile
from fastapi.security import HTTPBearer

from speclib.model.acquisition import Acquisition
from speclib.model.ions import Ion
from speclib.model.notes import Notes
from speclib.model.spectrum import Spectrum, SpectrumBatch
from speclib.model.text import storable
from speclib.model.tolerance import Tolerance
from speclib.services.browse import details, usi
from speclib.services.browse.lists import Lists
from speclib.services.browse.overview import list_runs
from speclib.services.browse.query import find_spectra
from speclib.services.browse.search_box import find_page
from speclib.services.browse.selection import Selection
from speclib.services.clusters import listing
from speclib.services.manage.curation import list_decisions
from speclib.services.manage.releases import list_releases
from speclib.services.opening import viewing
from speclib.services.proteins.listing import choose_proteins
from speclib.services.search import pasted
from speclib.web import api_models as models
from speclib.web import curating
from speclib.web.downloads import Format
from speclib.web.parameters import (
    MAX_TEXT,
    Charge,
    ClusterId,
    Count,
    EntryId,
    Limit,
    Offset,
    Release,
    RunId,
    SpectrumKey,
)
from speclib.web.site import ThisSite

ERRORS: dict[int | str, Any] = {"4XX": {"model": models.Error}, "503": {"model": models.Error}}
router = APIRouter(prefix="/api/v1", responses=ERRORS)

Texts = tuple[models.Text, ...]

_BEARER = HTTPBearer(auto_error=False)


def _text(description: str, **more: Any) -> Any:
    return Query(max_length=MAX_TEXT, description=description, **more)


def _texts(description: str) -> Any:
    return Query(description=f"{description} Can be repeated.")


@router.get("/stats", response_model=models.Statistics)
def stats(site: ThisSite, release: Release = None) -> Any:
    """The library's size, error rate and flags."""
    with viewing(site.database, release) as view:
        warnings = view.warnings()
    return {**site.statistics(release), "warnings": warnings}


@router.get("/entries", response_model=models.Entries)
def entries(
    site: ThisSite,
    peptide: Annotated[
        Texts, _texts("A sequence, ProForma, a pattern with * and ?, or an id.")
    ] = (),
    protein: Annotated[Texts, _texts("An accession or a gene, or a word of one.")] = (),
    mz: Annotated[float | None, Query(gt=0, lt=1e6, description="A precursor's m/z.")] = None,
    precursor_tol: Annotated[str, _text("How near to mz, such as 10ppm.")] = "",
    charge: Charge = None,
    acquisition: Annotated[str, _text("Such as HCD-high.", alias="class")] = "",
    flag: Literal["any", "single_replicate", "unexplained", "lookalike", "ambiguous_site"]
    | None = None,
    equate_il: bool = False,
    everything: Annotated[bool, Query(alias="all", description="Those not admitted too.")] = False,
    release: Release = None,
    limit: Limit = 100,
    offset: Offset = 0,
) -> Any:
    """Find entries, as `speclib query` does."""
    selection = Selection(
        mz=mz,
        mz_tolerance=Tolerance.parse(precursor_tol) if precursor_tol else None,
        charge=charge,
        acquisition=Acquisition.parse(acquisition) if acquisition else None,
        flag=flag,
        equate_il=equate_il,
        everything=everything,
    )
    peptides, proteins = (tuple(filter(None, each)) or None for each in (peptide, protein))
    if peptides and len(peptides) == 1:  # a mistake in just one is an error
        selection, peptides = replace(selection, peptide=peptides[0]), None
    with viewing(site.database, release) as view:
        lists, notes = Lists(peptides=peptides, proteins=proteins), Notes()
        narrowed = lists.narrow(view, selection, notes)
        found = find_page(view, narrowed.selection, limit, offset)
    missing = narrowed.not_found + [
        each for each in [selection.peptide] if each and not found.total
    ]
    return {
        "total": found.total,
        "entries": found.entries,
        "not_found": missing,
        "notes": notes.lines(),
    }


@router.get("/entries/{entry_id}", response_model=models.EntryWithPeaks)
def entry(site: ThisSite, entry_id: EntryId, release: Release = None) -> Any:
    """An entry with its annotated peaks."""
    with viewing(site.database, release) as view:
        found = details.read_entry(view, entry_id)
        name = usi.entry_usi(view, found)
    spectrum = found.spectrum
    codes = [] if spectrum.ions is None else spectrum.ions.tolist()
    return found.facts | {
        "usi": name,
        "mz": spectrum.mz.tolist(),
        "intensity": spectrum.intensity.tolist(),
        "annotations": [Ion.unpack(code).label(spectrum.peptide.sequence) for code in codes],
    }


@router.get("/entries/{entry_id}/spectra", response_model=list[models.Replicate])
def entry_spectra(site: ThisSite, entry_id: EntryId, release: Release = None) -> Any:
    """The scans behind an entry, the best first."""
    with viewing(site.database, release) as view:
        details.read_entry(view, entry_id)
        return find_spectra(view, Selection(peptide=entry_id, everything=True)).records()


@router.get("/proteins", response_model=models.Proteins)
def proteins(
    site: ThisSite,
    name: Annotated[Texts, _texts("An accession, a gene, or words of a description.")] = (),
    protein_fdr: Annotated[float | None, Query(gt=0, le=1)] = None,
    release: Release = None,
    limit: Limit = 100,
    offset: Offset = 0,
) -> Any:
    """Find proteins, as `speclib proteins` does."""
    with viewing(site.database, release) as view:
        catalogue, notes = site.catalogue(view), Notes()
        found, missing = choose_proteins(view, catalogue, name or None, protein_fdr, notes)
    listed = catalogue.table(found[offset : offset + limit]).records()
    return {"total": len(found), "proteins": listed, "not_found": missing, "notes": notes.lines()}


@router.get("/runs", response_model=list[models.Run])
def runs(site: ThisSite) -> Any:
    """The runs and imports."""
    return list_runs(site.database).records()


@router.get("/runs/{run_id}/spectra", response_model=list[models.Scan])
def run_spectra(
    site: ThisSite, run_id: RunId, limit: Limit = 100, offset: Offset = 0, accepted: bool = False
) -> Any:
    """A run's spectra, or only those accepted as replicates, in the order of its file."""
    details.read_run(site.database, run_id)
    with viewing(site.database) as view:
        return details.list_scans(view, run_id, limit, offset, accepted)


@router.get("/spectra/{spectrum_key}", response_model=models.Spectrum)
def spectrum(site: ThisSite, spectrum_key: SpectrumKey) -> Any:
    """A stored spectrum with its peaks as they were read."""
    with viewing(site.database) as view:
        found = details.read_scan(view, spectrum_key)
        name = usi.scan_usi(view, found)
    mz, intensity = found.spectrum.peaks[0]
    return found.facts | {"usi": name, "mz": mz.tolist(), "intensity": intensity.tolist()}


@router.get("/clusters", response_model=models.Clusters)
def cluster_list(
    site: ThisSite,
    show: Literal["all", "conflicts", "unknown"] = "all",
    min_runs: Count = 1,
    limit: Limit = 100,
    offset: Offset = 0,
) -> Any:
    """Clusters of similar spectra, the largest first."""
    wanted = listing.ClusterSelection(
        conflicts=show == "conflicts", unknown=show == "unknown", min_runs=min_runs
    )
    with viewing(site.database) as view:
        return {
            "clusters": listing.list_clusters(view, wanted, limit, offset).records(),
            "warnings": list(filter(None, [listing.outdated_warning(view)])),
        }


@router.get("/clusters/{cluster_id}", response_model=models.ClusterWithMembers)
def cluster(site: ThisSite, cluster_id: ClusterId) -> Any:
    """A cluster with its members, the representative first."""
    wanted = listing.ClusterSelection(cluster=cluster_id)
    with viewing(site.database) as view:
        facts = listing.list_clusters(view, wanted).records()[0]
        members = listing.list_members(view, wanted).records()
    for each in members:
        each.update(entry_id=each["entry_id"] or None, peptide=each["peptide"] or None)
    return facts | {"members": members}


@router.get("/releases", response_model=list[models.Release])
def releases(site: ThisSite) -> Any:
    """The releases, the oldest first."""
    return list_releases(site.database).records()


@router.get(
    "/releases/{name}/file",
    response_class=Response,
    responses={200: {"content": {"application/octet-stream": {}}}},
)
async def release_file(
    site: ThisSite, name: Annotated[str, Path(max_length=100)], format: Format = "mzspeclib"
) -> Response:
    """A release, or `current`, as a file. The header `speclib-notes` says what was left out."""
    return await site.in_turn("download", lambda: site.downloads.library(name, format).response())


@router.post("/matches", response_model=models.Matches)
async def match_spectra(site: ThisSite, given: models.GivenSpectra) -> Any:
    """Search the library with spectra given as JSON. Nothing is stored."""

    def work() -> pasted.Matched:
        spectra = SpectrumBatch.of(
            [
                Spectrum(s.mz, s.intensity, s.precursor_mz, s.charge or 0, None, s.id)  # type: ignore[arg-type]
                for s in given.spectra
            ]
        )
        return pasted.match(site.database, spectra, given.for_search(), Notes())

    return _as_json(await site.in_turn("match", work))


@router.post("/matches/file", response_model=models.Matches)
async def match_file(
    site: ThisSite, file: UploadFile, options: Annotated[models.FileOptions, Query()]
) -> Any:
    """Search the library with an uploaded file of spectra. Nothing is stored."""

    def work() -> pasted.Matched:
        notes = Notes()
        spectra = pasted.read_given(file.file, details.file_name(file.filename or "file"), notes)
        spectra = pasted.with_precursor(spectra, options.precursor_mz, options.charge, notes)
        return pasted.match(site.database, spectra, options.for_search(), notes)

    return _as_json(await site.in_turn("match", work))


@router.get("/decisions", response_model=list[models.Decision])
def decisions(site: ThisSite) -> Any:
    """The curators' decisions that are in force."""
    return list_decisions(site.database).records()


async def _curator(site: ThisSite, bearer: Annotated[Any, Depends(_BEARER)]) -> None:
    # A cookie will not do here, since browsers send it unasked.
    curating.check_curator(site, bool(bearer) and site.access.is_token(bearer.credentials))


@router.post("/decisions", response_model=models.Recorded, dependencies=[Depends(_curator)])
async def decide(site: ThisSite, decision: models.NewDecision) -> Any:
    """Record a decision. Needs `--curate` and the token."""
    subject = await curating.record(site, decision, decision.who)
    return {"action": decision.action, "subject": subject}


def _as_json(matched: pasted.Matched) -> dict[str, Any]:
    matches = [
        {
            "spectrum_id": storable(matched.spectra.native_id[each.place]),
            "accepted": each.is_accepted,
            "q_value": each.q_value,
            "candidates": each.candidates,
        }
        for each in sorted(matched.matches, key=lambda each: each.place)
    ]
    return {"fdr": matched.fdr, "matches": matches, "notes": matched.notes}
