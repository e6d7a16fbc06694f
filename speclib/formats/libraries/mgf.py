"""Read and write MGF as a library: each spectrum names its peptide in a SEQ line."""

import math
import re
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import TextIO

from speclib.formats.libraries.fields import (
    acquisition_label,
    count,
    is_yes,
    mobility_of,
    number,
    positive,
    probability,
)
from speclib.formats.libraries.names import join_names, split_foreign, split_joined
from speclib.formats.libraries.peak_text import peak_lines
from speclib.formats.libraries.screening import (
    NO_PEPTIDE,
    Candidate,
    Unusable,
    read_peptide,
    screened,
)
from speclib.model.acquisition import Fragmentation, Resolution
from speclib.model.entry import AMBIGUOUS_SITE, LibrarySpectrum, TimeBasis, TimeUnit
from speclib.model.mobility import Mobility
from speclib.model.notes import Notes

_START = re.compile(rb"^[ \t]*BEGIN[ \t]+IONS", re.IGNORECASE | re.MULTILINE)
_CHARGE_SUFFIX = re.compile(r"/\+?([0-9]{1,2})\+?$")
_NO_LABEL = ("", "*..*", "n/a", "na", "none", "nan")


def read(path: Path, notes: Notes) -> Iterator[LibrarySpectrum]:
    return screened(path, _candidates(path, notes), notes)


def _candidates(path: Path, notes: Notes) -> Iterator[Candidate]:
    from speclib.formats.spectra import mgf
    from speclib.formats.spectra.batching import NEGATIVE_TIMES

    numbered = enumerate(_parameters(path))
    for batch in mgf.read(path, notes):
        for row, label in enumerate(batch.label):
            extra = next(found for index, found in numbered if index == batch.index[row])
            suffix = _CHARGE_SUFFIX.search(label)
            written = label[: suffix.start()] if suffix else label
            peptide = NO_PEPTIDE if label.lower() in _NO_LABEL else read_peptide(written)
            if isinstance(peptide, Unusable):
                yield peptide
                continue
            time = float(batch.retention_time[row])
            spectrum = LibrarySpectrum(
                peptide,
                int(suffix[1] if suffix else batch.charge[row]),
                positive(batch.precursor_mz[row]) or 0.0,
                *batch.peaks[row],
                fragmentation=Fragmentation(int(batch.fragmentation[row])),
                resolution=Resolution(int(batch.resolution[row])),
                energy=positive(batch.energy[row]),
                retention_time=time if math.isfinite(time) else None,
                name=batch.native_id[row],
                spellings=(written,),
            )
            value, kind = batch.ion_mobility[row], batch.mobility_kind[row]
            Mobility.stated(value, kind, batch.ccs[row], batch.faims_voltage[row]).give_to(spectrum)
            _describe(spectrum, extra)
            yield spectrum
    # Here they were kept, or counted.
    notes.warnings[:] = [each for each in notes.warnings if each != NEGATIVE_TIMES]


def _parameters(path: Path) -> Iterator[dict[str, str]]:
    """Those of each spectrum, for the ones that only a library has a use for."""
    from speclib.formats.peak_lines import scan_records

    for scanned in scan_records(path, _START):
        found: dict[str, str] = {}
        for line in scanned.lines:
            key, _, value = line.partition("=")
            key = "".join(key.upper().split())
            if key == "BEGINIONS":
                found = {}
            elif key == "ENDIONS":
                yield found
            else:
                found[key] = value.strip()


def _describe(spectrum: LibrarySpectrum, extra: dict[str, str]) -> None:
    split = split_joined if "REPLICATES" in extra else split_foreign  # only speclib has that line
    spectrum.proteins = split(extra.get("PROTEINS") or extra.get("PROTEIN", ""))
    spectrum.genes = split(extra.get("GENES", ""))
    used, _, available = extra.get("REPLICATES", "").partition("/")
    spectrum.replicates_used, spectrum.replicates = count(used, 1), count(available, 1)
    spectrum.q_value = probability(extra.get("QVALUE"))
    spectrum.is_predicted = is_yes(extra.get("PREDICTED"))
    spectrum.is_decoy = (
        ("DECOY" in extra and is_yes(extra["DECOY"] or "yes"))
        or is_yes(extra.get("ISDECOY"))
        or spectrum.name.upper().startswith("DECOY_")
    )
    if (normalised := number(extra.get("IRT"))) is not None:
        spectrum.retention_time, spectrum.time_unit = normalised, TimeUnit.IRT
    elif "REPLICATES" in extra and (seconds := number(extra.get("RTINSECONDS"))) is not None:
        spectrum.retention_time = seconds  # an aligned time can fall before zero
    else:
        spectrum.written_time = number(extra.get("RTINSECONDS") or extra.get("RTINMINUTES"))


def write_labelled_mgf(stream: TextIO, spectra: Iterable[LibrarySpectrum], notes: Notes) -> None:
    for spectrum in spectra:
        header = "".join(f"{key}={value}\n" for key, value in _header(spectrum, notes) if value)
        stream.write(f"BEGIN IONS\n{header}{peak_lines(spectrum)}END IONS\n\n")


def _header(spectrum: LibrarySpectrum, notes: Notes) -> Iterator[tuple[str, str]]:
    peptide, label = spectrum.peptide.proforma, acquisition_label(spectrum)
    yield "TITLE", f"{'DECOY_' * spectrum.is_decoy}{peptide}/{spectrum.charge} {label}".strip()
    yield "PEPMASS", f"{spectrum.precursor_mz:.6f}"
    yield "CHARGE", f"{spectrum.charge}+"
    yield "SEQ", peptide
    mobility = mobility_of(spectrum, notes)
    for key, value in (
        ("IRT" if spectrum.time_unit is TimeUnit.IRT else "RTINSECONDS", spectrum.retention_time),
        ("ION_MOBILITY", mobility.ion_mobility),
        ("CCS", mobility.ccs),
        ("FAIMS_CV", mobility.faims_voltage),
        ("COLLISION_ENERGY", spectrum.energy),
        ("QVALUE", spectrum.q_value),
    ):
        if value is not None:
            yield key, f"{value:.9g}"
    yield "ION_MOBILITY_UNIT", mobility.unit
    yield "TIME_BASIS", spectrum.time_basis * (spectrum.time_basis == TimeBasis.BRIDGED)
    yield "ACQUISITION_CLASS", label
    yield "PROTEINS", join_names(spectrum.proteins)
    yield "GENES", join_names(spectrum.genes)
    yield "REPLICATES", f"{spectrum.replicates_used}/{spectrum.replicates}"
    yield "FLAGS", AMBIGUOUS_SITE * spectrum.has_ambiguous_site
    yield "PREDICTED", "1" * spectrum.is_predicted
    yield "DECOY", "1" * spectrum.is_decoy
