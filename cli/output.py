"""Data goes to standard output; progress and warnings go to standard error."""

import json
import shutil
import sys
import textwrap
import time
from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager
from typing import TYPE_CHECKING, Any

import click

from speclib.model.text import printable, without_passwords

if TYPE_CHECKING:
    from speclib.model.notes import Notes
    from speclib.model.progress import Progress
    from speclib.model.table import Table
    from speclib.services.opening import View

_SECONDS_BETWEEN_LOG_LINES = 5


def print_table(table: "Table", output_format: str, hide: Collection[str] = ()) -> None:
    """`hide` names columns that only tsv and json show. A terminal gets no more than fits."""
    if output_format == "json":
        click.echo(json.dumps(table.records(), indent=1))
    elif output_format == "tsv":
        from speclib.formats.tsv import write_tsv

        write_tsv(sys.stdout, table)
    elif room := terminal_width():
        _print_fitted(table, room, hide)
    else:
        _print_aligned(table, hide)


def terminal_width() -> int | None:
    """None where the output is piped."""
    return max(shutil.get_terminal_size().columns, 20) if sys.stdout.isatty() else None


def print_record(record: Mapping[str, Any], output_format: str) -> None:
    """One object: as JSON, as a one-row table, or as a name and a value to a line."""
    from speclib.model.table import Table

    if output_format == "json":
        click.echo(json.dumps(record, indent=1))
    elif output_format == "tsv":
        print_table(Table(list(record), [[_flat(value) for value in record.values()]]), "tsv")
    else:
        width, room = max(map(len, record)), terminal_width()
        for name, value in record.items():
            line = f"{name:{width}}  {_shown(_flat(value))}".rstrip()
            indent = " " * min(width + 2, (room or 0) // 2)
            click.echo(textwrap.fill(line, room, subsequent_indent=indent) if room else line)


def tell(text: str) -> None:
    click.echo(without_passwords(text), err=True)


def tell_notes(notes: "Notes", about: str = "") -> None:
    for line in notes.lines():
        tell(f"{about}: {line}" if about else line)


def tell_warnings(view: "View") -> None:
    for warning in view.warnings():
        tell(warning)


@contextmanager
def progress() -> Iterator["Progress"]:
    """A spinner on a terminal; elsewhere, a line every few seconds."""
    if sys.stderr.isatty():
        from rich.console import Console
        from rich.text import Text

        with Console(stderr=True).status("Starting") as status:
            yield lambda step: status.update(Text(step))
        return
    last = time.monotonic()

    def log(step: str) -> None:
        nonlocal last
        if time.monotonic() - last > _SECONDS_BETWEEN_LOG_LINES:
            last = time.monotonic()
            tell(step)

    yield log


def _flat(value: Any) -> Any:
    if isinstance(value, Mapping):
        return "; ".join(f"{key}: {each}" for key, each in value.items())
    return "; ".join(map(str, value)) if isinstance(value, list | tuple) else value


def _shown(value: Any) -> str:
    if value is None:
        return ""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, float):
        return f"{value:.4f}".rstrip("0").rstrip(".") if abs(value) >= 1 else f"{value:.4g}"
    return printable(str(value))


def _print_fitted(table: "Table", room: int, hide: Collection[str]) -> None:
    from speclib.cli.terminal import fitted

    lines, left_out = fitted(table, room, hide)
    click.echo("\n".join(lines))
    if left_out:
        names = textwrap.shorten(", ".join(left_out), max(room - 38, 20), placeholder=" ...")
        tell(textwrap.fill(f"--format tsv has {len(left_out)} more columns: {names}", room))


def _print_aligned(table: "Table", hide: Collection[str]) -> None:
    """Plain columns. Nothing is wrapped or cut: a shortened peptide would be another peptide."""
    shown = [i for i, name in enumerate(table.columns) if name not in hide]
    rows = [[_shown(row[i]) for i in shown] for row in (table.columns, *table.rows)]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    lines = ("  ".join(map(str.ljust, row, widths)).rstrip() for row in rows)
    click.echo("\n".join(lines))
