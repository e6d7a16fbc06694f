import bz2
import gzip
import hashlib
import lzma

import pytest

from speclib.formats import source
from speclib.formats.source import content_checksum, file_stem, read_head, text_lines
from speclib.formats.xml import iter_elements, local_name, root_name
from speclib.model.errors import InputError

LINES = ["TITLE=Müller's 5 µg €", "", "100.5 2"] * 3000
ENCODINGS = ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]


@pytest.fixture
def saved(tmp_path):
    def save(content, name="données 1.txt"):
        (tmp_path / name).write_bytes(content)
        return tmp_path / name

    return save


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r", "\r\r\n"])
@pytest.mark.parametrize("encoding", ENCODINGS)
def test_any_encoding_and_line_end_gives_the_same_lines(saved, monkeypatch, encoding, line_end):
    monkeypatch.setattr(source, "CHUNK_BYTES", 13)
    monkeypatch.setattr(source, "HEAD_BYTES", 400)
    path = saved(line_end.join(LINES[:300]).encode(encoding))
    assert list(text_lines(path)) == LINES[:300]
    assert read_head(path).text.startswith(f"{LINES[0]}\n\n100.5 2\n")


@pytest.mark.parametrize("compress", [gzip.compress, bz2.compress, lzma.compress])
def test_compression_is_found_by_content_and_truncation_is_named(saved, compress):
    content = "\n".join(LINES).encode()
    assert content_checksum(saved(compress(content))) == hashlib.sha256(content).hexdigest()
    with pytest.raises(InputError, match="is truncated"):
        list(text_lines(saved(compress(content)[:-10])))


def test_limits_on_expansion_and_line_length(saved, monkeypatch):
    monkeypatch.setattr(source, "ALWAYS_ALLOWED_BYTES", 1000)
    monkeypatch.setattr(source, "MAX_LINE_BYTES", 1000)
    with pytest.raises(InputError, match="expands to more than 200 times"):
        content_checksum(saved(gzip.compress(b"\n" * 1_000_000)))
    with pytest.raises(InputError, match="line longer than"):
        list(text_lines(saved(b"x" * 2000)))


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("a.mgf", b"", "is empty"),
        ("a.mgf", b"\xef\xbb\xbf \r\n", "is empty"),
        ("a.mgf.gz", gzip.compress(b""), "is empty"),
        ("a.mgf.gz", b"\x1f\x8b" + b"nonsense" * 9, "is damaged"),
        ("a.RAW", b"\x00\x01\x02", "ThermoRawFileParser"),
        ("a.wiff", b"\xd0\xcf\x11\xe0", "msconvert"),
        ("a.zip", b"PK\x03\x04...", "Unpack it"),
        ("a.mzML", b"version https://git-lfs.example/spec/v1\n", "LFS pointer"),
    ],
    ids=range(8),
)
def test_unusable_files_are_refused_with_the_remedy(saved, name, content, message):
    with pytest.raises(InputError, match=message):
        read_head(saved(content, name))


def test_folders_and_missing_files(tmp_path):
    for name, message in [("a.d", "msconvert"), ("b.raw", "Waters"), ("c", "is a folder")]:
        (tmp_path / name).mkdir()
        with pytest.raises(InputError, match=message):
            read_head(tmp_path / name)
    with pytest.raises(InputError, match="does not exist"):
        read_head(tmp_path / "absent.mgf")


def test_a_download_padded_with_zeros_is_damaged(saved):
    with pytest.raises(InputError, match="zero bytes"):
        list(text_lines(saved(b"100.5 2\n" * 99 + bytes(500))))


@pytest.mark.parametrize(
    ("name", "stem"),
    [
        (r"C:\data\My Run.RAW", "My Run"),
        ("/data/run.1.pep.xml.gz", "run.1"),
        ("file:///d/run.d/", "run"),
        ("run.raw.mzML", "run"),
        ("0.5ug", "0.5ug"),
        (".mgf", ".mgf"),
    ],
)
def test_file_stem(name, stem):
    assert file_stem(name) == stem


@pytest.mark.parametrize("encoding", ENCODINGS)
def test_xml_is_read_whatever_encoding_it_declares(saved, encoding):
    text = '\n<?xml version="1.0" encoding="UTF-8"?><!-- <b> --><p:a xmlns:p="u"><p:b v="µ"/></p:a>'
    path = saved(text.encode(encoding))
    assert root_name(read_head(path)) == "a"
    assert [each.get("v") for each in iter_elements(path, "b")] == ["µ"]


def test_xml_frees_elements_but_not_those_inside_a_wanted_one(saved):
    path = saved(b'<r><run n="1">' + b"<a><b/><b/></a>" * 3 + b"</run></r>")
    seen = [
        (local_name(each), len(each), len(list(each.itersiblings(preceding=True))))
        for each in iter_elements(path, "a", "b", starts=("run",))
    ]
    assert seen[0][0] == "run"
    assert [each for each in seen if each[0] == "a"] == [("a", 2, 0), ("a", 2, 1), ("a", 2, 1)]


@pytest.mark.parametrize("padding", [0, 200_000])
def test_xml_entities_are_never_resolved(saved, padding):
    secret = saved(b"private", "secret.txt")
    doctype = f'<!--{" " * padding}--><!DOCTYPE a [<!ENTITY e SYSTEM "{secret.as_uri()}">]>'
    with pytest.raises(InputError, match="entities"):
        list(iter_elements(saved(f"{doctype}<a><b>&e;</b></a>".encode()), "b"))


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"<a>\n<b/>\n<b", "line 3: is truncated"),
        (b"<a>\n<b></c></a>", "line 2: is damaged XML"),
        (b"<a>\n<b>&unknown;</b><b/></a>", "line 2: is damaged XML"),
        (b"<b>" * 300, "deeper than the limit"),
    ],
    ids=range(4),
)
def test_xml_damage_names_the_line(saved, content, message):
    with pytest.raises(InputError, match=message):
        list(iter_elements(saved(content), "b"))
