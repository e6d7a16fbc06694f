"""The list of proteins, and a protein with its coverage and its peptides."""

from collections.abc import Iterable
from itertools import groupby
from typing import Annotated, Any, NamedTuple

from fastapi import APIRouter, Query, Request, Response

from speclib.algorithms.assay_peptides import covered
from speclib.formats.lists import words
from speclib.model.notes import Notes
from speclib.model.text import storable
from speclib.services.opening import viewing
from speclib.services.proteins.catalogue import Catalogue, Protein
from speclib.services.proteins.listing import choose_proteins
from speclib.services.proteins.peptides import peptides_of
from speclib.web.parameters import BLANK_IS_NONE, MAX_TEXT, Page, Rate, Release
from speclib.web.rendering import Paging, page
from speclib.web.site import ThisSite

router = APIRouter(include_in_schema=False)

_BLOCK = 10  # residues
_BEST = 3


class Stretch(NamedTuple):
    start: int  # from 0
    residues: str
    cover: str  # unique, shared, or empty


@router.get("/proteins")
def proteins(
    request: Request,
    site: ThisSite,
    q: Annotated[str, Query(max_length=MAX_TEXT)] = "",
    fdr: Annotated[Rate | None, BLANK_IS_NONE, Query()] = None,
    release: Release = None,
    number: Annotated[Page, Query(alias="page")] = 1,
) -> Response:
    text, notes = storable(q.strip()), Notes()
    with viewing(site.database, release) as view:
        catalogue, names = site.catalogue(view), [text] if text else None
        if text and not any(catalogue.find(view, [text], Notes()).values()):
            names = words(text)
        found, _ = choose_proteins(view, catalogue, names, fdr, notes)
    paging = Paging(number, len(found))
    return page(
        request,
        "proteins",
        q=text,
        fdr=fdr,
        proteins=catalogue.table(found[paging.first : paging.last]).records(),
        has_fasta=catalogue.has_fasta,
        has_rates=catalogue.has_rates,
        notes=notes.lines(),
        paging=paging,
        release=release,
    )


@router.get("/proteins/{name:path}")
def protein(request: Request, site: ThisSite, name: str, release: Release = None) -> Response:
    with viewing(site.database, release) as view:
        catalogue = site.catalogue(view)
        found = catalogue.named(name[:MAX_TEXT])
        peptides = peptides_of(view, catalogue, [found]).records()
    facts, cover = catalogue.facts(found), _cover(catalogue, found)
    starts = range(0, len(found.sequence), _BLOCK)
    return page(
        request,
        "protein",
        protein=facts,
        best=[each for each in peptides if each["unique"]][:_BEST],
        peptides=sorted(peptides, key=_along_the_sequence),
        subsets=catalogue.names(found.group.subsets if found.group else ()),
        stretches=_stretches(found, cover, range(len(cover))),
        blocks=[_stretches(found, cover, range(len(cover))[i : i + _BLOCK]) for i in starts],
        has_fasta=catalogue.has_fasta,
        warnings=catalogue.caveats if facts["q_value"] is not None else [],
        release=release,
    )


def _along_the_sequence(peptide: dict[str, Any]) -> tuple[bool, int, int]:
    return peptide["start"] is None, peptide["start"] or 0, peptide["rank"]


def _cover(catalogue: Catalogue, protein: Protein) -> list[str]:
    unique = (each for each in protein.peptides if len(catalogue.holders[each]) == 1)
    masks = (covered(each, protein.leucine_sequence) for each in (unique, protein.peptides))
    return ["unique" if own else "shared" * at_all for own, at_all in zip(*masks, strict=True)]


def _stretches(protein: Protein, cover: list[str], places: Iterable[int]) -> list[Stretch]:
    runs = ((kind, list(its)) for kind, its in groupby(places, cover.__getitem__))
    return [Stretch(its[0], protein.sequence[its[0] : its[-1] + 1], kind) for kind, its in runs]
