"""mzXML 2 and 3, with scans side by side or nested in their survey scans."""

import math
import re
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from speclib.formats.source import FETCH_AGAIN, file_stem
from speclib.formats.spectra import fields
from speclib.formats.spectra.batching import (
    CENTROID,
    PROFILE,
    UNDECLARED,
    Record,
    finished,
    raw_batches,
)
from speclib.formats.spectra.binary_arrays import ArrayDecoder
from speclib.formats.xml import DamagedXmlError, Element, iter_elements, local_name
from speclib.model.errors import InputError
from speclib.model.notes import Notes
from speclib.model.spectrum import SpectrumBatch

_DURATION = re.compile(r"P(?:0+[YMD])*T?(?:([\d.]+)H)?(?:([\d.]+)M)?(?:([\d.,eE+-]+)S)?")
_UNCLOSED_SCAN = re.compile(r"tag mismatch: scan line \d+ and msRun")
# A filter line names the window's centre; precursorMz may have been moved to another isotope.
_TARGET = re.compile(r" ([0-9]{1,6}\.[0-9]{1,9})@")
_SHAPES = {"1": CENTROID, "true": CENTROID, "0": PROFILE, "false": PROFILE}


def read(path: Path, notes: Notes) -> Iterator[SpectrumBatch]:
    return finished(path, raw_batches(_records(path, notes)), notes)


def _records(path: Path, notes: Notes) -> Iterator[Record]:
    analysers: dict[str | None, str] = {}
    arrays = ArrayDecoder()
    index = 0
    for element in _elements(path, notes):
        name = local_name(element)
        if name == "parentFile" and (stem := file_stem(element.get("fileName", ""))):
            notes.facts.setdefault("source_run", stem)
        elif name == "msInstrument":
            if model := _value_of(element, "msModel"):
                notes.facts.setdefault("instrument", model)
            key = element.get("msInstrumentID") or element.get("id")
            analysers[key] = _analyser(model, _value_of(element, "msMassAnalyzer"))
        elif name == "scan" and next(element.iterancestors("{*}scan"), None) is None:
            for scan in element.iter("{*}scan"):
                level = fields.number(scan.get("msLevel"))
                if math.isnan(level):
                    level = 1 if scan.find("{*}precursorMz") is None else 2
                if level == 2:
                    record = Record(*_peaks(path, scan, arrays), index=index)
                    _describe(record, scan, analysers, notes)
                    yield record
                else:
                    notes.skip(f"MS{level:g} spectra")
                index += 1


def _elements(path: Path, notes: Notes) -> Iterator[Element]:
    try:
        yield from iter_elements(path, "scan", "msInstrument", "parentFile", "offset")
    except DamagedXmlError as error:
        # Early converters ended the run without closing its last scan.
        if error.unclosed is None or not _UNCLOSED_SCAN.search(error.problem):
            raise
        notes.warn("The last scan is not closed, a known fault of old converters; it was read.")
        yield error.unclosed


def _value_of(instrument: Element, name: str) -> str:
    element = instrument.find(f"{{*}}{name}")
    value = "" if element is None else element.get("value", "")
    return "" if value.lower() == "unknown" else value


def _analyser(model: str, analyser: str) -> str:
    """mzXML has room for one analyser, which in a hybrid may be the quadrupole."""
    return model if analyser.lower() in ("", "quadrupole") else analyser


def _describe(
    record: Record, scan: Element, analysers: dict[str | None, str], notes: Notes
) -> None:
    number = scan.get("num", "").strip()
    record.scan = int(number) if re.fullmatch("[0-9]{1,15}", number) else -1
    record.native_id = f"scan={record.scan}" if record.scan >= 0 else f"index={record.index}"
    if len(origins := scan.findall("{*}scanOrigin")) == 1:
        record.title = origins[0].get("parentFileName", "")  # Spectrum Mill's name for it
    record.shape = _SHAPES.get(scan.get("centroided"), UNDECLARED)
    record.retention_time = _seconds(scan.get("retentionTime", "").strip())
    record.energy = fields.number(scan.get("collisionEnergy"))
    record.faims_voltage = fields.number(scan.get("compensationVoltage"))
    if "compensationVoltage" not in scan.attrib:
        record.faims_voltage = fields.voltage_in(scan.get("filterLine", ""))
    precursors = scan.findall("{*}precursorMz")
    activation = ""
    if precursors:
        first = precursors[0]
        record.precursor_mz = fields.number(first.text)
        target = _TARGET.search(scan.get("filterLine", ""))
        centre = float(target[1]) if target else record.precursor_mz
        half = fields.number(first.get("windowWideness")) / 2
        record.isolation_low, record.isolation_high = centre - half, centre + half
        charges = fields.parse_charges(first.get("precursorCharge", "")) or []
        if not any(charges):
            charges = fields.parse_charges(first.get("possibleCharges", "")) or []
        record.charge, record.possible_charges = fields.charge_columns(charges)
        activation = first.get("activationMethod", "")
    if len({each.text for each in precursors}) > 1:
        notes.warn("Some spectra list several precursors; the first was used.")
    if scan.get("polarity") == "-":
        record.charge = -1
    only = next(iter(analysers.values())) if len(analysers) == 1 else ""
    record.fragmentation, record.resolution = fields.class_hints(
        fields.named_fragmentation(activation),
        scan.get("filterLine", ""),
        analysers.get(scan.get("msInstrumentID"), only),
    )


def _seconds(duration: str) -> float:
    match = _DURATION.fullmatch(duration)
    if not match or not any(match.groups()):
        return fields.number(duration)
    hours, minutes, seconds = map(fields.number, match.groups("0"))
    return 3600 * hours + 60 * minutes + seconds


def _peaks(path: Path, scan: Element, arrays: ArrayDecoder) -> tuple[np.ndarray, np.ndarray]:
    stated = fields.number(scan.get("peaksCount"))
    mz = intensity = np.empty(0)
    try:
        # Converters write a pair of zeros for a scan of no peaks.
        for element in scan.findall("{*}peaks") if stated != 0 else ():
            data = arrays.unpack(element.text, element.get("compressionType") == "zlib")
            order = "<" if element.get("byteOrder") == "little" else ">"
            values = np.frombuffer(
                data, order + ("f8" if element.get("precision") == "64" else "f4")
            )
            content = element.get("contentType") or element.get("pairOrder") or "m/z-int"
            if content == "m/z-int":
                mz, intensity = values[::2], values[1::2]
            elif content == "m/z":
                mz = values
            elif content == "intensity":
                intensity = values
        if len(mz) != len(intensity) or (stated > 0 and stated != len(mz)):
            counts = f"{len(mz)} m/z values and {len(intensity)} intensities"
            raise ValueError(f"it declares {stated:.0f} peaks and holds {counts}")
    except ValueError as error:
        place = f"line {scan.sourceline}, scan {scan.get('num', '')[:20]}"
        raise InputError(path, f"has damaged peaks ({error})", FETCH_AGAIN, place) from None
    return mz, intensity
