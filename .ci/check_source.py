"""Run mypy and the import-layer check on the source, laid out as it is installed.

Neither tool follows setuptools' mapping of cli/, migrations/ and sample_data/ into the package.
"""

import os
import shutil
import subprocess
import sys
import tempfile
import tomllib
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
CONFIG = ROOT / "pyproject.toml"


def main() -> int:
    homes = tomllib.loads(CONFIG.read_text("utf-8"))["tool"]["setuptools"]["package-dir"]
    tools = Path(sys.executable).parent
    with tempfile.TemporaryDirectory() as folder:
        for package, source in sorted(homes.items()):
            target = Path(folder, *package.split("."))
            shutil.copytree(ROOT / source, target, ignore=shutil.ignore_patterns("__pycache__"))
        commands = (
            [
                tools / "mypy",
                "--config-file",
                CONFIG,
                "--cache-dir",
                ROOT / ".mypy_cache",
                "speclib",
            ],
            [tools / "lint-imports", CONFIG, "--no-cache", "--no-logo"],
        )
        environment = {**os.environ, "PYTHONPATH": folder}
        statuses = [subprocess.call(each, cwd=folder, env=environment) for each in commands]
    return int(any(statuses))


if __name__ == "__main__":
    sys.exit(main())
