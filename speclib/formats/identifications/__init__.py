"""Readers of identifications. Each yields the best match of every spectrum, decoys included."""

import re
from functools import partial

from speclib.formats.format import Format, Head, Kind
from speclib.formats.identifications import idxml, mzidentml, mztab, pepxml, tables, xtandem
from speclib.formats.identifications.layouts import LAYOUTS
from speclib.formats.xml import root_name

_MZTAB = re.compile(r'^"?MTD"?\t"?mzTab-', re.MULTILINE)
_KIND = Kind.IDENTIFICATIONS


def _has_root(name: str, head: Head) -> bool:
    return root_name(head).lower() == name


def _is_xtandem(head: Head) -> bool:
    """X!Tandem's parameter and taxonomy files have the same root."""
    return _has_root("bioml", head) and ("models from" in head.text or '"model"' in head.text)


FORMATS = (
    Format("pepXML", _KIND, (), partial(_has_root, "msms_pipeline_analysis"), pepxml.read),
    Format("mzIdentML", _KIND, (), partial(_has_root, "mzidentml"), mzidentml.read),
    Format("idXML", _KIND, (), partial(_has_root, "idxml"), idxml.read),
    Format("X!Tandem XML", _KIND, (), _is_xtandem, xtandem.read),
    Format("mzTab", _KIND, (".mztab",), lambda head: bool(_MZTAB.search(head.text)), mztab.read),
    *(
        Format(
            layout.name,
            _KIND,
            layout.suffixes,
            partial(tables.recognises, layout),
            partial(tables.read, layout),
        )
        for layout in LAYOUTS
    ),
)
