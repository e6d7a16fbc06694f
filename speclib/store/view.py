"""The present library, or a release of it, as one transaction sees it."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cached_property, wraps
from typing import Any, TypeVar, cast

from sqlalchemy import (
    BigInteger,
    ColumnElement,
    Connection,
    and_,
    exists,
    false,
    func,
    literal,
    or_,
    select,
    true,
)
from sqlalchemy.orm import Session, aliased

from speclib.model.entry import TimeUnit
from speclib.model.errors import RESTORE_A_BACKUP, LibraryError
from speclib.model.settings import Settings
from speclib.model.text import storable
from speclib.store.database import Database
from speclib.store.tables import (
    LIVE,
    RUN_SPAN,
    Action,
    ConfidenceBin,
    Entry,
    EntryKind,
    Release,
    Replicate,
    Rivalry,
    Run,
    RunState,
    Setting,
)

_OWN_TWIN = aliased(Entry, name="own_twin")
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
        key = (state.id, state.min_confidence, state.has_own, state.has_imported, *arguments)
        if (found := built.get(key)) is None:
            if len(built) >= _MOST_REMEMBERED:
                built.clear()
            found = built[key] = build(view, *arguments)
        return found

    return cast(Builder, remembered)


class View:
    """Single rows are mapped objects of `session`; many rows at once go through `connection`."""

    def __init__(self, session: Session, release: str | None = None) -> None:
        self.session, self._connection = session, session.connection()
        if release is None:
            state = session.get(Release, LIVE)
        else:
            which = Release.name == storable(str(release)), Release.id != LIVE
            state = session.scalar(select(Release).where(*which))
        if state is None and release is None:
            raise LibraryError(f"The library is damaged. {RESTORE_A_BACKUP}")
        if state is None:
            raise LibraryError(f"There is no release {release!r}. `speclib release` lists them.")
        self.state: Release = state
        self.release_id: int = state.id

    @property
    def connection(self) -> Connection:
        """The session's own, with every change to a mapped object written to it."""
        self.session.flush()
        return self._connection

    def at(self, release: str | None) -> "View":
        """A release, or the present library, in the same transaction."""
        return View(self.session, release)

    @property
    def time_unit(self) -> TimeUnit:
        return TimeUnit(self.state.time_unit)

    @cached_property
    def settings(self) -> Settings:
        return Settings.from_text({key: each.value for key, each in self.state.settings.items()})

    def change_setting(self, key: str, text: str) -> None:
        self.state.settings.setdefault(key, Setting(key=key)).value = text
        self.__dict__.pop("settings", None)

    def entry(self, number: int) -> Entry | None:
        return self.session.get(Entry, (number, self.release_id))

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
                entry.confidence >= self.state.min_confidence,
            ),
        )

    @built_once
    def visible(self, entry: Any = Entry) -> ColumnElement[bool]:
        """The library proper: admitted entries, and of an own and an imported one just one."""
        unsuperseded: ColumnElement[bool] = true()
        if self.state.has_own and self.state.has_imported:
            twin = exists().where(_OWN_TWIN.id == entry.id - 1, self.admitted(_OWN_TWIN))
            unsuperseded = or_(
                entry.rivalry == Rivalry.LEADS.value,
                and_(entry.kind == EntryKind.OWN.value, entry.rivalry == Rivalry.NONE.value),
                and_(entry.kind == EntryKind.IMPORTED.value, ~twin.correlate_except(_OWN_TWIN)),
            )
        return and_(self.admitted(entry), unsuperseded)

    def covered(self) -> ColumnElement[bool]:
        """Entries that error control admits on their own merit, and so its rate speaks of."""
        return func.coalesce(Entry.confidence >= self.state.min_confidence, false())

    @property
    def q_value(self) -> Any:
        """A column: the entry's library-wide q-value, NULL if it has no error estimate."""
        found = select(ConfidenceBin.q_value).where(
            ConfidenceBin.confidence == Entry.confidence,
            ConfidenceBin.release_id == self.release_id,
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
        if supported is None and (best := self._best_q_value()) is not None:
            warnings.append(
                f"No ion with an error estimate reaches {fdr * 100:g}% FDR across the library; the "
                f"best reach {best:.2%}. `speclib config fdr` changes the rate."
            )
        if self.release_id != LIVE and (lost := self._purged_since()):
            warnings.append(
                f"This release rests on runs that have been purged ({', '.join(lost)}). It keeps "
                "its consensus spectra, which stand in where no replicate of an entry is left."
            )
        return [*warnings, *filter(None, [self.scale_warning(), self.stale_warning()])]

    def scale_warning(self) -> str | None:
        """What to tell a user whose `time_reference` cannot be followed."""
        wanted = self.settings.time_reference
        if wanted is None or not self.state.time_reference or self.release_id != LIVE:
            return None
        if wanted == TimeUnit.IRT:
            is_followed, lack = self.time_unit is TimeUnit.IRT, "nothing ties the runs to iRT"
        else:
            timed = self.session.scalars(select(Run).where(Run.timing.has()))
            is_followed = any(run.is_called(wanted) for run in timed)
            lack = "no active run of that name has identified spectra with times"
        if is_followed:
            return None
        return (
            f"time_reference is {wanted}, but {lack}. For now, retention times are on the scale "
            f"of {self.state.time_reference}."
        )

    def _best_q_value(self) -> float | None:
        its = ConfidenceBin.release_id == self.release_id, ConfidenceBin.targets > 0
        return self.connection.scalar(select(func.min(ConfidenceBin.q_value)).where(*its))

    def _purged_since(self) -> list[str]:
        used = exists().where(
            Replicate.spectrum_id >= Run.id * literal(RUN_SPAN, BigInteger),
            Replicate.spectrum_id < (Run.id + 1) * literal(RUN_SPAN, BigInteger),
            Replicate.release_id == self.release_id,
        )
        purged = select(Run.name).where(Run.state == RunState.PURGED.value, used).order_by(Run.id)
        return list(self.connection.scalars(purged))

    def stale_warning(self) -> str | None:
        """What to tell a user of entries that a deferred change of settings has not reached."""
        stale = select(Entry.id).where(Entry.stale == true(), Entry.release_id == self.release_id)
        if self.connection.scalar(stale.limit(1)) is None:
            return None
        return "Some entries were built under earlier settings. Run `speclib rebuild`."


@contextmanager
def viewing(database: Database, release: str | None = None) -> Iterator[View]:
    """One snapshot, which never waits for a writer."""
    with database.read() as connection, Session(connection) as session:
        yield View(session, release)


@contextmanager
def changing(database: Database) -> Iterator[View]:
    """The present library under the write lock. All is committed, or nothing."""
    with database.write() as connection, changing_within(connection) as view:
        yield view


@contextmanager
def changing_within(connection: Connection) -> Iterator[View]:
    """The same in a transaction that is under way, as an upgrade's is."""
    with Session(connection) as session:
        yield View(session)
        session.flush()
