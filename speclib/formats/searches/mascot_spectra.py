"""The spectra of Mascot's results file."""

import re
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from speclib.formats.searches.mascot import MascotFile, Query
from speclib.formats.source import file_stem
from speclib.formats.spectra import fields
from speclib.formats.spectra.batching import Record, finished, raw_batches
from speclib.model.notes import Notes
from speclib.model.spectrum import SpectrumBatch

_SERIES = re.compile(r"^[by]-")  # the user may have told Mascot which ions a list holds
_DIGITS = b"0123456789.eE+-"


def read(path: Path, notes: Notes) -> Iterator[SpectrumBatch]:
    return finished(path, raw_batches(_records(MascotFile(path), notes)), notes)


def _records(file: MascotFile, notes: Notes) -> Iterator[Record]:
    for query in file.parts():
        if not isinstance(query, Query):
            continue
        peaks = _peaks(file, query)
        if not len(peaks):
            notes.skip("queries without fragments, as of a fingerprint")
            continue
        target = file.precursors[False, query.number]
        decoy = file.precursors.get((True, query.number), target)
        record = Record(peaks[:, 0], peaks[:, 1], native_id=query.native_id, title=query.title)
        record.index = query.number - 1 if query.index is None else query.index
        record.scan = -1 if (scan := query.scan) is None else scan
        record.precursor_mz, record.retention_time = target.mz, query.seconds
        offered = fields.parse_charges(query.fields.get("charge", "")) or []
        charges = (target.charge, decoy.charge, *offered)
        record.charge, record.possible_charges = fields.charge_columns(charges)
        instrument = query.fields.get("instrument") or file.settings["parameters"].get("instrument")
        # Of the instruments on the search form, only these say how ions were broken.
        if re.search("ETD|ECD", instrument or "") and "CID" not in (instrument or ""):
            record.fragmentation = fields.named_fragmentation(instrument or "")
        yield record
    if stem := file_stem(file.searched_file):
        notes.facts["source_run"] = stem


def _peaks(file: MascotFile, query: Query) -> np.ndarray:
    """Of shape (peaks, 2). A third number after a peak is its charge."""
    lists = [_SERIES.sub("", text) for n in "123" if (text := query.fields.get(f"ions{n}"))]
    try:
        peaks = _numbers(",".join(lists))
    except ValueError:
        why = f"a peak of query{query.number} is not an m/z with an intensity"
        raise file.damaged(why, query.line) from None
    stated = query.fields.get("num_vals")
    if stated and len(lists) <= 1 and fields.number(stated) != len(peaks):
        why = f"query{query.number} declares {stated[:20]} peaks and holds {len(peaks)}"
        raise file.damaged(why, query.line)
    return peaks


def _numbers(text: str) -> np.ndarray:
    marks = text.encode().translate(None, _DIGITS)
    if marks == b":," * (len(marks) // 2) + b":":
        return np.array(text.replace(":", ",").split(","), np.float64).reshape(-1, 2)
    pairs = [peak.split(":") for peak in text.split(",")] if text else []
    if not all(2 <= len(pair) <= 3 for pair in pairs):
        raise ValueError
    return np.array([pair[:2] for pair in pairs], np.float64).reshape(-1, 2)
