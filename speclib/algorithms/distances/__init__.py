"""Distances between peak lists (Wolski et al. 2005)."""
