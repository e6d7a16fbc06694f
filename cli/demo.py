"""`demo`."""

import shlex
from contextlib import chdir
from pathlib import Path

import click

from speclib.cli import options

STORY = (
    ("Ingest two runs, each with its search", "ingest run1.mzML.gz run1.pep.xml run2.mgf run2.ssl"),
    ("Ask for a peptide", "query YICDNQDTISSK"),
    ("Trace its consensus back to the scans", "query YICDNQDTISSK --spectra"),
    ("Identify a new run", "search run3.mzML.gz -o run3.matches.tsv"),
    ("Take a run back out", "retract run2 --reason demo"),
    ("And put it back", "restore run2"),
    ("Hand the library on", "export library.msp"),
    ("See what it holds", "stats"),
)


@click.command()
@click.argument("folder", type=options.PATH, default="speclib-demo")
@click.option("--db", metavar="PATH_OR_URL", help="[default: library.speclib in FOLDER]")
@click.pass_context
def demo(context: click.Context, folder: Path, db: str | None) -> None:
    """Run the whole story on small simulated runs.

    The sample files and the results go into FOLDER (default: speclib-demo). $SPECLIB_DB is
    ignored, so that simulated spectra never reach a real library.
    """
    from speclib.services.manage.demo import prepare
    from speclib.services.opening import Address

    address = Address.parse(db or folder / "library.speclib")
    prepare(folder, address)
    click.echo(f"Working in {folder.absolute()}. All of its spectra are simulated.")
    commands = context.find_root().command
    with chdir(folder):
        for title, line in STORY:
            click.secho(f"\n# {title}", bold=True)
            click.echo(f"$ speclib {line}")
            words = [*shlex.split(line), "--db", str(address.path or db)]
            if status := commands.main(words, "speclib", standalone_mode=False):
                context.exit(status)
    click.echo(f"\nTo go on: cd {folder}, then try `speclib query 'LV*'` or `speclib --help`.")
