import gzip
import struct
import zlib

import numpy as np
import pytest
import zstandard
from spectrum_files import (
    INTENSITY,
    MZ,
    array,
    cv,
    mzml,
    mzml_spectrum,
    mzxml,
    mzxml_scan,
    peaks_of,
    raw_array,
    read,
)

from speclib.formats.spectra import binary_arrays
from speclib.model.errors import InputError
from speclib.model.mobility import MobilityKind

MZ_ARRAY, INTENSITY_ARRAY = 1000514, 1000515
CID, HCD, ETD = cv(1000133), cv(1000422), cv(1000598)
OFFSETS = cv(1000828, 0.5) + cv(1000829, 1)


@pytest.fixture
def path(tmp_path):
    return tmp_path / "run.xml"


@pytest.mark.parametrize("compressed", [False, True])
@pytest.mark.parametrize("types", [("<f8", "<f4"), ("<f4", "<f8"), ("<f8", "<i4"), ("<f4", "<i8")])
def test_mzml_number_types(path, types, compressed):
    arrays = array(INTENSITY_ARRAY, INTENSITY, types[1], compressed)
    arrays += array(MZ_ARRAY, MZ, types[0], compressed)
    text = mzml(mzml_spectrum(arrays=arrays))
    batch, notes = read(path, gzip.compress(text.encode("utf-8-sig")))
    assert peaks_of(batch) == [MZ, INTENSITY]
    assert (batch.precursor_mz[0], batch.charge[0], batch.scan[0]) == (500.25, 2, 7)
    assert not notes.lines()


@pytest.mark.parametrize("with_zlib", [False, True])
def test_numpress_worked_out_by_hand(path, with_zlib):
    # At scale 8 the values are 1401, 2402, 6436 and 6440. The line through the two before misses
    # the third by 3033 = 0xBD9 and the fourth by -4030 = 0xFFFFF042.
    linear = struct.pack(">d", 8) + struct.pack("<II", 1401, 2402) + bytes.fromhex("59dbd240")
    pic = bytes.fromhex("7a6af6f171")  # 0xA, 0xFA, 0x1F, 0x1
    slof = struct.pack(">d", 1000) + struct.pack("<4H", 1000, 2000, 3000, 4000)
    pack, shift = (zlib.compress, 434) if with_zlib else (bytes, 0)
    mz = raw_array(MZ_ARRAY, pack(linear), 1002312 + shift)
    spectra = [
        mzml_spectrum(mz=range(4), arrays=mz + raw_array(INTENSITY_ARRAY, pack(data), term + shift))
        for data, term in ((pic, 1002313), (slof, 1002314))
    ]
    batch, _ = read(path, mzml(*spectra))
    assert peaks_of(batch) == [[*MZ, 805], [10, 250, 31, 1]]
    np.testing.assert_allclose(batch.peaks[1][1], np.exp([1, 2, 3, 4]) - 1, rtol=1e-6)


def test_levels_groups_and_positions(path):
    group = f'<referenceableParamGroup id="g">{cv(1000511, 2)}</referenceableParamGroup>'
    in_group = mzml_spectrum("spectrum=9", level=0, terms='<referenceableParamGroupRef ref="g"/>')
    others = [mzml_spectrum(level=level) for level in (1, 3)]
    empty = mzml_spectrum("index=3", mz=[], intensity=[], terms=cv(1000796, "run.55.55.2"))
    batch, notes = read(path, mzml(*others, in_group, empty, header=group))
    assert (batch.index.tolist(), batch.scan.tolist()) == ([2, 3], [9, 55])
    assert (batch.title, batch.peaks.counts.tolist()) == (["", "run.55.55.2"], [3, 0])
    assert notes.skipped == {"MS1 spectra": 1, "MS3 spectra": 1}


@pytest.mark.parametrize(
    ("parts", "column", "value"),
    [
        ({"scan": cv(1000016, 1.5, unit="UO:0000031")}, "retention_time", 90),
        ({"scan": cv(1000016, 1.5, unit="UO:0000010")}, "retention_time", 1.5),
        ({"scan": cv(1000016, "", unit="UO:0000010")}, "retention_time", np.nan),
        ({"scan": cv(1002815, 0.875)}, "ion_mobility", 0.875),
        ({"scan": cv(1002476, 0.0015, unit="UO:0000010")}, "ion_mobility", 1.5),
        ({"scan": cv(1002476, 1.5)}, "mobility_kind", MobilityKind.DRIFT),
        ({"scan": cv(1002476, 1.5, unit="MS:1002814")}, "mobility_kind", MobilityKind.INVERSE),
        ({"scan": cv(1001581, -45)}, "faims_voltage", -45),
        ({"scan": cv(1000512, "FTMS + p NSI cv=-65.00 d Full ms2")}, "faims_voltage", -65),
        ({"scan": cv(1002954, 385)}, "ccs", 385),
        ({"activation": cv(1000045, 28)}, "energy", 28),
        ({"ion": cv(1000744, 500)}, "charge", 0),
        ({"ion": cv(1000633, 2) + cv(1000633, 3)}, "possible_charges", 0b1100),
        ({"ion": "", "window": cv(1000827, 450.5)}, "precursor_mz", 450.5),
        ({"window": cv(1000827, 450.5)}, "precursor_mz", 500.25),
        ({"window": cv(1000827, 500.75) + OFFSETS}, "isolation_low", 500.25),
        ({"window": cv(1000827, 500.75) + OFFSETS}, "isolation_high", 501.75),
        ({"window": OFFSETS}, "isolation_high", 501.25),
        ({"window": cv(1000794, 499) + cv(1000793, 502)}, "isolation_low", 499),
        ({"window": cv(1000023, 2)}, "isolation_low", 499.25),
        ({"window": cv(1000828, 0) + cv(1000829, 0)}, "isolation_low", np.nan),
        ({"window": cv(1000828, 1)}, "isolation_low", np.nan),
        ({"ion": cv(1000040, 445.5) + cv(1000041, 2)}, "precursor_mz", 445.5),  # version 1.0
        ({"activation": CID}, "acquisition", 10),
        ({"activation": CID + HCD}, "acquisition", 20),
        ({"activation": ETD + cv(1002679)}, "acquisition", 30),
        ({"activation": ETD + cv(1002678)}, "acquisition", 40),
        ({"activation": CID, "scan": cv(1000512, "FTMS ms2 5.1@hcd28.0")}, "acquisition", 22),
        ({"scan": cv(1000512, "ITMS + c sa ms2 5.1@etd50.0@hcd25.0")}, "acquisition", 41),
    ],
)
def test_mzml_columns(path, parts, column, value):
    np.testing.assert_equal(getattr(read(path, mzml(mzml_spectrum(**parts)))[0], column), [value])


@pytest.mark.parametrize(
    ("analysers", "code"),
    [
        (["orbitrap"], 10),
        (["radial ejection linear ion trap"], 11),
        (["linear ion trap", "orbitrap"], 10),
        (["quadrupole", "time-of-flight"], 20),
    ],
)
def test_analysers_are_trusted_only_so_far(path, analysers, code):
    parts = "".join(f"<analyzer>{cv(1, name=name)}</analyzer>" for name in analysers)
    header = f"""<sourceFile name="Run 1.RAW"/><instrumentConfiguration id="IC1">
    {cv(1000529, "7", "serial")}{cv(2, name="Model X")}<componentList>{parts}</componentList>
    </instrumentConfiguration>"""
    batch, notes = read(path, mzml(mzml_spectrum(activation=CID), header=header))
    assert batch.acquisition[0] == code
    assert notes.facts == {"format": "mzML", "source_run": "Run 1", "instrument": "Model X"}


def test_mzml_1_0_nests_its_description_and_numbers_scans_apart(path):
    ion = f"<selectedIon>{cv(1000040, 445.5)}{cv(1000041, 3)}</selectedIon>"
    text = f"""<mzML version="1.0"><run><spectrumList>
    <spectrum index="0" id="S20" nativeID="20" defaultArrayLength="3">{cv(1000511, 2)}
    <spectrumDescription>{cv(1000127)}
    <precursorList><precursor><selectedIonList>{ion}</selectedIonList></precursor></precursorList>
    <scan>{cv(1000016, 1.5, unit="MS:1000038")}</scan></spectrumDescription>
    {array(MZ_ARRAY, MZ)}{array(INTENSITY_ARRAY, INTENSITY)}
    </spectrum></spectrumList></run></mzML>"""
    batch, _ = read(path, text)
    assert peaks_of(batch) == [MZ, INTENSITY]
    numbers = (batch.precursor_mz, batch.charge, batch.scan, batch.retention_time)
    assert [column.item() for column in numbers] == [445.5, 3, 20, 90]


@pytest.mark.parametrize(
    ("term", "unit"),
    [(1003006, "1/K0"), (1003153, "ms"), (1003154, ""), (1003155, "1/K0"), (1003156, "ms")],
)
def test_an_ion_mobility_array_is_summed_away(path, term, unit):
    arrays = array(MZ_ARRAY, [200, 100, 200]) + array(INTENSITY_ARRAY, [1, 2, 1])
    batch, _ = read(path, mzml(mzml_spectrum(arrays=arrays + array(term, [1, 0.5, 2]))))
    assert (peaks_of(batch), batch.ion_mobility[0]) == ([[100, 200], [2, 2]], 1)
    assert MobilityKind(batch.mobility_kind[0]).unit == unit


@pytest.mark.parametrize(
    ("offset", "targets", "is_dia"),
    [(12.5, [400], True), (1, [*range(400, 440, 2)] * 10, True), (1, range(400, 600), False)],
)
def test_dia_is_said_not_to_be_dda(path, offset, targets, is_dia):
    window = cv(1000828, offset) + cv(1000829, offset)
    spectra = [mzml_spectrum(ion=cv(1000744, mz), window=window) for mz in targets]
    assert ("DIA run, not DDA" in "".join(read(path, mzml(*spectra))[1].warnings)) == is_dia


def with_mz(data, *terms):
    arrays = raw_array(MZ_ARRAY, data, 1000523, *terms) + array(INTENSITY_ARRAY, INTENSITY)
    return mzml(mzml_spectrum(arrays=arrays))


DAMAGED = {
    "is truncated": mzml(mzml_spectrum())[:-30],
    "no MS2 spectra to use, only 1 MS1": mzml(mzml_spectrum(level=1)),
    "'scan=7'.*2 m/z values and 3 intensities": with_mz(bytes(16)),
    "declares 3 peaks and holds 0": mzml(mzml_spectrum(arrays="")),
    "zlib data is corrupt": with_mz(b"nonsense", 1000574),
    "zlib data ends early": with_mz(zlib.compress(bytes(24))[:-3], 1000574),
    "expands beyond the limit": with_mz(zlib.compress(bytes(8000)), 1000574),
    "numpress data ends early": with_mz(struct.pack(">d", 8) + bytes(9), 1002312),
    "zstd data is corrupt": with_mz(bytes(24), 1003780),
    "zstd data ends early": with_mz(zstandard.compress(bytes(range(24)))[:-3], 1003780),
    "beyond the limit of 256": with_mz(zstandard.compress(bytes(8000)), 1003781),
    "dictionary is corrupt": with_mz(zstandard.compress(bytes([24, *[0] * 24])), 1003782),
    "scan 7.*declares 4 peaks": mzxml(mzxml_scan().replace('t="3"', 't="4"') + "</scan>"),
    "its XML ends early": mzxml(mzxml_scan() + "</scan>")[:-25],
}


@pytest.mark.parametrize("message", DAMAGED)
def test_damage(path, monkeypatch, message):
    monkeypatch.setattr(binary_arrays, "MAX_ARRAY_BYTES", 4000)
    with pytest.raises(InputError, match=message):
        read(path, DAMAGED[message])


@pytest.mark.parametrize(("bits", "compressed"), [(32, False), (64, True)])
def test_mzxml_nested_scans(path, bits, compressed):
    first = mzxml_scan(2, 2, 'retentionTime="PT90.5S"', bits=bits, compressed=compressed)
    second = mzxml_scan(
        4, 2, 'retentionTime="PT1M3S"', 'possibleCharges="2,3" activationMethod="ETD"'
    )
    body = f"{mzxml_scan(1, 1)}{first}{mzxml_scan(3, 3)}</scan></scan>{second}</scan></scan>"
    batch, notes = read(path, mzxml(body))
    assert peaks_of(batch) == [MZ, INTENSITY]
    assert (batch.native_id, batch.index.tolist()) == (["scan=2", "scan=4"], [1, 3])
    assert batch.retention_time.tolist() == [90.5, 63]
    assert (batch.charge[0], batch.possible_charges[1], batch.acquisition[1]) == (2, 0b1100, 30)
    assert notes.skipped == {"MS1 spectra": 1, "MS3 spectra": 1}


def test_mzxml_scans_are_titled_by_the_one_file_they_came_from(path):
    scan = mzxml_scan() + '<scanOrigin parentFileName="a.2.5.2.pkl"/></scan>'
    assert read(path, mzxml(scan))[0].title == ["a.2.5.2.pkl"]


def test_mzxml_whose_last_scan_is_not_closed(path):
    batch, notes = read(
        path, mzxml(f"{mzxml_scan(1)}</scan>{mzxml_scan(2, 1)}{mzxml_scan(3)}</scan>")
    )
    assert batch.scan.tolist() == [1, 3]
    assert "not closed" in notes.warnings[0]


@pytest.mark.parametrize(
    ("attributes", "low"), [("", 499.25), ('filterLine="FTMS ms2 500.75@hcd28.00"', 499.75)]
)
def test_mzxml_isolation_window(path, attributes, low):
    scan = mzxml_scan(attributes=attributes, precursor='windowWideness="2"')
    batch, _ = read(path, mzxml(scan + "</scan>"))
    assert (batch.isolation_low[0], batch.isolation_high[0]) == (low, low + 2)


def shuffled(values):
    data = values.tobytes()
    return b"".join(data[byte :: values.itemsize] for byte in range(values.itemsize))


def as_dictionary(values):
    distinct, indices = np.unique(values, return_inverse=True)
    indices = indices.astype("<u1" if len(distinct) <= 255 else "<u2")
    header = struct.pack("<QQ", 16 + distinct.nbytes, len(distinct))
    return header + shuffled(distinct) + shuffled(indices)


@pytest.mark.parametrize("count", [3, 255, 256, 1000])
@pytest.mark.parametrize(
    ("term", "encode"),
    [(1003780, np.ndarray.tobytes), (1003781, shuffled), (1003782, as_dictionary)],
)
def test_zstd_as_its_terms_define_it(tmp_path, term, encode, count):
    rng, path = np.random.default_rng(count), tmp_path / "run.mzML"
    mz, heights = np.sort(rng.uniform(100, 2000, count)), rng.integers(1, 90, count).astype("<f4")
    arrays = raw_array(MZ_ARRAY, zstandard.compress(encode(mz)), 1000523, term)
    arrays += raw_array(INTENSITY_ARRAY, zstandard.compress(encode(heights)), 1000521, term)
    batch, _ = read(path, mzml(mzml_spectrum(terms=cv(1000127), mz=mz, arrays=arrays)))
    assert peaks_of(batch) == [mz.tolist(), heights.tolist()]
