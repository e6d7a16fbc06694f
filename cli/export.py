"""`speclib export`."""

from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from speclib.cli import lists, options, output

if TYPE_CHECKING:
    from speclib.model.acquisition import Acquisition

_COUNT = click.IntRange(1, 1_000_000)


@click.command()
@click.argument("out", type=options.PATH)
@click.option(
    "--as",
    "file_format",
    metavar="FORMAT",
    help="mzspeclib, mzspeclib-json, msp, msp-openms, sptxt, mgf, blib, dlib or tsv. "
    "[default: by suffix]",
)
@click.option(
    "--class",
    "acquisition",
    type=options.ACQUISITION,
    help="Only this acquisition class, such as HCD-high.",
)
@lists.list_options
@click.option(
    "--min-replicates",
    type=click.IntRange(0, 1_000_000_000),
    metavar="N",
    default=0,
    help="Only entries with at least this many replicates.",
)
@click.option("--precursor-mz", metavar="LOW-HIGH", help="Only precursors in this range.")
@click.option("--proteotypic", is_flag=True, help="Only peptides of exactly one protein.")
@click.option(
    "--ions",
    metavar="LIST",
    help="Only these ions and losses, such as b,y,H3PO4; or all. [default for tsv: b,y,H2O,NH3]",
)
@click.option("--fragment-mz", metavar="LOW-HIGH", help="Only fragments in this range.")
@click.option("--fragments", type=_COUNT, metavar="N", help="Only an entry's strongest N.")
@click.option(
    "--min-fragments", type=_COUNT, metavar="N", help="Leave out entries with fewer fragments."
)
@click.option("--times-from", metavar="RUN", help="Give retention times on this run's gradient.")
@click.option(
    "--keep-untimed", is_flag=True, help="In tsv, write entries that have no time, with 0 for it."
)
@click.option("--decoys", is_flag=True, help="Add a marked, shuffled decoy for each entry.")
@options.release_option
@options.db_option
def export(
    out: Path,
    file_format: str | None,
    acquisition: "Acquisition | None",
    min_replicates: int,
    precursor_mz: str | None,
    proteotypic: bool,
    ions: str | None,
    fragment_mz: str | None,
    fragments: int | None,
    min_fragments: int | None,
    times_from: str | None,
    keep_untimed: bool,
    decoys: bool,
    release: str | None,
    db: str,
    **listed: Any,
) -> None:
    """Write the library as a file for another program.

    OUT ends in .mzSpecLib.txt, .mzSpecLib.json, .msp, .sptxt (SpectraST), .mgf, .blib (Skyline),
    .dlib (EncyclopeDIA) or .tsv (DIA-NN, OpenSWATH). Add .gz to compress a text format.

    With an option that chooses fragments, any format holds only fragments, as .tsv always does.
    """
    from speclib.model.notes import Notes
    from speclib.model.transitions import FragmentChoice, parse_range
    from speclib.services.browse import export as service
    from speclib.services.browse.selection import Selection

    notes = Notes()
    named = lists.take_lists(listed, notes)
    output.tell_notes(notes)
    wanted = Selection(
        acquisition=acquisition,
        min_replicates=min_replicates,
        precursor_mz=parse_range(precursor_mz),
        proteotypic=proteotypic,
        **listed,
    )
    choice = FragmentChoice.parse(ions, fragment_mz, fragments, min_fragments)
    with output.progress() as progress:
        done = service.export(
            options.open_database(db),
            out,
            format=file_format,
            wanted=wanted,
            lists=named,
            decoys=decoys,
            release=release,
            fragments=choice,
            times_from=times_from,
            keep_untimed=keep_untimed,
            progress=progress,
        )
    output.tell_notes(done.notes)
    with_decoys = f" and {done.decoys:,} decoys" if decoys else ""
    output.tell(f"Wrote {done.entries:,} entries{with_decoys} to {done.path} ({done.format}).")
