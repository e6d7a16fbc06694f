import sqlite3
from contextlib import closing
from pathlib import Path

import builders
import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext
from alembic.script import ScriptDirectory
from sqlalchemy import inspect, text

from speclib import Library, LibraryError
from speclib.store import migrate, schema
from speclib.store.database import VERSION_TABLE, Database
from speclib.store.history import record
from speclib.store.tables import METADATA
from speclib.store.view import changing, viewing


def test_the_migrations_make_the_tables_of_the_orm(db):
    with Database(db, create=True) as database, database.read() as connection:
        options = {"version_table": VERSION_TABLE, "compare_type": True}
        assert (
            compare_metadata(MigrationContext.configure(connection, opts=options), METADATA) == []
        )
        for table in METADATA.sorted_tables:
            stored = inspect(connection).get_pk_constraint(table.name)["constrained_columns"]
            assert stored == [column.name for column in table.primary_key]


def test_the_listed_revisions_are_those_of_the_migrations():
    scripts = ScriptDirectory.from_config(migrate.alembic_config())
    assert tuple(reversed([each.revision for each in scripts.walk_revisions()])) == schema.REVISIONS


def test_a_newer_library_is_refused(db, cli):
    with Database(db, create=True) as database, database.write() as connection:
        connection.execute(text(f"UPDATE {VERSION_TABLE} SET version_num = '9999'"))
    for command in ("stats", "upgrade", "init"):
        assert "Install a newer speclib" in cli(command, "--db", db, status=1).stderr


@pytest.fixture
def next_version(tmp_path, monkeypatch):
    """Call it to become a later speclib, which has one more migration."""

    def install(body):
        folder = tmp_path / "later"
        folder.mkdir(exist_ok=True)
        (folder / "later.py").write_text(
            "from alembic import op\n"
            f"revision = 'later'\ndown_revision = '{schema.REVISIONS[-1]}'\n"
            f"def upgrade():\n    op.execute('CREATE TABLE later (x INTEGER)')\n    {body}\n"
        )
        real = migrate.alembic_config

        def config(connection=None):
            found = real(connection)
            released = Path(found.get_main_option("script_location")) / "versions"
            found.set_main_option("path_separator", "newline")
            found.set_main_option("version_locations", f"{released}\n{folder}")
            return found

        monkeypatch.setattr(migrate, "alembic_config", config)
        monkeypatch.setattr(schema, "REVISIONS", (*schema.REVISIONS, "later"))

    return install


def test_an_older_library_is_refused_until_upgraded(db, cli, tmp_path, next_version):
    cli("ingest", builders.labelled_run(tmp_path, "a", builders.peptides(5)), "--db", db)
    assert "up to date" in cli("upgrade", "--db", db).stdout
    old = schema.REVISIONS[-1]
    next_version("pass")
    assert "speclib upgrade" in cli("stats", "--db", db, status=1).stderr
    cli("upgrade", "--db", db)
    assert builders.listed(cli, "stats", "--db", db)["entries"] == 5
    if "://" not in db:
        with Database(f"{db}.{old}.backup", any_revision=True) as backup, viewing(backup) as reader:
            assert (backup.revision(), reader.state.entries) == (old, 5)


def test_a_failed_upgrade_changes_nothing(db, cli, next_version):
    cli("init", "--db", db)
    old = schema.REVISIONS[-1]
    next_version("op.execute('SELECT nothing FROM nowhere')")
    cli("upgrade", "--db", db, status=1)
    with Database(db, any_revision=True) as database, database.read() as connection:
        assert database.revision() == old
        assert "later" not in inspect(connection).get_table_names()


def test_only_some_commands_create_a_library(db, cli):
    for command in ("stats", "query", "runs", "check", "config", "rebuild", "upgrade"):
        assert "no library" in cli(command, "--db", db, status=1).stderr
    with Library(db) as library, pytest.raises(LibraryError, match="no library"):
        library.stats()
    assert not Path(db).exists()


def test_another_programs_database_is_left_alone(tmp_path, cli):
    foreign, prose = tmp_path / "a.blib", tmp_path / "notes.txt"
    with closing(sqlite3.connect(foreign)) as connection:
        connection.execute("CREATE TABLE RefSpectra (id)")
    prose.write_text("These are my notes. " * 50)
    for path in (foreign, prose):
        before = path.read_bytes()
        assert "not a speclib library" in cli("init", "--db", path, status=1).stderr
        assert path.read_bytes() == before


def test_a_reader_keeps_its_snapshot(db):
    with Database(db, create=True) as database, viewing(database) as reader:
        before = reader.state.revision
        with changing(database) as writer:
            record(writer, "test", "")
        reader.session.refresh(reader.state)
        assert reader.state.revision == before
        with viewing(database) as later:
            assert later.state.revision == before + 1


@pytest.mark.parametrize("form", ["nobody:hunter2@{}/absent", "nobody@{}/absent?password=hunter2"])
def test_passwords_do_not_show(postgres_server, cli, form):
    url = "postgresql://" + form.format(f"127.0.0.1:{postgres_server.port}")
    message = cli("stats", "--db", url, status=1).output
    assert "absent" in message
    assert "hunter2" not in message + repr(Library(url))


def test_odd_paths_work(tmp_path, cli):
    db = tmp_path / "m\u00fcller 100% #1.speclib"
    cli("init", "--db", db)
    assert db.exists()
    assert builders.listed(cli, "stats", "--db", f"sqlite:///{db}".replace("%", "%25"))["runs"] == 0


def test_a_reader_who_may_not_write_sees_later_changes(tmp_path, monkeypatch):
    path = tmp_path / "x.speclib"
    Library(path, create=True).close()
    with monkeypatch.context() as as_guest:
        as_guest.setattr("os.access", lambda *_: False)
        guest = Library(path)
        assert guest.settings.fdr == 0.01
    with Library(path) as owner:
        owner.configure(fdr=0.05)
    with guest:
        assert guest.settings.fdr == 0.05
