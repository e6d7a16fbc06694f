"""Labelled and modified samples, and what each search engine would write of them.

Masses come from pyteomics, by composition. A peptide is a sequence and a list of (position, name).
"""

import random
from collections import Counter
from dataclasses import dataclass, replace
from functools import cache

import numpy as np
from pyteomics import mass

from speclib.algorithms.joining.join import join
from speclib.formats.registry import read_identifications
from speclib.model.declarations import UNDECLARED, Declarations, declared_text
from speclib.model.notes import Notes
from speclib.model.spectrum import PeakLists, SpectrumBatch

PROTON, WATER, ISOTOPE = 1.00727647, 18.0105647, 1.0033548
FORMULAS = {
    "Carbamidomethyl": "C2H3NO",
    "Oxidation": "O",
    "Deamidated": "H-1N-1O",
    "Phospho": "HPO3",
    "Acetyl": "C2H2O",
    "GG": "C4H6N2O2",
    "Methyl": "CH2",
    "TMT6plex": "C8C[13]4H20NN[15]O2",
    "TMTpro": "C8C[13]7H25NN[15]2O3",
    "iTRAQ8plex": "C7C[13]7H24N3N[15]O3",
    "Propionyl": "C3H4O",
    "Propionyl:13C(3)": "C[13]3H4O",
    "Carboxymethyl": "C2H2O2",
    "Trimethyl": "C3H6",
    "Amidated": "HNO-1",
    "Dimethyl": "C2H4",
    "Dimethyl:2H(4)": "C2H[2]4",
    "Dimethyl:2H(6)13C(2)": "H-2H[2]6C[13]2",
    "Label:2H(4)": "H-4H[2]4",
    "Label:13C(6)": "C-6C[13]6",
    "Label:13C(6)15N(2)": "C-6C[13]6N-2N[15]2",
    "Label:13C(6)15N(4)": "C-6C[13]6N-4N[15]4",
} | {f"Label:15N({n})": f"N-{n}N[15]{n}" for n in (1, 2, 3, 4)}
K4, K6, K8 = ({"K": f"Label:{atoms}"} for atoms in ("2H(4)", "13C(6)", "13C(6)15N(2)"))
R6, R10 = ({"R": f"Label:{atoms}"} for atoms in ("13C(6)", "13C(6)15N(4)"))
D0, D4, D8 = (dict.fromkeys("K^", f"Dimethyl{x}") for x in ("", ":2H(4)", ":2H(6)13C(2)"))
N15 = {letter: f"Label:15N({mass.std_aa_comp[letter]['N']})" for letter in "ACDEFGHIKLMNPQRSTVWY"}
# Name -> the channels, a tag on all amines, and the --label values that declare the channels.
SCHEMES = {
    "label-free": ([{}], "", ["none"]),
    "Lys8": ([{}, K8], "", ["Lys8"]),
    "Lys8 Arg10": ([{}, K8 | R10], "", ["Lys8+Arg10"]),
    "Lys6 Arg10": ([{}, K6 | R10], "", ["K6R10"]),
    "Lys4 Arg6, Lys8 Arg10": ([{}, K4 | R6, K8 | R10], "", ["Lys4+Arg6", "Lys8+Arg10"]),
    "Lys6 Arg6, Lys8 Arg10": ([{}, K6 | R6, K8 | R10], "", ["Lys6,Arg6", "Arg10;Lys8"]),
    "two dimethyls": ([D0, D4], "", ["Dimethyl0", "Dimethyl4"]),
    "three dimethyls": ([D0, D4, D8], "", ["dimethyl"]),
    "15N": ([{}, N15], "", ["15N"]),
    "TMTpro": ([{}], "TMTpro", ["none"]),
    "SILAC and TMT": ([{}, K8 | R10], "TMT6plex", ["Lys8+Arg10"]),
}
VARIABLE = {"M": "Oxidation", "N": "Deamidated", "Q": "Deamidated", "S": "Phospho", "K": "GG",
            "R": "Methyl", "^": "Acetyl"}  # fmt: skip
MAXQUANT = {"Oxidation": "Oxidation (M)", "Deamidated": "Deamidation (NQ)", "GG": "GlyGly (K)",
            "Phospho": "Phospho (STY)", "Methyl": "Methyl (KR)",
            "Acetyl": "Acetyl (Protein N-term)"}  # fmt: skip


@cache
def shift(name):
    return mass.calculate_mass(formula=FORMULAS[name])


@dataclass
class Ion:
    sequence: str
    variable: list = ()
    fixed: list = ()
    labels: list = ()
    charge: int = 2
    isotope: int = 0
    ppm: float = 0.0

    @property
    def placed(self):
        return sorted([*self.variable, *self.fixed, *self.labels])

    @property
    def mass(self):
        return mass.fast_mass(self.sequence) + sum(shift(name) for _, name in self.placed)

    @property
    def mz(self):
        return ((self.mass + self.isotope * ISOTOPE) / self.charge + PROTON) * (1 + self.ppm / 1e6)

    def fragments(self):
        """The neutral masses of its b and y ions."""
        masses = [0.0, *map(mass.std_aa_mass.get, self.sequence), 0.0]
        for position, name in self.placed:
            masses[position] += shift(name)
        running = np.cumsum(masses)
        return np.concatenate([running[1:-2], running[-1] - running[1:-2] + WATER])

    def is_form(self, peptide):
        names = sorted((position, each.name) for position, each in peptide.modifications)
        return (peptide.sequence, names) == (self.sequence, self.placed)

    def spelt(self, placed, tag, start="{}-"):
        parts = ["", *self.sequence]
        for position, name in sorted(placed):
            parts[position] += tag(name)
        return (start.format(parts[0]) if parts[0] else "") + "".join(parts[1:])


def sample(scheme, seed, count=120):
    rng = random.Random(f"{scheme} {seed}")
    channels, tag, _ = SCHEMES[scheme]
    bias, spread, slips = rng.uniform(-6, 6), rng.uniform(0.5, 7), rng.uniform(0, 0.3)
    variable = {site: name for site, name in VARIABLE.items() if site == "N" or rng.random() < 0.6}
    ions = []
    for _ in range(count):
        inner = rng.choices("AACDDEEFGGHIKLLLMNPQRSSTVVWY", k=rng.randint(6, 18))
        sequence = rng.choice("ADFGLSV") + "".join(inner) + rng.choice("KR")
        sites, channel = list(enumerate(f"^{sequence}")), rng.choice(channels)
        chosen = [
            (at, variable[s]) for at, s in sites[:-1] if s in variable and rng.random() < 0.15
        ]
        free = [(at, site) for at, site in sites if at not in dict(chosen)]
        fixed = [(at, "Carbamidomethyl") for at, site in free if site == "C"]
        fixed += [(at, tag) for at, site in free if tag and site in "K^"]
        reached = free if "^" in channel else sites
        labels = [(at, channel[site]) for at, site in reached if site in channel]
        isotope = rng.choice((1, 1, 1, 2, 2, 3, -1)) if rng.random() < slips else 0
        charge = rng.choice((2, 2, 3))
        ions.append(Ion(sequence, chosen, fixed, labels, charge, isotope, rng.gauss(bias, spread)))
    return ions


def spectra_of(ions, seed=0, is_high=True, seen=0.7, noise=40):
    """Scans from 1. Where a heavier isotope was selected, fragments have inherited it by size."""
    rng, rows = np.random.default_rng(seed), []
    for ion in ions:
        masses = ion.fragments()
        masses = masses[rng.random(len(masses)) < seen]
        heavier = rng.binomial(max(ion.isotope, 0), masses / (ion.mass + 20))
        has_both = (heavier > 0) & (rng.random(len(masses)) < 0.5)
        mz = np.concatenate([masses + heavier * ISOTOPE, masses[has_both]]) + PROTON
        mz += rng.normal(0, 6e-6 * mz if is_high else 0.1, len(mz))
        heights = np.concatenate([rng.lognormal(1, 1, len(mz)), rng.lognormal(0, 0.7, noise)])
        mz = np.concatenate([mz, rng.uniform(120, ion.mass, noise)])
        rows.append((np.sort(mz), heights[np.argsort(mz)]))
    return SpectrumBatch.build(
        PeakLists.of(rows),
        scan=np.arange(1, len(ions) + 1),
        native_id=[f"scan={scan}" for scan in range(1, len(ions) + 1)],
        precursor_mz=[ion.mz for ion in ions],
        charge=[ion.charge for ion in ions],
        retention_time=600 + 30.0 * np.arange(len(ions)),
        fragmentation=2 if is_high else 1,
        resolution=2 if is_high else 1,
    )


def write_mgf(path, ions, labels=None, **how):
    spectra, lines = spectra_of(ions, **how), []
    for row, (ion, peaks) in enumerate(zip(ions, spectra.peaks, strict=True)):
        lines += [
            "BEGIN IONS",
            f"SCANS={row + 1}",
            f"PEPMASS={ion.mz:.5f}",
            f"CHARGE={ion.charge}+",
        ]
        lines += [f"RTINSECONDS={spectra.retention_time[row]}"]
        lines += [f"SEQ={labels[row]}"] if labels else []
        lines += [
            *(f"{mz:.4f} {height:.3f}" for mz, height in zip(*peaks, strict=True)),
            "END IONS",
        ]
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text("\n".join(lines) + "\n")
    return path


def _table(header, rows):
    return "".join("\t".join(map(str, row)) + "\n" for row in (header.split(", "), *rows))


def _summed(placed):
    totals = {}
    for position, name in placed:
        totals[position] = totals.get(position, 0) + shift(name)
    return totals.items()


def maxquant(ions, with_mass=False, run="run"):
    """It leaves fixed modifications and labels unsaid."""
    header, rows = "Raw file, Scan number, Modified sequence, Charge, Retention time, PEP", []
    for scan, ion in enumerate(ions, 1):
        spelt = ion.spelt(ion.variable, lambda name: f"({MAXQUANT[name]})", "{}")
        row = (run, scan, f"_{spelt}_", ion.charge, 9.5 + scan / 2, 1e-5, f"{ion.mass:.4f}")
        rows.append(row[: 6 + with_mass])
    return _table(header + ", Mass" * with_mass, rows)


def percolator(ions):
    """As after Comet, with labels as static modifications, which it does not write."""
    rows = []
    for scan, ion in enumerate(ions, 1):
        spelt = ion.spelt(ion.variable, lambda name: f"[{shift(name):.4f}]", "n{}")
        rows.append((f"run_{scan}_{ion.charge}_1", 3, 0.001, 1e-4, f"K.{spelt}.A", "P1"))
    return _table("PSMId, score, q-value, posterior_error_prob, peptide, proteinIds", rows)


def fragpipe(ions):
    """One mass for each site, and the variable ones again, rounded, in the peptide."""
    rows = []
    for scan, ion in enumerate(ions, 1):
        totals = dict(_summed(ion.placed))
        listed = [f"{at}{ion.sequence[at - 1]}({x:.4f})" for at, x in totals.items() if at]
        listed += [f"N-term({totals[0]:.4f})"] if 0 in totals else []
        parts = ["", *ion.sequence]
        for at in dict([*ion.variable, *ion.labels]):
            whole = totals[at] + (mass.std_aa_mass[ion.sequence[at - 1]] if at else 1.0078)
            parts[at] += f"{'' if at else 'n'}[{whole:.0f}]"
        delta = (ion.mz - PROTON) * ion.charge - ion.mass
        name = f"run.{scan}.{scan}.{ion.charge}"
        rows.append((name, ion.sequence, "".join(parts), ", ".join(listed), f"{delta:.4f}", 0.99))
    columns = "Spectrum, Peptide, Modified Peptide, Assigned Modifications, Delta Mass, Probability"
    return _table(columns, rows)


def discoverer(ions):
    rows = []
    for scan, ion in enumerate(ions, 1):
        sites = ["N-Term", *(f"{letter}{at}" for at, letter in enumerate(ion.sequence, 1))]
        listed = "; ".join(f"{sites[at]}({name})" for at, name in ion.placed)
        rows.append((scan, ion.charge, f"[K].{ion.sequence}.[A]", listed))
    return _table("First Scan, Charge, Annotated Sequence, Modifications", rows)


def pepxml(ions):
    """The whole mass of each modified site."""
    queries = []
    for scan, ion in enumerate(ions, 1):
        totals = dict(_summed(ion.placed))
        start = f'mod_nterm_mass="{totals.pop(0) + 1.007825:.6f}"' if 0 in totals else ""
        sites = "".join(
            f'<mod_aminoacid_mass position="{at}" '
            f'mass="{total + mass.std_aa_mass[ion.sequence[at - 1]]:.6f}"/>'
            for at, total in totals.items()
        )
        queries.append(
            f'<spectrum_query spectrum="run.{scan}.{scan}.{ion.charge}" start_scan="{scan}" '
            f'assumed_charge="{ion.charge}"><search_result><search_hit hit_rank="1" '
            f'peptide="{ion.sequence}"><modification_info {start}>{sites}</modification_info>'
            "</search_hit></search_result></spectrum_query>"
        )
    return f"<msms_pipeline_analysis>{''.join(queries)}</msms_pipeline_analysis>"


ENGINES = {
    "MaxQuant": maxquant,
    "MaxQuant with masses": lambda ions: maxquant(ions, with_mass=True),
    "Percolator": percolator,
    "FragPipe": fragpipe,
    "Proteome Discoverer": discoverer,
    "pepXML": pepxml,
}


def outcomes(folder, scheme, engine, seed, declare=False, is_high=True, accurate=True):
    """How many of a sample's spectra get the right form, a wrong one, and none."""
    ions, (_, tag, labels) = sample(scheme, seed), SCHEMES[scheme]
    if not accurate:
        rng = random.Random(seed)
        ions = [replace(ion, isotope=0, ppm=rng.gauss(400, 350)) for ion in ions]
    declared = UNDECLARED
    if declare:
        fixed = ["Carbamidomethyl@C", *[f"{tag}@K,N-term"] * bool(tag)]
        given = {"fixed_mods": fixed, "labels": labels}
        declared = Declarations.from_text({k: declared_text(k, x) for k, x in given.items()})
    (folder / "results").write_text(ENGINES[engine](ions))
    matches = read_identifications(folder / "results", Notes(), (), declared)
    joined = join(matches, spectra_of(ions, seed, is_high), Notes(), None, declared)
    right = sum(ions[row].is_form(match.peptide) for row, match in joined)
    return Counter(right=right, wrong=len(joined) - right, none=len(ions) - len(joined))
