"""Where a library is: a SQLite file, or a PostgreSQL URL whose password is never shown."""

import os
import re
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import quote

from sqlalchemy import URL, make_url
from sqlalchemy.exc import ArgumentError

from speclib.model.errors import UsageError

_FORMS = "Use a file's path, or postgresql://USER:PASSWORD@HOST:PORT/DATABASE."
_MALFORMED = f"The library's URL is malformed. {_FORMS}"
_SECRET_PARAMETERS = (
    *("password", "sslpassword", "oauth_client_secret", "scram_client_key", "scram_server_key"),
)
# libpq's. Any other could be the tail of a password, which an error message would repeat.
_PARAMETERS = {
    *_SECRET_PARAMETERS,
    *"""
    application_name channel_binding client_encoding connect_timeout dbname
    fallback_application_name gssdelegation gssencmode gsslib host hostaddr keepalives
    keepalives_count keepalives_idle keepalives_interval krbsrvname load_balance_hosts
    max_protocol_version min_protocol_version oauth_client_id oauth_issuer oauth_scope options
    passfile port require_auth requirepeer requiressl service ssl_max_protocol_version
    ssl_min_protocol_version sslcert sslcertmode sslcompression sslcrl sslcrldir sslkey
    sslkeylogfile sslmode sslnegotiation sslrootcert sslsni target_session_attrs tcp_user_timeout
    user
    """.split(),  # noqa: SIM905
}
_SCHEME = re.compile(r"[A-Za-z][\w+.-]+://")
_SECRET_SETTING = re.compile(r"(password|pwd)\s*=", re.IGNORECASE)
# A mistyped URL must not become a file with a password in its name.
_MEANT_AS_URL = re.compile(
    r"[\w+]{2}://|\bpostgres(ql)?(\+\w+)?(:|//)|^\W*[^/\\:]{2,}:[^\\]*@"
    r"|(^|[/\\]{2})[^/\\:]+:[^/\\]*@",
    re.IGNORECASE,
)


@dataclass(frozen=True, repr=False)
class Address:
    path: Path | None
    url: URL | None

    @classmethod
    def parse(cls, given: "str | os.PathLike[str] | Address") -> "Address":
        if isinstance(given, Address):
            return given
        text = os.fspath(given)
        if not text.strip() or text == ":memory:":
            raise UsageError(f"The library needs a name. {_FORMS}")
        if not _SCHEME.match(text):
            path = Path(os.path.expanduser(text)).absolute()
            is_like_url = _MEANT_AS_URL.search(text) or _SECRET_SETTING.search(text)
            if is_like_url and not os.path.isfile(path):  # a library is never shut out by its name
                raise UsageError(_MALFORMED)
            return cls(path, None)
        try:
            url = make_url(text)
        except (ArgumentError, ValueError):
            raise UsageError(_MALFORMED) from None
        backend = url.get_backend_name().lower()
        if backend == "sqlite" and url.database:
            return cls.parse(url.database)
        if backend not in ("postgresql", "postgres"):
            raise UsageError(f"speclib cannot keep a library at a {backend} URL. {_FORMS}")
        _check_url(text, url)
        return cls(None, url.set(drivername="postgresql+psycopg"))

    def scrub(self, message: str) -> str:
        """`message` without this address's passwords."""
        if self.url:
            secrets = [self.url.password, *map(self.url.query.get, _SECRET_PARAMETERS)]
            for secret in map(str, filter(None, secrets)):
                message = message.replace(secret, "***").replace(quote(secret, safe=""), "***")
        return message

    def __str__(self) -> str:
        if self.url is None:
            return str(self.path)
        url = self.url.set(drivername="postgresql").difference_update_query(_SECRET_PARAMETERS)
        return url.render_as_string(hide_password=True)

    __repr__ = __str__


def _check_url(text: str, url: URL) -> None:
    """Refuse every form in which part of a password would pass for something that is shown."""
    before, _, after = text.partition("://")[2].rpartition("@")
    if "@" in before or re.search(r"\?\w+=", before):
        raise UsageError(
            "The library's URL is malformed. Write an @ in a password as %40, and in a name too."
        )
    shown: list[object] = [url.username, url.host, url.database]
    shown += [value for key, value in url.query.items() if key not in _SECRET_PARAMETERS]
    if (
        after != after.strip()
        or not _PARAMETERS.issuperset(url.query)
        or not re.fullmatch(r"[\w.:%/,-]*", url.host or "")
        or not 0 < (5432 if url.port is None else url.port) < 65536
        or re.search("[:\"']", url.database or "")
        or ":" in (url.username or "")
        or not all(re.fullmatch(r"[\d,]+", port) for port in url.normalized_query.get("port", ()))
        or any(_SECRET_SETTING.search(str(each)) or "://" in str(each) for each in shown)
    ):
        raise UsageError(_MALFORMED)
