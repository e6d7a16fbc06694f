"""How many real spectra a search identifies, with the defaults and with each part changed.

python benchmarks/sensitivity.py
"""

import tempfile
from contextlib import suppress
from pathlib import Path

from real_sets import data_folder, print_table
from search_sets import NIST_BSA, bsa_runs, labelled, new_library, same_sequence, split, write_runs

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


def held_out(name: str, folder: Path) -> tuple[str, list[str]]:
    """Matches that agree with the publishers' labels, and those that do not."""
    library, queries = split(labelled(name))
    labels = {each.spectrum.identifier: each.peptide.sequence for each in queries}
    ions = {each.ion for each in library}
    with new_library(folder / name, library) as database:
        found = tables(database, write_runs(folder / name / "queries", queries))
    right = [
        sum(same_sequence(r["sequence"], labels[r["spectrum_id"]]) for r in rows) for rows in found
    ]
    title = f"{name}: {sum(each.ion in ions for each in queries)} of {len(queries)}"
    return title, [f"{good} + {len(rows) - good}" for good, rows in zip(right, found, strict=True)]


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        columns = dict(
            [("BSA", albumin(Path(scratch))), *(held_out(n, Path(scratch)) for n in SETS)]
        )
    title = (
        "Matches at 1% FDR. Labelled sets: right + wrong; headed by the queries that have an entry"
    )
    print_table(title, ("search", *columns), zip(VARIANTS, *columns.values(), strict=True))


if __name__ == "__main__":
    main()
