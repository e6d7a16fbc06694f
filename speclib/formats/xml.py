"""Streaming XML. Entities are never resolved, and nothing is fetched."""

import codecs
import re
from collections.abc import Iterable, Iterator
from functools import lru_cache
from pathlib import Path
from typing import Any

from speclib.formats.format import Head
from speclib.formats.source import FETCH_AGAIN, narrow_blocks
from speclib.model.errors import InputError

Element = Any  # of lxml, which is imported on use

MAX_DEPTH = 256  # of the elements asked for; mzXML, the deepest format, nests a few scans
MAX_ELEMENT_BYTES = 1 << 30

_BLOCK_BYTES = 1 << 17
_PROLOG_ITEM = re.compile(r"\s*(?:<\?.*?\?>|<!--.*?-->|<!(?!--)[^<>\[]*[\[>]|\]\s*>)", re.DOTALL)
_ROOT = re.compile(r"\s*<(?:[\w.-]+:)?([A-Za-z_][\w.-]*)")
_ENTITY_DECLARATION = b"<!ENTITY"
_STRAY_BYTES = "speclib-windows-1252"


class DamagedXmlError(InputError):
    """XML that is not well formed."""

    unclosed: Element = None  # the outermost element asked for that was open at that point

    def __reduce__(self) -> tuple[Any, ...]:
        return InputError, self.args  # an element cannot go to another process


def _as_windows_1252(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeDecodeError):
        raise error
    return error.object[error.start : error.end].decode("cp1252", "replace"), error.end


codecs.register_error(_STRAY_BYTES, _as_windows_1252)


def root_name(head: Head) -> str:
    """The root element's name without its prefix, or nothing if the file is not XML."""
    position = 0
    while item := _PROLOG_ITEM.match(head.text, position):
        position = item.end()
    root = _ROOT.match(head.text, position)
    return root[1] if root else ""


def local_name(element: Element) -> str:
    return _without_namespace(element.tag)


@lru_cache(maxsize=1024)
def _without_namespace(tag: str) -> str:
    return tag.rpartition("}")[2]


def iter_elements(
    path: Path,
    *local_names: str,
    starts: tuple[str, ...] = (),
    blocks: Iterable[bytes] | None = None,
) -> Iterator[Element]:
    """Each lxml element of these names, in any namespace, once it is complete.

    An element is emptied when the next is asked for, unless it lies within another of
    `local_names`. Its ancestors keep their attributes. Elements named in `starts` are given as
    they open, when only their attributes can be relied on, and are not emptied.
    `blocks` are the document's bytes, where it is only a part of the file.
    """
    from lxml import etree

    parser: Any = etree.XMLPullParser(
        events=("start", "end"),
        tag=[f"{{*}}{name}" for name in (*local_names, *starts)],
        encoding="utf-8",
        resolve_entities=False,
        load_dtd=False,
        no_network=True,
        huge_tree=True,  # one profile spectrum can exceed libxml2's 10 MB of text
        remove_comments=True,
        remove_pis=True,
        collect_ids=False,
    )
    opened: list[Element] = []
    held = 0
    for block in _utf8_blocks(path, blocks or narrow_blocks(path, _BLOCK_BYTES)):
        damage = _feed(path, parser, block)
        held += len(block)
        for event, element in parser.read_events():
            if starts and local_name(element) in starts:
                if event == "start":
                    yield element
            elif event == "start":
                opened.append(element)
                if len(opened) > MAX_DEPTH:
                    problem = f"nests elements deeper than the limit of {MAX_DEPTH}"
                    raise InputError(path, problem, FETCH_AGAIN, f"line {element.sourceline}")
            else:
                yield opened.pop()
                if not opened:
                    _discard(element)
                    held = 0
        if damage:
            damage.unclosed = opened[0] if opened else None
            raise damage
        if opened and held > MAX_ELEMENT_BYTES:
            problem = f"has an element larger than the limit of {MAX_ELEMENT_BYTES >> 30} GiB"
            raise InputError(path, problem, "Split the file.")


def _discard(element: Element) -> None:
    element.clear(keep_tail=True)
    parent = element.getparent()
    while parent is not None and element.getprevious() is not None:
        del parent[0]


def _utf8_blocks(path: Path, blocks: Iterable[bytes]) -> Iterator[bytes]:
    """The document as UTF-8, then an empty block.

    The declared encoding is ignored, because editors and search engines often get it wrong.
    """
    decoder = codecs.getincrementaldecoder("utf-8")(_STRAY_BYTES)
    overlap = b""
    for number, block in enumerate(blocks):
        if not number:
            block = block.removeprefix(codecs.BOM_UTF8).lstrip()
        if b"!" in (searched := overlap + block) and _ENTITY_DECLARATION in searched:
            problem = "declares XML entities, which speclib never resolves"
            raise InputError(path, problem, "Remove its DOCTYPE, or export it again.")
        overlap = block[-8:]
        if decoder.getstate()[0] or not block.isascii():
            block = decoder.decode(block).encode()
        if block:
            yield block
    yield b""


def _feed(path: Path, parser: Any, block: bytes) -> DamagedXmlError | None:
    from lxml import etree

    try:
        if block:
            parser.feed(block)
        else:
            parser.close()
    except etree.XMLSyntaxError as error:
        line, reason = error.lineno, re.sub(r",? line \d+, column \d+$", "", str(error.msg))
    else:
        # At an undeclared entity, lxml stops parsing without raising anything.
        if not (fatal := parser.feed_error_log.filter_from_fatals()):
            return None
        line, reason = fatal[0].line, fatal[0].message
    problem = (
        f"is damaged XML ({reason.strip()[:200]})" if block else "is truncated: its XML ends early"
    )
    return DamagedXmlError(path, problem, FETCH_AGAIN, f"line {line}" if line else "")
