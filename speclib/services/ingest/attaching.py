"""Which of a run's sets of identifications are in force after some files have been given."""

from dataclasses import dataclass

from speclib.services.ingest.deposit import deposit_psms
from speclib.services.ingest.psms import PsmSet
from speclib.services.ingest.report import RunReport
from speclib.store.runs import keep_only
from speclib.store.tables import AnnotationSet, Origin, Run
from speclib.store.view import View


@dataclass(frozen=True, kw_only=True)
class Attaching:
    who: str
    replace: bool = False  # the files given are to be the run's only ones
    assume_filtered: bool = False


def attach(
    view: View, run: Run, sets: list[PsmSet], how: Attaching, report: RunReport
) -> list[str]:
    """Store the sets that are new. Returns what changed, for the history.

    A file that now reads differently takes the place of its earlier reading. But a nightly job
    must undo nothing: without `replace`, a replaced file stays so.
    """
    earlier = run.sets_from(Origin.SEARCH_ENGINE)
    before = {each: each.assume_filtered for each in earlier if not each.replaced}
    known = {each.checksum: each for each in earlier}
    changes: list[str] = []
    given: set[AnnotationSet] = set()
    for found in sets:
        same = known.get(found.checksum)
        readings = [e for e in earlier if e.file_checksum == found.file_checksum or e is same]
        in_force = [each for each in readings if each in before]
        if readings and not in_force and not how.replace:
            report.notes.warn(
                f"The identifications of {found.path.name} were replaced earlier. --replace goes "
                "back to them."
            )
        elif _would_lose_decoys(in_force, sets) and not how.replace:
            given.update(in_force)
            report.notes.warn(
                f"{found.path.name} was stored together with its decoys, and stays so. To read it "
                "anew, give it with their file, or with --replace."
            )
        else:
            if same is None:
                same = known[found.checksum] = deposit_psms(view, run, found, how.who)
                report.identifications += len(found.psms)
                changes.append(f"{len(found.psms)} identifications from {found.path.absolute()}")
            same.options = found.options
            same.assume_filtered = not how.replace and any(before[each] for each in in_force)
            given.add(same)
    for each in given:
        each.assume_filtered |= how.assume_filtered
    reread = {each.file_checksum for each in given}
    others = {each for each in before if each.file_checksum not in reread}
    now = given if how.replace and given else given | others
    keep_only(run, Origin.SEARCH_ENGINE, now)
    if before.keys() - now:
        changes.append("earlier identifications replaced")
    if any(each.assume_filtered != before.get(each, False) for each in now):
        changes.append(
            "taken as filtered" if how.assume_filtered else "no longer taken as filtered"
        )
    if not changes and now != before.keys():
        changes.append("earlier identifications restored")
    return changes


def _would_lose_decoys(readings: list[AnnotationSet], sets: list[PsmSet]) -> bool:
    """Format 0001 stored a target file and its decoy file as one set, under the targets' name."""
    had_decoys = any(each.searched_decoys and not each.options for each in readings)
    return had_decoys and not any(each.searched_decoys for each in sets)
