"""Parquet files, as tables for the readers of CSV and TSV. pyarrow does the decoding."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from importlib.util import find_spec
from pathlib import Path
from typing import Any

import numpy as np

from speclib.formats.delimited import Accepts, DelimitedTable, Header, column_key
from speclib.formats.format import Head
from speclib.formats.source import ALWAYS_ALLOWED_BYTES, FETCH_AGAIN, MAX_EXPANSION, open_binary
from speclib.model.errors import InputError

_MARK = b"PAR1"
_BATCH_ROWS = 20_000
_SCHEMA_BYTES = 1 << 20  # the footer starts with the names of the columns
_ALWAYS_ALLOWED_ROWS = 1_000_000  # beyond that, a row needs a byte of the file


def has_columns(head: Head, names: tuple[str, ...], usual_name: str) -> bool:
    """Judged without pyarrow. A file that is cut short has no footer, so its name must do."""
    if not head.data.startswith(_MARK):
        return False
    try:
        schema = _schema(head.path)
    except InputError:
        return head.name.endswith(usual_name)
    return all(name.encode() in schema for name in names)


def refuse_if_cut(head: Head) -> None:
    if head.data.startswith(_MARK):
        _schema(head.path)


def _schema(path: Path) -> bytes:
    with open_binary(path) as stream:
        if not stream.seekable():
            raise InputError(path, "is Parquet within a compressed file", "Decompress it first.")
        end = stream.seek(max(stream.seek(0, os.SEEK_END) - 8, 0))
        tail = stream.read(8)
        length = int.from_bytes(tail[:4], "little")
        if tail[4:] != _MARK or length > end:
            raise InputError(path, "is truncated: its Parquet footer is missing", FETCH_AGAIN)
        stream.seek(end - length)
        return stream.read(min(length, _SCHEMA_BYTES))


class ParquetTable(DelimitedTable):
    """Cells come as the text that the same table would have as TSV. `line` counts the rows.

    Only columns of single values are given, and of these only the `wanted`, if any are named.
    """

    def __init__(
        self, path: Path, accepts: Accepts, expected: str, wanted: tuple[str, ...] = ()
    ) -> None:
        _schema(path)
        if not find_spec("pyarrow"):
            remedy = 'Run `pip install ".[parquet]"` in the speclib folder, or have it as TSV.'
            raise InputError(path, "is Parquet, which needs the parquet extra", remedy)
        import pyarrow

        self.path, self.line, self.preamble = path, 0, []
        keys = set(map(column_key, wanted))
        with self._opened() as file:
            self._check_size(file.metadata)
            names = [
                each.name
                for each in file.schema_arrow
                if not pyarrow.types.is_nested(each.type)
                if not keys or column_key(each.name) in keys
            ]
        self.header = Header(names, "", 0)
        self._positions = {key: i for i, key in reversed(list(enumerate(self.header.keys)))}
        if not accepts(set(self._positions)) or len(set(names)) < len(names):
            raise InputError(path, f"lacks {expected}", "Check that it is the right file.")

    def __iter__(self) -> Iterator[list[str]]:
        for columns in self._batches():
            for row in zip(*columns, strict=True):
                self.line += 1
                yield list(row)

    @property
    def place(self) -> str:
        return f"row {self.line}"

    def _batches(self) -> Iterator[list[list[str]]]:
        names, rows = self.header.names, 0
        with self._opened() as file:
            for batch in file.iter_batches(_BATCH_ROWS, columns=names, use_threads=False):
                batch.validate(full=True)
                rows += len(batch)
                yield [_texts(batch.column(name)) for name in names]
            if rows != file.metadata.num_rows:
                raise ValueError(f"it declares {file.metadata.num_rows} rows and holds {rows}")

    @contextmanager
    def _opened(self) -> Iterator[Any]:
        import pyarrow.parquet

        # Given a name, pyarrow might take it for a URL.
        with open_binary(self.path) as stream:
            try:
                yield pyarrow.parquet.ParquetFile(stream, page_checksum_verification=True)
            except (pyarrow.ArrowException, OSError, ValueError, KeyError) as error:
                why = " ".join(filter(str.isprintable, str(error)[:200].split()))
                raise InputError(self.path, f"is damaged Parquet ({why})", FETCH_AGAIN) from None

    def _check_size(self, metadata: Any) -> None:
        size, groups = self.path.stat().st_size, range(metadata.num_row_groups)
        rows = sum(abs(metadata.row_group(i).num_rows) for i in groups)
        expanded = sum(abs(metadata.row_group(i).total_byte_size) for i in groups)
        has_too_many_rows = rows > max(_ALWAYS_ALLOWED_ROWS, size)
        if has_too_many_rows or expanded > max(ALWAYS_ALLOWED_BYTES, MAX_EXPANSION * size):
            problem = "expands to more rows or bytes than the limit for its size"
            raise InputError(self.path, problem, "If you trust it, convert it to TSV.")


def _texts(column: Any) -> list[str]:
    """Each distinct value is turned into text once: most repeat for all of an ion's fragments."""
    coded = column.dictionary_encode()
    texts = [(each or "").strip() for each in coded.dictionary.cast("string").to_pylist()]
    if any("\0" in each for each in texts):
        raise ValueError("a text holds zero bytes")
    places = coded.indices.cast("int64").fill_null(len(texts)).to_numpy()
    return np.array([*texts, ""], object)[places].tolist()
