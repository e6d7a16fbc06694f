import base64
import struct

import numpy as np
import pytest
import zstandard
from spectrum_files import read

from speclib.formats.spectra.binary_arrays import ArrayDecoder


@pytest.mark.parametrize("repeats", [0, 1, 44])
@pytest.mark.parametrize(("count", "width"), [(256, 1), (256, 2), (65_536, 2), (65_536, 4)])
def test_a_full_dictionary_has_either_width_of_index(count, width, repeats):
    values, indices = np.arange(count) + 0.5, np.r_[np.arange(count)[::-1], np.arange(repeats)]
    data = struct.pack("<QQ", 16 + values.nbytes, count)
    for each in (values, indices.astype(f"<u{width}")):
        data += b"".join(each.tobytes()[byte :: each.itemsize] for byte in range(each.itemsize))
    text = base64.b64encode(zstandard.compress(data)).decode()
    found = ArrayDecoder().mzml_array(text, ["MS:1000523", "MS:1003782"])
    np.testing.assert_array_equal(found, values[indices])


@pytest.mark.parametrize(("numpress", "term"), [(False, b"MS:1003781"), (True, b"MS:1003785")])
def test_a_real_run_as_openms_writes_and_reads_it(real_data, tmp_path, numpress, term):
    oms = pytest.importorskip("pyopenms", "3.6")
    file, run, path = oms.MzMLFile(), oms.MSExperiment(), tmp_path / "run.mzML"
    file.load(str(real_data / "formats" / "mzML" / "small_zlib.pwiz.1.1.mzML"), run)
    run.setSpectra([each for each in run if each.getMSLevel() == 2])
    options = file.getOptions()
    options.setZstdCompression(True)
    for kind, array in (("linear", "MassTime"), ("slof", "Intensity")) if numpress else ():
        config = oms.NumpressConfig()
        config.setCompression(kind)
        config.estimate_fixed_point, config.numpressErrorTolerance = True, -1
        getattr(options, f"setNumpressConfiguration{array}")(config)
    file.setOptions(options)
    file.store(str(path), run)
    file.load(str(path), run)
    peaks = read(path)[0].peaks
    assert term in path.read_bytes() and len(peaks.mz) == 25_344
    theirs = np.hstack([each.get_peaks() for each in run])
    np.testing.assert_array_equal((peaks.mz, peaks.intensity), theirs)
