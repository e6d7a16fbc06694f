"""How many real phosphopeptide entries are held back or flagged for the site of their phosphate.

SPECLIB_MORE_DATA=FOLDER python benchmarks/sites.py
"""

import logging
import os
import tempfile
from collections import defaultdict
from pathlib import Path

import numpy as np

from speclib import Library, Peptide
from speclib.algorithms.peaks.sites import site_margins
from speclib.algorithms.statistics.error_model import Stated, choose_error_model
from speclib.formats.registry import read_identifications
from speclib.model.acquisition import Acquisition
from speclib.model.confidence import SURE_SITE
from speclib.model.notes import Notes
from speclib.model.sites import positional_isomers
from speclib.model.spectrum import PeakLists


def by_stated_probabilities(path: Path, modification: str) -> None:
    """The file has no spectra, so this applies ingest's two rules to its rows."""
    runs, best = defaultdict(list), defaultdict(float)
    for match in read_identifications(path, Notes()):
        runs[match.run].append(match)
    for matches in runs.values():
        passes = choose_error_model(Stated.of(matches), True, 0.01, float).errors.passes
        for match, is_accepted in zip(matches, passes, strict=True):
            if is_accepted and not match.is_decoy and modification in str(match.peptide):
                ion, stated = (match.peptide, match.charge), match.site_probability
                best[ion] = max(best[ion], 1.0 if stated is None else stated)
    held = sum(each < SURE_SITE for each in best.values())
    print(f"{path.name}: {held:,} of {len(best):,} {modification} ions are held back")


def by_fragments(path: Path) -> None:
    with tempfile.TemporaryDirectory() as folder, Library(Path(folder, "l.speclib")) as library:
        library.ingest(path)
        entries = library.query()
        entries = entries[entries.peptide.str.contains("Phospho")]
        flagged = entries["flags"].str.contains("ambiguous_site")
        print(f"{path.name}: {flagged.sum()} of {len(entries)} phosphopeptide entries are flagged")
        moved = [
            (isomer, entry.charge, library.consensus(entry.entry_id))
            for entry in entries.itertuples()
            for isomer in positional_isomers(Peptide.parse(entry.peptide))
        ]
    isomers, charges, spectra = zip(*moved, strict=True)
    peaks = PeakLists.of((each.mz, each.intensity) for each in spectra)
    passing = site_margins(peaks, isomers, np.array(charges), Acquisition.HCD_HIGH) > 0
    print(f"With a modification moved on purpose, {passing.sum()} of {len(moved)} go unflagged")


def main() -> None:
    logging.disable()
    folder = Path(os.environ["SPECLIB_MORE_DATA"])
    by_stated_probabilities(folder / "results" / "jurkat_silac_ptyr_msms.txt.gz", "Phospho")
    by_stated_probabilities(folder / "results" / "silac_ubiquitin_msms.txt.gz", "GG")
    by_fragments(folder / "jurkat" / "labelled.mgf.gz")


if __name__ == "__main__":
    main()
