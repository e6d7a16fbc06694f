"""`speclib search` on files, and what it writes."""

import csv
import gzip
import io
import json
import re
import subprocess
import sys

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
# In a process of its own, since it brings its own copies of large native libraries.
READ_WITH_OPENMS = """
import json, sys, pyopenms
found = pyopenms.PeptideIdentificationList()
pyopenms.PepXMLFile().load(sys.argv[1], [], found)
print(json.dumps([
    (h.getSequence().getMonoWeight(), each.getMZ(), h.getScore(), h.getMetaValue("target_decoy"))
    for each in found for h in each.getHits()
]))
"""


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


def test_openms_reads_the_masses_scores_and_decoys_of_the_pepxml(cli, tmp_path):
    forms = (
        "YIC[Carbamidomethyl]DNQDTM[Oxidation]SSK",
        "[Acetyl]-M[Oxidation]DDEIAALVVDNGSGK",
        "Q[Gln->pyro-Glu]EPERNEDFLSHK",
        "LGEYGFQNALIVR-[Amidated]",
        "HLVDEPQNLIK[+123.4567]",
        "[+55.5555]-FKDLGEEHFR",
    )
    known = [*map(Peptide.parse, forms), *peptides(30)]
    shifted = [
        Peptide.parse(f"{p.sequence[:4]}[{mass:+}]{p.sequence[4:]}")
        for p, mass in zip(
            known[6:], (15.9949, 79.9663, 42.0106, 14.0157, 33.3333, -17.0265) * 4, strict=False
        )
    ]
    db, out = ("--db", tmp_path / "a.speclib"), tmp_path / "out.pep.xml"
    cli("import", labelled_run(tmp_path, "known", known), *db)
    run = write_mgf(tmp_path / "run.mgf", scans(known[:6] + shifted + peptides(20, seed=5), seed=2))
    options = ("search", run, *db, "--all", "--open", 100)
    rows = listed(cli, *options)
    cli(*options, "-o", out)
    read = subprocess.run(
        [sys.executable, "-c", READ_WITH_OPENMS, out], capture_output=True, text=True, check=True
    )
    found = json.loads(read.stdout.splitlines()[-1])
    assert [row["peptide"] for row in rows[:6]] == list(map(str, known[:6]))
    assert any(row["is_decoy"] for row in rows) and sum(bool(r["mass_shift"]) for r in rows) > 20
    for row, (weight, mz, score, kind) in zip(rows, found, strict=True):
        expected = Peptide.parse(row["peptide"]).mass + (row["mass_shift"] or 0)
        assert weight == pytest.approx(expected, abs=0.003), row
        assert mz == pytest.approx(row["precursor_mz"], abs=0.001)
        assert score == pytest.approx(row["score"])
        assert kind == ("decoy" if row["is_decoy"] else "target")


@pytest.mark.parametrize("scans_given", [["1"] * 5, ["2", None, "9", None, "4"]])
def test_spectra_keep_distinct_ids_where_the_files_own_repeat(search, tmp_path, scans_given):
    run = write_mgf(tmp_path / "run.mgf", scans(KNOWN[:5], seed=2))
    lines, given = [], iter(scans_given)
    for line in run.read_text("utf-8").splitlines():
        if line.startswith("TITLE="):
            lines.append(f"TITLE=scan={scan}" if (scan := next(given)) else "TITLE=function=2")
        elif not line.startswith("SCANS="):
            lines.append(line)
    run.write_text("\n".join(lines) + "\n", "utf-8")
    for name in ("out.pin", "out.pep.xml", "out.mzTab"):
        search("-o", tmp_path / name, files=[run])
    rows = rows_of(tmp_path / "out.pin")
    assert [row["ScanNr"] for row in rows] == list("12345")
    assert len({row["SpecId"] for row in rows}) == 5
    with pepxml.PepXML(str(tmp_path / "out.pep.xml"), use_index=False, read_schema=False) as reader:
        assert [each["start_scan"] for each in reader] == [1, 2, 3, 4, 5]
    with open(tmp_path / "out.mzTab", encoding="utf-8") as stream:
        references = mztab.MzTab(stream).spectrum_match_table["spectra_ref"]
    assert list(references) == [f"ms_run[1]:index={place}" for place in range(5)]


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


def test_a_complex_run_against_a_young_library(cli, more_data, tmp_path):
    with gzip.open(more_data / "jurkat/labelled.mgf.gz", "rt") as stream:
        blocks = [f"{block}END IONS\n" for block in stream.read().split("END IONS\n")[:-1]]
    for name, part in (("library", blocks[::2]), ("queries", blocks[1::2])):
        (tmp_path / f"{name}.mgf").write_text("".join(part))
    db = ("--db", tmp_path / "jurkat.speclib")
    cli("ingest", tmp_path / "library.mgf", *db)
    rows = listed(cli, "search", tmp_path / "queries.mgf", *db)
    labels = [Peptide.parse(re.search("SEQ=(.*)", block)[1]).sequence for block in blocks[1::2]]
    agreeing = sum(
        row["sequence"].replace("I", "L") == labels[row["spectrum_index"]].replace("I", "L")
        for row in rows
    )
    # Only the repeated ions have an entry, so most good fragment matches are co-isolated peptides.
    assert agreeing > 500 and agreeing > 0.94 * len(rows), (agreeing, len(rows))
