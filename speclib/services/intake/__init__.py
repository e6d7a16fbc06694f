"""How files become evidence."""
