"""Pair runs with their identifications.

Names only propose a pair. The precursors decide, when the identifications are joined.
"""

import os
import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import takewhile
from pathlib import Path

from speclib.formats.source import content_checksum, file_stem
from speclib.formats.spectra import THERMO
from speclib.model.errors import InputError, SpeclibError
from speclib.model.notes import Notes
from speclib.model.spectrum_names import run_key
from speclib.services.ingest.identification_file import IdentificationFile
from speclib.services.ingest.report import Report
from speclib.services.ingest.run_files import APL, RunFile, acquisition_name, pooled_runs
from speclib.services.ingest.sorting import SortedFiles


@dataclass(eq=False)
class Pairing:
    """A run, as a file or as one that the library has, and what is to be attached to it."""

    name: str
    path: Path | None = None
    run_id: int | None = None
    sources: list[IdentificationFile] = field(default_factory=list)
    broken: bool = False
    stored_from: str = ""  # the path that a run of the library had
    pooled: set[str] = field(default_factory=set)  # the raw files of a MaxQuant peak list


def pair(
    found: SortedFiles,
    files: Sequence[IdentificationFile],
    known: list[Pairing],
    report: Report,
) -> list[Pairing]:
    """`known` are the runs in the library. Broken pairs are left out whole."""
    given = [
        Pairing(file_stem(path.name), path, pooled=pooled_runs(path) if kind == APL else set())
        for kind, path in _without_converted(found, known, report.notes)
    ]
    failed = [Pairing(file_stem(path.name), path, broken=True) for path in found.unreadable]
    unreadable = [each for each in failed if _names_a_run(each)]
    own = {
        file.path: Pairing(file_stem(file.path.name), file.path, sources=[file])
        for file in files
        if file.path in found.whole_searches and _needs_own_spectra(file, given, known)
    }
    given += own.values()
    for file in (file for file in files if file.path not in own):
        try:
            _place(file, [*given, *unreadable], known, report.notes)
        except SpeclibError as error:
            report.failures.append(error)
            failed.append(Pairing(file_stem(file.path.name), file.path, broken=True))
    for bad in failed:
        _hold_back(bad, given, report.notes)
    wanted = [*given, *(run for run in known if run.sources)]
    return [run for run in wanted if not run.broken]


def _without_converted(found: SortedFiles, known: list[Pairing], notes: Notes) -> list[RunFile]:
    """A raw file that was only found in a folder gives way to its conversion, wherever that is."""
    converted = {_key(file_stem(path.name)) for kind, path in found.runs if kind != THERMO}
    converted |= {_key(run.name) for run in known if not run.stored_from.lower().endswith(".raw")}
    kept = [
        run
        for run in found.runs
        if run.format != THERMO
        or run.path in found.named
        or _key(file_stem(run.path.name)) not in converted
    ]
    why = "raw files that have a converted run's name (to use one, give it by name)"
    notes.skip(why, len(found.runs) - len(kept))
    return kept


def _needs_own_spectra(
    file: IdentificationFile, given: list[Pairing], known: list[Pairing]
) -> bool:
    """The run that was searched is preferred: a search keeps only some spectra, and rounds them."""
    searched, own = _key(_stem(file.runs[0])), _key(file_stem(file.path.name))
    is_here = any(_key(run.name) in (searched, own) for run in given)
    return not (len(file.runs) > 1 or is_here or any(_key(run.name) == searched for run in known))


def _place(
    file: IdentificationFile, given: list[Pairing], known: list[Pairing], notes: Notes
) -> None:
    places = {name: _runs_for(file, name, given, known, notes) for name in file.runs}
    missing = [
        _stem(name) or file_stem(file.path.name) for name, runs in places.items() if not runs
    ]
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
    names: dict[Pairing, list[str]] = defaultdict(list)
    for name, runs in places.items():
        for run in runs:
            names[run].append(name)
    for number, (run, own) in enumerate(names.items()):
        run.sources.append(file.about(own, with_notes=not number))


def _runs_for(
    file: IdentificationFile, written: str, given: list[Pairing], known: list[Pairing], notes: Notes
) -> list[Pairing]:
    """One run, or else the peak lists over which MaxQuant has spread it."""
    name = _stem(written)
    own = file_stem(file.path.name) if len(set(map(_stem, file.runs))) == 1 else ""
    names = [_key(each) for each in (name, own) if each]
    for runs in (given, known):
        for wanted in names:
            if same := [run for run in runs if _key(run.name) == wanted]:
                same = _in_its_folder(file, written, same)
                return [_nearest(file, same)] if same else []
        if pooling := [run for run in runs if run_key(name) in run.pooled]:
            return pooling
    guess = _guessed_run(file, name, names, given, known, notes)
    return [guess] if guess else []


def _stem(written: str) -> str:
    return written.rpartition("/")[2]


def _in_its_folder(file: IdentificationFile, written: str, runs: list[Pairing]) -> list[Pairing]:
    """Those of some namesakes whose folders end most like the written path's, and no other's."""

    def alike(name: str, run: Pairing) -> int:
        path = os.path.abspath(run.path) if run.path else run.stored_from
        ours, theirs = (re.split(r"[/\\]+", run_key(each))[-2::-1] for each in (name, path))
        return _shared_start(ours, theirs)

    others = [name for name in file.runs if _key(_stem(name)) == _key(_stem(written))]
    runs = [run for run in runs if alike(written, run) == max(alike(name, run) for name in others)]
    most = max((alike(written, run) for run in runs), default=0)
    return [run for run in runs if alike(written, run) == most]


def _shared_start(first: Sequence[str], second: Sequence[str]) -> int:
    return len(list(takewhile(lambda two: two[0] == two[1], zip(first, second, strict=False))))


def _guessed_run(
    file: IdentificationFile,
    name: str,
    names: list[str],
    given: list[Pairing],
    known: list[Pairing],
    notes: Notes,
) -> Pairing | None:
    alone = len(set(map(_stem, file.runs))) == 1
    taken = {_key(_stem(other)) for other in file.runs}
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
        return _shared_start(*((each or Path()).absolute().parts for each in (run.path, path)))

    most = max(map(shared_folders, runs), default=0)
    return [run for run in runs if shared_folders(run) == most]


def _nearest(file: IdentificationFile, runs: list[Pairing]) -> Pairing:
    runs = _beside(file.path, runs) if runs[0].path else runs
    runs = [run for run in runs if not run.broken] or runs[:1]
    if len(runs) > 1 and len({content_checksum(run.path) for run in runs if run.path}) == 1:
        return runs[0]
    if len({run.path and run.path.parent for run in runs}) == 1:  # one run in several formats
        runs = [run for run in runs if re.search(r"\.mzml(\.\w+)?$", str(run.path), re.I)] or runs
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
    suffix = r"\.(mzx?ml|mzmlb|mgf|ms2|pkl|dta|apl|raw|wiff2?|d)(\.(gz|gzip|bz2|xz))?$"
    return bool(re.search(suffix, str(unreadable.path), re.IGNORECASE))


def _key(name: str) -> str:
    return acquisition_name(name)


def _holds(text: str, name: str) -> bool:
    return bool(re.search(rf"(?<![^\W_]){re.escape(name)}(?![^\W_])", text))
