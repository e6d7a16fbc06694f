"""Every real library file is read, with counts found another way, or refused for its reason."""

import csv
import json
import re
import sqlite3
from contextlib import closing

import numpy as np
import pytest
from library_examples import read
from pyteomics import mass

from speclib.formats.format import Kind
from speclib.formats.registry import detect
from speclib.model.errors import InputError

PATTERNS = {
    **{folder: f"formats/{folder}/*" for folder in ("msp", "sptxt", "blib", "dlib", "mzSpecLib")},
    "tables": "formats/dia_tsv/*",
    "blib of a set": "sets/*/*.blib",
    "labelled MGF": "sets/*/labelled*.mgf",
}
REFUSED = {
    "MoNA-export": "small molecules",
    "broad_tcga": "20 entries with no peptide",
    "chinese_hamster_hcd_selected_head.msp": "is truncated: its last entry has 213 of its 402",
    "RetentionTimeAlignmentTest": "6,181 entries with no peaks",
    "complex_interpretations": "mixtures of several peptides",
}
SKIPPED = {
    "metamorpheus": 1,  # named "/3"
    "massivekb_human": 4,  # 3 with a digit where Mods= should have a residue; 1 perhaps deamidated
    "fetal_brain_tiny.": 1,  # perhaps deamidated
    "BrukerDIATest": 50,  # Skyline's decoys, whose precursor is 10 m/z too high
    "ConvertTSVToTraML": 3,  # the precursor lacks the listed modification
}
DECOYS = {"tinyLib": 3, "fetal_brain_tiny_consensus_td": 5, "ConvertTSVToTraML": 45}


def by_prefix(table, path, default=None):
    return next((value for key, value in table.items() if path.name.startswith(key)), default)


def counted_plainly(path):
    """The number of entries, and of peaks with some intensity (None where that takes a reader)."""
    if path.suffix in (".blib", ".dlib", ".elib"):
        query = "SELECT count(*), sum(numPeaks) FROM RefSpectra"
        if path.suffix != ".blib":
            query = "SELECT count(*), sum(MassEncodedLength) / 8 FROM entries"
        with closing(sqlite3.connect(f"{path.as_uri()}?immutable=1", uri=True)) as connection:
            return connection.execute(query).fetchone()
    text = path.read_text("latin-1")
    if path.suffix == ".json":
        spectra = json.loads(text)["spectra"]
        return len(spectra), sum(len(each["mzs"]) for each in spectra)
    if path.parent.name == "dia_tsv":
        rows = list(csv.DictReader(text.splitlines(), delimiter="\t" if "\t" in text else ","))
        key = next(name for name in rows[0] if re.match("Modified|FullUniMod", name))
        decoy = "IsDecoy"
        return len({(row[key], row["PrecursorMz"], row.get(decoy)) for row in rows}), len(rows)
    entries = re.findall(r"^(?:Name:|<Spectrum=|BEGIN IONS)", text, re.MULTILINE)
    heights = re.findall(r"^[0-9.]+[ \t]([0-9.e+-]+)", text, re.MULTILINE)
    return len(entries), sum(float(each) > 0 for each in heights)


def explained(spectrum, peptide):
    """The share of the intensity on y ions, worked out with pyteomics' masses."""
    residues = np.array([mass.std_aa_mass[letter] for letter in peptide.sequence])
    for position, modification in peptide.modifications:
        residues[min(max(position, 1), len(residues)) - 1] += modification.mass
    y_ions = np.cumsum(residues[:0:-1]) + mass.fast_mass("", charge=1)
    near = np.abs(spectrum.mz[:, None] - y_ions).min(axis=1) < 0.4
    return spectrum.intensity[near].sum() / spectrum.intensity.sum()


@pytest.mark.parametrize("group", PATTERNS)
def test_the_corpus(real_data, group):
    paths = sorted(real_data.glob(PATTERNS[group]))
    assert paths
    for path in paths:
        assert detect(path).kind is Kind.LIBRARY or path.suffix == ".mgf", path.name
        if reason := by_prefix(REFUSED, path):
            with pytest.raises(InputError, match=reason):
                read(path)
            continue
        found, notes = read(path)
        entries, peaks = counted_plainly(path)
        skipped = sum(n for what, n in notes.skipped.items() if what.startswith("entries"))
        assert (len(found), skipped) == (entries - skipped, by_prefix(SKIPPED, path, 0)), path.name
        assert sum(each.is_decoy for each in found) == by_prefix(DECOYS, path, 0), path.name
        if not notes.skipped:
            assert sum(len(each.mz) for each in found) == peaks, path.name
        # Peaks sit with their own peptide: a mirrored one explains far less.
        some = [each for each in found[:100] if not each.is_decoy]
        own = np.mean([explained(each, each.peptide) for each in some])
        mirrored = [type(each.peptide)(each.peptide.sequence[::-1]) for each in some]
        other = np.mean(list(map(explained, some, mirrored)))
        assert own > 2 * other or "etd" in str(path), (path.name, own, other)
