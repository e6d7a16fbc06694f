"""Groups of similar spectra, each with one representative.

There are two ways to group: `representatives` is speclib's own, and `nodupe` is that of Tabb et
al. (2003). Both cut spectra down (`reduction`), find which match (`matching_pairs`), and give
`groups.Groups`. The groups have two uses:

- Within one run, the members other than the representative are *duplicates* (`duplicates`).
  Ingestion marks them, and `speclib dedupe` reports them.
- Across a library's runs, the groups are stored as *clusters* (services.clusters).

The *isotope clusters* of algorithms.cleaning are peaks of one ion, and are unrelated.
"""
