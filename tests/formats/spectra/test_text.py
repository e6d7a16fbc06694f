"""MS2, DTA, PKL and peak lists."""

import numpy as np
import pytest
from spectrum_files import INTENSITY, MZ, peaks_of, read

from speclib.model.errors import InputError

PEAKS = "175.125 10\n300.25 250\n804.5 31\n"


@pytest.mark.parametrize(
    ("lines", "precursor", "charge", "possible"),
    [
        ("Z\t2\t999.49", 500.25, 2, 0),
        ("Z\t2\t999.49\nZ\t3\t1498.74", 500.25, 0, 0b1100),
        ("", 500.25, 0, 0),
        ("Z 2 998.485447", 500.25, 2, 0),  # the neutral mass
        ("Z 2 998.992724", 500.0, 2, 0),
        ("I EZ 2 998.992724 1.4 900\nI EZ 3 1499 1.4 5\nZ 3 1499\nZ 2 998.992724", 500.0, 2, 0),
    ],
)
def test_ms2(tmp_path, lines, precursor, charge, possible):
    text = f"H\tExtractor\tx\nS\t000007\t000007\t 500.25\nI\tRTime\t1.5\n{lines}\n{PEAKS}"
    batch, notes = read(tmp_path / "run.txt", text + "S 8 8 600\n")
    assert (notes.facts["format"], batch.scan.tolist()) == ("MS2", [7, 8])
    assert (peaks_of(batch), batch.retention_time[0]) == ([MZ, INTENSITY], 90)
    assert batch.precursor_mz[0] == pytest.approx(precursor, abs=1e-5)
    assert (batch.charge[0], batch.possible_charges[0]) == (charge, possible)


@pytest.mark.parametrize("suffix", ["", ".txt"])
@pytest.mark.parametrize(
    ("name", "first_row"), [("r.7.7.2.dta", "999.492724 2"), ("r.7.7.2.pkl", "500.25\t1e4\t2.0")]
)
def test_dta_and_pkl_single_and_concatenated(tmp_path, name, first_row, suffix):
    text = f"{first_row}\n{PEAKS}"
    batch, notes = read(tmp_path / (name + suffix), text)
    assert notes.facts["format"] == name[-3:].upper()
    assert (peaks_of(batch), batch.scan[0], batch.charge[0]) == ([MZ, INTENSITY], 7, 2)
    assert batch.precursor_mz[0] == pytest.approx(500.25, abs=1e-6)
    batch, _ = read(tmp_path / name, f"{text}\n810 2\n900 5\n\n{text}".replace(".", ","))
    assert batch.peaks.counts.tolist() == [5, 3]


def test_dta_with_titles(tmp_path):
    block = '\n===== "r.{0}.{0}.2.dta" =====\n999.49 2   scan={0} cs=2\n' + PEAKS
    batch, _ = read(tmp_path / "r_dta.txt", block.format(7) + block.format(9))
    assert (batch.native_id, batch.scan.tolist()) == (["r.7.7.2", "r.9.9.2"], [7, 9])


@pytest.mark.parametrize(
    "text",
    [
        PEAKS,
        "m/z,int,\r\n" + PEAKS.replace(" ", ",").replace("\n", ",\r\n"),
        "Sample 1\n\nMASS;Intensity\n" + PEAKS.replace(" ", ";").replace(".", ",") + ";\n",
        '"mz","height"\n"175,125","10"\n"300,25","250"\n"804,5","31"\n',
        "Index\tCentroid Mass\tS/N\tHeight\n1\t175.125\t3\t10\n2\t300.25\t\t250\n3\t804.5\t3\t31\n",
        "name,m/z,intensity\n,175.125,10\nP1,300.25,250\n,804.5,31\n",
        "Sample 1\nExported today\n\n" + PEAKS,
        "# exported\n" + PEAKS.replace(".", ","),
    ],
    ids=range(8),
)
def test_peak_lists(tmp_path, text):
    batch, notes = read(tmp_path / "sheep 1.CSV", text)
    assert (notes.facts["format"], batch.native_id) == ("peak list", ["sheep 1"])
    assert peaks_of(batch) == [MZ, INTENSITY]
    assert np.isnan(batch.precursor_mz[0])


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("a.ms2", f"S 1 1 500\n{PEAKS}900.", "line 5: is truncated"),
        ("a.ms2", f"S 1 1 500\n{PEAKS}S 2", "line 5: is truncated"),
        ("a.ms2", f"{PEAKS}S 1 1 500\n{PEAKS}", "before its first S line"),
        ("a.ms2", "H Extractor x\n", "no MS2 spectra"),
        ("a.dta", f"999.5 2\n{PEAKS}900.", "line 5.*truncated"),
        ("a.dta", f"999.5 2.5\n{PEAKS}", "line 1.*charge"),
        ("a.pkl", PEAKS, "line 1.*charge"),
        ("a.txt", PEAKS * 3 + "900.5\t1,234\n", "line 10"),
        ("a.txt", f"Name: PEPTIDEK/2\nComment: mz=464.73 int=5\n{PEAKS}", "holds a library"),
        ("a.csv", "m/z,int\n#N/A,5\n100.5,2\n", "line 2"),
        ("a.csv", "time,absorbance\n1.5,2\n2.5,3\n", "no format"),
    ],
    ids=range(11),
)
def test_damage(tmp_path, name, text, message):
    with pytest.raises(InputError, match=message):
        read(tmp_path / name, text)


def test_a_cut_within_the_last_number_is_suspected(tmp_path):
    assert not read(tmp_path / "a.ms2", f"S 1 1 500\n{PEAKS}")[1].warnings
    assert "truncated" in read(tmp_path / "a.ms2", f"S 1 1 500\n{PEAKS[:-2]}")[1].warnings[0]
