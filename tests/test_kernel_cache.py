"""A kernel is compiled again when, and only when, a source behind it has changed."""

import os
import subprocess
import sys

import pytest

FILES = {
    "__init__": "",
    "constants": "FACTOR = 2\n",
    "inner": "from speclib.compiled import kernel\n"
    "from pair import (  # (a comment)\n    constants,\n)\n"
    "@kernel\ndef scale(x):\n    return constants.FACTOR * x\n",
    "outer": "from speclib.compiled import kernel\nfrom .inner import scale\n"
    "@kernel\ndef answer(x):\n    return scale(x) + 1\n",
    "unrelated": "NAME = 'a'\n",
}
REPORT = "from pair.outer import answer; print(answer(10), len(answer.stats.cache_hits))"


@pytest.fixture
def package(tmp_path):
    (folder := tmp_path / "pair").mkdir()
    for name, text in FILES.items():
        (folder / f"{name}.py").write_text(text)
    return folder


def run(package, first="pass"):
    """The kernel's answer in a new process, and whether it came from the cache."""
    environment = {key: value for key, value in os.environ.items() if key != "NUMBA_CACHE_DIR"}
    command = [sys.executable, "-B", "-c", f"{first}; {REPORT}"]
    done = subprocess.run(command, cwd=package.parent, env=environment, capture_output=True)
    assert done.returncode == 0, done.stderr
    return tuple(map(int, done.stdout.split()))


def edit(path, old, new):
    """Keeps the size and the time, so that only the content tells."""
    before = path.stat()
    path.write_text(path.read_text().replace(old, new))
    os.utime(path, ns=(before.st_atime_ns, before.st_mtime_ns))


def test_the_cache_follows_the_kernels_and_constants_of_other_files(package):
    assert run(package) == (21, False)
    edit(package / "unrelated.py", "a", "b")
    assert run(package) == (21, True)
    edit(package / "inner.py", "* x", "+ x")
    assert run(package) == (13, False)
    edit(package / "constants.py", "2", "5")
    (package / "__pycache__" / "removed_module.kernel-3.py311.nbi").touch()
    assert run(package) == (16, False)
    assert len(list(package.glob("__pycache__/*.nb[ic]"))) == 4  # an index and code, for each


def test_a_process_that_outlives_an_update_leaves_no_stale_code(package):
    update = (
        "import speclib, pair.constants, pathlib, time; time.sleep(0.05); "
        "pathlib.Path('pair/constants.py').write_text('FACTOR = 3')"
    )
    assert run(package, update) == (21, False)
    assert run(package) == (31, False)
