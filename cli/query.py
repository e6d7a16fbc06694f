"""`query`, `runs`, `stats` and `history`."""

from typing import Any

import click

from speclib.cli import options, output


@click.command()
@click.argument("peptide", required=False)
@options.db_option
@click.option("--charge", type=click.IntRange(1), help="Only this precursor charge.")
@click.option("--protein", help="An accession or a gene, or a word of one; * is a wildcard.")
@click.option("--mz", type=float, help="Only precursors near this m/z.")
@click.option(
    "--precursor-tol",
    "mz_tolerance",
    type=options.TOLERANCE,
    help="How near. [default: 20ppm, plus the rounding of --mz]",
)
@click.option("--class", "acquisition", type=options.ACQUISITION, help="Only this class.")
@click.option("--equate-il", is_flag=True, help="Take I and L as the same residue.")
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
    pattern with * and ?, or an entry's id. It may end in a charge, as in LVNELTEFAK/2.
    """
    from speclib.services.browse import query as service
    from speclib.services.browse.selection import Selection
    from speclib.services.opening import viewing

    find = service.finder(spectra, runs)
    selection = Selection(**wanted)
    with viewing(options.open_database(db), release) as view:
        table = find(view, selection, limit)
        if not table.rows:
            output.tell(service.why_nothing(view, selection))
        if warning := view.stale_warning():
            output.tell(warning)
    output.print_table(table, output_format, hide=_DETAILS)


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
