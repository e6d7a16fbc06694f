"""Runs whose mass errors are not one narrow peak, and tolerances that do not suit the run."""

from dataclasses import replace

import numpy as np
import pytest
from builders import peptides
from searches import library_of, observed, right, said, searched

KNOWN = peptides(500)
SPECTRA = observed(KNOWN)
ISOTOPE = 1.0033548


@pytest.fixture(scope="module")
def library(tmp_path_factory):
    folder = tmp_path_factory.mktemp("calibration")
    with library_of(folder / "a.speclib", folder, KNOWN) as database:
        yield database


def off(spectra, ppm, isotopes=0, **changes):
    errors = (np.broadcast_to(each, len(spectra)) for each in (ppm, isotopes))
    return [
        replace(s, precursor_mz=s.precursor_mz * (1 + e / 1e6) + k * ISOTOPE / s.charge, **changes)
        for s, e, k in zip(spectra, *errors, strict=True)
    ]


def strays(count, spread=190):
    rng = np.random.default_rng(0)
    errors = rng.uniform(-spread, spread, count), rng.integers(3, size=count)
    return off(SPECTRA[-count:], *errors, identifier="stray")


@pytest.mark.parametrize("acquisition", ["HCD-high", "CID-low"])
@pytest.mark.parametrize("later", [40, -30, np.linspace(10, 40, 40), np.repeat([-40, 35], 20)])
def test_the_part_of_a_run_after_a_change_is_kept(library, acquisition, later):
    result = searched(
        library, SPECTRA[:160] + off(SPECTRA[160:200], later), acquisition=acquisition
    )
    assert right(result) >= 197
    assert "calibration had changed" in said(result)


def test_strays_between_two_peaks_stay_out(library):
    result = searched(library, SPECTRA[:140] + off(SPECTRA[140:180], 80) + strays(140, 100))
    assert "at +0 and +80 ppm" in said(result)
    assert right(result) >= 175 and len(result.table) - right(result) <= 12


def test_a_lump_on_all_isotopes_is_no_second_peak(library):
    lump = off(SPECTRA[200:236], 33, np.arange(36) % 3, identifier="stray")
    result = searched(library, SPECTRA[:200] + lump)
    assert right(result) == len(result.table) == 200
    assert "outside the precursor tolerance: 36." in said(result)


def test_fragments_after_a_change_are_matched(library):
    later = [replace(s, mz=s.mz * (1 + 45e-6)) for s in SPECTRA[160:200]]
    result = searched(library, SPECTRA[:160] + later)
    ions = np.array(result.table.column("matched_ions"))
    before = np.array(searched(library, SPECTRA[:200]).table.column("matched_ions"))
    assert right(result) == 200 and ions[160:].sum() >= 0.95 * before[160:].sum()


def test_strays_alone_make_no_window_even_without_isotope_errors(library):
    result = searched(library, strays(300), isotope_errors=0)
    assert result.tolerances.column("precursor_tol") == ["20ppm"]


@pytest.mark.parametrize("acquisition", ["HCD-high", "CID-low"])
def test_a_wide_tolerance_is_warned_of_where_it_lets_others_in(library, acquisition):
    options = {"precursor_tol": "3Da", "acquisition": acquisition}
    others = off(SPECTRA[100:130], np.linspace(100, 900, 30), identifier="stray")
    result = searched(library, SPECTRA[:100] + others, **options)
    count = int(said(result).split("given tolerance of 3Da, and ")[1].split()[0])
    # One or two of them fall on an isotope.
    assert len(result.table) == 130 and 28 <= count <= 30
    quiet = said(searched(library, SPECTRA[:100], **options))
    assert "given tolerance" not in quiet and "no sure match" not in quiet


def test_a_wide_tolerance_suits_an_ion_trap(library):
    spectra = off(SPECTRA[:100], np.random.default_rng(0).normal(300, 500, 100))
    result = searched(library, spectra, precursor_tol="3Da", acquisition="CID-low")
    assert right(result) == 100 and "given tolerance" not in said(result)


def test_a_tolerance_that_misses_the_peak_is_warned_of(library):
    result = searched(library, off(SPECTRA[:100], 30), precursor_tol="10ppm")
    assert not right(result) and "Precursors are off by +30 ppm" in said(result)


def test_strays_under_a_broad_peak_are_warned_of(library):
    scattered = off(SPECTRA[:200], np.random.default_rng(1).normal(0, 10, 200))
    result = searched(library, scattered + strays(300))
    assert len(result.table) - right(result) > 0.02 * len(result.table)
    assert "happens to fit" in said(result)
    assert "happens to fit" not in said(searched(library, scattered))
