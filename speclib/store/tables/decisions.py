"""What users have decided, and the history of all changes."""

from sqlalchemy import ForeignKey
from sqlalchemy.orm import Mapped, mapped_column, relationship

from speclib.store.schema import Base, Big, Signed, Small
from speclib.store.tables.evidence import StoredPeptide, StoredSpectrum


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

    spectrum: Mapped[StoredSpectrum] = relationship(back_populates="decision")
    peptide: Mapped[StoredPeptide | None] = relationship(
        primaryjoin="foreign(SpectrumDecision.peptide_id) == StoredPeptide.id", viewonly=True
    )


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
