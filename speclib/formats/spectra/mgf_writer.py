"""Write MGF. Every number has the fewest digits that read back as the same value."""

import math
from collections.abc import Iterator
from typing import TextIO

from speclib.model.acquisition import Acquisition
from speclib.model.mobility import MobilityKind
from speclib.model.spectrum import SpectrumBatch


def write_mgf(stream: TextIO, batch: SpectrumBatch) -> None:
    """Append the batch's spectra to `stream`."""
    for row, (mz, intensity) in enumerate(batch.peaks):
        # str() of a float32 is its shortest form; as a Python float it would have 17 digits.
        peaks = map("{!r} {!s}".format, mz.tolist(), intensity)
        stream.write("\n".join(("BEGIN IONS", *_header(batch, row), *peaks, "END IONS\n\n")))


def _header(batch: SpectrumBatch, row: int) -> Iterator[str]:
    if title := batch.title[row] or batch.native_id[row]:
        yield f"TITLE={_one_line(title)}"
    for key, column in (
        ("PEPMASS", batch.precursor_mz),
        ("RTINSECONDS", batch.retention_time),
        ("ION_MOBILITY", batch.ion_mobility),
        ("CCS", batch.ccs),
        ("FAIMS_CV", batch.faims_voltage),
        ("COLLISION_ENERGY", batch.energy),
    ):
        if math.isfinite(column[row]):
            yield f"{key}={float(column[row])!r}"
    if batch.mobility_kind[row]:
        yield f"ION_MOBILITY_UNIT={MobilityKind(batch.mobility_kind[row]).unit}"
    charge, possible = int(batch.charge[row]), int(batch.possible_charges[row])
    if charges := [charge] if charge else [z for z in range(1, 63) if possible >> z & 1]:
        yield "CHARGE=" + " and ".join(f"{abs(z)}{'-' if z < 0 else '+'}" for z in charges)
    if batch.scan[row] >= 0:
        yield f"SCANS={batch.scan[row]}"
    if batch.fragmentation[row] and batch.resolution[row]:
        acquisition = Acquisition.of(int(batch.fragmentation[row]), int(batch.resolution[row]))
        yield f"ACQUISITION_CLASS={acquisition.label}"
    if batch.label[row]:
        yield f"SEQ={_one_line(batch.label[row])}"


def _one_line(text: str) -> str:
    return " ".join(text.splitlines())
