"""A file's bytes and text, whatever its compression, encoding and line ends."""

import codecs
import hashlib
import io
import os
import re
import stat
import unicodedata
import zlib
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from importlib import import_module
from pathlib import Path
from typing import Any, BinaryIO

from speclib.formats.format import Head
from speclib.formats.vendors import refuse_vendor_file, refuse_vendor_folder
from speclib.model.errors import InputError
from speclib.model.notes import Notes

HEAD_BYTES = 1 << 16
CHUNK_BYTES = 1 << 21
MAX_LINE_BYTES = 64 << 20
# Real files shrink 3 to 30 times. A file may expand to the larger of these two limits.
MAX_EXPANSION = 200
ALWAYS_ALLOWED_BYTES = 256 << 20

FETCH_AGAIN = "Copy, download or convert it again."

_COMPRESSIONS = {
    "gzip": re.compile(rb"\x1f\x8b"),
    "bz2": re.compile(rb"BZh[1-9](1AY&SY|\x17rE8P\x90)"),
    "lzma": re.compile(rb"\xfd7zXZ\x00"),
}
_ARCHIVES = (b"PK\x03\x04", b"7z\xbc\xaf\x27\x1c", b"Rar!\x1a\x07", b"\x28\xb5\x2f\xfd")
_COMPRESSION_SUFFIX = re.compile(r"\.(gz|gzip|bz2|xz)$", re.IGNORECASE)
_DATA_SUFFIX = re.compile(
    r"(?<=.)\.(gz|gzip|bz2|xz|(i?pep|t|tandem|xtan)\.xml|pepxml|xml|mzml|mzxml|mzdata|mz5|mzmlb"
    r"|mgf|[bc]?ms2|dta|pkl|apl|raw|d|lnk|wiff2?|wiff\.scan|baf|yep|lcd|mzid|mzidentml|mztab|idxml|ssl"
    r"|dat|msf|parquet|pin|pout|psmtsv|tsv|csv|txt|json|msp|sptxt|[bde]lib|mzspeclib|mzlb)$",
    re.IGNORECASE,
)
# Western text has an accent here and there; in other scripts, whole words lie beyond ASCII.
_OTHER_SCRIPT = re.compile(rb"[\x80-\xff]{3}|(?:[\x81-\x9f][\x40-\xfc]){2}")
_WIDE_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


class EmptyFileError(InputError):
    """A file with nothing in it but white space."""


def file_stem(name: str | os.PathLike[str]) -> str:
    """A run's name: no folders of either system, and no compression or data suffixes."""
    stem = re.split(r"[/\\]", os.fspath(name).strip().rstrip("/\\"))[-1]
    while suffix := _DATA_SUFFIX.search(stem, max(len(stem) - 16, 0)):
        stem = stem[: suffix.start()]
    return unicodedata.normalize("NFC", stem)  # macOS stores a letter and its accent apart


def read_head(path: Path) -> Head:
    """The start of the file. Refuses what no reader could use, with the remedy."""
    name = _COMPRESSION_SUFFIX.sub("", path.name).lower()
    with open_binary(path) as stream:
        data = stream.read(HEAD_BYTES)
    refuse_vendor_file(path, name, data)
    wide = wide_encoding(data)
    text = _with_line_feeds(_as_utf8(data.decode(wide, "replace").encode() if wide else data))
    if len(data) < HEAD_BYTES and not text.strip():
        raise EmptyFileError(path, "is empty", FETCH_AGAIN)
    if data.startswith(_ARCHIVES) and name.endswith((".zip", ".7z", ".rar", ".zst")):
        remedy = "Unpack it first. speclib reads gzip, bzip2 and xz files directly."
        raise InputError(path, "is an archive", remedy)
    if data.startswith(b"version https://git-lfs"):
        raise InputError(path, "is a Git LFS pointer, not the data", "Run `git lfs pull`.")
    return Head(name, data, text.decode(), path)


@contextmanager
def open_binary(path: Path) -> Iterator[BinaryIO]:
    """The file's content, decompressed if need be. Failures to read it raise InputError."""
    with ExitStack() as stack:
        try:
            size = _size_of_file(path)
            file = stack.enter_context(open(path, "rb"))
            start = file.peek(16)
        except FileNotFoundError:
            raise InputError(path, "does not exist", "Check the name and the folder.") from None
        except OSError as error:
            raise _unreadable(path, error) from None
        stream: BinaryIO = file
        for module, signature in _COMPRESSIONS.items():
            if signature.match(start):
                expanding = stack.enter_context(import_module(module).open(file))
                limit = max(ALWAYS_ALLOWED_BYTES, MAX_EXPANSION * size)
                stream = io.BufferedReader(_Decompressed(path, expanding, limit), HEAD_BYTES)
        yield stream


def content_checksum(path: Path) -> str:
    """SHA-256 of the decompressed bytes."""
    digest = hashlib.sha256()
    with open_binary(path) as stream:
        while block := stream.read(CHUNK_BYTES):
            digest.update(block)
    return digest.hexdigest()


def text_chunks(path: Path) -> Iterator[bytes]:
    """The text as UTF-8, in pieces of whole lines that each end in LF."""
    rest = b""
    for block in narrow_blocks(path):
        # A CR at the very end may be half of a line end, so it waits for the next block.
        end = block.rfind(b"\n") + 1 or block.rstrip(b"\r").rfind(b"\r") + 1
        if end:
            yield _clean(path, b"".join((rest, memoryview(block)[:end])))
            rest = block[end:]
        else:
            rest += block
        if len(rest) > MAX_LINE_BYTES:
            problem = f"has a line longer than the limit of {MAX_LINE_BYTES >> 20} MiB"
            raise InputError(path, problem, "Check that it is the right file.")
    if rest := rest.rstrip(b"\x1a"):  # the end-of-file mark of DOS
        yield _clean(path, rest + b"\n")


def text_lines(path: Path) -> Iterator[str]:
    """Every line, blank ones too, without its line end."""
    for chunk in text_chunks(path):
        yield from chunk[:-1].decode().split("\n")


def warn_if_cut_short(path: Path, notes: Notes) -> None:
    """For formats with no end mark, where a missing line end is the only sign of truncation."""
    with open_binary(path) as stream:
        if not stream.seekable():  # compressed, so truncation has been noticed already
            return
        stream.seek(max(stream.seek(0, os.SEEK_END) - 8, 0))
        if not stream.read().rstrip(b"\0\x1a \t").endswith((b"\n", b"\r")):
            notes.warn("The last line has no line end, so the file may be truncated.")


def warn_of_code_page(path: Path, notes: Notes) -> None:
    """Judged by the file's start. XML declares its encoding, and binary files have zero bytes."""
    data = read_head(path).data
    if data.isascii() or b"\0" in data or data.lstrip().startswith(b"<?xml"):
        return
    lines = data.splitlines()[: -1 if len(data) == HEAD_BYTES else None]
    if any(_OTHER_SCRIPT.search(line) and not is_utf8(line) for line in lines):
        notes.warn(
            f"{path.name} is not UTF-8 and was read as Windows-1252, which seems to garble its "
            "names and titles. Save it as UTF-8 to keep them."
        )


def narrow_blocks(path: Path, size: int | None = None) -> Iterator[bytes]:
    """The content in blocks cut anywhere, with UTF-16 and UTF-32 turned into UTF-8."""
    with open_binary(path) as stream:
        block = stream.read(HEAD_BYTES)
        wide = wide_encoding(block)
        decoder = codecs.getincrementaldecoder(wide)("replace") if wide else None
        while block:
            yield decoder.decode(block).encode() if decoder else block
            block = stream.read(size or CHUNK_BYTES)
        if decoder and decoder.getstate()[0]:
            raise InputError(path, "is truncated: it ends within a character", FETCH_AGAIN)


def wide_encoding(start: bytes) -> str | None:
    """UTF-16 or UTF-32, by the byte-order mark or by where the zero bytes fall."""
    for mark, encoding in _WIDE_MARKS:
        if start.startswith(mark):
            return encoding
    even, odd = start[:400:2], start[1:400:2]
    for zeros, letters, encoding in ((odd, even, "utf-16-le"), (even, odd, "utf-16-be")):
        if zeros.count(0) > 0.8 * len(zeros) and 0 not in letters:
            return encoding
    return None


def _clean(path: Path, lines: bytes) -> bytes:
    if b"\0" in lines:
        raise InputError(path, "is damaged or is not text: it holds zero bytes", FETCH_AGAIN)
    return _as_utf8(_with_line_feeds(lines))


def _with_line_feeds(text: bytes) -> bytes:
    if b"\r" not in text:
        return text
    if text.count(b"\r") == text.count(b"\r\n"):
        return text.translate(None, b"\r")
    # CR CR LF is what a Windows program makes of CR LF written in text mode.
    return text.replace(b"\r\r\n", b"\n").replace(b"\r\n", b"\n").replace(b"\r", b"\n")


def _as_utf8(text: bytes) -> bytes:
    """Lines that are not UTF-8 are taken as Windows-1252. Byte-order marks go, anywhere."""
    if text.isascii():
        return text
    text = text.replace(codecs.BOM_UTF8, b"")
    if is_utf8(text):
        return text
    return b"".join(
        line if is_utf8(line) else line.decode("cp1252", "replace").encode()
        for line in text.splitlines(keepends=True)
    )


def is_utf8(text: bytes) -> bool:
    try:
        text.decode()
    except UnicodeDecodeError:
        return False
    return True


def _size_of_file(path: Path) -> int:
    status = os.stat(path)
    if stat.S_ISDIR(status.st_mode):
        refuse_vendor_folder(Path(path))
        raise InputError(path, "is a folder", "Name a file in it.")
    if not stat.S_ISREG(status.st_mode):
        raise InputError(path, "is not a regular file", "Save the data to a file first.")
    return status.st_size


def _unreadable(path: Path, error: OSError) -> InputError:
    remedy = "Check its permissions, and that no other program has it locked."
    return InputError(path, f"cannot be read ({error.strerror or error})", remedy)


class _Decompressed(io.RawIOBase):
    """A decompressing stream that stops at a limit and reports damage as InputError."""

    def __init__(self, path: Path, stream: BinaryIO, limit: int) -> None:
        self._path, self._stream, self._limit = path, stream, limit
        self._given = 0

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        from lzma import LZMAError

        try:
            block = self._stream.read(min(len(buffer), CHUNK_BYTES))
        except EOFError:
            problem = "is truncated: its compressed data ends early"
            raise InputError(self._path, problem, FETCH_AGAIN) from None
        except (OSError, zlib.error, LZMAError) as error:
            problem = f"is damaged: it cannot be decompressed ({error})"
            raise InputError(self._path, problem, FETCH_AGAIN) from None
        self._given += len(block)
        if self._given > self._limit:
            problem = f"expands to more than {MAX_EXPANSION} times its size, which is the limit"
            raise InputError(self._path, problem, "If you trust it, decompress it yourself.")
        buffer[: len(block)] = block
        return len(block)
