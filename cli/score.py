"""`score` and `train`."""

from typing import Any

import click

from speclib.cli import options, output


@click.command()
@click.argument("source", metavar="FILE[#SPECTRUM]")
@click.option(
    "--peptide",
    "peptides",
    multiple=True,
    metavar="PEPTIDE[/CHARGE]",
    help="A candidate. Repeat it for each.",
)
@click.option(
    "--candidates",
    type=options.PATH,
    metavar="TABLE",
    help="A CSV or TSV file with the columns spectrum (or scan), peptide and, if known, charge.",
)
@click.option(
    "--all", "every", is_flag=True, help="Try each --peptide on spectra of other masses too."
)
@click.option("--top", type=click.IntRange(1), help="Show this many ranks. [default: all]")
@options.class_option
@options.release_option
@options.format_option
@options.db_option
def score(source: str, output_format: str, db: str, **choices: Any) -> None:
    """Rank candidate peptides for spectra by a trained likelihood ratio."""
    database = options.open_database(db)
    from speclib.services.scoring import score as scoring

    with output.progress() as progress:
        result = scoring.score(database, source, progress=progress, **choices)
    output.tell_notes(result.notes)
    output.print_table(result.table, output_format, hide=("run", "class"))


@click.command()
@options.format_option
@options.db_option
def train(output_format: str, db: str) -> None:
    """Train the score of `speclib score` on the entries, and store it."""
    database = options.open_database(db)
    from speclib.model.notes import Notes
    from speclib.services.scoring import models as scoring_models

    notes = Notes()
    table = scoring_models.train(database, notes)
    output.tell_notes(notes)
    output.print_table(table, output_format)
