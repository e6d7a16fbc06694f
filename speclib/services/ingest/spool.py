"""A run that has been read but not yet stored. Its peaks wait in a temporary file.

Reading comes before the write lock is taken, so a slow or damaged file holds nobody up.
"""

import tempfile
from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any, Self

import numpy as np

from speclib.algorithms.peaks.acquisition import ClassJudge
from speclib.algorithms.peaks.fragments import row_sums
from speclib.compiled import in_background
from speclib.model.acquisition import Acquisition
from speclib.model.errors import InputError
from speclib.model.notes import Notes
from speclib.model.progress import Progress
from speclib.model.spectrum import PeakLists, SpectrumBatch, ragged_offsets
from speclib.store.blobs import Joined
from speclib.store.checksums import SpectraChecksum
from speclib.store.packing import packed
from speclib.store.peak_blobs import decode_peaks, encode_peaks
from speclib.store.tables import RUN_SPAN

_IN_MEMORY, _PIECE = 32 * 2**20, 2**20
_BATCH = 5000


class Spool:
    """`spectra` describes the whole run, with its classes judged and without its peaks."""

    spectra: SpectrumBatch
    total_intensity: np.ndarray
    checksum: str

    def __init__(self, path: Path, notes: Notes) -> None:
        self.path, self.notes = path, notes
        self._file = tempfile.SpooledTemporaryFile(_IN_MEMORY)  # noqa: SIM115
        self._offsets = np.zeros(1, np.int64)

    def fill(
        self, batches: Iterable[SpectrumBatch], acquisition: Acquisition | None, progress: Progress
    ) -> None:
        judge, checksum = ClassJudge(acquisition), SpectraChecksum()
        described, totals = [], []
        sizes: list[int] = []

        def encoded(batch: SpectrumBatch) -> tuple[SpectrumBatch, Joined]:
            blobs = encode_peaks(batch.peaks)
            checksum.add(batch, blobs)
            totals.append(row_sums(batch.peaks.intensity, batch.peaks.offsets))
            return batch, packed(blobs)

        for batch, blobs in in_background(partial(encoded, batch) for batch in batches):
            judge.observe(batch)
            self._write(blobs.content)
            sizes += np.diff(blobs.bounds).tolist()
            described.append(batch.without_peaks())
            progress(f"{self.path.name}: {len(sizes):,} spectra read")
            if len(sizes) >= RUN_SPAN:
                raise InputError(self.path, f"has over {RUN_SPAN:,} spectra", "Split it.")
        if not sizes:
            raise InputError(self.path, "holds no usable spectra", " ".join(self.notes.lines()))
        self._offsets = ragged_offsets(sizes)
        self.spectra = judge.assign(SpectrumBatch.concatenate(described), self.notes)
        self.total_intensity = np.concatenate(totals)
        self.checksum = checksum.hexdigest()

    def contents(self) -> Iterator[Any]:
        """For `take`, in another process."""
        yield self.spectra, self.total_intensity, self.checksum, self._offsets, self.notes
        self._file.seek(0)
        while piece := self._file.read(_PIECE):
            yield piece

    def take(self, contents: Iterator[Any]) -> None:
        """In place of `fill`, which can still follow if `contents` break off."""
        self.spectra, self.total_intensity, self.checksum, self._offsets, notes = next(contents)
        try:
            while self._file.tell() < self._offsets[-1]:
                self._write(next(contents))
        finally:
            self._file.seek(0)
        self.notes.absorb(notes)
        self.notes.facts.update(notes.facts)

    def stored_batches(self) -> Iterator[tuple[np.ndarray, Joined]]:
        """Consecutive rows with their blobs."""
        for start in range(0, len(self.spectra), _BATCH):
            bounds = self._offsets[start : start + _BATCH + 1]
            self._file.seek(bounds[0])
            blobs = Joined.empty(bounds[-1] - bounds[0], bounds - bounds[0])
            self._file.readinto(blobs.content)
            yield np.arange(start, start + len(bounds) - 1), blobs

    def batches(self) -> Iterator[SpectrumBatch]:
        for rows, blobs in self.stored_batches():
            yield replace(self.spectra.take(rows), peaks=decode_peaks(blobs))

    def peaks_of(self, rows: Iterable[int]) -> PeakLists:
        blobs = []
        for row in rows:
            self._file.seek(self._offsets[row])
            blobs.append(self._file.read(self._offsets[row + 1] - self._offsets[row]))
        return decode_peaks(blobs)

    def _write(self, data: bytes | memoryview) -> None:
        try:
            self._file.write(data)
        except OSError as error:
            problem = f"cannot be held in {tempfile.gettempdir()} ({error.strerror})"
            remedy = "Free some space there, or set TMPDIR (TEMP on Windows) to another folder."
            raise InputError(self.path, problem, remedy) from None

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *error: object) -> None:
        self._file.close()
