"""Fixtures that every test can use: real data, real databases and the command line."""

import os
import uuid
from pathlib import Path

import pytest
from click.testing import CliRunner
from hypothesis import HealthCheck, settings

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=50,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


def _data_folder(variable):
    folder = os.environ.get(variable)
    if not folder or not Path(folder).is_dir():
        pytest.skip(f"{variable} does not name the folder of real public data")
    return Path(folder)


@pytest.fixture(scope="session")
def real_data():
    return _data_folder("SPECLIB_REAL_DATA")


@pytest.fixture(scope="session")
def more_data():
    return _data_folder("SPECLIB_MORE_DATA")


@pytest.fixture(scope="session")
def postgres_server():
    from postgres_server import PostgresServer

    with PostgresServer() as server:
        yield server


@pytest.fixture(params=["sqlite", "postgresql"])
def new_db(request, tmp_path):
    """A function that gives the address of a new, empty database. Runs a test on both engines."""
    if request.param == "sqlite":
        return lambda: str(tmp_path / f"{uuid.uuid4().hex[:8]}.speclib")
    return request.getfixturevalue("postgres_server").new_database


@pytest.fixture
def db(new_db):
    return new_db()


@pytest.fixture(scope="session")
def cli():
    """Run `speclib ARGS` in this process and insist on the exit status."""
    from speclib.cli.main import main

    def run(*args, status=0):
        result = CliRunner().invoke(main, [str(arg) for arg in args], catch_exceptions=False)
        assert result.exit_code == status, result.output
        return result

    return run


@pytest.fixture
def library(db):
    from speclib import Library

    with Library(db, create=True) as opened:
        yield opened


@pytest.fixture
def sqlite_library(tmp_path):
    """For behaviour that does not depend on the engine."""
    from speclib import Library

    with Library(tmp_path / "library.speclib", create=True) as opened:
        yield opened
