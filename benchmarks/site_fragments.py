"""Does `site_fragments` tell when a match has its modification on the wrong site?

The library gets one form of each sequence, mass and charge in jurkat. The other spectra of these
are the queries, so many have their modification where no entry has it.

    python benchmarks/site_fragments.py
"""

import tempfile
from collections import Counter
from pathlib import Path

from real_sets import print_table
from search_sets import Known, as_batch, large, new_library

from speclib.services.search import search


def main() -> None:
    first: dict[tuple[str, int, int], Known] = {}
    queries = {}
    for each in large("jurkat"):
        key = each.peptide.sequence, round(each.peptide.mass), each.spectrum.charge
        if first.setdefault(key, each) is not each:
            queries[each.spectrum.identifier] = each
    with (
        tempfile.TemporaryDirectory() as scratch,
        new_library(Path(scratch), list(first.values())) as database,
    ):
        rows = search(database, as_batch(queries.values())).table.records()
    counts: Counter[tuple[bool, bool]] = Counter()
    for row in rows:
        label = queries[row["spectrum_id"]].peptide
        if row["site_fragments"] is not None and row["sequence"] == label.sequence:
            counts[row["site_fragments"] > 0, row["peptide"] == str(label)] += 1
    cells = [
        (name, counts[told, True], counts[told, False])
        for name, told in (("1 or more", True), ("0 or less", False))
    ]
    print_table("Matches", ("site_fragments", "the label's sites", "other sites"), cells)


if __name__ == "__main__":
    main()
