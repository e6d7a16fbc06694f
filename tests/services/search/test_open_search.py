from dataclasses import replace

import numpy as np
import pytest
from builders import peptides
from searches import disguised, library_of, observed, searched

from speclib.algorithms.search.shift_groups import group_shifts
from speclib.model.peptide import Peptide

KNOWN = peptides(400)


def modified(residue, name, count):
    """Peptides with `name` on an inner `residue`, and that residue's position."""
    found = []
    for each in KNOWN:
        if (at := each.sequence.find(residue, 2, -2) + 1) and len(found) < count:
            found.append((Peptide.parse(f"{each.sequence[:at]}[{name}]{each.sequence[at:]}"), at))
    return found


@pytest.fixture(scope="module")
def library(tmp_path_factory):
    folder = tmp_path_factory.mktemp("open")
    with library_of(folder / "a.speclib", folder, KNOWN) as database:
        yield database


def test_shifts_are_found_placed_named_and_summed_up(library):
    oxidised, phosphorylated = modified("M", "Oxidation", 110), modified("S", "Phospho", 25)
    sites = {str(peptide): at for peptide, at in oxidised + phosphorylated}
    spectra = observed(KNOWN[:120] + [peptide for peptide, _ in oxidised + phosphorylated])
    spectra += disguised(observed(peptides(100, seed=5)), KNOWN[:100])
    result = searched(library, spectra, open=200)
    rows = result.table.records()
    assert [row["mass_shift"] for row in rows[:120]] == [None] * 120
    shifted = [row for row in rows if row["spectrum_id"] in sites and row["mass_shift"]]
    assert len(shifted) >= 133 and len(rows) <= 260
    for row in shifted:
        truth = Peptide.parse(row["spectrum_id"])
        first, last = map(int, row["shift_range"].split(".."))
        assert row["peptide"] == truth.sequence
        assert row["mass_shift"] == pytest.approx(truth.modifications[0][1].mass, abs=0.012)
        assert first - 1 <= sites[row["spectrum_id"]] <= last + 1
    exact = [int(row["shift_site"][1:]) == sites[row["spectrum_id"]] for row in shifted]
    assert np.mean(exact) > 0.9
    first, second = result.shifts.records()[:2]
    assert (first["name"], first["residues"][0], second["name"]) == ("Oxidation", "M", "Phospho")
    assert first["matches"] + second["matches"] == len(shifted)
    # Oxidation has matches enough for a rate of its own; the rest share another.
    best = {
        name: min(r["q_value"] for r in shifted if name in r["spectrum_id"])
        for name in ("Ox", "Ph")
    }
    assert best["Ox"] == pytest.approx(1 / 110, rel=0.03) and best["Ph"] > 0.03
    assert not any(
        row["mass_shift"] and row["mass_shift"] > 50
        for row in searched(library, spectra, open=50).table.records()
    )


def test_a_lost_modification_is_named_as_such(tmp_path):
    ((peptide, at),) = modified("M", "Oxidation", 1)
    with library_of(tmp_path / "a.speclib", tmp_path, [peptide]) as database:
        (row,) = searched(database, observed([Peptide(peptide.sequence)]), open=100).table.records()
    assert (row["shift_name"], row["shift_site"]) == ("loss of Oxidation", f"M{at}")


def test_decoys_within_the_fdr_keep_their_spectra_as_targets_do(library):
    decoys = searched(library, observed(KNOWN[:60]), all=True, top=2).table.records()
    shuffled = [Peptide(row["sequence"]) for row in decoys if row["is_decoy"]][:4]
    spectra = observed(KNOWN[:200] + shuffled)
    # Each decoy's spectrum also holds a peptide that only the open pass can find.
    extra = observed([each for each, _ in modified("M", "Oxidation", 4)])
    for row, other in enumerate(extra, 200):
        own = spectra[row]
        mz, heights = np.append(own.mz, other.mz), np.append(own.intensity, 5 * other.intensity)
        spectra[row] = replace(own, mz=mz, intensity=heights)

    def passing(**options):
        rows = searched(library, spectra, all=True, fdr=0.05, **options).top_hits.records()
        return [r["peptide"] for r in rows if r["is_decoy"] and r["q_value"] <= 0.05]

    assert len(passing()) >= 3 and passing(open=2000) == passing()


def test_nothing_is_left_for_the_open_pass(library):
    result = searched(library, observed(KNOWN[:20]), open=100)
    assert len(result.table) == 20 and not len(result.shifts)


def test_groups_form_around_the_densest_shifts():
    seeds = np.array([15.99, 16.0, 16.01, 80.0, 79.98, 3.0])
    groups, centres = group_shifts(np.array([16.02, 79.99, 50.0, 3.01]), seeds, 0.03)
    assert centres == pytest.approx([16.0, 79.99, 3.0])
    assert groups.tolist() == [0, 1, -1, 2]
