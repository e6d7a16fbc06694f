"""One file for each acquisition, where programs have left several that would pass as replicates."""

import re
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from speclib.formats.source import file_stem
from speclib.formats.spectra import THERMO
from speclib.formats.spectra.apl import raw_files_in
from speclib.model.errors import InputError
from speclib.model.notes import Notes
from speclib.model.spectrum_names import run_key

_PREFERRED = ("mzML", "mzXML")
_OF_FRAGPIPE = re.compile(r"(?<=.)_(un)?calibrated$", re.IGNORECASE)
APL = "APL"


class RunFile(NamedTuple):
    format: str
    path: Path


def acquisition_name(stem: str) -> str:
    """What is equal in the names of a run and of the copies that MSFragger makes of it."""
    return run_key(_OF_FRAGPIPE.sub("", stem))


def pooled_runs(path: Path) -> set[str]:
    """The raw files of one of MaxQuant's peak lists. Damage is reported when it is read."""
    try:
        return raw_files_in(path)
    except InputError:
        return set()


def one_format_each(runs: list[RunFile], notes: Notes) -> list[RunFile]:
    """For what was found in a folder: a run's mzML and MGF may lie side by side."""
    kept: dict[tuple[Path, str], RunFile] = {}
    same_format = []
    for run in sorted(_without_spare_peak_lists(runs, notes), key=_preference):
        first = kept.setdefault((run.path.parent, file_stem(run.path.name).casefold()), run)
        if first.format != run.format:
            notes.warn(
                f"Passed over {run.path}: it seems to be {first.path.name} in another format. "
                "If it is another run, ingest it by name."
            )
        elif first is not run:
            same_format.append(run)
    return sorted([*kept.values(), *same_format], key=lambda run: run.path)


def without_copies(runs: Sequence[RunFile], notes: Notes) -> list[RunFile]:
    """Of a run and its _uncalibrated and _calibrated copies, the least processed."""
    best: dict[tuple[Path, str], RunFile] = {}
    copies = set()
    for run in sorted(runs, key=lambda run: (_processing(run), _preference(run))):
        name = acquisition_name(file_stem(run.path.name))
        first = best.setdefault((run.path.absolute().parent, name), run)
        if first is not run and _processing(run):
            copies.add(run)
            notes.warn(
                f"Passed over {run.path}: it is MSFragger's copy of the acquisition in "
                f"{first.path.name}. To use it in place of that, give it without the other."
            )
    return [run for run in runs if run not in copies]


def _preference(run: RunFile) -> int:
    return (*_PREFERRED, run.format).index(run.format) + (run.format == THERMO)


def _processing(run: RunFile) -> int:
    mark = _OF_FRAGPIPE.search(file_stem(run.path.name))
    return 0 if mark is None else 1 if mark[1] else 2


def _without_spare_peak_lists(runs: list[RunFile], notes: Notes) -> list[RunFile]:
    """MaxQuant writes each spectrum for its raw file, for all of them, and for second peptides."""
    lists = [run for run in runs if run.format == APL]
    pooling = [run for run in lists if run.path.name.lower().startswith("allspectra")]
    names = {run_key(file_stem(run.path.name)) for run in runs if run.format != APL}
    needed = [
        run
        for run in pooling or lists
        if "secpep" not in run.path.name.lower() and not (names and names & pooled_runs(run.path))
    ]
    notes.skip(
        "MaxQuant peak lists whose spectra are in other files here", len(lists) - len(needed)
    )
    return [run for run in runs if run.format != APL or run in needed]
