"""Reading a SQLite library that one may not write.

SQLite's readers take their locks in files beside the library. A guest must not make those: the
owner could not write to them, and would be locked out. So a guest shares the owner's files where
they exist, and otherwise reads without locks and checks afterwards that nothing has changed.
"""

import os
import sqlite3
import sys
from contextlib import suppress
from pathlib import Path
from typing import Any

COMPANIONS = ("-wal", "-shm")


def is_guest(path: Path) -> bool:
    real = Path(os.path.realpath(path))
    return real.exists() and not (_may_write(real) and os.access(real.parent, os.W_OK))


def _may_write(path: Path) -> bool:
    # On Windows, `access` knows nothing of access lists. Elsewhere, closing a file would give up
    # the locks that this process holds on it.
    if sys.platform == "win32":
        try:
            os.close(os.open(path, os.O_RDWR))
        except OSError:
            return False
    return os.access(path, os.W_OK)


def companions(path: Path) -> list[Path]:
    """Those that exist. They lie beside the file itself, not beside a link to it."""
    return [each for s in COMPANIONS if (each := Path(os.path.realpath(path) + s)).exists()]


class GuestConnection(sqlite3.Connection):
    def __init__(self, path: Path, **options: Any) -> None:
        self._path = Path(os.path.realpath(path))
        self._before, found = self._stamp(), companions(path)
        self._has_locks = len(found) == len(COMPANIONS) or bool(self._before[-1])
        access = "mode=ro&readonly_shm=1" if self._has_locks else "mode=ro&immutable=1"
        # A Windows share's URI names its server, which SQLite takes only as part of the path.
        uri = self._path.as_uri().replace(
            "file://", "file:////", 1 if self._path.drive[:2] == "\\\\" else 0
        )
        super().__init__(f"{uri}?{access}", uri=True, **options)

    def may_have_been_overtaken(self) -> bool:
        return not self._has_locks and self._stamp() != self._before

    def close(self) -> None:
        super().close()
        # Had the owner left just as we came, SQLite made an empty log that only we could write.
        with suppress(OSError):
            log = Path(f"{self._path}-wal")
            found = log.stat()
            is_ours = self._has_locks and (sys.platform == "win32" or found.st_uid == os.geteuid())
            if is_ours and not found.st_size and companions(self._path) == [log]:
                log.unlink()

    def _stamp(self) -> tuple[int, ...]:
        """The log's size comes last. It is there since Windows dates a file only on closing."""
        logged = 0
        with suppress(OSError):
            logged = os.path.getsize(f"{self._path}-wal")
        try:
            now = self._path.stat()
        except OSError:
            return (logged,)
        return now.st_ino, now.st_size, now.st_mtime_ns, logged
