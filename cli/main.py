"""The `speclib` command: finds the subcommand, and turns errors into messages."""

import atexit
import gc
import logging
import os
import sys
from importlib import import_module
from typing import Any

import click

from speclib.model.errors import SpeclibError, UsageError
from speclib.model.text import without_passwords
from speclib.model.version import VERSION

# Section of --help -> command -> the module of speclib.cli that defines it.
SECTIONS = {
    "Build a library": {
        "demo": "demo",
        "init": "setup",
        "ingest": "ingest",
        "import": "ingest",
        "config": "setup",
    },
    "Use it": {
        "search": "search",
        "query": "query",
        "proteins": "proteins",
        "runs": "query",
        "stats": "query",
        "export": "export",
        "plot": "plot",
        "serve": "serve",
    },
    "Keep it right": {
        "retract": "upkeep",
        "restore": "upkeep",
        "curate": "curate",
        "rebuild": "upkeep",
        "cluster": "cluster",
        "clusters": "cluster",
        "history": "query",
        "release": "release",
        "diff": "release",
        "copy": "upkeep",
        "recover": "upkeep",
        "check": "upkeep",
        "upgrade": "setup",
    },
    "Files and methods": {
        "inspect": "inspect",
        "dedupe": "dedupe",
        "compare": "compare",
        "clean": "clean",
        "score": "score",
        "train": "score",
        "evaluate": "evaluate",
    },
}
_MODULES = {name: module for section in SECTIONS.values() for name, module in section.items()}


class _Commands(click.Group):
    def main(self, *args: Any, **options: Any) -> Any:
        # On Windows click expands wildcards, which would turn the pattern LI* into a file's name.
        options.setdefault("windows_expand_args", sys.argv[1:2] != ["query"])
        for name in ("stdout", "stderr"):
            if getattr(sys, name) is None:  # it was closed, as by >&-
                setattr(sys, name, open(os.devnull, "w", encoding="utf-8"))  # noqa: SIM115
        return super().main(*args, **options)

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_MODULES)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in _MODULES:
            return None
        module = import_module(f"speclib.cli.{_MODULES[cmd_name]}")
        commands = (each for each in vars(module).values() if isinstance(each, click.Command))
        return next(command for command in commands if command.name == cmd_name)

    def format_commands(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        for title, section in SECTIONS.items():
            commands = filter(None, (self.get_command(ctx, name) for name in section))
            with formatter.section(title):
                formatter.write_dl([(f"{c.name:8}", c.get_short_help_str(66)) for c in commands])

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return self._invoke(ctx)
        except click.ClickException as error:
            message = error.format_message()
            if (safe := without_passwords(message)) == message:
                raise
            failure = (
                click.UsageError if isinstance(error, click.UsageError) else click.ClickException
            )
            raise failure(safe) from None

    def _invoke(self, ctx: click.Context) -> Any:
        try:
            result = super().invoke(ctx)
            sys.stdout.flush()  # or a full disk would fail only after the last handler
            return result
        except UsageError as error:
            raise click.UsageError(str(error)) from None
        except SpeclibError as error:
            raise click.ClickException(str(error)) from None
        except BrokenPipeError:
            raise
        except OSError as error:
            _give_up_on_stdout()
            where = f"{error.filename}: " if error.filename else ""
            raise click.ClickException(f"{where}{error.strerror or error}.") from None
        except MemoryError:
            raise click.ClickException("Out of memory. Use fewer --jobs or files.") from None


def _give_up_on_stdout() -> None:
    """If it is what failed, Python's own last flush would fail again, with a traceback."""
    try:
        sys.stdout.flush()
    except OSError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


class _ToStandardError(logging.Handler):
    def emit(self, record: logging.LogRecord) -> None:
        print(record.getMessage(), file=sys.stderr)


_HANDLER = _ToStandardError()


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(VERSION, prog_name="speclib")
def main() -> None:
    """Keep a peptide spectral library in a database: feed it runs, search it, take runs back."""
    logging.getLogger("speclib").addHandler(_HANDLER)
    # Imports and rows make millions of objects and few cycles; looking for those costs seconds.
    gc.set_threshold(500_000)
    atexit.register(gc.freeze)
    # Once it has freed so large a block, glibc reuses those of arrays, and maps none afresh.
    bytes(31 << 20)
    # speclib runs its own threads; idle BLAS threads would only compete with them.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    for stream in (sys.stdout, sys.stderr):
        # Redirected output on Windows would otherwise be in a code page that lacks many names.
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(encoding="utf-8", errors="replace")
