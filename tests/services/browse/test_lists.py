import subprocess
import sys

import protein_library
import pytest
from builders import listed
from protein_library import OF_BINDER, OF_KERATIN, OTHER, PLAIN, SEQUENCES, SHARED

from speclib import LibraryError


@pytest.fixture
def filled(library, tmp_path):
    return protein_library.fill(library, tmp_path)


def test_lists_choose_entries_and_name_what_they_miss(filled, db, cli, tmp_path):
    def found(*words):
        return sorted(row["peptide"] for row in listed(cli, "query", "--db", db, *words))

    (file := tmp_path / "list.txt").write_text(f"{PLAIN}\n{OTHER}/2\n*ELAR\n*EIAR\n")
    assert found(PLAIN, OTHER) == found(f"{PLAIN}, {OTHER}") == [OTHER, PLAIN]
    assert found("--peptides", file) == found(file) == [OTHER, PLAIN, SHARED]
    assert found("--peptides", file, "--protein", "KRT1") == [SHARED]
    both = [OF_BINDER, OF_KERATIN, SHARED]
    assert found("--protein", "KRT1", "--protein", "Q12888") == both
    assert found("--protein", "krt1,Q12888") == both
    assert found("--run", "b") == found("--tag", "tissue=lung") == [OTHER, PLAIN]
    assert found("--run", "a", "--run", "b") == found("--tag", "tissue") == sorted(SEQUENCES)
    scans = listed(cli, "query", PLAIN, "--run", "b", "--spectra", "--db", db)
    assert sorted((each["run"], each["scan"]) for each in scans) == [("b", 1), ("b", 3)]

    filled.curate("exclude", f"{OF_BINDER}/2", reason="test")
    asked = PLAIN, "GGGGK", "AEFVE[", "P02769", "YLYELAR", OF_BINDER, OF_KERATIN
    assert cli("query", *asked, "--run", "b", "--db", db).stderr.splitlines() == [
        "Not in the library (1 of 7): GGGGK.",
        "Not readable as a peptide (1 of 7): AEFVE[.",
        "No peptide, but named like a protein (1 of 7; use --protein or --proteins): P02769.",
        "Found only with I and L taken as equal (1 of 7; add --equate-il): YLYELAR.",
        f"Only weak, excluded or superseded (1 of 7; see query --all): {OF_BINDER}.",
        f"In the library, but ruled out by the other conditions (1 of 7): {OF_KERATIN}.",
    ]

    out = tmp_path / "part.msp"
    said = cli("export", out, "--peptides", file, "--tag", "tissue=lung", "--db", db).stderr
    names = [line for line in out.read_text().splitlines() if line.startswith("Name")]
    assert names == [f"Name: {OTHER}/2", f"Name: {PLAIN}/2"] and ": *ELAR." in said
    with pytest.raises(LibraryError, match=r"nothing was written.*NOSUCH"):
        filled.export(out, protein=["NOSUCH"])


def test_a_list_finds_what_its_items_find_one_by_one(sqlite_library, tmp_path):
    forms = ["TVMENFK", "TVM[Oxidation]ENFK", "YLYEIAR", "YLYELAR", "[Acetyl]-YLYEIAR"]
    sqlite_library.ingest(protein_library.run(tmp_path, "a", forms), assume_filtered=True)
    one_id = sqlite_library.query().entry_id[0]
    for item in [
        *forms,
        "tvmenfk/2",
        "TVMENFK/3",
        "TVM(ox)ENFK",
        "[+42.011]-YLYELAR",
        "Y*",
        one_id,
    ]:
        for equate_il in (False, True):
            alone = sqlite_library.query(item, equate_il=equate_il)
            in_a_list = sqlite_library.query(item, "GGGGK", equate_il=equate_il)
            assert list(in_a_list.entry_id) == list(alone.entry_id)
            assert (item in in_a_list.attrs["not_found"]) == alone.empty


def test_a_description_serves_only_where_no_gene_has_that_name(filled):
    assert set(filled.query(protein="keratin, type ii").peptide) == {OF_KERATIN, SHARED}
    assert len(filled.query(protein="albumin")) == 5
    assert filled.query(protein="TP53").attrs["not_found"] == ["TP53"]
    assert filled.query(protein="taurus").empty


def test_a_protein_given_as_a_peptide_gets_advice(sqlite_library, cli, tmp_path):
    protein_library.fill(sqlite_library, tmp_path)
    db = tmp_path / "library.speclib"
    assert "--protein P02769" in cli("query", "P02769", "--db", db, status=2).stderr
    assert "--protein ALB" in cli("query", "ALB", "--db", db).stderr
    assert "--protein" not in cli("query", "GGGGK", "--db", db).stderr

    script = (
        "import sys; from speclib.cli.main import main\n"
        "main(sys.argv[1:], standalone_mode=False); assert 'numpy' not in sys.modules"
    )
    command = [sys.executable, "-c", script, "query", "-", "--protein", "ALB", "--db", db]
    done = subprocess.run(command, input=f"{PLAIN}\n{OTHER}", capture_output=True, text=True)
    assert (done.returncode, len(done.stdout.splitlines())) == (0, 3), done.stderr


def test_charges_as_other_programs_write_them(sqlite_library, tmp_path):
    library = protein_library.fill(sqlite_library, tmp_path)
    found = library.query(f"{PLAIN}++", f"_{OTHER}_.2", f"{SHARED}+++")
    assert sorted(found.peptide) == [OTHER, PLAIN] and found.attrs["not_found"] == [f"{SHARED}+++"]
