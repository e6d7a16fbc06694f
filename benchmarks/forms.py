"""How often a simulated spectrum gets the right form, a wrong one or none.

python benchmarks/forms.py [FIRST_SEED [SEEDS]]
"""

import sys
import tempfile
from collections import Counter
from itertools import product
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))

from labelled_samples import ENGINES, SCHEMES, outcomes


def main(first: int = 1000, seeds: int = 2) -> None:
    print("precursors\tfragments\tdeclared\tright\twrong\tnone")
    with tempfile.TemporaryDirectory() as folder:
        kinds = ((True, True), (True, False), (False, False))
        for (accurate, is_high), declare in product(kinds, (False, True)):
            total: Counter[str] = Counter()
            for scheme, engine, seed in product(SCHEMES, ENGINES, range(first, first + seeds)):
                total += outcomes(Path(folder), scheme, engine, seed, declare, is_high, accurate)
            names = ("high" if each else "low" for each in (accurate, is_high))
            counts = (total[each] for each in ("right", "wrong", "none"))
            print(*names, declare, *counts, sep="\t")


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
