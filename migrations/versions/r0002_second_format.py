"""The second format. `speclib upgrade` then works the live library out again."""

import sqlalchemy as sa
from alembic import op

revision = "0002"
down_revision = "0001"

TEXT = sa.Text().with_variant(sa.Text(collation="C"), "postgresql")


def upgrade() -> None:
    _keep_estimates_apart_from_evidence()
    _add_isolation_windows()
    _know_runs_by_their_scans()
    _add_cluster_windows()
    _give_times_and_mobilities_their_scales()
    _add_declarations()
    _let_own_entries_yield_to_imports()


def _add(table: str, name: str, kind: sa.types.TypeEngine, default: str | None = None) -> None:
    """`default` is SQL. A column without one may be NULL."""
    given = None if default is None else sa.text(default)
    op.add_column(table, sa.Column(name, kind, nullable=default is None, server_default=given))


def _drop(table: str, name: str, has_rowid: bool = True) -> None:
    """SQLite before 3.35 cannot drop a column, so there the table is written anew."""
    with op.batch_alter_table(table, table_kwargs={"sqlite_with_rowid": has_rowid}) as batch:
        batch.drop_column(name)


def _stated(key: str) -> str:
    """SQL for one of an annotation's scores, which format 0001 kept only in its details."""
    if op.get_bind().dialect.name == "sqlite":
        return f"""json_extract(NULLIF(details, ''), '$."{key}"')"""
    return f"CAST(CAST(NULLIF(details, '') AS json) ->> '{key}' AS double precision)"


def _keep_estimates_apart_from_evidence() -> None:
    """An annotation now holds what its file stated, and a replicate what was estimated."""
    _add("replicate", "basis", TEXT, "''")
    for table, name in (
        ("replicate", "q_value"),
        ("replicate", "site_probability"),
        ("annotation", "error_probability"),
        ("annotation", "site_probability"),
        ("entry", "site_probability"),
    ):
        _add(table, name, sa.Double())
    _add("entry", "site_fragments", sa.Integer())
    _add("entry", "basis", TEXT, "''")
    _add("release", "decoy_prefixes", TEXT, "''")
    _add("run", "expected_false", TEXT, "'[]'")
    _add("run", "counts_decoys", sa.Boolean(), "FALSE")
    _add("run", "unsure_sites", sa.Integer(), "0")
    for name in ("score_name", "decoy_prefixes", "options"):
        _add("annotation_set", name, TEXT, "''")
    for name in ("searched_decoys", "assume_filtered"):
        _add("annotation_set", name, sa.Boolean(), "FALSE")

    op.execute("UPDATE annotation_set SET searched_decoys = (basis = 'decoys')")
    op.execute(
        "UPDATE replicate SET q_value = (SELECT q_value FROM annotation"
        " WHERE annotation.spectrum_id = replicate.spectrum_id"
        " AND annotation.set_id = replicate.set_id),"
        " basis = COALESCE((SELECT basis FROM annotation_set WHERE id = replicate.set_id), '')"
    )
    op.execute(
        "UPDATE entry SET basis = COALESCE((SELECT MIN(basis) FROM replicate"
        " WHERE entry_id = entry.id AND replicate.release_id = entry.release_id"
        " AND replicate.level = entry.level AND NOT replicate.trusted), '')"
        " WHERE level IS NOT NULL"
    )
    probability = f"COALESCE({_stated('iProphet probability')}, {_stated('probability')})"
    op.execute(
        f"UPDATE annotation SET q_value = {_stated('q-value')}, level = 0,"
        f" error_probability = COALESCE({_stated('PEP')}, 1 - {probability}) WHERE origin = 0"
    )
    op.drop_index("ix_annotation_matched_peptide", "annotation")
    _drop("annotation", "above_decoys", has_rowid=False)
    matched = sa.text("origin = 2")
    op.create_index(
        "ix_annotation_matched_peptide",
        "annotation",
        ["peptide_id"],
        sqlite_where=matched,
        postgresql_where=matched,
    )
    _drop("replicate", "expected_false", has_rowid=False)
    _drop("error_level", "singles")


def _add_isolation_windows() -> None:
    for name in ("isolation_low", "isolation_high"):
        _add("spectrum", name, sa.Double())


def _know_runs_by_their_scans() -> None:
    empty = "x''" if op.get_bind().dialect.name == "sqlite" else "''"
    _add("run", "scan_sample", sa.LargeBinary(), empty)
    _add("run", "fuller_id", sa.Integer())
    _add("run", "rows_in_fuller", sa.LargeBinary(), empty)


def _add_cluster_windows() -> None:
    op.create_table(
        "cluster_window",
        sa.Column("acquisition", sa.SmallInteger(), autoincrement=False, nullable=False),
        sa.Column("ppm", sa.Double(), nullable=False),
        sa.PrimaryKeyConstraint("acquisition", name="pk_cluster_window"),
    )


def _give_times_and_mobilities_their_scales() -> None:
    """Stored mobilities get kind 0, which means that their file stated no unit."""
    for table in ("spectrum", "annotation", "replicate", "entry"):
        _add(table, "mobility_kind", sa.SmallInteger(), "0")
        _add(table, "ccs", sa.Double())
        _add(table, "faims_voltage", sa.Double())
    _add("entry", "time_basis", TEXT, "''")
    _add("entry", "time_spread", sa.Double())
    _add("entry", "time_run_id", sa.Integer())
    _add("entry", "reserves", sa.LargeBinary())
    op.execute("UPDATE entry SET time_basis = 'aligned' WHERE retention_time IS NOT NULL")
    _add("release", "time_reference", TEXT, "''")
    for name in ("direct_fit", "direct_fit_to"):
        _drop("run_time", name)
    for name in ("memo", "basis"):
        _add("run_time", name, TEXT, "''")
    _add("run_time", "last_time", sa.Double(), "0")
    _add("run_time", "scale_run_id", sa.Integer())
    op.create_table(
        "run_mobility",
        sa.Column("run_id", sa.Integer(), nullable=False),
        sa.Column("landmark_count", sa.Integer(), nullable=False),
        *(sa.Column(name, TEXT, nullable=False) for name in ("landmark_checksum", "fit", "memo")),
        sa.Column("landmarks", sa.LargeBinary(), nullable=False),
        sa.ForeignKeyConstraint(["run_id"], ["run.id"], name="fk_run_mobility_run_id"),
        sa.PrimaryKeyConstraint("run_id", name="pk_run_mobility"),
    )


def _add_declarations() -> None:
    _add("run", "declarations", TEXT, "''")


def _let_own_entries_yield_to_imports() -> None:
    """With 0, as releases keep it, an own entry that is admitted always supersedes its import."""
    _add("entry", "rivalry", sa.SmallInteger(), "0")
