"""One small library with something for every page, and a real server for it on loopback."""

import os
import threading
from contextlib import contextmanager

import builders
import numpy as np

from speclib import Library, Peptide
from speclib.sample_data import simulate, writers
from speclib.services.clusters.update import cluster_library
from speclib.store.database import Database
from speclib.web import server

TOKEN = "a-token-for-tests"
PEPTIDE = Peptide.parse("YIC[Carbamidomethyl]DNQDTISSK")
IONS = [PEPTIDE, *builders.peptides(60)]
ODD_PEPTIDE = "LVNELTEFAK"
ODD_RUN = "o'odd & 5%_é" + ("" if os.name == "nt" else ' <img src=x id="odd">:1')
ODD_TITLE = "<script>document.title='odd'</script> \"quoted\" 100%_"
ODD_PROTEIN = "<b>P_1%'\"</b>"
ODD_PEAKS = [(147.1128, 50.0), (218.1499, 100.0), (365.2183, 25.0), (595.3086, 75.0)]


def build(folder, db):
    """Runs a and b share their ions and three unknown spectra, and disagree about one more."""
    rng = np.random.default_rng(3)
    *unknown, disputed = builders.peptides(4, seed=9)
    files = []
    for seed, (name, answer) in enumerate(
        {"a": disputed, "b": simulate.shuffled(disputed, rng)}.items()
    ):
        scans = builders.scans(IONS, seed, noise_peaks=10)
        scans += [simulate.observe(each, rng, noise_peaks=3) for each in unknown]
        scans.append(simulate.identify(simulate.observe(disputed, rng, noise_peaks=3), answer, rng))
        files.append(writers.write_mgf(folder / f"{name}.mgf", scans, labelled=True))
    peaks = "".join(f"{mz} {intensity}\n" for mz, intensity in ODD_PEAKS)
    odd = folder / f"{ODD_RUN}.mgf"
    odd.write_text(
        f"BEGIN IONS\nTITLE={ODD_TITLE}\nPEPMASS=582.319\nCHARGE=2+\nSEQ={ODD_PEPTIDE}\n"
        f"{peaks}END IONS\n",
        encoding="utf-8",
    )
    fasta = folder / "proteins.fasta"
    records = {ODD_PROTEIN: ODD_PEPTIDE, "PX1Y": PEPTIDE.sequence, "ALB": IONS[1].sequence}
    fasta.write_text("".join(f">{name}\nMK{each}\n" for name, each in records.items()))
    with Library(db) as library:
        library.ingest(files, acquisition="HCD-high", tags={"dataset": "PXD999999"})
        library.release("first", note="<i>early</i>")
        library.ingest(odd, acquisition="HCD-high")
        library.configure(fasta=fasta)
    with Database(db) as database:
        cluster_library(database)
    return db


def pasted_peaks(peptide=PEPTIDE):
    """A new measurement of the peptide: two columns of text, and its precursor's m/z."""
    scan = simulate.observe(peptide, np.random.default_rng(77))
    lines = (f"{mz}\t{height}" for mz, height in zip(scan.mz, scan.intensity, strict=True))
    return "\r\n".join(lines), scan.precursor_mz


@contextmanager
def serving(app):
    with server.listen("127.0.0.1", 0) as listener:
        running = server.make_server(app)
        address = server.address_of(listener)
        thread = threading.Thread(target=running.run, args=([listener],))
        thread.start()
        try:
            yield address
        finally:
            running.should_exit = True
            thread.join()
