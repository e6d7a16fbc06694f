"""The fast path, against the element reader: the same spectra, notes and errors."""

import random
import zlib
from dataclasses import fields

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from spectrum_files import array, cv, mzml, mzml_spectrum, raw_array

from speclib.formats.spectra import binary_arrays, mzml_columns, mzml_fast
from speclib.formats.spectra.batching import finished, raw_batches
from speclib.formats.spectra.mzml import MzmlReader
from speclib.model.errors import InputError
from speclib.model.notes import Notes
from speclib.model.spectrum import SpectrumBatch


def outcome(path, batches):
    notes = Notes()
    try:
        whole = SpectrumBatch.concatenate(list(finished(path, batches(path, notes), notes)))
    except InputError as error:
        return str(error)
    columns = {f.name: repr(np.array(getattr(whole, f.name)).tolist()) for f in fields(whole)[1:]}
    peaks = [
        each.tobytes() for each in (whole.peaks.mz, whole.peaks.intensity, whole.peaks.offsets)
    ]
    return columns, peaks, notes


def by_elements(path, notes):
    return raw_batches(MzmlReader(path, notes).records())


def assert_same(path):
    expected = outcome(path, by_elements)
    assert outcome(path, mzml_fast.batches) == expected
    return expected


def spectrum(number, rng, odd=0.0):
    """Most values are as usual. With the chance `odd`, each is something that files also hold."""

    def pick(usual, *others):
        return rng.choice(others) if rng.random() < odd else usual

    def real(low, high):
        value = f"{rng.uniform(low, high):.4f}"
        return pick(
            value, value.replace(".", ","), "", "0", "-1", "NaN", "1e999", f" {value} ", "1_0"
        )

    mz = sorted(rng.uniform(100, 2000) for _ in range(pick(rng.randint(2, 9), 0, 1)))
    heights = [pick(rng.uniform(1, 1e6), 0, -1, np.nan) for _ in mz]
    compressed, types = pick(True, False), pick(("<f8", "<f4"), ("<f4", "<f8"))
    arrays = [
        array(1000514, mz, types[0], compressed),
        array(1000515, heights, types[1], compressed),
    ]
    title = pick(
        f"run.{number}.{number}.2", "a &quot;b&quot; &amp;lt;", "é", "a\tb", "&#65;", "a>b", ""
    )
    voltage = pick("", " cv=-45.00", " cv=-65.00")
    analyser, method = pick("FTMS", "ITMS"), pick("hcd", "cid", "etd")
    scan_filter = (
        f"{analyser} + c NSI{voltage} d Full ms2 {number}.25@{method}{rng.randint(25, 35)}.00"
    )
    return mzml_spectrum(
        pick(f"controllerType=0 controllerNumber=1 scan={number}", f"index={number}", "", "7"),
        level=pick(2 if number % 5 else 1, 3, 0),
        terms=cv(1000796, title) + pick(cv(1000127), cv(1000129), "", "<!-- </spectrum> -->"),
        scan=cv(1000016, real(1, 99), unit=pick("UO:0000031", "UO:0000010", ""))
        + cv(1000512, scan_filter)
        + pick("", cv(1002815, real(0.6, 1.5)), cv(1001581, -45), cv(1002476, real(9, 40))),
        ion=cv(1000744, real(300, 1500))
        + pick(
            cv(1000041, rng.randint(2, 3)), "", cv(1000633, 2) + cv(1000633, 3), cv(1000041, -2)
        ),
        window=pick(cv(1000827, real(300, 1500)), "") + cv(1000828, real(0, 1)) + cv(1000829, 1),
        activation=pick(cv(1000422), cv(1000133), "") + pick(cv(1000045, real(20, 40)), ""),
        mz=mz,
        arrays="".join(pick(arrays, arrays[::-1], [*arrays, array(1000516, heights)])),
    )


def document(seed, odd=0.0, count=40):
    rng = random.Random(seed)
    return mzml(*(spectrum(number, rng, odd) for number in range(1, count + 1)))


LAYOUTS = [
    lambda text: text,
    lambda text: text.replace("\n", "\r\n"),
    lambda text: text.replace("\n", ""),
    lambda text: text.replace("><", ">\n\t<"),
    lambda text: text.replace('"', "'"),
    lambda text: text.replace("value=", "value = "),
    lambda text: text.replace("<binary>", "<binary>\n  "),
    lambda text: text.replace("<spectrum ", "<spectrum\n"),
    lambda text: text.replace("</spectrum>", "</spectrum >", 9),
    lambda text: text.replace("</spectrum>", "</spectrum><!-- <spectrum id='x'></spectrum> -->"),
    lambda text: text.replace("<binary>", "<binary><![CDATA[").replace("</binary>", "]]></binary>"),
    lambda text: text.replace("<run ", f"<!-- {mzml_spectrum()} --><run "),
    lambda text: text.replace("</mzML>", f"<x>{mzml_spectrum()}</x></mzML>"),
]


@pytest.fixture(scope="module")
def path(tmp_path_factory):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(mzml_fast, "BLOCK_BYTES", 9000)
        yield tmp_path_factory.mktemp("fast") / "run.mzML"


def test_few_spectra_of_a_usual_file_are_read_as_elements(path, monkeypatch):
    path.write_text(document(0, count=500))
    assert len(assert_same(path)[1][2]) == 8 * 401
    read, record = [], MzmlReader.record
    monkeypatch.setattr(MzmlReader, "record", lambda *given: read.append(1) or record(*given))
    outcome(path, mzml_fast.batches)
    assert 0 < len(read) < 25


@settings(max_examples=80)
@given(
    st.integers(),
    st.sampled_from([0.01, 0.05, 0.3]),
    st.one_of(st.just(LAYOUTS[0]), st.sampled_from(LAYOUTS)),
    st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "cp1252"]),
)
def test_any_layout_reads_the_same(path, seed, odd, layout, encoding):
    path.write_bytes(layout(document(seed, odd)).encode(encoding))
    assert_same(path)


@settings(max_examples=150)
@given(
    st.floats(0, 1),
    st.sampled_from([b"", b"<", b"&", b'"', b"\0", b"=", b"A", b"\xff", b"&x;", b"]]>"]),
    st.sampled_from([0, 1, 4, 10**6]),
)
def test_damage_is_told_the_same(path, place, inserted, removed):
    whole = document(1).encode()
    at = int(place * len(whole))
    path.write_bytes(whole[:at] + inserted + whole[at + removed :])
    assert_same(path)


def test_a_cut_between_spectra_is_noticed(path):
    path.write_text(document(2).partition("</spectrumList>")[0])
    assert "is truncated" in assert_same(path)


def test_the_limit_of_expansion_holds(path, monkeypatch):
    count = 501
    for module in (binary_arrays, mzml_columns):
        monkeypatch.setattr(module, "MAX_ARRAY_BYTES", 4000)
    bomb = raw_array(1000514, zlib.compress(bytes(8 * count), 1), 1000523, 1000574)
    usual = array(1000514, [1.0, 2, 3], compressed=True)
    heights = array(1000515, [1.0, 2, 3], compressed=True)
    first = [mzml_spectrum(f"scan={n}", arrays=usual + heights) for n in range(3)]
    path.write_text(
        mzml(
            *first, mzml_spectrum(mz=range(count), arrays=bomb + bomb.replace("1000514", "1000515"))
        )
    )
    assert "expands beyond the limit" in outcome(path, mzml_fast.batches)


def test_every_real_file_reads_the_same(real_data, more_data, monkeypatch):
    monkeypatch.setattr(mzml_fast, "BLOCK_BYTES", 1 << 20)
    folders = real_data.rglob("*"), more_data.rglob("*")
    paths = [p for each in folders for p in each if p.name.lower().endswith((".mzml", ".mzml.gz"))]
    assert len(paths) >= 23
    for path in paths:
        assert_same(path)


def test_a_failed_read_leaves_no_file_open_for_the_collector(path, monkeypatch):
    started, cut_blocks = [], mzml_fast._cut_blocks
    monkeypatch.setattr(
        mzml_fast, "_cut_blocks", lambda p: started.append(cut_blocks(p)) or started[0]
    )
    path.write_text(document(3, count=500).replace("</spectrum>", "</spectrum><", 30))
    assert "damaged" in outcome(path, mzml_fast.batches)
    assert started[0].gi_frame is None


@pytest.mark.parametrize(
    ("usual", "odd"),
    [
        ("<spectrum ", '<spectrum id="empty"/><spectrum '),
        ("<spectrum ", '<spectrum id="empty"/>\xb2<spectrum id="empty"/><spectrum '),
        ("FTMS", "F9TMS"),
    ],
)
def test_one_odd_spectrum_among_usual_ones(path, usual, odd):
    parts = document(4, count=200).split(usual)
    path.write_text(usual.join(parts[:12]) + odd + usual.join(parts[12:]), "utf-8")
    assert_same(path)
