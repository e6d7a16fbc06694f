from contextlib import ExitStack

import pytest
import web_library
from fastapi.testclient import TestClient

from speclib import Library
from speclib.store.database import Database
from speclib.web.access import Access
from speclib.web.app import create_app


@pytest.fixture(scope="session")
def library_file(tmp_path_factory):
    folder = tmp_path_factory.mktemp("private-folder")
    return web_library.build(folder, str(folder / "lab.speclib"))


@pytest.fixture(scope="session")
def library_url(library_file, postgres_server):
    url = postgres_server.new_database()
    with Library(library_file) as library:
        library.copy(url)
    return url


@pytest.fixture(scope="session")
def app(library_file):
    with Database(library_file) as database:
        yield create_app(database)


@pytest.fixture(scope="session")
def client(app):
    with TestClient(app, "http://localhost") as opened:
        yield opened


@pytest.fixture(scope="session", params=["sqlite", "postgresql"])
def either_client(request, client):
    """The same library on each engine."""
    if request.param == "sqlite":
        yield client
        return
    with (
        Database(request.getfixturevalue("library_url")) as database,
        TestClient(create_app(database), "http://localhost") as opened,
    ):
        yield opened


@pytest.fixture
def client_with(library_file):
    """A client of a server with other rules. Nothing is bound, whatever `host` says."""
    with ExitStack() as stack:

        def make(db=library_file, url="http://localhost", host="127.0.0.1", **rules):
            app = create_app(stack.enter_context(Database(db)), Access(host, **rules))
            return stack.enter_context(TestClient(app, url))

        yield make


@pytest.fixture
def own_copy(library_file, tmp_path):
    with Library(library_file) as library:
        library.copy(tmp_path / "copy.speclib")
    return str(tmp_path / "copy.speclib")


@pytest.fixture(scope="session")
def entry_id(library_file):
    with Library(library_file) as library:
        return library.query(web_library.PEPTIDE).entry_id[0]


@pytest.fixture(scope="session")
def address(library_file):
    with Database(library_file) as database, web_library.serving(create_app(database)) as found:
        yield found
