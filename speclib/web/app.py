"""The application: its routes, its guard, and what becomes of errors."""

import logging
import mimetypes
import re
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from pathlib import Path
from typing import Any

from anyio import to_thread
from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from fastapi.staticfiles import StaticFiles
from starlette.exceptions import HTTPException

from speclib.model.errors import LibraryError, SpeclibError
from speclib.model.version import VERSION
from speclib.services.opening import Database
from speclib.web import (
    api,
    curating,
    figures,
    managing,
    pages_entries,
    pages_evidence,
    pages_matching,
    pages_proteins,
    pages_releases,
    pages_search,
    proxi,
)
from speclib.web.access import Access
from speclib.web.api_models import explain
from speclib.web.guard import Guard
from speclib.web.rendering import error_response
from speclib.web.site import Site

_log = logging.getLogger("speclib")
_ABSENCE = re.compile(r"^There is no | has no | no longer ")
_PAGES = (
    *(pages_search, pages_entries, pages_proteins, pages_evidence, pages_matching, pages_releases),
    *(curating, managing, figures),
)


def create_app(database: Database, access: Access | None = None) -> FastAPI:
    site = Site(database, access or Access())

    @asynccontextmanager
    async def lifespan(app: FastAPI) -> AsyncIterator[None]:
        # More threads than pooled connections would connect anew for each request.
        to_thread.current_default_thread_limiter().total_tokens = database.pool_size
        try:
            yield
        finally:
            site.close()

    # FastAPI's own documentation pages load scripts from outside.
    app = FastAPI(
        title="speclib",
        version=VERSION,
        docs_url=None,
        redoc_url=None,
        lifespan=lifespan,
        generate_unique_id_function=lambda route: route.name,
    )
    app.state.site = site
    for module in (api, proxi, *_PAGES):
        app.include_router(module.router)
    # Windows' registry may call scripts plain text, and browsers would then refuse them.
    mimetypes.add_type("text/javascript", ".js")
    mimetypes.add_type("text/css", ".css")
    app.mount("/static", StaticFiles(directory=Path(__file__).with_name("static")))
    app.add_middleware(Guard, site=site)
    for kind in (SpeclibError, RequestValidationError, HTTPException):
        app.add_exception_handler(kind, _as_response)
    return app


async def _as_response(request: Request, error: Any) -> Response:
    if isinstance(error, RequestValidationError):
        is_proxi = request.scope["path"].startswith("/proxi/")  # its specification has no 422
        return error_response(request, 400 if is_proxi else 422, explain(error.errors()))
    if isinstance(error, HTTPException):
        message = "There is no such page." if error.detail == "Not Found" else error.detail
        response = error_response(request, error.status_code, message)
        response.headers.update(error.headers or {})
        return response
    site, message = request.app.state.site, str(error)
    if not isinstance(error, LibraryError):
        return error_response(request, 400, site.without_address(message))
    # The database's own failures begin with its address, and may name its host and user.
    if message.startswith(f"{site.database.address}:"):
        _log.error("%s", message)
        verb = "read" if request.method == "GET" else "read or changed"
        return error_response(
            request, 503, f"The library cannot be {verb} now. The server's output says why."
        )
    status = 404 if _ABSENCE.search(message) else 409
    return error_response(request, status, site.without_address(message))
