"""`cluster` and `clusters`."""

from pathlib import Path
from typing import Any

import click

from speclib.cli import options, output

_COUNT = click.IntRange(1, 2**31 - 1)


@click.command()
@options.db_option
@click.option("--all", "everything", is_flag=True, help="Rework unchanged precursor ranges too.")
@options.jobs_option
@options.scheduler_option
def cluster(db: str, **how: Any) -> None:
    """Group similar spectra across runs, identified or not."""
    database = options.open_database(db)
    from speclib.services.clusters.update import cluster_library

    with output.progress() as progress:
        done = cluster_library(database, progress=progress, **how)
    click.echo(f"{done.clustered:,} of {done.spectra:,} spectra are in {done.clusters:,} clusters.")
    click.echo(f"Reworked {done.ranges_reworked:,} of {done.ranges:,} precursor ranges.")
    for acquisition, window in done.windows.items():
        output.tell(f"{acquisition} precursors were compared within {window}.")


@click.command()
@click.argument("cluster", required=False)
@options.db_option
@click.option("--conflicts", is_flag=True, help="Only where members disagree about the peptide.")
@click.option("--unknown", is_flag=True, help="Only where no member is identified.")
@click.option("--min-spectra", type=_COUNT, default=2, help="Only clusters of this many spectra.")
@click.option("--min-runs", type=_COUNT, default=1, help="Only clusters seen in this many runs.")
@click.option("--members", is_flag=True, help="List the clusters' spectra, with their peptides.")
@click.option("--limit", type=_COUNT, help="At most this many clusters, the largest first.")
@click.option(
    "-o",
    "--output",
    "path",
    type=options.PATH,
    metavar="OUT.mgf",
    help="Write the consensus spectra instead of listing.",
)
@options.format_option
def clusters(
    db: str, members: bool, limit: int | None, path: Path | None, output_format: str, **wanted: Any
) -> None:
    """List clusters: all, those in conflict, or unknown ones.

    With the id of a CLUSTER, list its members.
    """
    from speclib.services.clusters import listing as service
    from speclib.services.opening import viewing

    if members and path:
        raise click.UsageError("Give --members or -o, not both.")
    selection = service.ClusterSelection(**wanted)
    database = options.open_database(db)
    with viewing(database) as view:
        if warning := service.outdated_warning(view):
            output.tell(warning)
    if path:
        count = service.export_clusters(database, selection, path, limit)
        output.tell(f"Wrote {count:,} consensus spectra to {path}.")
        return
    with viewing(database) as view:
        find = service.list_members if members or selection.cluster else service.list_clusters
        table = find(view, selection, limit)
    if not table.rows:
        output.tell("No cluster matches.")
    output.print_table(table, output_format, hide=("run_id", "spectrum_key", "is_evidence"))
