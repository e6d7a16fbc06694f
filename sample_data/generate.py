"""Write the sample files again: `python -m speclib.sample_data.generate FOLDER`."""

import sys
from pathlib import Path

import numpy as np

from speclib.algorithms.statistics.error_control import q_values
from speclib.model.peptide import Peptide
from speclib.sample_data import simulate, writers
from speclib.sample_data.simulate import Scan

SEED = 20070816
ALBUMIN = "sp|P02769|ALBU_BOVIN"
# Tryptic peptides of bovine serum albumin. Every other protein is made up.
ALBUMIN_PEPTIDES = (
    "DLGEEHFK", "LVNELTEFAK", "SLHTLFGDELCK", "YLYEIAR", "AEFVEVTK", "YICDNQDTISSK",
    "EYEATLEECCAK", "HLVDEPQNLIK", "LGEYGFQNALIVR", "KVPQVSTPTLVEVSR", "RPCFSALTPDETYVPK",
    "QTALVELLK", "TVMENFVAFVDK", "LVVSTQTALA", "DAFLGSFLYEYSR",
)  # fmt: skip
GRADIENTS = {"run1": (300, 3000), "run2": (420, 3500), "run3": (350, 3100)}


def _proteome(rng: np.random.Generator) -> dict[Peptide, str]:
    proteins = {
        Peptide.parse(sequence.replace("C", "C[Carbamidomethyl]")): ALBUMIN
        for sequence in ALBUMIN_PEPTIDES
    }
    for number in range(360):
        proteins[simulate.random_peptide(rng)] = f"sim|S{number // 12:03}|SIM{number // 12}"
    return proteins


def _run(
    name: str, proteins: dict[Peptide, str], unknown: list[Peptide], rng: np.random.Generator
) -> list[Scan]:
    start, length = GRADIENTS[name]

    def measure(peptide: Peptide) -> Scan:
        time = start + length * simulate.elution(peptide) + rng.normal(0, 6)
        return simulate.observe(peptide, rng, time=time)

    scans = []
    for peptide, protein in proteins.items():
        for _ in range(rng.integers(3, 6) if protein == ALBUMIN else rng.poisson(1.1)):
            scans.append(simulate.identify(measure(peptide), peptide, rng, protein))
        if name == "run3" and "M" in peptide.sequence and rng.random() < 0.3:
            # No library has these forms, so only an open search finds them.
            scans.append(measure(Peptide.parse(peptide.proforma.replace("M", "M[Oxidation]", 1))))
    scans += [measure(peptide) for peptide in unknown for _ in range(2)]
    for absent in (simulate.random_peptide(rng) for _ in range(160)):
        scans.append(simulate.misidentify(measure(absent), absent, rng))
    return sorted(scans, key=lambda scan: scan.time)


def _fasta(proteins: dict[Peptide, str]) -> str:
    records = []
    for protein in dict.fromkeys(proteins.values()):
        sequence = "".join(each.sequence for each, owner in proteins.items() if owner == protein)
        gene = "ALB" if protein == ALBUMIN else protein.rpartition("|")[2]
        about = "Simulated albumin" if protein == ALBUMIN else "Simulated"
        records.append(
            f">{protein} {about}: its sample peptides end to end GN={gene}\n{sequence}\n"
        )
    return "".join(records)


def write_samples(folder: Path) -> None:
    rng = np.random.default_rng(SEED)
    proteins = _proteome(rng)
    unknown = [simulate.random_peptide(rng) for _ in range(8)]
    runs = {name: _run(name, proteins, unknown, rng) for name in GRADIENTS}
    for name in ("run1", "run3"):
        writers.write_mzml(folder / f"{name}.mzML.gz", runs[name])
        writers.write_pepxml(folder / f"{name}.pep.xml", runs[name], name)
    writers.write_mgf(folder / "run2.mgf", runs["run2"])
    answered = [(number, scan) for number, scan in enumerate(runs["run2"], 1) if scan.answer]
    scores = np.array([-scan.expect for _, scan in answered])
    rates = q_values(scores, np.array([scan.is_decoy for _, scan in answered]))
    targets = [(*each, q) for each, q in zip(answered, rates, strict=True) if not each[1].is_decoy]
    writers.write_ssl(folder / "run2.ssl", targets, "run2.mgf")
    reference = [
        simulate.identify(simulate.observe(peptide, rng, noise_peaks=10), peptide, rng, protein)
        for peptide, protein in list(proteins.items())[::2]
    ]
    writers.write_msp(folder / "reference.msp", reference)
    (folder / "proteins.fasta").write_bytes(_fasta(proteins).encode())


if __name__ == "__main__":
    write_samples(Path(sys.argv[1]))
