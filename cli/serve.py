"""`speclib serve`."""

from importlib.util import find_spec
from typing import Any

import click

from speclib.cli import options, output

_EXTRA = ("fastapi", "jinja2", "python_multipart", "uvicorn")


@click.command()
@click.option(
    "--host",
    default="127.0.0.1",
    show_default=True,
    help="The address to listen on; 0.0.0.0 for all. Any other than this needs the token.",
)
@click.option(
    "--port",
    type=click.IntRange(0, 65535),
    default=8000,
    show_default=True,
    help="0 picks a free one.",
)
@click.option("--curate", is_flag=True, help="Let those who have the token curate.")
@click.option(
    "--manage",
    is_flag=True,
    help="Let those who have the token add, retract and restore runs, and make releases.",
)
@click.option("--public", is_flag=True, help="Let anyone who can reach the server read.")
@click.option(
    "--token", envvar="SPECLIB_TOKEN", help="The token. [default: $SPECLIB_TOKEN, or a new one]"
)
@click.option(
    "--allow-host",
    "names",
    metavar="NAME",
    multiple=True,
    help="Also answer to this name, such as a proxy's. May be repeated.",
)
@click.option(
    "--max-upload",
    "max_upload_mb",
    type=click.IntRange(1, 10_000),
    default=50,
    show_default=True,
    metavar="MB",
    help="The largest upload of spectra to match.",
)
@click.option(
    "--max-runs",
    "max_runs_gb",
    type=click.FloatRange(0, 10_000, min_open=True),
    default=20,
    show_default=True,
    metavar="GB",
    help="With --manage, the most that may be uploaded and not yet ingested.",
)
@options.db_option
def serve(host: str, port: int, db: str, **rules: Any) -> None:
    """Show the library in a web browser, with an HTTP API.

    By default only this machine can reach it, and nothing can be changed.
    """
    if not all(map(find_spec, _EXTRA)):
        raise click.ClickException(
            'serve needs the web extra: run `pip install ".[web]"` in the speclib folder.'
        )
    from speclib.web import server
    from speclib.web.access import Access
    from speclib.web.app import create_app

    access = Access(host, **rules)
    app = create_app(options.open_database(db), access)
    listener = server.listen(host, port)
    click.echo(f"Serving {app.state.site.name} at {server.address_of(listener)}")
    if access.token:
        uses = ["reading"] * access.reading_needs_token + ["curation"] * access.curate
        uses += ["managing runs"] * access.manage
        shown = "the one you gave" if rules["token"] else access.token
        click.echo(f"Token for {' and '.join(uses)}: {shown}")
    if access.is_shared and not access.reading_needs_token:
        output.tell("Anyone who can reach this address can read the library.")
    if access.is_shared and access.token:
        output.tell("HTTP is not encrypted. Beyond a trusted network, put an HTTPS proxy in front.")
    output.tell(f"{'' if access.allows_changes else 'It is read-only. '}Press Ctrl+C to stop.")
    server.serve(app, listener)
