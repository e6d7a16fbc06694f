"""How many real spectra a search identifies, with the defaults and with each part changed.

python benchmarks/sensitivity.py
"""

import tempfile
from contextlib import suppress
from pathlib import Path

from real_sets import data_folder, print_table
from search_sets import (
    NIST_BSA,
    Known,
    agreement,
    bsa_runs,
    jurkat_split,
    labelled,
    large,
    new_library,
    split,
    write_runs,
)

from speclib.model.errors import LibraryError
from speclib.model.notes import Notes
from speclib.services.ingest.libraries import import_libraries
from speclib.services.scoring.models import train
from speclib.services.search import SearchOptions, search
from speclib.store.database import Database

SETS = ("hela", "proteometools", "qtof", "iontrap")
VARIANTS = {
    "defaults": SearchOptions(),
    "--no-rescore": SearchOptions(rescore=False),
    "--precursor-tol 3Da": SearchOptions(precursor_tol="3Da"),
    "--reference theoretical": SearchOptions(reference="theoretical"),
    "after `speclib train`": SearchOptions(),
}


def tables(database: Database, runs: list[Path]) -> list[list[dict]]:
    found = []
    for name, options in VARIANTS.items():
        if "train" in name:
            with suppress(LibraryError):  # too few entries to train on
                train(database, Notes())
        found.append(search(database, runs, options).table.records())
    return found


def albumin(folder: Path) -> list[str]:
    with Database(folder / "nist.speclib", create=True) as database:
        import_libraries(database, [data_folder() / NIST_BSA])
        found = [[r for r in rows if r["q_value"] <= 0.01] for rows in tables(database, bsa_runs())]
    return [
        f"{len(rows)} ({len({(r['peptide'], r['charge']) for r in rows})} ions)" for rows in found
    ]


def held_out(
    name: str, library: list[Known], queries: list[Known], folder: Path
) -> tuple[str, list[str]]:
    """Matches that agree with the publishers' labels, and those that do not."""
    ions = {each.ion for each in library}
    with new_library(folder / name, library) as database:
        found = tables(database, write_runs(folder / name / "queries", queries))
    title = f"{name}: {sum(each.ion in ions for each in queries)} of {len(queries)}"
    return title, ["{} + {}".format(*agreement(rows, queries)) for rows in found]


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        splits = {name: split(labelled(name)) for name in SETS}
        splits |= {f"jurkat {seed}": jurkat_split(seed) for seed in range(3)}
        splits["qexactive"] = large("jurkat"), large("qexactive")
        columns = {"BSA": albumin(Path(scratch))}
        columns |= dict(held_out(name, *parts, Path(scratch)) for name, parts in splits.items())
    title = (
        "Matches at 1% FDR. Labelled sets: right + wrong; named with the queries that have an entry"
    )
    print_table(title, ("set", *VARIANTS), ((name, *cells) for name, cells in columns.items()))


if __name__ == "__main__":
    main()
