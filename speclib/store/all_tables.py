"""Every table of a library, for code that must not miss one."""

from speclib.store import tables
from speclib.store.schema import Base

__all__ = ["METADATA", "tables"]

METADATA = Base.metadata
