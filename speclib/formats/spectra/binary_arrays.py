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
}
_UNSUPPORTED = {"MS:1003089", "MS:1003090", *(f"MS:100378{digit}" for digit in range(6))}


class UnsupportedCompressionError(ValueError):
    """Zstandard, or one of the predictions that were made for mzMLb."""


def is_encoded(terms: Collection[str]) -> bool:
    """Whether these accessions name more than zlib between the stored numbers and the values."""
    return any(term in _NUMPRESS or term in _UNSUPPORTED for term in terms)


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
        self._allowance -= len(data)
        if len(data) > MAX_ARRAY_BYTES or self._allowance < 0:
            limits = f"{MAX_ARRAY_BYTES >> 20} MiB an array, or {MAX_EXPANSION} times in all"
            raise ValueError(f"it expands beyond the limit of {limits}")
        if not inflater.eof:
            raise ValueError("its zlib data ends early")
        return data

    def mzml_array(self, text: str | None, terms: Collection[str]) -> np.ndarray:
        """The values, given the accessions that describe the array."""
        if not _UNSUPPORTED.isdisjoint(terms):
            raise UnsupportedCompressionError
        data = self.unpack(text, not _ZLIB.isdisjoint(terms))
        for term in terms:
            if term in _NUMPRESS:
                from speclib.formats.spectra import numpress

                return getattr(numpress, f"decode_{_NUMPRESS[term]}")(data)
        for term in terms:
            if term in _TYPES:
                return np.frombuffer(data, _TYPES[term])
        if data:
            raise ValueError("an array does not state its type of number")
        return np.empty(0)
