"""An own entry and an imported one of the same ion."""

import itertools
import logging

import builders
import pytest
from protein_library import ALBUMIN, OTHER, PLAIN, run

from speclib import Library, LibraryError, Peptide

HOW = {"acquisition": "HCD-high"}


def imported(folder, name="lib", protein="P02769"):
    path = folder / f"{name}.msp"
    path.write_text(
        "".join(
            f"Name: {each}/2\nComment: Parent={Peptide.parse(each).mz(2):.4f} Nreps=100/1280 "
            f"Protein={protein} Gene=ALB\nNum peaks: 2\n147.1128\t{len(name)}00\n248.1605\t50\n\n"
            for each in (PLAIN, OTHER)
        )
    )
    return path


def add(library, folder, name, sequences, protein=None):
    files = run(folder, name, sequences, ord(name), protein)
    return library.ingest(files, assume_filtered=True, **HOW)


def sources(library, **options):
    assert library.check().empty
    found = library.query(**options)
    assert len(found) == library.stats(**options)["entries"]
    return dict(zip(found.peptide, found.source, strict=True))


def test_a_displacement_is_told_and_keeps_the_proteins(library, tmp_path, caplog):
    library.import_library(imported(tmp_path), **HOW)
    (notes,) = add(library, tmp_path, "a", [PLAIN], "X1").notes
    assert f"take the place of 1 imported ({PLAIN}/2)" in notes and "supersede_replicates" in notes
    assert sources(library) == {PLAIN: "own", OTHER: "lib"}
    (entry,) = library.query(PLAIN, protein="P02769").itertuples()
    assert (entry.proteins, entry.genes) == ("P02769;X1", "ALB")
    assert "take the place" not in add(library, tmp_path, "b", [PLAIN]).notes[0]

    library.retract("lib")
    assert library.query(PLAIN)[["proteins", "genes"]].values.tolist() == [["X1", ""]]
    library.restore("lib")
    with caplog.at_level(logging.WARNING):
        library.retract("a", "b")
    assert f"stand in again for 1 own ({PLAIN}/2)" in caplog.text
    add(library, tmp_path, "c", [PLAIN], ALBUMIN)
    assert library.query(PLAIN).proteins[0] == ALBUMIN  # one protein, under two spellings


def test_an_own_entry_waits_for_its_replicates_and_releases_stay(library, tmp_path):
    library.import_library(imported(tmp_path), **HOW)
    add(library, tmp_path, "a", [PLAIN, OTHER], "X1")
    library.release("before")
    library.configure(supersede_replicates=2)
    assert sources(library) == {PLAIN: "lib", OTHER: "lib"}
    assert len(library.query(protein="X1")) == len(library.query(run="a")) == 2
    add(library, tmp_path, "b", [PLAIN])
    assert sources(library) == {PLAIN: "own", OTHER: "lib"}
    assert sources(library, release="before") == {PLAIN: "own", OTHER: "own"}

    ids = library.query(all=True).set_index(["peptide", "source"]).entry_id
    library.curate("pin", ids[OTHER, "own"], reason="checked")
    library.curate("pin", ids[PLAIN, "lib"], reason="cleaner")
    assert sources(library) == {PLAIN: "lib", OTHER: "own"}
    with pytest.raises(LibraryError, match=r"\(own, superseded\).*\(lib, pinned\)"):
        library.curate("pin", f"{PLAIN}/2", reason="which?")


def test_a_predicted_import_yields_to_one_spectrum(sqlite_library, tmp_path):
    sqlite_library.configure(supersede_replicates=5)
    sqlite_library.import_library(imported(tmp_path), predicted=True, **HOW)
    add(sqlite_library, tmp_path, "a", [PLAIN])
    assert sources(sqlite_library) == {PLAIN: "own", OTHER: "lib"}


def test_an_exclusion_holds_for_every_source(library, tmp_path, caplog):
    add(library, tmp_path, "a", [PLAIN, OTHER])
    library.curate("exclude", f"{PLAIN}/2", reason="carry-over")
    library.curate("exclude", library.query(OTHER).entry_id[0], reason="carry-over")
    library.import_library(imported(tmp_path), **HOW)
    assert sources(library) == {}
    library.import_library(imported(tmp_path, "trap"), acquisition="CID-low")
    assert sources(library) == {OTHER: "trap"}  # an id names one class

    library.copy(tmp_path / "part.speclib", runs="lib")
    with Library(tmp_path / "part.speclib") as part:
        assert sources(part) == {}
    library.retract("a", "lib", "trap")
    library.curate("clear", f"{PLAIN}/2", reason="it was not")
    library.restore(["a", "lib"])
    assert sources(library) == {PLAIN: "own"}
    library.curate("clear", f"{OTHER}/2", reason="nor this")
    assert sources(library) == {PLAIN: "own", OTHER: "own"}


def test_the_order_of_arrival_changes_nothing(tmp_path):
    steps = [
        lambda library: library.import_library(imported(tmp_path), **HOW),
        lambda library: add(library, tmp_path, "a", [PLAIN, OTHER, PLAIN], "X1"),
        lambda library: library.configure(supersede_replicates=2),
    ]
    contents = set()
    for number, order in enumerate(itertools.permutations(steps)):
        with Library(tmp_path / f"{number}.speclib", create=True) as library:
            for step in order:
                step(library)
            assert sources(library) == {PLAIN: "own", OTHER: "lib"}
            contents.add(builders.content(library))
    assert len(contents) == 1
