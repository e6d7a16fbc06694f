from itertools import permutations

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pyteomics import mass

from speclib.algorithms.peaks.fragments import Backbones, fragment_ions
from speclib.algorithms.search.decoys import decoy_spectra, repeat_shuffle, shuffle, target_keys
from speclib.model.acquisition import Acquisition
from speclib.model.entry import LibrarySpectrum
from speclib.model.ions import IMMONIUM, SERIES_NAMES, Ion
from speclib.model.peptide import Peptide
from speclib.model.unimod import Modification


def target(peptide, acquisition=Acquisition.HCD_HIGH, minor=False):
    peptide = Peptide(peptide) if isinstance(peptide, str) else peptide
    mz, codes = fragment_ions(peptide, 3, acquisition, minor)
    heights = np.arange(1, len(mz) + 1, dtype=np.float32)
    return LibrarySpectrum(peptide, 3, peptide.mz(3), mz, heights, codes, proteins=("P1",))


def decoys_of(*targets):
    return decoy_spectra(targets, target_keys(each.peptide.sequence for each in targets))


@pytest.mark.parametrize("acquisition", [Acquisition.HCD_HIGH, Acquisition.ETHCD_HIGH])
def test_peaks_move_to_the_shuffled_peptides_ions(acquisition):
    original = target("LVNEMTEFAHWK", acquisition)
    (decoy,) = decoys_of(original)
    sequence = decoy.peptide.sequence
    assert sequence != "LVNEMTEFAHWK" and sorted(sequence) == sorted("LVNEMTEFAHWK")
    assert (sequence[:2], sequence[-2:], decoy.proteins) == ("LV", "WK", ("DECOY_P1",))
    assert (np.diff(decoy.mz) >= 0).all()
    heights = dict(zip(original.ions, original.intensity, strict=True))
    for mz, height, code in zip(decoy.mz, decoy.intensity, decoy.ions, strict=True):
        ion = Ion.unpack(code)
        series = SERIES_NAMES[ion.series]
        piece = sequence[: ion.ordinal] if series in "bc" else sequence[-ion.ordinal :]
        expected = mass.fast_mass(piece, series.replace("z", "z-dot"), ion.charge)
        assert mz == pytest.approx(expected, abs=1e-4)
        assert height == heights[code]


def test_modifications_and_immonium_ions_follow_their_residues():
    oxidised = Peptide("LVNEMTEFAHWK", ((5, Modification(15.9949, "Oxidation", 35)),))
    original = target(oxidised, minor=True)
    plain, decoy = decoys_of(target("LVNEMTEFAHWK"), original)
    assert "M[Oxidation]" in str(decoy.peptide)
    assert decoy.peptide.sequence == plain.peptide.sequence

    def immonium(spectrum):
        found = zip(spectrum.mz, map(Ion.unpack, spectrum.ions), strict=True)
        sequence = spectrum.peptide.sequence
        return {(mz, ion.label(sequence)) for mz, ion in found if ion.series == IMMONIUM}

    assert immonium(decoy) == immonium(original) != set()


@given(st.lists(st.text("AILK", min_size=2, max_size=7), min_size=1, max_size=40))
def test_no_decoy_is_a_target_and_order_does_not_matter(sequences):
    def shuffled(listed):
        backbones = Backbones.of([Peptide(each) for each in listed])
        order, attempts = shuffle(backbones)
        made = attempts >= 0
        again = repeat_shuffle(backbones, attempts)
        assert (again == order)[np.repeat(made, np.diff(backbones.offsets))].all()
        rows = np.split(backbones.letters[order], backbones.offsets[1:-1])
        return {a: bytes(b).decode() for a, b, ok in zip(listed, rows, made, strict=True) if ok}

    found = shuffled(sequences)
    assert found == shuffled(sequences[::-1])
    targets = {each.replace("I", "L") for each in sequences}
    assert not targets & {each.replace("I", "L") for each in found.values()}


def test_an_entry_that_nothing_explains_still_differs_from_its_decoy():
    original = target("LVNEMTEFAHWK")
    original.ions[:] = 0
    (decoy,) = decoys_of(original)
    assert not set(decoy.mz[decoy.mz > 200]) & set(original.mz)


def test_prolines_stay():
    (decoy,) = decoys_of(target("LVNEPTEFAPHWK"))
    assert [i for i, letter in enumerate(decoy.peptide.sequence) if letter == "P"] == [4, 9]


def test_the_ends_are_freed_only_when_nothing_else_is_left():
    crowd = [target("S" + "".join(inner) + "K") for inner in permutations("AFW")]
    assert all(
        d.peptide.sequence[0] != "S" and d.peptide.sequence[-1] == "K" for d in decoys_of(*crowd)
    )
    assert decoys_of(target("LILIL")) == [None]
