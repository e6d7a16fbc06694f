"""What every request must pass, and what every response carries."""

import logging
import traceback
from urllib.parse import urlencode

from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect, Request
from starlette.responses import RedirectResponse, Response
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from speclib.web.rendering import error_response, wants_json
from speclib.web.site import Site

_log = logging.getLogger("speclib")
_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
    "form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
)
_HEADERS = [
    (b"content-security-policy", _POLICY.encode()),
    (b"x-content-type-options", b"nosniff"),
    (b"referrer-policy", b"same-origin"),
    (b"cross-origin-resource-policy", b"same-origin"),
    (b"cache-control", b"private, no-cache"),
]
_OPEN_PATHS = ("/sign-in", "/static/")
_UPLOAD_PATHS = ("/match", "/api/v1/matches/file")
# These are parsed whole, and no other request is served meanwhile.
_TEXT_PATHS = ("/api/v1/matches", "/entries")
_JSON_BODY, _SMALL_BODY = 5_000_000, 100_000


class Guard:
    def __init__(self, app: ASGIApp, site: Site) -> None:
        self.app, self.site = app, site

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            await self.app(scope, receive, send)
            return
        request, started = Request(scope), False

        async def send_with_headers(message: Message) -> None:
            nonlocal started
            if message["type"] == "http.response.start":
                started = True
                message["headers"] = [*message.get("headers", ()), *_HEADERS]
            await send(message)

        try:
            handler = self._refusal(request) or self.app
            await handler(scope, self._limited(request, receive), send_with_headers)
        except ClientDisconnect:
            pass
        except Exception:
            # Left to the server, it would be logged with any password in it.
            _log.error("%s", self.site.database.address.scrub(traceback.format_exc()))
            if not started:
                message = "speclib met a fault of its own. The server's output has the details."
                await error_response(request, 500, message)(scope, receive, send_with_headers)

    def _refusal(self, request: Request) -> Response | None:
        access, path = self.site.access, request.scope["path"]
        if not access.answers_to(request.headers.get("host", "")):
            message = "This server does not answer to that name. `--allow-host NAME` adds one."
            return Response(message, 400, media_type="text/plain")
        session = request.cookies.get(session_cookie(request), "")
        visitor = access.visitor(request.headers.get("authorization", ""), session)
        request.state.visitor = visitor
        if _is_from_another_site(request):
            return error_response(request, 403, "Requests from other sites are refused.")
        if (
            access.reading_needs_token
            and not visitor.has_token
            and not path.startswith(_OPEN_PATHS)
        ):
            if wants_json(request) or path.startswith("/figures/"):
                return error_response(request, 401, "This library needs its token.")
            query = request.scope["query_string"].decode("latin-1")
            back = urlencode({"next": f"{path}?{query}" if query else path})
            return RedirectResponse(f"/sign-in?{back}", 303)
        length = request.headers.get("content-length", "")
        if length.isdecimal() and float(length) > self._limit(request):
            return error_response(request, 413, self._too_large(request))
        return None

    def _limited(self, request: Request, receive: Receive) -> Receive:
        """Counts the body as it arrives, since a sender need not declare its length."""
        left = self._limit(request)

        async def counted() -> Message:
            nonlocal left
            message = await receive()
            left -= len(message.get("body", b""))
            if left < 0:
                raise HTTPException(413, self._too_large(request))
            return message

        return counted

    def _limit(self, request: Request) -> int:
        path, upload = request.scope["path"], self.site.access.max_upload
        if path in _UPLOAD_PATHS:
            return upload
        if request.method == "PUT" and path.startswith("/uploads/") and self.site.access.manage:
            return self.site.access.max_runs  # its route reads nothing until it has seen the token
        return min(upload, _JSON_BODY) if path in _TEXT_PATHS else _SMALL_BODY

    def _too_large(self, request: Request) -> str:
        return f"That is more than the limit of {self._limit(request) / 1e6:g} MB. Send less."


def session_cookie(request: Request) -> str:
    """Browsers share cookies between ports, and two servers must not sign each other out."""
    port = request.headers.get("host", "").rpartition(":")[2]
    return f"speclib{port if port.isascii() and port.isdecimal() else ''}"


def _is_from_another_site(request: Request) -> bool:
    """Another site may link to a page, and no more. Another port counts as another site."""
    headers, only_reads = request.headers, request.method in ("GET", "HEAD")
    if site := headers.get("sec-fetch-site"):
        is_link = only_reads and headers.get("sec-fetch-mode") == "navigate"
        return site not in ("same-origin", "none") and not is_link
    # Browsers send only this to addresses without HTTPS; other programs send neither.
    origin, host = headers.get("origin"), headers.get("host", "")
    return origin is not None and origin.partition("://")[2].lower() != host.lower()
