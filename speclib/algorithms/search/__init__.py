"""Candidates, decoys, match features, mass shifts, and the ranking of hits."""
