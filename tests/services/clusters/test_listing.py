import subprocess
import sys
from dataclasses import replace

import builders
import pytest
from builders import listed
from pyteomics import mgf

from speclib.model.identification import Identification
from speclib.model.peptide import Peptide
from speclib.sample_data import writers
from speclib.services.clusters.listing import ClusterSelection, count_clusters, list_clusters
from speclib.services.ingest.library_matches import store_matches
from speclib.services.manage.curation import decide
from speclib.store.database import Database
from speclib.store.view import viewing

AGREED, DISPUTED, ISOMER, NAMELESS = map(
    Peptide, ("LVNELTEFAK", "HLVDEPQNLIK", "YLYEIARPK", "AEFVEVTKDSR")
)
SWAPPED, LEUCINE = Peptide("HLVDEPQLNIK"), Peptide("YLYELARPK")
# Every run shows the same four ions, as scans 1 to 4, and says this of them.
ANSWERS = {
    "a": [AGREED, DISPUTED, ISOMER, None],
    "b": [None, SWAPPED, LEUCINE, None],
    "c": [None, None, None, None],
}


@pytest.fixture
def library(cli, db, tmp_path):
    for seed, (name, answers) in enumerate(ANSWERS.items()):
        scans = builders.scans([AGREED, DISPUTED, ISOMER, NAMELESS], seed, noise_peaks=3)
        scans = [replace(scan, answer=answer) for scan, answer in zip(scans, answers, strict=True)]
        path = writers.write_mgf(tmp_path / f"{name}.mgf", scans, labelled=True)
        cli("ingest", path, "--db", db, "--class", "HCD-high")
    assert "not been clustered" in cli("clusters", "--db", db).stderr
    assert "12 of 12 spectra are in 4 clusters" in cli("cluster", "--db", db).stdout
    return db


def said_of(cli, db, scan):
    members = listed(cli, "clusters", "--db", db, "--members")
    return {m["run"]: (m["peptide"], m["origin"]) for m in members if m["scan"] == scan}


def test_the_views(cli, library, tmp_path):
    everything = listed(cli, "clusters", "--db", library)
    summary = sorted(
        (c["status"], c["identified"], c["passed_on"], c["peptides"]) for c in everything
    )
    assert summary == [
        ("conflict", 2, 0, "HLVDEPQLNIK (1); HLVDEPQNLIK (1)"),
        ("identified", 1, 2, "LVNELTEFAK"),
        ("identified", 2, 1, "YLYEIARPK; YLYELARPK"),
        ("unknown", 0, 0, ""),
    ]
    [conflict] = listed(cli, "clusters", "--db", library, "--conflicts")
    [unknown] = listed(cli, "clusters", "--db", library, "--unknown", "--min-runs", 3)
    assert (conflict["status"], unknown["status"]) == ("conflict", "unknown")
    assert listed(cli, "clusters", "--db", library, "--min-spectra", 4) == []

    members = listed(cli, "clusters", "--db", library, unknown["cluster_id"].lower())
    assert [each["is_representative"] for each in members] == [True, False, False]
    mean = sum(each["precursor_mz"] for each in members) / 3
    assert unknown["precursor_mz"] == pytest.approx(mean, abs=1e-6)

    cli("clusters", "--db", library, "--unknown", "-o", tmp_path / "unknown.mgf")
    with mgf.read(str(tmp_path / "unknown.mgf"), use_index=False) as reader:
        [spectrum] = reader
    assert spectrum["params"]["title"] == unknown["cluster_id"]
    assert spectrum["params"]["pepmass"][0] == unknown["precursor_mz"]
    assert spectrum["params"]["charge"] == [2]
    assert abs(spectrum["m/z array"] - 377.1779).min() < 0.01  # y3, DSR

    with Database(library) as database, viewing(database) as view:
        page = list_clusters(view, ClusterSelection(), limit=2, offset=1)
        assert page.records() == everything[1:3]
        assert count_clusters(view, ClusterSelection(conflicts=True)) == 1

    assert "no cluster" in cli("clusters", "--db", library, "C" + "0" * 16, status=1).stderr
    for wrong in (["12"], ["--conflicts", "--unknown"], ["-o", tmp_path / "out.msp"]):
        cli("clusters", "--db", library, *wrong, status=2)


def test_passed_on_peptides_are_no_evidence_and_follow_curation(cli, library):
    passed_on = ("LVNELTEFAK", "cluster")
    own = ("LVNELTEFAK", "search engine")
    assert said_of(cli, library, 1) == {"a": own, "b": passed_on, "c": passed_on}
    [entry] = listed(cli, "query", "LVNELTEFAK", "--db", library)
    assert (entry["replicates"], entry["runs"]) == (1, 1)
    assert said_of(cli, library, 2)["c"] == ("", "")

    with Database(library) as database:
        decide(database, "reject", ["b", 2], "the wrong order of residues")
        decide(database, "exclude", ["LVNELTEFAK/2"], "a contaminant")
        decide(database, "reassign", ["c", 4], "read from the spectrum", "AEFVEVTKDSR")
    assert set(said_of(cli, library, 1).values()) == {("", "")}
    assert said_of(cli, library, 2) == {
        "a": ("HLVDEPQNLIK", "search engine"),
        "b": ("", "rejected"),
        "c": ("HLVDEPQNLIK", "cluster"),
    }
    assert [origin for _, origin in sorted(said_of(cli, library, 4).values())] == [
        "cluster", "cluster", "curator",
    ]  # fmt: skip
    assert cli("clusters", "--db", library).stderr == ""


def test_a_stored_library_match_is_not_unknown_and_is_not_passed_on(cli, library, tmp_path):
    with Database(library) as database:
        match = Identification(NAMELESS, 2, index=3, score=1.0, q_value=0.001)
        store_matches(database, tmp_path / "c.mgf", [match])
    assert listed(cli, "clusters", "--db", library, "--unknown") == []
    assert said_of(cli, library, 4) == {
        "a": ("", ""), "b": ("", ""), "c": ("AEFVEVTKDSR", "library match"),
    }  # fmt: skip


def test_a_peptide_is_not_passed_to_a_precursor_that_rules_it_out(cli, tmp_path):
    first, near, far = builders.scans([AGREED] * 3, noise_peaks=3)
    far.precursor_mz += 0.045
    near.answer = far.answer = None
    db = tmp_path / "library.speclib"
    cli("ingest", writers.write_mgf(tmp_path / "a.mgf", [first, near, far], True), "--db", db)
    cli("cluster", "--db", db)
    members = listed(cli, "clusters", "--db", db, "--members")
    assert {m["scan"]: m["origin"] for m in members} == {1: "search engine", 2: "cluster", 3: ""}


def test_listing_needs_no_compiler():
    code = "import sys, speclib.services.clusters.listing; sys.exit('numba' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0
