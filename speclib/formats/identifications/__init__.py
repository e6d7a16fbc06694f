"""Readers of identifications. Each yields the best match of every spectrum, decoys included."""

import re
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from pathlib import Path

from speclib.formats.format import Format, Head, Kind
from speclib.formats.identifications import idxml, mzidentml, mztab, pepxml, tables, xtandem
from speclib.formats.identifications.layouts import LAYOUTS, SAGE
from speclib.formats.identifications.matches import Matches
from speclib.formats.parquet import ParquetTable, has_columns
from speclib.formats.xml import root_name
from speclib.model.declarations import UNDECLARED, Declarations
from speclib.model.identification import Identification
from speclib.model.notes import Notes

_MZTAB = re.compile(r'^"?MTD"?\t"?mzTab-', re.MULTILINE)


def _has_root(name: str, head: Head) -> bool:
    return root_name(head).lower() == name


def _is_xtandem(head: Head) -> bool:
    """X!Tandem's parameter and taxonomy files have the same root."""
    return _has_root("bioml", head) and ("models from" in head.text or '"model"' in head.text)


def _is_sage_parquet(head: Head) -> bool:
    return has_columns(head, ("scannr", "sage_discriminant_score"), "results.sage.parquet")


def _format(
    name: str,
    recognises: Callable[[Head], bool],
    collect: Callable[[Matches], None],
    suffixes: tuple[str, ...] = (),
) -> Format:
    return Format(name, Kind.IDENTIFICATIONS, suffixes, recognises, partial(_read, collect))


def _read(
    collect: Callable[[Matches], None],
    path: Path,
    notes: Notes,
    decoy_prefixes: Iterable[str] = (),
    declared: Declarations = UNDECLARED,
) -> Iterator[Identification]:
    matches = Matches(path, notes, decoy_prefixes, declared)
    collect(matches)
    yield from matches.best()


FORMATS = (
    _format(
        "Sage Parquet", _is_sage_parquet, partial(tables.collect, SAGE, open_table=ParquetTable)
    ),
    _format("pepXML", partial(_has_root, "msms_pipeline_analysis"), pepxml.collect),
    _format("mzIdentML", partial(_has_root, "mzidentml"), mzidentml.collect),
    _format("idXML", partial(_has_root, "idxml"), idxml.collect),
    _format("X!Tandem XML", _is_xtandem, xtandem.collect),
    _format("mzTab", lambda head: bool(_MZTAB.search(head.text)), mztab.collect, (".mztab",)),
    *(
        _format(
            layout.name,
            partial(tables.recognises, layout),
            partial(tables.collect, layout),
            layout.suffixes,
        )
        for layout in LAYOUTS
    ),
)
