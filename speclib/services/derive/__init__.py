"""How the library follows from its evidence, its curation and its settings."""
