import json

import pytest
from spectrum_files import cv, mzml, mzml_spectrum

FILTER = cv(1000512, "FTMS + c Full ms2 500.25@hcd28.00")
FILES = {
    "a.mzML": (mzml(mzml_spectrum(level=1), mzml_spectrum(scan=FILTER)), "mzML", 1, 0),
    "a.mgf": ("BEGIN IONS\nSEQ=PEPTIDEK\n100 1\nEND IONS\nBEGIN IONS\nEND IONS\n", "MGF", 2, 1),
    "a.ssl": ("file\tscan\tcharge\tsequence\na.mgf\t1\t2\tPEPTIDEK\n", "ssl", 0, 1),
    "a.msp": ("Name: PEPTIDEK/2\nComment: Parent=464.7347\nNum peaks: 1\n147.11 5\n", "MSP", 1, 1),
}


@pytest.mark.parametrize("name", FILES)
def test_any_kind_of_file_gives_one_json_object(cli, tmp_path, name):
    text, format_name, spectra, identifications = FILES[name]
    (tmp_path / name).write_text(text)
    found = json.loads(cli("inspect", tmp_path / name, "--format", "json").stdout)
    assert format_name.lower() in found["format"].lower()
    assert (found["spectra"], found["identifications"]) == (spectra, identifications)
    assert isinstance(found["warnings"], list)


def test_table_tsv_and_override(cli, tmp_path):
    path = tmp_path / "a.mzML"
    path.write_text(FILES["a.mzML"][0])
    assert "HCD-high: 1" in cli("inspect", path).stdout
    printed = cli("inspect", path, "--format", "tsv", "--class", "etd-low").stdout
    record = dict(zip(*(line.split("\t") for line in printed.splitlines()), strict=True))
    assert (record["classes"], record["skipped"]) == ("ETD-low: 1", "MS1 spectra: 1")


def test_a_truncated_file_gives_one_line(cli, tmp_path):
    (tmp_path / "a.mzML").write_text(FILES["a.mzML"][0][:-50])
    result = cli("inspect", tmp_path / "a.mzML", status=1)
    assert result.stdout == "" and len(result.stderr.splitlines()) == 1
    assert "truncated" in result.stderr
