import pytest
from builders import labelled_run, listed, peptides, scans
from sqlalchemy import select, update

from speclib.model.peptide import Peptide
from speclib.sample_data import writers
from speclib.store.database import Database
from speclib.store.tables import TrainedModel

TRUE, SWAPPED, WITH_I = "LVNELTEFAK", "LVNETLEFAK", "IVNELTEFAK"
OTHER = "YICDNQDTISSK"
HCD = ("--class", "HCD-high")


@pytest.fixture(scope="module")
def folder(tmp_path_factory, cli):
    folder = tmp_path_factory.mktemp("scoring")
    labelled_run(folder, "a", peptides(40))
    labelled_run(folder, "b", peptides(30, seed=1))
    ions = [Peptide(TRUE), Peptide.parse("YIC[Carbamidomethyl]DNQDTISSK")]
    writers.write_mgf(folder / "new.mgf", scans(ions))
    cli("ingest", folder / "a.mgf", "--db", folder / "a.speclib", *HCD)
    return folder


@pytest.fixture
def score(cli, folder):
    def run(*options, source="new.mgf", db=folder / "a.speclib", status=None):
        arguments = "score", f"{folder / source}", "--db", db, *HCD, *options
        return listed(cli, *arguments) if status is None else cli(*arguments, status=status).stderr

    return run


def offered(*texts):
    return [part for text in texts for part in ("--peptide", text)]


def ranks(rows):
    return [(row["scan"], row["rank"], row["peptide"]) for row in rows]


def stored(db):
    with Database(db) as database, database.read() as connection:
        return connection.scalars(select(TrainedModel.content)).all()


def test_candidates_are_ranked_and_what_cannot_be_told_apart_ties(score):
    found = score(*offered(SWAPPED, TRUE, WITH_I, TRUE))
    assert ranks(found) == [(1, 1, WITH_I), (1, 1, TRUE), (1, 3, SWAPPED)]
    assert found[1]["score"] > found[2]["score"] > 0
    assert score(*offered(SWAPPED, TRUE, WITH_I), "--top", 1) == found[:2]


def test_peptides_of_another_mass_are_left_out_or_marked(score):
    assert score(*offered(OTHER)) == []
    assert "fits no spectrum" in score(*offered(OTHER), status=0)
    assert [row["fits_precursor"] for row in score(*offered(TRUE), "--all")] == [True, False]
    (named,) = score(*offered(OTHER), source="new.mgf#2")
    assert not named["fits_precursor"] and named["mz_error"] == pytest.approx(28.511, abs=0.005)
    assert "No modification is assumed" in score(*offered(OTHER), source="new.mgf#2", status=0)


def test_an_unknown_charge_follows_from_the_peptide(score, folder):
    text = (folder / "new.mgf").read_text("utf-8")
    (folder / "bare.mgf").write_text(text.replace("CHARGE=2+\n", ""), "utf-8")
    (bare,), (charged,) = score(*offered(TRUE), source="bare.mgf"), score(*offered(TRUE))
    assert (bare["charge"], bare["score"]) == (2, charged["score"])


@pytest.mark.parametrize(
    "table",
    [
        f"scan,peptide\n1,{SWAPPED}\n1,{TRUE}\n",
        f'\ufeffSpectrum;Candidates\r\nsimulated.1.1.2;"{TRUE}; {SWAPPED}"\r\n',
        f"run\tscan\tpeptide\tcharge\nnew\t1.0\t{TRUE}\t2+\nold\t2\tAAK\t2\nnew.raw\t1\t{SWAPPED}\t\n",
    ],
)
def test_candidates_come_from_a_table(score, tmp_path, table):
    (tmp_path / "c.csv").write_bytes(table.encode())
    assert score("--candidates", tmp_path / "c.csv") == score(*offered(TRUE, SWAPPED))


@pytest.mark.parametrize(
    ("table", "message"),
    [
        (f"scan,peptide\n1,{TRUE}\n7,{TRUE}\n", "line 3"),
        ("scan,peptide\n1,PEP[[TIDE\n", "line 2"),
        (f"scan,peptide,charge\n1,{TRUE},-2\n", "not a peptide's charge"),
        (f"number,peptide\n1,{TRUE}\n", "no header with"),
        ("scan,peptide\n", "no candidates"),
        (f"scan,peptide\nNA,{TRUE}\n", "names no spectrum"),
    ],
)
def test_a_bad_table_is_refused(score, tmp_path, table, message):
    (tmp_path / "c.csv").write_text(table, "utf-8")
    assert message in score("--candidates", tmp_path / "c.csv", status=1)


def test_bad_requests_are_refused(score):
    assert "--peptide" in score(status=2)
    assert "no MS/MS spectra called '9'" in score(*offered(TRUE), source="new.mgf#9", status=1)
    told = score(*offered(TRUE), "--class", "ETD-low", status=1)
    assert "too few ETD-low entries" in told and "HCD-high" in told


def test_the_model_follows_the_active_runs(cli, score, folder, db):
    candidates = offered(TRUE, SWAPPED)
    from_a = score(*candidates)
    cli("ingest", folder / "b.mgf", folder / "a.mgf", "--db", db, *HCD)
    from_both = score(*candidates, db=db)
    assert from_both != from_a and stored(db) == []
    (first,), (second,) = listed(cli, "train", "--db", db), listed(cli, "train", "--db", db)
    assert (first["entries"], first["state"], second["state"]) == (70, "trained", "up to date")
    assert score(*candidates, db=db) == from_both
    cli("release", "both", "--db", db)
    cli("retract", "b", "--db", db)
    assert score(*candidates, db=db) == from_a
    assert score(*candidates, "--release", "both", db=db) == from_both


def test_a_stored_model_is_used_unless_it_is_damaged(cli, score, folder, tmp_path, monkeypatch):
    db, expected = tmp_path / "l.speclib", score(*offered(TRUE))
    cli("ingest", folder / "a.mgf", "--db", db, *HCD)
    cli("train", "--db", db)
    with monkeypatch.context() as patch:
        patch.delattr("speclib.algorithms.likelihood.training.train")
        assert score(*offered(TRUE), db=db) == expected
    damaged = stored(db)[0].replace("knots", "nots")
    with Database(db) as database, database.write() as connection:
        connection.execute(update(TrainedModel).values(content=damaged))
    assert score(*offered(TRUE), db=db) == expected


def test_a_tiny_library_cannot_train(cli, tmp_path):
    cli("ingest", labelled_run(tmp_path, "a", peptides(9)), "--db", tmp_path / "l.speclib")
    assert "10 entries" in cli("train", "--db", tmp_path / "l.speclib", status=1).stderr
