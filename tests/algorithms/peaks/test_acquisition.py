from dataclasses import replace

import numpy as np
import pytest
from pyteomics import mass
from spectrum_files import read

from speclib.algorithms.peaks import acquisition
from speclib.algorithms.peaks.acquisition import ClassJudge
from speclib.model.acquisition import Acquisition
from speclib.model.notes import Notes
from speclib.model.spectrum import Spectrum, SpectrumBatch


def simulated(count, error=0.002, ions=("b", "y"), cutoff=0.0, decimals=6, seed=0):
    rng = np.random.default_rng(seed)
    spectra = []
    for _ in range(count):
        peptide = "".join(rng.choice(list("ADEFGHLNPQSTVWY"), 14)) + "K"
        precursor = mass.fast_mass(peptide, charge=2)
        mz = [mass.fast_mass(peptide[:n], ions[0], 1) for n in range(2, 15)]
        mz += [mass.fast_mass(peptide[n:], ions[1], 1) for n in range(1, 15)]
        mz = np.append(mz + rng.normal(0, error, 27), rng.uniform(100, 1500, 40)).round(decimals)
        intensity = np.append(rng.uniform(200, 1000, 27), rng.uniform(10, 300, 40))
        spectra.append(Spectrum(mz, intensity * (mz > cutoff * precursor), precursor, 2))
    return SpectrumBatch.of(spectra)


def judged(*batches, override=None):
    judge, notes = ClassJudge(override), Notes()
    for batch in batches:
        judge.observe(batch)
    run = judge.assign(SpectrumBatch.concatenate(batches).without_peaks(), notes)
    return {Acquisition(code).label for code in run.acquisition}, " ".join(notes.warnings)


def hinted(batch, fragmentation, resolution):
    codes = (np.full(len(batch), code, np.int8) for code in (fragmentation, resolution))
    return replace(batch, **dict(zip(("fragmentation", "resolution"), codes, strict=True)))


@pytest.mark.parametrize(
    ("options", "label"),
    [
        ({"count": 1}, "HCD-high"),
        ({"count": 30}, "HCD-high"),
        ({"count": 30, "cutoff": 0.28}, "CID-high"),
        ({"count": 1, "error": 0.15}, "CID-low"),
        ({"count": 30, "error": 0.1, "cutoff": 0.28}, "CID-low"),
        ({"count": 30, "decimals": 1, "cutoff": 0.28}, "CID-low"),
        ({"count": 30, "error": 0.1}, "HCD-low"),
        ({"count": 30, "error": 0.1, "ions": ("c", "z-dot")}, "ETD-low"),
        ({"count": 30, "ions": ("c", "z-dot")}, "ETD-high"),
    ],
)
def test_simulated_classes(options, label):
    labels, said = judged(simulated(**options))
    assert labels == {label}
    assert label in said and "--class" in said


def test_complete_headers_win_silently_and_the_override_wins_over_them():
    run = [hinted(simulated(5), 1, 1), hinted(simulated(5, error=0.2), 2, 2)]
    assert judged(*run) == ({"CID-low", "HCD-high"}, "")
    assert judged(*run, override=Acquisition.ETD_LOW) == ({"ETD-low"}, "")


def test_spectra_with_different_partial_headers_are_judged_apart():
    run = [hinted(simulated(20, error=0.2), 1, 0), hinted(simulated(20), 2, 0)]
    assert judged(*run)[0] == {"CID-low", "HCD-high"}


def test_without_peaks_the_class_is_said_to_be_assumed():
    labels, said = judged(simulated(2).without_peaks())
    assert labels == {"CID-low"} and "assumed" in said


def test_neither_order_nor_batching_changes_the_verdict(monkeypatch):
    monkeypatch.setattr(acquisition, "SAMPLE_SIZE", 1)  # so that the choice of sample decides
    verdicts = set()
    for seed in range(6):
        run = SpectrumBatch.concatenate([simulated(5, seed=seed), simulated(5, 0.2, seed=9 + seed)])
        order = np.random.default_rng(seed).permutation(10)
        assert judged(*map(run.take, np.array_split(order, 4))) == judged(run)
        verdicts |= judged(run)[0]
    assert len(verdicts) > 1


@pytest.mark.parametrize(
    ("pattern", "label"),
    [
        ("sets/bsa/BSA3.mzML.gz", "CID-low"),
        ("sets/etd_yeast_iontrap/*.m[gz]*", "ETD-low"),
        ("sets/hcd_*/*.mgf", "HCD-high"),
        ("sets/hela_3runs_blib/*.mgf", "HCD-high"),
        ("sets/mascot_dat/*iontrap_cid.mgf", "CID-low"),
        ("sets/mascot_dat/*qtof.mgf", "HCD-high"),
        ("sets/tum_pool1_hcd/*.mzML", "HCD-high"),
        ("sets/unlabelled_runs/*.mzXML", "CID-low"),
        ("formats/m[gz]*/201208-378803.m[gz][fM]*", "HCD-high"),
        ("formats/m[gz]*/really_small.*", "HCD-high"),
        ("formats/m[gz]*/small[._]*", "CID-low"),
        ("formats/mgf/Test1000Ecoli.mgf", "CID-low"),
        ("formats/mgf/*EThcD*", "EThcD-high"),
    ],
)
def test_real_runs_with_their_headers_and_without(real_data, pattern, label):
    batches = [read(path)[0] for path in real_data.glob(pattern)]
    assert batches
    for batch in batches:
        assert judged(batch)[0] == judged(hinted(batch, 0, 0))[0] == {label}


def test_a_real_mix_of_resolutions_is_taken_as_low(real_data):
    names = ("sets/hela_3runs_blib/labelled.mgf", "sets/bsa/BSA3.mzML.gz")
    labels, said = judged(
        *(hinted(read(real_data / n)[0].take(np.arange(300)), 0, 0) for n in names)
    )
    assert labels.pop().endswith("-low") and "mix" in said
