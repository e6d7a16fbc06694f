"""The first format."""

import sqlalchemy as sa
from alembic import op

revision = "0001"
down_revision = None

TEXT = sa.Text().with_variant(sa.Text(collation="C"), "postgresql")


def upgrade() -> None:
    _create_tables()
    op.execute(
        "INSERT INTO release (id, name, note, checksum, revision, admission_level, time_unit,"
        " fasta, entries, has_own, has_imported, created_by, created_at)"
        " VALUES (0, '', '', '', 0, 3002, 'seconds', '', 0, FALSE, FALSE, '', CURRENT_TIMESTAMP)"
    )
    if op.get_bind().dialect.name == "postgresql":
        # Peaks do not compress, and a search reads them fastest from the row itself.
        for table in ("spectrum", "entry"):
            op.execute(f"ALTER TABLE {table} SET (toast_tuple_target = 8160)")
        op.execute("ALTER TABLE spectrum ALTER COLUMN peaks SET STORAGE EXTERNAL")


def _create_tables() -> None:
    op.create_table(
        "clustered_run",
        sa.Column("run_id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("checksum", TEXT, nullable=False),
        sa.Column("parameters", TEXT, nullable=False),
        sa.Column("ranges", TEXT, nullable=False),
        sa.PrimaryKeyConstraint("run_id", name="pk_clustered_run"),
    )
    op.create_table(
        "entry",
        sa.Column("id", sa.BigInteger(), nullable=False),
        sa.Column("release_id", sa.Integer(), nullable=False),
        sa.Column("kind", sa.SmallInteger(), nullable=False),
        sa.Column("charge", sa.SmallInteger(), nullable=False),
        sa.Column("acquisition", sa.SmallInteger(), nullable=False),
        sa.Column("precursor_mz", sa.Double(), nullable=False),
        sa.Column("peptide", TEXT, nullable=False),
        sa.Column("sequence", TEXT, nullable=False),
        sa.Column("leucine_sequence", TEXT, nullable=False),
        sa.Column("level", sa.Integer(), nullable=True),
        sa.Column("trusted", sa.Boolean(), nullable=False),
        sa.Column("curation", TEXT, nullable=False),
        sa.Column("stale", sa.Boolean(), nullable=False),
        sa.Column("replicates", sa.Integer(), nullable=False),
        sa.Column("runs", sa.Integer(), nullable=False),
        sa.Column("retention_time", sa.Double(), nullable=True),
        sa.Column("reported_proteins", TEXT, nullable=False),
        sa.Column("proteins", TEXT, nullable=False),
        sa.Column("genes", TEXT, nullable=False),
        sa.Column("replicates_used", sa.Integer(), nullable=False),
        sa.Column("source_run_id", sa.Integer(), nullable=True),
        sa.Column("is_predicted", sa.Boolean(), nullable=False),
        sa.Column("ion_mobility", sa.Double(), nullable=True),
        sa.Column("energy", sa.Double(), nullable=True),
        sa.Column("unexplained", sa.Double(), nullable=False),
        sa.Column("sketch", sa.BigInteger(), nullable=False),
        sa.Column("members", sa.LargeBinary(), nullable=False),
        sa.Column("backbone", sa.LargeBinary(), nullable=False),
        sa.Column("peaks", sa.LargeBinary(), nullable=False),
        sa.Column("vector", sa.LargeBinary(), nullable=False),
        sa.PrimaryKeyConstraint("id", "release_id", name="pk_entry"),
    )
    op.create_index(
        "ix_entry_precursor", "entry", ["charge", "precursor_mz", "release_id", "sketch", "id"]
    )
    op.create_index("ix_entry_sequence", "entry", ["leucine_sequence", "release_id"])
    op.create_index(
        "ix_entry_stale",
        "entry",
        ["id"],
        sqlite_where=sa.text("stale = 1"),
        postgresql_where=sa.text("stale"),
    )
    op.create_table(
        "entry_decision",
        sa.Column("entry_id", sa.BigInteger(), autoincrement=False, nullable=False),
        sa.Column("action", TEXT, nullable=False),
        sa.Column("subject", TEXT, nullable=False),
        sa.Column("reason", TEXT, nullable=False),
        sa.Column("created_by", TEXT, nullable=False),
        sa.Column("created_at", sa.DateTime(), nullable=False),
        sa.PrimaryKeyConstraint("entry_id", name="pk_entry_decision"),
    )
    op.create_table(
        "entry_protein",
        sa.Column("protein_id", sa.BigInteger(), nullable=False),
        sa.Column("release_id", sa.Integer(), nullable=False),
        sa.Column("entry_id", sa.BigInteger(), nullable=False),
        sa.PrimaryKeyConstraint("protein_id", "release_id", "entry_id", name="pk_entry_protein"),
        sqlite_with_rowid=False,
    )
    op.create_table(
        "error_level",
        sa.Column("level", sa.Integer(), nullable=False),
        sa.Column("release_id", sa.Integer(), nullable=False),
        sa.Column("targets", sa.Integer(), nullable=False),
        sa.Column("singles", sa.Integer(), nullable=False),
        sa.Column("decoys", sa.Integer(), nullable=False),
        sa.Column("expected_false", sa.BigInteger(), nullable=False),
        sa.Column("entries", sa.Integer(), nullable=False),
        sa.Column("q_value", sa.Double(), nullable=False),
        sa.PrimaryKeyConstraint("level", "release_id", name="pk_error_level"),
    )
    op.create_table(
        "event",
        sa.Column("id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("action", TEXT, nullable=False),
        sa.Column("subject", TEXT, nullable=False),
        sa.Column("detail", TEXT, nullable=False),
        sa.Column("created_by", TEXT, nullable=False),
        sa.Column("created_at", sa.DateTime(), nullable=False),
        sa.PrimaryKeyConstraint("id", name="pk_event"),
    )
    op.create_table(
        "fasta_record",
        sa.Column("id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("accession", TEXT, nullable=False),
        sa.Column("gene", TEXT, nullable=False),
        sa.Column("description", TEXT, nullable=False),
        sa.Column("sequence", TEXT, nullable=False),
        sa.PrimaryKeyConstraint("id", name="pk_fasta_record"),
    )
    op.create_table(
        "lookalike",
        sa.Column("entry_id", sa.BigInteger(), nullable=False),
        sa.Column("release_id", sa.Integer(), nullable=False),
        sa.Column("other_id", sa.BigInteger(), nullable=False),
        sa.Column("similarity", sa.Double(), nullable=False),
        sa.PrimaryKeyConstraint("entry_id", "release_id", "other_id", name="pk_lookalike"),
    )
    op.create_table(
        "pending_range",
        sa.Column("id", sa.Integer(), autoincrement=False, nullable=False),
        sa.PrimaryKeyConstraint("id", name="pk_pending_range"),
    )
    op.create_table(
        "peptide",
        sa.Column(
            "id",
            sa.BigInteger().with_variant(sa.Integer(), "sqlite"),
            autoincrement=False,
            nullable=False,
        ),
        sa.Column("proforma", TEXT, nullable=False),
        sa.Column("sequence", TEXT, nullable=False),
        sa.Column("mass", sa.Double(), nullable=False),
        sa.PrimaryKeyConstraint("id", name="pk_peptide"),
    )
    op.create_table(
        "protein",
        sa.Column(
            "id",
            sa.BigInteger().with_variant(sa.Integer(), "sqlite"),
            autoincrement=False,
            nullable=False,
        ),
        sa.Column("name", TEXT, nullable=False),
        sa.Column("folded_name", TEXT, nullable=False),
        sa.PrimaryKeyConstraint("id", name="pk_protein"),
    )
    op.create_table(
        "release",
        sa.Column("id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("name", TEXT, nullable=False),
        sa.Column("note", TEXT, nullable=False),
        sa.Column("checksum", TEXT, nullable=False),
        sa.Column("revision", sa.BigInteger(), nullable=False),
        sa.Column("admission_level", sa.Integer(), nullable=False),
        sa.Column("supported_fdr", sa.Double(), nullable=True),
        sa.Column("time_unit", TEXT, nullable=False),
        sa.Column("fasta", TEXT, nullable=False),
        sa.Column("entries", sa.Integer(), nullable=False),
        sa.Column("has_own", sa.Boolean(), nullable=False),
        sa.Column("has_imported", sa.Boolean(), nullable=False),
        sa.Column("created_by", TEXT, nullable=False),
        sa.Column("created_at", sa.DateTime(), nullable=False),
        sa.PrimaryKeyConstraint("id", name="pk_release"),
        sa.UniqueConstraint("name", name="uq_release_name"),
    )
    op.create_table(
        "replicate",
        sa.Column("spectrum_id", sa.BigInteger(), nullable=False),
        sa.Column("release_id", sa.Integer(), nullable=False),
        sa.Column("entry_id", sa.BigInteger(), nullable=False),
        sa.Column("run_id", sa.Integer(), nullable=False),
        sa.Column("set_id", sa.Integer(), nullable=True),
        sa.Column("level", sa.Integer(), nullable=False),
        sa.Column("trusted", sa.Boolean(), nullable=False),
        sa.Column("expected_false", sa.Integer(), nullable=False),
        sa.Column("strength", sa.Double(), nullable=False),
        sa.Column("tiebreak", sa.BigInteger(), nullable=False),
        sa.Column("retention_time", sa.Double(), nullable=True),
        sa.Column("ion_mobility", sa.Double(), nullable=True),
        sa.PrimaryKeyConstraint("spectrum_id", "release_id", "entry_id", name="pk_replicate"),
        sqlite_with_rowid=False,
    )
    op.create_index("ix_replicate_entry", "replicate", ["entry_id", "release_id"])
    op.create_table(
        "run",
        sa.Column("id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("name", TEXT, nullable=False),
        sa.Column("kind", TEXT, nullable=False),
        sa.Column("state", TEXT, nullable=False),
        sa.Column("checksum", TEXT, nullable=True),
        sa.Column("spectra_checksum", TEXT, nullable=False),
        sa.Column("file_checksum", TEXT, nullable=False),
        sa.Column("source_path", TEXT, nullable=False),
        sa.Column("format", TEXT, nullable=False),
        sa.Column("instrument", TEXT, nullable=False),
        sa.Column("classes", TEXT, nullable=False),
        sa.Column("time_unit", TEXT, nullable=False),
        sa.Column("spectra", sa.Integer(), nullable=False),
        sa.Column("duplicates", sa.Integer(), nullable=False),
        sa.Column("replicates", sa.Integer(), nullable=False),
        sa.Column("entries_after", sa.Integer(), nullable=False),
        sa.Column("created_by", TEXT, nullable=False),
        sa.Column("created_at", sa.DateTime(), nullable=False),
        sa.PrimaryKeyConstraint("id", name="pk_run"),
        sa.UniqueConstraint("checksum", name="uq_run_checksum"),
    )
    op.create_table(
        "setting",
        sa.Column("key", TEXT, nullable=False),
        sa.Column("release_id", sa.Integer(), nullable=False),
        sa.Column("value", TEXT, nullable=False),
        sa.PrimaryKeyConstraint("key", "release_id", name="pk_setting"),
    )
    op.create_table(
        "trained_model",
        sa.Column("name", TEXT, nullable=False),
        sa.Column("acquisition", sa.SmallInteger(), nullable=False),
        sa.Column("release_id", sa.Integer(), nullable=False),
        sa.Column("content", TEXT, nullable=False),
        sa.PrimaryKeyConstraint("name", "acquisition", "release_id", name="pk_trained_model"),
    )
    op.create_table(
        "annotation_set",
        sa.Column("id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("run_id", sa.Integer(), nullable=False),
        sa.Column("origin", sa.SmallInteger(), nullable=False),
        sa.Column("replaced", sa.Boolean(), nullable=False),
        sa.Column("checksum", TEXT, nullable=False),
        sa.Column("file_checksum", TEXT, nullable=False),
        sa.Column("source_path", TEXT, nullable=False),
        sa.Column("engine", TEXT, nullable=False),
        sa.Column("basis", TEXT, nullable=False),
        sa.Column("annotations", sa.Integer(), nullable=False),
        sa.Column("created_by", TEXT, nullable=False),
        sa.Column("created_at", sa.DateTime(), nullable=False),
        sa.ForeignKeyConstraint(["run_id"], ["run.id"], name="fk_annotation_set_run_id"),
        sa.PrimaryKeyConstraint("id", name="pk_annotation_set"),
    )
    op.create_index("ix_annotation_set_run_id", "annotation_set", ["run_id"])
    op.create_table(
        "run_tag",
        sa.Column("run_id", sa.Integer(), nullable=False),
        sa.Column("key", TEXT, nullable=False),
        sa.Column("release_id", sa.Integer(), nullable=False),
        sa.Column("value", TEXT, nullable=False),
        sa.ForeignKeyConstraint(
            ["run_id"], ["run.id"], name="fk_run_tag_run_id", ondelete="CASCADE"
        ),
        sa.PrimaryKeyConstraint("run_id", "key", "release_id", name="pk_run_tag"),
    )
    op.create_table(
        "run_time",
        sa.Column("run_id", sa.Integer(), nullable=False),
        sa.Column("landmark_count", sa.Integer(), nullable=False),
        sa.Column("landmark_checksum", TEXT, nullable=False),
        sa.Column("standards_fit", TEXT, nullable=False),
        sa.Column("direct_fit", TEXT, nullable=False),
        sa.Column("direct_fit_to", TEXT, nullable=False),
        sa.Column("fit", TEXT, nullable=False),
        sa.Column("landmarks", sa.LargeBinary(), nullable=False),
        sa.ForeignKeyConstraint(["run_id"], ["run.id"], name="fk_run_time_run_id"),
        sa.PrimaryKeyConstraint("run_id", name="pk_run_time"),
    )
    op.create_table(
        "spectrum",
        sa.Column(
            "id",
            sa.BigInteger().with_variant(sa.Integer(), "sqlite"),
            autoincrement=False,
            nullable=False,
        ),
        sa.Column("run_id", sa.Integer(), nullable=False),
        sa.Column("native_id", TEXT, nullable=False),
        sa.Column("title", TEXT, nullable=False),
        sa.Column("file_index", sa.BigInteger(), nullable=False),
        sa.Column("scan", sa.BigInteger(), nullable=True),
        sa.Column("precursor_mz", sa.Double(), nullable=True),
        sa.Column("charge", sa.SmallInteger(), nullable=False),
        sa.Column("possible_charges", sa.BigInteger(), nullable=False),
        sa.Column("retention_time", sa.Double(), nullable=True),
        sa.Column("ion_mobility", sa.Double(), nullable=True),
        sa.Column("energy", sa.Double(), nullable=True),
        sa.Column("acquisition", sa.SmallInteger(), nullable=False),
        sa.Column("total_intensity", sa.Double(), nullable=False),
        sa.Column("duplicate_of", sa.BigInteger(), nullable=True),
        sa.Column("peaks", sa.LargeBinary(), nullable=False),
        sa.ForeignKeyConstraint(["run_id"], ["run.id"], name="fk_spectrum_run_id"),
        sa.PrimaryKeyConstraint("id", name="pk_spectrum"),
    )
    op.create_index("ix_spectrum_precursor", "spectrum", ["run_id", "precursor_mz"])
    op.create_table(
        "annotation",
        sa.Column("spectrum_id", sa.BigInteger(), nullable=False),
        sa.Column("set_id", sa.Integer(), nullable=False),
        sa.Column("origin", sa.SmallInteger(), nullable=False),
        sa.Column("peptide_id", sa.BigInteger(), nullable=False),
        sa.Column("charge", sa.SmallInteger(), nullable=False),
        sa.Column("is_decoy", sa.Boolean(), nullable=False),
        sa.Column("score", sa.Double(), nullable=True),
        sa.Column("q_value", sa.Double(), nullable=True),
        sa.Column("level", sa.Integer(), nullable=False),
        sa.Column("above_decoys", sa.Boolean(), nullable=False),
        sa.Column("proteins", TEXT, nullable=False),
        sa.Column("details", TEXT, nullable=False),
        sa.Column("retention_time", sa.Double(), nullable=True),
        sa.Column("ion_mobility", sa.Double(), nullable=True),
        sa.ForeignKeyConstraint(["set_id"], ["annotation_set.id"], name="fk_annotation_set_id"),
        sa.ForeignKeyConstraint(["spectrum_id"], ["spectrum.id"], name="fk_annotation_spectrum_id"),
        sa.PrimaryKeyConstraint("spectrum_id", "set_id", name="pk_annotation"),
        sqlite_with_rowid=False,
    )
    op.create_index(
        "ix_annotation_matched_peptide",
        "annotation",
        ["peptide_id"],
        sqlite_where=sa.text("origin = 2"),
        postgresql_where=sa.text("origin = 2"),
    )
    op.create_table(
        "cluster",
        sa.Column("id", sa.BigInteger(), autoincrement=False, nullable=False),
        sa.Column("range_id", sa.Integer(), nullable=False),
        sa.Column("representative_id", sa.BigInteger(), nullable=False),
        sa.Column("acquisition", sa.SmallInteger(), nullable=False),
        sa.Column("precursor_mz", sa.Double(), nullable=False),
        sa.Column("charge", sa.SmallInteger(), nullable=False),
        sa.Column("spectra", sa.Integer(), nullable=False),
        sa.Column("runs", sa.Integer(), nullable=False),
        sa.Column("peaks", sa.LargeBinary(), nullable=False),
        sa.ForeignKeyConstraint(
            ["representative_id"],
            ["spectrum.id"],
            name="fk_cluster_representative_id",
            ondelete="CASCADE",
        ),
        sa.PrimaryKeyConstraint("id", name="pk_cluster"),
    )
    op.create_index("ix_cluster_range", "cluster", ["range_id"])
    op.create_index("ix_cluster_representative_id", "cluster", ["representative_id"])
    op.create_index("ix_cluster_size", "cluster", ["spectra", "id", "runs"])
    op.create_table(
        "spectrum_decision",
        sa.Column("spectrum_id", sa.BigInteger(), nullable=False),
        sa.Column("action", TEXT, nullable=False),
        sa.Column("peptide_id", sa.BigInteger(), nullable=True),
        sa.Column("charge", sa.SmallInteger(), nullable=True),
        sa.Column("reason", TEXT, nullable=False),
        sa.Column("created_by", TEXT, nullable=False),
        sa.Column("created_at", sa.DateTime(), nullable=False),
        sa.ForeignKeyConstraint(
            ["spectrum_id"], ["spectrum.id"], name="fk_spectrum_decision_spectrum_id"
        ),
        sa.PrimaryKeyConstraint("spectrum_id", name="pk_spectrum_decision"),
    )
    op.create_table(
        "cluster_member",
        sa.Column("spectrum_id", sa.BigInteger(), nullable=False),
        sa.Column("cluster_id", sa.BigInteger(), nullable=False),
        sa.Column("similarity", sa.Double(), nullable=False),
        sa.ForeignKeyConstraint(
            ["cluster_id"], ["cluster.id"], name="fk_cluster_member_cluster_id", ondelete="CASCADE"
        ),
        sa.ForeignKeyConstraint(
            ["spectrum_id"],
            ["spectrum.id"],
            name="fk_cluster_member_spectrum_id",
            ondelete="CASCADE",
        ),
        sa.PrimaryKeyConstraint("spectrum_id", "cluster_id", name="pk_cluster_member"),
        sqlite_with_rowid=False,
    )
    op.create_index("ix_cluster_member_cluster", "cluster_member", ["cluster_id"])
