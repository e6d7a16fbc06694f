"""Where a search's answers go: a result file, an MGF of what is left, and the library."""

from collections.abc import Iterable
from pathlib import Path

import numpy as np

from speclib.formats.atomic import writing_text
from speclib.formats.results import Description, result_format, write_results
from speclib.model.errors import UsageError
from speclib.model.identification import Identification
from speclib.model.notes import Notes
from speclib.model.peptide import Peptide
from speclib.model.progress import Progress
from speclib.model.table import Table
from speclib.services.output_guard import guard_outputs
from speclib.services.search.result import SearchResult
from speclib.store.database import Database


def check_destinations(
    matches: Path | None,
    unmatched: Path | None,
    report: Path | None,
    inputs: Iterable[Path],
    database: Database,
    chimeric: bool = False,
) -> None:
    """Refuse now what would fail, or destroy something, only after a long search."""
    if matches and result_format(matches) != "tsv" and chimeric:
        raise UsageError(
            f"Readers of {matches.name} would take a co-isolated peptide for its spectrum's own. "
            "With --chimeric, write a .tsv file."
        )
    for path, suffixes in ((unmatched, (".mgf",)), (report, (".html", ".htm"))):
        if path and path.suffix.lower() not in suffixes:
            raise UsageError(f"The name {path.name} must end in {suffixes[0]}.")
    guard_outputs((matches, unmatched, report), inputs, database)


def write_matches(path: Path, result: SearchResult) -> None:
    """In the format that the suffix names. Percolator always gets every top hit."""
    table = _with_features(result) if result_format(path) == "pin" else result.table
    unclear = result.unclear_scans, result.unclear_ids
    write_results(path, table, Description(result.library, result.paths, result.fdr, *unclear))


def _with_features(result: SearchResult) -> Table:
    leading, table = result.columns["rank"] == 1, result.top_hits
    columns = {f"feature:{name}": values[leading] for name, values in result.features.items()}
    varying = {name: v for name, v in columns.items() if name == "feature:similarity" or v.any()}
    cells = np.round(np.column_stack(list(varying.values())).astype(float), 5).tolist()
    rows = [(*row, *features) for row, features in zip(table.rows, cells, strict=True)]
    return Table((*table.columns, *varying), rows)


def write_unmatched(path: Path, result: SearchResult) -> int:
    """The spectra without an accepted match, as read, in MGF. Returns how many they are."""
    from speclib.formats.spectra.mgf_writer import write_mgf

    columns, written = result.columns, 0
    with writing_text(path) as stream:
        for number, run in enumerate(result.runs):
            if run.failure:
                continue
            matched = columns["place"][columns["accepted"] & (columns["run_number"] == number)]
            start = 0
            for batch in run.batches(Notes()):
                left = batch.take(~np.isin(start + np.arange(len(batch)), matched))
                if len(result.runs) > 1:
                    named = zip(left.title, left.native_id, strict=True)
                    left.title[:] = [f"{run.name}: {title or own}" for title, own in named]
                write_mgf(stream, left)
                start, written = start + len(batch), written + len(left)
    return written


def store(database: Database, result: SearchResult, progress: Progress) -> None:
    """Keep the accepted matches. A shifted one is not its entry's peptide, so it is left out."""
    from speclib.services.ingest.library_matches import store_matches
    from speclib.services.ingest.placing import PurgedRunError

    columns, given = result.columns, result.options.acquisition_class
    unshifted = np.isnan(columns["mass_shift"])
    left_out = int(np.sum(columns["accepted"] & ~unshifted))
    result.notes.skip("shifted matches when storing, since their peptides are in doubt", left_out)
    names = ("peptide", "charge", "spectrum_index", "score", "q_value", "proteins")
    for number, run in enumerate(result.runs):
        if run.failure or run.path is None:
            continue
        progress(f"{run.name}: storing the matches")
        chosen = columns["accepted"] & unshifted & (columns["run_number"] == number)
        rows = zip(*(columns[name][chosen].tolist() for name in names), strict=True)
        matches = [
            Identification(
                Peptide.parse(peptide),
                charge,
                index=index,
                score=score,
                q_value=q_value,
                proteins=tuple(filter(None, proteins.split(";"))),
                engine="speclib",
            )
            for peptide, charge, index, score, q_value, proteins in rows
        ]
        try:
            store_matches(database, run.path, matches, given)
        except PurgedRunError:
            result.notes.warn(f"{run.name} was purged from the library, so it is not stored again.")
