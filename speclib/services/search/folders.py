"""The runs in a folder, found as `ingest` finds them."""

from collections.abc import Iterable
from pathlib import Path

from speclib.formats.vendors import is_vendor_folder
from speclib.model.errors import InputError
from speclib.model.notes import Notes


def with_folders_opened(paths: Iterable[Path], notes: Notes) -> list[Path]:
    """A file that is damaged stays among them, for the search to report."""
    found = []
    for path in paths:
        is_folder = path.is_dir() and not is_vendor_folder(path)
        found += _runs_in(path, notes) if is_folder else [path]
    return list(dict.fromkeys(found))


def _runs_in(folder: Path, notes: Notes) -> list[Path]:
    from speclib.services.ingest.report import Report
    from speclib.services.ingest.sorting import sort_files

    report = Report()
    files = sort_files([folder], report)
    if not files.runs and not files.unreadable:
        remedy = " ".join([*report.notes.lines(), "docs/formats.md lists the formats."])
        raise InputError(folder, "holds no spectrum files", remedy)
    notes.absorb(report.notes)
    notes.skip("identification files, which a search does not need", len(files.identifications))
    return [*(run.path for run in files.runs), *files.unreadable]
