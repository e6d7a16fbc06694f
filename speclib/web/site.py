"""What one server holds between requests."""

import secrets
import threading
from collections.abc import Callable
from typing import TYPE_CHECKING, Annotated, Any, TypeVar

from anyio import CapacityLimiter, to_thread
from fastapi import Depends, Request

from speclib.model.errors import LibraryError
from speclib.model.text import storable
from speclib.services.browse.details import file_name
from speclib.services.browse.overview import statistics
from speclib.services.opening import Database, viewing
from speclib.web.access import Access
from speclib.web.downloads import Downloads

if TYPE_CHECKING:
    from speclib.services.search.pasted import Matched

Result = TypeVar("Result")

_HELD_SEARCHES, _HELD_PEAKS, _HELD_SPECTRA = 200, 10_000_000, 50_000


class Site:
    def __init__(self, database: Database, access: Access) -> None:
        self.database, self.access = database, access
        address = database.address
        self.name = storable(address.path.name if address.path else "")
        self.name = self.name or (address.url and address.url.database) or "library"
        self.downloads = Downloads(database)
        self._statistics: dict[str | None, tuple[int, dict[str, Any]]] = {}
        self._counting = threading.Lock()
        self._held: dict[str, Matched] = {}
        self._turns = {kind: CapacityLimiter(1) for kind in ("match", "download", "curate")}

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

    def without_address(self, message: str) -> str:
        """Neither the library's folder nor its server, user or password is for readers."""
        address = self.database.address
        return address.scrub(message.replace(str(address), self.name))


async def _site_of(request: Request) -> Site:
    return request.app.state.site


ThisSite = Annotated[Site, Depends(_site_of)]
