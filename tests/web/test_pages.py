import gzip

import builders
import pytest
from lxml import html
from web_library import IONS, ODD_PEPTIDE, ODD_PROTEIN, ODD_RUN, ODD_TITLE, PEPTIDE, pasted_peaks

from speclib import Library
from speclib.formats.libraries.writers import WRITERS
from speclib.sample_data import writers
from speclib.services.search import pasted
from speclib.web import downloads


def page(client, path, status=200, **params):
    response = client.get(path, params=params or None)
    assert response.status_code == status, response.text
    return html.fromstring(response.text)


def text(element):
    return " ".join(element.text_content().split())


def column(document, number=1):
    return [text(cell) for cell in document.xpath(f"//tbody/tr/td[{number}]")]


def test_every_kind_of_link_leads_to_a_page_that_loads_nothing_from_outside(either_client):
    waiting, kinds = ["/"], set()
    while waiting:
        response = either_client.get(waiting.pop())
        assert response.status_code == 200, response.url
        assert "private-folder" not in response.text
        if "html" not in response.headers["content-type"]:
            continue
        for link in html.fromstring(response.text).xpath("//@href | //@src"):
            url = response.url.join(link)
            assert url.host == "localhost"
            section, _, rest = url.path[1:].partition("/")
            shape = rest if "." in rest else bool(rest)
            kind = (section, shape, url.params.get("show"), *sorted(url.params))
            if kind not in kinds:
                kinds.add(kind)
                waiting.append(url)
    for section in ("entries", "runs", "spectra", "clusters"):
        assert (section, True, None) in kinds


@pytest.mark.parametrize(
    "typed",
    [
        " yicdnqdtissk ",
        "YIC[+57.021]DNQDTISSK/2",
        "*CDNQDT*",
        "PX1Y",
        "722.3247",
        "722,32",
        "m/z 722.33 ± 0.01Da",
    ],
)
def test_the_search_box_tells_peptides_proteins_and_mz_apart(client, typed):
    assert column(page(client, "/entries", q=typed)) == [f"{PEPTIDE}/2"]


def test_a_gene_that_could_be_a_peptide_is_found_and_called_a_gene(client):
    document = page(client, "/entries", q="ALB")
    assert [each.partition("/")[0] for each in column(document)] == [IONS[1].sequence]
    assert "for the protein or gene ALB" in text(document)


def test_a_search_that_finds_nothing_says_what_would(client):
    document = page(client, "/entries", q="YLCDNQDTLSSK")
    (link,) = document.xpath("//a[text()='Show it']/@href")
    assert column(page(client, f"/entries{link}")) == [f"{PEPTIDE}/2"]
    assert "Nonsense" in text(page(client, "/entries", 400, q="PEP[Nonsense]K"))


def test_pages_of_entries_hold_each_entry_once(either_client, library_file):
    with Library(library_file) as library:
        expected = library.query()
    first = page(either_client, "/entries", q="*")
    second = page(either_client, "/entries" + first.xpath("//a[@rel='next']/@href")[0])
    assert column(first) + column(second) == list(
        expected.peptide + "/" + expected.charge.astype(str)
    )
    assert f"51 to {len(expected)} of {len(expected)}" in text(second)


def test_a_release_is_browsed_as_it_was(client):
    assert column(page(client, "/entries", q=ODD_PEPTIDE))
    assert not column(page(client, "/entries", q=ODD_PEPTIDE, release="first"))
    page(client, "/entries", 404, release="second")


def test_users_text_stays_text(either_client):
    (link,) = page(either_client, "/entries", q=ODD_PROTEIN).xpath("//td[1]/a/@href")
    entry = page(either_client, link)
    mirror, run, scan = entry.xpath("//tbody//a/@href")
    expected = {
        "/": [ODD_RUN],
        link + mirror: [ODD_RUN, ODD_PROTEIN],
        run: [ODD_RUN],
        scan: [ODD_RUN, ODD_TITLE],
        "/releases": ["<i>early</i>"],
    }
    for path, texts in expected.items():
        document = page(either_client, path)
        assert all(each in text(document) for each in texts), path
        assert not document.xpath("//img | //main//script | //i | //b[contains(., 'P_1')]")


@pytest.mark.parametrize("typed", ["P_1Y", "P%", "%%", "' OR ''='"])
def test_sql_wildcards_match_only_themselves(either_client, typed):
    assert not column(page(either_client, "/entries", q=typed, by="protein"))


def test_a_scan_is_found_within_its_run(client):
    assert text(page(client, "/runs/1", scan="1").find(".//h1")) == "a, scan 1"
    assert "has no spectrum" in text(page(client, "/runs/1", 404, scan="9999"))


def test_a_usi_in_the_search_box_opens_its_scan_with_any_doubt(client):
    document = page(client, "/entries", q=f"mzspec:PXD000001:{ODD_RUN}:index:0")
    assert ODD_TITLE in text(document) and "by its name alone" in text(document)


def test_clusters_in_conflict_and_unknown(client):
    (peptides,) = column(page(client, "/clusters", show="conflicts"), 6)
    assert builders.peptides(4, seed=9)[3].sequence in peptides
    assert len(column(page(client, "/clusters", show="unknown"))) == 3
    assert client.get("/clusters/unknown.mgf").text.count("BEGIN IONS") == 3


def test_a_download_is_the_exported_release(client, cli, library_file, tmp_path):
    cli("export", tmp_path / "x.msp", "--release", "first", "--db", library_file)
    response = client.get("/releases/download?name=first&format=msp&confirmed=1")
    assert response.content == (tmp_path / "x.msp").read_bytes()
    assert 'filename="library-first.msp"' in response.headers["content-disposition"]


def test_every_format_downloads_and_losses_are_told_first(client):
    assert set(downloads.FORMATS) == set(WRITERS)
    for name in WRITERS:
        assert (
            len(client.get("/api/v1/releases/first/file", params={"format": name}).content) > 5000
        )
    assert "Skipped" in text(page(client, "/releases/download", name="first", format="tsv"))


def test_the_overview_follows_changes(client_with, own_copy):
    client = client_with(own_copy)
    before = client.get("/api/v1/stats").json()["entries"]
    with Library(own_copy) as library:
        library.retract(3)
    assert text(page(client, "/").xpath("//a[@href='/entries']")[1]) == str(before - 1)


def test_an_empty_library_has_pages_too(client_with, tmp_path):
    Library(tmp_path / "new.speclib", create=True).close()
    client = client_with(tmp_path / "new.speclib")
    assert "The library is empty" in text(page(client, "/"))
    for path in ("/entries", "/runs", "/clusters", "/releases", "/figures/growth.svg"):
        assert client.get(path).status_code == 200


def submitted(client, status=200, **sent):
    response = client.post("/match", **sent)
    assert response.status_code == status, response.text
    return html.fromstring(response.text)


@pytest.mark.parametrize("charge", ["", "2+"])
def test_two_pasted_columns_find_their_peptide(client, charge):
    peaks, mz = pasted_peaks()
    document = submitted(client, data={"peaks": peaks, "precursor_mz": mz, "charge": charge})
    assert column(document)[0] == f"{PEPTIDE}/2"
    assert "too few sure matches to estimate an error rate" in text(document)


def test_a_pasted_library_record_is_taken_as_a_spectrum(client, tmp_path):
    record = builders.library_file(tmp_path, "one", [PEPTIDE]).read_text()
    assert column(submitted(client, data={"peaks": record}))[0] == f"{PEPTIDE}/2"


def test_an_uploaded_run_gets_error_control(client, tmp_path):
    scans = builders.scans([*IONS, *builders.peptides(2, seed=5)], seed=8)
    content = gzip.compress(writers.write_mgf(tmp_path / "c.mgf", scans).read_bytes())
    document = submitted(client, files={"file": ("../c.mgf.gz", content)})
    assert f"{len(IONS)} of {len(scans)} spectra matched" in text(document)
    assert len(document.xpath("//svg")) == 10


@pytest.mark.parametrize(
    ("fields", "message"),
    [
        ({"peaks": ""}, "Either paste"),
        ({"peaks": "147.1 5\n218.1 3"}, "precursor's m/z is not in"),
        ({"peaks": "<b>hello</b> there"}, "The pasted text: is in no format"),
        ({"peaks": "147.1 5\n218.1 3", "precursor_mz": "nan"}, "precursor_mz"),
        ({"peaks": "147.1 5\n218.1 3", "precursor_mz": "500", "precursor_tol": "20"}, "unit"),
    ],
)
def test_a_bad_paste_comes_back_with_the_reason(client, fields, message):
    document = submitted(client, 400, data=fields)
    assert message in text(document.xpath("//*[@role='alert']")[0])
    assert document.xpath("//textarea")[0].value == fields["peaks"]


@pytest.mark.parametrize(
    ("limit", "message"),
    [("MAX_SPECTRA", "at most 2 spectra"), ("MAX_UNPACKED", "holds more than")],
)
def test_too_much_is_refused(client, tmp_path, monkeypatch, limit, message):
    monkeypatch.setattr(pasted, limit, 2)
    content = gzip.compress(builders.labelled_run(tmp_path, "c", IONS[:3]).read_bytes())
    assert message in text(submitted(client, 400, files={"file": ("c.mgf", content)}))
