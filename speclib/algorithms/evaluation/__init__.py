"""Leave-one-out tests of methods and settings, on spectra whose peptides are known."""
