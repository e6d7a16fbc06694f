"""Where, in the skeleton that many mzML spectra share, each value that matters is to be found."""

import re
from dataclasses import dataclass, field
from itertools import count

from speclib.formats.spectra import mzml
from speclib.formats.spectra.binary_arrays import plain_type
from speclib.formats.spectra.mzml import MzmlReader, Terms
from speclib.formats.xml import Element
from speclib.formats.xml_skeletons import SLOT

VARYING_ATTRIBUTES = (b" value", b" id", b" index", b"Length", b" spectrumRef", b"ID")
_MARK = "\ue000"  # a private-use character, then the slot's number
_MARKED = re.compile(f"{_MARK}([0-9]+)")

# A slot's number, the text itself where it is the same for all, or None where there is none.
Source = int | str | None


@dataclass(frozen=True, slots=True)
class Array:
    slot: int
    dtype: str
    is_compressed: bool


@dataclass(frozen=True, slots=True)
class Template:
    """Spectra that agree in the slots `deciding`, and in their filters but for digits, differ only
    in `texts`, `numbers` and peaks. Without `arrays`, only the element reader can read them.
    """

    deciding: list[int]
    texts: dict[str, Source] = field(default_factory=dict)
    numbers: dict[str, Source] = field(default_factory=dict)
    factors: dict[str, float] = field(default_factory=dict)
    arrays: tuple[Array, Array] | None = None


def template_of(skeleton: bytes, reader: MzmlReader) -> Template | None:
    """None unless a parser finds each slot to be one whole attribute or array."""
    from lxml import etree

    if b"<!" in skeleton or b"<?" in skeleton or b"&#" in skeleton or not skeleton.isascii():
        return None
    numbers = count()
    marked = re.sub(SLOT.decode(), lambda _: f"{_MARK}{next(numbers)}", skeleton.decode())
    try:
        spectrum = etree.fromstring(marked, etree.XMLParser(resolve_entities=False))
    except etree.XMLSyntaxError:
        return None
    values = [text for each in spectrum.iter() for text in (*each.values(), each.text or "")]
    whole = sum(bool(_MARKED.fullmatch(str(text))) for text in values)
    if whole != skeleton.count(SLOT) or any(
        each is not spectrum for each in spectrum.iter("{*}spectrum")
    ):
        return None
    return _Planner(spectrum, reader).template()


class _Planner:
    def __init__(self, spectrum: Element, reader: MzmlReader) -> None:
        self.spectrum, self.reader, self.terms = spectrum, reader, reader.terms(spectrum)

    def template(self) -> Template:
        spectrum, terms = self.spectrum, self.terms
        precursors, arrays = list(spectrum.iter("{*}precursor")), self._arrays()
        if not arrays or len(precursors) != 1 or len(list(spectrum.iter("{*}selectedIon"))) > 1:
            return Template(self._slots_of({mzml.LEVEL}))
        first = next(spectrum.iter("{*}binaryDataArray"))
        texts = {
            "id": _source(spectrum.get("id")),
            "other id": _source(spectrum.get("nativeID")),
            "title": _first(terms, (mzml.TITLE,)),
            "listed scan": _first(terms, (mzml.LISTED_SCAN,)),
            "filter": _first(terms, mzml.FILTERS),
        }
        of_precursor = self.reader.terms(precursors[0])
        numbers = {
            "length": _source(first.get("arrayLength", spectrum.get("defaultArrayLength"))),
            "retention_time": _first(terms, mzml.TIME),
            "energy": _first(terms, mzml.ENERGY),
            "ion_mobility": _first(terms, tuple(mzml.MOBILITY)),
            "ccs": _first(terms, (mzml.CROSS_SECTION,)),
            "precursor_mz": _first(of_precursor, mzml.PRECURSOR_MZ),
            **{key: _first(of_precursor, (key,)) for key in mzml.WINDOW},
        }
        factors = {"retention_time": mzml.seconds_in(terms) or 1.0, "ion_mobility": 1.0}
        if key := next((key for key in mzml.MOBILITY if key in terms), None):
            factors["ion_mobility"] = mzml.mobility_unit(terms[key], mzml.MOBILITY[key])[1]
        return Template(self._slots_of(mzml.DECIDING), texts, numbers, factors, arrays)

    def _slots_of(self, keys: set[str]) -> list[int]:
        parameters = self.spectrum.iter("{*}cvParam", "{*}userParam")
        named = (each for each in parameters if (each.get("accession") or each.get("name")) in keys)
        return [slot for each in named if isinstance(slot := _source(each.get("value")), int)]

    def _arrays(self) -> tuple[Array, Array] | None:
        found: dict[str, list[Array | None]] = {mzml.MZ_ARRAY: [], mzml.INTENSITY_ARRAY: []}
        for element in self.spectrum.iter("{*}binaryDataArray"):
            terms = self.reader.terms(element)
            if not terms.keys().isdisjoint(mzml.MOBILITY_ARRAYS):
                return None
            slot, kind = _source(element.findtext("{*}binary")), plain_type(terms)
            for key in terms.keys() & found.keys():
                found[key].append(Array(slot, *kind) if isinstance(slot, int) and kind else None)
        match found[mzml.MZ_ARRAY], found[mzml.INTENSITY_ARRAY]:
            case [Array() as mz], [Array() as intensity]:
                return mz, intensity
        return None


def _source(text: str | None) -> Source:
    return int(slot[1]) if text and (slot := _MARKED.fullmatch(text)) else text


def _first(terms: Terms, keys: tuple[str, ...]) -> Source:
    return next((_source(terms[key].get("value", "")) for key in keys if key in terms), None)
