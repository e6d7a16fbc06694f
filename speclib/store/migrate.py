"""Run the Alembic migrations inside the caller's transaction."""

import threading
from importlib.resources import files

from alembic import command
from alembic.config import Config
from sqlalchemy import Connection

# Alembic keeps the running migration in module-level state.
_ONE_AT_A_TIME = threading.Lock()


def alembic_config(connection: Connection | None = None) -> Config:
    config = Config(attributes={"connection": connection})
    folder = str(files("speclib.migrations"))
    config.set_main_option("script_location", folder.replace("%", "%%"))
    return config


def migrate(connection: Connection) -> None:
    with _ONE_AT_A_TIME:
        command.upgrade(alembic_config(connection), "head")
