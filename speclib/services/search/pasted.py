"""Match spectra that someone has pasted or uploaded. Nothing of them is stored."""

import re
import shutil
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import groupby, islice
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, BinaryIO

import numpy as np

from speclib.algorithms.peaks.acquisition import ClassJudge
from speclib.formats import registry
from speclib.formats.source import CHUNK_BYTES, open_binary
from speclib.model.acquisition import Acquisition
from speclib.model.errors import InputError, UsageError
from speclib.model.notes import Notes
from speclib.model.spectrum import Spectrum, SpectrumBatch
from speclib.services.search import SearchOptions, search
from speclib.store.database import Database

MAX_SPECTRA, MAX_PEAKS, MAX_UNPACKED = 20_000, 5_000_000, 250_000_000
CANDIDATES = 3
_COPIED_FROM_LIBRARIES = ("MSP", "sptxt", "mzSpecLib")


@dataclass(frozen=True, slots=True)
class Match:
    """One spectrum's candidates, under the columns of a search: targets only, the best first."""

    place: int
    candidates: list[dict[str, Any]]
    is_accepted: bool
    decoy_leads: bool

    @property
    def q_value(self) -> float | None:
        return self.candidates[0]["q_value"] if self.candidates and not self.decoy_leads else None


@dataclass(frozen=True, slots=True)
class Matched:
    spectra: SpectrumBatch
    matches: list[Match]  # accepted ones first, then by score; then spectra without a candidate
    fdr: float  # the level that the accepted matches support
    notes: list[str]


def read_given(stream: BinaryIO, name: str, notes: Notes) -> SpectrumBatch:
    """Through the ordinary readers. Errors name the file as its sender knows it."""
    suffixes = re.search(r"(\.[A-Za-z0-9]{1,10}){0,2}$", name[-30:])
    with TemporaryDirectory(prefix="speclib-", ignore_cleanup_errors=True) as folder:
        path = Path(folder, f"spectrum{suffixes[0].strip() if suffixes else ''}")
        with open(path, "wb") as file:
            shutil.copyfileobj(stream, file)
        batches, count, peaks = [], 0, 0
        try:
            for batch in _batches(path, notes):
                batches.append(batch)
                count, peaks = count + len(batch), peaks + len(batch.peaks.mz)
                _check_size(count, peaks)
        except registry.UnknownFormatError:
            remedy = (
                "Give an m/z and an intensity on each line, or MGF, mzML, mzXML, MS2, DTA or PKL."
            )
            raise InputError(name, "is in no format that speclib reads", remedy) from None
        except InputError as error:
            raise InputError(name, error.problem, error.remedy, error.place) from None
    if not count:
        raise InputError(name, "holds no MS2 spectrum", " ".join(notes.lines()))
    return SpectrumBatch.concatenate(batches)


def with_precursor(
    spectra: SpectrumBatch, precursor_mz: float | None, charge: int | None, notes: Notes
) -> SpectrumBatch:
    """What was typed stands in for a single spectrum's own values; among several it fills gaps."""
    is_single = len(spectra) == 1
    gaps = {
        "precursor_mz": (precursor_mz, "precursor m/z", ~(spectra.precursor_mz > 0)),
        "charge": (charge, "charge", (spectra.charge == 0) & (spectra.possible_charges == 0)),
    }
    for column, (typed, what, missing) in gaps.items():
        if not typed:
            continue
        values = getattr(spectra, column).copy()
        if np.any(~missing & (values != typed)):
            notes.warn(
                f"The typed {what} was used in place of the spectrum's own."
                if is_single
                else f"The typed {what} was used only for spectra that have none."
            )
        values[missing | is_single] = typed
        changes: dict[str, Any] = {column: values}
        spectra = replace(spectra, **changes)
    if not np.any(spectra.precursor_mz > 0):
        raise UsageError("The precursor's m/z is not in what you gave. Fill it in.")
    return replace(spectra, possible_charges=np.where(spectra.charge, 0, spectra.possible_charges))


def match(
    database: Database, spectra: SpectrumBatch, options: SearchOptions, notes: Notes
) -> Matched:
    _check_size(len(spectra), len(spectra.peaks.mz))
    judge = ClassJudge(
        options.acquisition if isinstance(options.acquisition, Acquisition) else None
    )
    judge.observe(spectra)
    spectra = judge.assign(spectra, notes)
    # Decoys take about half of the places.
    options = replace(options, all=True, top=2 * CANDIDATES, threads=1)
    try:
        result = search(database, spectra, options)
    except InputError as error:
        raise UsageError(f"What you gave {error.problem}. {error.remedy}") from None
    matches = []
    columns = result.columns
    hits = zip(
        columns["place"][columns["rank"] <= 2 * CANDIDATES].tolist(),
        result.table.records(),
        strict=True,
    )
    for place, group in groupby(hits, lambda pair: pair[0]):
        ranked = [hit for _, hit in group]
        targets = [hit for hit in ranked if not hit["is_decoy"]][:CANDIDATES]
        is_accepted = ranked[0]["accepted"] and not ranked[0]["is_decoy"]
        matches.append(Match(place, targets, is_accepted, ranked[0]["is_decoy"]))
    matches.sort(
        key=lambda m: (not m.is_accepted, -m.candidates[0]["score"] if m.candidates else np.inf)
    )
    unmatched = sorted(set(range(len(spectra))) - {each.place for each in matches})
    matches += [Match(place, [], False, False) for place in unmatched]
    fdr = max(result.fdr, float(columns["q_value"][columns["accepted"]].max(initial=0)))
    lines = [line.removeprefix(f"{result.runs[0].name}: ") for line in result.notes.lines()]
    return Matched(spectra, matches, fdr, notes.lines() + lines)


def _batches(path: Path, notes: Notes) -> Iterator[SpectrumBatch]:
    # Readers hold a spectrum whole, so one endless spectrum must be stopped before them.
    with open_binary(path) as stream:
        size = 0
        while block := stream.read(CHUNK_BYTES):
            if (size := size + len(block)) > MAX_UNPACKED:
                problem = f"holds more than {MAX_UNPACKED / 1e6:g} MB"
                raise InputError(path, problem, "For whole runs, use `speclib search`.")
    if registry.detect(path).name not in _COPIED_FROM_LIBRARIES:
        yield from registry.read_spectra(path, notes)
        return
    entries = registry.read_library(path, notes)
    while some := list(islice(entries, 1000)):
        yield SpectrumBatch.of(
            [Spectrum(e.mz, e.intensity, e.precursor_mz, e.charge, None, e.name) for e in some]
        )


def _check_size(spectra: int, peaks: int) -> None:
    if spectra > MAX_SPECTRA or peaks > MAX_PEAKS:
        raise UsageError(
            f"Give at most {MAX_SPECTRA:,} spectra and {MAX_PEAKS:,} peaks at a time. "
            "For whole runs, use `speclib search`."
        )
