"""Readers of identifications."""

FORMATS = ()
