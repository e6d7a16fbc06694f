"""Writers of search results. Each takes the table of matches, under its documented columns."""

from dataclasses import dataclass
from importlib import import_module
from pathlib import Path

from speclib.formats.atomic import writing_text
from speclib.model.errors import UsageError
from speclib.model.table import Table

_SUFFIXES = {
    ".tsv": "tsv",
    ".txt": "tsv",
    ".mztab": "mztab",
    ".pep.xml": "pepxml",
    ".pepxml": "pepxml",
    ".pin": "pin",
}


@dataclass(frozen=True)
class Description:
    """What a result file says of the search as a whole."""

    library: str
    runs: dict[str, Path | None]  # by name
    fdr: float
    # The runs in which scan numbers, or ids, do not tell each spectrum from the others.
    unclear_scans: frozenset[str] = frozenset()
    unclear_ids: frozenset[str] = frozenset()


def result_format(path: Path) -> str:
    for suffix, name in _SUFFIXES.items():
        if path.name.lower().endswith(suffix):
            return name
    raise UsageError(
        f"The name {path.name} gives no format. End it in .tsv, .mzTab, .pep.xml or .pin."
    )


def write_results(path: Path, table: Table, description: Description) -> None:
    writer = import_module(f"{__name__}.{result_format(path)}")
    with writing_text(path) as stream:
        writer.write(stream, table, description)
