"""Theoretical spectra: each main backbone ion of the class, all equally high."""

import numpy as np

from speclib.algorithms.peaks.fragments import (
    C_TERMINUS,
    N_TERMINUS,
    Backbones,
    expected_ions,
    ion_mz,
    prefix_masses,
)
from speclib.compiled import kernel
from speclib.model.acquisition import Acquisition
from speclib.model.ions import MAX_FRAGMENT_CHARGE
from speclib.model.spectrum import PeakLists


@kernel
def _list_ions(
    residues: np.ndarray,
    termini: np.ndarray,
    residue_offsets: np.ndarray,
    charges: np.ndarray,
    acquisition: int,
    minor: bool,
    mz: np.ndarray,
    codes: np.ndarray,
    offsets: np.ndarray,
) -> None:
    filled = 0
    for row in range(len(charges)):
        chain = residues[residue_offsets[row] : residue_offsets[row + 1]]
        prefix = prefix_masses(chain, termini[row, N_TERMINUS], termini[row, C_TERMINUS])
        for code in expected_ions(chain, charges[row], acquisition, minor):
            mz[filled], codes[filled] = ion_mz(int(np.int64(code)), prefix), code
            filled += 1
        offsets[row + 1] = filled


def theoretical_spectra(
    backbones: Backbones, charges: np.ndarray, acquisition: Acquisition
) -> tuple[PeakLists, np.ndarray]:
    """The peaks of each peptide, and their ion codes.

    `charges` is (peptides,). The codes are like the peaks' `mz`.
    """
    room = 4 * MAX_FRAGMENT_CHARGE * len(backbones.residues)
    mz, codes = np.empty(room), np.empty(room, np.uint16)
    offsets = np.zeros(len(backbones) + 1, np.int64)
    chains = (backbones.residues, backbones.termini, backbones.offsets)
    _list_ions(*chains, np.array(charges, np.int64), int(acquisition), False, mz, codes, offsets)
    rows = np.repeat(np.arange(len(backbones)), np.diff(offsets))
    order = np.lexsort((mz[: len(rows)], rows))
    return PeakLists(mz[order], np.ones(len(rows), np.float32), offsets), codes[order]
