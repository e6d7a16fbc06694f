"""Right peptides beat their shuffles, and wrong ones do not, however the run is calibrated."""

from dataclasses import replace

import numpy as np
import pytest
from labelled_samples import Ion, sample, spectra_of

from speclib.algorithms.peaks.chance import chance_share
from speclib.algorithms.peaks.fragments import Backbones
from speclib.model.acquisition import Acquisition
from speclib.model.peptide import Peptide


@pytest.mark.parametrize("drift", [0.0, 0.045, -0.07])
def test_a_drifted_analyser_is_not_taken_for_chance(drift):
    ions = [Ion(ion.sequence) for ion in sample("label-free", 0, 40)]
    peaks = spectra_of(ions).peaks
    peaks = replace(peaks, mz=peaks.mz + drift)

    def share(sequences):
        backbones = Backbones.of([Peptide(each) for each in sequences])
        return chance_share(peaks, backbones, np.full(40, 2), np.full(40, Acquisition.HCD_HIGH))

    assert share(ion.sequence for ion in ions) < 0.1
    assert share(ion.sequence[-2::-1] + ion.sequence[-1] for ion in ions) > 0.7
