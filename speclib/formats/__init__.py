"""Files to values and back. No database."""
