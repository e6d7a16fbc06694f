"""Would entries with fewer or weaker unexplained peaks find more of other labs' spectra?

python benchmarks/unexplained_peaks.py
"""

import tempfile
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path
from unittest.mock import patch

import numpy as np
from real_sets import data_folder, print_table
from search_sets import NIST_BSA, agreement, as_batch, bsa_runs, labelled, large, new_library

from speclib.model.slab import Slab
from speclib.model.spectrum import PeakLists, ragged_offsets
from speclib.services.ingest.libraries import import_libraries
from speclib.services.manage.settings import configure
from speclib.services.search import search
from speclib.store.database import Database
from speclib.store.slabs import SlabReader


def weakened(factor: float, slab: Slab) -> Slab:
    heights = slab.peaks.intensity * np.where(slab.ions == 0, factor, 1).astype(np.float32)
    return replace(slab, peaks=replace(slab.peaks, intensity=heights))


def capped(most: int, slab: Slab) -> Slab:
    peaks, explained = slab.peaks, slab.ions != 0
    rows = np.repeat(np.arange(len(peaks)), peaks.counts)
    ranks = np.argsort(np.lexsort((-peaks.intensity, explained, rows))) - peaks.offsets[rows]
    kept = explained | (ranks < most)
    fewer = PeakLists(peaks.mz[kept], peaks.intensity[kept], ragged_offsets(kept)[peaks.offsets])
    return replace(slab, peaks=fewer, ions=slab.ions[kept])


CHANGES: dict[str, Callable[[Slab], Slab]] = {
    "none": lambda slab: slab,
    "unexplained peaks x 0.5": partial(weakened, 0.5),
    "unexplained peaks x 0.2": partial(weakened, 0.2),
    "at most 20 unexplained peaks": partial(capped, 20),
    "at most 5 unexplained peaks": partial(capped, 5),
}


def other_labs(database: Database) -> list[str]:
    return [
        "{} + {}".format(*agreement(search(database, as_batch(known)).table.records(), known))
        for known in (large("qexactive"), labelled("hela"))
    ]


def main() -> None:
    rows, read = [], SlabReader._slab
    with (
        tempfile.TemporaryDirectory() as scratch,
        new_library(Path(scratch), large("jurkat")) as jurkat,
        Database(Path(scratch, "nist.speclib"), create=True) as nist,
    ):
        import_libraries(nist, [data_folder() / NIST_BSA])
        for name, change in CHANGES.items():
            with patch.object(SlabReader, "_slab", lambda *a, change=change: change(read(*a))):
                rows.append((name, *other_labs(jurkat), len(search(nist, bsa_runs()).table)))
        for quorum in (0.6, 1.0):
            configure(jurkat, {"quorum": quorum})
            rows.append((f"quorum {quorum:g}", *other_labs(jurkat), None))
    title = "Matches at 1% FDR that agree + disagree with the labels; for BSA, all matches"
    print_table(title, ("change to the entries", "qexactive", "hela", "BSA"), rows)


if __name__ == "__main__":
    main()
