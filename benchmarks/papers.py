"""Our version of each paper's main table, on the labelled real sets.

SPECLIB_REAL_DATA=FOLDER python benchmarks/papers.py [PAPER...]
"""

import argparse
from importlib import import_module

PAPERS = {
    "liu2007": "Liu et al. 2007: vectors, similarities and reference spectra",
    "tabb2003": "Tabb et al. 2003: duplicates",
    "wolski2005": "Wolski et al. 2005: peak-list comparison",
    "liu2010": "Liu et al. 2010: peak significance and the likelihood-ratio score",
    "zhang2009": "Zhang et al. 2009: isotope pattern vectors",
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("papers", nargs="*", help=f"any of {', '.join(PAPERS)}; by default all")
    names = parser.parse_args().papers or list(PAPERS)
    if unknown := set(names) - set(PAPERS):
        parser.error(f"no such paper: {', '.join(sorted(unknown))}")
    for name in names:
        print(f"\n# {PAPERS[name]}", flush=True)
        import_module(f"paper_{name}").main()


if __name__ == "__main__":
    main()
