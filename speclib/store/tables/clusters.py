"""Groups of similar spectra. They are derived, belong to no release, and are never evidence."""

from sqlalchemy import ForeignKey, Index
from sqlalchemy.orm import Mapped, mapped_column

from speclib.store.schema import Base, Big, Small


class Cluster(Base):
    """Two or more spectra. Its id follows from its representative's run and row."""

    __tablename__ = "cluster"
    __table_args__ = (
        Index("ix_cluster_range", "range_id"),
        Index("ix_cluster_size", "spectra", "id", "runs"),
    )

    id: Mapped[Big] = mapped_column(primary_key=True, autoincrement=False)
    range_id: Mapped[int]  # of its representative; see store.clusters
    representative_id: Mapped[Big] = mapped_column(
        ForeignKey("spectrum.id", ondelete="CASCADE"), index=True
    )
    acquisition: Mapped[Small]
    precursor_mz: Mapped[float]  # the members' mean
    charge: Mapped[Small]
    spectra: Mapped[int]
    runs: Mapped[int]
    peaks: Mapped[bytes]  # the consensus


class ClusterMember(Base):
    """While ranges are pending, a spectrum can be in both an old cluster and a new one."""

    __tablename__ = "cluster_member"
    __table_args__ = (
        Index("ix_cluster_member_cluster", "cluster_id"),
        {"sqlite_with_rowid": False},
    )

    spectrum_id: Mapped[Big] = mapped_column(
        ForeignKey("spectrum.id", ondelete="CASCADE"), primary_key=True
    )
    cluster_id: Mapped[Big] = mapped_column(
        ForeignKey("cluster.id", ondelete="CASCADE"), primary_key=True
    )
    similarity: Mapped[float]  # the cosine with the representative


class ClusteredRun(Base):
    """A run that the clusters take into account. The row outlives a purge, to tell what changed."""

    __tablename__ = "clustered_run"

    run_id: Mapped[int] = mapped_column(primary_key=True, autoincrement=False)
    checksum: Mapped[str]  # the run's; empty once its clusters have been deleted
    parameters: Mapped[str]
    ranges: Mapped[str]  # JSON: pairs of a range id and the run's spectra in that range


class ClusterWindow(Base):
    """The precursor window that a class's clustered runs allow, if they allow a narrow one."""

    __tablename__ = "cluster_window"

    acquisition: Mapped[Small] = mapped_column(primary_key=True, autoincrement=False)
    ppm: Mapped[float]


class PendingRange(Base):
    """A precursor range whose clusters must be worked out again."""

    __tablename__ = "pending_range"

    id: Mapped[int] = mapped_column(primary_key=True, autoincrement=False)
