"""The spectra of Proteome Discoverer's results file: each is an XML document in a zip archive."""

import io
import zipfile
import zlib
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from speclib.formats.libraries.sqlite_files import Cell, ForeignDatabase
from speclib.formats.searches import msf
from speclib.formats.source import file_stem
from speclib.formats.spectra import fields
from speclib.formats.spectra.batching import CENTROID, Record, finished, raw_batches
from speclib.formats.xml import Element, iter_elements
from speclib.model.acquisition import Resolution
from speclib.model.errors import InputError
from speclib.model.notes import Notes
from speclib.model.spectrum import SpectrumBatch

MAX_SPECTRUM_BYTES = 64 << 20
_RESOLUTIONS = {"FourierTransform": Resolution.HIGH, "IonTrap": Resolution.LOW}
_GIVE_THE_RUNS = "Give it to `speclib ingest` with the files of the runs that were searched."


def read(path: Path, notes: Notes) -> Iterator[SpectrumBatch]:
    return finished(path, raw_batches(_records(path, notes)), notes)


def _records(path: Path, notes: Notes) -> Iterator[Record]:
    with msf.opened(path) as file:
        headers = msf.headers(file)
        runs = {header.run for header in headers.values()}
        if len(runs) > 1:
            raise InputError(path, f"pools the spectra of {len(runs)} runs", _GIVE_THE_RUNS)
        stored = {key: rowid for key, rowid in file.rows("Spectra", "UniqueSpectrumID rowid")}
        for index, header in enumerate(headers.values()):
            notes.facts.setdefault("source_run", file_stem(header.run))
            if header.peaks_key not in stored:
                raise InputError(path, "lacks its peaks", _GIVE_THE_RUNS, header.native_id)
            (archive,) = file.row("Spectra", "Spectrum", stored[header.peaks_key])
            record = _record(file, header, archive, notes)
            if record:
                record.index = index
                yield record


def _record(
    file: ForeignDatabase, header: msf.Header, archive: Cell, notes: Notes
) -> Record | None:
    document = _unzipped(file, header, archive)
    for spectrum in iter_elements(file.path, "MassSpectrum", blocks=[document]):
        order = spectrum.findtext("ScanEvent/MSOrder") or "MS2"
        if order != "MS2":
            notes.skip(f"{order[:9]} spectra")
            return None
        if instrument := spectrum.findtext("Header/InstrumentName"):
            notes.facts.setdefault("instrument", instrument)
        record = Record(*_peaks(file, header, spectrum), CENTROID, header.native_id)
        record.scan, record.precursor_mz = header.scan, header.mz
        record.retention_time = header.seconds
        is_negative = spectrum.findtext("ScanEvent/Polarity") == "Negative"
        record.charge = -1 if is_negative else fields.charge_columns([header.charge])[0]
        _take_event(record, spectrum)
        return record
    raise msf.damaged(file, f"{header.native_id} is not a spectrum")


def _unzipped(file: ForeignDatabase, header: msf.Header, archive: Cell) -> bytes:
    try:
        with zipfile.ZipFile(io.BytesIO(archive if isinstance(archive, bytes) else b"")) as opened:
            (member,) = opened.infolist()
            if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                raise ValueError
            with opened.open(member) as stream:
                document = stream.read(MAX_SPECTRUM_BYTES + 1)
        if len(document) > MAX_SPECTRUM_BYTES:
            raise ValueError
    except (zipfile.BadZipFile, zlib.error, ValueError, RuntimeError, EOFError, OverflowError):
        why = f"{header.native_id} cannot be unpacked, or exceeds {MAX_SPECTRUM_BYTES >> 20} MiB"
        raise msf.damaged(file, why) from None
    return document


def _peaks(
    file: ForeignDatabase, header: msf.Header, spectrum: Element
) -> tuple[np.ndarray, np.ndarray]:
    # The survey scan's peaks are in the document too, below PrecursorInfo.
    peaks = spectrum.findall("PeakCentroids/Peak")
    if not peaks and spectrum.find("ProfilePoints/*") is not None:
        raise InputError(file.path, "holds profile spectra", _GIVE_THE_RUNS, header.native_id)
    mz, intensity = (np.array([fields.number(peak.get(key)) for peak in peaks]) for key in "XY")
    if np.isnan(mz + intensity).any():
        raise msf.damaged(file, f"{header.native_id} has a peak that is not a number")
    return mz, intensity


def _take_event(record: Record, spectrum: Element) -> None:
    def text(name: str) -> str:
        return spectrum.findtext(f"ScanEvent/{name}") or ""

    record.fragmentation = fields.named_fragmentation(text("ActivationTypes"))
    record.resolution = _RESOLUTIONS.get(text("MassAnalyzer"), Resolution.UNKNOWN)
    if (energy := fields.number(text("ActivationEnergies/double"))) > 0:
        record.energy = energy
    # The file does not say whether its centre includes an offset.
    if not abs(fields.number(text("IsolationOffset"))) > 0:
        centre, width = (fields.number(text(f"Isolation{name}")) for name in ("Mass", "Width"))
        record.isolation_low, record.isolation_high = centre - width / 2, centre + width / 2
