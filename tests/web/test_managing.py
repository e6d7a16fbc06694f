import re
import tempfile
import time

import builders
import pytest
from web_library import TOKEN

from speclib import Library


@pytest.fixture
def spool(tmp_path, monkeypatch):
    """The server's temporary folder."""
    (folder := tmp_path / "temporary files").mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(folder))
    return folder


def signed_in(client, name="Ada"):
    client.post("/sign-in", data={"token": TOKEN, "name": name})
    return re.search(r'data-key="(\w+)"', client.get("/add-runs").text)[1]


def finished(client, place):
    for _ in range(6000):
        if 'http-equiv="refresh"' not in (page := client.get(place)).text:
            return page.text
        time.sleep(0.03)
    raise TimeoutError(page.text)


def upload(client, key, files, **fields):
    headers = {"form-key": key}
    place = client.post("/uploads", data={"size": 1}, headers=headers).json()["place"]
    for name, content in files.items():
        sent = client.put(place, params={"name": name}, content=content, headers=headers)
        assert sent.status_code == 204, sent.text
    started = client.post(place, data={"count": len(files), **fields}, headers=headers)
    return finished(client, started.json()["place"])


def test_a_run_is_added_retracted_restored_and_released(library, db, client_with, tmp_path, spool):
    client = client_with(db, manage=True, token=TOKEN)
    key = signed_in(client)
    files = builders.searched_run(tmp_path, "new run", builders.peptides(40))
    page = upload(client, key, {each.name: each.read_bytes() for each in files}, tags="lab=x")
    assert "new run: 70 spectra read" in page and library.runs().tags[0] == "lab=x"
    failed = upload(client, key, {"cut.mgf": b"BEGIN IONS\nPEPMASS=500\n100 1\n"})
    assert 'role="alert">cut.mgf' in failed and "temporary files" not in failed
    assert not list(spool.glob("speclib-upload*"))

    def change(path, **fields):
        return finished(client, client.post(path, data={"form_key": key, **fields}).url.path)

    entries = library.stats()["entries"]
    assert "has 0 entries" in change("/runs/1", action="retract", reason="blank")
    assert f"has {entries} entries" in change("/runs/1", action="restore", reason="it was not")
    assert f"Release v1 has {entries} entries" in change("/releases", name="v1")
    assert "never changes" in change("/releases", name="v1")
    history = library.history()
    assert list(history.action) == ["ingest", "retract", "restore", "release"]
    assert {*history.who, *library.runs().added_by} == {"Ada (web)"}


CHANGES = [
    ("POST", "/uploads", {"size": 1}),
    ("PUT", "/uploads/x?name=a.mgf", {}),
    ("POST", "/uploads/x", {"count": 1}),
    ("DELETE", "/uploads/x", {}),
    ("POST", "/runs/1", {"action": "retract", "reason": "x"}),
    ("POST", "/releases", {"name": "v2"}),
]


def test_changes_need_the_flag_the_token_the_form_and_this_site(client_with, own_copy):
    def statuses(client, key, **headers):
        headers["form-key"] = key
        return {
            client.request(
                method, path, data={"form_key": key, **data}, headers=headers
            ).status_code
            for method, path, data in CHANGES
        }

    curated = client_with(own_copy, curate=True, token=TOKEN)
    curated.post("/sign-in", data={"token": TOKEN, "name": "Ada"})
    assert statuses(curated, "") == statuses(client_with(own_copy), "") == {403}
    assert "/add-runs" not in curated.get("/runs").text

    client = client_with(own_copy, manage=True, token=TOKEN)
    assert statuses(client, "") == {401} and client.get("/jobs/x").status_code == 401
    assert client.get("/add-runs").url.path == "/sign-in"
    key = signed_in(client)
    assert statuses(client, "") == statuses(client, "wrong") == {401}
    assert statuses(client, key, origin="http://elsewhere.example") == {403}
    assert statuses(client, key, host="elsewhere.example") == {400}
    decision = {"form_key": key, "action": "reject", "spectrum_key": 10**8, "reason": "x"}
    assert client.post("/decisions", data=decision).status_code == 403
    with Library(own_copy) as library:
        assert "Ada (web)" not in set(library.history().who)


def test_an_upload_keeps_to_its_folder_its_limit_and_its_sender(client_with, own_copy, spool):
    client = client_with(own_copy, manage=True, token=TOKEN, max_runs_gb=0.001)
    headers = {"form-key": signed_in(client)}

    def begin(**data):
        return client.post("/uploads", data=data, headers=headers)

    def put(name, content=b"x"):
        return client.put(
            place, params={"name": name}, content=content, headers=headers
        ).status_code

    assert begin(size=2_000_000).status_code == 413
    assert "KEY=VALUE" in begin(size=1, tags="human").json()["message"]
    assert "Cannot read" in begin(size=1, fixed_mods="@@").json()["message"]
    place = begin(size=1, labels="none / Lys8+Arg10").json()["place"]
    names = "../a.mgf", "..\\a.mgf", "C:a.mgf", "..", "", "NUL.mgf", "a\0.mgf", "a" * 300
    assert {put(name) for name in names} == {400}
    assert [put("a.mgf", b"x" * 600_000), put("A.MGF"), put("b.mgf", b"x" * 600_000)] == [
        204,
        400,
        413,
    ]
    assert [each.name for each in spool.rglob("*") if each.is_file()] == ["a.mgf"]
    assert "Not all" in client.post(place, data={"count": 2}, headers=headers).json()["message"]
    headers = {"form-key": signed_in(client, "Grace")}
    assert put("c.mgf") == 404
