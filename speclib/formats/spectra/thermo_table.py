"""The table at the end of an old raw file, with each scan's charge and monoisotopic precursor.

openmassspec-io reads it only from version 64 of the format on.
"""

import mmap
import struct
from pathlib import Path

import numpy as np

_WANTED = {
    "charge": "Charge State:",
    "selected_mz": "Monoisotopic M/Z:",
    "isolation_width": "MS2 Isolation Width:",
    "injection_time": "Ion Injection Time (ms):",  # conversions have it, so it can check the rows
}
_NUMBERS = ["V0", "i1", "u1", "u1", "u1", "u1", "<i2", "<u2", "<i4", "<u4", "<f4", "<f8"]
_TEXT, _WIDE_TEXT = 12, 13
_MOST_COLUMNS, _LONGEST_TEXT, _LONGEST_HEADING, _AFTER_TABLE = 500, 1000, 8192, 4


def read_table(path: Path, scans: int) -> np.ndarray | None:
    """A record for each scan, with the fields of `_WANTED`. None unless the file confirms it."""
    name = _WANTED["charge"]
    mark = struct.pack("<I", len(name)) + name.encode("utf-16-le")
    with open(path, "rb") as file, mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ) as data:
        known = data.rfind(mark)
        for start in range(known - 12, max(known - _LONGEST_HEADING, 0), -2):
            if (row := _row_type(data, start)) is None:
                continue
            end = len(data) - _AFTER_TABLE
            first = end - scans * row.itemsize
            # The run's header gives the table's place and length.
            if 0 < first < 1 << 32 and data.rfind(struct.pack("<3I", first, scans, scans)) >= 0:
                return np.frombuffer(data[first:end], row)
    return None


def _row_type(data: mmap.mmap, at: int) -> np.dtype | None:
    """A heading has the number of columns, then each one's type, length and name."""
    columns: dict[str, tuple[str, int]] = {}
    count, size = int.from_bytes(data[at : at + 4], "little"), 0
    at += 4
    for _ in range(count if count <= _MOST_COLUMNS else 0):
        kind, length, letters = struct.unpack("<3I", data[at : at + 12].ljust(12, b"\xff"))
        if kind > _WIDE_TEXT or max(length, letters) > _LONGEST_TEXT:
            return None
        name = data[at + 12 : at + 12 + 2 * letters].decode("utf-16-le", "replace")
        at += 12 + 2 * letters
        if kind < _TEXT:
            columns[name] = _NUMBERS[kind], size
            size += np.dtype(_NUMBERS[kind]).itemsize
        else:
            size += length * (2 if kind == _WIDE_TEXT else 1)
    found = [columns.get(name, ("V0", 0)) for name in _WANTED.values()]
    formats, offsets = map(list, zip(*found, strict=True))
    if "V0" in formats:
        return None
    return np.dtype({"names": [*_WANTED], "formats": formats, "offsets": offsets, "itemsize": size})
