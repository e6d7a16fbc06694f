"""`query`, `runs`, `stats` and `history`."""

from pathlib import Path
from typing import Any

import click

from speclib.cli import lists, options, output


@click.command()
@click.argument("peptides", nargs=-1, metavar="[PEPTIDE]...")
@options.db_option
@click.option("--charge", type=click.IntRange(1), help="Only this precursor charge.")
@lists.list_options
@click.option("--mz", type=float, help="Only precursors near this m/z.")
@click.option(
    "--precursor-tol",
    "mz_tolerance",
    type=options.TOLERANCE,
    help="How near. [default: 20ppm, plus the rounding of --mz]",
)
@click.option("--class", "acquisition", type=options.ACQUISITION, help="Only this class.")
@click.option(
    "--flag",
    type=click.Choice(["any", "single_replicate", "unexplained", "lookalike", "ambiguous_site"]),
    help="Only entries with this quality flag.",
)
@click.option(
    "--all", "everything", is_flag=True, help="Weak, excluded and superseded entries too."
)
@click.option("--spectra", is_flag=True, help="List the scans behind the entries.")
@click.option("--runs", is_flag=True, help="List the runs in which each entry was seen.")
@click.option("--limit", type=click.IntRange(1, 2**31), help="At most this many entries.")
@options.release_option
@options.format_option
def query(
    peptides: tuple[str, ...],
    db: str,
    spectra: bool,
    runs: bool,
    limit: int | None,
    release: str | None,
    output_format: str,
    **wanted: Any,
) -> None:
    """Find entries by peptide, pattern, protein or m/z.

    PEPTIDE is a sequence (with any modifications), a modified peptide (with just these), a
    pattern with * and ?, or an entry's id. It may end in a charge, as in LVNELTEFAK/2. Give as
    many as you like, or a file that lists them. What is not found is named.
    """
    from speclib.model.notes import Notes
    from speclib.services.browse.asking import ask
    from speclib.services.browse.selection import Selection
    from speclib.services.opening import viewing

    notes, files = Notes(), [text for text in peptides if _names_a_file(text)]
    wanted["peptide_files"] += tuple(map(Path, files))
    named = lists.take_lists(wanted, notes, tuple(each for each in peptides if each not in files))
    with viewing(options.open_database(db), release) as view:
        table, _ = ask(
            view, Selection(**wanted), named, notes, spectra=spectra, runs=runs, limit=limit
        )
    output.print_table(table, output_format, hide=_DETAILS)
    output.tell_notes(notes)


def _names_a_file(text: str) -> bool:
    """No peptide ends as a text file's name does."""
    return text == "-" or text.lower().endswith((".txt", ".csv", ".tsv", ".list", ".xlsx", ".xls"))


# Too wide for a terminal; tsv and json have them.
_DETAILS = (
    *("sequence", "ion_mobility", "replicates_used", "unexplained", "predicted", "spectrum_key"),
    *("source_path", "checksum", "entries_after", "instrument", "is_duplicate"),
    *("site_probability", "unsure_sites", "time_unit", "time_scale", "time_spread"),
    *("mobility_unit", "ccs", "faims_voltage", "time_aligned"),
)


@click.command("runs")
@options.db_option
@options.format_option
def list_runs(db: str, output_format: str) -> None:
    """List the runs and imports."""
    from speclib.services.browse import overview

    output.print_table(overview.list_runs(options.open_database(db)), output_format, hide=_DETAILS)


@click.command()
@options.db_option
@options.release_option
@options.format_option
def stats(db: str, release: str | None, output_format: str) -> None:
    """Show the library's size, error rate and flags."""
    from speclib.services.browse.overview import statistics
    from speclib.services.opening import viewing

    database = options.open_database(db)
    output.print_record(statistics(database, release), output_format)
    with viewing(database, release) as view:
        output.tell_warnings(view)


@click.command()
@options.db_option
@options.format_option
def history(db: str, output_format: str) -> None:
    """Show who changed what, and when."""
    from speclib.services.browse import overview

    output.print_table(overview.history(options.open_database(db)), output_format)
