"""The spectra of Mascot's results file."""

import re
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from speclib.formats.searches.mascot import MascotFile, Query
from speclib.formats.source import file_stem
from speclib.formats.spectra import fields
from speclib.formats.spectra.batching import Record, finished, raw_batches
from speclib.model.notes import Notes
from speclib.model.spectrum import SpectrumBatch
from speclib.model.spectrum_names import from_title

_SERIES = re.compile(r"^[by]-")  # the user may have told Mascot which ions a list holds
_ELECTRONS = re.compile("ETD|ECD|EThcD|ETciD", re.IGNORECASE)
_FEWEST_OF_A_RUN = 10  # a title can look like run.scan.scan by chance
_DIGITS = b"0123456789.eE+-"


def read(path: Path, notes: Notes) -> Iterator[SpectrumBatch]:
    return finished(path, raw_batches(_records(MascotFile(path), notes)), notes)


def _records(file: MascotFile, notes: Notes) -> Iterator[Record]:
    runs: Counter[str] = Counter()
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
        electrons = _ELECTRONS.search(instrument or "")
        if electrons and not re.search("CID|HCD", _ELECTRONS.sub("", instrument or "").upper()):
            record.fragmentation = fields.named_fragmentation(electrons[0])
        runs[from_title(record.title).run] += 1
        yield record
    if stem := file_stem(file.searched_file):
        notes.facts["source_run"] = stem
    _warn_of_peak_list(file.settings["parameters"], runs, notes)


def _warn_of_peak_list(parameters: dict[str, str], runs: Counter[str], notes: Notes) -> None:
    """`runs` counts the spectra by the run that their titles name."""
    pooled = max(
        sum(key.startswith("_distiller_rawfile[") for key in parameters),
        sum(count >= _FEWEST_OF_A_RUN for run, count in runs.items() if run),
    )
    if pooled > 1:
        notes.warn(
            f"It pools the spectra of {pooled:,} raw files, which count as one run here, with one "
            "scale of retention time. To keep them apart, search each by itself."
        )
    changed = {
        "fragments into singly charged ones": "fragment_ions_mass_type=mh+",
        "intensities into signal-to-noise ratios": "use_snratio_as_intensity=1",
    }
    stated = {f"{key}={value.lower()}" for key, value in parameters.items()}
    for what, setting in changed.items():
        if f"_distiller_{setting}" in stated:
            notes.warn(
                f"Mascot Distiller turned its {what}, so these are not the spectra that were "
                "measured. For those, give the run as mzML in the same command."
            )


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
