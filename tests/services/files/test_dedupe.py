import csv
from dataclasses import replace

import builders
import numpy as np
import plain_grouping
import pytest
from builders import listed
from pyteomics import mgf

from speclib.algorithms.clustering.duplicates import mark_duplicates
from speclib.formats.registry import read_spectra
from speclib.model.notes import Notes
from speclib.model.spectrum import Spectrum, SpectrumBatch
from speclib.sample_data import writers

A, B, C = builders.peptides(3)


@pytest.fixture
def run(tmp_path):
    return writers.write_mgf(
        tmp_path / "run.mgf", builders.scans([A, B, A, C, A, B], noise_peaks=3)
    )


def spectra_in(path):
    with mgf.read(str(path), use_index=False) as reader:
        return list(reader)


@pytest.mark.parametrize("method", ["speclib", "nodupe"])
def test_the_report(cli, run, method):
    assert listed(cli, "dedupe", run, "--method", method) == [
        {
            "run": "run",
            "spectra": 6,
            "matched": 5,
            "duplicates": 3,
            "percent_matched": 83.3,
            "percent_duplicate": 50.0,
            "groups": 2,
            "mean_group_size": 2.5,
            "largest_group": 3,
            "group_sizes": "1 of 2, 1 of 3",
        }
    ]


@pytest.mark.parametrize("option", [("--min-similarity", 0.9999), ("--precursor-tol", "1e-6ppm")])
def test_thresholds_can_be_changed(cli, run, option):
    [report] = listed(cli, "dedupe", run, *option)
    assert (report["matched"], report["mean_group_size"]) == (0, None)


def test_representatives_are_written_as_read_and_listed(cli, run, tmp_path):
    cli("dedupe", run, "-o", tmp_path / "kept.mgf", "--groups", tmp_path / "groups.tsv")
    with open(tmp_path / "groups.tsv", encoding="utf-8", newline="") as stream:
        rows = list(csv.DictReader(stream, delimiter="\t"))
    assert [row["group_size"] for row in rows] == ["3", "2", "3", "1", "3", "2"]
    assert rows[0]["group"] == rows[2]["group"] != rows[1]["group"] != rows[3]["group"] == ""
    given = {each["params"]["title"]: each for each in spectra_in(run)}
    kept = {each["params"]["title"]: each for each in spectra_in(tmp_path / "kept.mgf")}
    assert set(kept) == {row["representative"] for row in rows}
    for title, spectrum in kept.items():
        assert spectrum["m/z array"].tolist() == given[title]["m/z array"].tolist()
        assert spectrum["params"]["pepmass"] == given[title]["params"]["pepmass"]


def test_merged_spectra_have_the_mean_precursor_and_lose_the_noise(cli, tmp_path):
    ladder = np.arange(210.0, 410, 20)
    [scan] = builders.scans([A])
    scans = [
        replace(scan, mz=np.append(ladder, noise), intensity=np.ones(11), precursor_mz=precursor)
        for noise, precursor in ((801, 600.0), (803, 600.01), (805, 600.05), (807, 700.0))
    ]
    path = writers.write_mgf(tmp_path / "run.mgf", scans)
    cli("dedupe", path, "--class", "CID-low", "--merge", "-o", tmp_path / "merged.mgf")
    merged, single = spectra_in(tmp_path / "merged.mgf")
    assert merged["params"]["pepmass"][0] == pytest.approx(600.02)
    assert merged["m/z array"] == pytest.approx(ladder)
    assert single["m/z array"].tolist() == [*ladder, 807]


def test_several_files_are_reported_and_titled_apart(cli, run, tmp_path):
    other = builders.labelled_run(tmp_path, "other", [A])
    report = listed(cli, "dedupe", run, other, "-o", tmp_path / "kept.mgf")
    assert [(row["run"], row["duplicates"]) for row in report] == [("run", 3), ("other", 0)]
    titles = [each["params"]["title"] for each in spectra_in(tmp_path / "kept.mgf")]
    assert [title.partition(":")[0] for title in titles] == ["run", "run", "run", "other"]


def test_nothing_is_written_or_overwritten_on_bad_input(cli, run, tmp_path):
    cut = tmp_path / "cut.mgf"
    cut.write_bytes(run.read_bytes()[:-30])
    assert "cut.mgf" in cli("dedupe", run, cut, "-o", tmp_path / "kept.mgf", status=1).stderr
    for wrong in (
        ["-o", run],
        ["--merge"],
        ["-o", tmp_path / "a.mzML"],
        ["--min-similarity", "nan"],
    ):
        cli("dedupe", run, *wrong, status=2)
    assert sorted(path.name for path in tmp_path.iterdir()) == ["cut.mgf", "run.mgf"]


def test_marks_keep_to_a_class_and_do_not_depend_on_batches():
    ladder = np.arange(210.0, 410, 20)
    batch = SpectrumBatch.of(
        [Spectrum(ladder, [height] * 10, 600, 2) for height in (1, 2, 3, 1, 2)]
    )
    batch = replace(batch, fragmentation=np.array([1, 2, 1, 2, 3]), resolution=np.ones(5, int))
    pieces = [batch.take(np.array(rows, int)) for rows in ([0], [], [1, 2], [3, 4])]
    assert mark_duplicates([batch]).tolist() == [2, -1, -1, 1, -1]
    assert mark_duplicates(pieces).tolist() == [2, -1, -1, 1, -1]
    assert mark_duplicates([]).tolist() == []


def test_nodupe_on_an_lcq_run_agrees_with_all_pairs(cli, real_data):
    path = real_data / "sets/unlabelled_runs/Q_GF012_005_15_L12_P_auto1.mzXML"
    batch = SpectrumBatch.concatenate(list(read_spectra(path, Notes())))
    spectra = [Spectrum(*batch.peaks[row], batch.precursor_mz[row]) for row in range(len(batch))]
    matches, duplicate = plain_grouping.nodupe(spectra)
    [report] = listed(cli, "dedupe", path, "--method", "nodupe")
    assert (report["matched"], report["duplicates"]) == (np.count_nonzero(matches), sum(duplicate))
