"""A protein's peptides, the best for a targeted assay first."""

from collections import defaultdict
from collections.abc import Sequence
from typing import Any

from speclib.algorithms.assay_peptides import (
    SERIOUS,
    SHARED,
    SLIGHT,
    Drawback,
    sequence_drawbacks,
    starts_in,
)
from speclib.model.table import Table
from speclib.model.text import join_names, split_names
from speclib.services.browse.query import find_entries
from speclib.services.browse.selection import Selection
from speclib.services.proteins.catalogue import Catalogue, Protein
from speclib.store.ids import entry_label
from speclib.store.view import View

PEPTIDE_COLUMNS = (
    *("protein", "rank", "peptide", "charge", "precursor_mz", "start", "end", "unique"),
    *("replicates", "runs", "entries", "reason", "shared_with", "sequence", "entry_id"),
)
_USUAL_MODIFICATIONS = ("Carbamidomethyl", "Methylthio", "TMT", "iTRAQ", "Label:", "Dimethyl")
_FLAGS = {
    "unexplained": Drawback(SERIOUS, "a spectrum with much unexplained intensity"),
    "lookalike": Drawback(SERIOUS, "another peptide has nearly its spectrum"),
}

Facts = dict[str, Any]


def peptides_of(view: View, catalogue: Catalogue, proteins: Sequence[Protein]) -> Table:
    """A row for each sequence, which names its best seen ion."""
    ids = frozenset(number for protein in proteins for number in protein.entries)
    entries = {each["entry_id"]: each for each in find_entries(view, Selection(ids=ids)).records()}
    rows = []
    for protein in proteins:
        ions = defaultdict(list)
        for number in protein.entries:
            entry = entries[entry_label(number)]
            ions[entry["sequence"].replace("I", "L")].append(entry)
        judged = [_judged(catalogue, protein, peptide, its) for peptide, its in ions.items()]
        judged.sort(key=lambda pair: pair[0])
        rows += [facts | {"rank": rank} for rank, (_, facts) in enumerate(judged, 1)]
    return Table.of(PEPTIDE_COLUMNS, rows)


def _judged(
    catalogue: Catalogue, protein: Protein, peptide: str, ions: list[Facts]
) -> tuple[tuple[Any, ...], Facts]:
    """Its place in the order, and its row."""
    best = min(ions, key=lambda ion: (_is_modified(ion), *_support(ion)))
    start = next(iter(starts_in(peptide, protein.leucine_sequence)), None)
    others = catalogue.names(catalogue.holders[peptide] - {protein.key})
    drawbacks = sequence_drawbacks(peptide, protein.sequence, start) + _of_the_entries(best, ions)
    if others:
        shared = f"shared with {others[0] if len(others) == 1 else f'{len(others)} other proteins'}"
        drawbacks.insert(0, Drawback(SHARED, shared))
    uniqueness = "Unique" if protein.sequence and start is not None else "Unique as reported"
    merits = [*([] if others else [uniqueness]), _seen(best)]
    faults = "; ".join(each.text for each in drawbacks)
    reason = "; ".join(merits) + (f". But: {faults}." if faults else "; no known drawback.")
    return (sum(each.weight for each in drawbacks), *_support(best)), best | {
        "protein": protein.name,
        "start": None if start is None else start + 1,
        "end": None if start is None else start + len(peptide),
        "unique": not others,
        "entries": len(ions),
        "reason": reason[0].upper() + reason[1:],
        "shared_with": join_names(others),
    }


def _support(ion: Facts) -> tuple[Any, ...]:
    """Lower is better: what these samples have shown comes before what others' have."""
    return (
        *(ion["source"] != "own", ion["predicted"], -ion["runs"], -ion["replicates"]),
        *(1 if ion["q_value"] is None else ion["q_value"], ion["peptide"], ion["entry_id"]),
    )


def _is_modified(ion: Facts) -> bool:
    """By something other than the sample's preparation."""
    return any(not name.startswith(_USUAL_MODIFICATIONS) for name in ion["peptide"].split("[")[1:])


def _of_the_entries(best: Facts, ions: list[Facts]) -> list[Drawback]:
    found = [_FLAGS[flag] for flag in split_names(best["flags"]) if flag in _FLAGS]
    if _is_modified(best):
        found.append(Drawback(SERIOUS, "seen only modified"))
    elif any(map(_is_modified, ions)):
        found.append(Drawback(SLIGHT, "also seen modified"))
    if best["predicted"]:
        found.append(Drawback(SERIOUS, "never measured"))
    elif best["replicates"] == 1:
        found.append(Drawback(SLIGHT, "little evidence"))
    return found


def _seen(ion: Facts) -> str:
    if ion["source"] != "own":
        return f"{'predicted in' if ion['predicted'] else 'imported from'} {ion['source']}"
    times = "once" if ion["replicates"] == 1 else f"{ion['replicates']:,} times"
    return f"seen {times}" + (f" in {ion['runs']:,} runs" if ion["runs"] > 1 else "")
