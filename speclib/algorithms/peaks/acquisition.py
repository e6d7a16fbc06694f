"""Settle each spectrum's acquisition class: from its header, and else from a sample of peaks."""

from dataclasses import replace

import numpy as np

from speclib.algorithms.peaks.acquisition_signs import AcquisitionSigns, SampledSpectrum
from speclib.model.acquisition import Acquisition, Fragmentation, Resolution
from speclib.model.notes import Notes
from speclib.model.spectrum import SpectrumBatch

SAMPLE_SIZE = 250

_FEWEST_PEAKS = 3
_STRAY_ETD = 0.05
_MIXER = np.uint64(0x9E3779B97F4A7C15)


class ClassJudge:
    """`observe` all batches of a run, then `assign` each.

    Spectra whose headers say the same are judged together. The sample is chosen by the spectra's
    content, so neither their order nor their batching changes the verdict.
    """

    def __init__(self, override: Acquisition | None = None) -> None:
        self._override = override
        self._samples: dict[
            int, dict[int, SampledSpectrum]
        ] = {}  # header's code -> hash -> spectrum
        self._verdicts: dict[int, tuple[Acquisition, str]] = {}

    def observe(self, batch: SpectrumBatch) -> None:
        if self._override is not None:
            return
        usable = _is_unsettled(batch) & (batch.peaks.counts >= _FEWEST_PEAKS)
        codes = batch.acquisition
        for code in set(codes[usable].tolist()):
            self._sample(code, batch, np.flatnonzero(usable & (codes == code)))

    def assign(self, batch: SpectrumBatch, notes: Notes) -> SpectrumBatch:
        """The batch with a fragmentation and a resolution for every spectrum."""
        stated = batch.acquisition
        codes = stated.copy()
        if self._override is not None:
            codes[:] = self._override
        else:
            for code in sorted(set(stated[_is_unsettled(batch)].tolist())):
                if code not in self._verdicts:
                    self._verdicts[code] = self._judge(code)
                codes[stated == code], sentence = self._verdicts[code]
                notes.warn(sentence)
        return replace(batch, fragmentation=codes // 10, resolution=codes % 10)

    def _sample(self, code: int, batch: SpectrumBatch, rows: np.ndarray) -> None:
        """Keep the spectra with the lowest hashes."""
        kept = self._samples.setdefault(code, {})
        hashes = _hashes(batch, rows)
        limit = max(kept) if len(kept) == SAMPLE_SIZE else np.iinfo(np.uint64).max
        if len(distinct := np.unique(hashes[hashes < limit])) > SAMPLE_SIZE:
            limit = distinct[SAMPLE_SIZE]
        is_low = hashes < limit
        for key, row in dict(
            zip(hashes[is_low].tolist(), rows[is_low].tolist(), strict=True)
        ).items():
            mz, intensity = (values.copy() for values in batch.peaks[row])
            kept[key] = SampledSpectrum(
                mz, intensity, float(batch.precursor_mz[row]), int(batch.charge[row])
            )
        for key in sorted(kept)[SAMPLE_SIZE:]:
            del kept[key]
        self._verdicts.pop(code, None)

    def _judge(self, code: int) -> tuple[Acquisition, str]:
        fragmentation, resolution = Fragmentation(code // 10), Resolution(code % 10)
        signs = AcquisitionSigns.of(self._samples.get(code, {}).values())
        how = "judged by its peaks" if signs.spectra else "assumed"
        if not resolution:
            resolution = signs.resolution()
            if signs.is_mixed:
                how = "since its peaks show a mix of low and high resolution"
        if not resolution:
            how = "assumed, since its peaks are too few to tell"
            is_usually_high = fragmentation in (Fragmentation.HCD, Fragmentation.EThcD)
            resolution = Resolution.HIGH if is_usually_high else Resolution.LOW
        verdict = Acquisition.of(fragmentation or signs.fragmentation(resolution), resolution)
        if not verdict.transfers_electrons and signs.surely_reduced_share > _STRAY_ETD:
            how += ", though some spectra look like ETD (mzML would state each one's class)"
        return verdict, (
            f"Where the file does not state the class in full, it was taken as {verdict.label}, "
            f"{how}. --class overrides this."
        )


def _is_unsettled(batch: SpectrumBatch) -> np.ndarray:
    return (batch.fragmentation == 0) | (batch.resolution == 0)


def _hashes(batch: SpectrumBatch, rows: np.ndarray) -> np.ndarray:
    peaks = batch.peaks
    first, last = peaks.offsets[rows], peaks.offsets[rows + 1] - 1
    middle = (first + last) // 2
    hashes = ((last - first) * 256 + batch.charge[rows]).astype(np.uint64)
    for values in (
        np.nan_to_num(batch.precursor_mz[rows]),
        *(
            array[places]
            for places in (first, middle, last)
            for array in (peaks.mz, peaks.intensity)
        ),
    ):
        hashes = (hashes ^ values.astype(np.float64).view(np.uint64)) * _MIXER
        hashes ^= hashes >> np.uint64(32)
    return hashes
