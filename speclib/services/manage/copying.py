"""Back up a live library, or move one between engines."""

import os
from pathlib import Path

from speclib.formats.atomic import replacing
from speclib.model.errors import LibraryError
from speclib.model.progress import Progress, silent
from speclib.store.address import Address
from speclib.store.database import Database
from speclib.store.transfer import back_up, transfer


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
