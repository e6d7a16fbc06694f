"""Put a backup in the place of a SQLite library."""

import itertools
import os
from contextlib import ExitStack
from pathlib import Path

from speclib.formats.atomic import replacing
from speclib.model.errors import LibraryError, UsageError
from speclib.model.progress import Progress, silent
from speclib.services.manage.copying import write_copy
from speclib.store.address import Address
from speclib.store.database import Database
from speclib.store.engines import is_in_use
from speclib.store.guests import companions, is_guest


def recover(
    address: str | os.PathLike[str], backup: str | os.PathLike[str], progress: Progress = silent
) -> Path | None:
    """Returns where the replaced library is kept, if there was one.

    Its log goes with it: left behind, that would be replayed onto the backup.
    """
    given = Address.parse(address).path
    if given is None:
        raise UsageError(
            "A PostgreSQL library is restored with pg_restore, or with `speclib copy` into an "
            "empty database."
        )
    path = Path(os.path.realpath(given))
    if is_guest(path):  # who could not even tell whether the owner has it open
        raise LibraryError(f"{path} is read-only for you, so only its owner can replace it.")
    with Database(backup, any_revision=True) as source:
        if path.exists() and source.address.path and path.samefile(source.address.path):
            raise UsageError(f"{backup} is the library itself. Name a backup of it.")
        names = (Path(f"{path}.replaced{n or ''}") for n in itertools.count())
        aside = next(name for name in names if not name.exists() and not companions(name))
        like = path if path.exists() else source.address.path
        with ExitStack() as undoing, ExitStack() as writing:
            temporary = writing.enter_context(replacing(path, like))
            write_copy(source, temporary, progress)
            if path.exists() and is_in_use(path):
                raise LibraryError(f"{path} is open in another program. Stop that first.")
            for suffix in ("", "-wal", "-shm", "-journal"):
                if os.path.exists(f"{path}{suffix}"):
                    os.replace(f"{path}{suffix}", f"{aside}{suffix}")
                    undoing.callback(os.replace, f"{aside}{suffix}", f"{path}{suffix}")
            writing.close()
            undoing.pop_all()
    return aside if aside.exists() else None
