"""What the columns of speclib's tables hold, by name, for where the cells cannot show it."""

from collections.abc import Mapping

# Decimals for a reader; None for those that span decades, which get significant digits.
DECIMALS: Mapping[str, int | None] = {
    **dict.fromkeys(("precursor_mz", "entry_mz", "mass_shift", "mz", "ion_mobility"), 4),
    **dict.fromkeys(("similarity", "time_spread", "retention_time", "site_probability"), 2),
    **dict.fromkeys(("score", "unexplained", "coverage", "mean_group_size"), 2),
    **dict.fromkeys(("precursor_error_ppm", "fragment_error_ppm", "error_ppm", "spread_ppm"), 1),
    **dict.fromkeys(("ccs", "faims_voltage", "percent_duplicate", "percent_matched"), 1),
    **dict.fromkeys(("q_value", "peptide_q_value", "error_probability", "estimated_fdr"), None),
}
WHOLE_NUMBERS = frozenset(
    (
        *("charge", "replicates", "runs", "replicates_used", "scan", "run_id", "spectrum_key"),
        *("library_matches", "spectra", "identifications", "duplicates", "entries", "rank"),
        *("entries_after", "entries_new", "entries_updated", "entries_removed", "unsure_sites"),
        *("spectrum_index", "isotope_error", "matched_ions", "identified"),
        *("passed_on", "replicates_old", "replicates_new", "event", "unique_peptides", "length"),
        *("start", "end"),
    )
)
TRUTHS = frozenset(
    (
        *("predicted", "is_replicate", "among_best", "is_duplicate", "is_decoy", "accepted"),
        *("time_aligned", "is_representative", "is_evidence", "unique"),
    )
)


def dtype_without_values(name: str, has_rows: bool) -> str | None:
    """Of a column that is empty, or all missing. None leaves it to pandas."""
    if name in WHOLE_NUMBERS:
        return "float64" if has_rows else "int64"
    if name in TRUTHS and not has_rows:
        return "bool"
    return "float64" if name in DECIMALS else None
