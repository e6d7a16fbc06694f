"""Plain values. Nothing here reads users' files or a database."""
