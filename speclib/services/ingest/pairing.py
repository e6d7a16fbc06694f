"""Pair runs with their identifications.

Names only propose a pair. The precursors decide, when the identifications are joined.
"""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from itertools import takewhile
from pathlib import Path

from speclib.formats.registry import read_identifications
from speclib.formats.source import content_checksum, file_stem
from speclib.model.errors import InputError, SpeclibError
from speclib.model.identification import Identification
from speclib.model.notes import Notes
from speclib.services.ingest.options import ReadingOptions
from speclib.services.ingest.report import Report
from speclib.services.ingest.sorting import SortedFiles


@dataclass
class IdentificationFile:
    path: Path
    checksum: str
    runs: list[str]  # as the file names them
    has_decoys: bool
    is_own_search: bool
    notes: Notes
    by_run: dict[str, list[Identification]] | None  # None once let go, to bound memory
    options: ReadingOptions

    @classmethod
    def read(cls, path: Path, options: ReadingOptions) -> "IdentificationFile":
        notes, as_written = Notes(), defaultdict(list)
        for identification in read_identifications(path, notes, options.decoy_prefixes):
            as_written[identification.run].append(identification)
        if not as_written:
            why = " ".join(notes.lines())
            raise InputError(path, "holds no identifications", why or "Check the search's output.")
        by_run = defaultdict(list)
        for name, found in as_written.items():
            by_run[file_stem(name) if name else ""].extend(found)
        has_decoys = any(each.is_decoy for found in by_run.values() for each in found)
        if options.decoy_prefixes and not has_decoys:
            notes.warn(f"The decoy prefix marks no match of {path.name}. Check its letters' case.")
        own = all(found[0].engine == "speclib" for found in by_run.values())
        checksum = content_checksum(path)
        return cls(path, checksum, list(by_run), has_decoys, own, notes, dict(by_run), options)

    def about(self, run: str) -> "IdentificationFile":
        """The part that concerns one run. Notes on the whole file go with its first run."""
        notes = self.notes if run == self.runs[0] else Notes(facts=self.notes.facts)
        held = {run: self.by_run[run]} if self.by_run else None
        return replace(self, runs=[run], notes=notes, by_run=held)

    def identifications(self) -> list[Identification]:
        return (self.by_run or self.read(self.path, self.options).by_run or {}).get(
            self.runs[0], []
        )


@dataclass(eq=False)
class Pairing:
    """A run, as a file or as one that the library has, and what is to be attached to it."""

    name: str
    path: Path | None = None
    run_id: int | None = None
    sources: list[IdentificationFile] = field(default_factory=list)
    broken: bool = False


def pair(
    found: SortedFiles,
    files: Sequence[IdentificationFile],
    stored: Sequence[tuple[int, str]],
    report: Report,
) -> list[Pairing]:
    """`stored` is the id and name of each run in the library. Broken pairs are left out whole."""
    given = [Pairing(file_stem(path.name), path) for path in found.runs]
    failed = [Pairing(file_stem(path.name), path, broken=True) for path in found.unreadable]
    unreadable = [each for each in failed if _names_a_run(each)]
    known = [Pairing(name, run_id=run_id) for run_id, name in stored]
    for file in files:
        try:
            _place(file, [*given, *unreadable], known, report.notes)
        except SpeclibError as error:
            report.failures.append(error)
            failed.append(Pairing(file_stem(file.path.name), file.path, broken=True))
    for bad in failed:
        _hold_back(bad, given, report.notes)
    wanted = [*given, *(run for run in known if run.sources)]
    return [run for run in wanted if not run.broken]


def _place(
    file: IdentificationFile, given: list[Pairing], known: list[Pairing], notes: Notes
) -> None:
    places = {name: _run_for(file, name, given, known, notes) for name in file.runs}
    missing = [name or file_stem(file.path.name) for name, run in places.items() if run is None]
    listed = ", ".join(missing[:5]) + (", ..." if len(missing) > 5 else "")
    if len(missing) == len(places):
        raise InputError(
            file.path,
            f"is about {listed}, which is neither among these files nor in the library",
            "Give the run's spectrum file in the same command, under that name.",
        )
    if missing:
        notes.warn(
            f"{file.path.name} also covers {len(missing):,} runs that are not here ({listed}). "
            "Give it again with their files to attach those identifications."
        )
    for name, run in places.items():
        if run:
            run.sources.append(file.about(name))


def _names(file: IdentificationFile, name: str) -> list[str]:
    own = file_stem(file.path.name) if len(file.runs) == 1 else ""
    return [_key(each) for each in (name, own) if each]


def _run_for(
    file: IdentificationFile, name: str, given: list[Pairing], known: list[Pairing], notes: Notes
) -> Pairing | None:
    alone, names = len(file.runs) == 1, _names(file, name)
    for runs in (given, known):
        for wanted in names:
            if same := [run for run in runs if _key(run.name) == wanted]:
                return _nearest(file, same)
    taken = {_key(other) for other in file.runs}
    for runs in (given, known):
        free = [run for run in runs if _key(run.name) not in taken]
        # Engines and users decorate names: interact-BSA1, BSA1.comet, BSA1_sample.
        within = [run for run in free if alone and any(_holds(x, _key(run.name)) for x in names)]
        longest = max((len(run.name) for run in within), default=0)
        around = [run for run in free if name and _holds(_key(run.name), _key(name))]
        around = around if len(around) == 1 else []
        if alike := [run for run in within if len(run.name) == longest] or around:
            chosen = _nearest(file, alike)
            break
    else:
        sole = given or known
        if not alone or len(sole) != 1:
            return None
        chosen = sole[0]
    if not chosen.broken:
        named = f"{name}, of {file.path.name}," if name else file.path.name
        notes.warn(f"By its name, {named} is no run here; it was tried on {chosen.name}.")
    return chosen


def _beside(path: Path | None, runs: list[Pairing]) -> list[Pairing]:
    """Those of the runs that share the most folders with `path`."""

    def shared_folders(run: Pairing) -> int:
        ours, theirs = ((each or Path()).absolute().parts for each in (run.path, path))
        return len(list(takewhile(lambda two: two[0] == two[1], zip(ours, theirs, strict=False))))

    most = max(map(shared_folders, runs), default=0)
    return [run for run in runs if shared_folders(run) == most]


def _nearest(file: IdentificationFile, runs: list[Pairing]) -> Pairing:
    runs = _beside(file.path, runs) if runs[0].path else runs
    runs = [run for run in runs if not run.broken] or runs[:1]
    if len(runs) > 1 and len({content_checksum(run.path) for run in runs if run.path}) == 1:
        return runs[0]
    if len(runs) > 1:
        raise InputError(
            file.path,
            f"could belong to any of {len(runs)} runs named {runs[0].name}",
            "Give it in a command of its own, with its run's spectrum file.",
        )
    return runs[0]


def _hold_back(bad: Pairing, given: list[Pairing], notes: Notes) -> None:
    """A run does not go in without any of the identifications that were meant for it."""
    if _names_a_run(bad):
        return
    within = [run for run in given if _holds(_key(bad.name), _key(run.name))]
    longest = max((len(run.name) for run in within), default=0)
    same = _beside(bad.path, [run for run in within if len(run.name) == longest])
    for run in same or (given if len(given) == 1 else []):
        if not run.sources:
            run.broken = True
            notes.warn(f"{run.name} was left out with it.")


def _names_a_run(unreadable: Pairing) -> bool:
    suffix = r"\.(mzx?ml|mgf|ms2|pkl|dta|raw|wiff2?|d)(\.(gz|gzip|bz2|xz))?$"
    return bool(re.search(suffix, str(unreadable.path), re.IGNORECASE))


def _key(name: str) -> str:
    return unicodedata.normalize("NFC", name).casefold()


def _holds(text: str, name: str) -> bool:
    return bool(re.search(rf"(?<![^\W_]){re.escape(name)}(?![^\W_])", text))
