"""The base64 arrays of mzML and mzXML. Damage raises ValueError, with the reason."""

import binascii
import zlib
from collections.abc import Collection

import numpy as np

MAX_ARRAY_BYTES = 256 << 20
# Arrays of zeros shrink a thousandfold, but m/z values do not, and both are in every spectrum.
MAX_EXPANSION = 200

_TYPES = {
    "MS:1000519": "<i4",
    "MS:1000520": "<f2",
    "MS:1000521": "<f4",
    "MS:1000522": "<i8",
    "MS:1000523": "<f8",
}
_ZLIB = {"MS:1000574", "MS:1002746", "MS:1002747", "MS:1002748", "MS:1003088"}
_NUMPRESS = {
    "MS:1002312": "linear",
    "MS:1002746": "linear",
    "MS:1002313": "pic",
    "MS:1002747": "pic",
    "MS:1002314": "slof",
    "MS:1002748": "slof",
    "MS:1003783": "linear",
    "MS:1003784": "pic",
    "MS:1003785": "slof",
}
_ZSTD = {f"MS:100378{digit}" for digit in range(6)}
_SHUFFLED, _DICTIONARY = "MS:1003781", "MS:1003782"
_UNSUPPORTED = {"MS:1003089", "MS:1003090"}
_LIMITS = f"{MAX_ARRAY_BYTES >> 20} MiB an array, or {MAX_EXPANSION} times in all"


class UnsupportedCompressionError(ValueError):
    """One of the predictions that were made for mzMLb."""


def is_encoded(terms: Collection[str]) -> bool:
    """Whether these accessions name more than zlib between the stored numbers and the values."""
    return any(term in _NUMPRESS or term in _ZSTD or term in _UNSUPPORTED for term in terms)


def plain_type(terms: Collection[str]) -> tuple[str, bool] | None:
    """The type of number and whether there is zlib, for an array that needs no more to be read."""
    types = [_TYPES[term] for term in terms if term in _TYPES]
    return (types[0], not _ZLIB.isdisjoint(terms)) if types and not is_encoded(terms) else None


class ArrayDecoder:
    """Decodes one file's arrays, and bounds how far they expand, singly and together."""

    def __init__(self) -> None:
        self._allowance = MAX_ARRAY_BYTES

    def unpack(self, text: str | None, is_compressed: bool) -> bytes:
        data = binascii.a2b_base64(text or "")
        self._allowance += MAX_EXPANSION * len(data)
        if not is_compressed or not data:
            return data
        inflater = zlib.decompressobj()
        try:
            data = inflater.decompress(data, min(MAX_ARRAY_BYTES, self._allowance) + 1)
        except zlib.error:
            raise ValueError("its zlib data is corrupt") from None
        self._spend(len(data))
        if not inflater.eof:
            raise ValueError("its zlib data ends early")
        return data

    def _spend(self, size: int) -> None:
        self._allowance -= size
        if size > MAX_ARRAY_BYTES or self._allowance < 0:
            raise ValueError(f"it expands beyond the limit of {_LIMITS}")

    def _from_zstd(self, data: bytes) -> bytes:
        import zstandard

        try:
            # Only a stream bounds the output, and only the other way notices an early end.
            with zstandard.ZstdDecompressor().stream_reader(data) as stream:
                size, most = 0, min(MAX_ARRAY_BYTES, self._allowance)
                while size <= most and (piece := stream.read(1 << 16)):
                    size += len(piece)
            self._spend(size)
            whole = zstandard.ZstdDecompressor().decompressobj()
            data = whole.decompress(data)
        except zstandard.ZstdError:
            raise ValueError("its zstd data is corrupt") from None
        if not whole.eof:
            raise ValueError("its zstd data ends early")
        return data

    def mzml_array(self, text: str | None, terms: Collection[str]) -> np.ndarray:
        """The values, given the accessions that describe the array."""
        if not _UNSUPPORTED.isdisjoint(terms):
            raise UnsupportedCompressionError
        data = self.unpack(text, not _ZLIB.isdisjoint(terms))
        if data and not _ZSTD.isdisjoint(terms):
            data = self._from_zstd(data)
        for term in terms:
            if term in _NUMPRESS:
                from speclib.formats.spectra import numpress

                return getattr(numpress, f"decode_{_NUMPRESS[term]}")(data)
        for term in terms:
            if term in _TYPES:
                if data and _DICTIONARY in terms:
                    return _from_dictionary(data, _TYPES[term])
                return (_unshuffled if _SHUFFLED in terms else np.frombuffer)(data, _TYPES[term])
        if data:
            raise ValueError("an array does not state its type of number")
        return np.empty(0)


def _unshuffled(data: bytes, dtype: str) -> np.ndarray:
    """From all first bytes, then all second ones, and so on."""
    planes = np.frombuffer(data, np.uint8).reshape(
        np.dtype(dtype).itemsize, len(np.frombuffer(data, dtype))
    )
    return np.frombuffer(planes.T.tobytes(), dtype)


def _from_dictionary(data: bytes, dtype: str) -> np.ndarray:
    """Where the indices start and how many values there are, then both of those, shuffled."""
    start, count = (int.from_bytes(data[at : at + 8], "little") for at in (0, 8))
    values = _unshuffled(data[16:start], dtype)
    # With exactly 256 or 65,536 values, ProteoWizard widens the indices and mzdata does not.
    for most in dict.fromkeys((count, count - 1)):
        width = 1 if most < 1 << 8 else 2 if most < 1 << 16 else 4
        if len(values) == count and len(data[start:]) % width == 0:
            indices = _unshuffled(data[start:], f"<u{width}")
            if not len(indices) or indices.max() < count:
                return values[indices]
    raise ValueError("its dictionary is corrupt")
