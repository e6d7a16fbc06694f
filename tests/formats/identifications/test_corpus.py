"""Real files, held to counts made with the standard library alone."""

import csv
import gzip
import re

import pytest

from speclib.formats.identifications import FORMATS
from speclib.formats.registry import read_identifications
from speclib.formats.source import read_head
from speclib.model.notes import Notes


def best_matches(path):
    return [each for each in read_identifications(path, Notes()) if not each.is_runner_up]


def text_of(path):
    data = path.read_bytes()
    return (gzip.decompress(data) if path.suffix == ".gz" else data).decode("utf-8-sig", "replace")


def blocks(tag, holding):
    return lambda text: sum(holding in block for block in re.split(rf"<{tag}\s", text)[1:])


def distinct(*columns, start=""):
    def count(text):
        rows = csv.DictReader(text[text.index(start) :].splitlines(), delimiter="\t")
        keys = set()
        for row in rows:
            row = {name.lower(): cell for name, cell in row.items() if name}
            if row.get("rank", "1") == "1" and row.get("psh", "PSM") == "PSM":
                keys.add((*map(row.get, columns), row.get("type") == "MULTI-SECPEP"))
        return len(keys)

    return count


COUNTS = {
    "formats/pepXML/*": blocks("spectrum_query", "<search_hit"),
    "sets/*/*.pep.xml*": blocks("spectrum_query", "<search_hit"),
    "formats/mzIdentML/*": lambda text: len(set(re.findall('spectrumID="([^"]*)"', text))),
    "formats/idXML/*": blocks("PeptideIdentification", "<PeptideHit"),
    "formats/xtandem/*": lambda text: text.count('type="model"'),
    "formats/mzTab/*": distinct("spectra_ref", "charge", start="PSH"),
    "formats/sage/*": distinct("filename", "scannr", "charge"),
    "*/*/*msms*.txt": distinct("raw file", "scan number", "charge"),
    "formats/fragpipe/*": distinct("spectrum"),
    "formats/ssl/*": distinct("scan"),
    "formats/percolator/*": distinct("psmid", "scannr", "scan", "charge"),
    "sets/*/*.pin": distinct("scannr"),
}


@pytest.mark.parametrize("pattern", COUNTS)
def test_one_match_for_each_identified_spectrum(real_data, pattern):
    paths = sorted(real_data.glob(pattern))
    assert paths
    for path in paths:
        found = best_matches(path)
        assert len(found) == COUNTS[pattern](text_of(path)), path.name


def test_no_other_file_is_claimed(real_data):
    ours = {path for pattern in COUNTS for path in real_data.glob(pattern)}
    for path in set(real_data.glob("*/*/*")) - ours:
        head = read_head(path)
        assert not [each.name for each in FORMATS if each.recognises(head)], path.name


def test_peptides_weigh_what_the_engines_calculated(real_data):
    for path in (*real_data.glob("sets/*/*.pep.xml*"), *real_data.glob("formats/pepXML/P*")):
        queries = [q for q in text_of(path).split("<spectrum_query")[1:] if "<search_hit" in q]
        for query, match in zip(queries, best_matches(path), strict=True):
            masses = re.findall(r'calc_neutral_pep_mass="([\d.]+)"', query)
            assert min(abs(match.peptide.mass - float(mass)) for mass in masses) < 0.002


@pytest.mark.parametrize(("label", "is_decoy"), [("1", False), ("-1", True)])
def test_decoys_are_known_by_their_statistics_alone(real_data, tmp_path, label, is_decoy):
    rows = [
        line.split("\t") for line in text_of(next(real_data.glob("*/*/*.pout.gz"))).splitlines()
    ]
    kept = [[row[0], *row[2:6], "P1"] for row in rows[:1] + [r for r in rows if r[1] == label]]
    kept[0][-1] = "proteinIds"
    (tmp_path / "a.txt").write_text("\n".join(map("\t".join, kept)), "utf-8")
    assert {each.is_decoy for each in read_identifications(tmp_path / "a.txt", Notes())} == {
        is_decoy
    }
