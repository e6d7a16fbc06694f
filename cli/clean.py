"""`clean`."""

from pathlib import Path
from typing import Any

import click

from speclib.cli import options, output


@click.command()
@click.argument("file", type=options.PATH)
@click.option(
    "-o",
    "--output",
    "cleaned",
    type=options.PATH,
    metavar="OUT.mgf",
    help="Write the cleaned spectra. Without it, only the estimates are reported.",
)
@click.option(
    "--denoise/--no-denoise",
    default=True,
    show_default=True,
    help="Keep only isotope clusters and strong peaks.",
)
@click.option("--clusters-only", is_flag=True, help="Denoise as published: keep no lone peak.")
@click.option(
    "--recalibrate",
    type=click.Choice(["isotopes", "fragments", "nearest-formula", "none"], case_sensitive=False),
    help="How to find the mass error. [default: isotopes; fragments with --ids]",
)
@click.option(
    "--ids",
    "identifications",
    type=options.PATH,
    metavar="FILE",
    help="The run's identifications, for --recalibrate fragments. [default: its SEQ= labels]",
)
@click.option("--per-run", is_flag=True, help="Correct every spectrum by the run's median error.")
@click.option("--report", type=options.PATH, metavar="OUT.tsv", help="Write each spectrum's error.")
@options.class_option
@options.guarded_db_option
@options.format_option
def clean(
    file: Path,
    cleaned: Path | None,
    report: Path | None,
    acquisition: Any,
    db: str,
    output_format: str,
    **steps: Any,
) -> None:
    """Denoise and recalibrate a run's spectra, with no library."""
    from speclib.services.files import clean as service
    from speclib.services.output_guard import guard_outputs

    guard_outputs((cleaned, report), (file, steps["identifications"]), db)
    with output.progress() as progress:
        result = service.clean(
            file,
            cleaned,
            service.Steps(**steps),
            acquisition=acquisition,
            report=report,
            progress=progress,
        )
    output.tell_notes(result.notes)
    output.print_table(result.summary, output_format)
    if cleaned:
        output.tell(f"Wrote {len(result.spectra):,} spectra to {cleaned}.")
    else:
        output.tell("No spectra were written. Name a file for them with -o.")
