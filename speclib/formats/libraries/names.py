"""Lists of proteins and genes in formats that cannot quote them."""

import re
from collections.abc import Iterable
from urllib.parse import quote, unquote

# A leading = + - or @ would run as a formula in a spreadsheet.
_UNSAFE = re.compile(r"""[\s\x00-\x1f\x7f%";/]|^['=+@-]""")


def join_names(names: Iterable[str], separator: str = ";") -> str:
    """Characters that would end a name or a field are percent-encoded, as in a URL."""
    return separator.join(_UNSAFE.sub(_encoded, name) for name in names)


def split_joined(text: str) -> tuple[str, ...]:
    """The inverse of `join_names`, for either separator."""
    return tuple(unquote(name) for name in re.split("[;/]", text) if name)


def split_foreign(text: str) -> tuple[str, ...]:
    """Another program's list: `A;B`, or SpectraST's `2/A/B`."""
    counted = re.match(r"(?:\d+/)+", text)
    parts = text[counted.end() :].split("/") if counted else text.split(";")
    return tuple(dict.fromkeys(filter(None, map(str.strip, parts))))


def _encoded(match: re.Match[str]) -> str:
    return "%2D" if match[0] == "-" else quote(match[0], safe="")
