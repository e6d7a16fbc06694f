"""A large JSON object, read a member at a time so that memory does not grow with the file.

ijson refuses a whole file for one NaN, as Python writes it, or one raw tab in a name.
"""

import codecs
import json
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from speclib.formats.source import FETCH_AGAIN, narrow_blocks
from speclib.model.errors import InputError

MAX_VALUE_CHARACTERS = 256 << 20

_SPACE = re.compile(r"\s*")
_DECODER = json.JSONDecoder(strict=False)


def members(path: Path, streamed: tuple[str, ...]) -> Iterator[tuple[str, Any]]:
    """(key, value) of the top object. The arrays named in `streamed` give a pair for each item."""
    text = _Text(path)
    for _ in text.items("{}"):
        key = text.value()
        text.expect(":")
        if key in streamed and text.peek() == "[":
            for _ in text.items("[]"):
                yield key, text.value()
        else:
            yield str(key), text.value()
    if text.peek():
        raise text.error("is not valid JSON: text follows its end")


class _Text:
    def __init__(self, path: Path) -> None:
        self._path, self._blocks = path, narrow_blocks(path)
        self._decoder = codecs.getincrementaldecoder("utf-8-sig")()
        self._text, self._at, self._lines_before = "", 0, 0

    def peek(self) -> str:
        """The next character that is not white space; nothing at the end of the file."""
        while True:
            space = _SPACE.match(self._text, self._at)
            self._at = space.end() if space else self._at
            if self._at < len(self._text) or not self._read_more():
                return self._text[self._at : self._at + 1]

    def expect(self, marks: str) -> str:
        if not (mark := self.peek()):
            raise self.error("is truncated: its JSON ends early")
        if mark not in marks:
            raise self.error(f"is not valid JSON: {mark!r} stands where {marks[0]!r} should")
        self._at += 1
        return mark

    def items(self, brackets: str) -> Iterator[None]:
        """Stops before each item of an array or object, for the caller to read."""
        self.expect(brackets[0])
        if self.peek() == brackets[1]:
            self._at += 1
            return
        yield
        while self.expect("," + brackets[1]) == ",":
            yield

    def value(self) -> Any:
        self.peek()
        while True:
            try:
                value, end = _DECODER.raw_decode(self._text, self._at)
            except RecursionError:
                raise self.error("is nested too deeply to be a library") from None
            except ValueError as error:
                # Only a fault near the end, or in a string, can be the end of what was read.
                at = getattr(error, "pos", self._at)
                may_be_cut = at > len(self._text) - 16 or "Unterminated" in str(error)
                if may_be_cut and self._read_more():
                    continue
                self._at = at
                raise self.error(
                    "is truncated, or ends in invalid JSON" if may_be_cut else "is not valid JSON"
                ) from None
            # A number might go on in the next block.
            if end < len(self._text) - 2 or not self._read_more():
                self._at = end
                return value

    def error(self, problem: str) -> InputError:
        line = self._lines_before + self._text.count("\n", 0, self._at) + 1
        return InputError(self._path, problem, FETCH_AGAIN, f"line {line}")

    def _read_more(self) -> bool:
        """At least doubles the unread text, so that retrying a long value takes linear time."""
        unread = len(self._text) - self._at
        if unread > MAX_VALUE_CHARACTERS:
            raise self.error(
                f"has a value larger than the limit of {MAX_VALUE_CHARACTERS >> 20} MiB"
            )
        parts, size = [], 0
        for block in self._blocks:
            try:
                parts.append(self._decoder.decode(block))
            except UnicodeDecodeError:
                remedy = "Save it as UTF-8, which JSON requires."
                raise InputError(self._path, "is in an unknown encoding", remedy) from None
            size += len(block)
            if size > unread:
                break
        if parts:
            self._lines_before += self._text.count("\n", 0, self._at)
            self._text, self._at = "".join([self._text[self._at :], *parts]), 0
        return bool(parts)
