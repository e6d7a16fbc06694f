"""mzMLb: an mzML document in an HDF5 file, with the peaks beside it in long arrays.

pyteomics reads the container. Its parser, which may fetch vocabularies, is not used: the document
goes through the mzML reader, so that a run gives the same spectra in both formats.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from importlib.util import find_spec
from pathlib import Path
from typing import Any

import numpy as np

from speclib.formats.source import CHUNK_BYTES, FETCH_AGAIN, open_binary
from speclib.formats.spectra.batching import Record, finished, raw_batches
from speclib.formats.spectra.binary_arrays import MAX_ARRAY_BYTES, is_encoded
from speclib.formats.spectra.mzml import MzmlReader, Terms
from speclib.formats.xml import Element
from speclib.model.errors import InputError
from speclib.model.notes import Notes
from speclib.model.spectrum import SpectrumBatch

_DATASET, _OFFSET, _LENGTH = "MS:1002841", "MS:1002842", "MS:1002843"
_INSTALL = 'Run `pip install ".[mzmlb]"` in the speclib folder, or convert it to mzML.'


def read(path: Path, notes: Notes) -> Iterator[SpectrumBatch]:
    if not find_spec("h5py"):
        raise InputError(path, "is mzMLb, which needs the mzmlb extra", _INSTALL)
    return finished(path, raw_batches(_records(path, notes)), notes)


def _records(path: Path, notes: Notes) -> Iterator[Record]:
    import h5py

    with open_binary(path) as stream:
        if not stream.seekable():
            raise InputError(path, "is mzMLb within a compressed file", "Decompress it first.")
        with _reporting_damage(path):
            file = h5py.File(stream, "r")
        with file:
            container = _Container(path, file)
            yield from MzmlReader(path, notes, container.array).records(container.document())


@contextmanager
def _reporting_damage(path: Path) -> Iterator[None]:
    """h5py gives the faults of a file as any of these."""
    try:
        yield
    except (OSError, KeyError, RuntimeError, TypeError, ValueError, OverflowError) as error:
        problem = f"is truncated or damaged, or is not mzMLb ({str(error)[:200]})"
        raise InputError(path, problem, FETCH_AGAIN) from None


class _Container:
    def __init__(self, path: Path, file: Any) -> None:
        from pyteomics.mzmlb import ExternalArrayRegistry

        self._path, self._file = path, file
        self._datasets: dict[str, Any] = {}
        self._arrays = ExternalArrayRegistry(self._datasets)

    def document(self) -> Iterator[bytes]:
        from pyteomics.mzmlb import HDF5ByteBuffer

        with _reporting_damage(self._path):
            stream = HDF5ByteBuffer(self._dataset("mzML"))
            yield from iter(partial(stream.read, CHUNK_BYTES), b"")

    def array(self, element: Element, terms: Terms) -> np.ndarray:
        """The values that a `binaryDataArray` points to, of shape (peaks,)."""
        names = (term.get("name", "") for term in terms.values())
        if is_encoded(terms) or any("prediction" in name for name in names):
            problem = "is mzMLb with numpress or prediction, which speclib does not read"
            raise InputError(self._path, problem, "Convert it to mzML with msconvert.")
        if not terms.keys() >= {_DATASET, _OFFSET, _LENGTH}:
            raise ValueError("an array does not say where its values are")
        name = terms[_DATASET].get("value", "")
        offset, length = (int(terms[key].get("value", "")) for key in (_OFFSET, _LENGTH))
        if not length:
            return np.empty(0)
        if offset < 0 or not 0 < length <= MAX_ARRAY_BYTES // 8:
            raise ValueError(f"an array has {length} values from position {offset}")
        with _reporting_damage(self._path):
            self._dataset(name)
            values = self._arrays.get(name, length, offset)
        if len(values) != length:
            raise ValueError(f"{name[:80]} ends early")
        return values.copy()  # a view would keep the whole block in memory

    def _dataset(self, name: str) -> Any:
        """HDF5 can point to other files, and gives zeros for whatever was never written."""
        import h5py

        if name not in self._datasets:
            if "/" in name or not isinstance(self._file.get(name, getlink=True), h5py.HardLink):
                raise ValueError(f"it holds no {name[:80]}")
            found = self._file[name]
            if not isinstance(found, h5py.Dataset) or found.external or found.is_virtual:
                raise ValueError(f"it holds no {name[:80]}")
            if found.ndim != 1 or found.dtype.kind not in ("iuS" if name == "mzML" else "iuf"):
                raise ValueError(f"{name[:80]} is not a list of numbers")
            self._check_filters(found)
            if not _is_whole(found):
                raise ValueError(f"part of {name[:80]} is missing")
            self._datasets[name] = found
        return self._datasets[name]

    def _check_filters(self, dataset: Any) -> None:
        """h5py is often installed without hdf5plugin, and would call a Blosc file damaged."""
        from h5py.h5z import filter_avail

        listed = dataset.id.get_create_plist()
        used = (listed.get_filter(at)[0] for at in range(listed.get_nfilters()))
        if not all(map(filter_avail, used)) and not find_spec("hdf5plugin"):
            problem = "is mzMLb with a compression that needs the mzmlb extra"
            raise InputError(self._path, problem, _INSTALL)


def _is_whole(dataset: Any) -> bool:
    if not dataset.chunks:
        return dataset.id.get_storage_size() >= dataset.nbytes
    # Listing the chunks would not do: a damaged index can list one that reading does not find.
    try:
        for start in range(0, len(dataset), dataset.chunks[0]):
            dataset.id.read_direct_chunk((start,))
    except (OSError, RuntimeError, MemoryError):
        return False
    return True
