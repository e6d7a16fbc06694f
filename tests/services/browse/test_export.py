import csv
import sqlite3
from contextlib import closing

import numpy as np
import pytest
from builders import labelled_run, listed, peptides
from library_examples import SUFFIXES, awkward_entries, entry, read, write
from pyteomics import mass

from speclib.algorithms.peaks.fragments import fragment_ions
from speclib.model.acquisition import Acquisition, Fragmentation, Resolution
from speclib.model.entry import TimeUnit

IONS = peptides(8)


def with_its_fragments(spectrum):
    acquisition = Acquisition.of(spectrum.fragmentation, spectrum.resolution)
    if spectrum.retention_time is None:
        spectrum.retention_time = 600.0
    mz, _ = fragment_ions(spectrum.peptide, 2, acquisition)
    mz = mz[np.diff(mz, prepend=0) > 1.1]  # apart, so that each has one explanation
    spectrum.mz, spectrum.intensity, spectrum.ions = mz.round(5), mz.astype("f4") % 97 + 1, None
    return spectrum


@pytest.fixture
def imported(cli, tmp_path):
    """Makes a library of these entries, and gives a function that exports it."""

    def make(*spectra, name="lab"):
        source = write(tmp_path / f"{name}-in.msp", map(with_its_fragments, spectra))
        db = tmp_path / f"{name}.speclib"
        cli("import", source, "--db", db)
        return lambda out, *flags, **how: cli("export", tmp_path / out, *flags, "--db", db, **how)

    return make


def test_export_then_import_gives_the_same_library(cli, imported, tmp_path):
    spectra = [each for each in awkward_entries() if not each.is_predicted]
    export = imported(*spectra)
    export("first.msp")
    before, _ = read(tmp_path / "first.msp")
    assert {each.peptide for each in before} == {each.peptide for each in spectra}
    for suffix in SUFFIXES:
        export(f"out{suffix}", *["--ions", "all"] * (suffix == ".tsv"))
        again = tmp_path / f"again{suffix}.speclib"
        cli("import", tmp_path / f"out{suffix}", "--db", again)
        cli("export", tmp_path / "second.msp", "--db", again)
        for old, new in zip(before, read(tmp_path / "second.msp")[0], strict=True):
            for field in ("peptide", "charge", "precursor_mz", "retention_time", "proteins"):
                assert getattr(new, field) == getattr(old, field), (suffix, field)
            assert new.mz == pytest.approx(old.mz, abs=2e-5)
            assert new.intensity == pytest.approx(old.intensity)


def test_a_predicted_library_stays_predicted_and_on_its_scale(imported, tmp_path):
    predicted = entry("LVNELTEFAK", retention_time=-9.5, time_unit=TimeUnit.IRT, is_predicted=True)
    export = imported(predicted)
    for suffix in SUFFIXES:
        export(f"out{suffix}")
        (found,), _ = read(tmp_path / f"out{suffix}")
        assert (found.retention_time, found.time_unit) == (-9.5, TimeUnit.IRT), suffix
        assert found.is_predicted, suffix


def test_equal_libraries_give_equal_files_on_any_engine(cli, db, tmp_path):
    runs = [labelled_run(tmp_path, name, IONS[i:], seed=i) for i, name in enumerate("ab")]
    other = tmp_path / "other.speclib"
    cli("ingest", *runs, "--db", db)
    for run in reversed(runs):
        cli("ingest", run, "--db", other)
    for suffix in SUFFIXES:
        flags = [] if suffix in (".blib", ".dlib") else ["--decoys"]
        cli("export", tmp_path / f"one{suffix}", *flags, "--db", db)
        cli("export", tmp_path / f"two{suffix}", *flags, "--db", other)
        assert (tmp_path / f"one{suffix}").read_bytes() == (tmp_path / f"two{suffix}").read_bytes()


def test_filters_and_releases(cli, db, tmp_path):
    def exported(*flags):
        cli("export", tmp_path / "out.txt", "--as", "msp", *flags, "--db", db)
        return {each.peptide for each in read(tmp_path / "out.txt")[0]}

    cli("ingest", labelled_run(tmp_path, "a", IONS[:5]), "--tag", "organism=cow", "--db", db)
    cli("release", "v1", "--db", db)
    cli("ingest", labelled_run(tmp_path, "b", IONS[3:], seed=1), "--db", db)
    assert exported() == set(IONS)
    assert exported("--min-replicates", 2) == set(IONS[3:5])
    assert exported("--tag", "organism=cow") == exported("--release", "v1") == set(IONS[:5])
    kept = (tmp_path / "out.txt").read_bytes()
    for flags in (["--tag", "organism=yeast"], ["--class", "ETD-low"], ["--protein", "none"]):
        failed = cli("export", tmp_path / "out.txt", "--as", "msp", *flags, "--db", db, status=1)
        assert "No entry matches" in failed.output
    assert (tmp_path / "out.txt").read_bytes() == kept
    assert not list(tmp_path.glob(".*"))


def test_the_protein_filter(imported, tmp_path):
    export = imported(entry("LVNELTEFAK", proteins=("sp|P02769|ALBU_BOVIN",)), entry("AEFVEVTK"))
    export("out.mgf", "--protein", "P02769")
    assert [str(each.peptide) for each in read(tmp_path / "out.mgf")[0]] == ["LVNELTEFAK"]


def test_decoys_are_marked_and_never_come_back_as_targets(cli, imported, tmp_path):
    export = imported(entry("LVNELTEFAK"), entry("YIC[Carbamidomethyl]DNQDTISSK"), entry("AAAAA"))
    for suffix in (".blib", ".dlib"):
        assert "cannot mark decoys" in export(f"out{suffix}", "--decoys", status=2).output
    told = export("out.mgf", "--decoys").stderr
    assert "3 entries and 2 decoys" in told and "Skipped 1 decoys" in told
    for command in ("import", "ingest"):
        cli(command, tmp_path / "out.mgf", "--db", tmp_path / command)
        assert listed(cli, "stats", "--db", tmp_path / command)["entries"] == 3


@pytest.mark.parametrize("suffix", [".blib", ".dlib", ".tsv"])
def test_a_format_with_one_spectrum_an_ion_tells_which_class_it_left(imported, tmp_path, suffix):
    trap = {"fragmentation": Fragmentation.CID, "resolution": Resolution.LOW}
    export = imported(entry("LVNELTEFAK"), entry("LVNELTEFAK", replicates=4, **trap))
    told = export(f"out{suffix}").stderr
    assert "Skipped 1 HCD-high entries" in told and "--class HCD-high" in told
    assert [each.resolution for each in read(tmp_path / f"out{suffix}")[0]] == [Resolution.LOW]
    assert "Skipped" not in export(f"out{suffix}", "--class", "HCD-high").stderr


def test_blib_never_holds_a_spelling_twice(imported, tmp_path):
    export = imported(entry("[Acetyl]-KDEFGHIR"), entry("K[Acetyl]DEFGHIR"))
    assert "Skipped 1 entries that this format" in export("out.blib").stderr
    with closing(sqlite3.connect(tmp_path / "out.blib")) as connection:
        assert connection.execute("SELECT count(*) FROM RefSpectra").fetchone() == (1,)


def test_etd_fragments_come_through_at_their_calculated_mz(imported, tmp_path):
    export = imported(entry("LVNELTEFAK", 3, fragmentation=Fragmentation.ETD))
    export("out.tsv")
    with open(tmp_path / "out.tsv", encoding="utf-8") as stream:
        rows = list(csv.DictReader(stream, delimiter="\t"))
    assert {row["FragmentType"] for row in rows} == {"c", "z"}
    for row in rows:
        length, is_c = int(row["FragmentSeriesNumber"]), row["FragmentType"] == "c"
        piece = "LVNELTEFAK"[:length] if is_c else "LVNELTEFAK"[-length:]
        expected = mass.fast_mass(piece, "c" if is_c else "z-dot", int(row["ProductCharge"]))
        assert float(row["ProductMz"]) == pytest.approx(expected, abs=1e-5)
    export("out.mzSpecLib.txt")
    assert "\tz3\n" in (tmp_path / "out.mzSpecLib.txt").read_text("utf-8")


@pytest.mark.parametrize(
    ("out", "flags", "status", "reason"),
    [
        ("lab.speclib", ["--as", "blib"], 2, "is the library itself"),
        ("lab.speclib-wal", ["--as", "msp"], 2, "is the library itself"),
        ("out.xlsx", [], 2, "does not say which format"),
        ("out.msp", ["--as", "xlsx"], 2, "is not a library format"),
        ("out.blib.gz", [], 2, "Leave out .gz"),
        (".", ["--as", "msp"], 2, "is a folder"),
        ("absent/out.blib", [], 1, "cannot be written"),
        ("out.msp", ["--release", "v9"], 1, "There is no release"),
    ],
)
def test_refusals(imported, out, flags, status, reason):
    export = imported(entry("LVNELTEFAK"))
    assert reason in export(out, *flags, status=status).output
    assert "Wrote 1 entries" in export("out.msp").stderr


@pytest.mark.parametrize(
    ("suffix", "words"),
    [
        (".msp", "1 entries have a modification on their first or last residue"),
        (".blib", "2 entries have iRT values, which Skyline will show as minutes"),
        (".dlib", "1 entries have an ion mobility, which EncyclopeDIA will not see"),
        (".tsv", "1 entries have a modification that Unimod lacks"),
    ],
)
def test_an_export_warns_of_what_its_readers_will_miss(imported, suffix, words):
    irt = {"retention_time": 20.0, "time_unit": TimeUnit.IRT}
    odd = entry("M[Oxidation]DEFT[+123.4567]HIK", ion_mobility=0.9, **irt)
    assert words in imported(odd, entry("LVNELTEFAK", **irt))(f"out{suffix}").stderr
