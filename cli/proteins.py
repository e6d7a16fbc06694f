"""`speclib proteins`."""

from pathlib import Path
from typing import Any

import click

from speclib.cli import lists, options, output


@click.command()
@click.argument("names", nargs=-1, metavar="[NAME]...")
@lists.proteins_file_option
@lists.protein_fdr_option
@click.option("--assay", is_flag=True, help="List their peptides, the best for an assay first.")
@click.option("--limit", type=click.IntRange(1, 2**31), help="At most this many proteins.")
@options.release_option
@options.format_option
@options.db_option
def proteins(
    names: tuple[str, ...],
    protein_files: tuple[Path, ...],
    release: str | None,
    output_format: str,
    db: str,
    **chosen: Any,
) -> None:
    """List proteins, with their peptides, coverage and q-values.

    NAME is an accession or a gene, or a word of one; * is a wildcard. With a FASTA file set, it
    may be words of a description, such as albumin.
    """
    from speclib.model.notes import Notes
    from speclib.services.browse.lists import Listed, gathered
    from speclib.services.opening import viewing
    from speclib.services.proteins.listing import list_proteins

    notes = Notes()
    wanted = gathered(names or None, protein_files, Listed.PROTEINS, notes)
    with viewing(options.open_database(db), release) as view:
        table, _ = list_proteins(view, wanted, notes, **chosen)
    output.print_table(table, output_format, hide=("length", "sequence", "shared_with"))
    output.tell_notes(notes)
