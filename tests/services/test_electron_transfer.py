"""ETD and EThcD through the whole product."""

import numpy as np
import pytest
from builders import labelled_run, listed, peptides
from fragment_spectra import electron_transfer, series

from speclib.formats.registry import read_library
from speclib.model.notes import Notes
from speclib.sample_data import writers
from speclib.sample_data.simulate import shuffled

IONS = peptides(60)
CLASSES = {
    "ETD-low": {},
    "ETD-high": {"scatter": 0.002},
    "EThcD-high": {"scatter": 0.002, "supplemental": True},
}


def write_run(path, ions, label, seed, labelled=False):
    rng = np.random.default_rng(seed)
    found = [electron_transfer(each, rng, **CLASSES[label]) for each in ions]
    for scan in found:
        if label.endswith("low"):
            scan.mz = scan.mz.round(2)
    return writers.write_mgf(path, found, labelled)


@pytest.fixture(scope="module", params=CLASSES)
def library(request, tmp_path_factory, cli):
    """Two runs whose class no header states, beside HCD spectra of the same peptides."""
    folder, label = tmp_path_factory.mktemp("etd"), request.param
    runs = [write_run(folder / f"run{n}.mgf", IONS, label, n, labelled=True) for n in (1, 2)]
    cli("ingest", *runs, labelled_run(folder, "hcd", IONS), "--db", folder / "l.speclib")
    return label, folder / "l.speclib"


def entries_of(path):
    """(Header, {annotation: m/z}) for each entry of an mzSpecLib text file."""
    for entry in path.read_text("utf-8").split("<Spectrum=")[1:]:
        header, peaks = entry.split("<Peaks>\n")
        rows = [line.split("\t") for line in peaks.strip().splitlines()]
        yield header, {row[2].split("/")[0]: float(row[0]) for row in rows}


def test_the_class_is_recognised_and_kept_apart(cli, library):
    label, db = library
    found = listed(cli, "query", IONS[0].sequence, "--db", db)
    assert {row["class"]: row["replicates"] for row in found} == {label: 2, "HCD-high": 1}
    cli("check", "--db", db)


def test_targets_and_decoys_have_c_and_z_ions_where_they_belong(cli, library, tmp_path):
    (label, db), out = library, tmp_path / "out.mzSpecLib.txt"
    cli("export", out, "--class", label, "--decoys", "--db", db)
    read_back = list(read_library(out, Notes()))
    assert [sum(each.is_decoy == kind for each in read_back) for kind in (False, True)] == [60, 60]
    for entry, (_, annotated) in zip(read_back, entries_of(out), strict=True):
        sequence = entry.peptide.sequence
        ladders = {"c": series(sequence, "c"), "z": series(sequence, "z-dot")[::-1]}
        errors = [
            annotated[f"{kind}{ordinal}"] - mz
            for kind, ladder in ladders.items()
            for ordinal, mz in enumerate(ladder, 1)
            if f"{kind}{ordinal}" in annotated
        ]
        assert len(errors) > len(sequence) * 0.8
        assert np.abs(errors).max() <= (0.5 if label.endswith("low") else 0.03)


@pytest.mark.parametrize(
    "suffix", ["mzSpecLib.txt", "mzSpecLib.json", "msp", "sptxt", "mgf", "blib", "dlib", "tsv"]
)
def test_an_export_comes_back_in_its_class(cli, library, tmp_path, suffix):
    (label, db), out, copy = library, tmp_path / f"out.{suffix}", tmp_path / "copy.speclib"
    cli("export", out, "--class", label, "--db", db)
    cli("import", out, "--db", copy)
    assert [row["class"] for row in listed(cli, "query", "--db", copy)] == [label] * len(IONS)


def test_a_search_goes_by_fragments_not_by_the_precursor(cli, library, tmp_path):
    """The impostors share the entries' masses, and so all of their strongest peaks."""
    (label, db), rng = library, np.random.default_rng(0)
    impostors = [shuffled(each, rng) for each in IONS[40:]]
    run = write_run(tmp_path / "new.mgf", [*IONS[:40], *impostors], label, seed=3)
    found = {row["scan"]: row for row in listed(cli, "search", run, "--all", "--db", db)}
    assert [found[scan]["peptide"] for scan in range(1, 41)] == list(map(str, IONS[:40]))
    true, false = (
        [row["similarity"] for scan, row in found.items() if (scan <= 40) == kind]
        for kind in (True, False)
    )
    assert np.median(true) > 0.75 and np.median(false) < 0.4


def test_the_score_is_trained_for_the_class(cli, library, tmp_path):
    (label, db), rng, ions = library, np.random.default_rng(0), peptides(20, seed=8)
    rows = [f"{n},{each};{shuffled(each, rng)}" for n, each in enumerate(ions, 1)]
    (tmp_path / "c.csv").write_text("\n".join(["scan,peptide", *rows]), "utf-8")
    run = write_run(tmp_path / "new.mgf", ions, label, seed=4)
    found = listed(cli, "score", run, "--candidates", tmp_path / "c.csv", "--top", 1, "--db", db)
    assert [(row["class"], row["peptide"]) for row in found] == [(label, str(p)) for p in ions]


def test_real_etd_spectra_are_found_again_in_their_run(cli, real_data, tmp_path):
    folder, db = real_data / "sets/etd_yeast_iontrap", tmp_path / "l.speclib"
    cli("ingest", folder / "labelled.mgf", "--db", db)
    entries = listed(cli, "query", "--db", db)
    assert [row["class"] for row in entries] == ["ETD-low"] * 29
    found = listed(cli, "search", next(folder.glob("*.mzML")), "--db", db)
    # Four labels are one or two Da from their precursors, which a search may fairly doubt.
    assert len({row["entry_id"] for row in found if row["similarity"] > 0.9}) >= 25
