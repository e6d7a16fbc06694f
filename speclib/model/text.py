"""Users' text, in a form that both engines can store."""

from collections.abc import Iterable


def storable(text: str) -> str:
    """PostgreSQL refuses NUL, and neither engine takes the surrogates of an undecodable name."""
    if text.isascii() and "\0" not in text:
        return text
    return text.replace("\0", "\ufffd").encode("utf-8", "replace").decode()


def join_names(names: Iterable[str]) -> str:
    """Proteins or genes as one sorted, semicolon-separated text."""
    return storable(";".join(sorted({name.replace(";", ",") for name in names if name})))


def split_names(joined: str) -> tuple[str, ...]:
    return tuple(joined.split(";")) if joined else ()
