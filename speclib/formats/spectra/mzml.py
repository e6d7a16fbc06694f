"""mzML 1.0 and 1.1, read as a stream; the index is not needed."""

import math
import re
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import Any

import numpy as np

from speclib.formats.source import FETCH_AGAIN, file_stem
from speclib.formats.spectra import fields
from speclib.formats.spectra.batching import CENTROID, PROFILE, Record, finished, raw_batches
from speclib.formats.spectra.binary_arrays import ArrayDecoder, UnsupportedCompressionError
from speclib.formats.xml import Element, iter_elements, local_name
from speclib.model.errors import InputError
from speclib.model.mobility import MobilityKind
from speclib.model.notes import Notes
from speclib.model.spectrum import SpectrumBatch

LEVEL, _MS1, TITLE, _FILTER = "MS:1000511", "MS:1000579", "MS:1000796", "MS:1000512"
_CENTROID, _PROFILE, _NEGATIVE = "MS:1000127", "MS:1000128", "MS:1000129"
_CHARGE, _POSSIBLE_CHARGE = "MS:1000041", "MS:1000633"
MZ_ARRAY, INTENSITY_ARRAY = "MS:1000514", "MS:1000515"
_TARGET, _LOWER_OFFSET, _UPPER_OFFSET = "MS:1000827", "MS:1000828", "MS:1000829"
_LOWER_LIMIT, _UPPER_LIMIT, _WIDTH = "MS:1000794", "MS:1000793", "MS:1000023"  # obsolete
# Alternatives, the best first. A user parameter goes by its name.
PRECURSOR_MZ = ("MS:1000744", "MS:1000040", "MS:1000827")
TIME = ("MS:1000016", "MS:1000894", "MS:1000826")
MOBILITY = {"MS:1002815": MobilityKind.INVERSE, "MS:1002476": MobilityKind.DRIFT}
CROSS_SECTION, _VOLTAGE, _VS_PER_CM2 = "MS:1002954", "MS:1001581", "MS:1002814"
ENERGY = ("MS:1000045", "MS:1000138", "collision energy")
_ELECTRONS = {"MS:1000598", "MS:1000250", "MS:1003294", "MS:1002631", "MS:1003182"}
_BEAM = {"MS:1000422", "MS:1002481", "MS:1002678", "MS:1002631"}
_COLLISIONS = {"MS:1000133", "MS:1002472", "MS:1000433", "MS:1000599"}
_PHOTONS = {"MS:1000435", "MS:1003246", "MS:1000262"}
MOBILITY_ARRAYS = {
    **{f"MS:{n}": MobilityKind.INVERSE for n in (1003006, 1003008, 1003155)},
    **{f"MS:{n}": MobilityKind.DRIFT for n in (1002477, 1003153, 1003156)},
    **{f"MS:{n}": MobilityKind.UNSTATED for n in (1002816, 1002893, 1003007, 1003154)},
}
FILTERS, LISTED_SCAN = (_FILTER, "filter string"), "MS:1000797"
WINDOW = (_TARGET, _LOWER_OFFSET, _UPPER_OFFSET, _LOWER_LIMIT, _UPPER_LIMIT, _WIDTH)
# Every other parameter whose value is read. The fast path must know of each that is added.
DECIDING = {LEVEL, _CHARGE, _POSSIBLE_CHARGE, _VOLTAGE}
_NOT_A_MODEL = {"MS:1000529", "MS:1000032"}  # serial number, customisation
_SECONDS_IN = {
    **dict.fromkeys(("UO:0000010", "MS:1000039", "second", "seconds"), 1.0),
    **dict.fromkeys(("UO:0000031", "MS:1000038", "minute", "minutes"), 60.0),
    **dict.fromkeys(("UO:0000028", "millisecond"), 0.001),
    **dict.fromkeys(("UO:0000032", "hour"), 3600.0),
}
_BARE_NUMBER = re.compile(r"(?:spectrum=)?([0-9]{1,15})")
_PART_OF_A_RAW_FOLDER = re.compile(r"_\w+\.\w+|analysis\.\w+|.*\.(bin|xml|xsd)|fid", re.IGNORECASE)


Terms = dict[str, Any]  # accession -> the attributes of the first parameter that has it
ArraySource = Callable[[Element, Terms], np.ndarray]  # a binaryDataArray's values


def read(path: Path, notes: Notes) -> Iterator[SpectrumBatch]:
    return finished(path, raw_batches(MzmlReader(path, notes).records()), notes)


class MzmlReader:
    """`arrays` is for documents that keep their peaks elsewhere."""

    def __init__(self, path: Path, notes: Notes, arrays: ArraySource | None = None) -> None:
        self._path, self._notes = path, notes
        self._groups: dict[str, Terms] = {}
        self._analysers: dict[str, str] = {}
        self._decoder = ArrayDecoder()
        self._arrays = arrays or self._embedded_array

    def records(self, blocks: Iterable[bytes] | None = None) -> Iterator[Record]:
        for index, element in enumerate(self.spectra(blocks)):
            if record := self.record(element, index):
                yield record

    def spectra(self, blocks: Iterable[bytes] | None = None) -> Iterator[Element]:
        """The spectrum elements. What stands before them is taken note of on the way."""
        wanted = ("spectrum", "referenceableParamGroup", "instrumentConfiguration", "sourceFile")
        # The last two are named only so that they are freed as they pass.
        for element in iter_elements(self._path, *wanted, "chromatogram", "offset", blocks=blocks):
            name = local_name(element)
            if name == "spectrum":
                yield element
            elif name == "referenceableParamGroup":
                self._groups[element.get("id")] = {
                    key: dict(each.items()) for key, each in self.terms(element).items()
                }
            elif name == "instrumentConfiguration":
                self._take_instrument(element)
            elif name == "sourceFile":
                self._take_source(element)

    def terms(self, element: Element) -> Terms:
        """The parameters at any depth below `element`, with those of the groups it refers to."""
        terms: Terms = {}
        for each in element.iter("{*}cvParam", "{*}userParam", "{*}referenceableParamGroupRef"):
            if key := each.get("accession") or each.get("name"):
                terms.setdefault(key, each)
            else:
                terms = self._groups.get(each.get("ref"), {}) | terms
        return terms

    def _take_source(self, element: Element) -> None:
        name = element.get("name", "")
        if _PART_OF_A_RAW_FOLDER.fullmatch(name):
            name = element.get("location", "").removeprefix("file:")
        if stem := file_stem(name).strip("."):
            self._notes.facts.setdefault("source_run", stem)

    def _take_instrument(self, element: Element) -> None:
        names = [
            " ".join(term.get("name", "") for term in self.terms(analyser).values())
            for analyser in element.iter("{*}analyzer")
        ]
        for part in element.findall("{*}componentList"):
            element.remove(part)
        model = ""
        for key, term in self.terms(element).items():
            name = term.get("name", "")
            if name.endswith("instrument model"):
                model = model or term.get("value", "")
            elif key.startswith("MS:") and key not in _NOT_A_MODEL:
                model = model or name
        if model:
            self._notes.facts.setdefault("instrument", model)
        self._analysers[element.get("id")] = " ".join(names) or model

    def record(self, element: Element, index: int) -> Record | None:
        """None for a spectrum that is skipped, and counted."""
        terms = self.terms(element)
        has_precursor = any(key in terms for key in PRECURSOR_MZ[::2])
        level = _value(terms, (LEVEL,))
        if math.isnan(level):
            level = 2 if has_precursor and _MS1 not in terms else 1
        if level != 2:
            is_mass_spectrum = LEVEL in terms or MZ_ARRAY in terms
            self._notes.skip(
                f"MS{level:g} spectra" if is_mass_spectrum else "other detectors' scans"
            )
            return None
        native_id = element.get("id") or f"index={index}"
        record = self._peaks(element, native_id)
        record.native_id, record.index = native_id, index
        title = _text(terms, (TITLE,))
        record.title = "" if title == native_id else title
        record.scan = scan_of(
            element.get("nativeID") or native_id, title, _text(terms, (LISTED_SCAN,))
        )
        record.shape = CENTROID if _CENTROID in terms else PROFILE * (_PROFILE in terms)
        record.retention_time = self._seconds(terms)
        _take_mobility(record, terms)
        record.energy = _value(terms, ENERGY)
        self._take_precursor(record, element)
        if _NEGATIVE in terms:
            record.charge = -1
        self._take_class(record, element, terms)
        return record

    def _take_precursor(self, record: Record, spectrum: Element) -> None:
        precursors = list(spectrum.iter("{*}precursor"))
        if not precursors:
            return
        terms = self.terms(precursors[0])
        record.precursor_mz = _value(terms, PRECURSOR_MZ)
        if not record.precursor_mz > 0:
            record.precursor_mz = _value(terms, PRECURSOR_MZ[-1:])
        stated = {key: _value(terms, (key,)) for key in WINDOW if key in terms}
        window = isolation_window(stated, record.precursor_mz)
        record.isolation_low, record.isolation_high = map(float, window)
        ions = list(spectrum.iter("{*}selectedIon"))
        if len(ions) > 1:
            terms = self.terms(ions[0])
            targets = {_text(self.terms(ion), PRECURSOR_MZ) for ion in ions}
            if len(targets) > 1:
                self._notes.warn("Some spectra list several precursors; the first was used.")
        charges = fields.parse_charges(_text(terms, (_CHARGE,))) or []
        if not any(charges):
            for each in precursors[0].iter("{*}cvParam"):
                if each.get("accession") == _POSSIBLE_CHARGE:
                    charges += fields.parse_charges(each.get("value", "")) or []
        record.charge, record.possible_charges = fields.charge_columns(charges)

    def _take_class(self, record: Record, spectrum: Element, terms: Terms) -> None:
        stated = fields.fragmentation_of(
            *(not family.isdisjoint(terms) for family in (_ELECTRONS, _BEAM, _COLLISIONS))
        )
        if not stated and not _PHOTONS.isdisjoint(terms):
            self._notes.warn("Spectra from photodissociation are classed with collisional ones.")
        scan = next(spectrum.iter("{*}scan"), spectrum)
        run = next(spectrum.iterancestors("{*}run"), spectrum)
        instrument = scan.get("instrumentConfigurationRef") or run.get(
            "defaultInstrumentConfigurationRef"
        )
        record.fragmentation, record.resolution = fields.class_hints(
            stated, _text(terms, FILTERS), self._analysers.get(instrument, "")
        )

    def _seconds(self, terms: Terms) -> float:
        unit = seconds_in(terms)
        if not unit and any(key in terms for key in TIME):
            self._notes.warn("Retention times without a known unit were taken as seconds.")
        return _value(terms, TIME) * (unit or 1.0)

    def _embedded_array(self, array: Element, terms: Terms) -> np.ndarray:
        return self._decoder.mzml_array(array.findtext("{*}binary"), terms)

    def _peaks(self, spectrum: Element, native_id: str) -> Record:
        arrays = list(spectrum.iter("{*}binaryDataArray"))
        place = f"line {spectrum.sourceline}, spectrum {native_id[:80]!r}"
        found: dict[str, np.ndarray] = {}
        measured = MobilityKind.UNSTATED, 1.0
        length = spectrum.get("defaultArrayLength", "")
        try:
            for array in arrays:
                terms = self.terms(array)
                for kind in terms.keys() & {MZ_ARRAY, INTENSITY_ARRAY, *MOBILITY_ARRAYS}:
                    values = self._arrays(array, terms)
                    found["mobility" if kind in MOBILITY_ARRAYS else kind] = values
                    if kind in MOBILITY_ARRAYS:
                        measured = mobility_unit(terms[kind], MOBILITY_ARRAYS[kind])
            mz, intensity = (found.get(kind, np.empty(0)) for kind in (MZ_ARRAY, INTENSITY_ARRAY))
            if len(mz) != len(intensity):
                raise ValueError(f"it has {len(mz)} m/z values and {len(intensity)} intensities")
            stated = fields.number(arrays[0].get("arrayLength", length) if arrays else length)
            if stated > 0 and stated != len(mz):
                raise ValueError(f"it declares {stated:.0f} peaks and holds {len(mz)}")
        except UnsupportedCompressionError:
            problem = "uses a compression of peaks that speclib does not read (prediction)"
            remedy = "Convert it with msconvert, using zlib, zstd or numpress."
            raise InputError(self._path, problem, remedy, place) from None
        except ValueError as error:
            problem = f"has damaged peaks ({error})"
            raise InputError(self._path, problem, FETCH_AGAIN, place) from None
        if len(found.get("mobility", ())) == len(mz) > 0:
            self._notes.warn("Peaks at one m/z were summed over ion mobility.")
            record = _summed_over_mobility(mz, intensity, found["mobility"])
            record.mobility_kind, factor = measured
            record.ion_mobility *= factor
            return record
        return Record(mz, intensity)


def isolation_window(stated: dict[str, Any], precursor_mz: Any) -> tuple[Any, Any]:
    """From those of WINDOW that are stated: numbers, or arrays of them.

    The selected ion may be the monoisotopic peak, which need not be the window's target.
    """
    if _LOWER_LIMIT in stated:
        return stated[_LOWER_LIMIT], stated.get(_UPPER_LIMIT, math.nan)
    target = stated.get(_TARGET, math.nan)
    centre = np.where(target > 0, target, precursor_mz)
    if _LOWER_OFFSET in stated:
        return centre - stated[_LOWER_OFFSET], centre + stated.get(_UPPER_OFFSET, math.nan)
    half = stated.get(_WIDTH, math.nan) / 2
    return centre - half, centre + half


def seconds_in(terms: Terms) -> float | None:
    """The unit of the retention time, if it is a known one."""
    term: dict[str, str] = next((terms[key] for key in TIME if key in terms), {})
    by_name = _SECONDS_IN.get(term.get("unitName", "").lower())
    return _SECONDS_IN.get(term.get("unitAccession", "")) or by_name


def _take_mobility(record: Record, terms: Terms) -> None:
    for key, kind in MOBILITY.items():
        if key in terms and not math.isnan(value := _value(terms, (key,))):
            record.mobility_kind, factor = mobility_unit(terms[key], kind)
            record.ion_mobility = value * factor
            break
    record.ccs, record.faims_voltage = _value(terms, (CROSS_SECTION,)), _value(terms, (_VOLTAGE,))
    if math.isnan(record.faims_voltage):
        record.faims_voltage = fields.voltage_in(_text(terms, FILTERS))


def mobility_unit(term: Element, kind: MobilityKind) -> tuple[MobilityKind, float]:
    """The kind, and a factor for the values. Converters mix up the terms, so a unit decides."""
    accession, name = term.get("unitAccession"), term.get("unitName", "").lower()
    if accession == _VS_PER_CM2 or name.startswith("volt-second"):
        return MobilityKind.INVERSE, 1.0
    seconds = _SECONDS_IN.get(accession) or _SECONDS_IN.get(name)
    if seconds and kind is not MobilityKind.INVERSE:
        return MobilityKind.DRIFT, 1000 * seconds
    return kind, 1.0


def _summed_over_mobility(mz: np.ndarray, intensity: np.ndarray, mobility: np.ndarray) -> Record:
    distinct, places = np.unique(mz, return_inverse=True)
    summed = np.bincount(places, intensity)
    with np.errstate(all="ignore"):
        mean = float(np.sum(intensity * mobility.astype(np.float64)) / summed.sum())
    return Record(distinct, summed, ion_mobility=mean if math.isfinite(mean) else math.nan)


def _text(terms: Terms, keys: tuple[str, ...]) -> str:
    return next((terms[key].get("value", "") for key in keys if key in terms), "")


def _value(terms: Terms, keys: tuple[str, ...]) -> float:
    return fields.number(_text(terms, keys))


def scan_of(native_id: str, title: str, listed: str) -> int:
    if (scan := fields.scan_in(native_id)) >= 0:
        return scan
    # A file made from a peak list keeps that list's scan numbers and titles.
    for text in (listed, native_id):
        if match := _BARE_NUMBER.fullmatch(text):
            return int(match[1])
    return fields.scan_in(title) if native_id.startswith("index=") else -1
