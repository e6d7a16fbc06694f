"""Every real spectrum file, against pyteomics or a plain count."""

import gzip
import io
import re

import numpy as np
import pytest
from psims.controlled_vocabulary import vendor
from psims.controlled_vocabulary.controlled_vocabulary import ControlledVocabulary
from pyteomics import mzml, mzxml
from spectrum_files import read

PEAK = re.compile(r"^[ \t]*(\d[\d.eE+-]*)[ \t,]+(\d[\d.eE+-]*)", re.MULTILINE)


def files(real_data, *patterns):
    return [
        path
        for path in sorted(real_data.rglob("*"))
        if path.is_file() and any(re.search(pattern, str(path), re.I) for pattern in patterns)
    ]


def assert_same(path, expected, left_out=0):
    """`expected` has (precursor m/z or None, m/z, intensity) for all but the last few spectra."""
    batch, notes = read(path)
    assert len(batch) - left_out == len(expected) > 0, path
    said = re.search(r"(The|\d+) [^.]*profile mode", " ".join(notes.warnings))
    centroided = 0
    for row, (precursor, mz, intensity) in enumerate(expected):
        if precursor is not None:
            assert abs(batch.precursor_mz[row] - precursor) < 1e-9, path
        order = np.argsort(mz, kind="stable")
        order = order[(mz[order] > 0) & (intensity[order] > 0)]
        ours, heights = batch.peaks[row]
        if len(ours) < len(order):
            centroided += 1
            assert heights.max() == np.float32(intensity.max()), path
            assert np.abs(ours[heights.argmax()] - mz[intensity == intensity.max()]).min() < 0.2
        else:
            # pyteomics narrows numpress values to the type that the file declares.
            assert np.array_equal(ours.astype(mz.dtype), mz[order]), path
            assert np.array_equal(heights, intensity[order].astype(np.float32)), path
    assert centroided == (int(said[1].replace("The", "1")) if said else 0), path


def peaks_in(text):
    return np.array(PEAK.findall(text), float).reshape(-1, 2).T


def thinned(content):
    """pyteomics is slow: of a whole run it gets 150 MS2 spectra, and the rest are counted."""
    head, *spectra = content.split(b"<spectrum ")
    if len(spectra) < 1000:
        return content, 0
    ms2 = [each for each in spectra if b'name="ms level" value="2"' in each]
    tail = spectra[-1].partition(b"</spectrum>")[2]
    return b"<spectrum ".join([head, *ms2[:150]]) + tail, len(ms2) - 150


def test_mzml(real_data):
    with vendor._use_vendored_psims_obo() as stream:  # else pyteomics would download it
        vocabulary = ControlledVocabulary.from_obo(stream, import_resolver=lambda uri: None)
    paths = files(real_data, r"\.mzml(\.gz)?$")
    assert len(paths) == 23
    for path in paths:
        content = gzip.decompress(path.read_bytes()) if path.suffix == ".gz" else path.read_bytes()
        if b"Numpress" in content:
            pytest.importorskip("pynumpress")
        content, left_out = thinned(content)
        expected = []
        for each in mzml.MzML(io.BytesIO(content), use_index=False, cv=vocabulary):
            if each["ms level"] == 2:
                precursor = each.get("precursorList", {}).get("precursor", [{}])[0]
                ion = precursor.get("selectedIonList", {}).get("selectedIon", [{}])[0]
                mz = ion.get("selected ion m/z") or None
                expected.append((mz, each["m/z array"], each["intensity array"]))
        assert_same(path, expected, left_out)


def test_mzxml(real_data):
    paths = files(real_data, r"\.mzxml$")
    assert len(paths) == 7
    for path in paths:
        content = path.read_bytes()
        if content.count(b"<scan ") > content.count(b"</scan>"):
            content = content.replace(b"</msRun>", b"</scan></msRun>")
        scans = mzxml.MzXML(io.BytesIO(content), use_index=False)
        expected = [
            (each["precursorMz"][0]["precursorMz"], each["m/z array"], each["intensity array"])
            for each in sorted(scans, key=lambda each: int(each["num"]))
            if each["msLevel"] == 2
        ]
        assert_same(path, expected)


def test_mgf(real_data):
    paths = files(real_data, r"\.mgf$")
    assert len(paths) == 29
    for path in paths:
        expected = []
        for block in re.findall(r"BEGIN IONS(.*?)END IONS", path.read_text("latin-1"), re.DOTALL):
            mass = re.search(r"^PEPMASS=([\d.]+)", block, re.MULTILINE)
            expected.append((mass and float(mass[1]), *peaks_in(block)))
        assert_same(path, expected)


def test_ms2(real_data):
    paths = files(real_data, r"\.ms2$")
    assert len(paths) == 5
    for path in paths:
        blocks = path.read_text("latin-1").split("\nS\t")[1:]
        expected = [
            (None if "EZ" in block else float(first.split()[-1]), *peaks_in(block))
            for first, block in (each.split("\n", 1) for each in blocks)
        ]
        assert_same(path, expected)


def test_dta_pkl_and_fingerprints(real_data):
    paths = files(real_data, r"\.(dta|pkl)$", r"pmf.*\.csv$")
    assert len(paths) == 75
    for path in paths:
        expected = []
        for block in re.split(r"\n\s*\n", path.read_text("latin-1").strip()):
            first, rest = block.split("\n", 1)
            precursor = None if path.suffix == ".csv" else float(first.split()[0])
            if path.suffix == ".dta":
                precursor = (precursor - 1.007276466812) / int(first.split()[1]) + 1.007276466812
            expected.append((precursor, *peaks_in(rest)))
        assert_same(path, expected)
