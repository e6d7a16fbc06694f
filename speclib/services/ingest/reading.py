"""Read a run's file: here, or ahead of its turn in a second process."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any, Self

import numpy as np

from speclib.algorithms.clustering.duplicates import mark_duplicates
from speclib.compiled import core_count
from speclib.formats.registry import read_spectra
from speclib.formats.source import content_checksum, file_stem
from speclib.model.acquisition import Acquisition
from speclib.model.notes import Notes
from speclib.model.progress import Progress
from speclib.services import aside
from speclib.services.collector import collector_paused
from speclib.services.ingest.spool import Spool

WORTH_A_PROCESS = 50 * 2**20  # bytes; a smaller file is read before one has started


def read_run(spool: Spool, acquisition: Acquisition | None, progress: Progress) -> None:
    spool.fill(read_spectra(spool.path, spool.notes), acquisition, progress)


def _read_aside(
    path: Path, acquisition: Acquisition | None, known: frozenset[str], progress: Progress
) -> Iterator[Any]:
    yield (checksum := content_checksum(path))
    if checksum not in known:
        with collector_paused(), Spool(path, Notes()) as spool:
            read_run(spool, acquisition, progress)
            yield from spool.contents()
            yield mark_duplicates(spool.batches())


class RunReader:
    """Reads each file when it is asked for. It keeps one expected file ahead, if that is large.

    Files with the `known` checksums are in the library, and are not parsed ahead.
    """

    def __init__(
        self,
        acquisition: Acquisition | None,
        progress: Progress,
        known: frozenset[str] = frozenset(),
    ) -> None:
        self._acquisition, self._progress, self._known = acquisition, progress, known
        self._coming: list[Path] = []
        self._ahead: tuple[Path, aside.Aside, Iterator[Any]] | None = None

    def expect(self, paths: Sequence[Path]) -> None:
        """In the order in which they will be asked for."""
        self._coming = list(paths) if core_count() > 1 and aside.is_possible() else []
        self.look_ahead()

    def checksum(self, path: Path) -> str:
        self._coming = [each for each in self._coming if each != path]
        with suppress(aside.AsideError, StopIteration):
            return next(self._items_of(path))
        return content_checksum(path)

    def fill(self, spool: Spool) -> None:
        """After `checksum`."""
        try:
            spool.take(self._items_of(spool.path))
        except (aside.AsideError, StopIteration):
            self.close()
            read_run(spool, self._acquisition, self._progress)

    def duplicates(self, spool: Spool) -> np.ndarray:
        """After `fill`, and as late as can be: the other process finds them meanwhile."""
        self._progress(f"{file_stem(spool.path.name)}: marking duplicates")
        with suppress(aside.AsideError, StopIteration):
            return next(self._items_of(spool.path))
        return mark_duplicates(spool.batches())

    def look_ahead(self) -> None:
        """The file that was last asked for is done with."""
        if self._ahead and self._coming[:1] == [self._ahead[0]]:
            return
        self.close()
        with suppress(aside.AsideError, OSError):
            if self._coming and (path := self._coming[0]).stat().st_size >= WORTH_A_PROCESS:
                other = aside.Aside(_read_aside, path, self._acquisition, self._known)
                self._ahead = path, other, other.items(self._progress)

    def _items_of(self, path: Path) -> Iterator[Any]:
        if self._ahead and self._ahead[0] == path:
            return self._ahead[2]
        self.close()
        return iter(())

    def close(self) -> None:
        if self._ahead:
            self._ahead[1].close()
        self._ahead = None

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *error: object) -> None:
        self.close()
