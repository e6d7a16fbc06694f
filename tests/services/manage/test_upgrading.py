import builders
import pytest

from speclib import Peptide
from speclib.model.progress import silent
from speclib.services.manage.upgrading import _work_out_again
from speclib.store.history import signed
from speclib.store.ids import parse_entry_label
from speclib.store.tables import EntryDecision
from speclib.store.view import changing


@pytest.mark.parametrize(
    ("action", "sentence", "sources", "remedy"),
    [("exclude", "An exclusion now", [], "pin"), ("pin", "A pinned import", ["theirs"], "clear")],
)
def test_what_an_old_decision_now_changes_is_named(
    sqlite_library, tmp_path, action, sentence, sources, remedy
):
    library, ions = sqlite_library, [Peptide.parse("AEFVEVTK"), Peptide.parse("YLYEIAR")]
    library.ingest(builders.labelled_run(tmp_path, "ours", ions))
    library.import_library(builders.library_file(tmp_path, "theirs", ions))
    ids = library.query("AEFVEVTK", all=True).set_index("source").entry_id
    with changing(library._open()) as view:
        # As in format 0001, the decision on the import has left the own entry standing.
        old = EntryDecision(entry_id=parse_entry_label(ids["theirs"]), action=action, reason="x")
        old.subject = f"{ids['theirs']} AEFVEVTK/2 HCD-high"
        view.session.add(signed(old, None))
        view.session.flush()
        _, heading, named, *rest = _work_out_again(view, silent)
    assert heading.startswith(sentence) and f"curate {remedy} ID" in heading
    assert "AEFVEVTK/2" in named and "YLYEIAR" not in " ".join(rest)
    assert list(library.query("AEFVEVTK").source) == sources
    library.curate(remedy, named.split()[0], reason="as before")
    assert list(library.query("AEFVEVTK").source) == ["own"]
