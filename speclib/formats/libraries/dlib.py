"""Read and write EncyclopeDIA's .dlib. Its .elib has the same tables, and more."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from deflate import zlib_compress

from speclib.formats.libraries.fields import (
    count,
    is_yes,
    names_a_predictor,
    number,
    positive,
    probability,
)
from speclib.formats.libraries.screening import Candidate, Unusable, read_peptide, screened, tidy
from speclib.formats.libraries.sqlite_files import (
    Cell,
    add_details,
    apply_details,
    creating,
    reading,
    text_of,
    with_deltas,
)
from speclib.model.entry import LibrarySpectrum, TimeUnit
from speclib.model.notes import Notes

_COLUMNS = (
    "PeptideModSeq PeptideSeq PrecursorCharge PrecursorMz Copies RTInSeconds SourceFile "
    "MassArray IntensityArray"
)
# EncyclopeDIA needs a protein for every peptide. The second spelling is Prosit's.
_NO_PROTEIN = ("unknown", "unkown", "")
# The last six tables stay empty. EncyclopeDIA alters them when it upgrades a file of this version.
_SCHEMA = """
CREATE TABLE metadata (Key TEXT NOT NULL, Value TEXT NOT NULL);
CREATE TABLE entries (
    PrecursorMz DOUBLE NOT NULL, PrecursorCharge INT NOT NULL, PeptideModSeq TEXT NOT NULL,
    PeptideSeq TEXT NOT NULL, Copies INT NOT NULL, RTInSeconds DOUBLE NOT NULL,
    Score DOUBLE NOT NULL, MassEncodedLength INT NOT NULL, MassArray BLOB NOT NULL,
    IntensityEncodedLength INT NOT NULL, IntensityArray BLOB NOT NULL,
    CorrelationEncodedLength INT, CorrelationArray BLOB, RTInSecondsStart DOUBLE,
    RTInSecondsStop DOUBLE, MedianChromatogramEncodedLength INT, MedianChromatogramArray BLOB,
    SourceFile TEXT NOT NULL);
CREATE TABLE peptidetoprotein (
    PeptideSeq TEXT NOT NULL, isDecoy BOOLEAN NOT NULL, ProteinAccession TEXT NOT NULL,
    UNIQUE (PeptideSeq, isDecoy, ProteinAccession));
CREATE TABLE peptidequants (
    PrecursorCharge INT, PeptideModSeq TEXT, PeptideSeq TEXT, SourceFile TEXT,
    RTInSecondsCenter DOUBLE, RTInSecondsStart DOUBLE, RTInSecondsStop DOUBLE,
    TotalIntensity DOUBLE, NumberOfQuantIons INT, QuantIonMassLength INT, QuantIonMassArray BLOB,
    QuantIonIntensityLength INT, QuantIonIntensityArray BLOB, BestFragmentCorrelation DOUBLE,
    BestFragmentDeltaMassPPM DOUBLE, MedianChromatogramEncodedLength INT,
    MedianChromatogramArray BLOB, MedianChromatogramRTEncodedLength INT,
    MedianChromatogramRTArray BLOB, IdentifiedTICRatio DOUBLE);
CREATE TABLE peptidelocalizations (
    PrecursorCharge INT, PeptideModSeq TEXT, PeptideSeq TEXT, SourceFile TEXT,
    LocalizationPeptideModSeq TEXT, LocalizationScore DOUBLE, LocalizationFDR DOUBLE,
    LocalizationIons TEXT, NumberOfMods INT, NumberOfModifiableResidues INT, IsSiteSpecific BOOLEAN,
    IsLocalized BOOLEAN, RTInSecondsCenter DOUBLE, LocalizedIntensity DOUBLE,
    TotalIntensity DOUBLE);
CREATE TABLE fragmentquants (
    PrecursorCharge INT, PeptideModSeq TEXT, PeptideSeq TEXT, SourceFile TEXT, IonType TEXT,
    IonIndex INT, FragmentMass DOUBLE, Correlation DOUBLE, Background DOUBLE, DeltaMassPPM DOUBLE,
    Intensity DOUBLE);
CREATE TABLE peptidescores (
    PrecursorCharge INT, PeptideModSeq TEXT, PeptideSeq TEXT, SourceFile TEXT, QValue DOUBLE,
    PosteriorErrorProbability DOUBLE, IsDecoy BOOLEAN);
CREATE TABLE proteinscores (
    ProteinGroup INT, ProteinAccession TEXT, SourceFile TEXT, QValue DOUBLE,
    MinimumPeptidePEP DOUBLE, IsDecoy BOOLEAN);
CREATE TABLE retentiontimes (
    SourceFile TEXT, Library FLOAT, Actual FLOAT, Predicted FLOAT, Delta FLOAT, Probability FLOAT,
    Decoy BOOLEAN, PeptideModSeq TEXT);
INSERT INTO metadata VALUES ('version', '0.1.14'), ('staleProteinMapping', 'false');
"""


class _Row(NamedTuple):
    """`_COLUMNS` of entries."""

    modified_sequence: Cell
    sequence: Cell
    charge: Cell
    precursor_mz: Cell
    copies: Cell
    seconds: Cell
    source_file: Cell
    mz: Cell
    intensity: Cell


def read(path: Path, notes: Notes) -> Iterator[LibrarySpectrum]:
    return screened(path, _candidates(path, notes), notes)


def _candidates(path: Path, notes: Notes) -> Iterator[Candidate]:
    with reading(path, "entries") as file:
        proteins: dict[tuple[str, bool], dict[str, None]] = defaultdict(dict)
        mapping = file.rows("peptidetoprotein", "PeptideSeq isDecoy ProteinAccession", "rowid")
        for sequence, is_decoy, accession in mapping:
            proteins[text_of(sequence), is_yes(is_decoy)][text_of(accession)] = None
        scores = file.rows("peptidescores", "PeptideModSeq PrecursorCharge QValue IsDecoy")
        verdicts = {(text_of(name), charge): (q, decoy) for name, charge, q, decoy in scores}
        for row in map(_Row._make, file.rows("entries", _COLUMNS, order="rowid")):
            written, bare = text_of(row.modified_sequence), text_of(row.sequence)
            charge = row.charge
            peptide = read_peptide(written)
            if isinstance(peptide, Unusable):
                yield peptide
                continue
            mz = file.array(row.mz, ">f8", None, written)
            intensity = file.array(row.intensity, ">f4", None, written)
            if len(mz) != len(intensity):
                raise file.damaged(written)
            q_value, scored_as_decoy = verdicts.get((written, charge), (None, None))
            # A sequence that some target protein holds is a target.
            is_decoy = (bare, True) in proteins and (bare, False) not in proteins
            names = proteins.get((bare, is_decoy), ())
            spectrum = LibrarySpectrum(
                peptide,
                count(charge),
                positive(row.precursor_mz) or 0.0,
                *tidy(mz, intensity, notes),
                spellings=(written,),
                retention_time=number(row.seconds) or None,
                proteins=tuple(name for name in names if name not in _NO_PROTEIN),
                replicates=count(row.copies, 1),
                q_value=probability(q_value),
                is_decoy=is_decoy or is_yes(scored_as_decoy),
                name=f"{written}/{count(charge)}",
            )
            if names_a_predictor(text_of(row.source_file)):
                spectrum.is_predicted, spectrum.time_unit = True, TimeUnit.IRT
            else:
                spectrum.written_time = number(row.seconds)
            if details := file.details(written, charge):
                apply_details(spectrum, details, number(row.seconds))
            yield spectrum


def write_dlib(path: Path, spectra: Iterable[LibrarySpectrum], notes: Notes) -> None:
    with creating(path, _SCHEMA) as connection:
        for spectrum in spectra:
            sequence, bare = with_deltas(spectrum.peptide)[0], spectrum.peptide.sequence
            add_details(connection, sequence, spectrum, notes)
            mz = spectrum.mz.astype(">f8").tobytes()
            intensity = spectrum.intensity.astype(">f4").tobytes()
            connection.execute(
                "INSERT INTO entries VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, "
                "NULL, NULL, NULL, NULL, NULL, NULL, 'speclib')",
                (
                    *(spectrum.precursor_mz, spectrum.charge, sequence, bare, spectrum.replicates),
                    *(spectrum.retention_time or 0.0, spectrum.q_value or 0.0),
                    *(len(mz), zlib_compress(mz), len(intensity), zlib_compress(intensity)),
                ),
            )
            connection.executemany(
                "INSERT OR IGNORE INTO peptidetoprotein VALUES (?, ?, ?)",
                ((bare, spectrum.is_decoy, name) for name in spectrum.proteins or _NO_PROTEIN[:1]),
            )
        connection.execute("CREATE INDEX PrecursorMz_Entries_index ON entries (PrecursorMz)")
        connection.execute("CREATE INDEX PeptideModSeq_Entries_index ON entries (PeptideModSeq)")
