"""What the peaks of spectra, with no identification, show of how they were acquired."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from speclib.model.acquisition import Fragmentation, Resolution
from speclib.model.masses import PROTON

_STRONGEST = 40
# Distances that are common between fragments: an isotope, NH3, H2O, CO, and the residues.
_STEPS = np.array(
    [
        *(1.00335, 17.02655, 18.01056, 27.99491, 57.02146, 71.03711, 87.03203, 97.05276),
        *(99.06841, 101.04768, 113.08406, 114.04293, 115.02694, 128.05858, 128.09496),
        *(129.04259, 131.04048, 137.05891, 147.06841, 156.10111, 163.06333, 186.07931),
    ]
)
# The nitrogens in each step and in each anchor, for samples grown on 15N.
_STEP_NITROGENS = np.array([0, 1, 0, 0, 1, 1, 1, 1, 1, 1, 1, 2, 1, 2, 2, 1, 1, 3, 1, 4, 1, 2])
_ANCHOR_NITROGENS = np.array([1, 1, 3, 1, 2, 1, 1, 2, 3, 4])
_HEAVY_NITROGEN = 0.997035
# Fragments that many peptides share: immonium ions, and y1 of K and R with their losses.
_ANCHORS = np.array(
    [
        86.0964,
        102.055,
        110.0713,
        120.0808,
        129.1022,
        130.0863,
        136.0757,
        147.1128,
        158.0924,
        175.119,
    ]
)
_EXACT, _NEAR, _FAR = 0.01, 0.04, 0.12
# Of distances that are exact or near, 1 in 9 is exact by chance. Real ion traps reach 0.23, and
# Orbitraps and time-of-flight analysers give 0.35 on background and 0.45 to 0.8 on peptides.
_BEYOND_TRAPS, _EXACT_SHARE = 0.25, 0.3
_WATER, _NO_LOSS = 18, [10, 11, 21, 22, 23, 24]
_COLLISION_MARKERS = np.array([147.1128, 175.1190, 204.0867])  # y1 of K and R; HexNAc
_TRAP_CUTOFF = 0.25  # a trap loses fragments below about 0.27 of the precursor's m/z
_TELLING_PRECURSOR = 700.0  # from here up, y1 lies below that cut-off


class SampledSpectrum(NamedTuple):
    mz: np.ndarray
    intensity: np.ndarray
    precursor_mz: float
    charge: int


@dataclass(slots=True)
class AcquisitionSigns:
    """Counts over some spectra. They are sums, so the order of the spectra does not matter."""

    spectra: int = 0
    exact_steps: int = 0
    near_steps: int = 0
    exact_heavy_steps: int = 0
    near_heavy_steps: int = 0
    clearly_high: int = 0
    clearly_low: int = 0
    heavy_precursors: int = 0
    below_cutoff: int = 0
    multiply_charged: int = 0
    charge_reduced: int = 0
    with_markers: int = 0
    by_pairs: int = 0
    cz_pairs: int = 0
    chance_pairs: int = 0
    water_losses: int = 0
    chance_losses: int = 0

    @classmethod
    def of(cls, samples: Iterable[SampledSpectrum]) -> "AcquisitionSigns":
        signs = cls()
        for sample in samples:
            # As `strongest` would pick them, but `inspect` is spared the loading of Numba.
            strongest = sample.mz[np.argsort(-sample.intensity, kind="stable")[:_STRONGEST]]
            signs.spectra += 1
            signs._count_steps(strongest, sample.mz[sample.mz < _ANCHORS[-1] + 5][:200])
            signs._count_low_masses(sample)
            signs._count_electron_products(sample, strongest)
        return signs

    @property
    def is_mixed(self) -> bool:
        """Whether large parts of the spectra are plainly of either resolution."""
        return self.clearly_low >= max(0.25 * self.spectra, 5) <= self.clearly_high

    @property
    def surely_reduced_share(self) -> float:
        """A lower bound on the share of spectra that show a charge-reduced precursor."""
        return _share_bounds(self.charge_reduced, self.multiply_charged - self.charge_reduced)[0]

    def resolution(self) -> Resolution:
        """UNKNOWN where there are too few peaks to tell."""
        light = self.exact_steps, self.near_steps
        for exact, near in (light, (self.exact_heavy_steps, self.near_heavy_steps)):
            is_sure = _share_bounds(exact, near)[0] > _BEYOND_TRAPS
            if exact > _EXACT_SHARE * (exact + near) and is_sure and not self.is_mixed:
                return Resolution.HIGH
        highest = _share_bounds(*light)[1]
        return Resolution.LOW if highest < 2 * _EXACT_SHARE or self.is_mixed else Resolution.UNKNOWN

    def fragmentation(self, resolution: Resolution) -> Fragmentation:
        """Without strong signs, what is usual: CID at low resolution and HCD at high."""
        is_high = resolution is Resolution.HIGH
        has_markers = is_high and self.with_markers >= 0.3 * self.spectra
        if self.charge_reduced > 0.4 * self.multiply_charged:
            return Fragmentation.EThcD if has_markers else Fragmentation.ETD
        # Supplemental activation breaks up most of the charge-reduced precursor.
        if has_markers and self.surely_reduced_share > 0.12:
            return Fragmentation.EThcD
        if self._has_cz_pairs() and not has_markers:
            return Fragmentation.ETD
        if is_high:
            is_trap = self.heavy_precursors >= 20 and self.below_cutoff < self.heavy_precursors / 20
            return Fragmentation.CID if is_trap else Fragmentation.HCD
        is_beam = self.heavy_precursors >= 10 and self.below_cutoff > 0.7 * self.heavy_precursors
        return Fragmentation.HCD if is_beam else Fragmentation.CID

    def _has_cz_pairs(self) -> bool:
        """Isotopes of b and y pairs look like c and z pairs, but come with losses of water."""
        cz, by = self.cz_pairs - 2 * self.chance_pairs, max(self.by_pairs - self.chance_pairs, 0)
        expected_losses = self.chance_losses / len(_NO_LOSS)
        return (
            cz >= 6 + 3 * math.sqrt(2 * self.chance_pairs)
            and cz > 4 * (by + 1)
            and self.water_losses < 1.5 * expected_losses + 2 * math.sqrt(expected_losses + 1)
        )

    def _count_steps(self, mz: np.ndarray, light: np.ndarray) -> None:
        distances = np.subtract.outer(mz, mz).ravel()
        distances = distances[(distances > 0.5) & (distances < _STEPS[-1] + 3)]
        counts = [_hits(distances, light, shift) for shift in (0.0, _HEAVY_NITROGEN)]
        # Values rounded to one decimal hit some steps exactly by accident.
        if np.abs(mz - mz.round(1)).max() < 0.001:
            counts = [(0, exact + near) for exact, near in counts]
        (exact, near), heavy = counts
        self.exact_steps += exact
        self.near_steps += near
        self.exact_heavy_steps += heavy[0]
        self.near_heavy_steps += heavy[1]
        lowest, highest = _share_bounds(exact, near, 1.0)
        is_heavy = _share_bounds(*heavy, 2.0)[0] > _EXACT_SHARE
        self.clearly_high += lowest > _EXACT_SHARE or is_heavy
        self.clearly_low += highest < _EXACT_SHARE and exact + near >= 12 and not is_heavy
        whole = np.bincount(np.rint(distances).astype(np.int64), minlength=max(_NO_LOSS) + 1)
        self.water_losses += int(whole[_WATER])
        self.chance_losses += int(whole[_NO_LOSS].sum())

    def _count_low_masses(self, sample: SampledSpectrum) -> None:
        places = np.searchsorted(sample.mz, (_COLLISION_MARKERS - 0.02, _COLLISION_MARKERS + 0.02))
        self.with_markers += bool((places[1] > places[0]).any())
        if sample.precursor_mz > _TELLING_PRECURSOR and sample.charge <= 3:
            self.heavy_precursors += 1
            self.below_cutoff += bool(sample.mz[0] < _TRAP_CUTOFF * sample.precursor_mz)

    def _count_electron_products(self, sample: SampledSpectrum, strongest: np.ndarray) -> None:
        precursor, charge = sample.precursor_mz, sample.charge
        if charge == 1 or not precursor > 0:
            return
        # An electron lowers the precursor's charge and leaves its mass.
        self.multiply_charged += 1
        self.charge_reduced += any(
            -1.6 < peak * left - precursor * before < 2.6
            for before in ((charge,) if charge else (2, 3))
            for left in range(max(before - 3, 1), before)
            for peak in strongest[:3].tolist()
        )
        if charge:
            # A b and a y ion add up to the peptide and two protons; c and z ions to 1 or 2 more.
            excess = np.add.outer(strongest, strongest) - (precursor - PROTON) * charge - 2 * PROTON
            whole = np.rint(excess[(excess > -0.5) & (excess < 6.5)]).astype(np.int64)
            pairs = (np.bincount(whole, minlength=7) // 2).tolist()
            self.by_pairs += pairs[0]
            self.cz_pairs += pairs[1] + pairs[2]
            self.chance_pairs += pairs[6]


def _hits(distances: np.ndarray, light: np.ndarray, nitrogen_shift: float) -> tuple[int, int]:
    """How many distances and light peaks hit a step or an anchor, and how many narrowly miss."""
    steps = np.sort(_STEPS + nitrogen_shift * _STEP_NITROGENS)
    errors = np.abs(distances - steps[np.searchsorted((steps[1:] + steps[:-1]) / 2, distances)])
    anchors = _ANCHORS + nitrogen_shift * _ANCHOR_NITROGENS
    errors = np.append(errors, np.abs(np.subtract.outer(light, anchors)))
    near = (errors > _NEAR) & (errors < _FAR)
    return int(np.count_nonzero(errors < _EXACT)), int(np.count_nonzero(near))


def _share_bounds(hits: int, misses: int, z: float = 2.5) -> tuple[float, float]:
    """Wilson's interval for the share of hits."""
    total = hits + misses
    spread = z * math.sqrt(hits * misses / max(total, 1) + z * z / 4)
    return (hits + z * z / 2 - spread) / (total + z * z), (hits + z * z / 2 + spread) / (
        total + z * z
    )
