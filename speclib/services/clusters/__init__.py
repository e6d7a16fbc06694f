"""Similar spectra across runs: keeping the clusters up to date, and listing them."""
