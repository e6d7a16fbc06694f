"""Readers of spectra."""

FORMATS = ()
