"""What follows from the evidence and the decisions, now and in each release."""

from sqlalchemy import ForeignKey, Index, text
from sqlalchemy.orm import Mapped, attribute_keyed_dict, mapped_column, relationship

from speclib.store.schema import Base, Big, BigKey, Signed, Small, WithMobility
from speclib.store.tables.decisions import Setting
from speclib.store.tables.evidence import Run


class Release(Signed, Base):
    """A frozen state; the row with id LIVE describes the present one."""

    __tablename__ = "release"

    id: Mapped[int] = mapped_column(primary_key=True, autoincrement=False)
    name: Mapped[str] = mapped_column(unique=True)
    note: Mapped[str]
    checksum: Mapped[str]
    revision: Mapped[Big]  # counts the changes to evidence, decisions and settings
    min_confidence: Mapped[int] = mapped_column("admission_level", key="min_confidence")
    supported_fdr: Mapped[float | None]  # the largest q-value among admitted entries
    time_unit: Mapped[str]
    time_reference: Mapped[str]  # the name of the run that gives the scale, or iRT
    fasta: Mapped[str]
    decoy_prefixes: Mapped[str]  # beyond the usual marks, a line each
    entries: Mapped[int]
    has_own: Mapped[bool]
    has_imported: Mapped[bool]

    settings: Mapped[dict[str, Setting]] = relationship(
        primaryjoin="Release.id == foreign(Setting.release_id)",
        collection_class=attribute_keyed_dict("key"),
        cascade="all, delete-orphan",
    )


class Replicate(WithMobility, Base):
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
    confidence: Mapped[int] = mapped_column("level", key="confidence")
    trusted: Mapped[bool]  # it has no error estimate, and is taken on its source's word
    basis: Mapped[str]
    q_value: Mapped[float | None]  # in its run
    site_probability: Mapped[float | None]
    strength: Mapped[float]
    tiebreak: Mapped[Big]
    retention_time: Mapped[float | None]


class Entry(WithMobility, Base):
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
    # The best among replicates that have an error estimate.
    confidence: Mapped[int | None] = mapped_column("level", key="confidence")
    trusted: Mapped[bool]
    basis: Mapped[str]  # of that confidence
    site_probability: Mapped[float | None]  # the best that a replicate's file states
    site_fragments: Mapped[int | None]  # see algorithms.peaks.sites; none with no other site
    curation: Mapped[str]  # an Action, or empty
    rivalry: Mapped[Small]
    stale: Mapped[bool]
    replicates: Mapped[int]
    runs: Mapped[int]
    retention_time: Mapped[float | None]
    time_basis: Mapped[str]  # a TimeBasis, or empty
    time_spread: Mapped[float | None]  # the standard deviation of the replicates' times
    time_run_id: Mapped[int | None]  # whose scale the time is on, if not on the library's
    reported_proteins: Mapped[str]
    proteins: Mapped[str]
    genes: Mapped[str]
    replicates_used: Mapped[int]
    source_run_id: Mapped[int | None]  # the import that supplies its peaks
    is_predicted: Mapped[bool]
    energy: Mapped[float | None]
    unexplained: Mapped[float]
    sketch: Mapped[Big]  # its strongest peaks, for finding lookalikes
    members: Mapped[bytes]  # its best replicates, best first
    reserves: Mapped[bytes | None]  # lesser ones that have a time or a mobility that those lack
    backbone: Mapped[bytes] = mapped_column(deferred=True)
    peaks: Mapped[bytes] = mapped_column(deferred=True)
    vector: Mapped[bytes] = mapped_column(deferred=True)

    # Entries are written in bulk, so their relationships are for reading.
    lookalikes: Mapped[list["Lookalike"]] = relationship(
        primaryjoin="and_(Entry.id == foreign(Lookalike.entry_id), "
        "Entry.release_id == foreign(Lookalike.release_id))",
        order_by="(Lookalike.similarity.desc(), Lookalike.other_id)",
        viewonly=True,
    )


class ConfidenceBin(Base):
    """Ions by their best confidence. A new run changes a few counts, not every entry's q-value."""

    __tablename__ = "error_level"

    confidence: Mapped[int] = mapped_column("level", key="confidence", primary_key=True)
    release_id: Mapped[int] = mapped_column(primary_key=True)
    targets: Mapped[int]
    decoys: Mapped[int]
    expected_false: Mapped[Big]  # false matches that no decoy stands for, in millionths
    entries: Mapped[int]  # admitted if this bin is; the unconditional sit in the top one
    q_value: Mapped[float]


class Lookalike(Base):
    """Near-identical spectra under different peptides. Each pair is stored both ways."""

    __tablename__ = "lookalike"

    entry_id: Mapped[Big] = mapped_column(primary_key=True)
    release_id: Mapped[int] = mapped_column(primary_key=True)
    other_id: Mapped[Big] = mapped_column(primary_key=True)
    similarity: Mapped[float]

    other: Mapped[Entry] = relationship(
        primaryjoin="and_(Entry.id == foreign(Lookalike.other_id), "
        "Entry.release_id == foreign(Lookalike.release_id))",
        viewonly=True,
    )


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


class RunScale:
    """How an active run's values map onto the library's. Fits are JSON; empty means none."""

    run_id: Mapped[int] = mapped_column(ForeignKey("run.id"), primary_key=True)
    landmark_count: Mapped[int]
    landmark_checksum: Mapped[str]
    fit: Mapped[str]
    memo: Mapped[str] = mapped_column(deferred=True)  # JSON: see services.derive.linking
    landmarks: Mapped[bytes] = mapped_column(deferred=True)


class RunTime(RunScale, Base):
    __tablename__ = "run_time"

    last_time: Mapped[float]
    standards_fit: Mapped[str]
    basis: Mapped[str]  # a TimeBasis; empty until it has been fitted
    scale_run_id: Mapped[int | None]  # whose scale the fit leads to, if not to the library's

    run: Mapped[Run] = relationship(back_populates="timing")


class RunMobility(RunScale, Base):
    """Of 1/K0."""

    __tablename__ = "run_mobility"

    run: Mapped[Run] = relationship(back_populates="mobility")


class TrainedModel(Base):
    __tablename__ = "trained_model"

    name: Mapped[str] = mapped_column(primary_key=True)
    acquisition: Mapped[Small] = mapped_column(primary_key=True)
    release_id: Mapped[int] = mapped_column(primary_key=True)
    content: Mapped[str]  # JSON
