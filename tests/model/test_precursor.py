import pytest
from pyteomics import mass

from speclib.model.peptide import Peptide
from speclib.model.precursor import fit_precursor

PLAIN = Peptide("YICDNQDTISSK")
MZ = mass.calculate_mass(sequence="YICDNQDTISSK", charge=2)


@pytest.mark.parametrize(
    "observed",
    [
        MZ,
        MZ + 1.00335,
        MZ - 0.4,
        mass.calculate_mass(sequence="YICDNQDTISSK", charge=2, average=True),
    ],
)
def test_isotopes_and_coarse_precursors_fit(observed):
    assert fit_precursor(PLAIN, 2, observed) == fit_precursor(PLAIN, 0, observed) == (PLAIN, 2)


@pytest.mark.parametrize(
    ("given", "added", "expected"),
    [
        ("YICDNQDTISSK", 57.02146, "YIC[Carbamidomethyl]DNQDTISSK"),
        ("YICDNQDTISSK", 515.34733, "[TMT6plex]-YIC[Carbamidomethyl]DNQDTISSK[TMT6plex]"),
        ("[TMT]-YICDNQDTISSK[TMT]", 458.32586, "[TMT6plex]-YICDNQDTISSK[TMT6plex]"),
    ],
)
def test_the_precursor_shows_unstated_modifications(given, added, expected):
    assert fit_precursor(Peptide.parse(given), 2, MZ + added / 2) == (Peptide.parse(expected), 2)


@pytest.mark.parametrize(("charge", "observed"), [(3, MZ), (2, MZ + 8), (2, float("nan")), (0, 0)])
def test_other_precursors_do_not_fit(charge, observed):
    assert fit_precursor(PLAIN, charge, observed) is None
