"""The search box and pasted lists, with their results to sort and to download."""

import re
from dataclasses import dataclass, replace
from typing import Annotated, Literal

from fastapi import APIRouter, Depends, Query, Request, Response
from fastapi.responses import RedirectResponse

from speclib.formats.lists import Listed, parse_list
from speclib.model.acquisition import Acquisition
from speclib.model.errors import UsageError
from speclib.model.notes import Notes
from speclib.model.text import storable
from speclib.services.browse import details, search_box, usi
from speclib.services.browse.query import SORTS, count_entries
from speclib.services.browse.search_box import MOST_COUNTED, Understood
from speclib.services.browse.selection import Selection
from speclib.services.manage.releases import PRESENT
from speclib.services.opening import View, viewing
from speclib.web.downloads import Format
from speclib.web.pages_releases import offer
from speclib.web.parameters import MAX_TEXT, Charge, Page, Release
from speclib.web.rendering import PAGE_SIZE, Paging, page, url
from speclib.web.site import PastedList, Site, ThisSite

router = APIRouter(include_in_schema=False)

_CLASSES = [each.label for each in Acquisition]
_KINDS = {"peptide": Listed.PEPTIDES, "protein": Listed.PROTEINS}
_KEPT_WITH_A_LIST = ("by", "charge", "class", "flag", "equate_il", "everything", "release")
_MOST_PROTEINS_LINKED = 8


@dataclass
class Question:
    """The search form."""

    q: Annotated[str, Query(max_length=MAX_TEXT)] = ""
    listed: Annotated[str, Query(alias="list", max_length=100)] = ""  # the key of a held list
    of_protein: Annotated[str, Query(alias="protein", max_length=MAX_TEXT)] = ""  # exactly this one
    by: Literal["", "peptide", "protein", "mz"] = ""
    charge: Charge = None
    acquisition: Annotated[str, Query(alias="class")] = ""
    flag: str = ""
    equate_il: bool = False
    everything: bool = False
    release: Release = None

    def understood(self, site: Site, view: View) -> Understood:
        filters = Selection(
            charge=self.charge,
            acquisition=Acquisition.parse(self.acquisition) if self.acquisition else None,
            flag=self.flag or None,
            equate_il=self.equate_il,
            everything=self.everything,
        )
        if self.of_protein and not self.q.strip():
            its = frozenset(site.catalogue(view).named(self.of_protein).entries)
            filters = replace(filters, ids=its)
        if self.q.strip() or not self.listed:
            return search_box.understand(view, self.q, self.by or None, filters)
        pasted = site.held_list(self.listed)
        found = search_box.understand_list(view, pasted.items, self.by or None, filters)
        found.notes.warnings[:0] = pasted.notes
        return found


Asked = Annotated[Question, Depends()]


@router.get("/entries")
def entries(
    request: Request,
    site: ThisSite,
    asked: Asked,
    sort: Annotated[str, Query(pattern=f"^(-?({'|'.join(SORTS)}))?$")] = "",
    number: Annotated[Page, Query(alias="page")] = 1,
) -> Response:
    first, q = (number - 1) * PAGE_SIZE, asked.q.strip()
    with viewing(site.database, asked.release) as view:
        if usi.is_usi(q):
            return RedirectResponse(_page_of_usi(view, q), 303)
        read = asked.understood(site, view)
        found = search_box.find_page(view, read.selection, PAGE_SIZE, first, sort)
        is_in_vain = not found.total and read.reading not in (None, "list")
        misses = search_box.near_misses(view, read.selection) if is_in_vain else []
        named = site.catalogue(view).find(view, [q], Notes()) if read.reading == "protein" else {}
    proteins = [each for hits in named.values() for each in hits]
    is_open_ended = found.total == first + PAGE_SIZE + MOST_COUNTED
    return page(
        request,
        "entries",
        q=q,
        asked=asked,
        read=read,
        found=found,
        proteins=proteins[:_MOST_PROTEINS_LINKED],
        has_more_proteins=len(proteins) > _MOST_PROTEINS_LINKED,
        misses=misses,
        sort=sort,
        classes=_CLASSES,
        paging=Paging(number, found.total, is_open_ended=is_open_ended),
        release=asked.release,
    )


@router.post("/entries")
async def paste_list(request: Request, site: ThisSite) -> Response:
    async with request.form(
        max_files=0, max_fields=20, max_part_size=site.access.max_upload
    ) as sent:
        fields = {name: value for name, value in sent.items() if isinstance(value, str)}

    def hold() -> str:
        lines, notes = re.split(r"\r\n?|\n", storable(fields.get("q", ""))), Notes()
        kind = _KINDS.get(fields.get("by", ""), Listed.EITHER)
        if not (items := parse_list(lines, kind, notes, "The list")):
            raise UsageError("The list is empty. Paste peptides or proteins, one a line.")
        if len(items) > search_box.MOST_LISTED:
            raise UsageError(f"Give at most {search_box.MOST_LISTED:,}, or use `speclib query`.")
        return site.hold_list(PastedList(tuple(items), tuple(notes.lines())))

    kept = {name: fields.get(name, "")[:100] for name in _KEPT_WITH_A_LIST}
    return RedirectResponse(url("/entries", list=await site.in_turn("list", hold), **kept), 303)


@router.get("/entries/download")
async def download(
    request: Request, site: ThisSite, asked: Asked, format: Format, confirmed: bool = False
) -> Response:
    def prepare() -> Response:
        with viewing(site.database, asked.release) as view:
            read = asked.understood(site, view)
            wanted = replace(read.selection, everything=False)
            outside = count_entries(view, read.selection) - count_entries(view, wanted)
        read.narrowed.tell(read.notes)
        read.notes.skip("entries that are weak, excluded or superseded", outside)
        made = site.downloads.library(asked.release or PRESENT, format, wanted, "selection")
        question = {k: v for k, v in request.query_params.items() if k != "format"}
        return offer(request, made, confirmed, url("/entries", **question), read.notes.lines())

    return await site.in_turn("download", prepare)


def _page_of_usi(view: View, text: str) -> str:
    wanted = usi.Usi.parse(text)
    found, warnings = usi.resolve(view, wanted)
    if isinstance(found, details.ScanDetails):
        return url(f"/spectra/{found.facts['spectrum_key']}", usi=warnings and text)
    return url(f"/entries/{found.facts['entry_id']}", release=wanted.run != PRESENT and wanted.run)
