"""Read BiblioSpec's and Skyline's .blib, of any version."""

import math
import re
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from speclib.formats.libraries.fields import count, names_a_predictor, number, positive, probability
from speclib.formats.libraries.screening import (
    NO_PEAKS,
    UNREADABLE,
    Candidate,
    Unusable,
    read_peptide,
    screened,
    tidy,
)
from speclib.formats.libraries.sqlite_files import (
    Cell,
    ForeignDatabase,
    apply_details,
    reading,
    text_of,
    with_deltas,
)
from speclib.model.entry import LibrarySpectrum, TimeUnit
from speclib.model.errors import UsageError
from speclib.model.mobility import Mobility, MobilityKind
from speclib.model.modifications import MAX_RESIDUES, place_mass
from speclib.model.notes import Notes
from speclib.model.peptide import Peptide, make_peptide
from speclib.model.unimod import NITROGEN_LABELS

_COLUMNS = (
    "id peptideSeq peptideModSeq precursorCharge precursorMZ copies numPeaks retentionTime fileID "
    "score scoreType ionMobility ionMobilityValue ionMobilityType driftTimeMsec "
    "collisionalCrossSectionSqA"
)
_Q_VALUE_TYPES = (1, 19)  # Percolator's, and the generic one
_KINDS: dict[Cell, MobilityKind] = {
    1: MobilityKind.DRIFT,
    2: MobilityKind.INVERSE,
    3: MobilityKind.VOLTAGE,
}
# Those of ionMobilityValue, the column of schema versions 2 and 3.
_OLDER_KINDS: dict[Cell, MobilityKind] = {1: MobilityKind.DRIFT, 2: MobilityKind.CROSS_SECTION}
_DECIMAL_COMMA = re.compile(r"(?<=[0-9]),(?=[0-9]{1,9}\])")
_RESIDUE_WITH_DELTA = re.compile(r"([AC-IK-NP-TVWY])\[(\+[0-9]{1,4}(?:\.[0-9]{1,9})?)\]")


class _Row(NamedTuple):
    """`_COLUMNS` of RefSpectra."""

    key: Cell
    sequence: Cell
    modified_sequence: Cell
    charge: Cell
    precursor_mz: Cell
    copies: Cell
    peak_count: Cell
    minutes: Cell
    file_key: Cell
    score: Cell
    score_type: Cell
    mobility: Cell
    older_mobility: Cell
    mobility_type: Cell
    drift_time: Cell
    ccs: Cell


def read(path: Path, notes: Notes) -> Iterator[LibrarySpectrum]:
    return screened(path, _candidates(path, notes), notes)


def _candidates(path: Path, notes: Notes) -> Iterator[Candidate]:
    with reading(path, "RefSpectra") as file:
        # Old files have no index on these tables, so a join could take quadratic time.
        peak_rows = {key: at for key, at in file.rows("RefSpectraPeaks", "RefSpectraID rowid")}
        modifications, proteins, best_times = _modifications(file), _proteins(file), _times(file)
        sources = file.rows("SpectrumSourceFiles", "id fileName")
        predicted = {key for key, name in sources if names_a_predictor(text_of(name))}
        for row in map(_Row._make, file.rows("RefSpectra", _COLUMNS, order="rowid")):
            key, bare = row.key, text_of(row.sequence)
            written = text_of(row.modified_sequence) or bare
            peptide = _peptide(written, bare, modifications.get(key, []))
            if isinstance(peptide, Unusable) or key not in peak_rows:
                yield peptide if isinstance(peptide, Unusable) else NO_PEAKS
                continue
            mz_blob, heights = file.row("RefSpectraPeaks", "peakMZ, peakIntensity", peak_rows[key])
            mz = file.array(mz_blob, "<f8", count(row.peak_count), written)
            intensity = file.array(heights, "<f4", count(row.peak_count), written)
            if len(mz) != len(intensity):
                raise file.damaged(written)
            spectrum = LibrarySpectrum(
                peptide,
                count(row.charge),
                positive(row.precursor_mz) or 0.0,
                *tidy(mz, intensity, notes),
                proteins=tuple(proteins.get(key, ())),
                replicates=count(row.copies, 1),
                q_value=probability(row.score) if row.score_type in _Q_VALUE_TYPES else None,
                is_predicted=row.file_key in predicted,
                name=f"{written}/{count(row.charge)}",
                spellings=(written,),
            )
            minutes = number(row.minutes)
            if spectrum.is_predicted:
                spectrum.retention_time, spectrum.time_unit = minutes, TimeUnit.IRT
            else:
                best = best_times.get(key)
                spectrum.written_time = best if best and minutes in (None, 0, -1) else minutes
                if time := positive(spectrum.written_time):
                    spectrum.retention_time = time * 60
            _mobility(row).give_to(spectrum)
            if details := file.details(written, row.charge):
                apply_details(spectrum, details, number(row.minutes), 60)
            yield spectrum


def _mobility(row: _Row) -> Mobility:
    ccs = number(row.ccs)
    if value := number(row.mobility):
        return Mobility.stated(value, _KINDS.get(row.mobility_type, 0), ccs)
    if value := positive(row.older_mobility):
        return Mobility.stated(value, _OLDER_KINDS.get(row.mobility_type, 0), ccs)
    return Mobility.stated(positive(row.drift_time), MobilityKind.DRIFT, ccs)


def _peptide(written: str, bare: str, listed: list[tuple[int, float]]) -> Peptide | Unusable:
    """Old files round masses in the sequence, and their table may be empty or misplace them."""
    written = _DECIMAL_COMMA.sub(".", written)
    named = _with_heavy_nitrogen(written) or read_peptide(written)
    if not listed or not bare:
        return named
    try:
        placed = [each for at, mass in listed for each in place_mass(bare, at, mass)]
        tabled = make_peptide(bare, placed)
    except UsageError as error:
        return named if "[" in written else Unusable(UNREADABLE, str(error))
    if isinstance(named, Unusable) or not named.modifications:
        return tabled
    # Skyline has written tables whose positions are one too high after each modified residue.
    deltas = with_deltas(named)[1]
    agree = all(abs(deltas.get(at, math.inf) - mass) < 0.1 for at, mass in listed)
    return tabled if agree and len(deltas) == len(listed) < len(bare) else named


def _with_heavy_nitrogen(written: str) -> Peptide | None:
    """A peptide grown on 15N has a mass on every residue, and rounding hides what they are."""
    residues = _RESIDUE_WITH_DELTA.findall(written)
    sequence = "".join(letter for letter, _ in residues)
    if not 4 <= len(residues) <= MAX_RESIDUES or _RESIDUE_WITH_DELTA.sub("", written):
        return None
    placed, plain = [], 0
    for position, (letter, delta) in enumerate(residues, 1):
        label = NITROGEN_LABELS.get(letter, NITROGEN_LABELS["A"])
        others = place_mass(sequence, position, float(delta) - label.mass, tolerance=0.06)
        placed += [(position, label), *others]
        plain += not others
    return make_peptide(sequence, placed) if 2 * plain > len(residues) else None


def _modifications(file: ForeignDatabase) -> dict[Cell, list[tuple[int, float]]]:
    found = defaultdict(list)
    for key, position, mass in file.rows("Modifications", "RefSpectraID position mass"):
        found[key].append((count(position), number(mass) or 0.0))
    return found


def _proteins(file: ForeignDatabase) -> dict[Cell, dict[str, None]]:
    names = {key: text_of(name) for key, name in file.rows("Proteins", "id accession")}
    found: dict[Cell, dict[str, None]] = defaultdict(dict)
    for key, protein in file.rows("RefSpectraProteins", "RefSpectraId ProteinId", order="rowid"):
        if names.get(protein):
            found[key][names[protein]] = None
    return found


def _times(file: ForeignDatabase) -> dict[Cell, float | None]:
    """Skyline's minimised libraries have times only in this table."""
    rows = file.rows("RetentionTimes", "RefSpectraID retentionTime bestSpectrum")
    return {key: number(minutes) for key, minutes, is_best in rows if is_best}
