"""Small mzML and mzXML documents for the readers' tests, and a way to read any spectrum file."""

import base64
import zlib

import numpy as np

from speclib.formats.registry import read_spectra
from speclib.model.notes import Notes
from speclib.model.spectrum import SpectrumBatch

MZ, INTENSITY = [175.125, 300.25, 804.5], [10.0, 250.0, 31.0]
_TYPES = {"<f4": 1000521, "<f8": 1000523, "<i4": 1000519, "<i8": 1000522}


def read(path, content=None):
    """The file's spectra as one batch, and the notes. `content` is written there first."""
    if content is not None:
        path.write_bytes(content.encode() if isinstance(content, str) else content)
    notes = Notes()
    return SpectrumBatch.concatenate(list(read_spectra(path, notes))), notes


def peaks_of(batch, row=0):
    return [values.tolist() for values in batch.peaks[row]]


def cv(number, value="", name="", unit=""):
    unit = f' unitAccession="{unit}"' if unit else ""
    return f'<cvParam accession="MS:{number}" name="{name}" value="{value}"{unit}/>'


def raw_array(kind, data, *terms):
    parameters = "".join(map(cv, (kind, *terms)))
    text = base64.b64encode(data).decode()
    return f"<binaryDataArray>{parameters}<binary>{text}</binary></binaryDataArray>"


def array(kind, values, dtype="<f8", compressed=False):
    data = np.array(values, dtype).tobytes()
    data, compression = (zlib.compress(data), 1000574) if compressed else (data, 1000576)
    return raw_array(kind, data, _TYPES[dtype], compression)


def mzml_spectrum(
    identifier="scan=7",
    *,
    level=2,
    terms="",
    scan="",
    ion=None,
    window="",
    activation="",
    mz=MZ,
    intensity=INTENSITY,
    arrays=None,
):
    ion = cv(1000744, 500.25) + cv(1000041, 2) if ion is None else ion
    arrays = array(1000514, mz) + array(1000515, intensity) if arrays is None else arrays
    return f"""<spectrum id="{identifier}" defaultArrayLength="{len(mz)}">
{cv(1000511, level) if level else ""}{terms}<scanList><scan>{scan}</scan></scanList>
<precursorList><precursor><isolationWindow>{window}</isolationWindow>
<selectedIonList><selectedIon>{ion}</selectedIon></selectedIonList>
<activation>{activation}</activation></precursor></precursorList>
<binaryDataArrayList>{arrays}</binaryDataArrayList></spectrum>
"""


def mzml(*spectra, header=""):
    return f"""<?xml version="1.0" encoding="utf-8"?>
<mzML xmlns="http://psi.hupo.org/ms/mzml" version="1.1.0">{header}
<run id="r" defaultInstrumentConfigurationRef="IC1"><spectrumList>
{"".join(spectra)}</spectrumList></run></mzML>
"""


def mzxml_scan(number=7, level=2, attributes="", precursor='precursorCharge="2"', **encoding):
    """A scan without its closing tag, so that others can nest in it."""
    bits, compressed = encoding.get("bits", 32), encoding.get("compressed", False)
    data = np.array([MZ, INTENSITY], f">f{bits // 8}").T.tobytes()
    text = base64.b64encode(zlib.compress(data) if compressed else data).decode()
    return f"""<scan num="{number}" msLevel="{level}" peaksCount="3" {attributes}>
<precursorMz {precursor}>500.25</precursorMz>
<peaks precision="{bits}" compressionType="{"zlib" if compressed else "none"}">{text}</peaks>
"""


def mzxml(body):
    return f'<?xml version="1.0"?>\n<mzXML xmlns="urn:x"><msRun>\n{body}</msRun></mzXML>\n'
