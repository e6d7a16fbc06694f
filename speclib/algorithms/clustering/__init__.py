"""Groups of similar spectra: speclib's own method, and NoDupe (Tabb et al. 2003)."""
