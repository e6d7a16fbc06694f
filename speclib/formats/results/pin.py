"""Percolator's input table. Columns named `feature:NAME` are its features."""

from typing import TextIO

from speclib.formats.results import Description
from speclib.formats.results.common import peptide_of, plain_cell, proteins_of, scan_of
from speclib.model.masses import PROTON
from speclib.model.peptide import Peptide
from speclib.model.table import Table

_FEATURE = "feature:"


def write(stream: TextIO, table: Table, description: Description) -> None:
    features = [name for name in table.columns if name.startswith(_FEATURE)]
    names = [name.removeprefix(_FEATURE) for name in features]
    header = ("SpecId", "Label", "ScanNr", "ExpMass", "CalcMass", *names, "Peptide", "Proteins")
    stream.write("\t".join(header) + "\n")
    for row in table.rows:
        match = dict(zip(table.columns, row, strict=True))
        peptide, charge, scan = peptide_of(match), match["charge"], scan_of(match, description)
        cells = (
            plain_cell(f"{match['run']}_{scan}_{charge}_{match['rank']}"),
            -1 if match["is_decoy"] else 1,
            scan,
            f"{(match['precursor_mz'] - PROTON) * charge + PROTON:.6f}",
            f"{peptide.mass + PROTON:.6f}",
            *(match[name] for name in features),
            f"-.{_with_masses(peptide)}.-",
            *map(plain_cell, proteins_of(match)),
        )
        stream.write("\t".join(map(str, cells)) + "\n")


def _with_masses(peptide: Peptide) -> str:
    """As Comet writes it: n[42.0106]PEM[15.9949]K."""
    deltas: dict[int, float] = {}
    for position, modification in peptide.modifications:
        deltas[position] = deltas.get(position, 0.0) + modification.mass
    parts = ["", *peptide.sequence, ""]
    for position, delta in deltas.items():
        parts[position] = f"{parts[position] or ('c' if position else 'n')}[{delta:.4f}]"
    return "".join(parts)
