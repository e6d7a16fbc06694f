"""Write BiblioSpec's .blib, schema version 10, for Skyline."""

import sqlite3
from collections.abc import Iterable
from pathlib import Path

import numpy as np
from deflate import zlib_compress

from speclib.formats.libraries.fields import mobility_of
from speclib.formats.libraries.sqlite_files import add_details, creating, with_deltas
from speclib.model.entry import LibrarySpectrum, TimeUnit
from speclib.model.mobility import MobilityKind
from speclib.model.notes import Notes

_UNKNOWN_SCORE, _Q_VALUE = 0, 19
_MOBILITY_TYPES: dict[int, int] = {MobilityKind.DRIFT: 1, MobilityKind.INVERSE: 2}
_VOLTAGE = 3
_SCHEMA = """
CREATE TABLE LibInfo (
    libLSID TEXT, createTime TEXT, numSpecs INTEGER, majorVersion INTEGER, minorVersion INTEGER);
CREATE TABLE RefSpectra (
    id INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, peptideSeq VARCHAR(150), precursorMZ REAL,
    precursorCharge INTEGER, peptideModSeq VARCHAR(200), prevAA CHAR(1), nextAA CHAR(1),
    copies INTEGER, numPeaks INTEGER, ionMobility REAL, collisionalCrossSectionSqA REAL,
    ionMobilityHighEnergyOffset REAL, ionMobilityType TINYINT, retentionTime REAL, startTime REAL,
    endTime REAL, totalIonCurrent REAL, moleculeName VARCHAR(128), chemicalFormula VARCHAR(128),
    precursorAdduct VARCHAR(128), inchiKey VARCHAR(128), otherKeys VARCHAR(128), fileID INTEGER,
    SpecIDinFile VARCHAR(256), score REAL, scoreType TINYINT);
CREATE TABLE RefSpectraPeaks (RefSpectraID INTEGER, peakMZ BLOB, peakIntensity BLOB);
CREATE TABLE Modifications (
    id INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, RefSpectraID INTEGER, position INTEGER,
    mass REAL);
CREATE TABLE SpectrumSourceFiles (
    id INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, fileName VARCHAR(512), idFileName VARCHAR(512),
    cutoffScore REAL);
CREATE TABLE ScoreTypes (
    id INTEGER PRIMARY KEY, scoreType VARCHAR(128), probabilityType VARCHAR(128));
CREATE TABLE IonMobilityTypes (id INTEGER PRIMARY KEY, ionMobilityType VARCHAR(128));
CREATE TABLE RetentionTimes (
    RefSpectraID INTEGER, RedundantRefSpectraID INTEGER, SpectrumSourceID INTEGER,
    ionMobility REAL, collisionalCrossSectionSqA REAL, ionMobilityHighEnergyOffset REAL,
    ionMobilityType TINYINT, retentionTime REAL, startTime REAL, endTime REAL, score REAL,
    bestSpectrum INTEGER);
CREATE TABLE Proteins (id INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, accession VARCHAR(200));
CREATE TABLE RefSpectraProteins (RefSpectraId INTEGER NOT NULL, ProteinId INTEGER NOT NULL);
CREATE TABLE RefSpectraPeakAnnotations (
    id INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, RefSpectraID INTEGER NOT NULL,
    peakIndex INTEGER NOT NULL, name VARCHAR(256), formula VARCHAR(256), inchiKey VARCHAR(256),
    otherKeys VARCHAR(256), charge INTEGER, adduct VARCHAR(256), comment VARCHAR(256),
    mzTheoretical REAL NOT NULL, mzObserved REAL NOT NULL);
INSERT INTO SpectrumSourceFiles VALUES (1, 'speclib', 'speclib', 0);
INSERT INTO ScoreTypes VALUES
    (0, 'UNKNOWN', 'NOT_A_PROBABILITY_VALUE'),
    (19, 'GENERIC Q-VALUE', 'PROBABILITY_THAT_IDENTIFICATION_IS_INCORRECT');
INSERT INTO IonMobilityTypes VALUES
    (0, 'none'), (1, 'driftTime(msec)'), (2, 'inverseK0(Vsec/cm^2)'), (3, 'compensation(V)');
"""
# The date is a constant, so that equal libraries give equal files.
_FINISH = (
    """INSERT INTO LibInfo SELECT 'urn:lsid:speclib:spectral_library:bibliospec:nr:speclib',
       'Thu Jan 01 00:00:00 1970', count(*), 1, 10 FROM RefSpectra""",
    """INSERT INTO RetentionTimes SELECT id, 0, 1, ionMobility, collisionalCrossSectionSqA, 0,
       ionMobilityType, retentionTime, NULL, NULL, score, 1 FROM RefSpectra ORDER BY id""",
    "CREATE INDEX idxPeptide ON RefSpectra (peptideSeq, precursorCharge)",
    "CREATE INDEX idxPeptideMod ON RefSpectra (peptideModSeq, precursorCharge)",
    "CREATE INDEX idxRefIdPeaks ON RefSpectraPeaks (RefSpectraID)",
    "CREATE INDEX idxRefIdModifications ON Modifications (RefSpectraID)",
    "CREATE INDEX idxRefIdRetentionTimes ON RetentionTimes (RefSpectraID)",
    "CREATE INDEX idxRefIdProteins ON RefSpectraProteins (RefSpectraId)",
)


def write_blib(path: Path, spectra: Iterable[LibrarySpectrum], notes: Notes) -> None:
    proteins: dict[str, int] = {}
    with creating(path, _SCHEMA) as connection:
        for key, spectrum in enumerate(spectra, 1):
            sequence, deltas = with_deltas(spectrum.peptide)
            add_details(connection, sequence, spectrum, notes)
            _add_spectrum(connection, key, sequence, spectrum, notes)
            for position, mass in deltas.items():
                insert = "INSERT INTO Modifications VALUES (NULL, ?, ?, ?)"
                connection.execute(insert, (key, position, mass))
            for name in spectrum.proteins:
                link = key, proteins.setdefault(name, len(proteins) + 1)
                connection.execute("INSERT INTO RefSpectraProteins VALUES (?, ?)", link)
        connection.executemany("INSERT INTO Proteins VALUES (?, ?)", enumerate(proteins, 1))
        for statement in _FINISH:
            connection.execute(statement)


def _add_spectrum(
    connection: sqlite3.Connection, key: int, sequence: str, spectrum: LibrarySpectrum, notes: Notes
) -> None:
    time, mobility = spectrum.retention_time, mobility_of(spectrum, notes)
    if time is not None and spectrum.time_unit is TimeUnit.SECONDS:
        time /= 60
    value, mobility_type = mobility.ion_mobility, _MOBILITY_TYPES.get(mobility.mobility_kind, 0)
    if value is None and mobility.faims_voltage:
        value, mobility_type = mobility.faims_voltage, _VOLTAGE
    connection.execute(
        "INSERT INTO RefSpectra VALUES (?, ?, ?, ?, ?, '-', '-', ?, ?, ?, ?, 0, ?, ?, NULL, NULL, "
        "?, '', '', '', '', '', 1, ?, ?, ?)",
        (
            *(key, spectrum.peptide.sequence, spectrum.precursor_mz, spectrum.charge, sequence),
            *(
                spectrum.replicates,
                len(spectrum.mz),
                value or 0.0,
                mobility.ccs or 0.0,
                mobility_type,
            ),
            *(time, float(spectrum.intensity.sum(dtype=np.float64)), str(key)),
            *((0.0, _UNKNOWN_SCORE) if spectrum.q_value is None else (spectrum.q_value, _Q_VALUE)),
        ),
    )
    peaks = _blob(spectrum.mz, "<f8"), _blob(spectrum.intensity, "<f4")
    connection.execute("INSERT INTO RefSpectraPeaks VALUES (?, ?, ?)", (key, *peaks))


def _blob(values: np.ndarray, dtype: str) -> bytes:
    """Readers know a compressed blob by its being shorter than the peaks would be."""
    plain = values.astype(dtype).tobytes()
    return min(plain, bytes(zlib_compress(plain)), key=len)
