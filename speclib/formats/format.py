"""What the registry needs to know of a format."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from enum import StrEnum
from pathlib import Path
from typing import Any


class Kind(StrEnum):
    SPECTRA = "spectra"
    IDENTIFICATIONS = "identifications"
    LIBRARY = "a library"


@dataclass(frozen=True, slots=True)
class Head:
    """The start of a file, after decompression."""

    name: str  # the file's name in lower case, less any compression suffix
    data: bytes
    text: str  # decoded, without a byte-order mark, with LF line ends
    path: Path  # for formats that say what they hold elsewhere


@dataclass(frozen=True, slots=True)
class Format:
    name: str
    kind: Kind
    suffixes: tuple[str, ...]  # in lower case; used only if no format recognises the content
    recognises: Callable[[Head], bool]
    read: Callable[..., Iterator[Any]]  # of a path, `Notes`, and what its kind can be told
    is_whole_search: bool = False  # it holds spectra and identifications, and is of both kinds
