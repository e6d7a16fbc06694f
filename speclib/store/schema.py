"""What all tables share: the declarative base, column types and the format's revisions."""

from datetime import datetime
from typing import Annotated, Any, ClassVar

from sqlalchemy import (
    BigInteger,
    DateTime,
    Double,
    Integer,
    LargeBinary,
    MetaData,
    SmallInteger,
    Text,
)
from sqlalchemy.orm import DeclarativeBase, Mapped, mapped_column

# Oldest first. Listed here so that opening a library need not import Alembic.
REVISIONS = ("0001", "0002")

Big = Annotated[int, mapped_column(BigInteger)]
# In SQLite, only a key declared as INTEGER is the row's own address; it has 64 bits too.
BigKey = Annotated[
    int,
    mapped_column(
        BigInteger().with_variant(Integer(), "sqlite"), primary_key=True, autoincrement=False
    ),
]
Small = Annotated[int, mapped_column(SmallInteger)]


class Base(DeclarativeBase):
    metadata = MetaData(
        naming_convention={
            "pk": "pk_%(table_name)s",
            "fk": "fk_%(table_name)s_%(column_0_name)s",
            "uq": "uq_%(table_name)s_%(column_0_name)s",
            "ix": "ix_%(table_name)s_%(column_0_name)s",
        }
    )
    type_annotation_map: ClassVar[dict[Any, Any]] = {
        str: Text(),  # migrations give it PostgreSQL's "C" collation, to sort as SQLite does
        float: Double(),
        bytes: LargeBinary(),
        datetime: DateTime(),  # UTC
    }


class Signed:
    created_by: Mapped[str] = mapped_column(sort_order=1)
    created_at: Mapped[datetime] = mapped_column(sort_order=1)


class WithMobility:
    """The fields of model.mobility.Mobility."""

    ion_mobility: Mapped[float | None]
    mobility_kind: Mapped[Small] = mapped_column(default=0)
    ccs: Mapped[float | None]
    faims_voltage: Mapped[float | None]
