"""The wheel lists all that the program needs, and a read-only install caches its code."""

import os
import subprocess
import sys
import tomllib
from fnmatch import fnmatch
from pathlib import Path

ROOT = Path(__file__).parents[1]


def test_every_data_file_is_listed_for_the_wheel():
    tool = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["tool"]["setuptools"]
    unlisted = []
    for home in tool["package-dir"].values():
        for path in (ROOT / home).rglob("*"):
            if path.is_dir() or "__pycache__" in path.parts or path.suffix == ".md":
                continue
            package = next(each for each in path.parents if (each / "__init__.py").exists())
            inner = path.relative_to(package).as_posix()
            if not any(fnmatch(inner, each) for each in ("*.py", *tool["package-data"]["*"])):
                unlisted.append(path)
    assert unlisted == []


def test_compiled_code_is_cached_where_nothing_else_is_writable(tmp_path):
    (install := tmp_path / "install").mkdir()
    (install / "small.py").write_text(
        "from speclib.compiled import kernel\n__name__ = 'speclib.small'\n"
        "import sys; sys.modules[__name__] = sys.modules['small']\n"
        "@kernel\ndef double(x):\n    return 2 * x\n"
    )
    # Files where the cache folders would go: unlike permissions, this stops root too.
    for blocked in (install / "__pycache__", tmp_path / "home"):
        blocked.touch()
    environment = {key: value for key, value in os.environ.items() if key != "NUMBA_CACHE_DIR"}
    environment.update(dict.fromkeys(("HOME", "XDG_CACHE_HOME"), str(tmp_path / "home")))
    environment.update(TMPDIR=str(tmp_path), PYTHONPATH=str(install))
    command = [sys.executable, "-c", "import small; print(small.double(21))"]
    first, second = (
        subprocess.run(command, env=environment, capture_output=True, text=True) for _ in range(2)
    )
    assert (first.stdout, second.stdout) == ("42\n", "42\n"), first.stderr
    assert "Compiling" in first.stderr
    assert second.stderr == ""
