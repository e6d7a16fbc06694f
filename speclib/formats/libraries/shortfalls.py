"""What the programs that read each format will miss in an entry, or stumble over."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from speclib.formats.libraries.fields import acquisition_label
from speclib.model import ions
from speclib.model.entry import LibrarySpectrum, TimeBasis, TimeUnit
from speclib.model.mobility import Mobility
from speclib.model.notes import Notes

_ASSAY_SIZE = 6  # the fewest transitions that OpenSWATH's assay generator accepts by default


class Shortfall(NamedTuple):
    applies: Callable[[LibrarySpectrum], object]
    told: str  # follows "N entries"


def _untimed(consequence: str) -> Shortfall:
    return Shortfall(
        lambda each: each.retention_time is None, f"have no retention time{consequence}"
    )


def _no_protein(consequence: str) -> Shortfall:
    told = f"have no protein{consequence}. `speclib config fasta FILE` maps them."
    return Shortfall(lambda each: not each.proteins, told)


def _irt(shown_as: str) -> Shortfall:
    return Shortfall(
        lambda each: each.retention_time is not None and each.time_unit is TimeUnit.IRT,
        f"have iRT values, which {shown_as}. --times-from RUN gives times on a gradient.",
    )


def _has_bare_mass(spectrum: LibrarySpectrum) -> bool:
    return any(not each.unimod for _, each in spectrum.peptide.modifications)


def _has_modified_end(spectrum: LibrarySpectrum) -> bool:
    ends = 1, len(spectrum.peptide.sequence)
    return any(position in ends for position, _ in spectrum.peptide.modifications)


def _has_unusual_ion(spectrum: LibrarySpectrum) -> bool:
    return spectrum.ions is not None and any(
        code & 7 not in (ions.B, ions.Y) or code >> ions.LOSS_SHIFT & 7 > ions.AMMONIA_LOSS
        for code in spectrum.ions.tolist()
    )


_BRIDGED = Shortfall(
    lambda each: each.time_basis == TimeBasis.BRIDGED,
    "have retention times that were bridged by a model. Allow them a wider window.",
)
TEXT = (_BRIDGED, _untimed("."))
MSP = (
    *TEXT,
    Shortfall(
        lambda each: _has_bare_mass(each) or _has_modified_end(each),
        "have a modification on their first or last residue, or one that Unimod lacks. OpenMS "
        "takes the first kind for terminal, and may refuse an MSP file for either. For it, "
        "write the file with --as msp-openms.",
    ),
)
BLIB = (
    _BRIDGED,
    _untimed(", so Skyline cannot schedule them."),
    _irt("Skyline will show as minutes"),
    Shortfall(
        lambda each: each.ion_mobility and each.faims_voltage,
        "have a FAIMS voltage beside their ion mobility. Skyline will see only the mobility.",
    ),
)
DLIB = (
    _BRIDGED,
    _untimed(". dlib needs one, so they have 0."),
    _irt("EncyclopeDIA will take for seconds"),
    _no_protein(', and are listed under "unknown"'),
    Shortfall(
        lambda each: any(Mobility.of(each)),
        "have an ion mobility, which EncyclopeDIA will not see.",
    ),
)
TRANSITIONS = (
    _BRIDGED,
    _untimed(", and have 0 in its place. Search them without a window of time."),
    _no_protein(', and are listed under "unknown"'),
    Shortfall(
        lambda each: len(each.mz) < _ASSAY_SIZE,
        f"have fewer than {_ASSAY_SIZE} fragments, so DIA programs may drop them.",
    ),
    Shortfall(
        _has_unusual_ion,
        "have fragments other than b and y ions with a loss of H2O or NH3. DIA-NN may guess their "
        "annotations again, or stop.",
    ),
    Shortfall(
        _has_bare_mass,
        "have a modification that Unimod lacks. DIA-NN may refuse it. To make a PQP file, OpenMS "
        "guesses another by its mass, or stops.",
    ),
    Shortfall(
        lambda each: each.ccs or each.faims_voltage,
        "have a cross section or a FAIMS voltage. It has a column, which DIA programs pass over.",
    ),
)


def telling_of(
    spectra: Iterable[LibrarySpectrum], shortfalls: tuple[Shortfall, ...], notes: Notes
) -> Iterator[LibrarySpectrum]:
    counts = Counter[str]()
    for spectrum in spectra:
        if not spectrum.is_decoy:
            counts.update([each.told for each in shortfalls if each.applies(spectrum)])
        yield spectrum
    for each in shortfalls:
        if counts[each.told]:
            notes.warn(f"{counts[each.told]:,} entries {each.told}")


def telling_of_classes(
    spectra: Iterable[LibrarySpectrum], notes: Notes
) -> Iterator[LibrarySpectrum]:
    """For formats whose readers take all spectra to be of one kind."""
    counts = Counter[str]()
    for spectrum in spectra:
        counts[acquisition_label(spectrum)] += not spectrum.is_decoy
        yield spectrum
    if len(counts) > 1:
        listed = ", ".join(f"{count:,} {label}" for label, count in counts.most_common())
        notes.warn(
            f"The file mixes acquisition classes ({listed}), which its readers cannot tell apart. "
            "Choose that of your instrument with --class."
        )
