"""Add runs, retract and restore them, and make releases, from pages."""

import re
from collections.abc import Iterable
from pathlib import Path
from typing import Annotated, Any, Literal

from anyio import to_thread
from fastapi import APIRouter, Depends, Form, Header, HTTPException, Query, Request, Response
from fastapi.responses import RedirectResponse

from speclib.model.acquisition import Acquisition
from speclib.model.errors import UsageError
from speclib.model.progress import Progress
from speclib.services.browse.details import read_run
from speclib.services.manage.releases import create_release
from speclib.web.access import Visitor
from speclib.web.jobs import Job, Outcome
from speclib.web.parameters import RunId
from speclib.web.rendering import page
from speclib.web.site import Site, ThisSite

router = APIRouter(include_in_schema=False)

Field = Annotated[str, Form(max_length=1000)]
_JOBS_LISTED = 10
# Notes name the command line's flags; here, the form's fields take their place.
_FIELDS = {
    "--class": "Class",
    "--decoy-prefix": "Decoy prefix",
    "--fixed-mod": "Fixed modifications",
    "--label": "Labels",
    "--mod-name": "Names of modifications",
    "--replace": "These results replace",
    "--assume-filtered": "They are filtered",
}


def _check_manager(site: Site, has_token: bool) -> None:
    if not site.access.manage:
        raise HTTPException(
            403, "This server does not change runs or releases. `speclib serve --manage` does."
        )
    if not has_token:
        raise HTTPException(401, "Changing runs and releases needs the token. Sign in.")


async def _from_form(request: Request, site: ThisSite, form_key: Field = "") -> Visitor:
    _check_manager(site, request.state.visitor.sent_form(form_key))
    return request.state.visitor


async def _from_script(
    request: Request, site: ThisSite, form_key: Annotated[str, Header()] = ""
) -> Visitor:
    return await _from_form(request, site, form_key)


Manager = Annotated[Visitor, Depends(_from_form)]
Uploader = Annotated[Visitor, Depends(_from_script)]


@router.get("/add-runs")
def form(request: Request, site: ThisSite) -> Response:
    _check_manager(site, True)
    if not request.state.visitor.form_key:
        return RedirectResponse("/sign-in?next=/add-runs", 303)
    classes = [each.label for each in Acquisition]
    return page(request, "add_runs", classes=classes, jobs=site.jobs.latest(_JOBS_LISTED))


async def _ingest_options(
    acquisition: Annotated[str, Form(alias="class")] = "",
    tags: Field = "",
    decoy_prefix: Field = "",
    fixed_mods: Field = "",
    labels: Field = "",
    mod_names: Field = "",
    replace: Annotated[bool, Form()] = False,
    assume_filtered: Annotated[bool, Form()] = False,
) -> dict[str, Any]:
    from speclib.services.ingest.options import ReadingOptions

    pairs = [each.partition("=") for each in tags.split(";") if each.strip()]
    if not all(key.strip() and sign for key, sign, _ in pairs):
        raise UsageError("Write tags as KEY=VALUE, such as organism=human; project=liver.")
    texts = {"fixed_mods": fixed_mods, "labels": labels, "mod_names": mod_names}
    declared = {key: text for key, text in texts.items() if text.strip()}
    ReadingOptions.of(decoy_prefix.split(), **declared)
    return {
        "acquisition": Acquisition.parse(acquisition) if acquisition else None,
        "tags": {key.strip(): value.strip() for key, _, value in pairs},
        "decoy_prefixes": decoy_prefix.split(),
        "replace": replace,
        "assume_filtered": assume_filtered,
        **declared,
    }


IngestOptions = Annotated[dict[str, Any], Depends(_ingest_options)]


@router.post("/uploads")
async def begin_upload(
    site: ThisSite, sender: Uploader, options: IngestOptions, size: Annotated[int, Form(ge=0)]
) -> dict[str, str]:
    """The options are only checked, so that a mistake shows before the files are sent."""
    return {"place": f"/uploads/{site.uploads.begin(sender.form_key, size)}"}


@router.put("/uploads/{key}", status_code=204)
async def receive_file(
    request: Request, site: ThisSite, sender: Uploader, key: str, name: Annotated[str, Query()]
) -> None:
    await site.uploads.receive(site.uploads.open(key, sender.form_key), name, request.stream())


@router.delete("/uploads/{key}", status_code=204)
async def abandon_upload(site: ThisSite, sender: Uploader, key: str) -> None:
    site.uploads.open(key, sender.form_key)
    site.uploads.discard(key)


@router.post("/uploads/{key}")
async def ingest_upload(
    site: ThisSite,
    sender: Uploader,
    key: str,
    options: IngestOptions,
    count: Annotated[int, Form(ge=1)],
) -> dict[str, str]:
    files = site.uploads.finish(site.uploads.open(key, sender.form_key), count)

    def work(progress: Progress) -> Outcome:
        try:
            return _ingested(site, files, options, progress)
        finally:
            site.uploads.discard(key)

    title = f"Add {files[0].name}" + (f" and {count - 1:,} more" if count > 1 else "")
    return {"place": f"/jobs/{site.jobs.start(title, sender.name, '/runs', work).key}"}


@router.post("/runs/{run_id}")
async def change_run(
    site: ThisSite,
    manager: Manager,
    run_id: RunId,
    action: Annotated[Literal["retract", "restore"], Form()],
    reason: Field = "",
) -> Response:
    if not reason.strip():
        raise UsageError("Give a reason; it is kept in the history.")

    def work(progress: Progress) -> Outcome:
        from speclib.services.manage import retraction

        change = retraction.retract if action == "retract" else retraction.restore
        (done,) = change(site.database, run_id, reason, progress=progress)
        return Outcome([done.sentence()], done.remarks())

    run = await to_thread.run_sync(read_run, site.database, run_id)
    title = f"{action.capitalize()} {run['name']}"
    return _to_page_of(site.jobs.start(title, manager.name, f"/runs/{run_id}", work))


@router.post("/releases")
async def make_release(site: ThisSite, manager: Manager, name: Field, note: Field = "") -> Response:
    def work(progress: Progress) -> Outcome:
        progress("Freezing the library")
        made = create_release(site.database, name.strip(), note)
        return Outcome(["Release {name} has {entries:,} entries.".format_map(made)])

    return _to_page_of(site.jobs.start(f"Make release {name}", manager.name, "/releases", work))


@router.get("/jobs/{key}")
def job(request: Request, site: ThisSite, key: str) -> Response:
    _check_manager(site, request.state.visitor.has_token)
    found = site.jobs.find(key)
    return page(request, "job", job=found, outcome=found.outcome)


def _to_page_of(job: Job) -> Response:
    return RedirectResponse(f"/jobs/{job.key}", 303)


def _ingested(
    site: Site, files: list[Path], options: dict[str, Any], progress: Progress
) -> Outcome:
    from speclib.formats.identifications.search_parameters import PARAMETER_FILES
    from speclib.services.ingest.runs import ingest
    from speclib.services.ingest.summary import merged_notes, run_line

    # A search's parameters are read with the results that they lie beside.
    named = [path for path in files if path.name not in PARAMETER_FILES] or files
    report = ingest(site.database, named, progress=progress, **options)
    lines = [*map(run_line, report.runs), f"The library has {report.entries:,} entries."]
    notes = [*merged_notes(report), *report.notes.lines()]
    return Outcome(lines, _with_fields(notes), _with_fields(map(str, report.failures)))


def _with_fields(lines: Iterable[str]) -> list[str]:
    def field(flag: re.Match[str]) -> str:
        return f"the field {_FIELDS[flag[0]]!r}" if flag[0] in _FIELDS else flag[0]

    return [re.sub(r"--[\w-]+", field, line).replace(". the ", ". The ") for line in lines]
