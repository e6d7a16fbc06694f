"""MaxQuant's Andromeda peak lists. One file may pool the spectra of several raw files."""

import math
import re
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from speclib.formats.format import Head
from speclib.formats.source import FETCH_AGAIN, text_lines
from speclib.formats.spectra import fields
from speclib.formats.spectra.batching import CENTROID, Record, finished, raw_batches
from speclib.model.acquisition import Resolution
from speclib.model.errors import InputError
from speclib.model.notes import Notes
from speclib.model.spectrum import SpectrumBatch
from speclib.model.spectrum_names import raw_file_and_scan

_START = re.compile(r"\s*peaklist start[ \t]*$", re.IGNORECASE | re.MULTILINE)
# The analyser is only in the file's name, as in allSpectra.CID.ITMS.sil1_0.apl.
_ANALYSERS = {".itms.": Resolution.LOW, ".ftms.": Resolution.HIGH, ".tof.": Resolution.HIGH}


def recognises(head: Head) -> bool:
    return _START.match(head.text) is not None


def read(path: Path, notes: Notes) -> Iterator[SpectrumBatch]:
    return finished(path, raw_batches(_records(path)), notes)


def raw_files_in(path: Path) -> set[str]:
    """The names of the runs that it pools, as `run_key` spells them."""
    headers = (
        line.strip()[7:] for line in text_lines(path) if line.lstrip()[:7].lower() == "header="
    )
    return {found[0] for text in headers if (found := raw_file_and_scan(text))}


def _records(path: Path) -> Iterator[Record]:
    resolution = next((each for mark, each in _ANALYSERS.items() if mark in path.name.lower()), 0)
    header: dict[str, str] | None = None
    peaks: list[tuple[float, float]] = []
    index = 0
    for number, line in enumerate(map(str.strip, text_lines(path)), 1):
        if not line:
            continue
        if header is not None and line[0].isdigit():
            cells = [*map(fields.number, line.split()), math.nan]
            if math.isnan(cells[0] + cells[1]):
                raise _damaged(path, number, f"{line[:40]!r} is not an m/z and an intensity")
            peaks.append((cells[0], cells[1]))
        elif header is None and line.lower() == "peaklist start":
            header, peaks = {}, []
        elif header is not None and line.lower() == "peaklist end":
            yield _record(header, peaks, index, resolution)
            header, index = None, index + 1
        elif header is not None and "=" in line:
            key, _, value = line.partition("=")
            header[key.strip().lower()] = value.strip()
        else:
            raise _damaged(path, number, f"{line[:40]!r} is out of place")
    if header is not None:
        raise InputError(path, "is truncated: its last spectrum does not end", FETCH_AGAIN)


def _record(
    header: dict[str, str], peaks: list[tuple[float, float]], index: int, resolution: int
) -> Record:
    mz, intensity = np.array(peaks, np.float64).reshape(-1, 2).T
    name, charge = header.get("header", ""), fields.number(header.get("charge"))
    found = raw_file_and_scan(name)
    return Record(
        mz,
        intensity,
        CENTROID,
        native_id=name or f"index={index}",
        index=index,
        scan=found[1] if found else -1,
        precursor_mz=fields.number(header.get("mz")),
        charge=int(charge) if abs(charge) <= fields.MAX_CHARGE else 0,
        fragmentation=fields.named_fragmentation(header.get("fragmentation", "")),
        resolution=resolution,
    )


def _damaged(path: Path, line: int, problem: str) -> InputError:
    return InputError(path, f"is damaged: {problem}", FETCH_AGAIN, f"line {line}")
