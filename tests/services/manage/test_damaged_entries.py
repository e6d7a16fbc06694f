"""Any cell of an entry can be spoilt in a database browser. One rebuild must mend it."""

import shutil
import sqlite3
from contextlib import closing

import builders
import pytest

from speclib import Library, LibraryError
from speclib.model.peptide import Peptide

TWINS = [Peptide.parse(each) for each in ("LVNELTEFAK", "LVNEITEFAK")]
CHANGES = [
    *("retention_time = ''", "replicates = 'x'", "replicates = replicates + 0.5", "level = 'x'"),
    *("members = x''", "peptide = ''", "charge = 0", "acquisition = 99", "kind = 'own'"),
    *("precursor_mz = precursor_mz + 1", "precursor_mz = 'x'", "sequence = 'PEPTIDE'"),
    *("proteins = x'ff00'", "proteins = 'other'", "vector = 'text'", "sketch = 'x'"),
]


@pytest.fixture(scope="module")
def sound(tmp_path_factory):
    folder = tmp_path_factory.mktemp("sound")
    scans = builders.scans([*TWINS, *builders.peptides(40)], chance=30, charge=2)
    scans[1].mz, scans[1].intensity = scans[0].mz, scans[0].intensity
    with Library(folder / "sound.speclib") as library:
        library.ingest(builders.write_searched(folder, "run", scans))
        assert "lookalike" in library.query(TWINS[0])["flags"][0]
        return folder, builders.content(library)


def damaged(sound, tmp_path, change):
    path = shutil.copy(sound[0] / "sound.speclib", tmp_path)
    with closing(sqlite3.connect(path)) as connection, connection:
        connection.execute(f"UPDATE entry SET {change} WHERE peptide = ?", [str(TWINS[0])])
    return Library(path)


@pytest.mark.parametrize("change", CHANGES)
def test_check_finds_it_and_rebuild_mends_it(sound, tmp_path, change):
    with damaged(sound, tmp_path, change) as library:
        assert "entries" in library.check().part.tolist()
        library.rebuild(all=True)
        assert library.check().empty
        assert builders.content(library) == sound[1]


def test_a_search_does_not_take_lost_members_for_purged_ones(sound, tmp_path):
    with (
        damaged(sound, tmp_path, "members = x''") as library,
        pytest.raises(LibraryError, match="An entry is damaged"),
    ):
        library.search(sound[0] / "run.mgf", reference="closest")
