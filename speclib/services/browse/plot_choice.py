"""From the ways in which `plot` can name spectra to the panels that it draws."""

from dataclasses import dataclass
from pathlib import Path

from speclib.formats.figures.spectrum import Panel
from speclib.formats.source import file_stem
from speclib.model.acquisition import Acquisition
from speclib.model.errors import LibraryError, UsageError
from speclib.model.notes import Notes
from speclib.model.peptide import parse_ion
from speclib.model.precursor import fit_precursor
from speclib.model.spectrum import SpectrumBatch
from speclib.model.tolerance import Tolerance
from speclib.services.browse import panels as plotting
from speclib.services.browse import usi
from speclib.services.browse.details import (
    EntryDetails,
    ScanDetails,
    read_scan,
    resolve_entry,
    scan_key,
)
from speclib.services.browse.panels import Ion
from speclib.services.browse.query import find_spectra
from speclib.services.browse.selection import Selection
from speclib.store.view import View


@dataclass(frozen=True, kw_only=True)
class Choice:
    subject: str | None = None  # an entry or a USI
    mirror: str | None = None  # another
    replicate: int | None = None  # of the subject, from 1
    run: str | None = None
    file: Path | None = None
    scan: str | None = None
    peptide: str | None = None  # to annotate scans with
    acquisition: Acquisition | None = None
    fragment_tol: Tolerance | None = None

    def __post_init__(self) -> None:
        others = [each for each in (self.mirror, self.replicate, self.run, self.file) if each]
        if self.replicate is not None and not (
            isinstance(self.replicate, int) and self.replicate > 0
        ):
            raise UsageError("Replicates are counted from 1.")
        if len(others) > 1:
            raise UsageError("Give only one of --mirror, --replicate, --run and --file.")
        if not (self.subject or self.run or self.file):
            raise UsageError("Name an entry or a USI, or a spectrum with --run or --file.")
        if (self.run and not self.scan) or (self.scan and not (self.run or self.file)):
            raise UsageError("Give --scan with --run or --file.")

    @property
    def needs_library(self) -> bool:
        return bool(self.subject or self.run)


@dataclass(frozen=True, slots=True)
class _Scan:
    spectrum: SpectrumBatch
    name: str
    ion: Ion | None


def choose_panels(view: View | None, choice: Choice, notes: Notes) -> list[Panel]:
    """One or two. A scan goes above an entry, and is read as that entry's peptide."""
    found = _stored(view, choice, notes) if view else []
    if choice.file:
        spectrum = plotting.spectrum_in_file(choice.file, choice.scan, choice.acquisition, notes)
        name = plotting.scan_name(file_stem(choice.file), spectrum)
        label = None if choice.peptide or found else spectrum.label[0]
        found.append(_Scan(spectrum, name, parse_ion(label) if label else None))
    entries = [each for each in found if isinstance(each, EntryDetails)]
    scans = [each for each in found if isinstance(each, _Scan)]
    if choice.peptide and not scans:
        raise UsageError("--peptide annotates a scan. Name one with --run, --file or a USI.")
    given = (entries[0].spectrum.peptide, entries[0].spectrum.charge) if entries else None
    given = parse_ion(choice.peptide) if choice.peptide else given
    tolerance = choice.fragment_tol or (view.settings.fragment_tol if view else None)
    panels = []
    for scan in scans:
        ion = _settled(given or scan.ion or scans[0].ion, scan, notes)
        panels.append(plotting.spectrum_panel(scan.spectrum, scan.name, ion, tolerance))
    for entry in entries:
        if entry.facts["status"] in ("excluded", "below threshold"):
            notes.warn(f"{entry.facts['entry_id']} is not in the library: {entry.facts['status']}.")
        panels.append(plotting.entry_panel(entry, choice.fragment_tol))
    return panels


def _stored(view: View, choice: Choice, notes: Notes) -> list[EntryDetails | _Scan]:
    found = [_named(view, text, choice, notes) for text in (choice.subject, choice.mirror) if text]
    if choice.run and choice.scan:
        found.append(_as_scan(read_scan(view, scan_key(view, choice.run, choice.scan))))
    if choice.replicate:
        if not isinstance(found[0], EntryDetails):
            raise UsageError("Only an entry has replicates.")
        its = Selection(peptide=found[0].facts["entry_id"], everything=True)
        keys = [e["spectrum_key"] for e in find_spectra(view, its).records() if e["is_replicate"]]
        if choice.replicate > len(keys):
            raise LibraryError(f"{choice.subject} has no more replicates than {len(keys)}.")
        found.append(_as_scan(read_scan(view, keys[choice.replicate - 1])))
    return found


def _named(view: View, text: str, choice: Choice, notes: Notes) -> EntryDetails | _Scan:
    if not usi.is_usi(text):
        return resolve_entry(view, text, None if choice.file else choice.acquisition)
    parsed = usi.Usi.parse(text)
    found, warnings = usi.resolve(view, parsed)
    notes.warnings.extend(warnings)
    if isinstance(found, EntryDetails):
        return found
    return _as_scan(found, parse_ion(parsed.interpretation) if parsed.interpretation else None)


def _as_scan(scan: ScanDetails, ion: Ion | None = None) -> _Scan:
    name = plotting.scan_name(scan.facts["run"], scan.spectrum)
    return _Scan(scan.spectrum, name, ion or plotting.accepted_ion(scan))


def _settled(ion: Ion | None, scan: _Scan, notes: Notes) -> Ion | None:
    """The ion with its charge. A precursor that disagrees is told, and drawn all the same."""
    if ion is None:
        notes.warn(f"{scan.name} has no peptide, so no peak is annotated. Give one with --peptide.")
        return None
    peptide, charge = ion[0], ion[1] or max(int(scan.spectrum.charge[0]), 0)
    precursor = float(scan.spectrum.precursor_mz[0])
    fitted = fit_precursor(peptide, charge, precursor)
    if not (charge or fitted):
        raise UsageError(f"The charge of {scan.name} is not known. Give it, as in {peptide}/2.")
    if precursor > 0 and (not fitted or fitted[0] != peptide):
        other = f" {fitted[0]} does." if fitted else ""
        notes.warn(
            f"{peptide} does not fit the precursor of {scan.name}, m/z {precursor:.4f}.{other}"
        )
    return peptide, charge or (fitted[1] if fitted else 0)
