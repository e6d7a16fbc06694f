"""`curate` and its subcommands."""

import click

from speclib.cli import options, output

_reason_option = click.option("--reason", required=True, help="Why; it is kept in the history.")


@click.group()
def curate() -> None:
    """Reject or reassign a spectrum; exclude or pin an entry.

    RUN is a name from `speclib runs`; SPECTRUM is an id or a scan number from
    `speclib query --spectra`; ENTRY is an entry's id, or an ion such as LVNELTEFAK/2.
    """


def _decide(
    db: str, action: str | None, target: tuple[str, ...], reason: str, peptide: str | None = None
) -> None:
    from speclib.services.manage.curation import decide

    subject = decide(options.open_database(db), action, target, reason, peptide)
    click.echo(f"Recorded: {action or 'clear'} {subject}")


@curate.command()
@click.argument("run")
@click.argument("spectrum")
@_reason_option
@options.db_option
def reject(run: str, spectrum: str, reason: str, db: str) -> None:
    """Never count a spectrum as a replicate."""
    _decide(db, "reject", (run, spectrum), reason)


@curate.command()
@click.argument("run")
@click.argument("spectrum")
@click.argument("peptide")
@_reason_option
@options.db_option
def reassign(run: str, spectrum: str, peptide: str, reason: str, db: str) -> None:
    """Count a spectrum for PEPTIDE, which must fit its precursor."""
    _decide(db, "reassign", (run, spectrum), reason, peptide)


@curate.command()
@click.argument("entry")
@_reason_option
@options.db_option
def exclude(entry: str, reason: str, db: str) -> None:
    """Keep an ion out of the library, whatever its source.

    Named as an ion, it is excluded in every class; by an entry's id, in that entry's class.
    """
    _decide(db, "exclude", (entry,), reason)


@curate.command()
@click.argument("entry")
@_reason_option
@options.db_option
def pin(entry: str, reason: str, db: str) -> None:
    """Keep an entry in the library, whatever its q-value and its rival from another source."""
    _decide(db, "pin", (entry,), reason)


@curate.command()
@click.argument("target", nargs=-1, required=True, metavar="ENTRY | RUN SPECTRUM")
@_reason_option
@options.db_option
def clear(target: tuple[str, ...], reason: str, db: str) -> None:
    """Withdraw a decision."""
    _decide(db, None, target, reason)


@curate.command("list")
@options.db_option
@options.format_option
def list_(db: str, output_format: str) -> None:
    """List the decisions in force."""
    from speclib.services.manage.curation import list_decisions

    output.print_table(list_decisions(options.open_database(db)), output_format)
