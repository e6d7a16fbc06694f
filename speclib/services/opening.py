"""How a front end opens a library, and holds one snapshot of it across several services."""

from speclib.store.address import Address
from speclib.store.database import Database
from speclib.store.history import acting_for
from speclib.store.view import View, viewing

__all__ = ["Address", "Database", "View", "acting_for", "viewing"]
