"""Cut entries down to assays: backbone fragments at their calculated m/z."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

import numpy as np

from speclib.model import ions
from speclib.model.entry import LibrarySpectrum
from speclib.model.notes import Notes
from speclib.model.transitions import FragmentChoice, IonTypes


def as_fragments(
    spectra: Iterable[LibrarySpectrum], types: IonTypes, choice: FragmentChoice, notes: Notes
) -> Iterator[LibrarySpectrum]:
    """Each fragment of these types once. Entries that `trimmed` would leave short are left out."""
    from speclib.algorithms.peaks.fragments import Backbones, ion_mz, prefix_masses

    of_series, of_losses = np.isin(range(8), [*types.series]), np.isin(range(8), [*types.losses])
    other_types = f"fragments of other ions or losses than {types} (see --ions)"
    for spectrum in spectra:
        codes = np.zeros(len(spectrum.mz), np.uint16) if spectrum.ions is None else spectrum.ions
        series = codes & 7
        is_fragment = (series >= ions.A) & (series <= ions.Z) & (codes >> ions.ISOTOPE_SHIFT == 0)
        is_wanted = is_fragment & of_series[series] & of_losses[codes >> ions.LOSS_SHIFT & 7]
        rows = np.flatnonzero(is_wanted)
        rows = rows[np.argsort(-spectrum.intensity[rows], kind="stable")]
        rows = rows[np.unique(codes[rows], return_index=True)[1]]
        backbone = Backbones.of([spectrum.peptide])
        prefix = prefix_masses(backbone.residues, *backbone.termini[0])
        mz = np.array([ion_mz(code, prefix) for code in codes[rows].tolist()])
        if np.count_nonzero(_in_range(mz, choice)) < (choice.fewest or 1):
            notes.skip(_too_few("entries", types, choice))
            continue
        notes.skip("peaks that are no backbone fragment", int(np.count_nonzero(~is_fragment)))
        notes.skip(other_types, int(np.count_nonzero(is_fragment & ~is_wanted)))
        notes.skip("weaker peaks of one fragment", int(np.count_nonzero(is_wanted)) - len(rows))
        order = np.argsort(mz, kind="stable")
        rows = rows[order]
        yield replace(spectrum, mz=mz[order], intensity=spectrum.intensity[rows], ions=codes[rows])


def trimmed(
    spectra: Iterable[LibrarySpectrum], types: IonTypes, choice: FragmentChoice, notes: Notes
) -> Iterator[LibrarySpectrum]:
    """The strongest fragments in range. Decoys are made before this, so they obey it too."""
    for spectrum in spectra:
        rows = np.flatnonzero(_in_range(spectrum.mz, choice))
        if len(rows) < (choice.fewest or 1):
            notes.skip(_too_few("decoys", types, choice))
            continue
        kept = np.sort(rows[np.argsort(-spectrum.intensity[rows], kind="stable")[: choice.most]])
        if not spectrum.is_decoy:
            notes.skip("fragments outside --fragment-mz", len(spectrum.mz) - len(rows))
            notes.skip(
                f"fragments beyond an entry's strongest {choice.most}", len(rows) - len(kept)
            )
        spectrum.mz, spectrum.intensity = spectrum.mz[kept], spectrum.intensity[kept]
        spectrum.ions = None if spectrum.ions is None else spectrum.ions[kept]
        yield spectrum


def _in_range(mz: np.ndarray, choice: FragmentChoice) -> np.ndarray:
    low, high = choice.mz or (0, np.inf)
    return (mz >= low) & (mz <= high)


def _too_few(what: str, types: IonTypes, choice: FragmentChoice) -> str:
    amount = f"fewer than {choice.fewest}" if (choice.fewest or 1) > 1 else "no"
    where = " within --fragment-mz" if choice.mz else ""
    return f"{what} with {amount} fragments of {types}{where} (see --ions)"
