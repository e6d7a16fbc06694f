"""Output files appear whole or not at all."""

import os
import re
import secrets
import shutil
import sqlite3
import time
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path
from typing import TextIO

from speclib.model.errors import InputError, UsageError

_REMEDY = "Check that its folder exists and has room, and that no other program has it open."
_UNFINISHED = re.compile(r"(\..+\.[0-9a-f]{8}\.part)(-lock|-wal|-shm|-journal)?", re.DOTALL)
_COMPANIONS = ("-journal", "-wal", "-shm", "-lock")
_A_DAY = 86_400


@contextmanager
def replacing(path: Path, like: Path | None = None) -> Iterator[Path]:
    """An empty temporary file, moved to where `path` leads if the block ends well.

    It has the permissions of `like`, or else of the file that it replaces.
    """
    require_regular(path)
    target = Path(os.path.realpath(path))
    temporary = target.with_name(f".{target.name[:50]}.{secrets.token_hex(4)}.part")
    try:
        _clear_abandoned(target.parent)
        try:
            with _locked(temporary):
                temporary.touch(exist_ok=False)
                _take_permissions(temporary, like or target)
                yield temporary
                with open(temporary, "rb+") as written:
                    os.fsync(written.fileno())
                os.replace(temporary, target)
        finally:
            _remove(temporary)
    except OSError as error:
        raise InputError(path, f"cannot be written ({error.strerror or error})", _REMEDY) from None


@contextmanager
def writing_text(path: Path) -> Iterator[TextIO]:
    """UTF-8 with LF line ends on every system. What a file's name cannot spell becomes `?`."""
    with (
        replacing(path) as temporary,
        open(temporary, "w", encoding="utf-8", errors="replace", newline="") as stream,
    ):
        yield stream


def require_regular(path: Path) -> None:
    if path.is_dir():
        raise UsageError(f"{path} is a folder. Name the file to write.")
    if path.exists() and not path.is_file():
        raise UsageError(f"{path} is a pipe or a device. Name an ordinary file to write.")


def _take_permissions(temporary: Path, model: Path) -> None:
    with suppress(OSError):  # there is no model yet, or the disk knows no permissions
        shutil.copymode(model, temporary)
        temporary.chmod(temporary.stat().st_mode | 0o600)
        if hasattr(os, "chown"):
            os.chown(temporary, -1, model.stat().st_gid)
            if os.geteuid() == 0:  # or an administrator's `recover` would lock the owner out
                os.chown(temporary, model.stat().st_uid, -1)


@contextmanager
def _locked(temporary: Path) -> Iterator[bool]:
    """Whether the file's lock could be had. SQLite's locks are portable and end with a process."""
    try:
        lock = sqlite3.connect(f"{temporary}-lock", timeout=0, isolation_level=None)
    except sqlite3.Error:
        yield False
        return
    with closing(lock):
        try:
            lock.executescript("PRAGMA journal_mode=OFF; BEGIN EXCLUSIVE")
            is_ours = True
        except sqlite3.Error:
            is_ours = False
        yield is_ours


def _clear_abandoned(folder: Path) -> None:
    """Remove what killed commands left. Where locks do not work, age must tell."""
    with suppress(OSError):
        for match in filter(None, map(_UNFINISHED.fullmatch, os.listdir(folder))):
            with suppress(OSError):
                temporary = folder / match[1]
                if match[2] and temporary.exists():
                    continue  # a lock is as old as its command, however busy that still is
                is_abandoned = time.time() - (folder / match[0]).stat().st_mtime > _A_DAY
                if not match[2] and not is_abandoned:
                    with _locked(temporary) as is_abandoned:
                        pass
                if is_abandoned:
                    _remove(temporary)


def _remove(temporary: Path) -> None:
    for suffix in ("", *_COMPANIONS):
        with suppress(OSError):  # Windows keeps a lock that another command is just trying
            os.unlink(f"{temporary}{suffix}")
