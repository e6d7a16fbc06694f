"""Any history of changes gives the library that its final state gives when built afresh."""

import os

import builders
import numpy as np
import pytest
from hypothesis import settings
from hypothesis import strategies as st
from hypothesis.stateful import (
    RuleBasedStateMachine,
    initialize,
    precondition,
    rule,
    run_state_machine_as_test,
)

from speclib import Library
from speclib.sample_data import simulate, writers

HISTORIES = int(os.environ.get("SPECLIB_TEST_HISTORIES", "4"))
IONS = builders.peptides(30)
COPIES = {}  # a run's name -> its file cut short, whole, and in a second format
SETTINGS = [
    ("supersede_replicates", 2),
    *[("fdr", value) for value in (0.01, 0.1, 0.3)],
    *[("max_replicates", value) for value in (1, 2, 12)],
    ("psm_fdr", 0.4),
    ("quorum", 0.9),
    ("transform", "log"),
    ("fragment_tol", "20ppm"),
]


@pytest.fixture(scope="module")
def sources(tmp_path_factory):
    """Name -> files. Each has IONS[10:15] as its first five scans."""
    folder, found = tmp_path_factory.mktemp("sources"), {}
    for seed, (name, ions) in enumerate({"a": IONS[:20], "b": IONS[5:], "c": IONS[::2]}.items()):
        scans = builders.scans(IONS[10:15] + ions, seed, chance=15)
        for scan in scans:
            scan.time = round(scan.time * (1 + seed / 5), 2)
        found[name] = builders.write_searched(folder, name, scans)
        (folder / name).mkdir()
        COPIES[name] = [
            writers.write_mgf(folder / name / f"{name}.mgf", scans[:22]),
            found[name][0],
            writers.write_mzml(folder / name / f"{name}.mzML", scans),
        ]
    answers = [(n, scan, n / 300) for n, scan in enumerate(scans, 1) if not scan.is_decoy]
    found["c"].append(writers.write_ssl(folder / "c.ssl", answers, "c.mgf"))
    header = "scan, peptide, charge, xcorr, protein"
    for kind, protein in (("target", "P1"), ("decoy", "DECOY_P1")):
        rng = np.random.default_rng(len(kind))
        rows = [
            (
                n,
                ion if kind == "target" else simulate.shuffled(ion, rng),
                scan.charge,
                rng.normal(3 * (kind == "target")),
                protein,
            )
            for n, scan in enumerate(scans, 1)
            if (ion := scan.answer)
        ]
        found["c"].append(builders.table(folder / f"c.{kind}.tsv", header, rows))
    found["labelled"] = [builders.labelled_run(folder, "labelled", IONS[10:22], 7)]
    found["x.msp"] = [builders.library_file(folder, "x", IONS[10:], 8)]
    found["y.msp"] = [builders.library_file(folder, "y", IONS[10:15] + IONS[:8], 9)]
    return found


def add(library, name, files):
    (library.import_library if name.endswith(".msp") else library.ingest)(files)


def decide(library, target, action):
    ion = IONS[9 + target[1]].sequence if action == "reassign" else ""
    library.curate(action, *target, peptide=ion[-2::-1] + ion[-1:], reason="test")


def twin_of(target):
    """The same ion's entry from the other source, own or imported."""
    return (f"E{int(target[0][1:], 16) ^ 1:016x}",)


def exported(library, path):
    library.export(path)
    return path.read_bytes()


def test_any_history_equals_a_fresh_build(new_db, sources, tmp_path):
    class History(RuleBasedStateMachine):
        def __init__(self):
            super().__init__()
            self.library = Library(new_db(), create=True)
            self.active, self.on_spectra, self.on_entries, self.settings = {}, {}, {}, {}
            self.given = {}

        @initialize(data=st.data(), names=st.lists(st.sampled_from(list(sources)), max_size=2))
        def start(self, data, names):
            for name in ("c", *names, "c", "c"):
                self.ingest(data, name)

        @rule(data=st.data(), name=st.sampled_from(list(sources)))
        def ingest(self, data, name):
            """Some of the run's identification files, in any order, with or without the run."""
            spectra, *results = sources[name]
            files = data.draw(st.permutations(results))[: data.draw(st.integers(1, 2))]
            if name not in self.active or not files or data.draw(st.booleans()):
                copy = data.draw(st.sampled_from(COPIES.get(name, [spectra])))
                # As in a nightly job, the results that lie in the folder come again with it.
                files = [
                    *sorted({*files, *self.given.get(name, set()).intersection(results)}),
                    copy,
                ]
            add(self.library, name, files)
            self.given.setdefault(name, set()).update(files)
            self.active.setdefault(name, True)

        @precondition(lambda self: self.active)
        @rule(data=st.data(), change=st.sampled_from(["retract", "restore", "restore", "purge"]))
        def change_state(self, data, change):
            name = data.draw(st.sampled_from(sorted(self.active)))
            if change == "restore":
                self.library.restore(name)
            else:
                self.library.retract(name, purge=change == "purge")
            self.active[name] = change == "restore"
            if change == "purge":
                del self.active[name], self.given[name]
                self.on_spectra = {at: a for at, a in self.on_spectra.items() if at[0] != name}

        @precondition(lambda self: any("." not in name for name in self.active))
        @rule(
            data=st.data(), scan=st.integers(1, 5), action=st.sampled_from(["reject", "reassign"])
        )
        def curate_spectrum(self, data, scan, action):
            name = data.draw(st.sampled_from(sorted(n for n in self.active if "." not in n)))
            self.toggle(self.on_spectra, (name, scan), action)

        @rule(number=st.integers(0, 40), action=st.sampled_from(["exclude", "pin"]))
        def curate_entry(self, number, action):
            if ids := self.library.query(all=True).entry_id.tolist():
                target = (ids[number % len(ids)],)
                self.on_entries.pop(twin_of(target), None)
                self.toggle(self.on_entries, target, action)

        def toggle(self, decisions, target, action):
            if decisions.pop(target, None) == action:
                decide(self.library, target, "clear")
            else:
                decide(self.library, target, action)
                decisions[target] = action

        @rule(setting=st.sampled_from(SETTINGS))
        def configure(self, setting):
            self.library.configure(**dict([setting]))
            self.settings.update([setting])

        def teardown(self):
            with self.library, Library(new_db(), create=True) as fresh:
                fresh.configure(**self.settings)
                for name in [name for name, active in self.active.items() if active][::-1]:
                    lesser = [each for each in COPIES.get(name, ()) if each in self.given[name]][
                        :-1
                    ]
                    add(fresh, name, sorted(self.given[name].difference(lesser)))
                for target, action in self.on_spectra.items():
                    if self.active[target[0]]:
                        decide(fresh, target, action)
                for target, action in self.on_entries.items():
                    bearers = [target, twin_of(target)] if action == "exclude" else [target]
                    for present in [e for e in bearers if len(fresh.query(e[0], all=True))][:1]:
                        decide(fresh, present, action)
                assert builders.content(self.library) == builders.content(fresh)
                path = tmp_path / "out.mzSpecLib.txt"
                assert exported(self.library, path) == exported(fresh, path)
                assert self.library.check().empty

    run_state_machine_as_test(
        History, settings=settings(max_examples=HISTORIES, stateful_step_count=12)
    )
