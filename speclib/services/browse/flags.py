"""Quality flags. They point a curator to entries; they never remove one."""

from sqlalchemy import ColumnElement, and_, exists
from sqlalchemy.orm import aliased

from speclib.model.entry import AMBIGUOUS_SITE
from speclib.store.entries import HAS_AMBIGUOUS_SITE
from speclib.store.tables import Entry, EntryKind, Lookalike
from speclib.store.view import View

FLAGS = ("single_replicate", "unexplained", "lookalike", AMBIGUOUS_SITE)
_OTHER = aliased(Entry, name="other")


def flag_conditions(view: View) -> dict[str, ColumnElement[bool]]:
    """For each flag, the condition on Entry that raises it."""
    other_is_visible = exists().where(_OTHER.id == Lookalike.other_id, view.visible(_OTHER))
    lookalike = exists().where(
        Lookalike.entry_id == Entry.id,
        Lookalike.release_id == view.release_id,
        other_is_visible.correlate_except(_OTHER),
    )
    conditions = (
        and_(Entry.kind == EntryKind.OWN.value, Entry.replicates == 1),
        Entry.unexplained > view.settings.unexplained_limit,
        lookalike.correlate_except(Lookalike),
        HAS_AMBIGUOUS_SITE,
    )
    return dict(zip(FLAGS, conditions, strict=True))
