"""The spectra of a run whose peptides are sure enough to calibrate by."""

from itertools import compress
from pathlib import Path

from speclib.algorithms.cleaning.whole_run import Identified
from speclib.algorithms.joining.join import JoinError, join, labelled
from speclib.algorithms.statistics.error_model import Stated, choose_error_model
from speclib.formats.source import file_stem
from speclib.model.errors import InputError
from speclib.services.ingest.identification_file import IdentificationFile
from speclib.services.ingest.options import ReadingOptions
from speclib.services.ingest.psms import PsmSet
from speclib.services.ingest.spool import Spool

FDR = 0.01


def confident_ions(spool: Spool, path: Path | None) -> Identified:
    """From an identification file, or else from the spectra's own labels."""
    notes = spool.notes
    if path is None:
        known = {
            row: (each.peptide, each.charge)
            for row, each in labelled(spool.spectra, notes, spool.peaks_of)
        }
        if not known:
            remedy = "Give its identifications with --ids, or use --recalibrate isotopes."
            raise InputError(spool.path, "has no usable peptide labels (SEQ=)", remedy)
        return known
    file = IdentificationFile.read(path, ReadingOptions())
    notes.absorb(file.notes)
    run = file_stem(spool.path.name)
    stems = {name: name.rpartition("/")[2].casefold() for name in file.runs}
    names = [
        name for name in file.runs if stems[name] == run.casefold() or len(set(stems.values())) == 1
    ]
    if not names:
        problem = f"covers {len(file.runs)} runs, and none is named {run}"
        raise InputError(path, problem, "Give the spectrum file the name that it has there.")
    try:
        joined = join(file.about(names).identifications(), spool.spectra, notes, spool.peaks_of)
    except JoinError as error:
        raise InputError(path, f"does not fit {spool.path.name}", str(error)) from None
    psms = PsmSet.of(joined, path, file.checksum).psms
    # Calibration is robust to wrong peptides, so a file without estimates needs no vetting.
    passes = choose_error_model(Stated.of(psms), file.has_decoys, FDR, float).errors.passes
    known = {
        psm.row: (psm.peptide, psm.charge) for psm in compress(psms, passes) if not psm.is_decoy
    }
    if not known:
        problem = f"has no identification at {FDR:.0%} FDR"
        raise InputError(path, problem, "Leave it out, and use --recalibrate isotopes.")
    notes.skip(f"identifications that are decoys or fail {FDR:.0%} FDR", len(psms) - len(known))
    return known
