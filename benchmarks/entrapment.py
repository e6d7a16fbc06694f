"""Is the reported FDR true? Real entries that cannot be in the sample give another estimate.

Each foreign entry is moved to the precursor m/z of a query of its charge, so that it competes.
Every match to one is false. Decoy hits say which share of all chance hits the foreign entries
draw, and the count is divided by that share. Each trial places them anew.

    python benchmarks/entrapment.py [--trials 10]
"""

import argparse
import math
import tempfile
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from itertools import product
from pathlib import Path

import numpy as np
from real_sets import print_table
from search_sets import (
    HELD_OUT_SEED,
    NIST_BSA,
    Known,
    bsa_runs,
    folded,
    from_library,
    jurkat_split,
    labelled,
    new_library,
    split,
    write_runs,
)
from sqlalchemy import select

from speclib.formats.registry import read_spectra
from speclib.model.acquisition import Acquisition
from speclib.model.notes import Notes
from speclib.model.spectrum import SpectrumBatch
from speclib.services.search import SearchOptions, SearchResult, search
from speclib.store.bulk import update_rows
from speclib.store.database import Database
from speclib.store.ids import entry_label
from speclib.store.tables import Entry

RATES = (0.01, 0.05)
NEAREST = 40  # a foreign entry goes to one of this many queries nearest to its own m/z
SHARED_RUN = 5  # a foreign peptide shares no stretch this long with one of the sample
TRAP_LIBRARIES = (
    "formats/sptxt/human_b2mg-5-06-2009-it.sptxt",
    "formats/sptxt/human_crp-5-06-2009-it.sptxt",
    "formats/blib/Yeast_Atlas.blib",
)


@dataclass
class Experiment:
    name: str
    library: list[Known]
    foreign: list[Known]
    queries: list[Path]
    displacement: float = 0.0  # in m/z, for entries that are foreign only away from their own
    options: SearchOptions = field(default_factory=SearchOptions)


def stretches(sequence: str) -> set[str]:
    folded = sequence.replace("I", "L")
    return {folded[i : i + SHARED_RUN] for i in range(max(len(folded) - SHARED_RUN, 0) + 1)}


def foreign_to(sample: Iterable[Known], pool: Iterable[Known]) -> list[Known]:
    taken = set().union(*(stretches(each.peptide.sequence) for each in sample))
    apart = (each for each in pool if not taken & stretches(each.peptide.sequence))
    return list({each.ion: replace(each, run="foreign") for each in apart}.values())


def experiments(folder: Path) -> Iterator[Experiment]:
    low = Acquisition.CID_LOW
    albumin, trap = from_library(NIST_BSA, low), labelled("iontrap")
    others = [each for name in TRAP_LIBRARIES for each in from_library(name, low)]
    foreign = foreign_to(albumin + labelled("bsa"), others + trap)
    yield Experiment("BSA, ion trap", albumin, foreign, bsa_runs())
    yield Experiment("BSA, shifted", albumin, foreign, bsa_runs(), options=SearchOptions(open=500))
    library, queries = split(trap)
    foreign = foreign_to(trap, others + albumin)
    yield Experiment("Mascot ion trap", library, foreign, write_runs(folder / "trap", queries))
    fine = labelled("hela", "proteometools", "qtof")
    library, queries = split(fine)
    foreign = foreign_to(fine, labelled("massivekb"))
    yield Experiment("HCD and Q-TOF", library, foreign, write_runs(folder / "fine", queries))
    # No other set is as large or as like it, so a third of its own entries are moved far off.
    library, queries = jurkat_split(HELD_OUT_SEED)
    asked = {folded(each.peptide.sequence) for each in queries}
    moved = set(
        sorted(
            {
                each.peptide.sequence
                for each in library
                if folded(each.peptide.sequence) not in asked
            }
        )[::3]
    )
    yield Experiment(
        "jurkat",
        [each for each in library if each.peptide.sequence not in moved],
        [each for each in library if each.peptide.sequence in moved],
        write_runs(folder / "jurkat", queries),
        displacement=25.0,
        options=SearchOptions(chimeric=True, isolation_width=2.0),
    )


def trials(
    experiment: Experiment, folder: Path, count: int
) -> Iterator[tuple[SearchResult, list[str]]]:
    """Each trial's result, and the ids of the foreign entries."""
    spectra = SpectrumBatch.concatenate(
        [
            batch.without_peaks()
            for run in experiment.queries
            for batch in read_spectra(run, Notes())
        ]
    )
    sequences = {each.peptide.sequence for each in experiment.foreign}
    with new_library(folder, experiment.library + experiment.foreign) as database:
        with database.read() as connection:
            columns = select(Entry.id, Entry.charge, Entry.precursor_mz, Entry.sequence)
            rows = connection.execute(columns.order_by(Entry.id))
            entries = [row for row in rows if row.sequence in sequences]
        labels = [entry_label(row.id) for row in entries]
        for seed in range(count):
            place(database, entries, spectra, experiment.displacement, np.random.default_rng(seed))
            yield search(database, experiment.queries, experiment.options), labels


def place(
    database: Database,
    entries: list,
    spectra: SpectrumBatch,
    displacement: float,
    rng: np.random.Generator,
) -> None:
    moves = []
    for entry in entries:
        alike = spectra.precursor_mz[spectra.charge == entry.charge]
        alike = alike[np.abs(alike - entry.precursor_mz) >= displacement]
        if len(alike):
            nearest = alike[np.argsort(np.abs(alike - entry.precursor_mz))[:NEAREST]]
            moves.append((float(rng.choice(nearest) * (1 + rng.normal(0, 1e-6))), entry.id))
    with database.write() as connection:
        update_rows(connection, Entry, ["precursor_mz"], ["id"], moves)


def shifted(columns: dict[str, np.ndarray]) -> dict[str, np.ndarray]:
    return {name: values[np.isfinite(columns["mass_shift"])] for name, values in columns.items()}


def counts(columns: dict[str, np.ndarray], labels: list[str], rate: float) -> list[float]:
    """Accepted matches, those to foreign entries, those to their decoys, and the decoys' share."""
    foreign = np.isin(columns["entry_id"].astype(str), labels)
    is_decoy, within = columns["is_decoy"], columns["q_value"] <= rate
    accepted = ~is_decoy & (within | columns["accepted"])
    share = foreign[is_decoy].mean()
    return [accepted.sum(), (accepted & foreign).sum(), (within & is_decoy & foreign).sum(), share]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--trials", type=int, default=10)
    count, rows = parser.parse_args().trials, []
    with tempfile.TemporaryDirectory() as scratch:
        for experiment in experiments(Path(scratch)):
            folder = Path(scratch, experiment.name)
            results = list(trials(experiment, folder, count))
            kinds = {experiment.name: [(result.columns, labels) for result, labels in results]}
            if experiment.options.open:
                kinds[experiment.name] = [(shifted(r.columns), ids) for r, ids in results]
            if experiment.options.chimeric:
                kinds[f"{experiment.name}, co-isolated"] = [
                    (r.coisolated, ids) for r, ids in results
                ]
            for (name, outcomes), rate in product(kinds.items(), RATES):
                accepted, false, decoys, share = np.array([counts(*o, rate) for o in outcomes]).T
                rates = false / share / accepted
                error = rates.std(ddof=1) / math.sqrt(count)
                means = (f"{each.mean():.1f}" for each in (accepted, false, decoys))
                estimate = f"{rates.mean():.1%} ± {error:.1%}"
                rows.append((name, len(experiment.foreign), f"{rate:.0%}", *means, estimate))
    columns = ("data", "foreign entries", "reported FDR", "matches", "to foreign entries")
    title = f"Entrapment: means of {count} trials, with the standard error between them"
    print_table(title, (*columns, "to their decoys", "entrapment FDR"), rows)


if __name__ == "__main__":
    main()
