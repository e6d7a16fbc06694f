"""Listening, and serving until interrupted."""

import socket
from contextlib import suppress

import uvicorn
from fastapi import FastAPI

from speclib.model.errors import SpeclibError


def listen(host: str, port: int) -> socket.socket:
    """Apart from serving, so that the port is known first and a failure is one sentence."""
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        listener = socket.create_server((host.strip("[]"), port), family=family, backlog=512)
    except (OSError, TypeError) as error:
        cause = str(getattr(error, "strerror", error)).partition(" (while")[0]
        raise SpeclibError(
            f"Cannot listen on {host} at port {port}: {cause}. "
            "Check --host, or choose another --port; 0 picks a free one."
        ) from None
    # Otherwise each response's body waits 40 ms for its header to be acknowledged.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener


def address_of(listener: socket.socket) -> str:
    host, port = listener.getsockname()[:2]
    host = socket.gethostname() if host in ("0.0.0.0", "::") else host
    return f"http://{f'[{host}]' if ':' in host else host}:{port}"


def make_server(app: FastAPI) -> uvicorn.Server:
    config = uvicorn.Config(
        app,
        log_level="warning",
        access_log=False,
        server_header=False,
        ws="none",
        timeout_graceful_shutdown=5,
    )
    return uvicorn.Server(config)


def serve(app: FastAPI, listener: socket.socket) -> None:
    with listener, suppress(KeyboardInterrupt):
        make_server(app).run([listener])
