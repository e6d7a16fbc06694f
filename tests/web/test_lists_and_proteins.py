import re
from html import unescape

import pytest
from protein_library import ALBUMIN, OF_KERATIN, OTHER, PLAIN, SHARED, fill, run
from web_library import ODD_PROTEIN, PEPTIDE

from speclib import Library


@pytest.fixture
def visitor(client_with, tmp_path):
    with Library(tmp_path / "library.speclib") as library:
        fill(library, tmp_path)
    return client_with(str(tmp_path / "library.speclib"))


def text_of(response):
    assert response.status_code == 200, response.text
    return " ".join(unescape(re.sub(r"<[^>]*>", " ", response.text)).split())


def ions_on(response):
    return re.findall(r'<span class="peptide">(\w+)</span>', response.text)


def test_a_list_is_found_sorted_and_downloaded_after_its_warnings(visitor):
    asked = {"q": f"{PLAIN} {OTHER}, GGGGK KRT1"}
    found = visitor.get("/entries", params=asked)
    assert ions_on(found) == [OTHER, PLAIN, OF_KERATIN, SHARED]
    assert "for 3 of the 4 in the list" in text_of(found)
    assert "Not in the library (1) GGGGK" in text_of(found)
    by_mass = visitor.get("/entries", params=asked | {"sort": "-mz"})
    assert ions_on(by_mass) == [OF_KERATIN, PLAIN, SHARED, OTHER]
    assert len(ions_on(visitor.get("/entries", params={"q": "serum albumin"}))) == 5

    absent = "\n".join(
        f"{number}\tGG{'A' * (number % 50)}K{'C' * (number // 50)}" for number in range(5000)
    )
    pasted = visitor.post("/entries", data={"q": f"No.\tPeptide\n1\t{PLAIN}\n{absent}"})
    assert ions_on(pasted) == [PLAIN] and "took the column 'Peptide'" in text_of(pasted)
    wanted = {**pasted.url.params, "format": "msp"}
    assert "(5,000 of 5,001)" in text_of(visitor.get("/entries/download", params=wanted))
    file = visitor.get("/entries/download", params=wanted | {"confirmed": 1})
    assert re.findall("Name: (.*)", file.text) == [f"{PLAIN}/2"]
    assert visitor.get("/entries", params={"list": "gone"}).status_code == 404

    answer = visitor.get("/api/v1/entries", params={"protein": ["KRT1", "NOSUCH", "Q12888"]}).json()
    assert (answer["total"], answer["not_found"]) == (3, ["NOSUCH"])


def test_a_protein_has_a_page_with_its_coverage(visitor):
    link = re.search(r'href="(/proteins/[^"]+)"', visitor.get("/proteins?q=serum+albumin").text)[1]
    page = visitor.get(link)
    stretches = re.findall(r'<rect class="(\w+)" x="(\d+)" width="(\d+)"', page.text)
    assert stretches == [("unique", "2", "43"), ("shared", "45", "7")]
    assert f"Best for a targeted assay {PLAIN} /2" in text_of(page)
    assert len(ions_on(visitor.get("/entries", params={"protein": ALBUMIN}))) == 5
    assert visitor.get("/proteins/P04637").status_code == 404
    assert visitor.get("/api/v1/proteins?name=ALB").json()["proteins"][0]["unique_peptides"] == 4


def test_odd_proteins_stay_text_and_every_sort_works_on_either_engine(either_client):
    listing = either_client.get("/proteins")
    for link in re.findall(r'href="(/proteins/[^"]+)"', listing.text):
        page = either_client.get(unescape(link))
        assert page.status_code == 200 and ODD_PROTEIN not in page.text
    assert ODD_PROTEIN in text_of(listing) and ODD_PROTEIN not in listing.text
    links = re.findall(r'href="(\?sort=[^"]+)"', either_client.get("/entries").text)
    assert [len(ions_on(either_client.get(f"/entries{link}"))) > 40 for link in links] == [True] * 7


def test_a_run_can_show_only_its_accepted_scans(either_client):
    everything = either_client.get("/api/v1/runs/1/spectra").json()
    accepted = either_client.get("/api/v1/runs/1/spectra?accepted=1&offset=2").json()
    assert accepted == [each for each in everything if each["entry_id"]][2:] != everything[2:]
    assert "51 to 62 of 62" in text_of(either_client.get("/runs/1?accepted=1&page=2"))


def test_an_entry_has_a_fragment_table_and_links_to_its_other_forms(client_with, tmp_path):
    with Library(tmp_path / "x.speclib") as library:
        library.ingest(run(tmp_path, "a", ["TVMENFK", "TVM[Oxidation]ENFK"]), assume_filtered=True)
        plain, oxidised = library.query().entry_id
    page = client_with(str(tmp_path / "x.speclib")).get(f"/entries/{plain}")
    assert f'href="/entries/{oxidised}"' in page.text
    assert re.search(r"y2 294\.1\d+ [\d.]+% 294\.1812 ", text_of(page))


def test_matches_open_with_a_table_that_can_be_downloaded(client, library_file):
    with open(library_file.replace("lab.speclib", "a.mgf"), "rb") as file:
        page = client.post("/match", files={"file": file})
    assert page.text.index('aria-label="Matches"') < page.text.index("<figure")
    header, *rows = client.get(f"{page.url.path}/matches.tsv").text.splitlines()
    assert len(rows) == 65 and header.startswith("spectrum_id\t")
    assert sum(f"\t{PEPTIDE}\t" in row for row in rows) == 1


def test_proxi_answers_by_accession_run_and_scan(client):
    def ask(**parameters):
        return client.get("/proxi/v0.1/spectra", params={"resultType": "full", **parameters})

    by_usi = ask(usi="mzspec:PXD999999:a:scan:3").json()
    assert ask(accession="PXD999999", msRun="a", scan=3).json() == by_usi
    assert ask(fileName="a.mgf", scan=3).json()[0]["mzs"] == by_usi[0]["mzs"]
    assert ask(accession="PXD000001", msRun="a", scan=3).status_code == 404
    assert [ask(**each).status_code for each in ({}, {"msRun": "a"}, {"resultType": "x"})] == [
        400
    ] * 3
