"""Attach identifications to the spectra that they belong to."""
