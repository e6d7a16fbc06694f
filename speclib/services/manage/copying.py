"""Back up a live library, move one between engines, and bring an older one up to date."""

import itertools
import os
from pathlib import Path

from speclib.formats.atomic import replacing
from speclib.model.errors import LibraryError
from speclib.model.progress import Progress, silent
from speclib.store import schema
from speclib.store.address import Address
from speclib.store.database import Database
from speclib.store.history import record
from speclib.store.transfer import back_up, transfer
from speclib.store.view import changing_within


def copy_library(
    database: Database, target: str | os.PathLike[str], progress: Progress = silent
) -> Address:
    """Copy one consistent state, while others go on working. Nothing is ever overwritten."""
    address = Address.parse(target)
    if address.path is None:
        with Database(address, create=True) as copy:
            transfer(database, copy, progress)
        return address
    if address.path.exists() or Path(f"{address.path}-wal").exists():
        raise LibraryError(f"{address} exists. Choose another name, or delete it first.")
    with replacing(address.path) as temporary:
        if database.is_sqlite:
            back_up(database, temporary)
        else:
            with Database(temporary, create=True) as copy:
                transfer(database, copy, progress)
    return address


def upgrade(address: str | os.PathLike[str]) -> str:
    """Migrate to this program's format, backing up a SQLite file first. Says what it did."""
    from speclib.store.migrate import migrate

    with Database(address, any_revision=True) as database:
        old, new = database.revision(), schema.REVISIONS[-1]
        if old == new:
            return f"{database.address} is up to date (format {new})."
        kept = ""
        if path := database.address.path:
            names = (Path(f"{path}.{old}.backup{n or ''}") for n in itertools.count())
            backup = next(name for name in names if not name.exists())
            copy_library(database, backup)
            kept = f" The old file is kept as {backup}."
        with database.write() as connection:
            migrate(connection)
            with changing_within(connection) as view:
                record(view, "upgrade", "format", f"{old} -> {new}")
        return f"Upgraded {database.address} from format {old} to {new}.{kept}"
