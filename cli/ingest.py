"""`ingest` and `import`."""

from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from speclib.cli import options, output

if TYPE_CHECKING:
    from speclib.model.table import Table
    from speclib.services.ingest.report import Report


def _tags(ctx: Any, param: Any, values: tuple[str, ...]) -> dict[str, str]:
    pairs = [value.partition("=") for value in values]
    if not all(key.strip() and sign for key, sign, _ in pairs):
        raise click.BadParameter("write it as KEY=VALUE, such as organism=human.")
    return {key.strip(): value.strip() for key, _, value in pairs}


_tag_option = click.option(
    "--tag",
    "tags",
    multiple=True,
    metavar="KEY=VALUE",
    callback=_tags,
    help="Tag what is given, such as organism=human. An empty value removes the tag.",
)

_decoy_option = click.option(
    "--decoy-prefix",
    "decoy_prefixes",
    multiple=True,
    metavar="TEXT",
    help="Proteins whose accession starts with this are decoys, beside those with a usual mark.",
)


def _declaration_options(command: Any) -> Any:
    for flag, name, metavar, text in (
        (
            "--mod-name",
            "mod_names",
            "NAME=MOD",
            "What a file's name for a modification means, such as ph=Phospho.",
        ),
        (
            "--label",
            "labels",
            "CHANNEL",
            "A labelled channel of the sample, such as Lys8+Arg10; or dimethyl, 15N or none.",
        ),
        (
            "--fixed-mod",
            "fixed_mods",
            "MOD@SITES",
            "A modification of every such site, such as Carbamidomethyl@C or TMTpro@K,N-term.",
        ),
    ):
        command = click.option(
            flag, name, multiple=True, metavar=metavar, callback=_declared, help=text
        )(command)
    return command


def _declared(ctx: Any, param: Any, values: tuple[str, ...]) -> str:
    """Checked here, so that a mistake creates no library."""
    if not values:
        return ""
    from speclib.model.declarations import declared_text

    return declared_text(param.name, values)


@click.command()
@click.argument("paths", nargs=-1, required=True, type=options.PATH)
@options.db_option
@options.class_option
@_tag_option
@click.option("--replace", is_flag=True, help="These identifications replace a run's earlier ones.")
@_declaration_options
@_decoy_option
@click.option(
    "--assume-filtered",
    is_flag=True,
    help="Take files without error estimates as filtered, though they do not look it.",
)
@click.option("--readmit", is_flag=True, help="Let runs that were purged come back.")
@options.jobs_option
@options.scheduler_option
@options.format_option
def ingest(paths: tuple[Path, ...], db: str, output_format: str, **chosen: Any) -> None:
    """Add runs and their identifications.

    PATHS are spectrum files, identification files or folders, in any mix and order. Each run
    goes in whole or not at all. What the library already has is left alone.
    """
    from speclib.services.ingest import runs as service
    from speclib.services.workers import check_workers

    check_workers(db, chosen["jobs"], chosen["scheduler"])
    database = options.open_database(db, create=True)
    with output.progress() as progress:
        report = service.ingest(database, paths, progress=progress, **chosen)
    show_report(report, output_format)


@click.command("import")
@click.argument("files", nargs=-1, required=True, type=options.PATH)
@options.db_option
@options.class_option
@_tag_option
@click.option(
    "--predicted", is_flag=True, help="Its spectra are predicted, though it does not say."
)
@_declaration_options
@_decoy_option
@options.format_option
def import_(files: tuple[Path, ...], db: str, output_format: str, **chosen: Any) -> None:
    """Add someone else's library, as a source that can be retracted."""
    from speclib.services.ingest.libraries import import_libraries

    database = options.open_database(db, create=True)
    with output.progress() as progress:
        report = import_libraries(database, files, progress=progress, **chosen)
    show_report(report, output_format)


def show_report(report: "Report", output_format: str = "table") -> None:
    from speclib.services.ingest.summary import merged_notes, run_line

    for line in merged_notes(report):
        output.tell(f"  {line}")
    if output_format != "table":
        output.print_table(report.table(), output_format)
    elif report.runs:
        if output.terminal_width():
            output.print_table(_for_a_terminal(report), "table")
        else:
            click.echo("\n".join(map(run_line, report.runs)))
        click.echo(f"The library has {report.entries:,} entries.")
    for failure in report.failures:
        output.tell(f"Error: {failure}")
    output.tell_notes(report.notes)
    if report.failures:
        raise click.exceptions.Exit(1)


def _for_a_terminal(report: "Report") -> "Table":
    """A sentence for each run would take two lines."""
    from speclib.model.table import Table

    columns = ("run", "status", "spectra", "accepted", "new entries", "updated", "removed")
    rows = [
        (
            *(run.run, run.status.value, run.spectra, run.replicates),
            *(run.entries_new, run.entries_updated, run.entries_removed or None),
            *(run.entries_displaced or None, run.classes),
        )
        for run in report.runs
    ]
    return Table((*columns, "displaced", "class"), rows)
