"""Questions to a library: entries, scans, totals, USIs, plots and exports."""
