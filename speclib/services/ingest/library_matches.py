"""Keep a search's matches in the library. They are sightings, never replicates."""

import logging
from collections.abc import Sequence
from contextlib import ExitStack
from pathlib import Path

from speclib.formats.source import content_checksum, file_stem
from speclib.model.acquisition import Acquisition
from speclib.model.identification import Identification
from speclib.model.notes import Notes
from speclib.model.progress import silent
from speclib.services.derive.refresh import refresh_run
from speclib.services.ingest import deposit
from speclib.services.ingest.pairing import Pairing
from speclib.services.ingest.placing import open_run, place_run
from speclib.services.ingest.psms import PsmSet
from speclib.services.ingest.reading import RunReader
from speclib.services.ingest.superseding import for_the_fuller
from speclib.store.database import Database
from speclib.store.history import current_user, record
from speclib.store.runs import keep_only
from speclib.store.tables import Origin
from speclib.store.view import changing

_log = logging.getLogger("speclib")


def store_matches(
    database: Database,
    path: Path,
    matches: Sequence[Identification],
    acquisition: Acquisition | None = None,
) -> None:
    """Store the run, if it is new, and `matches` in place of those of any earlier search.

    Each match names its spectrum by `index`.
    """
    who, notes, pairing = current_user(), Notes(), Pairing(file_stem(path.name), path)
    with ExitStack() as stack:
        reader = RunReader(acquisition, silent)
        run = open_run(database, pairing, reader, False, False, stack, notes)
        rows = {index: row for row, index in enumerate(run.spectra().index.tolist())}
        best = {rows[match.index]: match for match in reversed(matches)}
        found = PsmSet.of(best.items(), path, content_checksum(path))
        found.origin, found.engine = Origin.LIBRARY_MATCH, "speclib"
        run.finish_reading()
        with changing(database) as view:
            stored, is_new = place_run(view, run, who, False, placed := Notes())
            for line in placed.lines():
                _log.warning("%s: %s", run.name, line)
            if is_new:  # before any return: it may have taken another run's place
                stored.entries_after = refresh_run(view, stored.fuller or stored).entries
            if stored.fuller:
                moved = for_the_fuller(stored, [found])
                stored, found = stored.fuller, moved[0] if moved else found
                if not moved:
                    return
            earlier = stored.sets_from(Origin.LIBRARY_MATCH)
            same = next((each for each in earlier if each.checksum == found.checksum), None)
            if same and not same.replaced:
                return
            kept = same or deposit.deposit_psms(view, stored, found, who)
            keep_only(stored, Origin.LIBRARY_MATCH, [kept])
            record(view, "store matches", stored.name, f"{len(best)} library matches", who)
