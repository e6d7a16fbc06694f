"""Find the runs and the identification files among the user's files and folders."""

import os
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from pathlib import Path

from speclib.formats.format import Kind
from speclib.formats.identifications.search_parameters import PARAMETER_FILES
from speclib.formats.registry import UnknownFormatError, detect
from speclib.formats.vendors import VendorFileError, is_vendor_folder
from speclib.model.errors import InputError
from speclib.model.notes import Notes
from speclib.services.ingest.report import Report
from speclib.services.ingest.run_files import RunFile, one_format_each, without_copies

# In a folder, a file with one of these suffixes is someone's data, however it reads.
_DATA = re.compile(
    r"\.(mzmlb?|mzxml|mgf|ms2|pep\.?xml|mzid|idxml|mztab|ssl)(\.(gz|gzip|bz2|xz))?$", re.IGNORECASE
)


@dataclass
class SortedFiles:
    runs: list[RunFile] = field(default_factory=list)
    identifications: list[Path] = field(default_factory=list)
    named: set[Path] = field(default_factory=set)  # given by name, not found in a folder
    whole_searches: set[Path] = field(default_factory=set)  # identifications with their spectra
    unreadable: list[Path] = field(default_factory=list)


def sort_files(paths: Iterable[Path], report: Report) -> SortedFiles:
    found, seen = SortedFiles(), set()
    for given in paths:
        found.named.add(given)
        walking = given.is_dir() and not is_vendor_folder(given)
        before = len(found.runs) + len(found.identifications) + len(found.unreadable)
        runs: list[RunFile] = []
        repeated = False
        for path in _walk(given, report.notes) if walking else [given]:
            if (real := os.path.realpath(path)) in seen:
                repeated = True
            else:
                seen.add(real)
                _sort_file(path, walking, runs, found, report)
        if walking:
            runs = one_format_each(runs, report.notes)
        found.runs.extend(runs)
        after = len(found.runs) + len(found.identifications) + len(found.unreadable)
        if walking and after == before and not repeated:
            remedy = " ".join([*report.notes.lines(), "docs/formats.md lists the formats."])
            report.failures.append(InputError(given, "holds no runs or identifications", remedy))
    found.runs = without_copies(found.runs, report.notes)
    return found


def _sort_file(
    path: Path, walking: bool, runs: list[RunFile], found: SortedFiles, report: Report
) -> None:
    incidental = walking and not _DATA.search(path.name)
    try:
        format_ = detect(path, by_suffix=not incidental)
        if format_.kind is Kind.LIBRARY:
            problem = f"is a library ({format_.name}), not a run"
            raise InputError(path, problem, "Give it to `speclib import`.")
    except InputError as error:
        if not incidental:
            report.failures.append(error)
            found.unreadable.append(path)
        elif isinstance(error, VendorFileError):
            report.notes.skip(error.counted_as)
        elif path.name in PARAMETER_FILES:
            return  # it is read with the results that it lies beside
        elif isinstance(error, UnknownFormatError):
            report.notes.skip("files that are neither runs nor identifications")
        else:
            report.notes.warn(f"Passed over {error}")
        return
    if format_.is_whole_search:
        found.whole_searches.add(path)
    if format_.kind is Kind.SPECTRA and not format_.is_whole_search:
        runs.append(RunFile(format_.name, path))
    else:
        found.identifications.append(path)


def _walk(folder: Path, notes: Notes) -> Iterator[Path]:
    try:
        paths = sorted(folder.iterdir())
    except OSError as error:
        notes.warn(f"Passed over {folder}, which cannot be read ({error.strerror}).")
        return
    for path in paths:
        is_library = ".speclib" in path.name.lower() and not _DATA.search(path.name)
        if path.name.startswith((".", "~$")) or (is_library and not path.is_dir()):
            continue
        if not path.is_dir() or is_vendor_folder(path):
            yield path
        elif path.is_symlink():
            notes.warn(f"Passed over {path}, a link to a folder. To ingest it, give it by name.")
        else:
            yield from _walk(path, notes)
