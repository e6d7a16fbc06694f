"""`speclib compare`."""

from pathlib import Path
from typing import Any

import click

from speclib.cli.options import PATH, TOLERANCE, format_option, guarded_db_option
from speclib.cli.output import print_table, progress, tell, tell_notes


@click.command()
@click.argument("sources", nargs=-1, required=True, metavar="FILE[#SPECTRUM]...")
@click.option(
    "-m",
    "--measure",
    "measures",
    multiple=True,
    metavar="NAME",
    help="How to compare; repeat it for several, or give `all`. [default: dot-sqrt-vector]",
)
@click.option("-o", "--output", type=PATH, help="Write a distance matrix (.tsv or .csv).")
@click.option("--fragment-tol", type=TOLERANCE, help="Peaks this close match. [default: inferred]")
@click.option(
    "--length",
    type=click.IntRange(1, 10**9),
    help="What padded measures pad to. [default: twice the longest list]",
)
@click.option("--transform", help="Binned measures: none, sqrt, log or weighted. [default: sqrt]")
@click.option("--bin-width", type=float, help="Binned measures: bin width in Da. [default: 1]")
@click.option("--spread", type=float, help="Binned measures: a peak's width in Da. [default: 0.1]")
@guarded_db_option
@format_option
def compare(
    sources: tuple[str, ...], output: Path | None, db: str, output_format: str, **given: Any
) -> None:
    """Measure how alike spectra or mass fingerprints are.

    Every pair among the named spectra is compared. After a file's name, #1234 picks a scan,
    #index=0 the first spectrum, and #TEXT the one with that id or title.

    \b
    The binned measures are cosine, pearson and shared. Those that match peaks are
      binary:     gower fowlkes hubert rmi
      intensity:  dot covariance euclidean manhattan canberra simindex soai
    and take any of these words after hyphens (* is the default):
      none sqrt* log rank          tic vector* rms zscore    (intensity only)
      noncrossing* ambiguous       unweighted* weighted
      theta0.5 theta1* theta2      unpadded* padded
    as in euclidean-log-weighted-theta0.5.
    """
    from speclib.model.notes import Notes
    from speclib.services.files.compare import CompareOptions, Comparison, write_matrix
    from speclib.services.files.compare_inputs import split_source
    from speclib.services.output_guard import guard_outputs

    if output:
        if output.suffix.lower() not in (".tsv", ".csv", ".txt"):
            raise click.UsageError(f"A matrix is text. Name it .tsv or .csv, not {output.name}.")
        guard_outputs([output], (split_source(source)[0] for source in sources), db)
    notes = Notes()
    comparison = Comparison(sources, CompareOptions(**given), notes)
    if output:
        with progress() as report:
            write_matrix(output, comparison.names, comparison.matrix(report))
        tell(f"Wrote the distances between {len(comparison.names):,} spectra to {output}.")
    else:
        print_table(comparison.pairs(), output_format)
    tell_notes(notes)
