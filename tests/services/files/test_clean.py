import csv
import subprocess
import sys

import numpy as np
import pytest
from builders import listed, peptides, scans
from fragment_spectra import arrays, series, with_isotopes
from pyteomics import mgf

from speclib.algorithms.cleaning.processing import peak_priority, process
from speclib.model.acquisition import Acquisition
from speclib.model.notes import Notes
from speclib.model.settings import Settings
from speclib.sample_data import writers

IONS = peptides(20)
HIGH = ("--class", "CID-high")


def observed(ppm=80, seed=0):
    rng = np.random.default_rng(seed)
    return [with_isotopes(each, rng, ppm) for each in IONS]


def read(path):
    with mgf.read(str(path), use_index=False) as reader:
        return list(reader)


def y_error(mz, peptide):
    """The median error, in ppm, of the peaks nearest to the y ions."""
    true = series(peptide.sequence, "y")
    return np.median(mz[np.abs(mz - true[:, None]).argmin(axis=1)] / true - 1) * 1e6


def errors_in(path):
    return [y_error(each["m/z array"], ion) for each, ion in zip(read(path), IONS, strict=True)]


@pytest.fixture
def run(tmp_path):
    return writers.write_mgf(tmp_path / "run.mgf", observed())


def test_a_run_is_denoised_and_recalibrated(cli, run, tmp_path):
    out, report = tmp_path / "out.mgf", tmp_path / "errors.tsv"
    (summary,) = listed(cli, "clean", run, "-o", out, "--report", report, *HIGH)
    assert summary["error_ppm"] == pytest.approx(80, abs=2) and summary["denoised"] == 20
    assert np.median(np.abs(errors_in(out))) < 3
    before, after = read(run), read(out)
    for key in ("title", "pepmass", "charge", "scans"):
        assert [each["params"][key] for each in after] == [each["params"][key] for each in before]
    rows = list(csv.DictReader(report.read_text("utf-8").splitlines(), delimiter="\t"))
    assert [int(row["peaks_after"]) for row in rows] == [len(each["m/z array"]) for each in after]
    assert sum(int(row["peaks_after"]) for row in rows) == summary["peaks_after"]
    assert summary["peaks_after"] < summary["peaks_before"] / 2


@pytest.mark.parametrize(
    ("acquisition", "reason"),
    [("HCD-high", "too few isotope clusters"), ("CID-low", "low resolution")],
)
def test_it_declines_says_so_and_changes_nothing(cli, tmp_path, acquisition, reason):
    run, out = writers.write_mgf(tmp_path / "run.mgf", scans(IONS)), tmp_path / "out.mgf"
    told = cli("clean", run, "-o", out, "--class", acquisition).stderr
    assert f"20 spectra in denoising, and kept them ({reason})" in told
    assert f"20 spectra in recalibration, and kept them ({reason})" in told
    for before, after in zip(read(run), read(out), strict=True):
        assert (before["m/z array"] == after["m/z array"]).all()


def test_per_run_reaches_the_spectra_that_were_declined(cli, tmp_path):
    found, out = observed(), tmp_path / "out.mgf"
    found[0].mz = np.sort(series(IONS[0].sequence, "y")) * 1.00008
    found[0].intensity = np.ones(len(found[0].mz))
    run = writers.write_mgf(tmp_path / "run.mgf", found)
    cli("clean", run, "-o", out, *HIGH)
    assert errors_in(out)[0] == pytest.approx(80, abs=1)
    cli("clean", run, "-o", out, "--per-run", *HIGH)
    assert errors_in(out) == pytest.approx([0] * 20, abs=4)


def test_a_lone_large_estimate_in_a_steady_run_is_not_acted_on(cli, tmp_path):
    found, out = observed(ppm=0), tmp_path / "out.mgf"
    found[3].mz *= 1.00009
    told = cli("clean", writers.write_mgf(tmp_path / "run.mgf", found), "-o", out, *HIGH).stderr
    assert "unlike the rest of the run" in told
    assert errors_in(out)[3] == pytest.approx(90, abs=3)


@pytest.mark.parametrize("source", ["labels", "pepXML"])
def test_identified_spectra_calibrate_the_whole_run(cli, tmp_path, source):
    found, out = observed(), tmp_path / "out.mgf"
    for scan in found[12:]:
        scan.answer = None
    run = writers.write_mgf(tmp_path / "run.mgf", found, labelled=source == "labels")
    options = ["--recalibrate", "fragments"]
    if source == "pepXML":
        options = ["--ids", writers.write_pepxml(tmp_path / "run.pep.xml", found, "run")]
    (summary,) = listed(cli, "clean", run, "-o", out, "--no-denoise", *options, *HIGH)
    assert (summary["estimated"], summary["corrected"], summary["denoised"]) == (12, 20, 0)
    assert summary["peaks_after"] == summary["peaks_before"]
    assert errors_in(out) == pytest.approx([0] * 20, abs=3)


def test_the_published_method_sees_only_part_of_an_error(cli, run):
    (summary,) = listed(cli, "clean", run, "--recalibrate", "nearest-formula", *HIGH)
    assert summary["estimated"] == 20 and 0 < summary["error_ppm"] < 80


def test_bad_requests_are_refused_and_nothing_is_written(cli, run, tmp_path):
    out = tmp_path / "out.mgf"
    other = writers.write_pepxml(tmp_path / "other.pep.xml", scans(peptides(20, 4)), "other")
    cut = tmp_path / "cut.mgf"
    cut.write_bytes(run.read_bytes()[:-200])
    for arguments, status, message in (
        ((run, "-o", run), 2, "also an input"),
        ((run, "-o", tmp_path / "out.mzML"), 2, "suffix .mgf"),
        ((run, "-o", out, "--ids", other, "--recalibrate", "isotopes"), 2, "used only by"),
        ((run, "-o", out, "--recalibrate", "fragments"), 1, "no usable peptide labels"),
        ((run, "-o", out, "--ids", other), 1, "does not fit run.mgf"),
        ((cut, "-o", out), 1, "cut.mgf"),
    ):
        assert message in cli("clean", *arguments, status=status).stderr
    assert {path.name for path in tmp_path.iterdir()} == {"run.mgf", "other.pep.xml", "cut.mgf"}


def test_default_processing_costs_nothing():
    script = (
        "import sys; from speclib.algorithms.cleaning.processing import *\n"
        "given = [], None, None, None, Settings()\n"
        "print(process(*given) is given[0], peak_priority(*given), 'numba' in sys.modules)"
    )
    printed = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True).stdout
    assert printed.split() == ["True", "None", "False"]


def test_processing_counts_what_it_declines():
    given, notes = arrays([*observed()[:3], *scans(IONS[:2])]), Notes()
    settings = Settings(denoise=True, recalibrate="isotopes")
    peaks = process(*given, Acquisition.CID_HIGH, settings, notes=notes)
    assert (peaks.counts < given[0].counts).tolist() == [True] * 3 + [False] * 2
    assert sorted(notes.skipped.values()) == [2, 2]


def test_significance_picks_a_weak_peak_in_a_quiet_region_first():
    scan = observed()[0]
    scan.mz, scan.intensity = np.array([200, 201, 202, 203, 900.0]), np.array([90, 80, 70, 60, 50])
    settings = Settings(peak_picking="significance")
    priority = peak_priority(*arrays([scan]), Acquisition.CID_LOW, settings)
    assert np.argsort(-priority).tolist() == [0, 4, 1, 2, 3]


@pytest.mark.parametrize("method", ["isotopes", "fragments"])
def test_a_library_is_cleaned_and_its_evidence_is_not(cli, db, tmp_path, method):
    run, out = writers.write_mgf(tmp_path / "a.mgf", observed(), labelled=True), tmp_path / "o.mgf"

    def exported():
        cli("export", out, "--db", db)
        entries = {each["params"]["seq"]: each["m/z array"] for each in read(out)}
        errors = [y_error(entries[ion.sequence], ion) for ion in IONS]
        return np.median(errors), sum(map(len, entries.values()))

    cli("ingest", run, "--db", db, *HIGH)
    as_read = exported()
    assert as_read[0] == pytest.approx(80, abs=2)
    cli("config", "recalibrate", method, "--db", db)
    cli("config", "denoise", "on", "--db", db)
    error, peaks = exported()
    assert abs(error) < 2 and peaks < as_read[1] * 0.7
    cli("config", "recalibrate", "none", "--db", db)
    cli("config", "denoise", "off", "--db", db)
    assert exported() == as_read


def test_search_can_recalibrate_its_spectra(cli, tmp_path):
    db, known = tmp_path / "l.speclib", observed(ppm=0, seed=1)
    cli("ingest", writers.write_mgf(tmp_path / "a.mgf", known, labelled=True), "--db", db, *HIGH)
    run = writers.write_mgf(tmp_path / "b.mgf", observed(ppm=200))

    def similarity(*options):
        found = listed(cli, "search", run, "--db", db, "--all", *HIGH, *options)
        return sum(row["similarity"] for row in found) / len(IONS)

    assert similarity("--recalibrate", "isotopes", "--denoise") > 0.9 > similarity()


def test_real_time_of_flight_errors_are_found_without_the_labels(cli, real_data, tmp_path):
    def errors(method):
        path, report = real_data / "sets/mascot_dat/labelled_qtof.mgf", tmp_path / "errors.tsv"
        cli("clean", path, "--recalibrate", method, "--report", report)
        rows = csv.DictReader(report.read_text("utf-8").splitlines(), delimiter="\t")
        return np.array([float(row["error_ppm"] or "nan") for row in rows])

    misses = np.abs(errors("isotopes") - errors("fragments"))
    assert np.isfinite(misses).sum() > 80 and np.nanmean(misses) < 12
