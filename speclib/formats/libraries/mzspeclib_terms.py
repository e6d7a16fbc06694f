"""Entries as the PSI-MS attributes of mzSpecLib 1.0, and back. Text and JSON share them."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from speclib.formats.libraries.fields import (
    acquisition_label,
    count,
    is_yes,
    mobility_of,
    number,
    positive,
    probability,
    take_hint,
)
from speclib.formats.libraries.screening import NO_PEPTIDE, Candidate, Unusable, read_peptide
from speclib.formats.spectra.fields import fragmentation_of
from speclib.model.acquisition import Fragmentation
from speclib.model.entry import AMBIGUOUS_SITE, LibrarySpectrum, TimeBasis, TimeUnit
from speclib.model.mobility import Mobility, MobilityKind
from speclib.model.notes import Notes


class Term(str):
    """`accession|name`, as an attribute's value."""


class Attribute(NamedTuple):
    key: str  # written as `accession|name`; read as the accession alone
    value: str | int | float
    group: str = ""


Sets = Mapping[str, list[Attribute]]

SET_NAME = "MS:1003212"
LIBRARY_ATTRIBUTES = (
    Attribute("MS:1003186|library format version", "1.0"),
    Attribute("MS:1003188|library name", "speclib"),
)
_UNIT = "UO:0000000|unit"
_OTHER_NAME, _OTHER_VALUE = "MS:1003275|other attribute name", "MS:1003276|other attribute value"
_CLASS = "acquisition class"
_ETD = Term("MS:1000598|electron transfer dissociation")
_METHODS = {
    Fragmentation.UNKNOWN: (),
    Fragmentation.CID: (Term("MS:1000133|collision-induced dissociation"),),
    Fragmentation.HCD: (Term("MS:1000422|beam-type collision-induced dissociation"),),
    Fragmentation.ETD: (_ETD,),
    # The vocabulary's term for EThcD is not a dissociation method, so validators refuse it.
    Fragmentation.EThcD: (
        _ETD,
        Term("MS:1002678|supplemental beam-type collision-induced dissociation"),
    ),
}
_MOBILITIES: dict[int, tuple[str, str]] = {
    MobilityKind.INVERSE: (
        "MS:1002815|inverse reduced ion mobility",
        "MS:1002814|volt-second per square centimeter",
    ),
    MobilityKind.DRIFT: ("MS:1002476|ion mobility drift time", "UO:0000028|millisecond"),
}
_VOLTAGE = "MS:1001581|FAIMS compensation voltage"
_CROSS_SECTION = "MS:1002954|collisional cross sectional area"
_OBSERVED = Term("MS:1003073|observed spectrum")
_PREDICTED = Term("MS:1003074|predicted spectrum")
_DECOY = Term("MS:1003193|shuffle-and-reposition decoy spectrum")
_DECOY_ORIGIN = re.compile(r"MS:100319[2-6]|decoy", re.IGNORECASE)
_ION_CHARGE = re.compile(r"/\+?([0-9]{1,3})(?:\[[^\]]*\])?$")
_MIXTURE = Unusable("entries that are mixtures of several peptides")


@dataclass(slots=True)
class Record:
    """The attributes of one spectrum in a file."""

    spectrum: list[Attribute] = field(default_factory=list)
    analytes: list[list[Attribute]] = field(default_factory=list)
    interpretation: list[Attribute] = field(default_factory=list)


def spectrum_attributes(spectrum: LibrarySpectrum, notes: Notes) -> Iterator[Attribute]:
    yield Attribute("MS:1003061|library spectrum name", _name(spectrum))
    yield Attribute("MS:1000041|charge state", spectrum.charge)
    yield Attribute("MS:1000744|selected ion m/z", round(spectrum.precursor_mz, 6))
    origin = _DECOY if spectrum.is_decoy else _PREDICTED if spectrum.is_predicted else _OBSERVED
    yield Attribute("MS:1003072|spectrum origin type", origin)
    kind = "MS:1003067|consensus" if spectrum.replicates > 1 else "MS:1003066|singleton"
    yield Attribute("MS:1003065|spectrum aggregation type", Term(f"{kind} spectrum"))
    yield Attribute("MS:1003069|number of replicate spectra available", spectrum.replicates)
    yield Attribute("MS:1003070|number of replicate spectra used", spectrum.replicates_used)
    for method in _METHODS[spectrum.fragmentation]:
        yield Attribute("MS:1000044|dissociation method", method)
    if label := acquisition_label(spectrum):
        yield from (Attribute(_OTHER_NAME, _CLASS, "1"), Attribute(_OTHER_VALUE, label, "1"))
    if (time := spectrum.retention_time) is not None:
        key, unit = "MS:1000894|retention time", "UO:0000010|second"
        if spectrum.time_unit is TimeUnit.IRT:
            # The vocabulary allows this term no unit but those of time.
            key, unit = "MS:1000896|normalized retention time", "UO:0000031|minute"
        yield from _measured(key, time, unit, "2")
    if (energy := spectrum.energy) is not None:
        yield from _measured("MS:1000045|collision energy", energy, "UO:0000266|electronvolt", "3")
    mobility = mobility_of(spectrum, notes)
    if mobility.ion_mobility is not None:
        key, unit = _MOBILITIES[mobility.mobility_kind]
        yield from _measured(key, mobility.ion_mobility, unit, "4")
    if mobility.faims_voltage is not None:
        yield from _measured(_VOLTAGE, mobility.faims_voltage, "UO:0000218|volt", "5")
    if mobility.ccs is not None:
        yield from _measured(_CROSS_SECTION, mobility.ccs, "UO:0000324|square angstrom", "6")
    if spectrum.time_basis == TimeBasis.BRIDGED:
        yield Attribute(_OTHER_NAME, "retention time basis", "7")
        yield Attribute(_OTHER_VALUE, spectrum.time_basis, "7")
    if spectrum.q_value is not None:
        yield Attribute("MS:1001868|distinct peptide-level q-value", _short(spectrum.q_value))
    if spectrum.has_ambiguous_site:
        yield Attribute(_OTHER_NAME, "flags", "9")
        yield Attribute(_OTHER_VALUE, AMBIGUOUS_SITE, "9")
    yield Attribute("MS:1003059|number of peaks", len(spectrum.mz))


def analyte_attributes(spectrum: LibrarySpectrum) -> Iterator[Attribute]:
    peptide = spectrum.peptide
    yield Attribute("MS:1003270|proforma peptidoform ion notation", f"{peptide}/{spectrum.charge}")
    yield Attribute("MS:1000888|stripped peptide sequence", peptide.sequence)
    yield Attribute("MS:1001117|theoretical neutral mass", round(peptide.mass, 6))
    for group, accession in enumerate(spectrum.proteins, 1):
        yield Attribute("MS:1000885|protein accession", accession, str(group))
    for gene in spectrum.genes:
        yield Attribute("MS:1000934|gene name", gene)


def _name(spectrum: LibrarySpectrum) -> str:
    prefix = "DECOY_" if spectrum.is_decoy else ""
    return f"{prefix}{spectrum.peptide}/{spectrum.charge} {acquisition_label(spectrum)}".strip()


def _measured(key: str, value: float, unit: str, group: str) -> tuple[Attribute, Attribute]:
    return Attribute(key, _short(value), group), Attribute(_UNIT, Term(unit), group)


def _short(value: float) -> float:
    return float(f"{value:.9g}")


class _Attributes:
    """An object's own attributes, then those of the sets that it names, then those of `all`."""

    def __init__(self, own: list[Attribute], sets: Sets) -> None:
        named = dict.fromkeys(str(each.value) for each in reversed(own) if each.key == SET_NAME)
        self.undefined = [name for name in named if name not in sets]
        self._layers = [own, *(sets.get(name, []) for name in (*named, "all"))]
        self._found: dict[str, list[Attribute]] = {}
        self._layer_of: dict[str, list[Attribute]] = {}
        for layer in self._layers:
            for each in layer:
                if self._layer_of.setdefault(each.key, layer) is layer:
                    self._found.setdefault(each.key, []).append(each)

    def texts(self, key: str) -> list[str]:
        return [str(each.value) for each in self._found.get(key, ())]

    def everywhere(self, key: str) -> list[str]:
        return [str(each.value) for layer in self._layers for each in layer if each.key == key]

    def first(self, *keys: str) -> str:
        return next((str(self._found[key][0].value) for key in keys if key in self._found), "")

    def paired(self, key: str, partner: str) -> Iterator[tuple[str, str]]:
        """Each value of `key`, with that of `partner` in its group."""
        layer = self._layer_of.get(key, ())
        partners = {each.group: each.value for each in layer if each.key == partner and each.group}
        for each in self._found.get(key, ()):
            yield str(each.value), str(partners.get(each.group, ""))


def candidate(
    record: Record,
    spectrum_sets: Sets,
    analyte_sets: Sets,
    peaks: tuple[np.ndarray, np.ndarray],
    notes: Notes,
) -> Candidate:
    if len(record.analytes) != 1:
        return _MIXTURE if record.analytes else NO_PEPTIDE
    own = _Attributes(record.spectrum + record.interpretation, spectrum_sets)
    analyte = _Attributes(record.analytes[0], analyte_sets)
    written = analyte.first("MS:1003270", "MS:1003169", "MS:1000889", "MS:1000888")
    suffix = _ION_CHARGE.search(written, max(len(written) - 40, 0))
    peptide = read_peptide(written[: suffix.start()] if suffix else written)
    if isinstance(peptide, Unusable):
        return peptide
    origins = " ".join(own.everywhere("MS:1003072") + own.texts("MS:1003065") + own.undefined)
    others = {name.lower(): value for name, value in own.paired(_OTHER_NAME[:10], "MS:1003276")}
    precursors = ("MS:1003208", "MS:1000744", "MS:1003053")
    spectrum = LibrarySpectrum(
        peptide,
        count(suffix[1] if suffix else analyte.first("MS:1000041") or own.first("MS:1000041")),
        positive(own.first(*precursors)) or positive(analyte.first(*precursors)) or 0.0,
        *peaks,
        spellings=(written[: suffix.start()] if suffix else written,),
        energy=positive(own.first("MS:1000138", "MS:1000045")),
        proteins=_accessions(analyte.texts("MS:1000885")),
        genes=tuple(dict.fromkeys(analyte.texts("MS:1000934"))),
        replicates=count(own.first("MS:1003069"), 1),
        replicates_used=count(own.first("MS:1003070"), 1),
        q_value=probability(own.first("MS:1001868", "MS:1002354")),
        is_predicted=_PREDICTED[:10] in origins,
        name=own.first("MS:1003061"),
    )
    # Converters keep the marks of older formats as "other attributes".
    spectrum.is_decoy = (
        _DECOY_ORIGIN.search(f"{origins} {others.get('remark')} {others.get('spec')}") is not None
        or is_yes(others.get("decoy"))
        or bool(own.first("MS:1003192") or analyte.first("MS:1002217"))
        or spectrum.name.upper().startswith("DECOY_")
    )
    methods = " ".join(own.texts("MS:1000044"))
    for hint in (others.get(_CLASS, ""), own.first("MS:1000512"), _method_name(methods)):
        take_hint(spectrum, hint)
    _add_time(spectrum, own, notes)
    if _CLASS in others:  # written by speclib, whose aligned times can fall before zero
        spectrum.written_time = None
    _mobility(own, analyte).give_to(spectrum)
    return spectrum


def _mobility(own: _Attributes, analyte: _Attributes) -> Mobility:
    ccs = number(own.first(_CROSS_SECTION[:10]) or analyte.first(_CROSS_SECTION[:10]))
    voltage = number(own.first(_VOLTAGE[:10]))
    if value := number(own.first("MS:1002815")):
        return Mobility.stated(value, MobilityKind.INVERSE, ccs, voltage)
    # Converters give this term, with no unit, to whatever a table called its ion mobility.
    text, unit = next(own.paired("MS:1002476", _UNIT[:10]), ("", ""))
    return Mobility.stated(number(text), MobilityKind.DRIFT if unit else 0, ccs, voltage)


def _method_name(methods: str) -> str:
    text = methods.lower()
    electrons, beam = "electron" in text, "beam-type" in text or "higher-energy" in text
    return fragmentation_of(electrons, beam, "collision" in text).name


def _accessions(texts: list[str]) -> tuple[str, ...]:
    """Libraries converted from NIST's have the description after a UniProt accession."""
    cut = (text.partition(" ")[0] if text.startswith(("sp|", "tr|")) else text for text in texts)
    return tuple(dict.fromkeys(filter(None, cut)))


def _add_time(spectrum: LibrarySpectrum, own: _Attributes, notes: Notes) -> None:
    if (normalised := number(own.first("MS:1000896"))) is not None:
        spectrum.retention_time, spectrum.time_unit = normalised, TimeUnit.IRT
        return
    value, unit = next(own.paired("MS:1000894", _UNIT[:10]), ("", ""))
    if (time := number(value)) is not None:
        if not unit:
            notes.warn("Retention times with no unit were taken as minutes.")
        spectrum.written_time = time
        spectrum.retention_time = time if unit.startswith("UO:0000010") else time * 60


def declared_peaks(record: Record) -> int | None:
    found = (count(each.value) for each in record.spectrum if each.key == "MS:1003059")
    return next(found, None)
