"""Users' text, in a form that both engines can store and that is safe to repeat."""

import re
from collections.abc import Iterable

_PASSWORD = re.compile(
    r"(postgres[\w+]*:[/\\]+[^:/\s]*:)\S*(?=@)|(password\s*=\s*)\S+", re.IGNORECASE
)


def without_passwords(message: str) -> str:
    """For messages that repeat an argument, which may be a library's URL in the wrong place."""
    return _PASSWORD.sub(lambda found: f"{found[1] or found[2]}***", message)


def storable(text: str) -> str:
    """PostgreSQL refuses NUL, and neither engine takes the surrogates of an undecodable name."""
    if text.isascii() and "\0" not in text:
        return text
    return text.replace("\0", "\ufffd").encode("utf-8", "replace").decode()


def printable(text: str) -> str:
    """Control characters in a title must not reach the terminal."""
    return text if text.isprintable() else "".join(c if c.isprintable() else " " for c in text)


def join_names(names: Iterable[str]) -> str:
    """Proteins or genes as one sorted, semicolon-separated text."""
    return storable(";".join(sorted({name.replace(";", ",") for name in names if name})))


def split_names(joined: str) -> tuple[str, ...]:
    return tuple(joined.split(";")) if joined else ()
