"""`release` and `diff`."""

import click

from speclib.cli import options, output


@click.command()
@click.argument("name", required=False)
@options.db_option
@click.option("--note", default="", help="What the release is for.")
@options.format_option
def release(name: str | None, db: str, note: str, output_format: str) -> None:
    """Freeze the library under a NAME that can be cited, or list the releases."""
    from speclib.services.manage import releases

    database = options.open_database(db)
    if name is None:
        output.print_table(releases.list_releases(database), output_format)
    else:
        output.print_record(releases.create_release(database, name, note), output_format)


@click.command()
@click.argument("old")
@click.argument("new", default="current")
@options.db_option
@options.format_option
def diff(old: str, new: str, db: str, output_format: str) -> None:
    """Compare two releases, or one with the current library."""
    from speclib.services.manage import releases

    table = releases.diff(options.open_database(db), old, new)
    output.print_table(table, output_format)
    changes = table.column("change")
    output.tell(", ".join(f"{changes.count(c):,} {c}" for c in ("added", "removed", "changed")))
