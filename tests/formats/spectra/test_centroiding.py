import numpy as np
import pytest
from spectrum_files import cv, mzml, mzml_spectrum, read

CENTRES, HEIGHTS = np.array([200.1234, 300.5678, 301.5712]), np.array([1000, 5000, 800])
PROFILE, CENTROID = cv(1000128), cv(1000127)


def gaussians(step, keep_zeros=True):
    """Peaks four steps wide at half height, with the empty stretches left out."""
    mz = np.arange(199, 303, step)
    intensity = (HEIGHTS * np.exp(-0.5 * ((mz[:, None] - CENTRES) / (1.7 * step)) ** 2)).sum(axis=1)
    kept = intensity > (1e-3 if keep_zeros else 1)
    return mz[kept], np.where(intensity > 1, intensity, 0)[kept]


@pytest.mark.parametrize("keep_zeros", [True, False])
@pytest.mark.parametrize("step", [0.002, 0.02, 0.08])
def test_peaks_are_found_where_they_were_put(tmp_path, step, keep_zeros):
    mz, intensity = gaussians(step, keep_zeros)
    spectrum = mzml_spectrum(mz=mz, intensity=intensity, terms=PROFILE)
    batch, notes = read(tmp_path / "a.mzML", mzml(spectrum))
    np.testing.assert_allclose(batch.peaks.mz, CENTRES, atol=step / 20, rtol=0)
    np.testing.assert_allclose(batch.peaks.intensity, HEIGHTS, rtol=0.05)
    assert "centroided" in notes.warnings[0]


def test_an_mgf_that_is_plainly_profile_is_centroided_too(tmp_path):
    lines = "".join(map("{:.5f} {:.1f}\n".format, *gaussians(0.002)))
    batch, notes = read(tmp_path / "a.mgf", f"BEGIN IONS\nPEPMASS=400\n{lines}END IONS\n")
    np.testing.assert_allclose(batch.peaks.mz, CENTRES, atol=1e-4, rtol=0)
    assert "does not say so" in notes.warnings[0]


@pytest.mark.parametrize(
    ("mz", "terms"),
    [
        (gaussians(0.02)[0], CENTROID),
        (np.sort(np.random.default_rng(0).uniform(100, 400, 3000)), ""),
        (500 + np.arange(60) / 6, ""),  # isotopes at charge 6
        (np.array([126.1277, 127.1248, 127.1311, 128.1281, 128.1344, 400.2]), PROFILE),
    ],
    ids=["declared", "dense", "isotopes", "wrongly declared"],
)
def test_centroids_are_left_alone(tmp_path, mz, terms):
    spectrum = mzml_spectrum(mz=mz, intensity=np.ones(len(mz)), terms=terms)
    batch, notes = read(tmp_path / "a.mzML", mzml(spectrum))
    assert (batch.peaks.mz.tolist(), notes.warnings) == (mz.tolist(), [])
