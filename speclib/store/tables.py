"""The tables: evidence, decisions about it, and the library that follows from both.

Ids are given by the program, under the write lock or from content, never by a sequence, so a
library means the same on either engine. A release is a copy of every row that has `release_id`.
No index starts with that column, which would tempt a planner into scanning a whole release.
Partial indexes are partial on PostgreSQL too; only the migration says so, to spare an import.
"""

from datetime import datetime
from enum import IntEnum, StrEnum

from sqlalchemy import ForeignKey, Index, text
from sqlalchemy.orm import Mapped, mapped_column

from speclib.store.schema import Base, Big, BigKey, Small

LIVE = 0  # the release_id of the present state
RUN_SPAN = 10**8  # a spectrum's id is its run's id times this, plus its row in the run


class RunKind(StrEnum):
    RUN = "run"
    IMPORT = "import"


class RunState(StrEnum):
    ACTIVE = "active"
    RETRACTED = "retracted"
    PURGED = "purged"  # only the name and tags remain, for releases that rest on it


class Basis(StrEnum):
    """Where a set of identifications gets its error rates from."""

    DECOYS = "decoys"
    Q_VALUES = "q-values"
    PROBABILITIES = "probabilities"
    PREFILTERED = "prefiltered"


class Origin(IntEnum):
    SEARCH_ENGINE = 0
    IMPORT = 1
    LIBRARY_MATCH = 2


class EntryKind(IntEnum):
    """Also the two lowest bits of an entry's id, so an imported entry's own twin is `id - 1`."""

    OWN = 0
    IMPORTED = 1
    DECOY = 2  # counted for error control; it has no peaks


class Action(StrEnum):
    REJECT = "reject"
    REASSIGN = "reassign"
    EXCLUDE = "exclude"
    PIN = "pin"


class Signed:
    created_by: Mapped[str] = mapped_column(sort_order=1)
    created_at: Mapped[datetime] = mapped_column(sort_order=1)


# Evidence


class Run(Signed, Base):
    """A run, or an imported library."""

    __tablename__ = "run"

    id: Mapped[int] = mapped_column(primary_key=True, autoincrement=False)
    name: Mapped[str]
    kind: Mapped[str]
    state: Mapped[str]
    checksum: Mapped[str | None] = mapped_column(unique=True)  # its identity
    spectra_checksum: Mapped[str]  # can be worked out again from the stored spectra
    file_checksum: Mapped[str]
    source_path: Mapped[str]
    format: Mapped[str]
    instrument: Mapped[str]
    classes: Mapped[str]
    time_unit: Mapped[str]
    spectra: Mapped[int]
    duplicates: Mapped[int]
    replicates: Mapped[int]  # of its spectra, those now accepted
    entries_after: Mapped[int]  # the library's size just after it arrived


class RunTag(Base):
    __tablename__ = "run_tag"

    run_id: Mapped[int] = mapped_column(ForeignKey("run.id", ondelete="CASCADE"), primary_key=True)
    key: Mapped[str] = mapped_column(primary_key=True)
    release_id: Mapped[int] = mapped_column(primary_key=True)
    value: Mapped[str]


class StoredSpectrum(Base):
    __tablename__ = "spectrum"
    __table_args__ = (Index("ix_spectrum_precursor", "run_id", "precursor_mz"),)

    id: Mapped[BigKey]
    run_id: Mapped[int] = mapped_column(ForeignKey("run.id"))
    native_id: Mapped[str]
    title: Mapped[str]
    file_index: Mapped[Big]
    scan: Mapped[Big | None]
    precursor_mz: Mapped[float | None]
    charge: Mapped[Small]
    possible_charges: Mapped[Big]
    retention_time: Mapped[float | None]  # in the run's time_unit
    ion_mobility: Mapped[float | None]
    energy: Mapped[float | None]
    acquisition: Mapped[Small]
    total_intensity: Mapped[float]
    duplicate_of: Mapped[Big | None]  # a spectrum of the same run
    peaks: Mapped[bytes]


class StoredPeptide(Base):
    __tablename__ = "peptide"

    id: Mapped[BigKey]
    proforma: Mapped[str]
    sequence: Mapped[str]
    mass: Mapped[float]


class AnnotationSet(Signed, Base):
    """What one file, or one stored search, says about one run."""

    __tablename__ = "annotation_set"

    id: Mapped[int] = mapped_column(primary_key=True, autoincrement=False)
    run_id: Mapped[int] = mapped_column(ForeignKey("run.id"), index=True)
    origin: Mapped[Small]
    replaced: Mapped[bool]
    checksum: Mapped[str]
    file_checksum: Mapped[str]
    source_path: Mapped[str]
    engine: Mapped[str]
    basis: Mapped[str]
    annotations: Mapped[int]


class Annotation(Base):
    __tablename__ = "annotation"
    __table_args__ = (
        Index("ix_annotation_matched_peptide", "peptide_id", sqlite_where=text("origin = 2")),
        {"sqlite_with_rowid": False},
    )

    spectrum_id: Mapped[Big] = mapped_column(ForeignKey("spectrum.id"), primary_key=True)
    set_id: Mapped[int] = mapped_column(ForeignKey("annotation_set.id"), primary_key=True)
    origin: Mapped[Small]
    peptide_id: Mapped[Big]
    charge: Mapped[Small]
    is_decoy: Mapped[bool]
    score: Mapped[float | None]
    q_value: Mapped[float | None]
    level: Mapped[int]  # see model.confidence; for an import, its precedence
    above_decoys: Mapped[bool]  # no decoy of its set scores as well
    proteins: Mapped[str]  # separated by semicolons
    details: Mapped[str]  # JSON, or empty: the engine's scores, or what an import declares
    retention_time: Mapped[float | None]  # these two stand in where the spectrum has none
    ion_mobility: Mapped[float | None]


class FastaRecord(Base):
    __tablename__ = "fasta_record"

    id: Mapped[int] = mapped_column(primary_key=True, autoincrement=False)
    accession: Mapped[str]
    gene: Mapped[str]
    description: Mapped[str]
    sequence: Mapped[str]


# Decisions


class Setting(Base):
    __tablename__ = "setting"

    key: Mapped[str] = mapped_column(primary_key=True)
    release_id: Mapped[int] = mapped_column(primary_key=True)
    value: Mapped[str]


class SpectrumDecision(Signed, Base):
    __tablename__ = "spectrum_decision"

    spectrum_id: Mapped[Big] = mapped_column(ForeignKey("spectrum.id"), primary_key=True)
    action: Mapped[str]
    peptide_id: Mapped[Big | None]
    charge: Mapped[Small | None]
    reason: Mapped[str]


class EntryDecision(Signed, Base):
    """It outlives its entry, whose id follows from the ion."""

    __tablename__ = "entry_decision"

    entry_id: Mapped[Big] = mapped_column(primary_key=True, autoincrement=False)
    action: Mapped[str]
    subject: Mapped[str]
    reason: Mapped[str]


class Event(Signed, Base):
    __tablename__ = "event"

    id: Mapped[int] = mapped_column(primary_key=True, autoincrement=False)
    action: Mapped[str]
    subject: Mapped[str]
    detail: Mapped[str]


# The library


class Release(Signed, Base):
    """A frozen state; the row with id LIVE describes the present one."""

    __tablename__ = "release"

    id: Mapped[int] = mapped_column(primary_key=True, autoincrement=False)
    name: Mapped[str] = mapped_column(unique=True)
    note: Mapped[str]
    checksum: Mapped[str]
    revision: Mapped[Big]  # counts the changes to evidence, decisions and settings
    admission_level: Mapped[int]
    supported_fdr: Mapped[float | None]  # the largest q-value among admitted entries
    time_unit: Mapped[str]
    fasta: Mapped[str]
    entries: Mapped[int]
    has_own: Mapped[bool]
    has_imported: Mapped[bool]


class Replicate(Base):
    """A spectrum that is accepted as evidence for an entry."""

    __tablename__ = "replicate"
    __table_args__ = (
        Index("ix_replicate_entry", "entry_id", "release_id"),
        {"sqlite_with_rowid": False},
    )

    spectrum_id: Mapped[Big] = mapped_column(primary_key=True)
    release_id: Mapped[int] = mapped_column(primary_key=True)
    entry_id: Mapped[Big] = mapped_column(primary_key=True)
    run_id: Mapped[int]
    set_id: Mapped[int | None]  # none where a curator assigned it
    level: Mapped[int]
    trusted: Mapped[bool]  # it has no error estimate, and is taken on its source's word
    expected_false: Mapped[int]  # in millionths; 0 where decoys give the error rate
    strength: Mapped[float]
    tiebreak: Mapped[Big]
    retention_time: Mapped[float | None]
    ion_mobility: Mapped[float | None]


class Entry(Base):
    """One peptide ion under one acquisition class."""

    __tablename__ = "entry"
    __table_args__ = (
        Index("ix_entry_precursor", "charge", "precursor_mz", "release_id", "sketch", "id"),
        Index("ix_entry_sequence", "leucine_sequence", "release_id"),
        Index("ix_entry_stale", "id", sqlite_where=text("stale = 1")),
    )

    id: Mapped[Big] = mapped_column(primary_key=True)
    release_id: Mapped[int] = mapped_column(primary_key=True)
    kind: Mapped[Small]
    charge: Mapped[Small]
    acquisition: Mapped[Small]
    precursor_mz: Mapped[float]  # calculated from the peptide
    peptide: Mapped[str]  # ProForma
    sequence: Mapped[str]
    leucine_sequence: Mapped[str]  # with I written as L
    level: Mapped[int | None]  # the best among replicates that have an error estimate
    trusted: Mapped[bool]
    curation: Mapped[str]  # an Action, or empty
    stale: Mapped[bool]
    replicates: Mapped[int]
    runs: Mapped[int]
    retention_time: Mapped[float | None]  # on the library's scale
    reported_proteins: Mapped[str]
    proteins: Mapped[str]
    genes: Mapped[str]
    replicates_used: Mapped[int]
    source_run_id: Mapped[int | None]  # the import that supplies its peaks
    is_predicted: Mapped[bool]
    ion_mobility: Mapped[float | None]
    energy: Mapped[float | None]
    unexplained: Mapped[float]
    sketch: Mapped[Big]  # its strongest peaks, for finding lookalikes
    members: Mapped[bytes]  # its best replicates, best first
    backbone: Mapped[bytes]
    peaks: Mapped[bytes]
    vector: Mapped[bytes]


class ErrorLevel(Base):
    """Ions by their best level. A new run changes a few counts, not every entry's q-value."""

    __tablename__ = "error_level"

    level: Mapped[int] = mapped_column(primary_key=True)
    release_id: Mapped[int] = mapped_column(primary_key=True)
    targets: Mapped[int]
    singles: Mapped[int]
    decoys: Mapped[int]
    expected_false: Mapped[Big]
    entries: Mapped[int]  # that are admitted if this level is; the unconditional sit at the top
    q_value: Mapped[float]


class Lookalike(Base):
    """Near-identical spectra under different peptides. Each pair is stored both ways."""

    __tablename__ = "lookalike"

    entry_id: Mapped[Big] = mapped_column(primary_key=True)
    release_id: Mapped[int] = mapped_column(primary_key=True)
    other_id: Mapped[Big] = mapped_column(primary_key=True)
    similarity: Mapped[float]


class Protein(Base):
    """An accession or a gene name."""

    __tablename__ = "protein"

    id: Mapped[BigKey]
    name: Mapped[str]
    folded_name: Mapped[str]


class EntryProtein(Base):
    __tablename__ = "entry_protein"
    __table_args__ = ({"sqlite_with_rowid": False},)

    protein_id: Mapped[Big] = mapped_column(primary_key=True)
    release_id: Mapped[int] = mapped_column(primary_key=True)
    entry_id: Mapped[Big] = mapped_column(primary_key=True)


class RunTime(Base):
    """How an active run's times map onto the library's scale. Fits are JSON; empty means none."""

    __tablename__ = "run_time"

    run_id: Mapped[int] = mapped_column(ForeignKey("run.id"), primary_key=True)
    landmark_count: Mapped[int]
    landmark_checksum: Mapped[str]
    standards_fit: Mapped[str]
    direct_fit: Mapped[str]
    direct_fit_to: Mapped[str]  # the landmark_checksum of the reference run
    fit: Mapped[str]
    landmarks: Mapped[bytes]


class TrainedModel(Base):
    __tablename__ = "trained_model"

    name: Mapped[str] = mapped_column(primary_key=True)
    acquisition: Mapped[Small] = mapped_column(primary_key=True)
    release_id: Mapped[int] = mapped_column(primary_key=True)
    content: Mapped[str]  # JSON
