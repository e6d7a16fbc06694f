import gzip
import shutil
import subprocess
import sys
from dataclasses import fields

import h5py
import numpy as np
import pytest
from spectrum_files import INTENSITY, MZ, cv, mzml_spectrum, peaks_of, read

from speclib.formats.registry import detect
from speclib.model.errors import InputError


def write(path, offset=1, terms="", length=3):
    arrays = "".join(
        f"<binaryDataArray>{cv(kind)}{cv(1002841, name)}{cv(1002842, offset)}"
        f"{cv(1002843, length)}{terms}<binary/></binaryDataArray>"
        for kind, name in ((1000514, "mz"), (1000515, "heights"))
    )
    document = (
        f"<mzML><run><spectrumList>{mzml_spectrum(arrays=arrays)}</spectrumList></run></mzML>"
    )
    with h5py.File(path, "w") as file:
        file["mzML"] = np.frombuffer(document.encode(), np.int8)
        for name, values in (("mz", MZ), ("heights", INTENSITY)):
            file.create_dataset(name, data=[1.0, *values], compression="gzip")
    return path


def test_peaks_come_from_their_offset_whatever_the_name(tmp_path):
    batch, notes = read(write(tmp_path / "run.h5"))
    assert peaks_of(batch) == [MZ, INTENSITY]
    assert (batch.scan[0], batch.precursor_mz[0], notes.facts["format"]) == (7, 500.25, "mzMLb")


def test_a_real_run_equals_its_mzml_twin(real_data, more_data):
    batch, _ = read(more_data / "native" / "small.mzMLb")
    twin, _ = read(real_data / "formats" / "mzML" / "small_zlib.pwiz.1.1.mzML")
    assert len(batch) == len(twin) == 34
    for name in ("offsets", "mz", "intensity"):
        np.testing.assert_array_equal(getattr(batch.peaks, name), getattr(twin.peaks, name))
    for field in fields(batch)[1:]:
        ours, theirs = getattr(batch, field.name), getattr(twin, field.name)
        if field.name in ("precursor_mz", "retention_time"):  # written with other roundings
            np.testing.assert_allclose(ours, theirs, atol=0.01)
        elif field.name.startswith(
            "isolation"
        ):  # it states offsets of 1, and its older twin of 0.5
            np.testing.assert_allclose(abs(ours - theirs), 0.5, atol=0.01)
        else:
            np.testing.assert_array_equal(ours, theirs, field.name)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"offset": 2}, "ends early"),
        ({"offset": -4}, "damaged peaks"),
        ({"length": 10**12}, "damaged peaks"),
        ({"terms": cv(1003090)}, "Convert it to mzML"),
        ({"terms": cv(1002312)}, "Convert it to mzML"),
        ({"terms": '<userParam name="linear prediction"/>'}, "Convert it to mzML"),
    ],
)
def test_arrays_that_cannot_be_read_are_refused(tmp_path, options, message):
    with pytest.raises(InputError, match=message):
        read(write(tmp_path / "run.mzMLb", **options))


def test_damaged_files_are_refused(tmp_path):
    whole = write(path := tmp_path / "run.mzMLb").read_bytes()
    with h5py.File(path) as file:
        start = file["mz"].id.get_chunk_info(0).byte_offset
    overwritten = whole[: start + 4] + b"\xff" * 8 + whole[start + 12 :]
    for content in (whole[:20], whole[: len(whole) // 2], whole[:-1], overwritten, b"some text"):
        with pytest.raises(InputError, match="truncated or damaged"):
            read(path, content)
    with pytest.raises(InputError, match="Decompress it"):
        read(tmp_path / "run.mzMLb.gz", gzip.compress(whole))


def test_values_that_are_not_in_the_file_are_refused(tmp_path):
    with h5py.File(write(path := tmp_path / "run.mzMLb"), "r+") as file:
        del file["heights"]
        file.create_dataset("heights", (4,), "f4", chunks=(2,))[:2] = 1
    with pytest.raises(InputError, match="part of heights is missing"):
        read(path)
    with h5py.File(path, "r+") as file:
        del file["mz"]
        file["mz"] = h5py.ExternalLink(str(write(tmp_path / "other.mzMLb")), "mz")
    with pytest.raises(InputError, match="holds no mz"):
        read(path)


def test_a_chunk_that_a_damaged_index_hides_is_not_read_as_zeros(tmp_path, more_data):
    content = bytearray((more_data / "native" / "small.mzMLb").read_bytes())
    content[3879] = 182  # in the key of the last chunk of m/z values
    with pytest.raises(InputError, match="is missing"):
        read(tmp_path / "run.mzMLb", bytes(content))


def test_a_missing_extra_is_named(tmp_path, monkeypatch):
    path = write(tmp_path / "run.mzMLb")
    monkeypatch.setitem(sys.modules, "h5py", None)
    with pytest.raises(InputError, match=r'pip install "\.\[mzmlb\]"'):
        read(path)


def test_reading_opens_no_connection(tmp_path):
    script = (
        "import os, sys; from speclib.cli.main import main; "
        "sys.addaudithook(lambda event, _: event in ('socket.connect', 'socket.getaddrinfo') "
        "and os._exit(9)); main(['inspect', sys.argv[1], '--class', 'HCD-high'])"
    )
    command = [sys.executable, "-c", script, write(tmp_path / "run.mzMLb")]
    done = subprocess.run(command, capture_output=True, text=True)
    assert done.returncode == 0 and "mzMLb" in done.stdout, done.stderr


def test_blosc_is_read_or_its_missing_plugin_is_named(tmp_path):
    import hdf5plugin

    with h5py.File(write(path := tmp_path / "run.mzMLb"), "r+") as file:
        del file["mz"]
        file.create_dataset("mz", data=[1.0, *MZ, *[0] * 999], **hdf5plugin.Blosc("zstd"))
    assert peaks_of(read(path)[0]) == [MZ, INTENSITY]
    script = (
        "import sys; sys.modules['hdf5plugin'] = None; from speclib.cli.main import main; "
        "main(['inspect', sys.argv[1]])"
    )
    done = subprocess.run([sys.executable, "-c", script, path], capture_output=True, text=True)
    assert 'pip install ".[mzmlb]"' in done.stderr and "Traceback" not in done.stderr


def test_a_real_file_in_a_folder_is_not_passed_over(tmp_path, more_data):
    """Its first 64 KiB do not hold the name of its main dataset."""
    (tmp_path / "runs").mkdir()
    shutil.copy(more_data / "native" / "test.mzMLb", tmp_path / "runs")
    assert detect(tmp_path / "runs" / "test.mzMLb", by_suffix=False).name == "mzMLb"
