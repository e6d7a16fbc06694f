"""Save a small library in the present format, with something in every lasting table.

Run it once for each new format. A saved library is never written again.
"""

import gzip
import os
import sqlite3
import tempfile
from contextlib import closing
from pathlib import Path

import numpy as np

from speclib import Library, Peptide
from speclib.model.notes import Notes
from speclib.sample_data import simulate, writers
from speclib.services.scoring.models import train
from speclib.store.schema import REVISIONS

NAMED = ("YIC[Carbamidomethyl]DNQDTISSK", "LVNELTEFAK", "LVNEITEFAK", "AEFVEVTK", "DLGEEHFK")
MOBILE = "HLVDEPQNLIK"


def fill(library, folder):
    rng = np.random.default_rng(1)
    ions = [*map(Peptide.parse, NAMED), *(simulate.random_peptide(rng) for _ in range(45))]

    def scans(peptides):
        found = [simulate.observe(each, rng, noise_peaks=10) for each in peptides]
        for scan, peptide in zip(found, peptides, strict=True):
            simulate.identify(scan, peptide, rng, "sim|first").expect = 1e-6 * rng.random()
        return found

    first = scans(ions)
    first[2].mz, first[2].intensity = first[1].mz, first[1].intensity
    for absent in (simulate.random_peptide(rng) for _ in range(20)):
        first.append(simulate.misidentify(simulate.observe(absent, rng), absent, rng))
    library.ingest(
        writers.write_mzml(folder / "first.mzML", first),
        writers.write_pepxml(folder / "first.pep.xml", first, "first"),
        tags={"organism": "cow"},
    )
    for name in ("second", "third"):
        repeats = scans([ions[0], *ions[3:20]])
        library.ingest(writers.write_mgf(folder / f"{name}.mgf", repeats, labelled=True))
    library.import_library(writers.write_msp(folder / "theirs.msp", scans([Peptide("YLYEIAR")])))
    (folder / "db.fasta").write_text(">sp|P02769|ALBU_BOVIN GN=ALB\nKYICDNQDTISSKYLYEIAR\n")
    library.configure(quorum=0.6, fasta=folder / "db.fasta")
    train(library._open(), Notes())
    library.release("v1", note="before the retraction")
    library.retract("third", reason="carry-over")
    library.curate("reject", "second", 2, reason="co-isolated")
    library.curate("exclude", "DLGEEHFK", reason="contaminant")
    library.search(writers.write_mgf(folder / "searched.mgf", scans(ions[:30])), store=True)
    fill_what_the_second_format_added(library, folder, scans)
    library.cluster()


def fill_what_the_second_format_added(library, folder, scans):
    ions = [
        Peptide.parse(MOBILE),
        *(simulate.random_peptide(np.random.default_rng(n)) for n in range(30)),
    ]
    found = scans(ions + ions + ions[:1] * 12)
    found[0].intensity = found[0].intensity / 10
    mobile = writers.write_mgf(folder / "mobile.mgf", found, labelled=True)
    # Only the first scan has a voltage. As the weakest of its ion, it is kept in reserve.
    stated = "ION_MOBILITY=0.95\nION_MOBILITY_UNIT=1/K0\nCCS=380.5\nCOLLISION_ENERGY=28\nSCANS="
    text = mobile.read_text().replace("SCANS=", stated).replace("CCS=", "FAIMS_CV=-45\nCCS=", 1)
    (folder / "begun.mgf").write_text(text[: text.rindex("BEGIN IONS")])
    mobile.write_text(text)
    for name in ("begun", "mobile"):
        library.ingest(folder / f"{name}.mgf", fixed_mod="Carbamidomethyl@C")
    library.import_library(writers.write_msp(folder / "rival.msp", scans(ions[:1])), predicted=True)
    library.release("v2")


def main():
    os.environ["SPECLIB_USER"] = "tests"
    with tempfile.TemporaryDirectory() as name:
        path = Path(name, "saved.speclib")
        with Library(path) as library:
            fill(library, Path(name))
        with closing(sqlite3.connect(path, isolation_level=None)) as connection:
            for table, column in (
                ("run", "source_path"),
                ("annotation_set", "source_path"),
                ("event", "detail"),
            ):
                change = f"UPDATE {table} SET {column} = replace({column}, ?, 'runs')"
                connection.execute(change, [name])
            connection.execute("VACUUM")
        with open(Path(__file__).with_name(f"{REVISIONS[-1]}.speclib.gz"), "xb") as saved:
            saved.write(gzip.compress(path.read_bytes(), mtime=0))


if __name__ == "__main__":
    main()
