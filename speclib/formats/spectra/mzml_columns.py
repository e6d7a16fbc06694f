"""The values of many mzML spectra that share a template, a column at a time."""

from itertools import repeat
from typing import NamedTuple
from xml.sax.saxutils import unescape

import deflate
import numpy as np

from speclib.formats.spectra import fields, mzml
from speclib.formats.spectra.binary_arrays import MAX_ARRAY_BYTES, MAX_EXPANSION
from speclib.formats.spectra.mzml_templates import Array, Source, Template
from speclib.formats.xml_skeletons import Cut, decode_base64, lines_of

_QUOTES = {"&quot;": '"', "&apos;": "'"}
_ZEROS = str.maketrans("123456789", "0" * 9)


class Filled(NamedTuple):
    """Of those rows whose values are all as usual. The rest are left to the element reader."""

    rows: np.ndarray
    columns: dict[str, np.ndarray]  # fields of `Record`, each like `rows`
    peaks: list[tuple[np.ndarray, np.ndarray]]


class Slots:
    def __init__(self, text: bytes, cut: Cut) -> None:
        self.text, self.cut = text, cut

    def spans(self, slot: int, rows: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        places = self.cut.slot_offsets[rows] + slot
        return self.cut.slot_starts[places], self.cut.slot_ends[places]

    def texts(self, source: Source, rows: np.ndarray) -> list[str]:
        if not isinstance(source, int):
            return [source or ""] * len(rows)
        lines = lines_of(self.text, *self.spans(source, rows)).decode()
        return (unescape(lines, _QUOTES) if "&" in lines else lines).split("\n")[:-1]

    def numbers(self, source: Source, rows: np.ndarray) -> np.ndarray:
        if source is None:
            return np.full(len(rows), np.nan)
        texts = self.texts(source, rows)
        try:
            values = np.array(list(map(float, texts)))
        except ValueError:
            return np.array(list(map(fields.number, texts)))
        return np.where(np.isfinite(values), values, np.nan)

    def kinds(self, template: Template, rows: np.ndarray) -> list[tuple[object, ...]]:
        """For each row, all that decides the fields that are not filled here."""
        deciding: list[list[str]] = [self.texts(slot, rows) for slot in template.deciding]
        if template.texts.get("filter") is not None:
            filters = self.texts(template.texts["filter"], rows)
            deciding.append([each.translate(_ZEROS) for each in filters])
            deciding.append([each.partition(" cv=")[2].partition(" ")[0] for each in filters])
        return list(zip(repeat(id(template), len(rows)), *deciding, strict=True))


def fill(slots: Slots, template: Template, rows: np.ndarray, wanted: np.ndarray) -> Filled:
    """`wanted` is a mask over `rows`."""
    rows = rows[wanted]
    numbers = {name: slots.numbers(source, rows) for name, source in template.numbers.items()}
    texts = {
        name: slots.texts(template.texts[name], rows) for name in template.texts.keys() - {"filter"}
    }
    lengths = numbers.pop("length")
    is_usual = (numbers["precursor_mz"] > 0) & np.array(list(map(bool, texts["id"])), bool)
    if template.numbers["ion_mobility"] is not None:
        is_usual &= ~np.isnan(numbers["ion_mobility"])
    mz, intensity = (_arrays(slots, each, rows, lengths) for each in template.arrays or ())
    pairs = list(zip(mz, intensity, strict=True))
    is_usual &= np.array([a is not None and b is not None for a, b in pairs], bool)

    window = {key: numbers.pop(key) for key in mzml.WINDOW}
    stated = {key: values for key, values in window.items() if template.numbers[key] is not None}
    numbers["isolation_low"], numbers["isolation_high"] = mzml.isolation_window(
        stated, numbers["precursor_mz"]
    )
    for name, factor in template.factors.items():
        numbers[name] = numbers[name] * factor
    ids, titles = texts["id"], texts["title"]
    scan_ids = [other or own for other, own in zip(texts["other id"], ids, strict=True)]
    columns = {
        **{name: np.broadcast_to(values, len(rows)) for name, values in numbers.items()},
        "native_id": np.array(ids, object),
        "title": np.array([b if a != b else "" for a, b in zip(ids, titles, strict=True)], object),
        "scan": np.array(list(map(mzml.scan_of, scan_ids, titles, texts["listed scan"])), np.int64),
    }
    peaks = [
        (a, b)
        for (a, b), ok in zip(pairs, is_usual, strict=True)
        if ok and a is not None and b is not None
    ]
    return Filled(rows[is_usual], {name: each[is_usual] for name, each in columns.items()}, peaks)


def _arrays(
    slots: Slots, array: Array, rows: np.ndarray, lengths: np.ndarray
) -> list[np.ndarray | None]:
    """None for an array that is damaged, is past a limit, or has not the stated length."""
    dtype = np.dtype(array.dtype)
    sizes = np.where((lengths >= 0) & (lengths == np.rint(lengths)), lengths * dtype.itemsize, -1)
    sizes = np.where(sizes <= MAX_ARRAY_BYTES, sizes, -1).astype(np.int64).tolist()
    found: list[np.ndarray | None] = []
    data: memoryview | bytearray | None
    for data, size in zip(
        decode_base64(slots.text, *slots.spans(array.slot, rows)), sizes, strict=True
    ):
        if data and array.is_compressed:
            try:
                is_within = 0 < size <= MAX_EXPANSION * len(data)
                data = deflate.zlib_decompress(data, size) if is_within else None
            except deflate.DeflateError:
                data = None
        found.append(np.frombuffer(data, dtype) if data is not None and len(data) == size else None)
    return found
