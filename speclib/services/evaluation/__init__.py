"""Test the methods on a library's own labelled spectra."""
