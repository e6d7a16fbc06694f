"""The spectra that `FILE` and `FILE#SPECTRUM` name."""

import os
import re
from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from os import PathLike
from pathlib import Path

import numpy as np

from speclib.algorithms.peaks.acquisition import ClassJudge
from speclib.formats.registry import read_spectra
from speclib.model.acquisition import Acquisition
from speclib.model.errors import InputError, UsageError
from speclib.model.notes import Notes
from speclib.model.spectrum import PeakLists, SpectrumBatch

MAX_SPECTRA = 10_000  # their matrix takes 800 MB
_NUMBERED = re.compile(r"(?:(scan|index)=)?([0-9]{1,18})")


@dataclass(frozen=True, slots=True)
class NamedSpectra:
    names: list[str]  # unique
    peaks: PeakLists
    classes: list[Acquisition]  # of those that have a precursor, if they were judged
    has_fingerprints: bool


def split_source(source: str | PathLike[str]) -> tuple[Path, str | None]:
    """A file and which of its spectra is meant. Names of both may themselves hold a `#`."""
    text = os.fspath(source)
    if not os.path.exists(text):
        cuts = [match.start() for match in re.finditer("#", text)]
        for cut in [cut for cut in cuts if os.path.isfile(text[:cut])] or cuts[-1:]:
            return Path(text[:cut]), text[cut + 1 :]
    return Path(text), None


def select_spectra(
    sources: Sequence[str | PathLike[str]], judge_classes: bool, notes: Notes
) -> NamedSpectra:
    wanted = [split_source(source) for source in sources]
    folders = Counter(path.name for path in {path for path, _ in wanted})
    names: list[str] = []
    parts, classes, warned = [], set(), defaultdict(list)
    for path, which in wanted:
        judge, own_notes = ClassJudge() if judge_classes else None, Notes()
        spectra, in_file = _read(path, which, MAX_SPECTRA - len(names), judge, own_notes)
        label = path.name if folders[path.name] == 1 else str(path)
        names += [label if in_file == 1 else f"{label}#{each}" for each in _unique_ids(spectra)]
        parts.append(spectra)
        notes.skipped.update(own_notes.skipped)
        for sentence in own_notes.warnings:
            warned[sentence].append(label)
        if judge and (fragments := spectra.take(spectra.precursor_mz > 0)):
            classes.update(judge.assign(fragments, Notes()).acquisition.tolist())
    for sentence, (first, *others) in warned.items():
        notes.warn(f"{first}{f' and {len(others)} more' if others else ''}: {sentence}")
    if len(names) < 2:
        raise UsageError("That is fewer than two spectra. Name another file, or FILE#SCAN.")
    seen: Counter[str] = Counter()
    for place, name in enumerate(names):
        seen[name] += 1
        if seen[name] > 1:
            names[place] = f"{name} ({seen[name]})"
    whole = SpectrumBatch.concatenate(parts)
    has_fingerprints = not (whole.precursor_mz > 0).all()
    return NamedSpectra(names, whole.peaks, sorted(map(Acquisition, classes)), has_fingerprints)


def _read(
    path: Path, which: str | None, room: int, judge: ClassJudge | None, notes: Notes
) -> tuple[SpectrumBatch, int]:
    """The chosen spectra that have peaks, and how many spectra the file has in all."""
    parts, in_file = [], 0
    for batch in read_spectra(path, notes):
        in_file += len(batch)
        if judge:
            judge.observe(batch)
        parts.append(batch if which is None else batch.take(_named(batch, which)))
        if sum(map(len, parts)) > room:
            raise UsageError(
                f"With {path}, there are over {MAX_SPECTRA:,} spectra to compare. Choose some with "
                "FILE#SCAN, or use `speclib dedupe` to find the alike ones in whole runs."
            )
    spectra = SpectrumBatch.concatenate(parts)
    if which is not None and len(spectra) != 1:
        problem = f"has {len(spectra) or 'no'} MS/MS spectra called {which!r}"
        remedy = "After the #, give an id or title, scan=N, or index=N (counting from 0)."
        if len(spectra):
            remedy = f"Choose one of: {', '.join(f'index={i}' for i in spectra.index[:10])}."
        raise InputError(path, problem, remedy)
    filled = spectra.peaks.counts > 0
    if not filled.any():
        where = "" if which is None else f" in {which!r}"
        raise InputError(path, f"has no peaks to compare{where}", "Choose other spectra.")
    notes.skip("spectra without peaks", int(np.sum(~filled)))
    return spectra.take(filled), in_file


def _named(batch: SpectrumBatch, which: str) -> np.ndarray:
    """A mask of the spectra with this id, title or number. A bare number is a scan."""
    named = np.array(
        [which in pair for pair in zip(batch.native_id, batch.title, strict=True)], bool
    )
    numbered = _NUMBERED.fullmatch(which)
    if numbered is None:
        return named & bool(which)
    if numbered[1] == "index":  # it must always be able to settle an ambiguity
        return batch.index == int(numbered[2])
    return named | (batch.scan == int(numbered[2]))


def _unique_ids(spectra: SpectrumBatch) -> list[str]:
    """The shortest way to name each spectrum again: its scan, else its id, else its position."""
    scans, ids = Counter(spectra.scan.tolist()), Counter(spectra.native_id)
    rows = zip(spectra.scan.tolist(), spectra.native_id, spectra.index.tolist(), strict=True)
    return [
        f"scan={scan}"
        if scan >= 0 and scans[scan] == 1
        else (text if text and ids[text] == 1 else f"index={index}")
        for scan, text, index in rows
    ]
