import numpy as np
import pytest
from pyteomics import mass

from speclib import Peptide, Settings, Spectrum, Tolerance, UsageError
from speclib.model import masses
from speclib.model.acquisition import Acquisition
from speclib.model.ions import WATER_LOSS, Ion, Y
from speclib.model.spectrum import SpectrumBatch


@pytest.mark.parametrize("letter", "GASPVTCLINDQKEMHFURYWO")
def test_residue_masses_are_those_of_pyteomics(letter):
    assert masses.RESIDUES[letter] == pytest.approx(mass.std_aa_mass[letter], abs=2e-6)


@pytest.mark.parametrize(
    ("value", "formula"),
    [
        (masses.WATER, "H2O"),
        (masses.AMMONIA, "NH3"),
        (masses.CARBON_MONOXIDE, "CO"),
        (masses.PHOSPHORIC_ACID, "H3PO4"),
        (masses.METHANESULFENIC_ACID, "CH4OS"),
        (masses.HYDROGEN, "H"),
    ],
)
def test_molecule_masses_are_those_of_pyteomics(value, formula):
    assert value == pytest.approx(mass.calculate_mass(formula=formula), abs=1e-6)


def test_precursor_mz():
    expected = mass.calculate_mass(sequence="LVNELTEFAK", charge=2)
    assert Peptide("LVNELTEFAK").mz(2) == pytest.approx(expected, abs=1e-6)


def test_tolerances_carry_their_unit():
    assert Tolerance.parse("20ppm").at(500) == pytest.approx(0.01)
    assert Tolerance.parse(" 0.02 da").at(500) == 0.02


@pytest.mark.parametrize("text", ["20", "ppm", "-1Da", "0Da", "1e999ppm", "nanDa"])
def test_a_tolerance_without_a_size_or_unit_is_refused(text):
    with pytest.raises(UsageError, match="20ppm"):
        Tolerance.parse(text)


def test_settings_survive_being_written():
    settings = Settings(fdr=0.05, fragment_tol=Tolerance(10, "ppm"), denoise=True)
    assert Settings.from_text(settings.as_text()) == settings


@pytest.mark.parametrize("values", [{"fdr": "5"}, {"fdr": "nan"}, {"transform": "x"}, {"x": "1"}])
def test_bad_settings_are_refused(values):
    with pytest.raises(UsageError):
        Settings.from_text(values)


def test_a_spectrum_sorts_its_peaks_and_drops_empty_ones():
    spectrum = Spectrum([300, 100, 200], [3, 1, 0], 400.0)
    assert (spectrum.mz.tolist(), spectrum.intensity.tolist()) == ([100, 300], [1, 3])
    with pytest.raises(UsageError):
        Spectrum([1, 2], [1], 400.0)


def test_batches_split_and_join():
    spectra = [Spectrum(np.arange(1.0, n + 1), np.ones(n), 100.0 + n) for n in (2, 0, 3)]
    batch = SpectrumBatch.of(spectra)
    joined = SpectrumBatch.concatenate([batch.take(np.array([2])), batch.take(np.array([1, 0]))])
    assert joined.precursor_mz.tolist() == [103, 100, 102]
    assert [mz.tolist() for mz, _ in joined.peaks] == [[1, 2, 3], [], [1, 2]]


def test_ion_codes_and_labels():
    ion = Ion(Y, 63, 4, WATER_LOSS, 2)
    assert Ion.unpack(ion.code) == ion
    assert ion.label("") == "y63-H2O+2i^4"


def test_class_labels_read_back():
    assert [Acquisition.parse(each.label) for each in Acquisition] == list(Acquisition)
