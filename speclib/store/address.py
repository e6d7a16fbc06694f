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
_SECRET_PARAMETERS = ("password", "sslpassword")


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
        if not re.match(r"[A-Za-z][\w+.-]+://", text):
            # A mistyped URL must not become a file with a password in its name.
            if re.match(r"postgres(ql)?(\+\w+)?:|.*\bpassword\s*=", text, re.IGNORECASE):
                raise UsageError(f"The library's URL is malformed. {_FORMS}")
            return cls(Path(os.path.expanduser(text)).absolute(), None)
        try:
            url = make_url(text)
        except (ArgumentError, ValueError):
            raise UsageError(f"The library's URL is malformed. {_FORMS}") from None
        backend = url.get_backend_name().lower()
        if backend == "sqlite" and url.database:
            return cls.parse(url.database)
        if backend not in ("postgresql", "postgres"):
            raise UsageError(f"speclib cannot keep a library at a {backend} URL. {_FORMS}")
        if "@" in f"{url.host}{url.database}":
            raise UsageError("The library's URL is malformed. Write an @ in a password as %40.")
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
