"""Who may read, who may curate, and who may manage runs and releases."""

import hmac
import ipaddress
import secrets
import socket
from collections.abc import Iterable
from typing import NamedTuple
from urllib.parse import quote, unquote

from speclib.model.errors import UsageError

DEFAULT_UPLOAD_MB, DEFAULT_RUNS_GB = 50, 20
SHORTEST_TOKEN = 12


class Visitor(NamedTuple):
    has_token: bool = False
    name: str = ""
    form_key: str = ""  # for those who signed in: their forms must send it back

    def sent_form(self, form_key: str) -> bool:
        return bool(self.form_key) and same(form_key, self.form_key)


class Access:
    """`names` are other names of the server, such as that of a proxy in front of it."""

    def __init__(
        self,
        host: str = "127.0.0.1",
        *,
        public: bool = False,
        curate: bool = False,
        manage: bool = False,
        token: str | None = None,
        names: Iterable[str] = (),
        max_upload_mb: float = DEFAULT_UPLOAD_MB,
        max_runs_gb: float = DEFAULT_RUNS_GB,
    ) -> None:
        if token is not None and (
            len(token) < SHORTEST_TOKEN or not all("!" <= each <= "~" for each in token)
        ):
            raise UsageError(
                f"A token needs {SHORTEST_TOKEN} or more ASCII characters and no spaces. "
                "Leave it out to have one made."
            )
        self._names = {host_name(name) for name in (host, *names)}
        self.is_shared = not all(map(_is_loopback, self._names))
        self._names.add("localhost")
        if self.is_shared:
            own = socket.gethostname().lower()
            self._names |= {own, f"{own}.local"}
        self.curate, self.manage, self.allows_changes = curate, manage, curate or manage
        # A token given for no other purpose keeps out the other users of this machine.
        is_for_reading = bool(token) and not self.allows_changes
        self.reading_needs_token = not public and (self.is_shared or is_for_reading)
        self.token = None
        if self.allows_changes or self.reading_needs_token:
            self.token = token or secrets.token_urlsafe(24)
        self.max_upload = int(max_upload_mb * 1_000_000)
        self.max_runs = int(max_runs_gb * 1e9)  # all that waits to be ingested
        self._secret = secrets.token_bytes(32)

    def answers_to(self, host_header: str) -> bool:
        """Another site can point a name of its own at this server, but not an address."""
        name = host_name(host_header)
        is_address = _address(name) is not None
        return name in self._names or _is_loopback(name) or (self.is_shared and is_address)

    def is_token(self, given: str) -> bool:
        return self.token is not None and same(given.strip(), self.token)

    def session_for(self, name: str) -> str:
        """A cookie's value. It does not hold the token, and ends when the server stops."""
        claim = f"{secrets.token_hex(8)}.{quote(name, safe='')}"
        return f"{self._signed('session', claim)}.{claim}"

    def visitor(self, authorization: str, session: str) -> Visitor:
        scheme, _, token = authorization.partition(" ")
        if scheme.lower() == "bearer" and self.is_token(token):
            return Visitor(has_token=True)
        signature, _, claim = session.partition(".")
        if claim and self.token and same(signature, self._signed("session", claim)):
            return Visitor(True, unquote(claim.partition(".")[2]), self._signed("form", claim))
        return Visitor()

    def _signed(self, purpose: str, claim: str) -> str:
        return hmac.new(self._secret, f"{purpose} {claim}".encode(), "sha256").hexdigest()


def same(given: str, secret: str) -> bool:
    return hmac.compare_digest(given.encode("utf-8", "replace"), secret.encode())


def host_name(host: str) -> str:
    """Without a port or brackets."""
    host = host.strip().lower()
    if host.startswith("["):
        return host[1:].partition("]")[0]
    return host.partition(":")[0].rstrip(".") if host.count(":") < 2 else host


def _address(name: str) -> ipaddress.IPv4Address | ipaddress.IPv6Address | None:
    try:
        return ipaddress.ip_address(name)
    except ValueError:
        return None


def _is_loopback(name: str) -> bool:
    address = _address(name)
    return address.is_loopback if address else name == "localhost"
