"""Fuzz the peptide parser: python benchmarks/fuzz_notation.py [SECONDS] [SEED]

Any text must be refused with UsageError, or give a peptide whose canonical form reads back equal.
"""

import random
import sys
import time

from speclib.model.errors import UsageError
from speclib.model.peptide import parse_peptide
from speclib.model.unimod import COMMON, all_records

SEEDS = [
    "K.n[42.0106]PEM[15.9949]C[160]K.R",
    "_(Acetyl (Protein N-term))M(Oxidation (M))EK_",
    "<[Carbamidomethyl]@C>[TMT6plex]-Q[-17.027]CK[Cation:Fe[II]]-[Amidated]",
    "+43.006-17.027C+57.021N(+.98)X[Formula:C2H2O|INFO:a]",
    "K[+458.3]",
    "C[143]E[111]c[16]",
]
PIECES = [*"ACEKMQSXnc[]()<>@|:+-._/ 0123456789é\0\u0663", "[+", "UNIMOD:", "]-", "-[", "9" * 30]


def mutate(text: str, rng: random.Random) -> str:
    for _ in range(rng.randint(1, 4)):
        at = rng.randint(0, len(text))
        known = rng.choice(COMMON if rng.random() < 0.7 else all_records()).modification
        mass = known.mass + rng.choice((0, 0, rng.gauss(0, 0.003), rng.uniform(0, 200)))
        piece = rng.choice(
            (
                rng.choice(PIECES),
                "",
                text[at : at + 8] * rng.choice((1, 1, 1, 50)),
                f"[{known.name}]",
                f"[{mass:{rng.choice('+-')}.{rng.randint(0, 5)}f}]",
            )
        )
        text = text[:at] + piece + text[at + rng.choice((0, 0, 1, 5)) :]
    return text


def main(seconds: float = 120, seed: float = 0) -> None:
    rng, pool = random.Random(seed), list(SEEDS)
    tried = read = slowest = 0.0
    all_records()
    end = time.process_time() + seconds
    while (start := time.process_time()) < end:
        text = mutate(rng.choice(SEEDS if rng.random() < 0.3 else pool), rng)
        tried += 1
        try:
            peptide = parse_peptide(text)
        except UsageError:
            continue
        except Exception as error:
            raise SystemExit(f"{text!r} raised {error!r}") from error
        finally:
            slowest = max(slowest, time.process_time() - start)
        read += 1
        if parse_peptide(str(peptide)) != peptide:
            raise SystemExit(
                f"{text!r} gives {peptide}, which reads as {parse_peptide(str(peptide))}"
            )
        if len(text) < 70:
            pool = [*pool[-500:], text]
    print(f"{tried:,.0f} texts, {read:,.0f} read, no fault; the slowest took {slowest:.3f} s")


if __name__ == "__main__":
    main(*map(float, sys.argv[1:]))
