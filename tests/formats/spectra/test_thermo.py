import gzip
import re
import struct
import sys
import zlib
from types import SimpleNamespace

import h5py
import numpy as np
import pytest
from spectrum_files import read

from speclib.formats.spectra import thermo
from speclib.formats.spectra.thermo_table import read_table
from speclib.model.acquisition import Fragmentation, Resolution
from speclib.model.errors import InputError


def with_checksum(content):
    content = bytearray(content)
    content[148:152] = bytes(4)
    content[148:152] = zlib.adler32(content, 0).to_bytes(4, "little")
    return bytes(content)


def scan(number, **changes):
    fields = {
        "ms_level": 2,
        "scan_number": number,
        "native_id": f"scan={number}",
        "retention_time_sec": 10.0 * number,
        "polarity": "positive",
        "filter": "FTMS + p NSI d Full ms2 500.7500@hcd28.00 [100.0000-1500.0000]",
        "precursor": {"selected_mz": 500.25, "isolation_width": 2.0, "charge": 2},
        "faims_cv": None,
        "mz": np.array([175.119, 804.5]),
        "intensity": np.array([10, 30], np.float32),
        "low_mz": 100.0,
        "high_mz": 1500.0,
        "reported_base_peak_mz": 804.5,
        "reported_total_ion_current": 40.0,
    }
    return SimpleNamespace(**fields | changes)


@pytest.fixture
def decoded(tmp_path, monkeypatch):
    """Read a file of which the package reports these scans. Only its header is real."""

    def run(*scans, instrument="Q Exactive HF", version=66, listed=None):
        trace = SimpleNamespace(id="TIC", time_sec=range(listed or len(scans)))
        package = SimpleNamespace(
            run_info=lambda path: SimpleNamespace(instrument_name=instrument),
            read_chromatograms=lambda path: [trace],
            iter_spectra=lambda path: iter(scans),
        )
        monkeypatch.setitem(sys.modules, "openmassspec_io", package)
        monkeypatch.setattr(thermo, "find_spec", lambda name: True)
        header = (b"\x01\xa1" + "Finnigan".encode("utf-16-le")).ljust(36, b"\0")
        return read(tmp_path / "a.raw", with_checksum(header + bytes([version]) + bytes(999)))

    return run


def test_the_window_lies_around_what_was_isolated_not_the_monoisotopic_peak(decoded):
    batch, notes = decoded(scan(1, ms_level=1), scan(2, faims_cv=-45.0))
    assert batch.faims_voltage[0] == -45
    assert (batch.precursor_mz[0], batch.charge[0], batch.index[0]) == (500.25, 2, 1)
    assert (batch.isolation_low[0], batch.isolation_high[0]) == (499.75, 501.75)
    assert (batch.fragmentation[0], batch.resolution[0]) == (Fragmentation.HCD, Resolution.HIGH)
    assert "one LTQ FT file only" in notes.warnings[0]


@pytest.mark.parametrize(
    ("changes", "options", "message"),
    [
        ({}, {"instrument": "Orbitrap Fusion Lumos"}, "its instrument is Orbitrap Fusion"),
        ({}, {"instrument": "LTQ Orbitrap Velos"}, "scans such as 'FTMS"),
        ({}, {"version": 67}, "version 67"),
        ({}, {"version": 63}, "version 63"),
        ({"precursor": {"selected_mz": 500.75}}, {"version": 57}, "table of charges"),
        ({}, {"listed": 3}, "2 of its 3 scans"),
        ({"filter": "FTMS + c NSI d Full ms2 500.75@etd@hcd25 [1-2]"}, {}, "scans such as"),
        ({"filter": "FTMS + c NSI Full ms2 500.7@hcd25 600.1@hcd25 [1-2]"}, {}, "scans such as"),
        ({"precursor": {"selected_mz": 0.5, "isolation_width": 2}}, {}, "both m/z 0.5 and"),
        ({"precursor": {"selected_mz": 500.75}}, {}, "table of charges"),
        ({"ms_level": 1, "polarity": "negative"}, {}, "polarity"),
        ({"scan_number": 3}, {}, "missing"),
        ({"retention_time_sec": np.nan}, {}, "out of order"),
        ({"mz": np.empty(0)}, {}, "no centroids"),
        ({"mz": np.array([0.0, 804.5])}, {}, "disagree"),
        ({"mz": np.array([175.1, 805.5])}, {}, "disagree"),
        ({"intensity": np.array([np.nan, 30])}, {}, "disagree"),
    ],
)
def test_one_doubt_refuses_the_file(decoded, changes, options, message):
    with pytest.raises(InputError, match=f"{message}.*msconvert"):
        decoded(scan(1), scan(2, **changes), **options)


def test_the_missing_extra_is_named(cli, tmp_path, monkeypatch):
    monkeypatch.setattr(thermo, "find_spec", lambda name: None)
    (path := tmp_path / "a.raw").write_bytes(b"\x01\xa1" + "Finnigan".encode("utf-16-le"))
    for given in (path, tmp_path):
        told = cli("ingest", given, "--db", tmp_path / "a.speclib", status=1).stderr
        assert 'pip install ".[raw]"' in " ".join(told.split())


@pytest.fixture
def real_raw(more_data):
    pytest.importorskip("openmassspec_io")
    return more_data / "native" / "small.RAW"


def test_a_real_file_agrees_with_its_conversion(real_raw):
    (ours, _), (twin, _) = read(real_raw), read(real_raw.with_suffix(".mzMLb"))
    assert len(ours) == 34 and list(ours.native_id) == list(twin.native_id)
    for name in ("scan", "index", "charge", "fragmentation", "resolution", "energy"):
        np.testing.assert_array_equal(getattr(ours, name), getattr(twin, name), name)
    for name in ("precursor_mz", "retention_time"):
        np.testing.assert_allclose(getattr(ours, name), getattr(twin, name), 0, 1e-9)
    for name in ("offsets", "mz", "intensity"):
        np.testing.assert_array_equal(getattr(ours.peaks, name), getattr(twin.peaks, name), name)
    for name in ("isolation_low", "isolation_high"):
        np.testing.assert_allclose(getattr(ours, name), getattr(twin, name), 0, 0.005)


def test_the_rows_of_an_old_files_table_are_those_of_its_conversion(real_raw):
    with h5py.File(real_raw.with_suffix(".mzMLb")) as twin:
        stated = re.findall(rb'"ion injection time" value="([^"]+)', twin["mzML"][:].tobytes())
    assert len(stated) == 48
    np.testing.assert_allclose(read_table(real_raw, 48)["injection_time"], np.double(stated))
    assert read_table(real_raw, 47) is None


def test_an_old_files_charge_and_monoisotopic_peak_are_used(real_raw, tmp_path):
    content = bytearray(real_raw.read_bytes())
    # The run had none. They follow 17 bytes after the third scan's injection time.
    at = content.rindex(struct.pack("<f", 7.993005275726)) + 17
    content[at : at + 10] = struct.pack("<hd", 2, 810.4152)
    batch, _ = read(tmp_path / "a.raw", with_checksum(content))
    assert (batch.scan[0], batch.charge[0], batch.precursor_mz[0]) == (3, 2, 810.4152)
    assert batch.isolation_low[0] == pytest.approx(809.7894) and not batch.charge[1:].any()


def test_a_real_file_cut_or_damaged(real_raw, tmp_path):
    whole = real_raw.read_bytes()
    wiped = whole[:196_037] + bytes(2000) + whole[198_037:]
    # Mending the checksum stands for damage beyond the part of a large file that it covers.
    for content, message in [
        (whole[:-1], "checksum"),
        (wiped, "checksum"),
        (with_checksum(whole[:700_000]), "is truncated"),
        (with_checksum(whole[:-300]), "table of charges"),
        (with_checksum(wiped), "scan 3.*cannot read faithfully"),
        (gzip.compress(whole, 1), "Decompress"),
    ]:
        with pytest.raises(InputError, match=message):
            read(tmp_path / "a.raw", content)


def test_in_a_folder_a_raw_file_gives_way_to_its_conversion(real_raw, cli, tmp_path):
    for folder, source in (("raw", real_raw), ("open", real_raw.with_suffix(".mzMLb"))):
        (tmp_path / folder).mkdir()
        (tmp_path / folder / source.name).write_bytes(source.read_bytes())
    for given in (tmp_path, tmp_path / "raw"):
        told = cli("ingest", given, "--db", tmp_path / "a.speclib").output
        assert "Skipped 1 raw files" in told and "Thermo's library" not in told
    told = cli("ingest", tmp_path / "raw", "--db", tmp_path / "b.speclib").output
    assert "34 spectra read" in told
