"""The present library, or a release of it, as one transaction sees it."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cached_property, wraps
from typing import Any, TypeVar, cast

from sqlalchemy import ColumnElement, Connection, and_, bindparam, exists, or_, select, true
from sqlalchemy.orm import aliased

from speclib.model.entry import TimeUnit
from speclib.model.errors import LibraryError
from speclib.model.settings import Settings
from speclib.store.database import Database
from speclib.store.tables import LIVE, Action, Entry, EntryKind, ErrorLevel, Release, Setting
from speclib.store.text import storable

_OWN_TWIN = aliased(Entry, name="own_twin")
_LIVE_STATE = select(Release).where(Release.id == LIVE)
_SETTINGS = select(Setting.key, Setting.value).where(Setting.release_id == bindparam("release"))
_MOST_REMEMBERED = 256

Builder = TypeVar("Builder", bound=Callable[..., Any])


def built_once(build: Builder) -> Builder:
    """Remember a piece of SQL, since building it takes longer than an indexed look-up does.

    It may depend on its arguments, and on no more of the view than `View.admitted` and
    `View.visible` do.
    """
    built: dict[tuple[Any, ...], Any] = {}

    @wraps(build)
    def remembered(view: "View", *arguments: Any) -> Any:
        state = view.state
        key = (state.id, state.admission_level, state.has_own, state.has_imported, *arguments)
        if (found := built.get(key)) is None:
            if len(built) >= _MOST_REMEMBERED:
                built.clear()
            found = built[key] = build(view, *arguments)
        return found

    return cast(Builder, remembered)


class View:
    def __init__(self, connection: Connection, release: str | None = None) -> None:
        self.connection = connection
        chosen = _LIVE_STATE
        if release is not None:
            which = and_(Release.name == storable(str(release)), Release.id != LIVE)
            chosen = select(Release).where(which)
        state = connection.execute(chosen).first()
        if state is None and release is None:
            raise LibraryError("The library is damaged. Restore it from a backup.")
        if state is None:
            raise LibraryError(f"There is no release {release!r}. `speclib release` lists them.")
        self.state: Any = state  # the row of Release
        self.release_id: int = state.id
        self.time_unit = TimeUnit(state.time_unit)

    @cached_property
    def settings(self) -> Settings:
        stored = self.connection.execute(_SETTINGS, {"release": self.release_id})
        return Settings.from_text({key: value for key, value in stored})

    @built_once
    def admitted(self, entry: Any = Entry) -> ColumnElement[bool]:
        """Targets that pass error control, or need not, and that no curator has excluded."""
        return and_(
            entry.release_id == self.release_id,
            entry.kind != EntryKind.DECOY.value,
            entry.curation != Action.EXCLUDE.value,
            or_(
                entry.trusted,
                entry.curation == Action.PIN.value,
                entry.level >= self.state.admission_level,
            ),
        )

    @built_once
    def visible(self, entry: Any = Entry) -> ColumnElement[bool]:
        """The library proper: admitted entries, less imports that own evidence supersedes."""
        unsuperseded: ColumnElement[bool] = true()
        if self.state.has_own and self.state.has_imported:
            twin = exists().where(_OWN_TWIN.id == entry.id - 1, self.admitted(_OWN_TWIN))
            unsuperseded = or_(
                entry.kind != EntryKind.IMPORTED.value, ~twin.correlate_except(_OWN_TWIN)
            )
        return and_(self.admitted(entry), unsuperseded)

    @property
    def q_value(self) -> Any:
        """A column: the entry's library-wide q-value, NULL if it has no error estimate."""
        found = select(ErrorLevel.q_value).where(
            ErrorLevel.level == Entry.level, ErrorLevel.release_id == self.release_id
        )
        return found.scalar_subquery().label("q_value")

    def warnings(self) -> list[str]:
        """What anyone who relies on this state of the library should know."""
        warnings, supported, fdr = [], self.state.supported_fdr, self.settings.fdr
        if supported is not None and supported > fdr:
            warnings.append(
                f"There is too little data to show {fdr * 100:g}% FDR. The library admits ions "
                f"above the best decoy, which supports {supported:.1%}."
            )
        return [*warnings, *filter(None, [self.stale_warning()])]

    def stale_warning(self) -> str | None:
        """What to tell a user of entries that a deferred change of settings has not reached."""
        stale = select(Entry.id).where(Entry.stale == true(), Entry.release_id == self.release_id)
        if self.connection.scalar(stale.limit(1)) is None:
            return None
        return "Some entries were built under earlier settings. Run `speclib rebuild`."


@contextmanager
def viewing(database: Database, release: str | None = None) -> Iterator[View]:
    with database.read() as connection:
        yield View(connection, release)
