"""The main job on three real runs, with Comet's own answers as the reference."""

import gzip

from builders import listed
from pyteomics import pepxml

from speclib import Library


def comet_answers(path):
    """Spectrum id -> sequence, for the matches above Comet's best decoy."""
    with gzip.open(path) as stream, pepxml.read(stream, use_index=False) as reader:
        hits = [(q["search_hit"][0], q["spectrumNativeID"]) for q in reader if q.get("search_hit")]
    answers = {}
    for hit, spectrum in sorted(hits, key=lambda each: each[0]["search_score"]["expect"]):
        if all(protein["protein"].startswith("DECOY_") for protein in hit["proteins"]):
            return answers
        answers[spectrum] = hit["peptide"]


def test_two_runs_make_a_library_that_identifies_the_third(real_data, db, cli):
    folder = real_data / "sets" / "bsa"
    cli("ingest", *folder.glob("BSA[12].*"), "--db", db)
    assert listed(cli, "stats", "--db", db)["entries"] >= 20
    (entry,) = listed(cli, "query", "YICDNQDTISSK", "--db", db)
    assert (entry["class"], entry["runs"]) == ("CID-low", 2)
    assert entry["replicates"] >= 4
    with Library(db) as library:
        stored = library.query(spectra=True)
        for run in ("BSA1", "BSA2"):
            answers = comet_answers(folder / f"{run}.pep.xml.gz")
            assert set(stored[stored.run == run].spectrum_id) <= answers.keys()
        known = set(library.query().sequence)
        found = library.search(folder / "BSA3.mzML.gz").set_index("spectrum_id").sequence
    expected = {
        spectrum: sequence
        for spectrum, sequence in comet_answers(folder / "BSA3.pep.xml.gz").items()
        if sequence in known
    }
    assert len(expected) >= 8
    assert set(expected.values()) <= set(found)
    assert all(found.get(spectrum, sequence) == sequence for spectrum, sequence in expected.items())
    # Comet takes two deamidated spectra for isotope errors; a closed search here leaves them out.
    assert len(expected.keys() - set(found.index)) <= 2
