import builders
import numpy as np
import pytest
from builders import listed
from pyteomics import mass

from speclib import Peptide, UsageError
from speclib.sample_data import simulate, writers

NAMES = ("LVNELTEFAK", "LVNEITEFAK", "TVMENFVAFVDK", "TVM[Oxidation]ENFVAFVDK", "AEFVEVTK")
PROTEINS = ("sp|P02769|ALBU_BOVIN", "sp|P1|CALB_X", "100%_sure", "=cmd()", "it's<b>")


@pytest.fixture
def filled(library, tmp_path):
    scans = builders.scans([Peptide.parse(name) for name in NAMES])
    for scan, protein in zip(scans, PROTEINS, strict=True):
        scan.protein, scan.expect = protein, 1e-9
    library.ingest(builders.write_searched(tmp_path, "a", scans), tags={"organism": "cow"})
    return library


def test_peptides_patterns_and_ids(filled):
    def found(*args, **options):
        return {NAMES.index(name) for name in filled.query(*args, **options).peptide}

    assert found("lvneltefak") == {0}
    assert found("LVNELTEFAK", equate_il=True) == {0, 1}
    assert found("TVMENFVAFVDK") == {2, 3}
    assert found("TVM[147]ENFVAFVDK") == found("TVM(ox)ENFVAFVDK/2") == {3}
    assert found("LVNELTEFAK/3") == found("LVNELTEFAK", charge=3) == found("LVNE") == set()
    assert found("LVNE?T*") == {0, 1}
    assert found("*EF*") == {0, 1, 4}
    assert found(filled.query("AEFVEVTK").entry_id[0]) == {4}
    assert found(mz=mass.calculate_mass(sequence="AEFVEVTK", charge=2)) == found(mz=461.7) == {4}
    assert found(mz=461.7, precursor_tol="10ppm") == set()
    assert found(protein="p02769") == found(protein="ALBU") == found(protein=PROTEINS[0]) == {0}
    assert found(protein="*ALB*") == {0, 1}
    assert found(protein="ALB") == found(protein="P_2769") == found(protein="' OR 1=1 --") == set()
    assert found(protein="%") == {2}
    with pytest.raises(UsageError):
        found("%")


def test_an_entry_leads_back_to_its_scan_and_file(filled, tmp_path):
    (scan,) = filled.query("AEFVEVTK", spectra=True).itertuples()
    assert (scan.run, scan.scan, scan.origin) == ("a", 5, "search engine")
    assert scan.source_path == str(tmp_path / "a.mgf")
    assert filled.runs().tags.tolist() == ["organism=cow"]


def test_tsv_keeps_formulas_as_text(filled, db, cli):
    assert "\t'=cmd()\t" in cli("query", "--db", db, "--format", "tsv").stdout
    assert "=cmd()" in [entry["proteins"] for entry in listed(cli, "query", "--db", db)]


def test_no_match_is_no_failure_and_gives_a_hint(filled, db, cli):
    result = cli("query", "AEFVEVTK".replace("K", "R"), "--db", db, "--format", "json")
    assert (result.stdout.strip(), result.stderr.strip()) == ("[]", "No entry matches.")
    assert "--equate-il" in cli("query", "IVNELTEFAK", "--db", db).stderr


def test_flags(library, tmp_path):
    rng = np.random.default_rng(0)
    good, twin, junk = map(Peptide, ("LVNELTEFAQK", "LVNELTEFAKK", "HLVDEPQNLIK"))
    scans = builders.scans([good, good, good, junk])
    scans[2].answer, scans[2].precursor_mz = twin, twin.mz(2)
    other = simulate.observe(simulate.random_peptide(rng), rng)
    scans[3].mz, scans[3].intensity = other.mz, other.intensity
    scans[2].mz, scans[2].intensity = scans[0].mz, scans[0].intensity + 1
    scans[1].mz, scans[1].intensity = scans[0].mz, scans[0].intensity + 2
    run = writers.write_mgf(tmp_path / "a.mgf", scans, labelled=True)
    library.ingest(run, acquisition="HCD-high")
    flags = {row.sequence: set(row.flags.split(";")) for row in library.query().itertuples()}
    assert flags[good.sequence] == {"lookalike"}
    assert flags[twin.sequence] >= {"lookalike", "single_replicate"}
    assert flags[junk.sequence] == {"single_replicate", "unexplained"}
    assert library.stats()["flags"]["lookalike"] == len(library.query(flag="lookalike")) == 2
    library.curate("exclude", str(twin), reason="K for Q")
    assert library.query(flag="lookalike").empty


def test_a_fasta_file_maps_present_and_future_entries(filled, tmp_path):
    fasta = tmp_path / "db.fasta"
    fasta.write_text(">sp|A|ONE x GN=G1\nMKLVNELTEFAKDLGEEHFK\n>sp|B|TWO y GN=G2\nRLVNEITEFAKR\n")
    before = filled.query()
    filled.configure(fasta=fasta)
    fasta.unlink()
    filled.ingest(builders.labelled_run(tmp_path, "b", [Peptide("DLGEEHFK")]))
    mapped = filled.query().set_index("peptide")
    assert mapped.loc["LVNELTEFAK", ["proteins", "genes"]].tolist() == [
        "sp|A|ONE;sp|B|TWO",
        "G1;G2",
    ]
    assert mapped.proteins["AEFVEVTK"] == PROTEINS[4]
    assert set(filled.query(protein="g1").sequence) == {*NAMES[:2], "DLGEEHFK"}
    assert filled.check().empty
    filled.retract("b")
    filled.configure(fasta=None)
    assert filled.query().equals(before)
