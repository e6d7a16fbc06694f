"""The one check that every command makes before it writes a file."""

import logging
import os
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path, PureWindowsPath
from typing import TYPE_CHECKING

from speclib.formats.atomic import require_regular
from speclib.model.errors import InputError, SpeclibError, UsageError

if TYPE_CHECKING:
    from speclib.store.database import Database

_log = logging.getLogger("speclib")
_SQLITE = b"SQLite format 3\0"
_OF_OUR_EXPORTS = (b"RefSpectra", b"peptidetoprotein")  # tables of blib and dlib files
_COMPANIONS = ("-wal", "-shm", "-journal")
_OTHER_NAME = "Choose another name for the output."


def guard_outputs(
    outputs: Iterable[Path | None],
    inputs: Iterable[Path | None] = (),
    library: "Database | str | None" = None,
) -> None:
    """Refuse what would destroy data. An earlier output may be replaced.

    `library` may be an address, for commands that work without one: it is then opened only if an
    output exists, and need not exist itself.
    """
    paths, read = list(filter(None, outputs)), list(filter(None, inputs))
    own = None if library is None or isinstance(library, str) else library.address.path
    for number, path in enumerate(paths):
        require_regular(path)
        _spare_libraries(path, own)
        if any(_is_same(path, each) for each in read):
            raise UsageError(f"{path} is also an input. {_OTHER_NAME}")
        if any(_is_same(path, each) for each in paths[:number]):
            raise UsageError(f"{path} is named for two outputs. Give each its own name.")
        if not Path(os.path.realpath(path)).parent.is_dir():
            remedy = "Name a file in a folder that you can write in."
            raise InputError(path, "cannot be written: its folder does not exist", remedy)
    if existing := [path for path in paths if path.exists()]:
        if isinstance(library, str):
            _spare_sources_at(existing, library)
        elif library is not None:
            _spare(existing, _sources(library))
    for path in existing:
        if not path.stat().st_mode & 0o222:
            raise UsageError(f"{path} is write-protected. {_OTHER_NAME}")


def _is_same(one: Path, other: Path) -> bool:
    try:
        return one.samefile(other)
    except OSError:
        return os.path.normcase(os.path.realpath(one)) == os.path.normcase(os.path.realpath(other))


def _spare_libraries(path: Path, own: Path | None) -> None:
    real = os.path.realpath(path)
    main = Path(next((real.removesuffix(s) for s in _COMPANIONS if real.endswith(s)), real))
    if own and _is_same(main, own):
        raise UsageError(f"{path} is the library itself. {_OTHER_NAME}")
    if path.suffix.lower() == ".speclib":
        raise UsageError(f"{path} is named as a library is. To make one, use `speclib copy`.")
    if main.is_file():
        with open(main, "rb") as stream:
            head = stream.read(1 << 16)
        if head.startswith(_SQLITE) and not any(name in head for name in _OF_OUR_EXPORTS):
            raise UsageError(f"{path} belongs to another library or database. {_OTHER_NAME}")


def _spare_sources_at(paths: list[Path], address: str) -> None:
    from speclib.store.address import Address
    from speclib.store.database import Database

    try:
        parsed = Address.parse(address)
        if parsed.path is None or parsed.path.exists():
            with Database(parsed, any_revision=True) as database:
                sources = _sources(database)
        else:
            sources = []
    except SpeclibError as error:
        _log.warning("Could not ask the library whether it rests on %s. %s", paths[0], error)
    else:
        _spare(paths, sources)


def _sources(database: "Database") -> list[tuple[str, str]]:
    from speclib.store.sources import source_files

    with database.read() as connection:
        return source_files(connection)


def _spare(paths: list[Path], sources: list[tuple[str, str]]) -> None:
    """A source is known by its path, or by its content where it has been moved or renamed."""
    from speclib.formats.source import content_checksum
    from speclib.model.text import storable

    for path in paths:
        real = Path(storable(os.path.realpath(path)))
        names = {storable(path.name).casefold(), real.name.casefold()}
        namesakes = [each for each, _ in sources if PureWindowsPath(each).name.casefold() in names]
        is_source = any(_is_same(Path(each), real) for each in namesakes)
        with suppress(InputError):  # ingest could not have read it either
            checksum = content_checksum(path) if sources and not is_source else None
            twins = [Path(each) for each, its in sources if its == checksum]
            is_source |= any(_is_same(each, real) or not each.exists() for each in twins)
        if is_source:
            raise UsageError(f"{path} is a file that the library was built from. {_OTHER_NAME}")
