import urllib.request
from contextlib import suppress

import builders
import numpy as np
import pytest
import schemathesis
from httpx import InvalidURL
from hypothesis import Phase, given, settings
from pyteomics import mass, mgf, usi
from schemathesis import GenerationMode
from web_library import IONS, ODD_PEAKS, ODD_PEPTIDE, ODD_RUN, PEPTIDE, TOKEN, pasted_peaks

from speclib import Library
from speclib.sample_data import writers


def get(client, path, **params):
    response = client.get(f"/api/v1{path}", params=params)
    assert response.status_code == 200, response.text
    return response.json()


def proxi(client, name, status=200, **params):
    response = client.get("/proxi/v0.1/spectra", params={"usi": name, **params})
    assert response.status_code == status, response.text
    return response.json()


def test_an_entry_leads_to_the_peaks_of_its_scans(either_client):
    (entry,) = get(either_client, "/entries", peptide=ODD_PEPTIDE)["entries"]
    (scan,) = get(either_client, f"/entries/{entry['entry_id']}/spectra")
    spectrum = get(either_client, f"/spectra/{scan['spectrum_key']}")
    assert list(zip(spectrum["mz"], spectrum["intensity"], strict=True)) == ODD_PEAKS
    assert (spectrum["run"], spectrum["class"]) == (ODD_RUN, "HCD-high")
    assert get(either_client, "/runs")[2]["file"] == f"{ODD_RUN}.mgf"

    consensus = get(either_client, f"/entries/{entry['entry_id']}")
    assert consensus["annotations"] == ["y1", "y2", "y3", "y5"]
    expected = [mass.fast_mass(ODD_PEPTIDE[-n:], ion_type="y", charge=1) for n in (1, 2, 3, 5)]
    assert consensus["mz"] == pytest.approx(expected, abs=1e-3)
    for found in (spectrum, consensus):
        assert proxi(either_client, found["usi"])[0]["mzs"] == found["mz"]


def test_paging_and_totals(client):
    whole = get(client, "/entries", charge=2)
    part = get(client, "/entries", charge=2, limit=5, offset=10)
    assert (part["total"], part["entries"]) == (len(whole["entries"]), whole["entries"][10:15])
    assert [each["scan"] for each in get(client, "/runs/2/spectra", limit=2, offset=3)] == [4, 5]


def test_a_cluster_lists_its_members(client):
    (cluster,) = get(client, "/clusters", show="conflicts")["clusters"]
    members = get(client, f"/clusters/{cluster['cluster_id']}")["members"]
    assert sorted(each["run"] for each in members) == ["a", "b"]
    assert len({each["peptide"] for each in members}) == 2


def test_matches_come_in_the_order_given(either_client):
    spectra = []
    for peptide in (IONS[5], *builders.peptides(1, seed=6), PEPTIDE):
        text, precursor = pasted_peaks(peptide)
        mz, intensity = np.loadtxt(text.splitlines(), unpack=True).tolist()
        spectra.append({"mz": mz, "intensity": intensity, "precursor_mz": precursor})
    found = either_client.post("/api/v1/matches", json={"spectra": spectra}).json()["matches"]
    best = [each["accepted"] and each["candidates"][0]["peptide"] for each in found]
    assert best == [str(IONS[5]), False, str(PEPTIDE)]


def test_a_peak_list_is_uploaded_with_its_precursor(client):
    text, mz = pasted_peaks()
    files = {"file": ("peaks.txt", text.encode("utf-16"))}
    response = client.post("/api/v1/matches/file", params={"precursor_mz": mz}, files=files)
    assert response.json()["matches"][0]["candidates"][0]["peptide"] == str(PEPTIDE)


def test_pyteomics_fetches_a_spectrum_by_usi(address, library_file, monkeypatch):
    direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    monkeypatch.setattr(usi, "urlopen", direct.open)
    template = address + "/proxi/v{version}/spectra?resultType=full&usi={usi}"
    name = "mzspec:PXD999999:b:scan:1:YIC[+57.021]DNQDTISSK/2"
    found = usi.proxi(name, usi._PROXIBackend("local", template))
    with mgf.MGF(library_file.replace("lab.speclib", "b.mgf")) as spectra:
        expected = next(spectra)
    assert found["usi"] == name
    assert found["m/z array"].tolist() == expected["m/z array"].tolist()
    assert found["intensity array"] == pytest.approx(expected["intensity array"])
    attributes = {each["name"]: each["value"] for each in found["attributes"]}
    assert attributes["selected ion m/z"] == expected["params"]["pepmass"][0]
    assert attributes["charge state"] == 2


def test_ways_of_writing_one_usi(client):
    (expected,) = proxi(client, "mzspec:PXD999999:a:scan:2")
    for name in ("USI000000:a:index:1", "PXD999999:[raw]A.RAW:scan:2:PEPT[UNIMOD:21]IDE/2"):
        (found,) = proxi(client, f"mzspec:{name}", resultType="compact")
        assert (found["mzs"], found["attributes"], found["warnings"]) == (expected["mzs"], [], [])
    (untagged,) = proxi(client, f"mzspec:PXD000001:{ODD_RUN}:index:0")
    assert "by its name alone" in untagged["warnings"][0]


@pytest.mark.parametrize(
    ("name", "status"),
    [
        ("a:scan:2", 400),
        ("mzspec:USI000000:a:scan:two", 400),
        ("mzspec:USI000000:a:scan:9999999999999999999", 404),
        ("mzspec:USI000000:absent:scan:2", 404),
        ("mzspec:PXD000001:a:scan:2", 404),  # another data set's run of that name
        ("mzspec:PXL000000:current:index:5", 404),
    ],
)
def test_usis_that_name_nothing(either_client, name, status):
    error = proxi(either_client, name, status)
    assert list(error) == ["code", "message"] and error["code"] == status


def test_an_ambiguous_usi_is_refused_and_the_servers_own_never_is(client_with, db, tmp_path):
    first = writers.write_mzml(tmp_path / "run.mzML", builders.scans(IONS[:2]))
    second = builders.labelled_run(tmp_path, "run", IONS[2:4])
    second.write_text(second.read_text().replace(".2.2.", ".1.1.").replace("SCANS=2", "SCANS=1"))
    with Library(db) as library:
        library.ingest(first)
        library.ingest(second)
    client = client_with(db)
    assert "run~1, run~2" in proxi(client, "mzspec:USI000000:run:scan:1", 400)["message"]
    assert "by its index" in proxi(client, "mzspec:USI000000:run~2:scan:1", 400)["message"]
    for scan in get(client, "/runs/1/spectra") + get(client, "/runs/2/spectra"):
        spectrum = get(client, f"/spectra/{scan['spectrum_key']}")
        assert proxi(client, spectrum["usi"])[0]["mzs"] == spectrum["mz"]
    native = get(client, "/runs/1/spectra")[1]
    numbers = ",".join(part.partition("=")[2] for part in native["spectrum_id"].split())
    (found,) = proxi(client, f"mzspec:USI000000:run~1:nativeId:{numbers}")
    assert found["mzs"] == get(client, f"/spectra/{native['spectrum_key']}")["mz"]


def test_schemathesis_finds_no_server_error(client_with, db, library_file):
    with Library(library_file) as library:
        library.copy(db)
    client = client_with(db, curate=True, token=TOKEN)
    schema = schemathesis.openapi.from_dict(client.get("/openapi.json").json())
    statuses = []
    for found in schema.get_all_operations():
        cases = found.ok().as_strategy() | found.ok().as_strategy(GenerationMode.NEGATIVE)

        @settings(max_examples=5, phases=[Phase.generate])
        @given(cases)
        def check(case):
            sent = case.as_transport_kwargs(
                "http://localhost", {"Authorization": f"Bearer {TOKEN}"}
            )
            sent.pop("cookies", None)
            if isinstance(sent.get("data"), bytes | str):
                sent["content"] = sent.pop("data")
            with suppress(InvalidURL):  # lists can outgrow what the client will send
                statuses.append(client.request(**sent).status_code)
                assert statuses[-1] < 500

        check()
    assert {200, 404, 422} <= set(statuses)
