"""`retract`, `restore`, `rebuild`, `copy`, `recover` and `check`."""

from typing import TYPE_CHECKING, Any

import click

from speclib.cli import options, output

if TYPE_CHECKING:
    from speclib.services.manage.retraction import Outcome

_reason_option = click.option("--reason", default="", help="Why; it is kept in the history.")


@click.command()
@click.argument("runs", nargs=-1, required=True, metavar="RUN...")
@options.db_option
@_reason_option
@click.option("--purge", is_flag=True, help="Delete its spectra and identifications for good.")
def retract(runs: tuple[str, ...], db: str, reason: str, purge: bool) -> None:
    """Take runs or imports back out.

    RUN is a name or a run_id from `speclib runs`. Releases keep their entries.
    """
    from speclib.services.manage import retraction

    with output.progress() as progress:
        outcomes = retraction.retract(options.open_database(db), runs, reason, purge, progress)
    _show(outcomes)


@click.command()
@click.argument("runs", nargs=-1, required=True, metavar="RUN...")
@options.db_option
@_reason_option
def restore(runs: tuple[str, ...], db: str, reason: str) -> None:
    """Put retracted runs or imports back in."""
    from speclib.services.manage import retraction

    with output.progress() as progress:
        outcomes = retraction.restore(options.open_database(db), runs, reason, progress)
    _show(outcomes)


def _show(outcomes: "list[Outcome]") -> None:
    for outcome in outcomes:
        click.echo(outcome.sentence())
        for sentence in outcome.remarks():
            output.tell(sentence)


@click.command()
@options.db_option
@click.option("--all", "everything", is_flag=True, help="Every entry, not only stale ones.")
@options.jobs_option
@options.scheduler_option
def rebuild(db: str, **chosen: Any) -> None:
    """Build entries again from the evidence."""
    from speclib.services.manage import rebuild as service

    with output.progress() as progress:
        done = service.rebuild(options.open_database(db), progress=progress, **chosen)
    if done.entries or chosen["everything"]:
        click.echo(f"Rebuilt {done.entries:,} entries; {done.changed:,} changed.")
    else:
        click.echo("No entry is stale. --all rebuilds them regardless.")


@click.command()
@click.argument("target")
@click.option(
    "--tag",
    "tags",
    metavar="KEY=VALUE",
    multiple=True,
    help="Take the runs with this tag. Repeat it to require several.",
)
@click.option("--run", "runs", metavar="RUN", multiple=True, help="Take this run. Can be repeated.")
@options.db_option
def copy(target: str, tags: tuple[str, ...], runs: tuple[str, ...], db: str) -> None:
    """Back up the library, move it to the other engine, or copy some of its runs.

    TARGET is a new file, or the URL of an empty PostgreSQL database. The library can stay in use.
    With --tag or --run, the copy is a library of just those runs, with its own consensus spectra,
    error control and retention times.
    """
    from speclib.model.notes import Notes
    from speclib.services.manage.copying import copy_library

    notes, wanted = Notes(), options.tag_conditions(tags)
    with output.progress() as progress:
        database = options.open_database(db)
        address = copy_library(database, target, progress, runs=runs, tags=wanted, notes=notes)
    output.tell_notes(notes)
    click.echo(f"Copied to {address}")


@click.command()
@click.argument("backup")
@options.db_option
def recover(backup: str, db: str) -> None:
    """Put a backup in the place of a SQLite library.

    The backup is verified first, and the library that it replaces is kept beside it.
    """
    from speclib.services.manage import recovery

    with output.progress() as progress:
        aside = recovery.recover(db, backup, progress)
    kept = f" What was there is kept as {aside}." if aside else ""
    click.echo(f"The library is now a copy of the backup.{kept}")


@click.command()
@options.db_option
@options.format_option
def check(db: str, output_format: str) -> None:
    """Verify the stored data, and that entries follow from it."""
    from speclib.services.manage import checking

    with output.progress() as progress:
        problems = checking.check(options.open_database(db), progress)
    if problems.rows or output_format != "table":
        output.print_table(problems, output_format)
    else:
        click.echo("The library is sound.")
    if problems.rows:
        raise click.exceptions.Exit(1)
