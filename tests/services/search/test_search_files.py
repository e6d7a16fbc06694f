"""`speclib search` on files, and what it writes."""

import csv
import io

import pytest
from builders import labelled_run, listed, peptides, scans
from pyteomics import mass, mgf, mztab, pepxml
from searches import library_of

from speclib.formats.registry import read_identifications
from speclib.formats.results import tsv
from speclib.formats.tsv import write_tsv
from speclib.model.notes import Notes
from speclib.model.peptide import Peptide
from speclib.model.table import Table
from speclib.sample_data.writers import write_mgf

MODIFIED = [Peptide.parse("YIC[Carbamidomethyl]DNQDTM[Oxidation]SSK")]
KNOWN = MODIFIED + peptides(39)
AWKWARD = '=cmd|"<a & b>" é'


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("files")
    library_of(folder / "a.speclib", folder, KNOWN).close()
    run = write_mgf(folder / "run one.mgf", scans(KNOWN[:35] + peptides(5, seed=5), seed=2))
    run.write_text(run.read_text("utf-8").replace("simulated.1.1.2", AWKWARD), "utf-8")
    return folder


@pytest.fixture
def search(cli, folder):
    def run(*args, files=(folder / "run one.mgf",), **expected):
        return cli("search", *files, "--db", folder / "a.speclib", *args, **expected)

    return run


def rows_of(path):
    with open(path, encoding="utf-8", newline="") as stream:
        return list(csv.DictReader(stream, delimiter="\t"))


def test_tsv_and_the_unmatched_rest(search, tmp_path):
    told = search("-o", tmp_path / "out.tsv", "--unmatched", tmp_path / "rest.mgf")
    rows = rows_of(tmp_path / "out.tsv")
    assert [row["peptide"] for row in rows] == [str(each) for each in KNOWN[:35]]
    assert [rows[0][name] for name in ("run", "spectrum_id", "scan", "is_decoy")] == [
        "run one",
        f"'{AWKWARD}",
        "1",
        "false",
    ]
    assert "35 of 40 spectra matched with q-values up to 0.0286" in told.stderr and not told.stdout
    with mgf.read(str(tmp_path / "rest.mgf"), use_index=False) as rest:
        assert [each["params"]["scans"] for each in rest] == ["36", "37", "38", "39", "40"]


def test_the_fast_tsv_equals_the_plain_one():
    table = Table(
        ("a", "b", "c", "d"),
        [("x\ty", 1.5, True, None), ('-"z"', None, False, 3), ("", 1e-9, None, 0)],
    )
    fast, plain = io.StringIO(), io.StringIO()
    tsv.write(fast, table, None)
    write_tsv(plain, table)
    assert fast.getvalue() == plain.getvalue()


def test_pyteomics_opens_the_pepxml(search, tmp_path):
    search("-o", tmp_path / "out.pep.xml", "--all", "--top", 2)
    with pepxml.PepXML(str(tmp_path / "out.pep.xml"), use_index=False, read_schema=False) as reader:
        first = next(reader)
    hit, runner_up = first["search_hit"]
    assert (first["spectrumNativeID"], first["start_scan"], hit["peptide"]) == (
        AWKWARD,
        1,
        "YICDNQDTMSSK",
    )
    assert [(m["position"], round(m["mass"], 3)) for m in hit["modifications"]] == [
        (3, 160.031),
        (9, 147.035),
    ]
    assert hit["calc_neutral_pep_mass"] == pytest.approx(
        mass.fast_mass("YICDNQDTMSSK") + 73.01638, abs=1e-4
    )
    assert runner_up["proteins"][0]["protein"].startswith("DECOY_")
    again = list(read_identifications(tmp_path / "out.pep.xml", Notes()))
    assert [each.peptide for each in again[:35]] == KNOWN[:35]


def test_pyteomics_opens_the_mztab(search, tmp_path):
    search("-o", tmp_path / "out.mzTab")
    with open(tmp_path / "out.mzTab", encoding="utf-8") as stream:
        opened = mztab.MzTab(stream)
    table = opened.spectrum_match_table
    assert list(table["sequence"]) == [each.sequence for each in KNOWN[:35]]
    assert table.iloc[0]["modifications"] == "3-UNIMOD:4,9-UNIMOD:35"
    assert table.iloc[1]["spectra_ref"] == "ms_run[1]:index=1"
    assert opened.metadata["ms_run[1]-location"].endswith("run%20one.mgf")
    again = read_identifications(tmp_path / "out.mzTab", Notes())
    assert [each.peptide for each in again] == KNOWN[:35]


def test_percolator_gets_decoys_and_numbers(search, tmp_path):
    search("-o", tmp_path / "out.pin", "--precursor-tol", "100Da", "--class", "HCD-low")
    rows = rows_of(tmp_path / "out.pin")
    names = list(rows[0])
    assert names[:3] == ["SpecId", "Label", "ScanNr"] and names[-2:] == ["Peptide", "Proteins"]
    assert {row["Label"] for row in rows} == {"1", "-1"}
    assert rows[0]["Peptide"] == "-.YIC[57.0215]DNQDTM[15.9949]SSK.-"
    assert all(abs(float(row[name])) < 1e6 for row in rows for name in names[3:-2])


@pytest.mark.parametrize("name", ["out.tsv", "out.pin", "out.mzTab", "out.pep.xml"])
def test_a_search_that_finds_nothing_still_writes_its_file(search, tmp_path, name):
    told = search("-o", tmp_path / name, "--class", "ETD-low", "--open", "100Da")
    assert (tmp_path / name).stat().st_size and "0 of 40 spectra matched" in told.stderr


def test_a_bad_file_among_good_ones_is_named_and_left_out(search, folder, tmp_path):
    whole = (folder / "run one.mgf").read_bytes()
    (tmp_path / "cut.mgf").write_bytes(whole[: len(whole) // 2])
    files = (folder / "run one.mgf", tmp_path / "cut.mgf", tmp_path / "absent.mgf")
    told = search("-o", tmp_path / "out.tsv", files=files, status=1)
    assert "cut.mgf" in told.stderr and "absent.mgf" in told.stderr
    assert {row["run"] for row in rows_of(tmp_path / "out.tsv")} == {"run one"}
    told = search("-o", tmp_path / "none.tsv", files=files[1:], status=1)
    assert "cut.mgf" in told.stderr and "absent.mgf" in told.stderr
    assert not (tmp_path / "none.tsv").exists()


def test_files_are_pooled_in_any_order_and_keep_distinct_names(search, tmp_path):
    for name in "ab":
        (tmp_path / name).mkdir()
    files = [labelled_run(tmp_path / name, "run", KNOWN[:20], ord(name)) for name in "ab"]
    first = search("--format", "tsv", files=files).stdout
    assert first == search("--format", "tsv", files=[*files[::-1], files[0]]).stdout
    rows = list(csv.DictReader(io.StringIO(first), delimiter="\t"))
    assert len({row["run"] for row in rows}) == 2
    assert {row["q_value"] for row in rows} == {"0.025"}


def test_bad_destinations_are_refused_before_the_search(search, folder, tmp_path):
    assert ".pep.xml" in search("-o", tmp_path / "out.xlsx", status=2).stderr
    assert "also an input" in search("--unmatched", folder / "run one.mgf", status=2).stderr
    assert "does not exist" in search("-o", tmp_path / "no" / "out.tsv", status=1).stderr


def test_stored_matches_are_sightings_and_not_replicates(cli, folder, tmp_path):
    db = ("--db", tmp_path / "a.speclib")
    library_of(db[1], tmp_path, KNOWN).close()
    cli("search", folder / "run one.mgf", "--store", *db)
    assert listed(cli, "query", KNOWN[1].sequence, *db)[0]["replicates"] == 1
    assert "run one" in cli("query", KNOWN[1].sequence, "--spectra", *db).stdout


def test_real_runs_against_the_nist_library(cli, real_data, tmp_path):
    db = ("--db", tmp_path / "nist.speclib")
    cli("import", real_data / "formats/msp/nist-bsa_consensus.msp", *db)
    rows = listed(cli, "search", *(real_data / "sets/bsa").glob("*.mzML.gz"), *db)
    # SpectraST's best on these runs.
    assert sum(row["q_value"] <= 0.01 for row in rows) >= 228
