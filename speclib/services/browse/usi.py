"""Universal Spectrum Identifiers: `mzspec:COLLECTION:RUN:TYPE:NUMBER[:PEPTIDE/CHARGE]`.

A run's collection is its tag `dataset`, or else the standard's placeholder. Entries are in a
collection of their own, with a release in the place of the run.
"""

import re

from sqlalchemy import select

from speclib.formats.source import file_stem
from speclib.model.errors import LibraryError, UsageError
from speclib.model.usi import UNPUBLISHED, Usi
from speclib.services.browse.details import (
    EntryDetails,
    ScanDetails,
    read_entry,
    read_scan,
)
from speclib.services.manage.releases import PRESENT
from speclib.store.ids import entry_label, parse_entry_label, spectrum_range
from speclib.store.runs import find_runs
from speclib.store.spectra import spectrum_rows
from speclib.store.tables import LIVE, Run, RunState, StoredSpectrum
from speclib.store.view import View

LIBRARY = "PXL000000"
_MOST_ALIKE = 8


def is_usi(text: str) -> bool:
    return text.strip().lower().startswith("mzspec:")


def entry_usi(view: View, entry: EntryDetails) -> str:
    release = PRESENT if view.release_id == LIVE else view.state.name
    facts = entry.facts
    number = parse_entry_label(facts["entry_id"])
    return f"mzspec:{LIBRARY}:{release}:index:{number}:{facts['peptide']}/{facts['charge']}"


def scan_usi(view: View, scan: ScanDetails) -> str:
    """By scan number where that names just this spectrum, and else by its place in the file."""
    facts, runs = scan.facts, _runs(view)
    run = next(each for each in runs if each.id == facts["run_id"])
    name = run.name if sum(each.name == run.name for each in runs) == 1 else _numbered(run)
    usi = Usi(run.tag("dataset") or UNPUBLISHED, name, "scan", (facts["scan"],), "")
    if facts["scan"] is None or len(_keys(view, run.id, usi)) > 1:
        usi = Usi(usi.collection, name, "index", (facts["file_index"],), "")
    ion = f":{facts['peptide']}/{facts['peptide_charge']}" if facts["peptide"] else ""
    return f"mzspec:{usi.collection}:{name}:{usi.kind}:{usi.numbers[0]}{ion}"


def resolve(view: View, usi: Usi) -> tuple[EntryDetails | ScanDetails, list[str]]:
    """What the USI names, and what its reader should know."""
    if usi.collection.upper() == LIBRARY:
        if usi.kind != "index":
            raise UsageError(f"Entries are named by index, not by {usi.kind}.")
        release = view.at(None if usi.run == PRESENT else usi.run)
        entry = read_entry(release, entry_label(usi.numbers[0]))
        status = entry.facts["status"]
        is_outside = status in ("excluded", "below threshold", "superseded")
        return entry, [f"This entry is not in the library: it is {status}."] if is_outside else []
    run, warnings = _run(view, usi), []
    keys = _keys(view, run.id, usi)
    named = f"{usi.kind} {','.join(map(str, usi.numbers))}"
    if not keys and usi.kind == "scan" and not _has_scan_numbers(view, run.id):
        raise UsageError(f"The spectra of {run.name} came without scan numbers. Name one by index.")
    if not keys:
        raise LibraryError(f"{run.name} has no MS2 spectrum with {named}.")
    # A spectrum is stored once for each precursor that its file gives it.
    rows = spectrum_rows(view.connection, keys, StoredSpectrum.id, StoredSpectrum.peaks)
    if len({row.peaks for row in rows}) > 1:
        raise UsageError(f"Several spectra of {run.name} have {named}. Name one by its index.")
    if len(keys) > 1:
        warnings.append("This spectrum is stored with several precursors; this is the first.")
    if not run.tag("dataset") and usi.collection.upper() != UNPUBLISHED:
        warnings.append(
            f"The run was found by its name alone: no tag says that it is from {usi.collection}."
        )
    if run.state == RunState.RETRACTED:
        warnings.append("The run has been retracted.")
    return read_scan(view, keys[0]), warnings


def _runs(view: View) -> list[Run]:
    return find_runs(view, loading=[Run.tags])


def _has_scan_numbers(view: View, run_id: int) -> bool:
    numbered = StoredSpectrum.id.between(*spectrum_range(run_id)), StoredSpectrum.scan.is_not(None)
    return view.connection.scalar(select(StoredSpectrum.id).where(*numbered).limit(1)) is not None


def _numbered(run: Run) -> str:
    return f"{run.name}~{run.id}"


def _run(view: View, usi: Usi) -> Run:
    collection, runs = usi.collection.upper(), _runs(view)
    if collection != UNPUBLISHED:
        runs = [run for run in runs if (run.tag("dataset") or collection).upper() == collection]
    bare = file_stem(re.sub(r"^\[[^\]]*\]", "", usi.run))  # a folder may stand in brackets
    readings = (
        [run for run in runs if usi.run in (run.name, _numbered(run))],
        [run for run in runs if run.name.casefold() == bare.casefold()],
    )
    found = next(filter(None, readings), [])
    if collection != UNPUBLISHED:
        found = [run for run in found if run.tag("dataset")] or found
    if not found:
        raise LibraryError(f"There is no run {usi.run!r} of {usi.collection} in this library.")
    if len(found) > 1:
        names = ", ".join(map(_numbered, found))
        raise UsageError(f"{len(found)} runs are named {usi.run!r}. Name one of: {names}.")
    return found[0]


def _keys(view: View, run_id: int, usi: Usi) -> list[int]:
    in_run = StoredSpectrum.id.between(*spectrum_range(run_id))
    chosen = select(StoredSpectrum.id, StoredSpectrum.native_id).where(in_run)
    chosen = chosen.order_by(StoredSpectrum.id)
    if usi.kind == "nativeid":
        ending = StoredSpectrum.native_id.endswith(f"={usi.numbers[-1]}")
        numbers = list(map(str, usi.numbers))
        found = view.connection.execute(chosen.where(ending))
        return [key for key, name in found if re.findall(r"=(\S+)", name) == numbers][:_MOST_ALIKE]
    column = StoredSpectrum.scan if usi.kind == "scan" else StoredSpectrum.file_index
    return list(view.connection.scalars(chosen.where(column == usi.numbers[0]).limit(_MOST_ALIKE)))
