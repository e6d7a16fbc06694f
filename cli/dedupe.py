"""`dedupe`."""

from pathlib import Path
from typing import Any

import click

from speclib.cli import options, output


@click.command()
@click.argument("files", nargs=-1, required=True, type=options.PATH, metavar="FILE...")
@click.option(
    "--method",
    "name",
    type=click.Choice(["speclib", "nodupe"], case_sensitive=False),
    default="speclib",
    show_default=True,
    help="speclib's rules for the spectra's class, or NoDupe as published.",
)
@click.option(
    "--precursor-tol",
    type=options.TOLERANCE,
    help="Compare spectra whose precursor m/z are this near. [default: measured]",
)
@click.option(
    "--min-similarity", type=float, help="The cosine that makes a match. [default: the method's]"
)
@options.class_option
@click.option(
    "-o",
    "--output",
    "kept",
    type=options.PATH,
    metavar="OUT.mgf",
    help="Write the spectra that are no duplicates.",
)
@click.option("--merge", is_flag=True, help="With -o, write each group's consensus instead.")
@click.option("--groups", type=options.PATH, metavar="OUT.tsv", help="Write each spectrum's group.")
@options.guarded_db_option
@options.format_option
def dedupe(
    files: tuple[Path, ...],
    acquisition: Any,
    kept: Path | None,
    merge: bool,
    groups: Path | None,
    db: str,
    output_format: str,
    **method: Any,
) -> None:
    """Report the duplicate spectra in each file, with no library."""
    from speclib.services.files import dedupe as service
    from speclib.services.output_guard import guard_outputs

    guard_outputs((kept, groups), files, db)
    with output.progress() as progress:
        result = service.dedupe(
            files,
            service.GroupingMethod(**method),
            acquisition=acquisition,
            output=kept,
            merge=merge,
            groups_table=groups,
            progress=progress,
        )
    for run, notes in result.notes:
        output.tell_notes(notes, run)
    output.print_table(result.report, output_format, hide=("group_sizes",))
    if kept:
        count = sum(result.report.column("spectra")) - sum(result.report.column("duplicates"))
        output.tell(f"Wrote {count:,} spectra to {kept}.")
