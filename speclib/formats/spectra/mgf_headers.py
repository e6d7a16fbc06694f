"""The parameters of MGF spectra, in all their dialects, read a column at a time."""

import math
import re
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np

from speclib.formats.source import file_stem
from speclib.formats.spectra import fields
from speclib.model.acquisition import Acquisition
from speclib.model.errors import InputError
from speclib.model.mobility import MobilityKind, kind_named
from speclib.model.notes import Notes
from speclib.model.spectrum_names import SCIEX_LOCUS

KEYS = {
    key: name
    for name, keys in {
        "title": "TITLE",
        "precursor": "PEPMASS PRECURSORMZ PRECURSOR_MZ",
        "charge": "CHARGE",
        "scan": "SCANS SCAN",
        "seconds": "RTINSECONDS",
        "minutes": "RTINMINUTES",
        "label": "SEQ SEQUENCE",
        "mobility": "ION_MOBILITY IONMOBILITY",
        "mobility unit": "ION_MOBILITY_UNIT ION_MOBILITY_UNITS",
        "1/K0": "1/K0 INVERSE_REDUCED_ION_MOBILITY",
        "drift": "DRIFT_TIME DRIFTTIME",
        "ccs": "CCS",
        "voltage": "FAIMS_CV FAIMSCV COMPENSATION_VOLTAGE",
        "energy": "COLLISION_ENERGY COLLISIONENERGY NCE",
        "activation": "ACTIVATION ACTIVATIONMETHOD ACTIVATION_METHOD FRAGMENTATION",
        "filter": "FILTER FILTER_STRING SCAN_FILTER",
        "class": "ACQUISITION_CLASS",
        "level": "MSLEVEL MS_LEVEL",
    }.items()
    for key in keys.split()
}

_INHERITED = ("charge", "activation", "class")  # may stand before the spectra, for all that follow
_CLASSES = {each.label.lower(): each for each in Acquisition}
_FIRST_SCAN = re.compile(r"(?:\w+: ?)?(\d{1,15})(?!\d)")
_MINUTES_IN_TITLE = re.compile(r"[ ,(=](\d{1,4}\.\d{1,9}) ?min\b")
_MOBILITY_IN_TITLE = re.compile(r"1/K0=(\d\.\d{1,9})")
_RUN_IN_TITLE = re.compile(r'File: ?"([^"]{1,500})"|^([^\s"]{1,500}?)\.\d+\.\d+\.\d*(?:\.dta|\s|$)')
_NOTHING = ("", "nan", "na", "n/a", "none", "null", "unknown", "?")


class Headers:
    """The parameters of a piece of the file, as text."""

    def __init__(self, count: int, line_numbers: np.ndarray) -> None:
        self.count, self.line_numbers = count, line_numbers
        self.texts: dict[str, list[str]] = {}
        self.repeated: set[str] = set()
        self.defaults: dict[str, list[tuple[int, str]]] = {}

    def add(self, name: str, rows: np.ndarray, values: list[str]) -> None:
        """Where a spectrum repeats a parameter, the first counts; all its charges do."""
        if np.array_equal(rows, np.arange(self.count)):
            self.texts[name] = values
            return
        column = self.texts[name] = [""] * self.count
        for row, value in zip(rows.tolist(), values, strict=True):
            if not column[row]:
                column[row] = value
            elif name == "charge":
                column[row] = f"{column[row]} {value}"[:200]
            elif value != column[row]:
                self.repeated.add(name)

    def add_defaults(self, name: str, rows: np.ndarray, values: list[str]) -> None:
        """Parameters outside the spectra; each follows the spectrum in `rows`."""
        self.defaults[name] = list(zip(rows.tolist(), values, strict=True))

    def __getitem__(self, name: str) -> list[str]:
        return self.texts.get(name) or [""] * self.count


class HeaderReader:
    """Turns the parameters of one file's pieces, in order, into the columns of batches."""

    def __init__(self, path: Path, notes: Notes) -> None:
        self._path, self._notes = path, notes
        self._defaults = dict.fromkeys(_INHERITED, "")
        self._spectra = 0
        self._runs: set[str] = set()
        self._unreadable: dict[str, str] = {}

    def columns(self, headers: Headers) -> tuple[dict[str, Any], np.ndarray]:
        """The columns, and each spectrum's MS level (NaN where not given)."""
        self._inherit(headers)
        first = self._spectra
        self._spectra += headers.count
        titles = headers["title"]
        self._runs.update(map(_run_in, titles[:1] + titles[-1:]))
        precursors, charges = self._precursors(headers)
        charge, possible_charges = _each_distinct(self._charge, charges).T
        columns = {
            "native_id": [title or f"index={i}" for i, title in enumerate(titles, first)],
            "label": headers["label"],
            "index": np.arange(first, self._spectra),
            "scan": _scans(headers["scan"], titles),
            "precursor_mz": precursors,
            "charge": charge,
            "possible_charges": possible_charges,
            "retention_time": self._times(headers),
            **_mobilities(headers),
            "energy": _numbers(headers["energy"], _energy),
            **_hints(headers),
        }
        for name, what in (("precursor", "PEPMASS"), ("label", "SEQ")):
            if name in headers.repeated:
                self._notes.warn(f"Some spectra have several {what} lines; the first was used.")
        return columns, _numbers(headers["level"], fields.number)

    def report(self) -> None:
        if len(self._runs) == 1 and (run := min(self._runs)):
            self._notes.facts["source_run"] = run
        for what, example in self._unreadable.items():
            self._notes.warn(f"Some {what} such as {example[:40]!r} were taken as unknown.")

    def _inherit(self, headers: Headers) -> None:
        for name in _INHERITED:
            changes = dict(headers.defaults.get(name, ()))
            current = changes.get(-1, self._defaults[name])
            if current or changes:
                column = headers.texts[name] = headers[name]
                for row in range(headers.count):
                    column[row] = column[row] or current
                    current = changes.get(row, current)
            self._defaults[name] = current

    def _precursors(self, headers: Headers) -> tuple[np.ndarray, list[str]]:
        """PEPMASS is m/z, then perhaps intensity, then perhaps a charge that overrides CHARGE."""
        texts, charges = headers["precursor"], headers["charge"]
        if (plain := _plain(texts, float)) is not None:
            return plain, charges
        values = np.full(headers.count, np.nan)
        for row, text in enumerate(texts):
            if text.lower() in _NOTHING:
                continue
            words = re.split(r"[\s,;]+", text) if "." in text and "," in text else text.split()
            values[row] = fields.number(words[0].rstrip(","))
            if math.isnan(values[row]):
                place = f"the spectrum at line {headers.line_numbers[row]}"
                problem = f"has PEPMASS={text[:40]!r}, which is not a number"
                raise InputError(self._path, problem, "Correct or remove that line.", place)
            if len(words) > 2 and any(fields.parse_charges(stated := " ".join(words[2:])) or ()):
                charges[row] = stated
        return values, charges

    def _charge(self, text: str) -> tuple[int, int]:
        charges = [] if text.lower() in _NOTHING else fields.parse_charges(text)
        if charges is None or max(charges, default=0) > fields.MAX_CHARGE:
            self._unreadable.setdefault("unreadable charges", text)
        return fields.charge_columns(charges or ())

    def _times(self, headers: Headers) -> np.ndarray:
        times = _numbers(headers["seconds"], self._time)
        minutes, titles = headers["minutes"], headers["title"]
        for row in np.flatnonzero(np.isnan(times)).tolist():
            if minutes[row]:
                times[row] = 60 * self._time(minutes[row])
            elif "min" in titles[row] and (match := _MINUTES_IN_TITLE.search(titles[row])):
                times[row] = 60 * float(match[1])
        return times

    def _time(self, text: str) -> float:
        """Summed scans have a range or a list of times; take the middle."""
        value = fields.number(text)
        if math.isnan(value) and text.lower() not in _NOTHING:
            times = list(map(fields.number, re.split("[-,]" if "." in text else "-", text)))
            if not any(map(math.isnan, times)):
                return (times[0] + times[-1]) / 2
            self._unreadable.setdefault("unreadable retention times", text)
        return value


def _plain(texts: list[str], kind: type) -> np.ndarray | None:
    """The quick way, if every text is just a number."""
    try:
        values: np.ndarray = np.fromiter(map(kind, texts), kind, len(texts))
    except (ValueError, OverflowError):
        return None
    return values if np.isfinite(values).all() else None


def _numbers(texts: list[str], parse: Callable[[str], float]) -> np.ndarray:
    if not any(texts):
        return np.full(len(texts), np.nan)
    plain = _plain(texts, float)
    return np.array(list(map(parse, texts)), np.float64) if plain is None else plain


def _each_distinct(parse: Callable[[str], tuple[int, int]], texts: list[str]) -> np.ndarray:
    """Shape (texts, 2). Each distinct text is parsed once."""
    places = {text: place for place, text in enumerate(dict.fromkeys(texts))}
    parsed = np.array(list(map(parse, places)), np.int64).reshape(-1, 2)
    return parsed[np.fromiter(map(places.__getitem__, texts), np.int64, len(texts))]


def _scans(texts: list[str], titles: list[str]) -> np.ndarray:
    if (plain := _plain(texts, int)) is not None:
        return np.maximum(plain, -1)
    matches = zip(map(_FIRST_SCAN.match, texts), titles, strict=True)
    return np.array([int(m[1]) if m else fields.scan_in(title) for m, title in matches], np.int64)


def _mobilities(headers: Headers) -> dict[str, np.ndarray]:
    values, kinds = np.full(headers.count, np.nan), np.zeros(headers.count, np.int8)
    texts, titles = headers.texts, headers["title"]
    sources: list[tuple[list[str] | None, Any]] = []  # the least telling first
    if "1/K0=" in "".join(titles):
        found = [match[1] if match else "" for match in map(_MOBILITY_IN_TITLE.search, titles)]
        sources.append((found, MobilityKind.INVERSE))
    if "mobility" in texts:
        sources.append((texts["mobility"], list(map(kind_named, headers["mobility unit"]))))
    sources += [(texts.get("drift"), MobilityKind.DRIFT), (texts.get("1/K0"), MobilityKind.INVERSE)]
    for written, kind in sources:
        if written:
            given = _numbers(written, _last_number)
            is_given = np.isfinite(given)
            values, kinds = np.where(is_given, given, values), np.where(is_given, kind, kinds)
    voltages = _numbers(headers["voltage"], fields.number)
    for name in ("filter", "title"):
        if " cv=" in "".join(headers[name]):
            in_filters = np.array(list(map(fields.voltage_in, headers[name])))
            voltages = np.where(np.isnan(voltages), in_filters, voltages)
    ccs = _numbers(headers["ccs"], fields.number)
    return {"ion_mobility": values, "mobility_kind": kinds, "ccs": ccs, "faims_voltage": voltages}


def _last_number(text: str) -> float:
    """Bruker writes the precursor's m/z before its mobility."""
    return fields.number(text.rpartition(" ")[2])


def _energy(text: str) -> float:
    return fields.number(text.lower().removesuffix("ev").removesuffix("%"))


def _hints(headers: Headers) -> dict[str, np.ndarray]:
    hints = np.zeros((headers.count, 2), np.int64)
    sources: tuple[tuple[str, Callable[[str], tuple[int, int]]], ...] = (
        ("activation", lambda text: (fields.named_fragmentation(text), 0)),
        ("title", lambda text: fields.filter_hints(text) if "@" in text else (0, 0)),
        ("filter", fields.filter_hints),
        ("class", lambda text: divmod(_CLASSES.get(text.lower(), 0), 10)),
    )
    for name, parse in sources:
        texts = headers.texts.get(name)
        if texts and (name != "title" or "@" in "".join(texts)):
            found = _each_distinct(parse, texts)
            hints = np.where(found > 0, found, hints)
    fragmentation, resolution = hints.T
    return {"fragmentation": fragmentation, "resolution": resolution}


def _run_in(title: str) -> str:
    locus = SCIEX_LOCUS.match(title)
    matches = list(_RUN_IN_TITLE.finditer(title, locus.end() if locus else 0))
    return file_stem(matches[-1][1] or matches[-1][2]) if matches else ""
