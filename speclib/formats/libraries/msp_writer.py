"""Write MSP as NIST does or as OpenMS needs it, and sptxt as SpectraST does."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import TextIO

from speclib.formats.libraries.fields import acquisition_label, mobility_of
from speclib.formats.libraries.names import join_names
from speclib.formats.libraries.peak_text import nist_labels, peak_lines
from speclib.model.acquisition import Fragmentation, Resolution
from speclib.model.entry import AMBIGUOUS_SITE, LibrarySpectrum, TimeBasis, TimeUnit
from speclib.model.masses import HYDROGEN, PROTON, RESIDUES, WATER
from speclib.model.notes import Notes
from speclib.model.peptide import Peptide

_SPECTRAST_FRAGMENTATIONS = {
    Fragmentation.CID: " (CID)",
    Fragmentation.HCD: " (HCD)",
    Fragmentation.ETD: " (ETD)",
    Fragmentation.EThcD: " (ETD-SA)",
}


def write_msp(stream: TextIO, spectra: Iterable[LibrarySpectrum], notes: Notes) -> None:
    for spectrum in spectra:
        peptide, charge = spectrum.peptide, spectrum.charge
        # NIST counts a terminal modification as one of the residue at that end.
        mods = _mods(peptide, 0, len(peptide.sequence) - 1)
        comment = [f"Fullname=X.{peptide.sequence}.X/{charge}", mods, *_comment(spectrum, notes)]
        stream.write(_msp(spectrum, peptide.sequence, spectrum.precursor_mz * charge, comment))


def write_msp_for_openms(stream: TextIO, spectra: Iterable[LibrarySpectrum], notes: Notes) -> None:
    """OpenMS takes an end residue's item in `Mods=` for terminal, and `MW` for the neutral mass.

    It does read masses in the name, where other programs do not look for them.
    """
    for spectrum in spectra:
        name, mass = _with_mass_shifts(spectrum.peptide), spectrum.precursor_mz - PROTON
        stream.write(_msp(spectrum, name, mass * spectrum.charge, [*_comment(spectrum, notes)]))


def _msp(spectrum: LibrarySpectrum, name: str, weight: float, comment: list[str]) -> str:
    if spectrum.proteins:
        comment = [*comment, f'Protein="{join_names(spectrum.proteins)}"']
    peaks = peak_lines(spectrum, nist_labels(spectrum), '"')
    return (
        f"Name: {name}/{spectrum.charge}\n"
        f"MW: {weight:.6f}\n"
        f"Comment: {' '.join(comment)}\n"
        f"Num peaks: {len(spectrum.mz)}\n{peaks}\n"
    )


def write_sptxt(stream: TextIO, spectra: Iterable[LibrarySpectrum], notes: Notes) -> None:
    for number, spectrum in enumerate(spectra):
        name, charge = _with_nominal_masses(spectrum.peptide), spectrum.charge
        fragmentation = _SPECTRAST_FRAGMENTATIONS.get(spectrum.fragmentation, "")
        if (spectrum.fragmentation, spectrum.resolution) == (Fragmentation.CID, Resolution.HIGH):
            fragmentation = " (CID-QTOF)"
        comment = [_mods(spectrum.peptide, -1, -2), *_comment(spectrum, notes, times=3)]
        if spectrum.proteins:
            proteins = join_names(spectrum.proteins, "/")
            comment.append(f"Protein={len(spectrum.proteins)}/{proteins}")
        stream.write(
            f"Name: {name}/{charge}\n"
            f"LibID: {number}\n"
            f"MW: {spectrum.precursor_mz * charge:.6f}\n"
            f"PrecursorMZ: {spectrum.precursor_mz:.6f}\n"
            "Status: Normal\n"
            f"FullName: X.{name}.X/{charge}{fragmentation}\n"
            f"Comment: {' '.join(sorted(comment))}\n"
            f"NumPeaks: {len(spectrum.mz)}\n"
        )
        stream.write(peak_lines(spectrum, nist_labels(spectrum, isotope_last=True)) + "\n")


def _mods(peptide: Peptide, n_terminus: int, c_terminus: int) -> str:
    sequence = peptide.sequence
    places = [(n_terminus, sequence[0]), *enumerate(sequence), (c_terminus, sequence[-1])]
    listed = [str(len(peptide.modifications))]
    for position, modification in peptide.modifications:
        label = modification.label
        if any(mark in label for mark in " /,"):
            label = f"{modification.mass:+.4f}"
        listed.append("{},{},{}".format(*places[position], label))
    return "Mods=" + "/".join(listed)


def _with_mass_shifts(peptide: Peptide) -> str:
    """OpenMS's spelling: `.[+42.0106]M[+15.9949]PEPK.[-0.9840]`."""
    parts, shifts = ["", *peptide.sequence, ""], defaultdict[int, float](float)
    for position, modification in peptide.modifications:
        shifts[position] += modification.mass
    for position, shift in shifts.items():
        parts[position] = f"{parts[position] or '.'}[{shift:+.4f}]"
    return "".join(parts)


def _with_nominal_masses(peptide: Peptide) -> str:
    """SpectraST's spelling: `n[43]PEPC[160]K`."""
    parts = ["", *peptide.sequence, ""]
    bare = [HYDROGEN, *map(RESIDUES.__getitem__, peptide.sequence), WATER - HYDROGEN]
    letters = f"n{peptide.sequence}c"
    for position, modification in peptide.modifications:
        bare[position] += modification.mass
        parts[position] = f"{letters[position]}[{bare[position]:.0f}]"
    return "".join(parts)


def _comment(spectrum: LibrarySpectrum, notes: Notes, times: int = 1) -> Iterator[str]:
    """Readers of sptxt expect three times: the median and the two extremes."""
    yield f"Parent={spectrum.precursor_mz:.6f}"
    if spectrum.is_predicted:
        yield "Spec=Predicted"
    else:
        yield "Spec=Consensus" if spectrum.replicates > 1 else "Spec=Single"
    yield f"Nreps={spectrum.replicates_used}/{spectrum.replicates}"
    if spectrum.is_decoy:
        yield "Remark=DECOY_shuffled"
    if spectrum.retention_time is not None:
        key = "iRT" if spectrum.time_unit is TimeUnit.IRT else "RetentionTime"
        yield f"{key}=" + ",".join([f"{spectrum.retention_time:.9g}"] * times)
    if spectrum.time_basis == TimeBasis.BRIDGED:
        yield f"TimeBasis={spectrum.time_basis}"
    mobility = mobility_of(spectrum, notes)
    for key, value in (
        ("Collision_energy", spectrum.energy),
        ("IonMobility", mobility.ion_mobility),
        ("CCS", mobility.ccs),
        ("CompensationVoltage", mobility.faims_voltage),
        ("QValue", spectrum.q_value),
    ):
        if value is not None:
            yield f"{key}={value:.9g}"
    if mobility.unit:
        yield f"IonMobilityUnit={mobility.unit}"
    if label := acquisition_label(spectrum):
        yield f"AcquisitionClass={label}"
    if spectrum.has_ambiguous_site:
        yield f"Flags={AMBIGUOUS_SITE}"
    if spectrum.genes:
        yield f'Gene="{join_names(spectrum.genes)}"'
    # Mods= cannot tell a terminus from its residue, and sptxt names give only nominal masses.
    yield f'ProForma="{spectrum.peptide}"'
