"""Write the table that DIA-NN and OpenSWATH read: a row for each annotated fragment."""

from collections.abc import Iterable
from functools import cache
from typing import TextIO

from speclib.formats.libraries.fields import acquisition_label, mobility_of
from speclib.formats.libraries.names import join_names
from speclib.formats.libraries.peak_text import short_intensities
from speclib.formats.libraries.transition_columns import NO_PROTEIN
from speclib.model.entry import AMBIGUOUS_SITE, LibrarySpectrum
from speclib.model.ions import LOSS_NAMES, SERIES_NAMES, Ion
from speclib.model.notes import Notes
from speclib.model.peptide import Peptide

_HEADER = (
    "PrecursorMz ProductMz LibraryIntensity NormalizedRetentionTime PrecursorCharge ProductCharge "
    "PeptideSequence ModifiedPeptideSequence ProteinId GeneName FragmentType FragmentSeriesNumber "
    "FragmentLossType TransitionGroupId TransitionId PrecursorIonMobility "
    "RetentionTimeUnit AcquisitionClass Predicted Flags "
    "Decoy RetentionTimeBasis IonMobilityUnit CollisionCrossSection CompensationVoltage"
)
# Pyro-Glu and its like are terminal in Unimod, and alphabase knows them only there.
_CYCLISATIONS = (26, 27, 28)


def write_transitions(stream: TextIO, spectra: Iterable[LibrarySpectrum], notes: Notes) -> None:
    """Every peak of `spectra` must be a backbone fragment."""
    stream.write(_HEADER.replace(" ", "\t") + "\n")
    transitions = 0
    for spectrum in spectra:
        peptide, charge = spectrum.peptide, spectrum.charge
        spelling = _with_accessions(peptide)
        prefix, is_timed = "DECOY_" * spectrum.is_decoy, spectrum.retention_time is not None
        # OpenMS refuses a whole table for one empty time.
        time, group = _cell(spectrum.retention_time or 0.0), f"{prefix}{spelling}_{charge}"
        proteins = join_names(spectrum.proteins) or prefix + NO_PROTEIN
        names = f"{peptide.sequence}\t{spelling}\t{proteins}\t{join_names(spectrum.genes)}"
        mobility = mobility_of(spectrum, notes)
        ending = (
            f"{_cell(mobility.ion_mobility)}\t{spectrum.time_unit if is_timed else ''}\t"
            f"{acquisition_label(spectrum)}\t{spectrum.is_predicted:d}\t"
            f"{AMBIGUOUS_SITE * spectrum.has_ambiguous_site}\t{spectrum.is_decoy:d}\t"
            f"{spectrum.time_basis}\t{mobility.unit}\t"
            f"{_cell(mobility.ccs)}\t{_cell(mobility.faims_voltage)}\n"
        )
        codes = () if spectrum.ions is None else spectrum.ions.tolist()
        intensities = short_intensities(spectrum.intensity)
        start = f"{spectrum.precursor_mz:.6f}"
        for mz, intensity, code in zip(spectrum.mz.tolist(), intensities, codes, strict=True):
            ion_charge, ion = _fragment_cells(code)
            stream.write(
                f"{start}\t{mz:.6f}\t{intensity:.9g}\t{time}\t{charge}\t{ion_charge}\t{names}\t"
                f"{ion}\t{group}\t{transitions}\t{ending}"
            )
            transitions += 1


@cache
def _fragment_cells(code: int) -> tuple[int, str]:
    ion = Ion.unpack(code)
    loss = LOSS_NAMES[ion.loss] or "noloss"
    return ion.charge, f"{SERIES_NAMES[ion.series]}\t{ion.ordinal}\t{loss}"


def _cell(value: float | None) -> str:
    return "" if value is None else f"{value:.9g}"


def _with_accessions(peptide: Peptide) -> str:
    """Such as `(UniMod:1)PEPC(UniMod:4)K[+12.3456].(UniMod:2)`."""
    parts = ["", *peptide.sequence, ""]
    for position, each in peptide.modifications:
        if position == 1 and each.unimod in _CYCLISATIONS and not parts[0]:
            position = 0
        parts[position] += f"(UniMod:{each.unimod})" if each.unimod else f"[{each.label}]"
    *rest, c_terminus = parts
    return "".join(rest) + (f".{c_terminus}" if c_terminus else "")
