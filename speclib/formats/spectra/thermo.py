"""Thermo's raw files, through openmassspec-io, which knows the format only from examples.

It can misread a file without noticing. So only those instruments and scans are taken that it is
not known to misread, each scan is held against the file's own index, and one doubt refuses all.
"""

import re
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from importlib.util import find_spec
from pathlib import Path
from typing import Any

import numpy as np

from speclib.formats.source import FETCH_AGAIN, file_stem, open_binary
from speclib.formats.spectra import fields
from speclib.formats.spectra.batching import CENTROID, Record, finished, raw_batches
from speclib.formats.spectra.thermo_table import read_table
from speclib.formats.vendors import (
    CONVERT_THERMO,
    MissingRawExtraError,
    VendorFileError,
)
from speclib.model.acquisition import Fragmentation, Resolution
from speclib.model.errors import InputError
from speclib.model.notes import Notes
from speclib.model.spectrum import SpectrumBatch

COMPARED_VERSION = 57  # of the one file that was compared with its conversion
# Instruments -> the only MS2 scans that are read. The package calls CID in an Orbitrap HCD too.
_SCANS = {
    "LTQ": ("ITMS", "cid", Fragmentation.CID, Resolution.LOW),
    "Q Exactive": ("FTMS", "hcd", Fragmentation.HCD, Resolution.HIGH),
    "Orbitrap Exploris": ("FTMS", "hcd", Fragmentation.HCD, Resolution.HIGH),
}
_VERSIONS = (COMPARED_VERSION, 64, 66)
_FILTER = re.compile(r"(\w+) [+-] [cp] [\w ]*Full ms2 ([0-9]+\.[0-9]+)@([a-z]+)[0-9.]* \[[^,@]*\]")
_VERSION, _CHECKSUM, _SUMMED_BYTES = slice(36, 40), slice(148, 152), 10 << 20
_LOWEST_PRECURSOR, _ISOTOPE_REACH, _SAME_PEAK, _RANGE_MARGIN = 50.0, 5.0, 0.02, 2.0  # m/z


def read(path: Path, notes: Notes) -> Iterator[SpectrumBatch]:
    return finished(path, raw_batches(_records(path, notes)), notes)


def describe(path: Path) -> tuple[int, str]:
    """The format's version and the instrument, of a file that may be read."""
    if not find_spec("openmassspec_io"):
        remedy = f'Run `pip install ".[raw]"` in the speclib folder. Or: {CONVERT_THERMO}'
        raise MissingRawExtraError(path, "is a Thermo raw file, which needs the raw extra", remedy)
    with open_binary(path) as stream:
        if not stream.seekable():
            raise InputError(path, "is a raw file within a compressed file", "Decompress it first.")
        start = bytearray(stream.read(_SUMMED_BYTES))
    version, stated = (int.from_bytes(start[at], "little") for at in (_VERSION, _CHECKSUM))
    start[_CHECKSUM] = bytes(4)
    if zlib.adler32(start, 0) != stated:
        problem = "is truncated, damaged or still being written: it fails its own checksum"
        raise InputError(path, problem, f"{FETCH_AGAIN} If it is whole: {CONVERT_THERMO}")
    if version not in _VERSIONS:
        raise _refusal(path, f"it has version {version} of the format")
    with _package(path) as package:
        instrument = package.run_info(str(path)).instrument_name or ""
    if not instrument.startswith(tuple(_SCANS)):
        raise _refusal(path, f"its instrument is {instrument[:60] or 'not named'}")
    return version, instrument


def _records(path: Path, notes: Notes) -> Iterator[Record]:
    version, instrument = describe(path)
    notes.facts.update(instrument=instrument, source_run=file_stem(path.name))
    notes.warn(
        "It was read without Thermo's library, by a reader that was compared with msconvert on "
        "one LTQ FT file only. Before you publish from it, compare a run with its mzML."
    )
    expected = next(scans for name, scans in _SCANS.items() if instrument.startswith(name))
    listed = _listed_scans(path)
    table = read_table(path, listed) if version == COMPARED_VERSION else None
    for index, scan in enumerate(_scans(path, listed)):
        if scan.ms_level != 2:
            notes.skip(f"MS{scan.ms_level} spectra")
            continue
        precursor, parts = scan.precursor or {}, _FILTER.fullmatch(scan.filter or "")
        if not parts or (parts[1], parts[3]) != expected[:2]:
            raise _refusal(path, f"it has scans such as {str(scan.filter)[:80]!r}", scan)
        if table is not None and index < len(table):
            stated = {name: table[name][index].item() for name in table.dtype.names or ()}
            precursor = precursor | {name: value for name, value in stated.items() if value}
        # The package's `target_mz` may be the monoisotopic peak, not the window's centre.
        centre, mz = float(parts[2]), precursor.get("selected_mz") or 0.0
        width = precursor.get("isolation_width") or np.nan
        if not (mz > _LOWEST_PRECURSOR and abs(mz - centre) <= max(_ISOTOPE_REACH, width)):
            raise _refusal(path, f"a precursor reads as both m/z {mz:g} and {centre:g}", scan)
        if not width > 0:
            # It comes from the table at the file's end that also has the charges.
            raise _refusal(path, "its table of charges is cut off or cannot be read", scan)
        record = Record(*_peaks(path, scan), CENTROID, scan.native_id, index=index)
        record.scan, record.retention_time = scan.scan_number, scan.retention_time_sec
        record.precursor_mz, record.energy = mz, precursor.get("collision_energy") or np.nan
        charge = fields.charge_columns([precursor.get("charge") or 0])[0]
        record.charge = -1 if scan.polarity == "negative" else charge
        record.faims_voltage = scan.faims_cv or np.nan
        record.fragmentation, record.resolution = expected[2:]
        record.isolation_low, record.isolation_high = centre - width / 2, centre + width / 2
        yield record


def _listed_scans(path: Path) -> int:
    with _package(path) as package:
        traces = {each.id: each for each in package.read_chromatograms(str(path))}
        return len(traces["TIC"].time_sec) if "TIC" in traces else 0


def _scans(path: Path, listed: int) -> Iterator[Any]:
    """Every scan of the file's index, in order."""
    with _package(path) as package:
        count, last = 0, None
        for scan in package.iter_spectra(str(path)):
            if last is not None:
                follows = scan.retention_time_sec >= last.retention_time_sec
                if scan.scan_number != last.scan_number + 1 or not follows:
                    raise _refusal(path, "its scans are out of order, or some are missing", scan)
                # Where the package loses its place, MS2 scans turn into negative MS1 scans.
                if scan.polarity != last.polarity:
                    raise _refusal(path, "its polarity seems to change", scan)
            count, last = count + 1, scan
            yield scan
    if count != listed:
        raise _refusal(path, f"{count:,} of its {listed:,} scans could be read")


def _peaks(path: Path, scan: Any) -> tuple[np.ndarray, np.ndarray]:
    mz, intensity = scan.mz, scan.intensity  # each can be taken only once
    if not len(mz):
        if scan.reported_total_ion_current:
            raise _refusal(path, "a scan has no centroids, as in an ion trap's profile mode", scan)
        return mz, intensity
    with np.errstate(invalid="ignore"):
        at_base_peak = np.abs(mz - (scan.reported_base_peak_mz or 0.0)) <= _SAME_PEAK
        is_sound = (
            len(mz) == len(intensity)
            and (scan.low_mz or 0.0) - _RANGE_MARGIN <= mz.min()
            and mz.max() <= (scan.high_mz or 0.0) + _RANGE_MARGIN
            and 0 <= intensity.min() <= intensity.max() <= 2 * intensity[at_base_peak].sum()
        )
    if not is_sound:
        raise _refusal(path, "a scan's peaks disagree with the file's index", scan)
    return mz, intensity


@contextmanager
def _package(path: Path) -> Iterator[Any]:
    import openmassspec_io

    try:
        yield openmassspec_io
    except BaseException as error:
        # A panic in Rust arrives as a class that cannot be imported, and is no Exception.
        is_panic = type(error).__name__ == "PanicException"
        if not (is_panic or isinstance(error, RuntimeError | OSError | ValueError)):
            raise
        problem = f"is truncated or damaged, or is laid out in an unknown way ({str(error)[:200]})"
        raise InputError(path, problem, f"{FETCH_AGAIN} If it is whole: {CONVERT_THERMO}") from None


def _refusal(path: Path, why: str, scan: Any = None) -> VendorFileError:
    problem = f"is a Thermo raw file that speclib cannot read faithfully: {why}"
    place = "" if scan is None else f"scan {scan.scan_number}"
    return VendorFileError(path, problem, CONVERT_THERMO, place)
