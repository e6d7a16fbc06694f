"""blib and dlib as their own programs write them, and the bytes that those programs expect."""

import sqlite3
import struct
import zlib
from contextlib import closing

import pytest
from library_examples import awkward_entries, entry, precursor, read, write

from speclib.model.entry import TimeUnit
from speclib.model.errors import InputError

PLAIN = precursor("AMCMK", 2)
OLDEST_BLIB = """
CREATE TABLE RefSpectra (id, peptideSeq, peptideModSeq, precursorCharge, precursorMZ, copies, numPeaks);
CREATE TABLE RefSpectraPeaks (RefSpectraId, peakMZ, peakIntensity);
"""  # noqa: E501


def run(path, script):
    with closing(sqlite3.connect(path)) as connection:
        connection.executescript(script)
    return path


def rows(path, query):
    with closing(sqlite3.connect(path)) as connection:
        return connection.execute(query).fetchall()


def blib(path, *entries, more=""):
    """Each entry is (modified sequence, added mass). The m/z is compressed, the intensity not."""
    mz, heights = zlib.compress(struct.pack("<2d", 276.2, 147.1)), struct.pack("<2f", 20, 10)
    script = OLDEST_BLIB
    for key, (written, added) in enumerate(entries, 1):
        script += f"""
        INSERT INTO RefSpectra VALUES ({key}, 'AMCMK', '{written}', 2, {PLAIN + added / 2}, 3, 2);
        INSERT INTO RefSpectraPeaks VALUES ({key}, x'{mz.hex()}', x'{heights.hex()}');"""
    return run(path, script + more)


def modifications(*values):
    listed = ", ".join(map(str, values))
    return f"""CREATE TABLE Modifications (RefSpectraID, position, mass);
               INSERT INTO Modifications VALUES {listed};"""


@pytest.mark.parametrize(
    ("written", "added", "table", "expected"),
    [
        ("AMC[+57.0]MK", 57.0215, "", "AMC[Carbamidomethyl]MK"),
        ("AMC[+57,0]MK", 57.0215, "", "AMC[Carbamidomethyl]MK"),
        ("A[+42.0]MCMK", 42.0106, "", "[Acetyl]-AMCMK"),
        ("AMCMK", 15.9949, modifications((1, 4, 15.9949)), "AMCM[Oxidation]K"),
        ("AMCMK[+42.0]", 42.047, modifications((1, 5, 42.04695)), "AMCMK[Trimethyl]"),
        (
            "AMC[+57.0]MK[+8.0]",
            65.0357,
            modifications((1, 3, 57.0), (1, 6, 8.0)),  # as Skyline has miscounted
            "AMC[Carbamidomethyl]MK[Label:13C(6)15N(2)]",
        ),
        (
            "A[+1.0]M[+17.0]C[+1.0]M[+1.0]K[+2.0]",
            6 * 0.997035 + 15.9949,
            "",
            "A[#1]M[#1][Oxidation]C[#1]M[#1]K[#2]".replace("#1", "Label:15N(1)").replace(
                "#2", "Label:15N(2)"
            ),
        ),
    ],
)
def test_modifications_of_an_old_blib(tmp_path, written, added, table, expected):
    (found,), notes = read(blib(tmp_path / "old.blib", (written, added), more=table))
    assert (str(found.peptide), found.charge, found.replicates) == (expected, 2, 3)
    assert (found.mz.tolist(), found.intensity.tolist()) == ([147.1, 276.2], [10, 20])
    assert notes.lines() == []


def test_entries_without_peaks_or_the_right_mass_are_counted(tmp_path):
    more = "DELETE FROM RefSpectraPeaks WHERE RefSpectraId = 2"
    found, notes = read(blib(tmp_path / "a.blib", *[("AMCMK", 0)] * 2, ("AMCMK", 20), more=more))
    assert len(found) == 1
    assert sorted(notes.skipped.values()) == [1, 1]


@pytest.mark.parametrize(
    ("change", "reason"),
    [
        ("DELETE FROM RefSpectraPeaks", "only 1 entries with no peaks"),
        ("DROP TABLE RefSpectraPeaks", "only 1 entries with no peaks"),
        ("DELETE FROM RefSpectra", "holds no library entries"),
        ("UPDATE RefSpectra SET peptideSeq = '', peptideModSeq = NULL", "small molecules"),
        ("UPDATE RefSpectraPeaks SET peakMZ = x'789c01'", "entry AMCMK: is damaged"),
        ("UPDATE RefSpectraPeaks SET peakMZ = NULL", "entry AMCMK: is damaged"),
    ],
)
def test_a_blib_with_nothing_to_use_says_why(tmp_path, change, reason):
    with pytest.raises(InputError, match=reason):
        read(blib(tmp_path / "a.blib", ("AMCMK", 0), more=change))


def test_decompression_is_bounded(tmp_path):
    bomb = zlib.compress(bytes(50_000_000), 1).hex()
    more = f"UPDATE RefSpectraPeaks SET peakMZ = x'{bomb}'"
    with pytest.raises(InputError, match="more than 5,000,000"):
        read(blib(tmp_path / "a.blib", ("AMCMK", 0), more=more))


def test_times_of_a_minimised_library(tmp_path):
    more = """CREATE TABLE RetentionTimes (RefSpectraId, retentionTime, bestSpectrum);
              INSERT INTO RetentionTimes VALUES (1, 11.0, 0), (1, 10.5, 1), (1, 12.0, 0)"""
    assert read(blib(tmp_path / "a.blib", ("AMCMK", 0), more=more))[0][0].retention_time == 630


def test_reading_leaves_the_file_and_its_folder_as_they_were(tmp_path):
    path = blib(
        tmp_path / "é 100%25 #1&mode=rwc.BLIB", ("AMCMK", 0), more="PRAGMA journal_mode=WAL"
    )
    before = path.read_bytes()
    assert len(read(path)[0]) == 1
    assert (list(tmp_path.iterdir()), path.read_bytes()) == ([path], before)


def test_entries_still_in_the_write_ahead_log_are_read(tmp_path):
    path = blib(tmp_path / "a.blib", ("AMCMK", 0), more="PRAGMA journal_mode=WAL")
    with closing(sqlite3.connect(path, isolation_level=None)) as still_open:
        still_open.execute("UPDATE RefSpectra SET copies = 9")
        assert read(path)[0][0].replicates == 9


def test_the_blib_that_skyline_expects(tmp_path):
    path = write(tmp_path / "a.blib", awkward_entries()[:3])
    columns = "peptideModSeq, precursorCharge, copies, numPeaks, retentionTime, score, scoreType"
    first, _, third = rows(path, f"SELECT {columns} FROM RefSpectra")
    assert first == ("LVNELTEFAK", 2, 7, 3, 1234.5 / 60, 0.00125, 19)
    assert third[0] == "M[+58.005480]DEFGHS[+79.966331]K"
    assert rows(path, "SELECT position, mass FROM Modifications WHERE RefSpectraID = 3") == [
        (1, 58.00548),
        (7, 79.966331),
    ]
    assert rows(path, "SELECT numSpecs, minorVersion FROM LibInfo") == [(3, 10)]
    (mz, _), *_ = rows(path, "SELECT peakMZ, peakIntensity FROM RefSpectraPeaks")
    assert mz == struct.pack("<3d", 147.1128, 262.13975, 1000.5)  # zlib would make it longer
    # The format's own tables are enough for a peptide whose terminus is modified.
    found, _ = read(run(path, "DROP TABLE SpeclibDetails"))
    assert str(found[2].peptide) == "[Acetyl]-M[Oxidation]DEFGHS[Phospho]K"


def test_the_dlib_that_encyclopedia_expects(tmp_path):
    path = write(tmp_path / "a.dlib", [entry("LVNELTEFAK", retention_time=90.0)])
    ((seconds, size, mz),) = rows(
        path, "SELECT RTInSeconds, MassEncodedLength, MassArray FROM entries"
    )
    assert (seconds, size) == (90, 24)
    assert zlib.decompress(mz) == struct.pack(">3d", 147.1128, 262.13975, 1000.5)
    assert rows(path, "SELECT * FROM peptidetoprotein") == [("LVNELTEFAK", 0, "unknown")]
    assert ("version", "0.1.14") in rows(path, "SELECT * FROM metadata")


def test_an_elib_marks_decoys_by_score_and_prosit_by_source(tmp_path):
    path = write(tmp_path / "a.dlib", [entry("LVNELTEFAK"), entry("AEFVEVTK", retention_time=5.0)])
    script = """DROP TABLE SpeclibDetails;
        UPDATE entries SET SourceFile = 'Prosit' WHERE PeptideSeq = 'AEFVEVTK';
        DROP TABLE peptidescores;
        CREATE TABLE peptidescores (PeptideModSeq, PrecursorCharge, QValue, IsDecoy);
        INSERT INTO peptidescores VALUES ('LVNELTEFAK', 2, 0.5, 1)"""
    (decoy, predicted), _ = read(run(path, script).rename(tmp_path / "a.elib"))
    assert (decoy.is_decoy, decoy.is_predicted, decoy.retention_time) == (True, False, None)
    assert (predicted.is_decoy, predicted.is_predicted) == (False, True)
    assert (predicted.retention_time, predicted.time_unit) == (5, TimeUnit.IRT)
