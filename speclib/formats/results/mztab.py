"""mzTab 1.0, of mode Summary and type Identification: a PSM row for each match and protein."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import TextIO

from speclib.formats.results import Description
from speclib.formats.results.common import Match, peptide_of, plain_cell, proteins_of
from speclib.model.peptide import Peptide
from speclib.model.table import Table
from speclib.model.unimod import Modification
from speclib.model.version import VERSION

_ENGINE = f"[, , speclib, {VERSION}]"
_SCORES = {
    "score": "[MS, MS:1001153, search engine specific score, ]",
    "q_value": "[MS, MS:1002354, PSM-level q-value, ]",
    "error_probability": "[, , posterior error probability, ]",
}
_OWN = (
    "rank",
    "spectrum_id",
    "similarity",
    "peptide_q_value",
    "entry_id",
    "shift_name",
    "site_fragments",
)
_HEADER = (
    *("PSH", "sequence", "PSM_ID", "accession", "unique", "database", "database_version"),
    "search_engine",
    *(f"search_engine_score[{number}]" for number in range(1, len(_SCORES) + 1)),
    *("modifications", "retention_time", "charge", "exp_mass_to_charge", "calc_mass_to_charge"),
    *("spectra_ref", "pre", "post", "start", "end", "opt_global_cv_MS:1002217_decoy_peptide"),
)
_NATIVE_ID = re.compile(r"\w+=\d+( \w+=\d+)*")


def write(stream: TextIO, table: Table, description: Description) -> None:
    peptides = [peptide_of(dict(zip(table.columns, row, strict=True))) for row in table.rows]
    used = {mod for each in peptides for _, mod in each.modifications if mod.unimod}
    for key, value in _metadata(description, sorted(used)):
        _line(stream, "MTD", key, value)
    own = [name for name in _OWN if name in table.columns]
    stream.write("\n")
    _line(stream, *_HEADER, *(f"opt_global_{name}" for name in own))
    numbers = {name: number for number, name in enumerate(description.runs, 1)}
    for number, (row, peptide) in enumerate(zip(table.rows, peptides, strict=True), 1):
        match = dict(zip(table.columns, row, strict=True))
        proteins, charge = proteins_of(match), match["charge"]
        for protein in proteins if match["proteins"] else [None]:
            _line(
                stream,
                *("PSM", peptide.sequence, number, protein, protein and int(len(proteins) == 1)),
                *(None, None, _ENGINE, *(match[name] for name in _SCORES)),
                *(_modifications(peptide), match["retention_time"], charge),
                *(match["precursor_mz"], f"{peptide.mz(charge):.6f}"),
                f"ms_run[{numbers[match['run']]}]:{_reference(match, description)}",
                *(None, None, None, None, int(match["is_decoy"]), *(match[name] for name in own)),
            )


def _metadata(description: Description, used: list[Modification]) -> Iterator[tuple[str, str]]:
    yield "mzTab-version", "1.0.0"
    yield "mzTab-mode", "Summary"
    yield "mzTab-type", "Identification"
    yield "description", f"Spectral library search against {description.library}"
    yield "software[1]", _ENGINE
    for number, score in enumerate(_SCORES.values(), 1):
        yield f"psm_search_engine_score[{number}]", score
    yield "false_discovery_rate", f"[MS, MS:1002350, PSM-level global FDR, {description.fdr:g}]"
    yield "fixed_mod[1]", "[MS, MS:1002453, No fixed modifications searched, ]"
    listed = [f"[UNIMOD, UNIMOD:{each.unimod}, {each.name}, ]" for each in used]
    none = "[MS, MS:1002454, No variable modifications searched, ]"
    for number, modification in enumerate(listed or [none], 1):
        yield f"variable_mod[{number}]", modification
    for number, (name, path) in enumerate(description.runs.items(), 1):
        yield f"ms_run[{number}]-location", (path or Path(name)).absolute().as_uri()


def _modifications(peptide: Peptide) -> str:
    return ",".join(
        f"{position}-" + (f"UNIMOD:{each.unimod}" if each.unimod else f"CHEMMOD:{each.mass:+.4f}")
        for position, each in peptide.modifications
    )


def _reference(match: Match, description: Description) -> str:
    """Free text, or an id that repeats, gives way to the index, as the standard asks for MGF."""
    own = str(match["spectrum_id"])
    is_clear = _NATIVE_ID.fullmatch(own) and match["run"] not in description.unclear_ids
    return own if is_clear else f"index={match['spectrum_index'] or 0}"


def _line(stream: TextIO, *cells: object) -> None:
    texts = ("null" if cell is None or cell == "" else plain_cell(cell) for cell in cells)
    stream.write("\t".join(texts) + "\n")
