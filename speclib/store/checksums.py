"""The checksum of a run's spectra, which is the same under any name, compression or batching."""

from hashlib import sha256

import numpy as np

from speclib.model.spectrum import SpectrumBatch
from speclib.store.blobs import Joined


class SpectraChecksum:
    """Covers peaks, precursors, charges, times and scans. Titles often hold the file's name."""

    def __init__(self) -> None:
        self._numbers, self._peaks = sha256(), sha256()

    def add(self, batch: SpectrumBatch, blobs: Joined) -> None:
        sizes = np.diff(blobs.bounds)
        scans = np.maximum(batch.scan, -1)
        numbers = np.column_stack(
            [batch.precursor_mz, batch.charge, batch.retention_time, scans, sizes]
        )
        # Adding zero turns -0.0 into 0.0, as a database may.
        self._numbers.update((np.where(np.isfinite(numbers), numbers, -1) + 0).astype("<f8").data)
        self._peaks.update(blobs.content)

    def hexdigest(self) -> str:
        return sha256(self._numbers.digest() + self._peaks.digest()).hexdigest()
