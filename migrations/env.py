"""Alembic's entry point. speclib hands it a connection that already holds the write lock."""

from alembic import context

from speclib.store.database import VERSION_TABLE
from speclib.store.tables import METADATA

context.configure(
    connection=context.config.attributes["connection"],
    target_metadata=METADATA,
    version_table=VERSION_TABLE,
    transactional_ddl=True,
)
context.run_migrations()
