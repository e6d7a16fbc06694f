"""Readers of libraries."""

FORMATS = ()
