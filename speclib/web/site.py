"""What one server holds between requests."""

import hashlib
import logging
import secrets
import threading
from collections.abc import Callable
from typing import TYPE_CHECKING, Annotated, Any, NamedTuple, TypeVar

from anyio import CapacityLimiter, to_thread
from fastapi import Depends, Request

from speclib.model.errors import LibraryError
from speclib.model.text import storable
from speclib.services.browse.details import file_name
from speclib.services.browse.overview import statistics
from speclib.services.opening import Database, View, viewing
from speclib.services.proteins.catalogue import Catalogue
from speclib.web.access import Access
from speclib.web.downloads import Downloads
from speclib.web.jobs import Jobs
from speclib.web.uploads import Uploads, without_folders

if TYPE_CHECKING:
    from speclib.services.search.pasted import Matched

Result = TypeVar("Result")

_log = logging.getLogger("speclib")
_HELD_SEARCHES, _HELD_PEAKS, _HELD_SPECTRA = 200, 10_000_000, 50_000
_HELD_LISTS, _HELD_ITEMS, _HELD_CATALOGUES = 500, 1_000_000, 2


class PastedList(NamedTuple):
    items: tuple[str, ...]
    notes: tuple[str, ...]  # on how it was read


class Site:
    def __init__(self, database: Database, access: Access) -> None:
        self.database, self.access = database, access
        address = database.address
        self.name = storable(address.path.name if address.path else "")
        self.name = self.name or (address.url and address.url.database) or "library"
        self.downloads = Downloads(database)
        self.uploads, self.jobs = Uploads(access.max_runs), Jobs(self._told)
        self._catalogues: dict[tuple[int, int], Catalogue] = {}
        self._cataloguing = threading.Lock()
        self._lists: dict[str, PastedList] = {}
        self._statistics: dict[str | None, tuple[int, dict[str, Any]]] = {}
        self._counting = threading.Lock()
        self._held: dict[str, Matched] = {}
        self._turns = {kind: CapacityLimiter(1) for kind in ("match", "list", "download", "curate")}

    def statistics(self, release: str | None = None) -> dict[str, Any]:
        """Counted once for each state of the library, since that reads every entry."""
        with viewing(self.database) as view:
            revision = view.state.revision
        with self._counting:
            known = self._statistics.get(release)
            if known is None or known[0] != revision:
                counted = statistics(self.database, release)
                counted["fasta"] = file_name(counted["fasta"])
                known = self._statistics[release] = revision, counted
        return known[1]

    def catalogue(self, view: View) -> Catalogue:
        """The proteins, likewise worked out once for each state."""
        state = view.release_id, view.state.revision
        with self._cataloguing:
            if state not in self._catalogues:
                others = [each for each in self._catalogues.items() if each[0][0] != state[0]]
                self._catalogues = dict([*others[1 - _HELD_CATALOGUES :], (state, Catalogue(view))])
            return self._catalogues[state]

    async def in_turn(self, kind: str, work: Callable[[], Result]) -> Result:
        """Slow work goes one at a time, so that it never takes the threads of look-ups."""
        return await to_thread.run_sync(work, limiter=self._turns[kind])

    def hold(self, matched: "Matched") -> str:
        """Keep a search for its pages and plots, under a key that cannot be guessed."""
        key = secrets.token_hex(16)
        held, peaks, spectra = {key: matched}, 0, 0
        for older, each in list(self._held.items())[:_HELD_SEARCHES]:
            peaks, spectra = peaks + len(each.spectra.peaks.mz), spectra + len(each.spectra)
            if peaks <= _HELD_PEAKS and spectra <= _HELD_SPECTRA:
                held[older] = each
        self._held = held
        return key

    def held(self, key: str) -> "Matched":
        if (matched := self._held.get(key)) is None:
            raise LibraryError("These spectra are no longer held. Paste or upload them again.")
        return matched

    def hold_list(self, pasted: PastedList) -> str:
        """Keep a list that is too long for an address. The same list gets the same key."""
        key = hashlib.sha256(repr(pasted).encode()).hexdigest()[:32]
        held, items = {key: pasted}, 0
        for older, each in list(self._lists.items())[:_HELD_LISTS]:
            if (items := items + len(each.items)) <= _HELD_ITEMS:
                held.setdefault(older, each)
        self._lists = held
        return key

    def held_list(self, key: str) -> PastedList:
        if (pasted := self._lists.get(key)) is None:
            raise LibraryError("This list is no longer held. Paste it again.")
        return pasted

    def close(self) -> None:
        self.jobs.close()
        self.uploads.close()
        self.downloads.close()

    def _told(self, message: str) -> str:
        """A job's message for its page. The database's own failures may name its host and user."""
        if message.startswith(f"{self.database.address}:"):
            _log.error("%s", message)
            return "The library cannot be changed now. The server's output says why."
        return without_folders(self.without_address(message))

    def without_address(self, message: str) -> str:
        """Neither the library's folder nor its server, user or password is for readers."""
        address = self.database.address
        return address.scrub(message.replace(str(address), self.name))


async def _site_of(request: Request) -> Site:
    return request.app.state.site


ThisSite = Annotated[Site, Depends(_site_of)]
