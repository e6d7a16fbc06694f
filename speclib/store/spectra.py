"""Writing and reading stored spectra."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from sqlalchemy import Connection, Row, bindparam, select

from speclib.model.errors import LibraryError
from speclib.model.spectrum import PeakLists, SpectrumBatch
from speclib.model.table import transposed
from speclib.model.text import storable
from speclib.store.blobs import read_peak_blobs
from speclib.store.bulk import among, insert_columns, plain_rows
from speclib.store.ids import spectrum_range
from speclib.store.records import nullable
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
_MEASURED = (
    *("precursor_mz", "retention_time", "ion_mobility", "ccs", "faims_voltage", "energy"),
    *("isolation_low", "isolation_high"),
)
_DESCRIBED = [StoredSpectrum.__table__.c[name] for name in _DESCRIPTION]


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
    columns = {
        "id": list(range(first_id + first_row, first_id + first_row + len(batch))),
        "run_id": [run_id] * len(batch),
        "native_id": list(map(storable, batch.native_id)),
        "title": list(map(storable, batch.title)),
        "file_index": batch.index.tolist(),
        "scan": nullable(batch.scan, batch.scan >= 0),
        "charge": batch.charge.tolist(),
        "possible_charges": batch.possible_charges.tolist(),
        "mobility_kind": batch.mobility_kind.tolist(),
        "acquisition": batch.acquisition.tolist(),
        **{name: nullable(getattr(batch, name)) for name in _MEASURED},
        "total_intensity": total_intensity.tolist(),
        "duplicate_of": nullable(first_id + duplicate_of.astype(np.int64), duplicate_of >= 0),
        "peaks": blobs,
    }
    insert_columns(connection, StoredSpectrum, columns)


def spectrum_rows(connection: Connection, ids: Sequence[int], *columns: Any) -> list[Any]:
    """`columns`, which must start with the id, for each of `ids` in their order."""
    found = connection.execute(select(*columns).where(among(connection, StoredSpectrum.id, ids)))
    return _in_order(found.all(), ids)


def _in_order(rows: Sequence[Any], ids: Sequence[int]) -> list[Any]:
    by_id = {row[0]: row for row in rows}
    try:
        return list(map(by_id.__getitem__, ids))
    except KeyError:
        raise LibraryError(
            "A spectrum is no longer in the library: its run has been purged. "
            "If none has been, run `speclib check`."
        ) from None


def read_spectra(connection: Connection, ids: Sequence[int]) -> SpectrumBatch:
    """The spectra with their peaks, in the order of `ids`."""
    rows = spectrum_rows(connection, ids, *_DESCRIBED, StoredSpectrum.peaks)
    return _as_batch(rows, read_peak_blobs([blob for *_, blob in rows]))


def read_peaks(connection: Connection, ids: Sequence[int]) -> PeakLists:
    rows = spectrum_rows(connection, ids, StoredSpectrum.id, StoredSpectrum.peaks)
    return read_peak_blobs([blob for _, blob in rows])


def read_blobs_and_energies(
    connection: Connection, ids: Sequence[int]
) -> tuple[list[bytes], np.ndarray]:
    """Peaks for `decode_peaks`, and energies that are NaN where unknown."""
    columns = select(StoredSpectrum.id, StoredSpectrum.energy, StoredSpectrum.peaks)
    rows = plain_rows(connection, columns.where(among(connection, StoredSpectrum.id, ids)))
    _, energies, blobs = transposed(_in_order(rows, ids))
    return blobs, np.array(energies, np.float64)


def describe_run(connection: Connection, run_id: int) -> SpectrumBatch:
    """All spectra of a run, in its order, without their peaks."""
    in_run = StoredSpectrum.id.between(*spectrum_range(run_id))
    rows = connection.execute(select(*_DESCRIBED).where(in_run).order_by(StoredSpectrum.id)).all()
    return _as_batch(rows, PeakLists.empty(len(rows)))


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
    none = PeakLists.empty(len(ids))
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
        **{name: np.array(columns[name], np.float64) for name in _MEASURED},
    )
