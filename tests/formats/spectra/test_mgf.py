import gzip
import io
import subprocess
import sys
from dataclasses import fields

import numpy as np
import pytest
from pyteomics import mgf
from spectrum_files import INTENSITY, MZ, peaks_of, read

from speclib.formats import source
from speclib.formats.registry import read_spectra
from speclib.formats.spectra.mgf_writer import write_mgf
from speclib.model.errors import InputError
from speclib.model.notes import Notes

PEAKS = "175.125 10\n300.25 250\n804.5 31\n"
HEADER = "TITLE=a=b\nPEPMASS=500.25\nCHARGE=2+\nSCANS=7\nRTINSECONDS=90.5\nSEQ=PEPM(ox)K\n"


def block(header="PEPMASS=500.25", peaks=PEAKS):
    return f"BEGIN IONS\n{header}\n{peaks}END IONS\n"


@pytest.fixture
def path(tmp_path):
    return tmp_path / "Run é 1.MGF"


CLEAN = block(HEADER)
DIALECTS = {
    "clean": CLEAN,
    "letter case": CLEAN.title().replace("A=B", "a=b").replace("Pepm(Ox)K", "PEPM(ox)K"),
    "comments": "# BEGIN IONS\n" + CLEAN.replace("\n", "\n! x=1\n#5 5\n; y\n/z\n"),
    "tabs and padding": CLEAN.replace(" 1", "\t1").replace("\n", " \n\t").replace("S=", "S = "),
    "third column": block(HEADER, PEAKS.replace("\n", " 1+\n")),
    "exponents": block(HEADER, "1.75125e2 1E1\n3.0025E+02 2.5e+002\n8045e-1 31.\n"),
    "unsorted and zero": block(HEADER, "804.5 31\n175.125 10\n200 0\n300.25 250\n"),
    "decimal commas": CLEAN.replace(".", ","),
    "parameters last": block(PEAKS, HEADER),
    "no final line end": CLEAN.rstrip(),
    "CR": CLEAN.replace("\n", "\r"),
    "UTF-16": CLEAN.replace("\n", "\r\n").encode("utf-16"),
    "gzip": gzip.compress(CLEAN.encode("utf-8-sig")),
}


@pytest.mark.parametrize("dialect", DIALECTS)
def test_dialects_read_like_a_clean_file(path, dialect):
    batch, notes = read(path, DIALECTS[dialect])
    assert peaks_of(batch) == [MZ, INTENSITY]
    assert (batch.native_id, batch.label) == (["a=b"], ["PEPM(ox)K"])
    numbers = (batch.precursor_mz, batch.charge, batch.scan, batch.retention_time)
    assert [column.item() for column in numbers] == [500.25, 2, 7, 90.5]
    assert not notes.lines()


@pytest.mark.parametrize(
    ("header", "column", "value"),
    [
        ("", "charge", 0),
        ("CHARGE=0", "charge", 0),
        ("CHARGE=", "charge", 0),
        ("CHARGE=2", "charge", 2),
        ("CHARGE=+2", "charge", 2),
        ("CHARGE=2.0+", "charge", 2),
        ("CHARGE=2+ and 3+", "charge", 0),
        ("CHARGE=2+ and 3+", "possible_charges", 0b1100),
        ("CHARGE=1+, 2+ and 3+", "possible_charges", 0b1110),
        ("CHARGE=1,2,3", "possible_charges", 0b1110),
        ("CHARGE=2\nCHARGE=3", "possible_charges", 0b1100),
        ("PEPMASS=500.25 1e4 3+\nCHARGE=2+", "charge", 3),
        ("PEPMASS=500.25\t1e4", "precursor_mz", 500.25),
        ("PEPMASS=500.25,1234", "precursor_mz", 500.25),
        ("PEPMASS=-1 0 1", "precursor_mz", np.nan),
        ("", "precursor_mz", np.nan),
        ("RTINSECONDS=", "retention_time", np.nan),
        ("RTINSECONDS=-1.0", "retention_time", np.nan),
        ("RTINSECONDS=10.5-20.5", "retention_time", 15.5),
        ("RTINSECONDS=10.5,12,20.5", "retention_time", 15.5),
        ("RTINMINUTES=1.5", "retention_time", 90),
        ("TITLE=Cmpd 1, +MSn(759.7913), 7.5 min", "retention_time", 450),
        ("SCANS=F1:2478", "scan", 2478),
        ("SCANS=12-15", "scan", 12),
        ("TITLE=index=3\nSCANS=44", "scan", 44),
        ("TITLE=index=3", "scan", -1),
        ("TITLE=run.1.00277.00277.3", "scan", 277),
        ("TITLE=controllerNumber=1 scan=36", "scan", 36),
        ("ION_MOBILITY=500.25 0.875", "ion_mobility", 0.875),
        ("1/K0=0.875", "ion_mobility", 0.875),
        ("COLLISION_ENERGY=30eV", "energy", 30),
        ("TITLE=ITMS + c NSI d Full ms2 445.3@etd100.0", "acquisition", 31),
    ],
)
def test_parameters(path, header, column, value):
    np.testing.assert_equal(getattr(read(path, block(header))[0], column), [value])


def test_a_global_charge_holds_until_the_next_however_the_file_is_cut(path, monkeypatch):
    monkeypatch.setattr(source, "CHUNK_BYTES", 70)
    monkeypatch.setattr(source, "HEAD_BYTES", 70)
    text = "CHARGE=2+\n" + block() * 3 + block("CHARGE=4") + "CHARGE=3+\n" + block() * 3
    batch, _ = read(path, text)
    assert batch.charge.tolist() == [2, 2, 2, 4, 3, 3, 3]
    assert batch.native_id == [f"index={i}" for i in range(7)]


def test_what_is_left_out_or_doubted_is_said_and_positions_stay(path):
    text = block("CHARGE=2-") + block("MSLEVEL=1") + block(peaks="") + block("CHARGE=two")
    batch, notes = read(path, text + block(peaks="100.5\n200.5\n"))
    assert batch.index.tolist() == [2, 3, 4]
    assert peaks_of(batch, 2) == [[100.5, 200.5], [1, 1]]
    assert notes.skipped == {"spectra of negative ions": 1, "MS1 spectra": 1}
    for phrase in ("without peaks", "without a precursor", "'two'", "set to 1"):
        assert phrase in " ".join(notes.warnings)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (block() + block()[:-12], "line 7: is truncated"),
        (block()[:-9] + block(), "line 1: is truncated"),
        (block() + "BEGIN I", "line 7: is truncated"),
        (block() + "END IONS\n", "line 7: is damaged"),
        (block() + PEAKS + block(), "line 6: is damaged"),
        (block(peaks="100 2\n200.5 1O\n"), "line 4: .*'200.5 1O'"),
        (block("PEPMASS=abc"), "line 1: has PEPMASS='abc'"),
        (block(peaks="1e9 100\n"), "beyond the limit"),
        ("COM=nothing here\n", "no MS2 spectra"),
    ],
    ids=range(9),
)
def test_damage_is_named_with_its_line(path, text, message):
    with pytest.raises(InputError, match=message):
        read(path, text)


def test_batches_are_bounded(path):
    path.write_text(block(peaks="1 1\n") * 12_000)
    sizes = [len(batch) for batch in read_spectra(path, Notes())]
    assert (sum(sizes), max(sizes)) == (12_000, 5_000)


def test_written_spectra_read_back_the_same_here_and_in_pyteomics(path):
    second = "TITLE=b\nPEPMASS=0.30000000000000004\nCHARGE=2,3\nACQUISITION_CLASS=ETD-low"
    batch, _ = read(path, CLEAN + block(second, "100.12345678901234 0.1\n"))
    stream = io.StringIO()
    write_mgf(stream, batch)
    again, _ = read(path, stream.getvalue())
    for field in fields(batch)[1:]:
        np.testing.assert_equal(getattr(again, field.name), getattr(batch, field.name))
    with mgf.read(str(path), use_index=False) as reader:
        last = list(reader)[1]
    assert (last["m/z array"][0], last["intensity array"][0]) == (100.12345678901234, 0.1)
    assert last["params"]["charge"] == [2, 3]


def test_detection_goes_by_content_and_needs_neither_lxml_nor_numba(tmp_path):
    (tmp_path / "a.mzML").write_text(CLEAN)
    code = (
        "import sys, pathlib, speclib.formats.registry as r;"
        "print(r.detect(pathlib.Path(sys.argv[1])).name, {'lxml', 'numba'} & set(sys.modules))"
    )
    printed = subprocess.check_output([sys.executable, "-c", code, tmp_path / "a.mzML"], text=True)
    assert printed.strip() == "MGF set()"
