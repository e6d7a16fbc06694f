import logging

import builders
import numpy as np
import protein_library
import pytest
from protein_library import ALBUMIN, KERATIN, MISSED, OTHER, PLAIN, SHARED, WITH_M

from speclib import LibraryError


def test_proteins_with_their_coverage_and_their_peptides(library, db, cli, tmp_path):
    protein_library.fill(library, tmp_path)
    rows = {row["protein"]: row for row in builders.listed(cli, "proteins", "--db", db)}
    assert rows[ALBUMIN] == {
        "protein": ALBUMIN,
        "genes": "ALB",
        "description": "Serum albumin",
        "peptides": 5,
        "unique_peptides": 4,
        "entries": 5,
        "coverage": round(50 / 60, 4),
        "length": 60,
        "q_value": None,
        "status": "no estimate",
        "group": ALBUMIN,
    }
    fragment = rows["sp|Q99999|FRAG_BOVIN"]
    assert (fragment["status"], fragment["group"], len(rows)) == ("subset", ALBUMIN, 4)
    for name in ("ALB", "P02769", "serum albumin"):
        assert list(library.proteins(name).protein) == [ALBUMIN]
    several = library.proteins("KRT1", "albumin", "TP53")
    assert list(several.protein) == [KERATIN, ALBUMIN, fragment["protein"]]
    assert several.attrs["not_found"] == ["TP53"]

    assay = library.proteins("ALB", assay=True)
    assert list(assay.peptide) == [PLAIN, OTHER, MISSED, WITH_M, SHARED]
    assert assay.loc[0, ["start", "end", "unique"]].tolist() == [3, 12, True]
    assert assay.reason[0] == "Unique; seen 3 times in 2 runs; no known drawback."
    faults = "missed tryptic", "methionine", "shared with 2 other"
    assert all(fault in reason for fault, reason in zip(faults, assay.reason[2:], strict=True))
    with pytest.raises(LibraryError, match="No protein has a q-value"):
        library.export(tmp_path / "out.msp", protein_fdr=0.01)


def searched(folder, name, proteins, seed=0):
    """A match for each protein, the best first, above a tail of chance matches."""
    tail = [f"{'DECOY_' * (number % 2)}T{number}" for number in range(1, 201)]
    names = [*proteins, *tail]
    scores = np.r_[np.linspace(9, 4, len(proteins)), np.linspace(2, 0, len(tail))]
    ions = builders.peptides(len(names), seed)
    rows = [
        (scan, ion, 2, score, protein, protein.startswith("DECOY"))
        for scan, (ion, score, protein) in enumerate(zip(ions, scores, names, strict=True), 1)
    ]
    header = "scan, peptide, charge, score, protein, is_decoy"
    table = builders.table(folder / f"{name}.tsv", header, rows)
    return [builders.unidentified_run(folder, name, ions, seed, noise_peaks=0), table]


def test_q_values_count_only_the_decoys_that_win(library, tmp_path):
    library.configure(fdr=0.05)
    good = [f"G{number}" for number in range(20) for _ in range(5)]
    weak = ["DECOY_G3", "W1", "DECOY_W2", "W2", "W3", "W3", "W3"]
    library.ingest(searched(tmp_path, "a", good + weak), acquisition="HCD-high")
    library.release("one")
    found = library.proteins().set_index("protein")
    # G3 beats its decoy. So 21 groups lie above any decoy, and W3 lies below that of W2.
    assert found.q_value["G3"] == found.q_value["W1"] == pytest.approx(1 / 21)
    assert found.q_value["W3"] == pytest.approx(2 / 22)
    assert found.loc["W2", ["q_value", "status"]].tolist() == [1, "decoy scores better"]
    assert library.export(tmp_path / "out.msp", protein_fdr=0.05) == 101
    library.retract("a")
    assert library.proteins(release="one").set_index("protein").equals(found)


def test_runs_without_decoys_raise_the_q_values_or_give_none(sqlite_library, tmp_path, caplog):
    library, ions = sqlite_library, builders.peptides(300, 7)
    library.ingest(searched(tmp_path, "a", [f"G{n}" for n in range(200)]), acquisition="HCD-high")
    rows = [(scan, ion, 2, 0.009, f"H{scan}") for scan, ion in enumerate(ions, 1)]
    table = builders.table(tmp_path / "b.tsv", "scan, peptide, charge, pep, protein", rows)
    library.ingest(builders.unidentified_run(tmp_path, "b", ions, 7, 0), table)
    library.ingest(protein_library.run(tmp_path, "c", [PLAIN], protein="U1"), assume_filtered=True)
    with caplog.at_level(logging.WARNING):
        found = library.proteins().set_index("protein")
    # 300 matches that are each wrong 0.9% of the time, and the "+ 1".
    assert found.q_value["H1"] >= (300 * 0.009 + 1) / len(found)
    assert np.isnan(found.q_value["U1"])
    assert "upper bounds" in caplog.text and "have no q-value" in caplog.text
    assert library.query(PLAIN, protein_fdr=0.5).empty


def test_a_name_finds_no_other_protein_that_has_it_as_a_word(sqlite_library, tmp_path):
    library = protein_library.fill(sqlite_library, tmp_path)
    (fasta := tmp_path / "alike.fasta").write_text(
        f">sp|Q15046|SYK_HUMAN Lysine--tRNA ligase GN=KARS1\n{PLAIN}\n"
        ">sp|P43405|KSYK_HUMAN Tyrosine-protein kinase SYK GN=SYK\nWWWWK\n"
        f">sp|P01308-2|INS_HUMAN Insulin GN=INS\n{OTHER}\n"
        f">sp|F8WCM5|INSR2_HUMAN Insulin, isoform 2 GN=INS-IGF2\n{SHARED}\n"
    )
    library.configure(fasta=fasta)
    expected = {"SYK": [], "ins": [OTHER], "2": [], "SYK_HUMAN": [PLAIN], "P01308": [OTHER]}
    for name, peptides in (expected | {"CON__Q15046": [PLAIN], "Q15046.3": [PLAIN]}).items():
        assert list(library.query(protein=name).peptide) == peptides, name
        assert len(library.proteins(name)) == len(peptides), name
