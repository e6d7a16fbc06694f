"""The options by which `query` and `export` take lists."""

from typing import TYPE_CHECKING, Any

import click

from speclib.cli import options

if TYPE_CHECKING:
    from speclib.model.notes import Notes
    from speclib.services.browse.lists import Lists

proteins_file_option = click.option(
    "--proteins",
    "protein_files",
    type=options.PATH,
    metavar="FILE",
    multiple=True,
    help="Only the proteins that this file lists; - reads standard input.",
)
protein_fdr_option = click.option(
    "--protein-fdr",
    type=click.FloatRange(0, 1, min_open=True),
    metavar="RATE",
    help="Only proteins accepted at this library-wide FDR, such as 0.01.",
)
_OPTIONS = (
    click.option(
        "--peptides",
        "peptide_files",
        type=options.PATH,
        metavar="FILE",
        multiple=True,
        help="Only the peptides that this file lists, one a line or in a column; - reads standard "
        "input.",
    ),
    click.option(
        "--protein",
        "proteins",
        metavar="NAME",
        multiple=True,
        help="Only this accession or gene, or a word of one; * is a wildcard. Can be repeated.",
    ),
    proteins_file_option,
    protein_fdr_option,
    click.option(
        "--run",
        "named_runs",
        metavar="RUN",
        multiple=True,
        help="Only entries seen in this run. Can be repeated.",
    ),
    click.option(
        "--tag",
        "tags",
        metavar="KEY=VALUE",
        multiple=True,
        help="Only entries seen in a run with this tag. Repeat it to require several.",
    ),
    click.option("--equate-il", is_flag=True, help="Take I and L as the same residue."),
)


def list_options(command: Any) -> Any:
    for option in reversed(_OPTIONS):
        command = option(command)
    return command


def take_lists(given: dict[str, Any], notes: "Notes", peptides: tuple[str, ...] = ()) -> "Lists":
    """Take the values of these options out of `given`, but for `equate_il`."""
    from speclib.services.browse.lists import Lists

    return Lists.read(
        notes,
        peptides=peptides or None,
        peptide_files=given.pop("peptide_files"),
        proteins=given.pop("proteins") or None,
        protein_files=given.pop("protein_files"),
        runs=given.pop("named_runs") or None,
        tags=options.tag_conditions(given.pop("tags")),
        protein_fdr=given.pop("protein_fdr"),
    )
