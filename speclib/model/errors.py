"""Errors that a user can act on. The command line prints them without a traceback."""

from os import PathLike

RESTORE_A_BACKUP = (
    "Go back to a backup with `speclib recover BACKUP` (for PostgreSQL, with pg_restore)."
)


class SpeclibError(Exception):
    """Base of every error that speclib raises on purpose."""


class UsageError(SpeclibError, ValueError):
    """An argument, option or setting that cannot be used as given."""


class LibraryError(SpeclibError):
    """A library that cannot be opened, read or changed as asked."""


class InputError(SpeclibError):
    """A file that cannot be used: names the file, the place in it and the remedy."""

    def __init__(
        self, path: str | PathLike[str], problem: str, remedy: str = "", place: str = ""
    ) -> None:
        super().__init__(path, problem, remedy, place)
        self.path, self.problem, self.remedy, self.place = path, problem, remedy, place

    def __str__(self) -> str:
        where = f"{self.path}, {self.place}" if self.place else f"{self.path}"
        return f"{where}: {self.problem.rstrip('.')}. {self.remedy}".strip()
