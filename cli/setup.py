"""`init`, `config` and `upgrade`."""

from pathlib import Path

import click

from speclib.cli import options, output


@click.command()
@options.db_option
def init(db: str) -> None:
    """Create an empty library."""
    database = options.open_database(db, create=True)
    done = "Created" if database.created else "Nothing changed: there is already a library at"
    click.echo(f"{done} {database.address}")


@click.command()
@click.argument("key", required=False)
@click.argument("value", required=False)
@options.db_option
@click.option(
    "--defer", is_flag=True, help="Only mark entries stale, for `rebuild --jobs` to build."
)
@options.format_option
def config(key: str | None, value: str | None, db: str, defer: bool, output_format: str) -> None:
    """Show or change the library's settings.

    A change takes effect at once, with no new ingestion. The value `auto` restores a default.
    `config fasta FILE` maps peptides to that file's proteins and genes; `config fasta none`
    goes back to those that the search engines reported.
    """
    from speclib.model.settings import parse_setting
    from speclib.model.table import Table
    from speclib.services.manage.settings import configure, list_settings
    from speclib.services.opening import viewing

    key = key and key.replace("-", "_").lower()
    if key is not None and key != "fasta":
        parse_setting(key, "auto" if value is None else value)
    database = options.open_database(db)
    if key is None or value is None:
        settings = list_settings(database)
        rows = [row for row in settings.rows if key in (None, row[0])]
        if key and output_format == "table":
            click.echo(rows[0][1])
        else:
            output.print_table(Table(settings.columns, rows), output_format)
        return
    with output.progress() as progress:
        if key == "fasta":
            from speclib.services.manage.fasta import set_fasta

            path = None if value.lower() in ("none", "auto") else Path(value)
            output.tell_notes(set_fasta(database, path, progress))
        else:
            value = configure(database, {key: value}, defer, progress).as_text()[key]
    with viewing(database) as view:
        click.echo(f"{key} is {value}. The library has {view.state.entries:,} entries.")
        output.tell_warnings(view)


@click.command()
@options.db_option
def upgrade(db: str) -> None:
    """Bring an older library to this version's format.

    A SQLite file is backed up first. Back up a PostgreSQL library with pg_dump.
    """
    from speclib.services.manage import upgrading

    with output.progress() as progress:
        said = upgrading.upgrade(db, progress)
    click.echo("\n".join(said))
