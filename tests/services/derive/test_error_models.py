"""Which error model a run gets from its identification files, in whatever batches they come."""

from itertools import permutations

import numpy as np
import pytest
from builders import content, listed, peptides, table, unidentified_run
from scipy.stats import norm

from speclib import InputError, Library, UsageError
from speclib.sample_data import simulate

IONS = peptides(400)
RIGHT = set(map(str, IONS[:200]))
RNG = np.random.default_rng(5)
WRONG = [simulate.shuffled(each, RNG) for each in IONS]
ANSWERS = IONS[:200] + WRONG[200:]
SCORES = np.r_[RNG.normal(5, 1, 200), RNG.normal(0, 1, 200)]
# From the two distributions themselves, not from any count of decoys.
Q = norm.sf(SCORES) / (norm.sf(SCORES) + norm.sf(SCORES - 5))
PEP = norm.pdf(SCORES) / (norm.pdf(SCORES) + norm.pdf(SCORES - 5))
PLAIN = "scan, peptide, charge, xcorr, protein"
PERCOLATOR = "PSMId, score, q-value, posterior_error_prob, peptide, proteinIds"


@pytest.fixture
def run(tmp_path):
    return unidentified_run(tmp_path, "run", IONS)


@pytest.fixture
def targets(tmp_path):
    rows = [(n + 1, ANSWERS[n], 2, SCORES[n], "P1") for n in range(400)]
    return table(tmp_path / "run.target.tsv", PLAIN, rows)


def decoy_rows(protein):
    rng = np.random.default_rng(6)
    return [(n, simulate.shuffled(p, rng), 2, rng.normal(), protein) for n, p in enumerate(IONS, 1)]


def assert_is_controlled(library, basis):
    entries = set(library.query().peptide)
    assert len(entries & RIGHT) >= 185
    assert len(entries - RIGHT) <= 5
    assert library.runs().error_basis.tolist() == [basis]
    assert library.check().empty


def test_a_stray_decoy_does_not_overrule_q_values(sqlite_library, tmp_path, run, caplog):
    rows = [
        (
            f"run_{n + 1}_2_1",
            SCORES[n],
            Q[n],
            PEP[n],
            f"K.{each}.A",
            "DECOY_X" if n == 300 else "P1",
        )
        for n, each in enumerate(ANSWERS)
    ]
    sqlite_library.ingest(run, table(tmp_path / "run.target.psms.txt", PERCOLATOR, rows))
    assert_is_controlled(sqlite_library, "q-values")
    assert "only 1 decoys where its q-values imply about" in caplog.text


def test_a_stray_decoy_does_not_vouch_for_an_unfiltered_list(sqlite_library, tmp_path, run):
    rows = [(n + 1, ANSWERS[n], 2, SCORES[n], "DECOY_X" if n == 300 else "P") for n in range(400)]
    sqlite_library.ingest(run, table(tmp_path / "run.tsv", PLAIN, rows))
    assert sqlite_library.runs().error_basis[0] == "held back"


def test_decoys_count_whenever_they_come(new_db, tmp_path, run, targets):
    decoys = table(tmp_path / "run.decoy.tsv", PLAIN, decoy_rows("DECOY_P1"))
    libraries = []
    for commands in ([(targets, decoys)], *permutations([(targets,), (decoys,)])):
        with Library(new_db()) as library:
            for files in (*commands, (decoys, targets)):
                library.ingest(run, files)
            assert_is_controlled(library, "decoys")
            libraries.append(content(library))
    assert libraries[0] == libraries[1] == libraries[2]


def test_each_decoy_file_finds_its_own_search(sqlite_library, tmp_path, run, targets):
    """The second search's scores are 100 higher, so a wrong pairing accepts all or nothing."""
    files = [targets, table(tmp_path / "run.decoy.tsv", PLAIN, decoy_rows("DECOY_P1"))]
    theirs = [(n + 1, ANSWERS[n], 2, SCORES[n], "P1") for n in range(400)]
    for kind, rows in (("target", theirs), ("decoy", decoy_rows("DECOY_P1"))):
        raised = [(*row[:3], row[3] + 100, row[4]) for row in rows]
        files.append(table(tmp_path / f"run.second.{kind}.tsv", PLAIN, raised))
    sqlite_library.ingest(run, files)
    assert_is_controlled(sqlite_library, "decoys")


@pytest.mark.parametrize("raised", [2, 3, 4])
@pytest.mark.parametrize("second", ["a", "b"])
def test_searches_that_reuse_their_names_keep_their_own_decoys(
    sqlite_library, tmp_path, run, raised, second
):
    sqlite_library.ingest(run)
    theirs = [(n + 1, ANSWERS[n], 2, SCORES[n], "P1") for n in range(400)]
    for folder, offset in ((tmp_path / "a", 0), (tmp_path / second, raised)):
        folder.mkdir(exist_ok=True)
        sqlite_library.ingest(
            table(folder / f"run.{kind}.tsv", PLAIN, [(*r[:3], r[3] + offset, r[4]) for r in rows])
            for kind, rows in (("target", theirs), ("decoy", decoy_rows("DECOY_P1")))
        )
    assert_is_controlled(sqlite_library, "decoys")


def test_separate_files_may_score_lower_for_better(sqlite_library, tmp_path, run):
    theirs = [(n + 1, ANSWERS[n], 2, SCORES[n], "P1") for n in range(400)]
    for kind, rows in (("target", theirs), ("decoy", decoy_rows("DECOY_P1"))):
        turned = [(*row[:3], -row[3], row[4]) for row in rows]
        sqlite_library.ingest(
            run, table(tmp_path / f"run.{kind}.tsv", PLAIN.replace("xcorr", "score"), turned)
        )
    assert_is_controlled(sqlite_library, "decoys")


@pytest.mark.parametrize(("wrong", "insisting"), [(0, False), (45, False), (200, True)])
def test_stray_decoys_give_no_estimate(sqlite_library, tmp_path, wrong, insisting):
    ions, rng = peptides(600), np.random.default_rng(1)
    rows = [
        (
            n + 1,
            simulate.shuffled(each, rng) if n < wrong else each,
            2,
            n,
            "DECOY_X" if n == 99 else "P",
        )
        for n, each in enumerate(ions)
    ]
    files = unidentified_run(tmp_path, "run", ions), table(tmp_path / "run.tsv", PLAIN, rows)
    sqlite_library.ingest(files, assume_filtered=insisting)
    assert sqlite_library.stats()["entries_by_error_basis"] == {"prefiltered": 599}


def test_q_values_that_only_fill_the_form_are_no_estimate(sqlite_library, tmp_path, run):
    rows = [(n + 1, ANSWERS[n], SCORES[n], 0) for n in range(400)]
    sqlite_library.ingest(run, table(tmp_path / "run.tsv", "scan, peptide, xcorr, q-value", rows))
    assert sqlite_library.runs().error_basis[0] == "held back"


@pytest.mark.parametrize(
    ("column", "values", "admitted"),
    [("q-value", [0.01] * 400, 400), ("PEP", [0] * 5, 5), ("q-value", [0] * 59 + [0.3], 59)],
)
def test_matches_that_all_tie_are_admitted(sqlite_library, tmp_path, run, column, values, admitted):
    rows = [(n + 1, IONS[n], value) for n, value in enumerate(values)]
    sqlite_library.ingest(run, table(tmp_path / "run.tsv", f"scan, peptide, {column}", rows))
    assert sqlite_library.stats()["entries"] == admitted


def test_an_empty_file_costs_the_run_nothing(sqlite_library, tmp_path, run):
    good = table(tmp_path / "run.target.tsv", "scan, peptide", list(enumerate(IONS[:9], 1)))
    with pytest.raises(InputError, match="holds no identifications"):
        sqlite_library.ingest(run, good, table(tmp_path / "run.decoy.tsv", "scan, peptide", []))
    assert sqlite_library.stats()["entries"] == 9


def test_an_unfiltered_list_is_held_back_until_the_user_insists(db, cli, run, targets):
    said = cli("ingest", run, targets, "--db", db).stderr
    assert "run.target.tsv is held back" in said
    assert "--assume-filtered" in said
    assert listed(cli, "stats", "--db", db)["entries"] == 0
    cli("ingest", targets, "--assume-filtered", "--db", db)
    cli("ingest", run, targets, "--db", db)  # the nightly job undoes nothing
    stats = listed(cli, "stats", "--db", db)
    assert (stats["entries"], stats["entries_without_error_estimate"]) == (400, 400)
    assert stats["fdr_covers"].startswith("No error rate covers any of the 400 entries")
    cli("ingest", targets, "--replace", "--db", db)
    assert listed(cli, "stats", "--db", db)["entries"] == 0


def test_expectation_values_alone_can_show_that_a_list_is_unfiltered(sqlite_library, tmp_path, run):
    rows = [(n + 1, each, 1e-6 if n % 2 else 3.0) for n, each in enumerate(IONS)]
    sqlite_library.ingest(run, table(tmp_path / "run.tsv", "scan, peptide, expect", rows))
    assert sqlite_library.runs().error_basis[0] == "held back"


def test_a_filtered_list_is_still_taken_on_its_word(sqlite_library, tmp_path, run):
    rows = list(enumerate(ANSWERS[:205], 1))
    sqlite_library.ingest(run, table(tmp_path / "run.tsv", "scan, peptide", rows))
    assert set(sqlite_library.query().status) == {"prefiltered"}
    assert len(sqlite_library.query()) == 205


def test_decoys_without_scores_are_not_denied(sqlite_library, tmp_path, run, caplog):
    rows = [(n + 1, IONS[n], n % 2) for n in range(10)]
    sqlite_library.ingest(run, table(tmp_path / "run.tsv", "scan, peptide, decoy", rows))
    assert "5 of its 10 matches are decoys" in caplog.text


def test_a_decoy_prefix_can_be_given_late_and_stays(library, tmp_path, run):
    rows = [(n + 1, ANSWERS[n], 2, SCORES[n], "P1;zz~P9") for n in range(400)]
    both = table(tmp_path / "run.tsv", PLAIN, rows + decoy_rows("zz~P1"))
    (fasta := tmp_path / "db.fasta").write_text(f">zz~P7\nK{IONS[0]}\n>P2\nK{IONS[0]}\n")
    library.configure(fasta=fasta)
    library.ingest(run, both)
    library.ingest(both, decoy_prefix="zz~")
    assert library.ingest(run, both).status.tolist() == ["unchanged"]
    assert_is_controlled(library, "decoys")
    assert set(library.query().proteins) == {"P1", "P2"}
    with pytest.raises(UsageError, match="decoy prefix"):
        library.ingest(both, decoy_prefix=" ")


def test_an_import_lists_no_decoy_among_its_proteins(sqlite_library, tmp_path):
    entries = zip(IONS, ("P1;DECOY_P9;zz~P8", "zz~P8"), strict=False)
    (path := tmp_path / "theirs.mgf").write_text(
        "".join(
            f"BEGIN IONS\nPEPMASS={ion.mz(2)}\nCHARGE=2+\nSEQ={ion}\n"
            f"PROTEINS={names}\n200 1\nEND IONS\n"
            for ion, names in entries
        )
    )
    sqlite_library.import_library(path, decoy_prefix="zz~")
    assert sqlite_library.query().proteins.tolist() == ["P1"]


def test_a_q_value_of_zero_is_not_certain(sqlite_library, tmp_path, run):
    rows = [(n + 1, IONS[n], SCORES[n], 0) for n in range(50)]
    sqlite_library.ingest(run, table(tmp_path / "run.tsv", "scan, peptide, score, q-value", rows))
    entries = sqlite_library.query()
    assert len(entries) == 50
    assert entries.q_value.min() >= 1 / 50


def test_stats_says_what_the_rate_covers(sqlite_library, tmp_path, run):
    rows = [(n + 1, IONS[n], 1e-5) for n in range(30)]
    sqlite_library.ingest(run, table(tmp_path / "run.tsv", "scan, peptide, PEP", rows))
    sqlite_library.ingest(table(tmp_path / "run.more.tsv", "scan, peptide", [(31, IONS[30])]))
    stats = sqlite_library.stats()
    assert stats["entries_by_error_basis"] == {"probabilities": 30, "prefiltered": 1}
    assert "covers 96% of the entries: 30 by the files' own probabilities" in stats["fdr_covers"]


class TestRivals:
    """Several files name one spectrum."""

    def ingest(self, library, tmp_path, run, header, first, second):
        files = [table(tmp_path / f"run.{n}.tsv", header, r) for n, r in enumerate((first, second))]
        library.ingest(run, files)
        return set(library.query().peptide)

    @pytest.mark.parametrize("count", range(10, 14))  # each gives the files other checksums
    def test_the_fragments_choose(self, sqlite_library, tmp_path, run, count):
        right, wrong = (list(enumerate(each[:count], 1)) for each in (IONS, WRONG))
        found = self.ingest(sqlite_library, tmp_path, run, "scan, peptide", wrong, right)
        assert found == set(map(str, IONS[:count]))

    def test_one_engines_scores_choose_first(self, sqlite_library, tmp_path, run):
        worse, better = (
            [(n + 1, p[n], e) for n in range(10)] for p, e in ((IONS, 0.01), (WRONG, 1e-9))
        )
        found = self.ingest(sqlite_library, tmp_path, run, "scan, peptide, expect", worse, better)
        assert found == set(map(str, WRONG[:10]))

    def test_no_score_outvotes_the_precursor(self, sqlite_library, tmp_path, run):
        selected = [(n + 1, IONS[n], 1e-3) for n in range(10)]
        beside = [(n + 1, f"{IONS[n]}[+0.4]", 1e-9) for n in range(15)]
        found = self.ingest(
            sqlite_library, tmp_path, run, "scan, peptide, expect", selected, beside
        )
        assert found == set(map(str, IONS[:10]))

    def test_where_nothing_chooses_nothing_counts(self, sqlite_library, tmp_path, run, caplog):
        rows = [(n, each) for n, each in enumerate(IONS[:40], 1) if "L" in each.sequence]
        twins = [(n, each.sequence.replace("L", "I")) for n, each in rows]
        assert not self.ingest(sqlite_library, tmp_path, run, "scan, peptide", rows, twins)
        assert f"Skipped {len(rows)} spectra to which files give different peptides" in caplog.text

    def test_a_file_that_does_not_fit_costs_nothing_else(self, sqlite_library, tmp_path, run):
        good, foreign = (list(enumerate(each, 1)) for each in (IONS[:20], peptides(20, 7)))
        with pytest.raises(InputError, match=r"run\.1\.tsv: does not fit"):
            self.ingest(sqlite_library, tmp_path, run, "scan, peptide", good, foreign)
        with pytest.raises(InputError):
            sqlite_library.ingest(tmp_path / "run.1.tsv", replace=True)
        assert len(sqlite_library.query()) == 20
