"""What speclib reads in one file of any supported kind. No library is involved."""

import math
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np

from speclib.algorithms.peaks.acquisition import ClassJudge
from speclib.formats.format import Kind
from speclib.formats.registry import detect, read_identifications
from speclib.formats.source import warn_of_code_page
from speclib.model.acquisition import Acquisition
from speclib.model.entry import LibrarySpectrum
from speclib.model.identification import Identification
from speclib.model.notes import Notes
from speclib.model.spectrum import PeakLists, SpectrumBatch

_LIBRARY_BATCH = 2_000


def inspect_file(path: Path, acquisition: Acquisition | None = None) -> dict[str, Any]:
    """Read the whole file and count what it holds. The values are fit for JSON.

    Every result has `file`, `format`, `kind`, `spectra`, `identifications`, `skipped` and
    `warnings`. A library's entries and a run's SEQ= labels count as identifications too.
    """
    found, notes = detect(path), Notes()
    warn_of_code_page(path, notes)
    content = found.read(path, notes)
    if found.kind is Kind.SPECTRA:
        details = _spectra(content, ClassJudge(acquisition), notes)
        if found.is_whole_search:
            details = _with_results(details, _identifications(read_identifications(path, notes)))
    elif found.kind is Kind.LIBRARY:
        details = _library(content, ClassJudge(acquisition), notes)
    else:
        details = _identifications(content)
    return {
        "file": str(path),
        "format": found.name,
        "kind": found.kind.name.lower(),
        **details,
        **{name: fact for name, fact in notes.facts.items() if name not in {*details, "format"}},
        "skipped": dict(notes.skipped),
        "warnings": notes.warnings,
    }


def _spectra(batches: Iterator[SpectrumBatch], judge: ClassJudge, notes: Notes) -> dict[str, Any]:
    peaks, headers = 0, []
    for batch in batches:
        judge.observe(batch)
        peaks += len(batch.peaks.mz)
        headers.append(batch.without_peaks())
    run = judge.assign(SpectrumBatch.concatenate(headers), notes)
    classes = Counter(run.acquisition.tolist())
    return {
        "spectra": len(run),
        "identifications": sum(map(bool, run.label)),
        "peaks": peaks,
        "classes": {Acquisition(code).label: classes[code] for code in sorted(classes)},
        "charges": _by_charge(Counter(run.charge.tolist())),
        **_span("precursor_mz", run.precursor_mz),
        **_span("retention_time", run.retention_time),
    }


def _with_results(spectra: dict[str, Any], results: dict[str, Any]) -> dict[str, Any]:
    return spectra | {name: results[name] for name in ("identifications", "decoys", "ions")}


def _library(entries: Iterator[LibrarySpectrum], judge: ClassJudge, notes: Notes) -> dict[str, Any]:
    ions, counts = set(), Counter[str]()

    def batches() -> Iterator[SpectrumBatch]:
        held = []
        for entry in entries:
            counts.update(decoys=int(entry.is_decoy), predicted=int(entry.is_predicted))
            if not entry.is_decoy:
                ions.add((entry.peptide, entry.charge))
            held.append(entry)
            if len(held) == _LIBRARY_BATCH:
                yield _as_batch(held)
                held = []
        yield _as_batch(held)

    details = _spectra(batches(), judge, notes)
    return details | {"identifications": details["spectra"], "ions": len(ions), **counts}


def _as_batch(entries: list[LibrarySpectrum]) -> SpectrumBatch:
    names = ("precursor_mz", "charge", "fragmentation", "resolution")
    return SpectrumBatch.build(
        PeakLists.of((entry.mz, entry.intensity) for entry in entries),
        **{name: [getattr(entry, name) for entry in entries] for name in names},
    )


def _identifications(identifications: Iterator[Identification]) -> dict[str, Any]:
    ions, decoys = set(), 0
    charges, runs = Counter[int](), Counter[str]()
    for each in (match for match in identifications if not match.is_runner_up):
        charges[each.charge] += 1
        runs[each.run or "not named"] += 1
        decoys += bool(each.is_decoy)
        if not each.is_decoy:
            ions.add((each.peptide, each.charge))
    return {
        "spectra": 0,
        "identifications": charges.total(),
        "decoys": decoys,
        "ions": len(ions),
        "charges": _by_charge(charges),
        "runs": dict(sorted(runs.items())),
    }


def _by_charge(counts: Counter[int]) -> dict[str, int]:
    return {str(charge or "unknown"): counts[charge] for charge in sorted(counts)}


def _span(name: str, values: np.ndarray) -> dict[str, dict[str, float]]:
    known = values[np.abs(values) < math.inf]
    if not len(known):
        return {}
    return {name: {"from": round(float(known.min()), 4), "to": round(float(known.max()), 4)}}
