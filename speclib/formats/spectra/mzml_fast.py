"""mzML, read by cutting its spectra into a few skeletons and many values.

The element reader still reads all else in the document, every unusual spectrum, and the first
spectrum of each kind, which must come out the same both ways. On any doubt or damage it starts
again from the top, so results and messages are always its own. pymzdata is no faster, and it ends
a truncated file without an error.
"""

import re
from collections import Counter, defaultdict, deque
from collections.abc import Generator, Iterable, Iterator
from contextlib import closing
from dataclasses import replace
from itertools import chain, compress
from pathlib import Path
from typing import NamedTuple

import numpy as np

from speclib.compiled import one_ahead
from speclib.formats.source import narrow_blocks
from speclib.formats.spectra.batching import RawBatch, Record, as_columns, finished, raw_batches
from speclib.formats.spectra.mzml import MzmlReader
from speclib.formats.spectra.mzml_columns import Filled, Slots, fill
from speclib.formats.spectra.mzml_templates import VARYING_ATTRIBUTES, Template, template_of
from speclib.formats.xml_skeletons import Cut, cut_elements
from speclib.model.errors import InputError
from speclib.model.notes import Notes
from speclib.model.spectrum import PeakLists, SpectrumBatch

BLOCK_BYTES = 1 << 23
_MOST_HELD_BYTES = 1 << 26  # without a whole spectrum in them
_MOST_TEMPLATES, _MOST_KINDS = 500, 20_000
_LIST_END = b"</spectrumList>"
_OPENING = re.compile(rb"<(?:[\w.-]+:)?spectrum[\s/>]")
_NO_PEAKS = np.empty(0)


class _DoubtError(Exception):
    """The element reader must take over."""


class _Outcome(NamedTuple):
    record: Record | None
    skipped: Counter[str]


def read(path: Path, notes: Notes) -> Iterator[SpectrumBatch]:
    return finished(path, batches(path, notes), notes)


def batches(path: Path, notes: Notes) -> Iterator[RawBatch]:
    reader = _FastReader(path)
    try:
        yield from reader.batches()
    except (_DoubtError, InputError):
        records = MzmlReader(path, notes).records()
        yield from raw_batches(each for each in records if each.index >= reader.done)
    else:
        notes.absorb(reader.notes)
        notes.facts = reader.notes.facts | notes.facts


def _cut_blocks(path: Path) -> Generator[tuple[bytes, Cut], None, None]:
    """Texts that end with a spectrum, then the rest of the document in pieces that have none."""
    blocks, held = narrow_blocks(path, BLOCK_BYTES), b""
    for block in blocks:
        text = held + block
        cut = cut_elements(text, b"spectrum", VARYING_ATTRIBUTES)
        held = text[cut.ends.max(initial=0) :]
        if len(cut.ends):
            yield text, cut
        if _LIST_END in held:
            break
        if len(held) > _MOST_HELD_BYTES:
            raise _DoubtError
    for block in chain([held], blocks):
        yield block, cut_elements(b"", b"spectrum", VARYING_ATTRIBUTES)


class _FastReader:
    def __init__(self, path: Path) -> None:
        self.notes, self.done = Notes(), 0  # how many of the file's spectra have been given
        self._path, self._reader = path, MzmlReader(path, self.notes)
        self._fed: deque[bytes] = deque()
        self._rest: Iterable[bytes] | None = None
        self._elements = self._reader.spectra(self._feed())
        self._templates: dict[bytes, Template | None] = {}
        self._outcomes: dict[tuple[object, ...], _Outcome] = {}

    def batches(self) -> Iterator[RawBatch]:
        with closing(one_ahead(_cut_blocks(self._path))) as blocks:
            yield from self._batches_of(blocks)

    def _batches_of(self, blocks: Iterator[tuple[bytes, Cut]]) -> Iterator[RawBatch]:
        for text, cut in blocks:
            if not len(cut.starts):
                self._rest = chain([text], (later for later, _ in blocks))
                break
            batch = self._batch(text, cut)
            self.done += len(cut.starts)
            if batch:
                yield batch
        if next(self._elements, None) is not None:
            raise _DoubtError

    def _feed(self) -> Iterator[bytes]:
        while self._fed or self._rest is None:
            if not self._fed:
                raise _DoubtError  # what looked like a spectrum is none
            yield self._fed.popleft()
        yield from self._rest

    def _by_elements(self, before: bytes, spectrum: bytes, row: int) -> _Outcome:
        """`before` is what lay between this spectrum and the last."""
        # An empty spectrum has no closing tag, so it is cut together with the next.
        if len(_OPENING.findall(before + spectrum)) != 1 or b"spectrum>" in before:
            raise _DoubtError
        self._fed.append(before + spectrum + b" " * 8)
        if (element := next(self._elements, None)) is None:
            raise _DoubtError
        earlier = self.notes.skipped.copy()
        record = self._reader.record(element, self.done + row)
        return _Outcome(record, self.notes.skipped - earlier)

    def _batch(self, text: bytes, cut: Cut) -> RawBatch | None:
        starts, ends = cut.starts.tolist(), cut.ends.tolist()
        gaps = [text[a:b] for a, b in zip([0, *ends], starts, strict=False)]
        read: dict[int, Record | None] = {}
        kinds: dict[int, tuple[object, ...]] = {}
        filled: list[Filled] = []
        # Markup between spectra could change what they mean, as the header does.
        if any(gap.strip(b" \t\r\n") for gap in gaps[bool(not self.done) :]):
            raise _DoubtError
        if not self.done:
            read[0] = self._by_elements(gaps[0], text[starts[0] : ends[0]], 0).record
        slots = Slots(text, cut)
        for template, rows in self._by_template(cut, read):
            keys = slots.kinds(template, rows)
            kinds.update(zip(rows.tolist(), keys, strict=True))
            if template.arrays:
                filled.append(fill(slots, template, rows, self._may_count(keys)))
        is_filled = {row for each in filled for row in each.rows.tolist()}
        models: dict[int, Record] = {}
        for row in range(len(starts)):
            if row in read:
                continue
            known = self._outcomes.get(kinds.get(row, ()))
            if known and known.record is None:
                self.notes.skipped.update(known.skipped)
            elif known and known.record and row in is_filled:
                models[row] = known.record
            else:
                outcome = self._by_elements(b"", text[starts[row] : ends[row]], row)
                read[row] = outcome.record
                if row in kinds and (row in is_filled or not outcome.record):
                    self._remember(kinds[row], outcome)
        return _assembled(
            filled, models, {row: each for row, each in read.items() if each}, self.done
        )

    def _by_template(
        self, cut: Cut, read: dict[int, Record | None]
    ) -> list[tuple[Template, np.ndarray]]:
        rows = defaultdict(list)
        for row, skeleton in enumerate(cut.skeletons):
            if row not in read:
                rows[skeleton].append(row)
        for skeleton in rows.keys() - self._templates.keys():
            if len(self._templates) < _MOST_TEMPLATES:
                self._templates[skeleton] = template_of(skeleton, self._reader)
        found = ((self._templates.get(skeleton), np.array(its)) for skeleton, its in rows.items())
        return [(template, its) for template, its in found if template]

    def _may_count(self, kinds: list[tuple[object, ...]]) -> np.ndarray:
        """False for spectra of a kind that is known to be skipped."""
        known = map(self._outcomes.get, kinds)
        return np.array([each is None or each.record is not None for each in known], bool)

    def _remember(self, kind: tuple[object, ...], outcome: _Outcome) -> None:
        if len(self._outcomes) < _MOST_KINDS:
            record = outcome.record and replace(outcome.record, mz=_NO_PEAKS, intensity=_NO_PEAKS)
            self._outcomes[kind] = _Outcome(record, outcome.skipped)


def _assembled(
    filled: list[Filled], models: dict[int, Record], read: dict[int, Record], first: int
) -> RawBatch | None:
    """`models` give filled rows the columns that their kind shares. `read` rows stand as read."""
    rows = np.array(sorted(models.keys() | read.keys()), np.int64)
    if not len(rows):
        return None
    records = [read.get(row) or models[row] for row in rows.tolist()]
    distinct = {id(each): each for each in records}
    number = {key: place for place, key in enumerate(distinct)}
    which = np.array([number[id(each)] for each in records])
    shared = as_columns(list(distinct.values()))
    columns = {
        name: np.array(values, object if isinstance(values[0], str) else None)[which]
        for name, values in shared.columns.items()
    }
    is_read, peaks = np.isin(rows, list(read)), [(each.mz, each.intensity) for each in records]
    for each in filled:
        wanted = np.isin(each.rows, rows)
        places = np.searchsorted(rows, each.rows[wanted])
        for name, values in each.columns.items():
            ours, theirs, both = values[wanted], columns[name][places], is_read[places]
            if not ((ours == theirs) | ((ours != ours) & (theirs != theirs)))[both].all():
                raise _DoubtError
            columns[name][places] = ours
        for place, pair in zip(places.tolist(), compress(each.peaks, wanted), strict=True):
            if is_read[place] and not all(map(_same_bytes, pair, peaks[place])):
                raise _DoubtError
            peaks[place] = pair
    columns["index"] = first + rows
    with np.errstate(over="ignore", invalid="ignore"):
        return RawBatch(PeakLists.of(peaks), columns, np.asarray(shared.shape)[which])


def _same_bytes(ours: np.ndarray, theirs: np.ndarray) -> bool:
    return ours.tobytes() == theirs.tobytes()
