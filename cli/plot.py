"""`speclib plot`."""

from pathlib import Path
from typing import Any

import click

from speclib.cli import options, output


@click.command()
@click.argument("subject", required=False, metavar="[ENTRY | USI]")
@click.option(
    "-o", "--output", "out", type=options.PATH, required=True, help="A .png, .svg or .pdf file."
)
@click.option(
    "--replicate",
    type=click.IntRange(1),
    metavar="N",
    help="Mirror the entry's Nth best replicate.",
)
@click.option("--mirror", metavar="ENTRY | USI", help="Mirror another entry or stored spectrum.")
@click.option("--run", help="Take a spectrum from this run of the library.")
@click.option("--file", type=options.PATH, help="Take a spectrum from this file.")
@click.option("--scan", help="Which one: its scan number, id or title.")
@click.option("--peptide", help="Annotate the spectrum as this peptide, such as LVNELTEFAK/2.")
@click.option("--fragment-tol", type=options.TOLERANCE, help="For annotating. [default: by class]")
@options.class_option
@click.option("--mz-range", type=(float, float), metavar="LOW HIGH", help="Show only this range.")
@click.option(
    "--width", type=click.IntRange(64, 1000), default=180, show_default=True, help="In mm."
)
@click.option("--height", type=click.IntRange(40, 1000), help="In mm. [default: to suit the width]")
@click.option(
    "--dpi", type=click.IntRange(30, 2400), default=300, show_default=True, help="Of a PNG."
)
@options.release_option
@options.db_option
def plot(
    out: Path,
    mz_range: tuple[float, float] | None,
    width: int,
    height: int | None,
    dpi: int,
    release: str | None,
    db: str,
    **named: Any,
) -> None:
    """Draw an annotated spectrum or a mirror plot.

    ENTRY is an entry's id, or an ion such as LVNELTEFAK/2. Alone, it gives the consensus spectrum.
    With a second spectrum it gives a mirror plot. --run and --file also work without an entry.
    """
    from speclib.formats.figures.files import figure_format
    from speclib.model.notes import Notes
    from speclib.services.browse.plot_choice import Choice
    from speclib.services.browse.plotting import Layout, write_plot

    figure_format(out)
    choice, notes = Choice(**named), Notes()
    layout = Layout(width=width, height=height, dpi=dpi, mz_range=mz_range)
    library = options.open_database(db) if choice.needs_library else db
    drawn = write_plot(out, library, choice, layout, release, notes)
    output.tell_notes(notes)
    output.tell(f"Wrote {out}: {width} by {drawn:.0f} mm.")
