"""`speclib export`."""

from pathlib import Path
from typing import TYPE_CHECKING

import click

from speclib.cli import options, output

if TYPE_CHECKING:
    from speclib.model.acquisition import Acquisition


@click.command()
@click.argument("out", type=options.PATH)
@click.option(
    "--as",
    "file_format",
    metavar="FORMAT",
    help="mzspeclib, mzspeclib-json, msp, sptxt, mgf, blib, dlib or tsv. [default: by suffix]",
)
@click.option(
    "--class",
    "acquisition",
    type=options.ACQUISITION,
    help="Only this acquisition class, such as HCD-high.",
)
@click.option(
    "--tag",
    "tags",
    metavar="KEY=VALUE",
    multiple=True,
    help="Only entries seen in a run with this tag. Repeat it to require several.",
)
@click.option("--protein", help="Only entries of this accession or gene; * is a wildcard.")
@click.option(
    "--min-replicates",
    type=click.IntRange(0, 1_000_000_000),
    metavar="N",
    default=0,
    help="Only entries with at least this many replicates.",
)
@click.option("--decoys", is_flag=True, help="Add a marked, shuffled decoy for each entry.")
@options.release_option
@options.db_option
def export(
    out: Path,
    file_format: str | None,
    acquisition: "Acquisition | None",
    tags: tuple[str, ...],
    protein: str | None,
    min_replicates: int,
    decoys: bool,
    release: str | None,
    db: str,
) -> None:
    """Write the library as a file for another program.

    OUT ends in .mzSpecLib.txt, .mzSpecLib.json, .msp, .sptxt (SpectraST), .mgf, .blib (Skyline),
    .dlib (EncyclopeDIA) or .tsv (DIA-NN, OpenSWATH). Add .gz to compress a text format.
    """
    from speclib.services.browse import export as service
    from speclib.services.browse.export import EntryFilter

    pairs = (tag.partition("=") for tag in tags)
    wanted = EntryFilter(
        acquisition=acquisition,
        tags=tuple((key.strip(), value.strip() if sign else None) for key, sign, value in pairs),
        protein=protein,
        min_replicates=min_replicates,
    )
    with output.progress() as progress:
        done = service.export(
            options.open_database(db),
            out,
            format=file_format,
            wanted=wanted,
            decoys=decoys,
            release=release,
            progress=progress,
        )
    output.tell_notes(done.notes)
    with_decoys = f" and {done.decoys:,} decoys" if decoys else ""
    output.tell(f"Wrote {done.entries:,} entries{with_decoys} to {done.path} ({done.format}).")
