import sqlite3
from contextlib import closing
from dataclasses import replace

import numpy as np
import pytest
from library_examples import SUFFIXES, entry, read, read_text, write

from speclib.model import ions
from speclib.model.entry import TimeUnit
from speclib.model.ions import Ion
from speclib.model.mobility import Mobility, MobilityKind

MSP = "Name: LVNELTEFAK/2\nComment: Parent=582.319 {}\nNum peaks: 1\n218.15 10\n\n"
MGF = "BEGIN IONS\nPEPMASS=582.319\nCHARGE=2+\nSEQ=LVNELTEFAK\n{}\n218.15 10\nEND IONS\n"


def blib(path, columns, rows):
    with closing(sqlite3.connect(path)) as file, file:
        file.execute(
            f"CREATE TABLE RefSpectra(id, peptideSeq, precursorCharge, numPeaks, {columns})"
        )
        file.execute("CREATE TABLE RefSpectraPeaks(RefSpectraID, peakMZ, peakIntensity)")
        peak = np.array([218.15], "<f8").tobytes(), np.array([1], "<f4").tobytes()
        for key, row in enumerate(rows):
            marks = ", ".join("?" * len(row))
            file.execute(
                f"INSERT INTO RefSpectra VALUES (?, 'LVNELTEFAK', 2, 1, {marks})", (key, *row)
            )
            file.execute("INSERT INTO RefSpectraPeaks VALUES (?, ?, ?)", (key, *peak))
    return path


def with_times(folder, field, times):
    if field == "blib":
        return read(blib(folder / "a.blib", "retentionTime", [(time,) for time in times]))
    form, name = (MGF, "a.mgf") if field.startswith("RTIN") else (MSP, "a.msp")
    return read_text(folder, "".join(form.format(f"{field}={time}") for time in times), name)


@pytest.mark.parametrize("field", ["blib", "RT", "RetentionTime", "RTINSECONDS", "RTINMINUTES"])
def test_negative_times_show_a_normalised_scale(tmp_path, field):
    times = [45, 0, -1, -15.5]
    found, notes = with_times(tmp_path, field, times)
    assert [(x.retention_time, x.time_unit) for x in found] == [(t, TimeUnit.IRT) for t in times]
    assert sum("negative" in line for line in notes.lines()) == 1


@pytest.mark.parametrize("field", ["blib", "RT", "RTINMINUTES"])
def test_a_placeholder_does_not(tmp_path, field):
    found, _ = with_times(tmp_path, field, [-1, 10])
    assert [each.retention_time for each in found] == [None, 600]


@pytest.mark.parametrize("suffix", SUFFIXES)
def test_an_aligned_time_before_zero_stays_in_seconds(tmp_path, suffix):
    (found,), _ = read(write(tmp_path / f"a{suffix}", [entry("LVNELTEFAK", retention_time=-30.0)]))
    assert (found.retention_time, found.time_unit) == (-30, TimeUnit.SECONDS)


@pytest.mark.parametrize(
    ("columns", "row", "expected"),
    [
        ("ionMobilityValue, ionMobilityType", (385.0, 2), Mobility(ccs=385)),
        ("ionMobilityValue, ionMobilityType", (2.0, 1), Mobility(2, MobilityKind.DRIFT)),
        (
            "driftTimeMsec, collisionalCrossSectionSqA",
            (2, 385),
            Mobility(2, MobilityKind.DRIFT, 385),
        ),
        ("ionMobility, ionMobilityType", (1.1, 2), Mobility(1.1, MobilityKind.INVERSE)),
        ("ionMobility, ionMobilityType", (-45, 3), Mobility(faims_voltage=-45)),
        ("ionMobility, ionMobilityType", (0, 0), Mobility()),
    ],
)
def test_mobility_in_each_version_of_blib(tmp_path, columns, row, expected):
    (found,), _ = read(blib(tmp_path / "a.blib", columns, [row]))
    assert Mobility.of(found) == expected


def test_isotopes_are_labelled_as_each_format_has_them(tmp_path):
    codes = np.array([0, 0, Ion(ions.Y, 9, 2, ions.WATER_LOSS, 1).code], np.uint16)
    spectrum = replace(entry("LVNELTEFAK", 3), ions=codes)
    assert '"y9-18i^2"' in write(tmp_path / "a.msp", [spectrum]).read_text()
    assert "\ty9-18^2i\n" in write(tmp_path / "a.sptxt", [spectrum]).read_text()


def test_dlib_has_the_tables_of_encyclopedias_own(tmp_path, real_data):
    def columns(path):
        with closing(sqlite3.connect(f"{path.as_uri()}?immutable=1", uri=True)) as file:
            joined = "sqlite_master AS t, pragma_table_info(t.name) AS c WHERE t.type = 'table'"
            return set(file.execute(f"SELECT t.name, c.name FROM {joined}"))

    theirs = columns(real_data / "formats/dlib/pan_human_library_600to603.dlib")
    assert len(theirs) > 80
    assert theirs <= columns(write(tmp_path / "a.dlib", [entry("LVNELTEFAK")]))
