"""DIA-NN names its own binary libraries `.speclib` too."""

import struct

PROBLEM = "is a library in DIA-NN's own format, which only shares the suffix .speclib"
REMEDY = (
    "Have DIA-NN save it as Parquet or TSV (diann --lib FILE --gen-spec-lib --out-lib "
    "library.parquet), and give that to `speclib import`."
)


def is_diann_library(name: str, start: bytes) -> bool:
    """It starts with a negative version, which the oldest lack, and three flags."""
    if len(start) < 16:
        return False
    first, *rest = struct.unpack_from("<4i", start)
    is_named = name.lower().endswith(".speclib")
    if -100 < first < 0:
        return (is_named and rest != [-1] * 3) or set(rest) <= {0, 1}
    return is_named and {first, *rest[:2]} in ({1}, {0, 1})
