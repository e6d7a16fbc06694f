"""PostgreSQL as its administrators expect it."""

import re
import uuid
from contextlib import contextmanager

import builders
import psycopg
import pytest
from sqlalchemy import event

from speclib import Library, LibraryError
from speclib.sample_data import writers

IONS = builders.peptides(40)


@pytest.fixture
def url(postgres_server, tmp_path):
    address = postgres_server.new_database()
    with Library(address) as library:
        library.ingest(builders.searched_run(tmp_path, "a", IONS))
        library.release("v1")
    return address


def test_a_read_only_role_can_search_and_serve(postgres_server, url, tmp_path):
    role = f"reader_{uuid.uuid4().hex[:8]}"
    with psycopg.connect(url, autocommit=True) as admin:
        admin.execute(f"CREATE ROLE {role} LOGIN")
        admin.execute(f"GRANT SELECT ON ALL TABLES IN SCHEMA public TO {role}")
    queries = writers.write_mgf(tmp_path / "q.mgf", builders.scans(IONS, 5))
    with Library(postgres_server.url(url.rpartition("/")[2], role)) as library:
        assert len(library.search(queries)) > 30
        assert library.export(tmp_path / "x.msp") == library.stats()["entries"]
        assert library.check().empty
        with pytest.raises(LibraryError, match="role may not"):
            library.retract("a")


def test_dump_and_restore_round_trip(postgres_server, url, tmp_path):
    restored, dump = postgres_server.new_database(), f"{uuid.uuid4().hex}.dump"
    postgres_server.run("pg_dump", "--format=custom", "--file", dump, url)
    postgres_server.run("pg_restore", "--no-owner", "--dbname", restored, dump)
    later = builders.searched_run(tmp_path, "b", IONS, 2)
    with Library(url) as original, Library(restored) as copy:
        for library in (original, copy):
            library.ingest(later)
        for release in (None, "v1"):
            assert builders.content(copy, release) == builders.content(original, release)
        assert copy.check().empty


@contextmanager
def statements_of(library):
    engine, seen = library._open()._engine, []

    def note(connection, cursor, statement, parameters, context, many):
        if statement.startswith("SELECT"):
            seen.append((statement, parameters))

    event.listen(engine, "before_cursor_execute", note)
    yield seen
    event.remove(engine, "before_cursor_execute", note)


def test_look_ups_and_ingest_go_through_indexes(library, tmp_path):
    """EXPLAIN on both engines, with enough rows for a full scan to be the wrong plan."""
    many = builders.peptides(3000, 1)
    library.ingest(builders.searched_run(tmp_path, "big", many))
    database, big = library._open(), "(entry|spectrum|replicate|annotation|peptide|entry_protein)"
    if not database.is_sqlite:
        with database.write() as connection:
            connection.exec_driver_sql("ANALYZE")
    with statements_of(library) as seen:
        library.query(many[0], spectra=True)
        library.query(many[0].sequence[:5] + "*")
        library.query(mz=many[0].mz(2))
        library.query(protein="absent")
        library.ingest(builders.labelled_run(tmp_path, "small", many[:1], 2))
    assert len(seen) > 20
    explain = "EXPLAIN QUERY PLAN" if database.is_sqlite else "EXPLAIN"
    with database.read() as connection:
        for statement, parameters in seen:
            plan = connection.exec_driver_sql(f"{explain} {statement}", parameters).all()
            text = "\n".join(row[-1] for row in plan)
            scan = rf"(SCAN|Seq Scan on) {big}\b(?! USING INDEX ix_entry_stale)"
            assert not re.search(scan, text), f"{statement}\n{text}"
