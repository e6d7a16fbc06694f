"""SQLite counts its steps, which shows a scan whatever the machine's load."""

import builders
from sqlalchemy import event


def steps_of(library, change):
    ticks, engine = [], library._open()._engine

    def watch(connection, cursor, *rest):
        cursor.connection.set_progress_handler(lambda: ticks.append(1), 10)

    event.listen(engine, "before_cursor_execute", watch)
    change()
    event.remove(engine, "before_cursor_execute", watch)
    return len(ticks)


def test_entries_of_other_masses_cost_a_small_change_nothing(sqlite_library, tmp_path):
    library, ions = sqlite_library, sorted(builders.peptides(2400), key=lambda each: each.mass)
    light, heavy, counts = ions[:40], ions[200:], []
    library.import_library(builders.library_file(tmp_path, "theirs", heavy[:10]))
    for number, (few, many) in enumerate(((light[::2], heavy[:200]), (light[1::2], heavy[200:]))):
        library.import_library(builders.library_file(tmp_path, f"many{number}", many))
        run = builders.labelled_run(tmp_path, f"few{number}", few, number)
        ingest = steps_of(library, lambda run=run: library.ingest(run))
        pin = steps_of(library, lambda few=few: library.curate("pin", str(few[0]), reason="x"))
        counts.append((ingest, pin))
    # One look at each of the 2,000 further entries would add 600 or more.
    assert all(0 < after < before + 300 for before, after in zip(*counts, strict=True)), counts
