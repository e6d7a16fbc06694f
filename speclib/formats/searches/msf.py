"""What both readers need of Proteome Discoverer's results file, a SQLite database."""

import math
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

from speclib.formats.libraries.fields import number
from speclib.formats.libraries.sqlite_files import Cell, ForeignDatabase, reading, text_of
from speclib.formats.source import FETCH_AGAIN
from speclib.model.errors import InputError
from speclib.model.masses import PROTON

EXPORT = "Export its PSMs as text, mzIdentML or pepXML."
_TABLES = """SpectrumHeaders MassPeaks FileInfos Peptides PeptideScores ProcessingNodeScores
    AminoAcidModifications PeptidesAminoAcidModifications PeptidesTerminalModifications"""


class OtherLayoutError(InputError):
    """Versions from 2.0 on lay their results out in ways that no real file has checked here."""


class Header(NamedTuple):
    native_id: str
    run: str
    scan: int
    charge: int
    mz: float
    seconds: float
    peaks_key: Cell


def recognises(path: Path) -> bool:
    """Another layout is refused at once, so that in a folder the file is only passed over."""
    try:
        with opened(path):
            return True
    except OtherLayoutError:
        raise
    except InputError:
        return True  # reading reports the damage


@contextmanager
def opened(path: Path) -> Iterator[ForeignDatabase]:
    with reading(path) as file:
        versions = [text_of(each) for (each,) in file.rows("SchemaInfo", "SoftwareVersion")]
        is_known = versions and all(each.startswith("1.") for each in versions)
        if not (is_known and all(map(file.has, _TABLES.split()))):
            raise OtherLayoutError(
                path,
                "is not in the layout of Proteome Discoverer 1, the only one that speclib reads",
                EXPORT,
            )
        yield file


def headers(file: ForeignDatabase) -> dict[Cell, Header]:
    """By SpectrumID. A scan of unknown charge has one for each charge that was tried."""
    names = {key: text_of(name) for key, name in file.rows("FileInfos", "FileID FileName")}
    precursors = {key: rest for key, *rest in file.rows("MassPeaks", "MassPeakID FileID Mass")}
    columns = "SpectrumID MassPeakID FirstScan Charge Mass RetentionTime UniqueSpectrumID"
    found = {}
    for key, peak, scan, charge, mass, minutes, peaks in file.rows("SpectrumHeaders", columns):
        source, mz = precursors.get(peak, (None, None))
        if source not in names or not (isinstance(scan, int) and isinstance(charge, int)):
            raise damaged(file, f"spectrum {text_of(key)[:20]} lacks its file, scan or charge")
        if charge > 0 and (protonated := number(mass)):
            mz = (protonated - PROTON) / charge + PROTON
        time = number(minutes)
        found[key] = Header(
            f"SpectrumID={text_of(key)[:20]} scan={scan}",
            names[source],
            scan,
            charge,
            number(mz) or math.nan,
            time * 60 if time else math.nan,
            key if peaks is None else peaks,
        )
    return found


def damaged(file: ForeignDatabase, why: str) -> InputError:
    return InputError(file.path, f"is damaged: {why}", FETCH_AGAIN)
