"""Proteins: finding them by name, their groups and error rates, and their peptides."""
