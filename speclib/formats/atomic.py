"""Output files appear whole or not at all."""

import os
import secrets
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TextIO

from speclib.model.errors import InputError, UsageError

_REMEDY = "Check that its folder exists and has room, and that no other program has it open."


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """An empty temporary file beside `path`, moved into place if the block ends well."""
    temporary = path.with_name(f".{path.name[:100]}.{secrets.token_hex(4)}.part")
    try:
        temporary.touch(exist_ok=False)
        try:
            yield temporary
            os.replace(temporary, path)
        finally:
            temporary.unlink(missing_ok=True)
    except OSError as error:
        raise InputError(path, f"cannot be written ({error.strerror or error})", _REMEDY) from None


@contextmanager
def writing_text(path: Path) -> Iterator[TextIO]:
    """UTF-8 with LF line ends on every system."""
    with replacing(path) as temporary, open(temporary, "w", encoding="utf-8", newline="") as stream:
        yield stream


def refuse_to_overwrite(output: Path, inputs: Iterable[Path | None]) -> None:
    for path in inputs:
        if path and output.exists() and path.exists() and output.samefile(path):
            raise UsageError(f"{output} is also an input. Choose another name for the output.")
