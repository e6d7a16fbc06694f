"""Back up a live library, move one between engines, or make a library of some of its runs."""

import os
from collections.abc import Callable, Iterable
from functools import partial
from pathlib import Path

from sqlalchemy import Connection

from speclib.formats.atomic import replacing
from speclib.model.errors import LibraryError
from speclib.model.notes import Notes
from speclib.model.progress import Progress, silent
from speclib.services.manage.checking import first_damage
from speclib.store import schema
from speclib.store.address import Address
from speclib.store.database import Database
from speclib.store.guests import companions
from speclib.store.integrity import storage_faults
from speclib.store.transfer import back_up, transfer
from speclib.store.view import changing_within

Write = Callable[[Database, Progress, Connection], None]  # from a source, into a new library


def copy_library(
    database: Database,
    target: str | os.PathLike[str],
    progress: Progress = silent,
    *,
    runs: Iterable[str | int] = (),
    tags: Iterable[tuple[str, str | None]] = (),
    notes: Notes | None = None,
) -> Address:
    """Copy one consistent state, while others go on working, and verify it.

    Nothing is ever overwritten, and a copy that fails or is killed leaves no library behind.
    With `runs` or `tags`, the copy is a library worked out from just those runs.
    """
    address, runs, tags = Address.parse(target), tuple(runs), tuple(tags)
    write: Write = transfer
    if runs or tags:
        from speclib.services.manage.subsetting import copy_runs

        write = partial(copy_runs, names=runs, tags=tags, notes=notes or Notes())
    if address.path is None:
        _transfer_to(address, database, progress, write)
        return address
    if address.path.name.lower().endswith(("-wal", "-shm", "-journal")):
        raise LibraryError(f"SQLite takes {address} for a file of its own. Choose another name.")
    _insist_on_new(address.path)
    with replacing(address.path, like=database.address.path) as temporary:
        write_copy(database, temporary, progress, write)
        _insist_on_new(address.path)  # a colleague may have made it meanwhile
    return address


def _insist_on_new(path: Path) -> None:
    if found := [path] if path.exists() else companions(path):
        raise LibraryError(f"{found[0]} exists. Choose another name, or delete it first.")


def write_copy(database: Database, path: Path, progress: Progress, write: Write = transfer) -> None:
    """Into an empty file."""
    if write is not transfer or not database.is_sqlite:
        return _transfer_to(Address.parse(path), database, progress, write)
    back_up(database, path)
    progress("Verifying the copy")
    try:
        with Database(path, any_revision=True) as copy:
            is_current = copy.revision() == schema.REVISIONS[-1]
            with copy.read() as connection:
                fault = _first_fault(connection, is_current)
    except LibraryError as error:
        fault = str(error).removeprefix(f"{path}: ").partition(". ")[0]
    _refuse_damage(database, fault)


def _transfer_to(address: Address, source: Database, progress: Progress, write: Write) -> None:
    def fill(connection: Connection) -> None:
        write(source, progress, connection)
        progress("Verifying the copy")
        _refuse_damage(source, _first_fault(connection, True))

    with Database(address, create=True, fill=fill) as copy:
        if not copy.created:
            with copy.write() as connection:
                fill(connection)


def _first_fault(connection: Connection, is_current: bool) -> str | None:
    """Of an older format, only the storage can be checked."""
    if (fault := next(storage_faults(connection), None)) or not is_current:
        return fault
    with changing_within(connection) as view:
        return first_damage(view)


def _refuse_damage(source: Database, fault: str | None) -> None:
    if fault:
        fault = " ".join(fault.split()).rstrip(".")
        raise LibraryError(
            f"No copy was made, because it would be damaged: {fault}. "
            f"Keep your earlier backups, and run `speclib check` on {source.address}."
        )
