"""Does open search find real modified spectra from the entries of their plainer forms?

For each sequence and charge that a set holds in several forms, the library keeps the one with the
fewest modifications, and the spectra of the others become queries.

    python benchmarks/open_search.py
"""

import tempfile
from collections import Counter, defaultdict
from collections.abc import Iterator
from pathlib import Path

from real_sets import print_table
from search_sets import NIST_BSA, Known, from_library, labelled, large, new_library, write_runs

from speclib.model.acquisition import Acquisition
from speclib.model.masses import ISOTOPE_SPACING, PROTON
from speclib.services.search import SearchOptions, search

LARGEST_SHIFT, PHOSPHO = 500, 79.96633


def take_out(known: list[Known]) -> tuple[list[Known], list[tuple[Known, Known]]]:
    """The library, and (modified spectrum, its plainer form) pairs."""
    forms = defaultdict(list)
    for each in known:
        forms[each.peptide.sequence, each.spectrum.charge].append(each)
    library, pairs = [], []
    for group in forms.values():
        plain = min(group, key=lambda each: (len(each.peptide.modifications), each.peptide.mass))
        library += [each for each in group if each.peptide == plain.peptide]
        pairs += [(each, plain) for each in group if each.peptide.mass - plain.peptide.mass]
    return library, pairs


def verdict(row: dict | None, query: Known, plain: Known) -> list[str]:
    if row is None:
        return []
    if row["sequence"] != query.peptide.sequence:
        return ["other sequence"]
    # The shift is right if it is the true one, give or take this spectrum's own precursor error.
    spectrum, true_shift = query.spectrum, query.peptide.mass - plain.peptide.mass
    own_error = abs((spectrum.precursor_mz - PROTON) * spectrum.charge - query.peptide.mass)
    slack = min(own_error, 2 * ISOTOPE_SPACING) + 0.1
    if row["mass_shift"] is None or abs(row["mass_shift"] - true_shift) > slack:
        return ["no shift or a wrong one"]
    changed = set(query.peptide.modifications) ^ set(plain.peptide.modifications)
    sites = {min(max(position, 1), len(row["sequence"])) for position, _ in changed}
    return ["right shift", *(["and site"] if sites == {int(row["shift_site"][1:])} else [])]


def measure(name: str, known: list[Known], folder: Path) -> Iterator[list[object]]:
    """A row for the set, and one for its added phosphorylations if it has many."""
    library, pairs = take_out(known)
    runs = write_runs(folder / "queries", [query for query, _ in pairs])
    with new_library(folder, library) as database:
        table = search(database, runs, SearchOptions(open=LARGEST_SHIFT)).table
    rows = {row["spectrum_id"]: row for row in table.records()}
    yield tally(name, pairs, rows)
    added = [
        (query, plain)
        for query, plain in pairs
        if abs(query.peptide.mass - plain.peptide.mass - PHOSPHO) < 0.001
    ]
    if len(added) >= 20:
        yield tally(f"{name}, one more phosphate", added, rows)


def tally(name: str, pairs: list[tuple[Known, Known]], rows: dict[str, dict]) -> list[object]:
    counts = Counter(
        v for q, plain in pairs for v in verdict(rows.get(q.spectrum.identifier), q, plain)
    )
    found = f"{counts['right shift']} ({counts['right shift'] / len(pairs):.0%})"
    others = (counts[key] for key in ("and site", "no shift or a wrong one", "other sequence"))
    return [name, len(pairs), found, *others]


def main() -> None:
    sets = {
        "NIST BSA library": from_library(NIST_BSA, Acquisition.CID_LOW),
        "Mascot Q-TOF": labelled("qtof"),
        "Mascot ion trap": labelled("iontrap"),
        "jurkat": large("jurkat"),
    }
    with tempfile.TemporaryDirectory() as scratch:
        rows = [row for n, known in sets.items() for row in measure(n, known, Path(scratch, n))]
    columns = ("set", "modified spectra", "right sequence and shift", "and site")
    print_table("Open search", (*columns, "no shift or a wrong one", "other sequence"), rows)


if __name__ == "__main__":
    main()
