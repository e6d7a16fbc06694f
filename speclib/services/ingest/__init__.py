"""Files become evidence: runs, identifications, imported libraries and stored matches."""
