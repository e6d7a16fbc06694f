"""`speclib evaluate`."""

from pathlib import Path
from typing import Any

import click

from speclib.cli.options import ACQUISITION, PATH, db_option, format_option, open_database
from speclib.cli.output import print_table, progress, tell, tell_notes

_GRID_TABLES = ("grid", "variance")
_TABLES = (
    *("recommendation", "settings", "sample", "configurations", "similarities"),
    *("candidates", "cluster_sizes", "poisson", *_GRID_TABLES),
)


@click.command()
@db_option
@click.option(
    "-o",
    "--output",
    type=PATH,
    default="evaluation",
    show_default=True,
    help="The folder for tables and plots.",
)
@click.option("--class", "acquisition", type=ACQUISITION, help="Test only this class.")
@click.option(
    "--leave-out",
    type=click.Choice(["auto", "run", "spectrum"]),
    default="auto",
    help="What a tested spectrum's reference lacks. [default: its run, if enough ions recur]",
)
@click.option(
    "--max-spectra",
    type=int,
    default=5_000,
    show_default=True,
    help="Sample about this many spectra of each class.",
)
@click.option("--seed", type=int, default=0, show_default=True, help="Seed of the sampling.")
@click.option("--grid/--no-grid", default=True, help="Judge the 2,784 peak-matching measures too.")
@click.option("--apply", is_flag=True, help="Change the library's settings as recommended.")
@click.option(
    "--show",
    type=click.Choice(_TABLES),
    default="recommendation",
    show_default=True,
    help="The table to print. All are written.",
)
@format_option
def evaluate(
    db: str, output: Path, apply: bool, show: str, output_format: str, **options: Any
) -> None:
    """Test methods and settings on the library's own spectra.

    Each identified spectrum is left out in turn, and compared with the rest of its own ion and
    with the nearest other peptides. A setting is recommended only where it is clearly better.
    """
    from speclib.services.evaluation import evaluate as service
    from speclib.services.evaluation.report import write_report
    from speclib.services.manage.settings import configure

    if show in _GRID_TABLES and not options["grid"]:
        raise click.UsageError(f"--no-grid leaves out the {show} table.")
    if output.exists() and not output.is_dir():
        raise click.UsageError(f"{output} is a file. Give -o a folder.")
    database = open_database(db)
    with progress() as report:
        result = service.evaluate(database, progress=report, **options)
        report("Writing tables and plots")
        written = write_report(result, output, database)
        if apply and result.changes:
            configure(database, result.changes, progress=report)
    print_table(result.tables[show], output_format)
    tell_notes(result.notes)
    for row in result.tables["sample"].records():
        tell(
            f"{row['class']}: tested {row['spectra_tested']:,} spectra of {row['ions_tested']:,} "
            f"ions against {row['rivals']} rivals each, leaving the {row['left_out']} out."
        )
    tell(f"Wrote {len(written)} files to {output}.")
    changes = ", ".join(f"{key} {value}" for key, value in result.changes.items())
    if not changes:
        tell("No other setting is clearly better than the present ones.")
    elif apply:
        tell(f"Applied to the whole library: {changes}.")
    else:
        tell(f"Recommended: {changes}. Add --apply, or use `speclib config`.")
