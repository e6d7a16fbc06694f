"""What was read from files. It is only added to, until a purge."""

from typing import TYPE_CHECKING

from sqlalchemy import ForeignKey, Index, text
from sqlalchemy.orm import Mapped, attribute_keyed_dict, mapped_column, relationship

from speclib.store.schema import Base, Big, BigKey, Signed, Small, WithMobility
from speclib.store.tables.codes import LIVE, Origin

if TYPE_CHECKING:
    from speclib.store.tables.decisions import SpectrumDecision
    from speclib.store.tables.library import RunMobility, RunTime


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
    scan_sample: Mapped[bytes] = mapped_column(default=b"", deferred=True)  # to know it again by
    fuller_id: Mapped[int | None]  # of a superseded run: the copy that counts
    rows_in_fuller: Mapped[bytes] = mapped_column(default=b"", deferred=True)
    # What follows from its identifications, for library-wide error control:
    expected_false: Mapped[str] = mapped_column(default="[]", deferred=True)  # see FalseCounts
    counts_decoys: Mapped[bool] = mapped_column(default=False)
    unsure_sites: Mapped[int] = mapped_column(default=0)  # matches below min_site_probability
    declarations: Mapped[str] = mapped_column(default="")  # JSON, or empty: its labels and the like

    tags: Mapped[dict[str, "RunTag"]] = relationship(
        primaryjoin=f"and_(Run.id == RunTag.run_id, RunTag.release_id == {LIVE})",
        collection_class=attribute_keyed_dict("key"),
        cascade="all, delete-orphan",
    )
    annotation_sets: Mapped[list["AnnotationSet"]] = relationship(
        back_populates="run", order_by="AnnotationSet.id", cascade="all, delete-orphan"
    )
    timing: Mapped["RunTime | None"] = relationship(
        back_populates="run", cascade="all, delete-orphan"
    )
    fuller: Mapped["Run | None"] = relationship(
        primaryjoin="foreign(Run.fuller_id) == remote(Run.id)", back_populates="lesser_copies"
    )
    lesser_copies: Mapped[list["Run"]] = relationship(
        primaryjoin="remote(foreign(Run.fuller_id)) == Run.id", back_populates="fuller"
    )

    mobility: Mapped["RunMobility | None"] = relationship(
        back_populates="run", cascade="all, delete-orphan"
    )

    def is_called(self, text: str | None) -> bool:
        return text in (self.name, f"#{self.id}")

    def sets_from(self, origin: Origin) -> list["AnnotationSet"]:
        """Replaced ones too."""
        return [each for each in self.annotation_sets if each.origin == origin]

    def tag(self, key: str) -> str:
        return self.tags[key].value if key in self.tags else ""


class RunTag(Base):
    __tablename__ = "run_tag"

    run_id: Mapped[int] = mapped_column(ForeignKey("run.id", ondelete="CASCADE"), primary_key=True)
    key: Mapped[str] = mapped_column(primary_key=True)
    release_id: Mapped[int] = mapped_column(primary_key=True, default=LIVE)
    value: Mapped[str]


class StoredSpectrum(WithMobility, Base):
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
    energy: Mapped[float | None]
    acquisition: Mapped[Small]
    total_intensity: Mapped[float]
    duplicate_of: Mapped[Big | None]  # a spectrum of the same run
    peaks: Mapped[bytes] = mapped_column(deferred=True)
    isolation_low: Mapped[float | None]  # m/z
    isolation_high: Mapped[float | None]

    run: Mapped[Run] = relationship()
    decision: Mapped["SpectrumDecision | None"] = relationship(
        back_populates="spectrum", cascade="all, delete-orphan"
    )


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
    basis: Mapped[str]  # follows from all of the run's sets
    annotations: Mapped[int]
    score_name: Mapped[str]  # empty where there is none, or it is not known
    searched_decoys: Mapped[bool]  # its file holds decoys, if only for other runs
    decoy_prefixes: Mapped[str]  # those declared for it, a line each
    options: Mapped[str]  # JSON, or empty: what the user said about how to read it
    assume_filtered: Mapped[bool]  # it is never held back

    run: Mapped[Run] = relationship(back_populates="annotation_sets")


class Annotation(WithMobility, Base):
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
    q_value: Mapped[float | None]  # these three as the file states them
    error_probability: Mapped[float | None]
    site_probability: Mapped[float | None]
    precedence: Mapped[int] = mapped_column("level", key="precedence")  # among imports of one ion
    proteins: Mapped[str]  # separated by semicolons
    details: Mapped[str]  # JSON, or empty: the engine's scores, or what an import declares
    retention_time: Mapped[float | None]  # it and the mobility stand in for the spectrum's


class FastaRecord(Base):
    __tablename__ = "fasta_record"

    id: Mapped[int] = mapped_column(primary_key=True, autoincrement=False)
    accession: Mapped[str]
    gene: Mapped[str]
    description: Mapped[str]
    sequence: Mapped[str]
