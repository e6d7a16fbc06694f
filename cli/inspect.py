"""`speclib inspect`."""

from pathlib import Path
from typing import TYPE_CHECKING

import click

from speclib.cli.options import PATH, class_option, format_option
from speclib.cli.output import print_record

if TYPE_CHECKING:
    from speclib.model.acquisition import Acquisition


@click.command()
@click.argument("file", type=PATH)
@class_option
@format_option
def inspect(file: Path, acquisition: "Acquisition | None", output_format: str) -> None:
    """Show what speclib reads in a file, without storing anything.

    FILE may hold spectra, identifications or a library. `spectra` counts MS2 spectra.
    """
    from speclib.services.files.inspection import inspect_file

    print_record(inspect_file(file, acquisition), output_format)
