"""The figures that are written as files. They share the pages' library."""

import csv
import struct
import sys

import builders
import numpy as np
import pytest
from lxml import etree, html
from web_library import IONS, ODD_PEAKS, ODD_PEPTIDE, ODD_RUN, PEPTIDE

from speclib.formats.figures import files
from speclib.sample_data import writers


@pytest.fixture
def drawn(cli, library_file, tmp_path):
    """What `plot` draws, as the SVG's description and texts, and what it says."""

    def run(*args, db=library_file):
        result = cli("plot", *args, "-o", tmp_path / "out.svg", "--db", db)
        root = etree.parse(tmp_path / "out.svg").getroot()
        return root.get("aria-label"), list(root.itertext()), result.output

    return run


def test_png_and_pdf_have_the_size_asked_for(cli, library_file, tmp_path):
    for name in ("a.PNG", "a.pdf", "b.pdf"):
        size = ("--width", 127, "--height", 127, "--dpi", 100)
        cli("plot", PEPTIDE, "--replicate", 1, *size, "-o", tmp_path / name, "--db", library_file)
    assert struct.unpack(">II", (tmp_path / "a.PNG").read_bytes()[16:24]) == (500, 500)
    pdf = (tmp_path / "a.pdf").read_bytes()
    assert b"/MediaBox [ 0 0 360 360 ]" in pdf and b"/Type3" not in pdf
    assert pdf == (tmp_path / "b.pdf").read_bytes()


@pytest.mark.parametrize(
    "other",
    [("--run", "b", "--scan", "1"), ("--mirror", "mzspec:USI000000:b:scan:1")],
)
def test_a_scan_goes_above_its_entry(drawn, other):
    above, below = drawn(PEPTIDE.sequence, *other)[0].split("; below, ")
    assert "b, scan 1" in above and "consensus of 2 replicates" in below


def test_a_stored_scan_is_annotated_with_its_own_peptide(drawn):
    description, texts, _ = drawn("--run", ODD_RUN, "--scan", "#300000000")
    assert f"{ODD_PEPTIDE}/2" in description
    assert (texts.count("y5"), texts.count("y4")) == (2, 0)  # on the ladder and on the peak


def test_a_file_needs_no_library_and_a_misfit_is_told(drawn, tmp_path):
    path, absent = tmp_path / "one.mgf", tmp_path / "absent.speclib"
    peaks = "".join(f"{mz} {intensity}\n" for mz, intensity in ODD_PEAKS)
    path.write_text(f"BEGIN IONS\nPEPMASS=582.319\nCHARGE=2+\n{peaks}END IONS\n")
    _, texts, said = drawn("--file", path, db=absent)
    assert "218.15" in texts and "--peptide" in said
    _, texts, said = drawn("--file", path, "--peptide", ODD_PEPTIDE, db=absent)
    assert "y2" in texts and "does not fit" not in said
    assert "does not fit" in drawn("--file", path, "--peptide", "PEPTIDEK", db=absent)[2]


@pytest.mark.parametrize(
    ("args", "status", "message"),
    [
        ((), 2, "Name an entry"),
        (("*K",), 2, "fits several entries"),
        (("WWWWK",), 1, "There is no entry"),
        ((PEPTIDE, "--replicate", 3), 1, "no more replicates than 2"),
        ((PEPTIDE, "--run", "a"), 2, "Give --scan"),
        ((PEPTIDE, "--mz-range", 500, 400), 2, "from low to high"),
    ],
)
def test_what_cannot_be_drawn(cli, library_file, tmp_path, args, status, message):
    out = tmp_path / "out.svg"
    assert message in cli("plot", *args, "-o", out, "--db", library_file, status=status).output
    assert not list(tmp_path.iterdir())


def test_svg_needs_no_extra(cli, drawn, monkeypatch, tmp_path):
    monkeypatch.setattr(files, "find_spec", lambda name: None)
    monkeypatch.setitem(sys.modules, "matplotlib.figure", None)
    assert (
        'pip install ".[plot]"' in cli("plot", PEPTIDE, "-o", tmp_path / "a.png", status=1).output
    )
    assert str(PEPTIDE) in drawn(PEPTIDE)[0]


def report(cli, library_file, folder, scans):
    run = writers.write_mgf(folder / f"{ODD_RUN}.mgf", scans)
    outputs = ("-o", folder / "out.tsv", "--report", folder / "out.html")
    cli("search", run, *outputs, "--db", library_file)
    return html.fromstring((folder / "out.html").read_text(encoding="utf-8"))


def test_a_report_stands_alone_and_agrees_with_the_search(cli, library_file, tmp_path):
    scans = builders.scans(IONS, seed=8)
    for scan in scans:
        scan.precursor_mz *= 1 + 4e-6
    document = report(cli, library_file, tmp_path, scans)
    with open(tmp_path / "out.tsv", encoding="utf-8") as file:
        errors = [float(row["precursor_error_ppm"]) for row in csv.DictReader(file, delimiter="\t")]
    text = document.text_content()
    assert f"{len(errors)} of {len(scans)} spectra matched" in text
    assert f"Median {np.median(errors):+.1f} ppm" in text and 3 < np.median(errors) < 5
    assert ODD_RUN in text and "private-folder" not in text
    assert len(document.xpath("//svg")) == 6
    assert not document.xpath("//@src | //@href | //script")


@pytest.mark.parametrize(("ions", "charts"), [(builders.peptides(1, seed=6), 0), ([PEPTIDE], 6)])
def test_a_report_of_one_spectrum(cli, library_file, tmp_path, ions, charts):
    document = report(cli, library_file, tmp_path, builders.scans(ions, seed=8))
    assert len(document.xpath("//svg")) == charts
