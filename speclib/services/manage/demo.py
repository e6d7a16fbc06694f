"""Lay out the sample files, without touching anything of the user's."""

from importlib.resources import files
from pathlib import Path

from speclib.formats.atomic import replacing
from speclib.formats.source import content_checksum
from speclib.model.errors import InputError, LibraryError
from speclib.store.address import Address
from speclib.store.database import Database
from speclib.store.runs import find_run
from speclib.store.tables import Run
from speclib.store.view import viewing

SAMPLES = (
    *("run1.mzML.gz", "run1.pep.xml", "run2.mgf", "run2.ssl", "run3.mzML.gz", "run3.pep.xml"),
    *("reference.msp", "proteins.fasta"),
)
_RESULTS = ("run3.matches.tsv", "library.msp")
_REMEDY = "Give `speclib demo` a new folder."


def prepare(folder: Path, address: Address) -> None:
    samples = {name: (files("speclib.sample_data") / name).read_bytes() for name in SAMPLES}
    is_repeat = all((folder / name).exists() for name in SAMPLES)
    for name in (*SAMPLES, *(() if is_repeat else _RESULTS)):
        if (folder / name).exists() and (folder / name).read_bytes() != samples.get(name):
            raise InputError(folder / name, "would be overwritten by the demo", _REMEDY)
    folder.mkdir(parents=True, exist_ok=True)
    for name, data in samples.items():
        if not (folder / name).exists():
            with replacing(folder / name) as temporary:
                temporary.write_bytes(data)
    simulated = [content_checksum(folder / name) for name in SAMPLES]
    with Database(address, create=True) as database, viewing(database) as view:
        if real := find_run(view, Run.file_checksum.not_in(simulated)):
            raise LibraryError(
                f"{address} holds {real.name}, which is no sample. Use a new library."
            )
