"""Options that several commands share."""

from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from speclib.model.errors import UsageError

if TYPE_CHECKING:
    from speclib.model.acquisition import Acquisition
    from speclib.model.tolerance import Tolerance
    from speclib.services.opening import Database


class _ToleranceType(click.ParamType):
    name = "tolerance"

    def convert(self, value: Any, param: Any, ctx: Any) -> "Tolerance":
        from speclib.model.tolerance import Tolerance

        try:
            return Tolerance.parse(value)
        except UsageError as error:
            self.fail(str(error), param, ctx)


class _AcquisitionType(click.ParamType):
    name = "class"

    def convert(self, value: Any, param: Any, ctx: Any) -> "Acquisition":
        from speclib.model.acquisition import Acquisition

        try:
            return Acquisition.parse(value)
        except UsageError as error:
            self.fail(str(error), param, ctx)


class _PathType(click.Path):
    def convert(self, value: Any, param: Any, ctx: Any) -> Any:
        # An unset variable in a script would otherwise stand for the whole working folder.
        if value == "":
            self.fail("the path is empty.", param, ctx)
        return super().convert(value, param, ctx)


TOLERANCE = _ToleranceType()
ACQUISITION = _AcquisitionType()
# Readers and writers report missing files themselves, with the remedy and exit status 1.
PATH = _PathType(path_type=Path, readable=False)

_db_option = partial(
    click.option, "--db", metavar="PATH_OR_URL", envvar="SPECLIB_DB", default="library.speclib"
)
db_option = _db_option(
    help="The library: a file or a postgresql:// URL. [default: $SPECLIB_DB, or library.speclib]",
)
guarded_db_option = _db_option(
    help="No library is needed, but the files that this one was built from are never overwritten.",
)
format_option = click.option(
    "--format",
    "output_format",
    type=click.Choice(["table", "tsv", "json"]),
    default="table",
    show_default=True,
    help="How to print the result.",
)
release_option = click.option("--release", metavar="NAME", help="Use this frozen release.")
class_option = click.option(
    "--class",
    "acquisition",
    type=ACQUISITION,
    help="The spectra's acquisition class, such as HCD-high or CID-low. [default: inferred]",
)
jobs_option = click.option(
    "--jobs", type=click.IntRange(1), default=1, help="Work in this many local processes."
)
scheduler_option = click.option(
    "--scheduler", metavar="ADDRESS", help="Work on this dask.distributed scheduler's workers."
)


def open_database(db: str, create: bool = False) -> "Database":
    """The library, closed when the command ends."""
    from speclib.services.opening import Database

    return click.get_current_context().with_resource(Database(db, create=create))


def tag_conditions(tags: tuple[str, ...]) -> tuple[tuple[str, str | None], ...]:
    """From KEY=VALUE; a bare KEY matches any value."""
    pairs = (tag.partition("=") for tag in tags)
    return tuple((key.strip(), value.strip() if sign else None) for key, sign, value in pairs)
