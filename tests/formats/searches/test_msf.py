import sqlite3
from contextlib import closing

import numpy as np
import pytest
from pyteomics import mass
from search_files import fragments, identifications, msf
from spectrum_files import read

from speclib.model.acquisition import Fragmentation, Resolution
from speclib.model.errors import InputError

DECOY = """INSERT INTO Peptides_decoy VALUES (1, 2, 1, 1, 'GGSK');
    INSERT INTO PeptideScores_decoy VALUES (1, 1, 9.0);"""


@pytest.fixture
def changed(tmp_path):
    return lambda sql="": msf(tmp_path / "a.msf", ["ASTK", "PEPTIDEK", "GAVR"], sql)


def peptides(path):
    found, notes = identifications(path)
    return [str(each.peptide) for each in found if not each.is_runner_up], notes


def test_spectra(changed):
    batch, notes = read(changed())
    assert list(zip(*batch.peaks[1], strict=True)) == fragments("PEPTIDEK")
    assert (batch.scan[1], batch.charge[1], batch.retention_time[1]) == (101, 2, 60)
    assert batch.precursor_mz[1] == pytest.approx(464.73474, abs=1e-5)
    assert (batch.fragmentation[1], batch.resolution[1]) == (Fragmentation.HCD, Resolution.HIGH)
    assert (batch.isolation_low[1], batch.isolation_high[1]) == (499, 501)
    assert notes.facts["source_run"] == "sample"


def test_modifications_sites_and_decoys_whose_keys_repeat_the_targets(changed):
    path = changed(f"""{DECOY}
        INSERT INTO PeptidesAminoAcidModifications VALUES (1, 1, 1);
        INSERT INTO PeptidesTerminalModifications VALUES (1, 2), (3, 3);
        INSERT INTO CustomDataPeptides VALUES (1, 2, 'S(2): 60.0; T(3): 40.0');""")
    assert peptides(path)[0] == ["[Acetyl]-AS[Phospho]TK", "GGSK", "GAVR-[Amidated]"]
    first, second, *_ = identifications(path)[0]
    assert (first.site_probability, first.proteins) == (0.6, ("sp|P1|ONE",))
    assert (first.is_decoy, second.is_decoy, second.scan) == (False, True, 101)


@pytest.mark.parametrize(
    ("sql", "skipped"),
    [
        ("INSERT INTO PeptidesAminoAcidModifications VALUES (2, 1, 8)", "cannot be read"),
        ("INSERT INTO PeptidesAminoAcidModifications VALUES (2, 99, 0)", "cannot be read"),
        ("INSERT INTO PeptidesTerminalModifications VALUES (2, 1)", "cannot be read"),
        ("UPDATE Peptides SET ConfidenceLevel = 2 WHERE PeptideID = 2", "rejected"),
        ("UPDATE Peptides SET SearchEngineRank = 2 WHERE PeptideID = 2", "below the best"),
        ("UPDATE PeptideScores SET ScoreID = 3 WHERE PeptideID = 2", "other engines"),
        (f"{DECOY} INSERT INTO CustomDataPeptides VALUES (1, 1, 0), (3, 1, 0.1)", "Percolator"),
    ],
)
def test_what_is_left_out_is_counted(changed, sql, skipped):
    found, notes = peptides(changed(sql))
    assert found == ["ASTK", "GAVR"] and skipped in " ".join(notes.skipped)


@pytest.mark.parametrize(
    ("sql", "message"),
    [
        ("UPDATE SchemaInfo SET SoftwareVersion = '2.4.0.305'", "Export its PSMs"),
        ("DROP TABLE PeptidesTerminalModifications", "Export its PSMs"),
        ("DELETE FROM MassPeaks WHERE MassPeakID = 2", "damaged: spectrum 2"),
        ("UPDATE Peptides SET SpectrumID = 9", "damaged: peptide 1"),
        ("UPDATE Spectra SET Spectrum = substr(Spectrum, 1, 90)", "cannot be unpacked"),
        ("UPDATE Peptides SET PeptideID = 1", "number their peptides alike"),
        ("DELETE FROM Spectra", "lacks its peaks"),
        (
            "INSERT INTO FileInfos VALUES (8, 'b'); UPDATE MassPeaks SET FileID = 7 + rowid % 2",
            "pools the spectra of 2 runs",
        ),
    ],
)
def test_refusals(changed, sql, message):
    path = changed(sql)
    with pytest.raises(InputError, match=message):
        read(path)
        identifications(path)


def test_a_cut_file_is_named_as_such(changed):
    path = changed()
    with pytest.raises(InputError, match="is truncated"):
        read(path, path.read_bytes()[:-1024])


def test_a_schema_that_is_not_text_is_damage(changed):
    path = changed()
    with pytest.raises(InputError, match="damaged"):
        read(path, path.read_bytes().replace(b"CREATE TABLE Spectra ", b"CREATE \xa7ABLE Spectra "))


def test_a_real_file_agrees_with_its_own_counts_and_masses(more_data):
    path = more_data / "native" / "QExHF04458.msf"
    batch, (found, notes) = read(path)[0], identifications(path)
    with closing(sqlite3.connect(f"{path.as_uri()}?immutable=1", uri=True)) as db:
        columns = "FirstScan, Sequence, MatchedIonsCount"
        query = f"SELECT {columns} FROM Peptides JOIN SpectrumHeaders USING (SpectrumID)"
        stated = {row[:2]: row[2] for row in db.execute(query)}
    assert len(batch) == 328 and len(stated) == 53
    assert len(found) + sum(notes.skipped.values()) == 53 + 2  # and two decoys
    assert sum(bool(each.peptide.modifications) for each in found) == 4
    explained = []
    for each in (each for each in found if not each.is_decoy):
        row, sequence = list(batch.native_id).index(each.native_id), each.peptide.sequence
        assert (each.scan, sequence) in stated
        assert each.peptide.mz(each.charge) == pytest.approx(batch.precursor_mz[row], rel=1e-5)
        ions = [mass.fast_mass(sequence[at:], "y", 1) for at in range(1, len(sequence))]
        explained.append(sum(np.abs(batch.peaks[row][0] - mz).min() < 0.02 for mz in ions))
    assert len(explained) == 48 and np.median(explained) >= 4


def test_a_protein_keeps_all_its_names_so_a_decoy_twin_does_not_hide_it(changed):
    path = changed("INSERT INTO ProteinAnnotations VALUES (1, '>P2 two'), (1, '>DECOY_P3')")
    first = identifications(path)[0][0]
    assert (first.proteins, first.is_decoy) == (("sp|P1|ONE", "P2"), False)
