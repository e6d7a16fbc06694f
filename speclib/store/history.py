"""The append-only record of who changed what, and when."""

import getpass
import os
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from datetime import UTC, datetime
from typing import TypeVar

from speclib.model.text import storable
from speclib.store.bulk import next_id
from speclib.store.schema import Signed
from speclib.store.tables import Event
from speclib.store.view import View

Row = TypeVar("Row", bound=Signed)


_acting_for: ContextVar[str] = ContextVar("acting_for", default="")


@contextmanager
def acting_for(who: str) -> Iterator[None]:
    """Sign this thread's changes with another name than that of the process's user."""
    token = _acting_for.set(who)
    try:
        yield
    finally:
        _acting_for.reset(token)


def current_user() -> str:
    try:
        return _acting_for.get() or os.environ.get("SPECLIB_USER") or getpass.getuser()
    except (KeyError, OSError, ImportError):
        return "unknown"


def signed(row: Row, who: str | None = None) -> Row:
    """The new row, with its author and the time."""
    row.created_by = storable(who or current_user())
    row.created_at = datetime.now(UTC).replace(tzinfo=None, microsecond=0)
    return row


def written_time(moment: datetime) -> str:
    return f"{moment.isoformat()}Z"


def record(view: View, action: str, subject: str, detail: str = "", who: str | None = None) -> None:
    """Add an event, and count a new revision of the library."""
    event = Event(action=action, subject=storable(subject), detail=storable(detail))
    event.id = next_id(view.connection, Event.id)
    view.session.add(signed(event, who))
    view.state.revision += 1
