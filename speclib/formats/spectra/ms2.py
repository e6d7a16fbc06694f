"""The MS2 text format: an S line for each scan, then I, Z and D lines, then its peaks."""

import math
import re
from collections.abc import Iterator
from itertools import pairwise
from pathlib import Path

from speclib.formats.peak_lines import Scanned, not_a_peak, scan_records
from speclib.formats.source import FETCH_AGAIN, warn_if_cut_short
from speclib.formats.spectra import fields
from speclib.formats.spectra.batching import Record, finished, raw_batches
from speclib.model.errors import InputError
from speclib.model.masses import PROTON
from speclib.model.notes import Notes
from speclib.model.spectrum import SpectrumBatch

_RECORD_START = re.compile(rb"^[ \t]*S[ \t]", re.IGNORECASE | re.MULTILINE)
_ROUNDING = 0.011  # between an S line and a Z line that say the same with two decimals
_WIDEST_CORRECTION = 5.0


def read(path: Path, notes: Notes) -> Iterator[SpectrumBatch]:
    return finished(path, raw_batches(_records(path, notes)), notes)


def _records(path: Path, notes: Notes) -> Iterator[Record]:
    index = 0
    for scanned in scan_records(path, _RECORD_START):
        starts = [at for at, line in enumerate(scanned.lines) if line[:2].upper() in ("S\t", "S ")]
        starts.append(len(scanned.lines))
        if scanned.peaks_before[starts[0]]:
            raise InputError(path, "is damaged: it has peaks before its first S line", FETCH_AGAIN)
        for start, end in pairwise(starts):
            record = _record(path, notes, scanned, start, end)
            record.index = index
            index += 1
            yield record
    warn_if_cut_short(path, notes)


def _record(path: Path, notes: Notes, scanned: Scanned, start: int, end: int) -> Record:
    def damaged(line: int) -> InputError:
        problem = f"is truncated or damaged: {scanned.lines[line][:60]!r} cannot be read"
        return InputError(path, problem, FETCH_AGAIN, f"line {scanned.line_numbers[line]}")

    words = scanned.lines[start].split()
    scan, stated_mz = words[min(1, len(words) - 1)], fields.number(words[-1])
    if len(words) not in (3, 4) or not re.fullmatch("[0-9]{1,15}", scan) or math.isnan(stated_mz):
        raise damaged(start)
    peaks = slice(scanned.peaks_before[start], scanned.peaks_before[end])
    record = Record(scanned.mz[peaks], scanned.intensity[peaks], scan=int(scan))
    record.native_id = f"scan={record.scan}"
    ions: list[tuple[int, float]] = []  # charge and M+H
    refined: list[tuple[float, int, float]] = []  # with the abundance before them
    for line in range(start + 1, end):
        kind, *words = scanned.lines[line].upper().split() or ["#"]
        if kind == "Z":
            if not words or not (charges := fields.parse_charges(words[0])):
                raise damaged(line)
            ions.append((charges[0], fields.number(words[1]) if words[1:] else math.nan))
        elif kind == "I" and words[:1] == ["EZ"] and len(words) >= 5:
            charges = fields.parse_charges(words[1]) or [0]
            refined.append((fields.number(words[4]), charges[0], fields.number(words[2])))
        elif kind == "I" and len(words) > 1:
            _take_information(record, words[0], " ".join(words[1:]))
        elif kind not in ("D", "H", "I") and not kind.startswith("#"):
            raise not_a_peak(path, scanned, line)
    if len(refined) > 1:
        notes.warn("Some spectra list several precursors (EZ lines); the most abundant was used.")
    if refined:
        ions = [max(refined)[1:]]
    record.charge, record.possible_charges = fields.charge_columns(z for z, _ in ions)
    record.precursor_mz = stated_mz
    if len(ions) == 1 and record.charge > 0:
        record.precursor_mz = _precursor(stated_mz, *ions[0], bool(refined))
    if record.precursor_mz != stated_mz:
        notes.warn("Where the mass on a Z line refines the m/z on the S line, it was used.")
    return record


def _take_information(record: Record, name: str, value: str) -> None:
    if name in ("RTIME", "RETTIME"):
        record.retention_time = 60 * fields.number(value)
    elif name == "ACTIVATIONTYPE":
        record.fragmentation = fields.named_fragmentation(value)
    elif name in ("INSTRUMENTTYPE", "FILTER"):
        fragmentation, record.resolution = fields.filter_hints(value)
        record.fragmentation = fragmentation or record.fragmentation


def _precursor(stated_mz: float, charge: int, mass: float, is_refined: bool) -> float:
    """The S line may give the isolation window's centre, and the Z line the monoisotopic M+H."""
    derived = (mass - PROTON) / charge + PROTON
    # Some writers put the neutral mass on the Z line.
    is_neutral = abs((stated_mz - PROTON) * charge - mass) < 0.002
    shift = abs(derived - stated_mz)
    if shift < _WIDEST_CORRECTION and (is_refined or (shift > _ROUNDING and not is_neutral)):
        return derived
    return stated_mz
