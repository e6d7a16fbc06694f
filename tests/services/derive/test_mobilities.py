"""Mobilities keep their kind from file to export, and 1/K0 is aligned between runs."""

import csv
import sqlite3
from contextlib import closing

import builders
import numpy as np
import pytest
from library_examples import SUFFIXES

from speclib import Library
from speclib.sample_data import simulate, writers

IONS = builders.peptides(40)
COLUMNS = ["ion_mobility", "mobility_unit", "ccs", "faims_voltage"]


def run(folder, name, ions, lines, seed=0):
    """`lines` has some lines of MGF for each scan."""
    file = builders.labelled_run(folder, name, ions, seed)
    first, *scans = file.read_text().split("SEQ=")
    file.write_text(first + "".join(f"{a}\nSEQ={b}" for a, b in zip(lines, scans, strict=True)))
    return file


def mobilities(library):
    entries = library.query().set_index("sequence")[COLUMNS].astype(object)
    return {row[0]: row[1:] for row in entries.where(entries.notna(), None).itertuples()}


def test_inverse_mobility_is_aligned(library, tmp_path):
    true = np.array([0.7 + 0.6 * simulate.elution(ion) for ion in IONS])
    library.ingest(run(tmp_path, "off", IONS[15:], [f"1/K0={1.04 * x + 0.02}" for x in true[15:]]))
    full = run(tmp_path, "full", IONS[:36], [f"1/K0={x}" for x in true[:36]], 1)
    assert "1/K0 of 4 other entries moved" in library.ingest(full).notes[0]
    found = mobilities(library)
    assert [found[ion.sequence][0] for ion in IONS] == pytest.approx(true, abs=1e-5)
    assert library.check().empty
    library.retract("full")
    assert library.query(IONS[-1]).ion_mobility[0] == pytest.approx(1.04 * true[-1] + 0.02)


def test_unlike_kinds_are_never_averaged(library, tmp_path):
    lines = ["1/K0=0.9", "DRIFT_TIME=30", "DRIFT_TIME=32\nCCS=400", "ION_MOBILITY=410"]
    lines += ["FAIMS_CV=-45", "FAIMS_CV=-65", "ION_MOBILITY=-65", "FAIMS_CV=-45", "FAIMS_CV=-65"]
    told = library.ingest(run(tmp_path, "a", IONS[:1] * 9, lines)).notes[0]
    assert "taken as cross sections" in told and "taken as FAIMS voltages" in told
    assert mobilities(library) == {IONS[0].sequence: (0.9, "1/K0", 405, -65)}
    assert library.check().empty


def test_kinds_travel_through_every_format(sqlite_library, tmp_path):
    lines = ["1/K0=0.9\nCCS=380", "DRIFT_TIME=1.75", "FAIMS_CV=-45", "CCS=410\nFAIMS_CV=20", ""]
    sqlite_library.ingest(run(tmp_path, "a", IONS[:5], lines))
    values = [(0.9, "1/K0", 380, None), (1.75, "ms", None, None), (None, "", None, -45)]
    values += [(None, "", 410, 20), (None, "", None, None)]
    for suffix in SUFFIXES:
        sqlite_library.export(tmp_path / f"out{suffix}")
        with Library(tmp_path / f"again{suffix}.speclib", create=True) as again:
            assert "no unit" not in again.import_library(tmp_path / f"out{suffix}").notes[0]
            found = [mobilities(again)[ion.sequence] for ion in IONS[:5]]
        # A table's one column of mobility is read as 1/K0.
        assert found == ([values[0], values[4], *values[2:]] if suffix == ".tsv" else values), (
            suffix
        )
    with closing(sqlite3.connect(tmp_path / "out.blib")) as blib:
        chosen = "SELECT ionMobility, ionMobilityType, collisionalCrossSectionSqA FROM RefSpectra"
        expected = {(0.9, 2, 380), (1.75, 1, 0), (-45, 3, 0), (20, 3, 410), (0, 0, 0)}
        assert set(blib.execute(chosen)) == expected
    with open(tmp_path / "out.tsv") as table:
        assert {row["PrecursorIonMobility"] for row in csv.DictReader(table, delimiter="\t")} == {
            "0.9",
            "",
        }


def test_a_table_of_identifications_states_the_unit(sqlite_library, tmp_path):
    scans = builders.scans(IONS[:3])
    stated = [(-45, "V", ""), (1.5, "ms", 390), (1.1, "1/K0", 0)]
    rows = [("a.mgf", n + 1, s.charge, s.answer, *stated[n]) for n, s in enumerate(scans)]
    header = "file, scan, charge, sequence, ion-mobility, ion-mobility-units, ccs"
    results = builders.table(tmp_path / "a.ssl", header, rows)
    sqlite_library.ingest(writers.write_mgf(tmp_path / "a.mgf", scans), results)
    found = [mobilities(sqlite_library)[ion.sequence] for ion in IONS[:3]]
    assert found == [(None, "", None, -45), (1.5, "ms", 390, None), (1.1, "1/K0", None, None)]
