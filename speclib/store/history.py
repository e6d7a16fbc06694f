"""The append-only record of who changed what, and when."""

import getpass
import os
from datetime import UTC, datetime
from typing import Any

from sqlalchemy import Connection, insert, update

from speclib.store.bulk import next_id
from speclib.store.tables import LIVE, Event, Release
from speclib.store.text import storable


def current_user() -> str:
    try:
        return os.environ.get("SPECLIB_USER") or getpass.getuser()
    except (KeyError, OSError, ImportError):
        return "unknown"


def signature(who: str | None = None) -> dict[str, Any]:
    """The `created_by` and `created_at` columns of a new row."""
    now = datetime.now(UTC).replace(tzinfo=None, microsecond=0)
    return {"created_by": storable(who or current_user()), "created_at": now}


def written_time(moment: datetime) -> str:
    return f"{moment.isoformat()}Z"


def record(
    connection: Connection, action: str, subject: str, detail: str = "", who: str | None = None
) -> None:
    """Add an event, and count a new revision of the library."""
    connection.execute(
        insert(Event).values(
            id=next_id(connection, Event.id),
            action=action,
            subject=storable(subject),
            detail=storable(detail),
            **signature(who),
        )
    )
    update_state(connection, revision=Release.revision + 1)


def update_state(connection: Connection, **values: Any) -> None:
    connection.execute(update(Release).where(Release.id == LIVE).values(**values))
