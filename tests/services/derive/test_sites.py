"""Modifications that could sit elsewhere: stated probabilities, and our own look at fragments."""

import numpy as np
import pytest
from builders import peptides, table, unidentified_run

from speclib import Peptide
from speclib.model.sites import positional_isomers

BARE = [each.sequence for each in peptides(60)]
TRUE = [Peptide.parse(f"{each[:3]}S[Phospho]T{each[3:]}") for each in BARE]
MOVED = [Peptide.parse(f"{each[:3]}ST[Phospho]{each[3:]}") for each in BARE]


def search(folder, name, seed, header):
    """Every sequence is right. In a tenth of the matches the site is the toss of a coin."""
    rng = np.random.default_rng(seed)
    unsure, heads = rng.random(60) < 0.1, rng.random(60) < 0.5
    rows = [
        (n + 1, (MOVED if unsure[n] and heads[n] else TRUE)[n], 1e-6, 0.5 if unsure[n] else 1)
        for n in range(60)
    ]
    return unidentified_run(folder, name, TRUE, seed, 20), table(
        folder / f"{name}.tsv", header, rows
    )


def test_a_match_with_an_unsure_site_founds_no_entry(library, tmp_path):
    for seed in range(3):
        library.ingest(search(tmp_path, f"r{seed}", seed, "scan, peptide, PEP, Localization prob"))
    entries = library.query()
    assert set(entries.peptide) == set(map(str, TRUE))
    assert set(entries.site_probability) == {1}
    assert library.query(flag="ambiguous_site").empty
    assert library.runs().unsure_sites.sum() == 180 - entries.replicates.sum() > 0

    library.configure(min_site_probability=0)
    flagged = set(library.query(flag="ambiguous_site").peptide)
    assert flagged == set(library.query().peptide) - set(map(str, TRUE)) != set()
    assert library.check().empty


@pytest.fixture
def without_probabilities(sqlite_library, tmp_path):
    for seed in range(4):
        sqlite_library.ingest(search(tmp_path, f"r{seed}", seed, "scan, peptide, PEP, remark"))
    return sqlite_library


def test_without_probabilities_the_fragments_raise_the_flag(without_probabilities):
    entries = without_probabilities.query()
    flagged = entries["flags"].str.contains("ambiguous_site")
    assert set(entries.peptide[flagged]) == set(entries.peptide) & set(map(str, MOVED)) != set()


def test_exports_carry_the_flag_or_say_that_they_cannot(without_probabilities, tmp_path, caplog):
    count = len(without_probabilities.query(flag="ambiguous_site"))
    for suffix in ("msp", "sptxt", "mgf", "mzSpecLib.txt", "mzSpecLib.json", "tsv", "blib", "dlib"):
        caplog.clear()
        without_probabilities.export(path := tmp_path / f"out.{suffix}")
        if suffix.endswith("lib"):
            assert f"{count} entries have a modification whose site is ambiguous" in caplog.text
        elif suffix == "tsv":
            rows = [line.split("\t") for line in path.read_text().splitlines()]
            assert len({row[7] for row in rows if "ambiguous_site" in row}) == count
        else:
            assert path.read_text().count("ambiguous_site") == count


def test_a_localisers_file_overrules_the_engines(sqlite_library, tmp_path):
    run, engine = search(tmp_path, "run", 0, "scan, peptide, PEP, remark")
    sqlite_library.ingest(run, engine)
    verdicts = [(1, TRUE[0], 0.4), (2, TRUE[1], 0.9)]
    sqlite_library.ingest(
        table(tmp_path / "run.sites.tsv", "scan, peptide, site probability", verdicts)
    )
    assert sqlite_library.query(TRUE[0]).empty
    assert sqlite_library.query(TRUE[1]).site_probability.tolist() == [0.9]


def test_a_localiser_moves_the_site_whatever_the_engines_score(sqlite_library, tmp_path):
    engine = table(tmp_path / "run.tsv", "scan, peptide, PEP", [(1, MOVED[0], 1e-9)])
    header = "scan, peptide, PEP, site probability"
    localiser = table(tmp_path / "run.sites.tsv", header, [(1, TRUE[0], 1e-3, 0.99)])
    sqlite_library.ingest(unidentified_run(tmp_path, "run", TRUE), engine, localiser)
    assert sqlite_library.query().peptide.tolist() == [str(TRUE[0])]


@pytest.mark.parametrize(
    ("peptide", "isomers"),
    [
        ("AS[Phospho]TYK", {"AST[Phospho]YK", "ASTY[Phospho]K"}),
        ("M[Oxidation]AMWK", {"MAM[Oxidation]WK"}),
        ("AN[Deamidated]QK", {"ANQ[Deamidated]K"}),
        ("AK[GG]AK", set()),
        ("[Acetyl]-AKC[Carbamidomethyl]C[Carbamidomethyl]K[Label:13C(6)]", set()),
    ],
)
def test_where_else_a_modification_could_sit(peptide, isomers):
    assert set(map(str, positional_isomers(Peptide.parse(peptide)))) == isomers
