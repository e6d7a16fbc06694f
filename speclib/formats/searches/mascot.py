"""The sections of Mascot's results file, and the queries that they describe."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import islice
from pathlib import Path
from typing import NamedTuple
from urllib.parse import unquote_to_bytes

from speclib.formats.source import FETCH_AGAIN, is_utf8, text_lines
from speclib.formats.spectra.fields import number, parse_charges, scan_in
from speclib.model.errors import InputError

_BOUNDARY = re.compile(r'boundary="?([^\s";]+)', re.IGNORECASE)
_SECTION = re.compile(r'Content-Type:.*name="?(\w{1,40})', re.IGNORECASE)
_QUERY = re.compile(r"query([0-9]{1,9})")
_OF_SUMMARY = re.compile(r"(qexp|qmatch)([0-9]{1,9})")
_WHOLE = re.compile(r"[0-9]{1,15}(?![0-9.])")
# A summed spectrum has ranges or lists, and the number of its raw file in brackets.
_RAW_FILE = re.compile(r"\[[0-9]+\]$")
_TIME = re.compile(r"[0-9.]+(?:[eE][+-]?[0-9]+)?")
_CONTROL = re.compile(r"[\x00-\x1f\x7f]")
_SETTINGS = ("parameters", "masses", "header")


class Entry(NamedTuple):
    section: str
    key: str  # in lower case
    value: str
    line: int


class Precursor(NamedTuple):
    mz: float  # NaN if the query gave a neutral mass
    charge: int


@dataclass(slots=True)
class Query:
    number: int
    line: int
    fields: dict[str, str] = field(default_factory=dict)

    @property
    def native_id(self) -> str:
        return f"query={self.number}"

    @property
    def title(self) -> str:
        written = unquote_to_bytes(self.fields.get("title", ""))
        text = written.decode("utf-8" if is_utf8(written) else "cp1252", "replace")
        return _CONTROL.sub(" ", text).strip()

    @property
    def scan(self) -> int | None:
        found = self._whole("scans")
        return found if found is not None or (found := scan_in(self.title)) >= 0 else None

    @property
    def index(self) -> int | None:
        """Its position in the peak list that was searched, from 0."""
        return self._whole("index")

    @property
    def seconds(self) -> float:
        first = _TIME.match(self.fields.get("rtinseconds", ""))
        return number(first[0]) if first else math.nan

    def _whole(self, key: str) -> int | None:
        found = _WHOLE.match(self.fields.get(key, ""))
        return int(found[0]) if found else None


class MascotFile:
    """One pass over a file. Its attributes hold what the pass has met so far."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.settings: dict[str, dict[str, str]] = {name: {} for name in _SETTINGS}
        # By whether it is the decoy search's, and the query. Each search chooses a charge itself.
        self.precursors: dict[tuple[bool, int], Precursor] = {}
        self.candidates: dict[tuple[bool, int], float] = {}

    @property
    def searched_file(self) -> str:
        # Proteome Discoverer writes "File Name: run.raw".
        return self.settings["parameters"].get("file", "").removeprefix("File Name:").strip()

    def parts(self) -> Iterator[Query | Entry]:
        """Every query, and the entries of the sections of peptides."""
        query: Query | None = None
        seen: set[int] = set()
        for entry in self._entries():
            section, key, value, line = entry
            if not key:
                if query:
                    yield query
                found = _QUERY.fullmatch(section)
                query = Query(int(found[1]), line) if found else None
                if query:
                    if query.number in seen or (False, query.number) not in self.precursors:
                        raise self.damaged(f"{section} is repeated, or is not in the summary", line)
                    seen.add(query.number)
            elif query:
                key = _RAW_FILE.sub("", key)
                if key in query.fields and key.startswith("ions"):
                    raise self.damaged(f"query{query.number} has two lists of peaks", line)
                query.fields.setdefault(key, value)
            elif section in _SETTINGS:
                self.settings[section][key] = value
            elif section in ("summary", "decoy_summary"):
                self._take_summary(entry)
            elif section.endswith("peptides"):
                yield entry
        stated = self.settings["header"].get("queries", "none")
        if number(stated) != len(seen):
            raise self.damaged(f"it holds {len(seen)} queries, and its header says {stated[:20]}")

    def damaged(self, why: str, line: int = 0) -> InputError:
        place = f"line {line}" if line else ""
        return InputError(self.path, f"is damaged: {why}", FETCH_AGAIN, place)

    def _take_summary(self, entry: Entry) -> None:
        if not (found := _OF_SUMMARY.fullmatch(entry.key)):
            return
        key = entry.section != "summary", int(found[2])
        written, _, charge = entry.value.partition(",")
        value, charges = number(written), parse_charges(charge)
        if math.isnan(value):
            raise self.damaged(f"{entry.key} is not a number", entry.line)
        if found[1] == "qmatch":
            self.candidates[key] = value
        elif charges and len(charges) == 1:
            self.precursors[key] = Precursor(value, charges[0])
        elif charge.strip().lower() == "mr":
            self.precursors[key] = Precursor(math.nan, 0)
        else:
            raise self.damaged(f"{entry.key} has no charge", entry.line)

    def _entries(self) -> Iterator[Entry]:
        """An entry without a key marks the start of a section, or the end of the last."""
        lines = enumerate(map(str.strip, text_lines(self.path)), 1)
        stated = (_BOUNDARY.search(text) for _, text in islice(lines, 20))
        boundary = next((f"--{found[1]}" for found in stated if found), None)
        if boundary is None:
            raise self.damaged("its first lines name no MIME boundary")
        section, is_opening, end = "", False, f"{boundary}--"
        for line, text in lines:
            if text == boundary:
                is_opening = True
            elif text == end:
                yield Entry("", "", "", line)
                if any(more for _, more in lines):
                    raise self.damaged("text follows its closing line", line)
                return
            elif text and is_opening:
                if not (found := _SECTION.match(text)):
                    raise self.damaged("a section has no name", line)
                section, is_opening = found[1].lower(), False
                yield Entry(section, "", "", line)
            elif (parts := text.partition("="))[0] and parts[1]:
                yield Entry(section, parts[0].lower(), parts[2], line)
            elif text and section.endswith(("peptides", "summary")):
                raise self.damaged("a line is not of the form name=value", line)
        problem = "is truncated: its closing line is missing"
        raise InputError(self.path, problem, f"Check that the search had finished. {FETCH_AGAIN}")
