"""Writing and reading stored spectra."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from sqlalchemy import Connection, Row, bindparam, select

from speclib.model.errors import LibraryError
from speclib.model.spectrum import PeakLists, SpectrumBatch
from speclib.model.text import storable
from speclib.store.blobs import decode_peaks
from speclib.store.bulk import among, insert_rows
from speclib.store.ids import spectrum_range
from speclib.store.tables import Replicate, StoredSpectrum
from speclib.store.view import View

_DESCRIPTION = (
    "id",
    "native_id",
    "title",
    "file_index",
    "scan",
    "precursor_mz",
    "charge",
    "possible_charges",
    "retention_time",
    "ion_mobility",
    "mobility_kind",
    "ccs",
    "faims_voltage",
    "energy",
    "acquisition",
    "isolation_low",
    "isolation_high",
)
_DESCRIBED = [StoredSpectrum.__table__.c[name] for name in _DESCRIPTION]


def nullable(values: np.ndarray, known: np.ndarray | None = None) -> list[Any]:
    """Python values, with None where unknown (by default, where not finite)."""
    plain = values.astype(object)
    plain[~(np.isfinite(values) if known is None else known)] = None
    return plain.tolist()


def insert_spectra(
    connection: Connection,
    run_id: int,
    first_row: int,
    batch: SpectrumBatch,
    blobs: list[bytes],
    total_intensity: np.ndarray,
    duplicate_of: np.ndarray,
) -> None:
    """Store some consecutive spectra of a run. `duplicate_of` holds rows of the run, or -1."""
    first_id = spectrum_range(run_id)[0]
    rows = zip(
        range(first_id + first_row, first_id + first_row + len(batch)),
        map(storable, batch.native_id),
        map(storable, batch.title),
        batch.index.tolist(),
        nullable(batch.scan, batch.scan >= 0),
        nullable(batch.precursor_mz),
        batch.charge.tolist(),
        batch.possible_charges.tolist(),
        nullable(batch.retention_time),
        nullable(batch.ion_mobility),
        batch.mobility_kind.tolist(),
        nullable(batch.ccs),
        nullable(batch.faims_voltage),
        nullable(batch.energy),
        batch.acquisition.tolist(),
        nullable(batch.isolation_low),
        nullable(batch.isolation_high),
        [run_id] * len(batch),
        total_intensity.tolist(),
        nullable(first_id + duplicate_of.astype(np.int64), duplicate_of >= 0),
        blobs,
        strict=True,
    )
    columns = (*_DESCRIPTION, "run_id", "total_intensity", "duplicate_of", "peaks")
    insert_rows(connection, StoredSpectrum, columns, rows)


def spectrum_rows(connection: Connection, ids: Sequence[int], *columns: Any) -> list[Any]:
    """`columns`, which must start with the id, for each of `ids` in their order."""
    found = connection.execute(select(*columns).where(among(connection, StoredSpectrum.id, ids)))
    by_id = {row[0]: row for row in found.all()}
    try:
        return [by_id[number] for number in ids]
    except KeyError:
        raise LibraryError(
            "A spectrum is no longer in the library: its run has been purged. "
            "If none has been, run `speclib check`."
        ) from None


def read_spectra(connection: Connection, ids: Sequence[int]) -> SpectrumBatch:
    """The spectra with their peaks, in the order of `ids`."""
    rows = spectrum_rows(connection, ids, *_DESCRIBED, StoredSpectrum.peaks)
    return _as_batch(rows, decode_peaks([blob for *_, blob in rows]))


def read_peaks(connection: Connection, ids: Sequence[int]) -> PeakLists:
    rows = spectrum_rows(connection, ids, StoredSpectrum.id, StoredSpectrum.peaks)
    return decode_peaks([blob for _, blob in rows])


def read_peaks_and_energies(
    connection: Connection, ids: Sequence[int]
) -> tuple[PeakLists, list[float | None]]:
    columns = StoredSpectrum.id, StoredSpectrum.energy, StoredSpectrum.peaks
    _, energies, blobs = zip(*spectrum_rows(connection, ids, *columns), strict=True)
    return decode_peaks(blobs), list(energies)


def describe_run(connection: Connection, run_id: int) -> SpectrumBatch:
    """All spectra of a run, in its order, without their peaks."""
    in_run = StoredSpectrum.id.between(*spectrum_range(run_id))
    rows = connection.execute(select(*_DESCRIBED).where(in_run).order_by(StoredSpectrum.id)).all()
    none = PeakLists(np.empty(0), np.empty(0, np.float32), np.zeros(len(rows) + 1, np.int64))
    return _as_batch(rows, none)


def describe_near(
    connection: Connection, run_id: int, ranges: Sequence[tuple[float, float]]
) -> tuple[np.ndarray, SpectrumBatch]:
    """The ids of a run's spectra in some ranges of precursor m/z, and those without their peaks."""
    inside = StoredSpectrum.precursor_mz.between(bindparam("low"), bindparam("high"))
    chosen = select(*_DESCRIBED).where(StoredSpectrum.run_id == run_id, inside)
    found = {
        row.id: row
        for low, high in ranges
        for row in connection.execute(chosen, {"low": low, "high": high})
    }
    ids = sorted(found)
    none = PeakLists(np.empty(0), np.empty(0, np.float32), np.zeros(len(ids) + 1, np.int64))
    return np.array(ids, np.int64), _as_batch([found[each] for each in ids], none)


def replicates_of(view: View, entry_ids: Sequence[int]) -> list[Row[Any]]:
    """(entry_id, spectrum_id, run_id, confidence) rows, grouped by entry and best first within it.

    A release may name spectra whose run has since been purged; these are left out.
    """
    chosen = (
        select(Replicate.entry_id, Replicate.spectrum_id, Replicate.run_id, Replicate.confidence)
        .join(StoredSpectrum, StoredSpectrum.id == Replicate.spectrum_id)
        .where(among(view.connection, Replicate.entry_id, entry_ids))
        .where(Replicate.release_id == view.release_id)
        .order_by(
            Replicate.entry_id,
            Replicate.confidence.desc(),
            Replicate.strength.desc(),
            Replicate.tiebreak,
        )
    )
    return list(view.connection.execute(chosen))


def _as_batch(rows: Sequence[Row[Any]], peaks: PeakLists) -> SpectrumBatch:
    if not rows:
        return SpectrumBatch.build(peaks)
    columns = dict(zip(_DESCRIPTION, zip(*rows, strict=True), strict=False))
    acquisition = np.array(columns["acquisition"])
    measured = (
        "precursor_mz",
        "retention_time",
        "ion_mobility",
        "ccs",
        "faims_voltage",
        "energy",
        "isolation_low",
        "isolation_high",
    )
    return SpectrumBatch.build(
        peaks,
        native_id=columns["native_id"],
        title=columns["title"],
        index=columns["file_index"],
        scan=[-1 if scan is None else scan for scan in columns["scan"]],
        charge=columns["charge"],
        possible_charges=columns["possible_charges"],
        mobility_kind=columns["mobility_kind"],
        fragmentation=acquisition // 10,
        resolution=acquisition % 10,
        **{name: np.array(columns[name], np.float64) for name in measured},
    )
