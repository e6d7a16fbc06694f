"""`speclib search`."""

from pathlib import Path
from typing import Any

import click

from speclib.cli import options, output

_SHIFTS_SHOWN = 10


def _daltons(text: str) -> float:
    try:
        return float(text.lower().strip().removesuffix("da"))
    except ValueError:
        raise ValueError(f"{text!r} is not a number, such as 500 or 1.6.") from None


@click.command()
@click.argument("files", nargs=-1, required=True, type=options.PATH)
@click.option(
    "-o",
    "--output",
    "out",
    type=options.PATH,
    help="The result: .tsv, .mzTab, .pep.xml or .pin. [default: print it]",
)
@click.option("--fdr", type=float, help="False discovery rate, such as 0.01. [default: a setting]")
@click.option("--precursor-tol", type=options.TOLERANCE, help="Such as 20ppm. [default: measured]")
@click.option("--fragment-tol", type=options.TOLERANCE, help="Such as 0.02Da. [default: measured]")
@click.option(
    "--isotope-errors",
    type=int,
    default=2,
    show_default=True,
    help="Allow a precursor this many isotopes too heavy.",
)
@click.option(
    "--open", type=_daltons, metavar="DA", help="Then look for mass shifts of up to this many Da."
)
@click.option("--chimeric", is_flag=True, help="Then look for co-isolated peptides.")
@click.option(
    "--isolation-width",
    type=_daltons,
    metavar="MZ",
    help="For --chimeric, the isolation window's whole width. [default: as the file states]",
)
@click.option("--top", type=int, default=1, help="Give this many candidates for each spectrum.")
@click.option("--all", is_flag=True, help="Give every top hit, decoys too.")
@click.option(
    "--similarity",
    metavar="NAME",
    help="cosine, pearson, shared, or any measure of `speclib compare`. [default: a setting]",
)
@click.option(
    "--reference",
    metavar="MODEL",
    help="consensus, average, best, closest or theoretical. [default: a setting]",
)
@click.option("--rescore/--no-rescore", default=True, help="Without it, the similarity decides.")
@click.option("--denoise/--no-denoise", default=None, help="Denoise by isotope pattern first.")
@click.option("--recalibrate", metavar="METHOD", help="none or isotopes. [default: a setting]")
@options.class_option
@click.option("--unmatched", type=options.PATH, help="Write unmatched spectra to this MGF file.")
@click.option("--report", type=options.PATH, help="Write plots of the search to this HTML file.")
@click.option("--store", is_flag=True, help="Keep the matches in the library, not as replicates.")
@click.option("--threads", type=int, help="Work in this many threads. [default: all cores]")
@options.jobs_option
@options.scheduler_option
@options.release_option
@options.format_option
@options.db_option
def search(
    files: tuple[Path, ...],
    out: Path | None,
    unmatched: Path | None,
    report: Path | None,
    output_format: str,
    db: str,
    **chosen: Any,
) -> None:
    """Identify spectra by searching the library.

    FILES are spectrum files or folders. Tolerances follow from the data. The false discovery rate
    is controlled over all files together.
    """
    from speclib.model.notes import Notes
    from speclib.services import search as service
    from speclib.services.search import outputs
    from speclib.services.search.folders import with_folders_opened

    wanted = service.SearchOptions(**chosen)
    database = options.open_database(db)
    files = tuple(with_folders_opened(files, passed_over := Notes()))
    output.tell_notes(passed_over)
    outputs.check_destinations(out, unmatched, report, files, database, wanted.chimeric)
    with output.progress() as progress:
        result = service.search(database, files, wanted, progress)
    if out:
        outputs.write_matches(out, result)
    else:
        output.print_table(result.table, output_format)
    output.tell_notes(result.notes)
    for shift, name, matches, peptides, residues in result.shifts.rows[:_SHIFTS_SHOWN]:
        counts = f"{matches:,} matches of {peptides:,} peptides"
        output.tell(f"Shift {shift:+.4f} Da ({name or 'unnamed'}): {counts}, on {residues}.")
    if unmatched:
        count = outputs.write_unmatched(unmatched, result)
        output.tell(f"Wrote {count:,} unmatched spectra to {unmatched}.")
    if report:
        from speclib.services.search.report import write_report

        write_report(report, result)
    output.tell(result.summary())
    for failure in result.failures:
        output.tell(f"Error: {failure}")
    if result.failures:
        raise SystemExit(1)
