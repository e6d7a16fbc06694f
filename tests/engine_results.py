"""Small simulated projects, as FragPipe, MaxQuant and Sage leave them."""

import builders

from speclib.formats.fasta import read_fasta
from speclib.model.notes import Notes
from speclib.model.peptide import Peptide
from speclib.sample_data import writers


def lay_out_projects(folder):
    """In the demo's folder: two runs of its proteins' peptides, and each engine's results."""
    sequence = max(
        (each.sequence for each in read_fasta(folder / "proteins.fasta", Notes())), key=len
    )
    ions = [Peptide(sequence[start : start + 11]) for start in range(0, len(sequence) - 10, 3)]
    for name in ("spectra", "fragpipe", "maxquant", "sage"):
        (folder / name).mkdir()
    found = []
    for seed, run in enumerate(("dda1", "dda2")):
        scans = builders.scans(ions[5 * seed :], seed)
        writers.write_mzml(folder / "spectra" / f"{run}.mzML", scans)
        found += [(run, n, s.answer, s.charge, s.time) for n, s in enumerate(scans, 1)]
    builders.table(
        folder / "fragpipe/psm.tsv",
        "Spectrum, Peptide, Charge, Retention, Assigned Modifications, Probability, Protein",
        [(f"{r}.{n:05}.{n:05}.{z}", ion, z, t, "", 0.999, "P1") for r, n, ion, z, t in found],
    )
    builders.table(
        folder / "maxquant/msms.txt",
        "Raw file, Scan number, Modified sequence, Charge, Retention time, PEP, Proteins",
        [(r, n, f"_{ion}_", z, t / 60, 1e-4, "P1") for r, n, ion, z, t in found],
    )
    builders.table(
        folder / "sage/results.sage.tsv",
        "filename, scannr, peptide, charge, rt, label, sage_discriminant_score, spectrum_q, "
        "proteins",
        [(f"{r}.mzML", f"scan={n}", ion, z, t / 60, 1, n, 1e-3, "P1") for r, n, ion, z, t in found],
    )
