"""Every table of a library, for code that must not miss one."""

from speclib.store import tables, tables_clusters
from speclib.store.schema import Base

__all__ = ["METADATA", "tables", "tables_clusters"]

METADATA = Base.metadata
