"""Figures. Each is laid out once, as a `Drawing`, and then written as SVG, PNG or PDF."""
