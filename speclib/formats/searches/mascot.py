"""The sections of Mascot's results file, and the queries that they describe."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import chain
from pathlib import Path
from typing import NamedTuple
from urllib.parse import unquote_to_bytes

from speclib.formats.source import FETCH_AGAIN, is_utf8, text_chunks
from speclib.formats.spectra.fields import number, parse_charges, scan_in
from speclib.model.errors import InputError

_BOUNDARY = re.compile(r'boundary="?([^\s";]+)', re.IGNORECASE)
_SECTION = re.compile(r'Content-Type:.*name="?(\w{1,40})', re.IGNORECASE)
_QUERY = re.compile(r"query([0-9]{1,9})")
_OF_SUMMARY = re.compile(r"(qexp|qmatch)([0-9]{1,9})=(.*)", re.IGNORECASE)
_WHOLE = re.compile(r"[0-9]{1,15}(?![0-9.])")
# A summed spectrum has ranges or lists, and the number of its raw file in brackets.
_RAW_FILE = re.compile(r"\[[0-9]+\]$")
_TIME = re.compile(r"[0-9.]+(?:[eE][+-]?[0-9]+)?")
_CONTROL = re.compile(r"[\x00-\x1f\x7f]")
_SETTINGS = ("parameters", "masses", "header")


class Lines(NamedTuple):
    """Some or all of a section."""

    section: str
    text: str
    line: int  # of the text's start
    is_start: bool = False

    def numbered(self) -> Iterator[tuple[int, str]]:
        return enumerate(self.text.split("\n"), self.line)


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
        """Of summed scans, the middle, as in the peak list."""
        times = _TIME.findall(self.fields.get("rtinseconds", ""))
        if not times or self.fields["rtinseconds"].startswith("-"):
            return math.nan
        return (number(times[0]) + number(times[-1])) / 2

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

    def parts(self) -> Iterator[Query | Lines]:
        """Every query, and the sections of peptides."""
        query: Query | None = None
        seen: set[int] = set()
        for lines in self._sections():
            section, _, line, is_start = lines
            if is_start:
                if query:
                    yield query
                found = _QUERY.fullmatch(section)
                query = Query(int(found[1]), line) if found else None
                if query:
                    if query.number in seen or (False, query.number) not in self.precursors:
                        raise self.damaged(f"{section} is repeated, or is not in the summary", line)
                    seen.add(query.number)
            if query:
                self._take_fields(query, lines)
            elif section in _SETTINGS:
                self.settings[section].update(_pairs(lines))
                self._refuse_fingerprint()
            elif section in ("summary", "decoy_summary"):
                self._take_summary(lines)
            elif section.endswith("peptides"):
                yield lines
        stated = self.settings["header"].get("queries", "none")
        if number(stated) != len(seen):
            raise self.damaged(f"it holds {len(seen)} queries, and its header says {stated[:20]}")

    def damaged(self, why: str, line: int = 0) -> InputError:
        place = f"line {line}" if line else ""
        return InputError(self.path, f"is damaged: {why}", FETCH_AGAIN, place)

    def check_is_blank(self, text: str, line: int) -> None:
        """For a line without `=`."""
        if text.strip():
            raise self.damaged("a line is not of the form name=value", line)

    def _refuse_fingerprint(self) -> None:
        if self.settings["parameters"].get("search", "").upper() == "PMF":
            problem = "is of a peptide mass fingerprint, which has no MS2 spectra"
            raise InputError(self.path, problem, "Give its peak list to `speclib compare`.")

    def _take_fields(self, query: Query, lines: Lines) -> None:
        for written, value in _pairs(lines):
            key = _RAW_FILE.sub("", written) if "[" in written else written
            if key in query.fields and key.startswith("ions"):
                raise self.damaged(f"query{query.number} has two lists of peaks", query.line)
            query.fields.setdefault(key, value)

    def _take_summary(self, lines: Lines) -> None:
        for line, text in lines.numbered():
            if "=" not in text:
                self.check_is_blank(text, line)
            elif text[0] != "h" and (found := _OF_SUMMARY.match(text.strip())):
                self._take_precursor(lines.section != "summary", found, line)

    def _take_precursor(self, is_decoy: bool, found: re.Match[str], line: int) -> None:
        key, name = (is_decoy, int(found[2])), found[1] + found[2]
        written, _, charge = found[3].partition(",")
        if math.isnan(value := number(written)):
            raise self.damaged(f"{name} is not a number", line)
        if found[1].lower() == "qmatch":
            self.candidates[key] = value
        elif (charges := parse_charges(charge)) and len(charges) == 1:
            self.precursors[key] = Precursor(value, charges[0])
        elif charge.strip().lower() == "mr":
            self.precursors[key] = Precursor(math.nan, 0)
        else:
            raise self.damaged(f"{name} has no charge", line)

    def _sections(self) -> Iterator[Lines]:
        """Most of a file is of no use to either reader, so it is not yet cut into lines.

        The closing line comes as the start of a section without a name.
        """
        section, line, is_opening, is_closed = "", 1, False, False
        for mark, text in self._between_boundaries():
            if is_closed and (mark or text.strip()):
                raise self.damaged("text follows its closing line", line)
            line += bool(mark)
            is_opening = is_opening or bool(mark)
            if mark == "closing":
                if text.strip():
                    raise self.damaged("text follows its closing line", line - 1)
                is_closed = True
                yield Lines("", "", line, True)
            elif not is_opening:
                yield Lines(section, text, line)
            elif start := text.lstrip():
                heading, _, body = start.partition("\n")
                at = line + text.count("\n", 0, len(text) - len(start))
                if not (found := _SECTION.match(heading)):
                    raise self.damaged("a section has no name", at)
                section, is_opening = found[1].lower(), False
                yield Lines(section, body, at + 1, True)
            line += text.count("\n")
        if not is_closed:
            remedy = f"Check that the search had finished. {FETCH_AGAIN}"
            raise InputError(self.path, "is truncated: its closing line is missing", remedy)

    def _between_boundaries(self) -> Iterator[tuple[str, str]]:
        """Runs of whole lines, each with the kind of boundary that comes just before it, if any."""
        chunks = map(bytes.decode, text_chunks(self.path))
        first = next(chunks, "")
        if not (stated := _BOUNDARY.search(first, 0, 2000)):
            raise self.damaged("its first lines name no MIME boundary")
        boundary = re.compile(rf"--{re.escape(stated[1])}(--)?[ \t]*\n")
        for chunk in chain([first], chunks):
            before, *rest = boundary.split(chunk)
            yield "", before
            for closing, text in zip(rest[::2], rest[1::2], strict=True):
                if before.rstrip(" \t")[-1:] not in ("", "\n"):
                    raise self.damaged("a line runs into the start of the next section")
                yield "closing" if closing else "opening", text
                before = text


def _pairs(lines: Lines) -> Iterator[tuple[str, str]]:
    """Names come in lower case."""
    for text in lines.text.split("\n"):
        key, has_value, value = text.partition("=")
        if has_value:
            yield key.strip().lower(), value.rstrip()
