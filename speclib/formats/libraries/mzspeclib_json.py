"""Read and write the JSON form of mzSpecLib."""

import json
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any, TextIO

import numpy as np

from speclib.formats.libraries.json_stream import members
from speclib.formats.libraries.mzspeclib_terms import (
    LIBRARY_ATTRIBUTES,
    Attribute,
    Record,
    Term,
    analyte_attributes,
    candidate,
    spectrum_attributes,
)
from speclib.formats.libraries.peak_text import mzpaf_labels, short_intensities
from speclib.formats.libraries.screening import Candidate, screened, tidy
from speclib.model.entry import LibrarySpectrum
from speclib.model.errors import InputError
from speclib.model.notes import Notes

_STREAMED = ("spectra", "clusters")
_SETS = ("spectrum_attribute_sets", "analyte_attribute_sets")
# What Python raises where the JSON is valid, but has another shape than mzSpecLib's.
_MISSHAPEN = (AttributeError, KeyError, TypeError, ValueError, OverflowError)


def read(path: Path, notes: Notes) -> Iterator[LibrarySpectrum]:
    return screened(path, _candidates(path, notes), notes)


def _candidates(path: Path, notes: Notes) -> Iterator[Candidate]:
    spectrum_sets, analyte_sets = _attribute_sets(path)
    spectra = (value for key, value in members(path, _STREAMED) if key == "spectra")
    for number, item in enumerate(spectra, 1):
        try:
            record = Record(
                _attributes(item.get("attributes")),
                [_attributes(each.get("attributes")) for each in _values(item.get("analytes"))],
            )
            for interpretation in _values(item.get("interpretations")):
                record.interpretation += _attributes(interpretation.get("attributes"))
            mz = np.array(item.get("mzs", ()), np.float64)
            intensity = np.array(item.get("intensities", ()), np.float64)
        except _MISSHAPEN:
            raise _misshapen(path, f"spectrum {number}") from None
        if mz.ndim != 1 or mz.shape != intensity.shape:
            raise _misshapen(path, f"spectrum {number}")
        yield candidate(record, spectrum_sets, analyte_sets, tidy(mz, intensity, notes), notes)


def _attribute_sets(path: Path) -> list[dict[str, list[Attribute]]]:
    """They may mark decoys, and writers that sort their keys put them after the spectra."""
    found = {}
    for key, value in members(path, _STREAMED):
        if key in _SETS:
            try:
                found[key] = {name: _attributes(each) for name, each in (value or {}).items()}
            except _MISSHAPEN:
                raise _misshapen(path, key) from None
            if len(found) == len(_SETS):
                break
    return [found.get(key, {}) for key in _SETS]


def _values(collection: Any) -> Iterable[Any]:
    return collection.values() if isinstance(collection, dict) else collection or ()


def _attributes(items: Any) -> list[Attribute]:
    found = []
    for item in items or ():
        value = "" if item.get("value") is None else str(item["value"])
        if "value_accession" in item:
            value = f"{item['value_accession']}|{value}"
        found.append(Attribute(str(item["accession"]), value, str(item.get("cv_param_group", ""))))
    return found


def _misshapen(path: Path, place: str) -> InputError:
    return InputError(path, "does not have the structure of mzSpecLib", "Export it again.", place)


def write_mzspeclib_json(stream: TextIO, spectra: Iterable[LibrarySpectrum], notes: Notes) -> None:
    header = {
        "format_version": "1.0",
        "attributes": _objects(LIBRARY_ATTRIBUTES),
        **{key: {} for key in (*_SETS, "interpretation_attribute_sets")},
        "clusters": [],
    }
    stream.write(json.dumps(header).removesuffix("}") + ', "spectra": [')
    for count, spectrum in enumerate(spectra, 1):
        key = Attribute("MS:1003237|library spectrum key", count)
        item = {
            "attributes": _objects([key, *spectrum_attributes(spectrum, notes)]),
            "analytes": {"1": {"id": "1", "attributes": _objects(analyte_attributes(spectrum))}},
            "interpretations": {},
            "mzs": spectrum.mz.round(5).tolist(),
            "intensities": [float(f"{each:.9g}") for each in short_intensities(spectrum.intensity)],
            "peak_annotations": mzpaf_labels(spectrum),
        }
        stream.write(("\n" if count == 1 else ",\n") + json.dumps(item))
    stream.write("\n]}\n")


def _objects(attributes: Iterable[Attribute]) -> list[dict[str, Any]]:
    objects = []
    for key, value, group in attributes:
        accession, name = key.split("|")
        item: dict[str, Any] = {"accession": accession, "name": name, "value": value}
        if isinstance(value, Term):
            item["value_accession"], item["value"] = value.split("|")
        if group:
            item["cv_param_group"] = group
        objects.append(item)
    return objects
