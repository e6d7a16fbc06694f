"""Other addresses and sites are played by configuration and headers; nothing leaves the process."""

import re
import subprocess
import sys

import httpx
import psycopg
import pytest
from lxml import html
from web_library import PEPTIDE, TOKEN, pasted_peaks

from speclib import Library, UsageError
from speclib.cli import serve
from speclib.web import pages_evidence, server
from speclib.web.access import Access

BEARER = {"Authorization": f"Bearer {TOKEN}"}
ELSEWHERE = {"host": "0.0.0.0", "url": "http://192.0.2.7:8000"}


def exclusion(entry_id, **more):
    return {"action": "exclude", "entry_id": entry_id, "reason": "noisy", "who": "tester"} | more


def decisions(client):
    return client.get("/api/v1/decisions", headers=BEARER).json()


def form_key(client, entry_id):
    client.post("/sign-in", data={"name": "curator é", "token": TOKEN})
    document = html.fromstring(client.get(f"/entries/{entry_id}").text)
    return document.xpath("//input[@name='form_key']/@value")[0]


def test_the_default_is_read_only(client, entry_id):
    assert client.post("/api/v1/decisions", json=exclusion(entry_id)).status_code == 403
    assert client.post("/decisions", data=exclusion(entry_id)).status_code == 403
    assert decisions(client) == []
    assert "default-src 'none'" in client.get("/nowhere").headers["content-security-policy"]
    assert client.get("/docs").status_code == 404


def test_curation_needs_the_token_and_is_signed(client_with, own_copy, entry_id):
    client = client_with(own_copy, curate=True, token=TOKEN)
    for headers in ({}, {"Authorization": "Bearer another-long-token"}):
        response = client.post("/api/v1/decisions", json=exclusion(entry_id), headers=headers)
        assert response.status_code == 401
    assert client.post("/sign-in", data={"name": "x", "token": "é"}).status_code == 403
    assert decisions(client) == []

    assert client.post("/api/v1/decisions", json=exclusion(entry_id), headers=BEARER).is_success
    assert client.get(f"/api/v1/entries/{entry_id}").json()["status"] == "excluded"
    key = client.get(f"/api/v1/entries/{entry_id}/spectra").json()[0]["spectrum_key"]
    form = {"action": "reject", "spectrum_key": key, "reason": "<u>", "peptide": ""}
    response = client.post("/decisions", data=form | {"form_key": form_key(client, entry_id)})
    assert "Rejected by curator é (web)" in response.text
    assert client.get(f"/api/v1/entries/{entry_id}").json()["replicates"] == 1
    assert f'href="/spectra/{key}"' in client.get("/decisions").text
    with Library(own_copy) as library:
        assert list(library.history().who[-2:]) == ["tester (web)", "curator é (web)"]


def test_another_site_cannot_use_a_curators_session(client_with, own_copy, entry_id):
    client = client_with(own_copy, curate=True, token=TOKEN)
    form = exclusion(entry_id, form_key=form_key(client, entry_id))
    assert TOKEN not in str(dict(client.cookies))
    for headers in (
        {"Origin": "http://other.example"},
        {"Origin": "http://localhost:81"},
        {"Origin": "null"},
        {"Sec-Fetch-Site": "cross-site", "Sec-Fetch-Mode": "navigate"},
        {"Sec-Fetch-Site": "same-site"},
    ):
        assert client.post("/decisions", data=form, headers=headers).status_code == 403
    assert client.post("/decisions", data=exclusion(entry_id)).status_code == 401
    assert client.post("/api/v1/decisions", json=exclusion(entry_id)).status_code == 401
    assert decisions(client) == []

    link = {"Sec-Fetch-Site": "cross-site", "Sec-Fetch-Mode": "navigate"}
    assert client.get("/", headers=link).status_code == 200
    client.post("/decisions", data=form, headers={"Origin": "http://localhost"})
    assert len(decisions(client)) == 1


def test_a_session_holds_only_as_it_was_signed():
    access = Access(curate=True)
    session = access.session_for("first")
    assert access.visitor("", session).name == "first"
    assert not access.visitor("", session.replace("first", "second")).has_token
    assert not Access(curate=True, token=access.token).visitor("", session).has_token


@pytest.mark.parametrize(
    ("rules", "host", "answers"),
    [
        ({}, "127.0.0.1:8000", True),
        ({}, "[::1]:8000", True),
        ({}, "localhost.other.example", False),
        ({}, "192.0.2.7", False),
        ({}, "", False),
        ({"host": "0.0.0.0"}, "192.0.2.7:8000", True),
        ({"host": "0.0.0.0", "public": True}, "other.example", False),
        ({"names": ["Lab.example"]}, "lab.example:443", True),
    ],
)
def test_names_that_the_server_answers_to(rules, host, answers):
    assert Access(**rules).answers_to(host) is answers


def test_a_foreign_name_gets_nothing(client):
    response = client.get("/", headers={"Host": "other.example"})
    assert response.status_code == 400 and "lab.speclib" not in response.text


@pytest.mark.parametrize("rules", [ELSEWHERE, {"names": ["lab.example"]}, {}])
def test_reading_with_a_token(client_with, rules):
    client = client_with(token=TOKEN, **rules)
    for path in ("/api/v1/stats", "/openapi.json", "/proxi/v0.1/spectra", "/figures/growth.svg"):
        assert client.get(path).status_code == 401
    assert client.get("/api/v1/stats", headers=BEARER).status_code == 200
    asked = client.get("/entries?q=YIC*")
    assert asked.url.path == "/sign-in" and "lab.speclib" not in asked.text
    signed = client.post("/sign-in", data={"token": TOKEN, "next": asked.url.params["next"]})
    assert "DNQDTISSK" in signed.text
    assert client.post("/sign-out").url.path == "/sign-in"


def test_another_address_gets_a_token_unless_it_is_opened(client_with, entry_id):
    assert client_with(**ELSEWHERE).get("/api/v1/stats").status_code == 401
    opened = client_with(public=True, curate=True, **ELSEWHERE)
    assert opened.get("/api/v1/stats").status_code == 200
    assert opened.post("/api/v1/decisions", json=exclusion(entry_id)).status_code == 401
    with pytest.raises(UsageError, match="12 or more"):
        Access(token="short")


def test_signing_in_leads_to_no_other_site(client_with):
    client = client_with(token=TOKEN)
    for target in ("//other.example", "/\\other.example", "http://other.example", "/\t/other"):
        sent = {"token": TOKEN, "next": target}
        assert client.post("/sign-in", data=sent, follow_redirects=False).headers["location"] == "/"


def test_uploads_are_limited_whether_or_not_they_declare_a_length(client_with):
    client = client_with(max_upload_mb=0.01)
    assert client.post("/match", files={"file": ("a.mgf", b"1" * 20_000)}).status_code == 413
    kinds = {"/match": "application/x-www-form-urlencoded", "/api/v1/matches": "application/json"}
    for path, kind in kinds.items():
        response = client.post(
            path, content=iter([b"1" * 2000] * 10), headers={"Content-Type": kind}
        )
        assert "content-length" not in response.request.headers
        assert response.status_code == 413 and "0.01 MB" in response.text


def test_a_read_only_role_serves_and_its_password_never_shows(
    client_with, library_url, entry_id, caplog, monkeypatch
):
    password = "p4ss-never-shown"
    with psycopg.connect(library_url, autocommit=True) as owner:
        owner.execute("CREATE ROLE web_reader LOGIN")
        owner.execute("GRANT SELECT ON ALL TABLES IN SCHEMA public TO web_reader")
    url = library_url.replace("postgres@", f"web_reader:{password}@")
    client = client_with(url, curate=True, token=TOKEN)
    peaks, mz = pasted_peaks()
    served = [client.get(path) for path in ("/", f"/entries/{entry_id}", "/clusters", "/runs/1")]
    served.append(client.get("/api/v1/releases/current/file?format=msp"))
    served.append(client.post("/match", data={"peaks": peaks, "precursor_mz": mz}))
    assert all(each.is_success for each in served) and str(PEPTIDE) in served[-1].text

    refused = client.post("/api/v1/decisions", json=exclusion(entry_id), headers=BEARER)
    assert refused.status_code == 503 and "permission denied" in caplog.text

    def fail(database):
        raise RuntimeError(f"cannot use {url}")

    monkeypatch.setattr(pages_evidence, "list_runs", fail)
    fault = client.get("/runs")
    assert fault.status_code == 500 and "RuntimeError" in caplog.text
    shown = "".join(each.text for each in (*served, refused, fault))
    assert password not in shown + caplog.text and "web_reader" not in shown


def test_the_command_prints_its_address_and_a_new_token(library_file):
    command = [sys.executable, "-m", "speclib", "serve", "--port", "0", "--curate", "--db"]
    with subprocess.Popen([*command, library_file], stdout=subprocess.PIPE, text=True) as process:
        try:
            address = re.search(r"http://127\.0\.0\.1:\d+", process.stdout.readline())[0]
            sent = {"name": "x", "token": process.stdout.readline().split()[-1]}
            response = httpx.post(f"{address}/sign-in", data=sent, trust_env=False, timeout=60)
            assert response.status_code == 303 and "HttpOnly" in response.headers["set-cookie"]
        finally:
            process.terminate()


def test_the_command_explains_a_taken_port_and_a_missing_extra(cli, library_file, monkeypatch):
    with server.listen("127.0.0.1", 0) as taken:
        result = cli("serve", "--port", taken.getsockname()[1], "--db", library_file, status=1)
    assert "another --port" in result.output
    monkeypatch.setattr(serve, "find_spec", lambda name: None)
    assert 'pip install ".[web]"' in cli("serve", status=1).output
