"""Pages from templates, and errors as a page or as JSON."""

import math
import re
from dataclasses import dataclass
from http import HTTPStatus
from pathlib import Path
from typing import Any
from urllib.parse import quote, urlencode

from jinja2 import Environment, FileSystemLoader, StrictUndefined, pass_context
from markupsafe import Markup, escape
from starlette.requests import Request
from starlette.responses import HTMLResponse, JSONResponse, Response

from speclib.model.text import split_names, storable
from speclib.model.version import VERSION
from speclib.services.browse.details import file_name
from speclib.web.access import Visitor
from speclib.web.downloads import FORMATS

PAGE_SIZE = 50
FLAGS = {
    "single_replicate": ("Single replicate", "It rests on one spectrum."),
    "unexplained": ("Unexplained peaks", "Much of its intensity is no ion of the peptide."),
    "lookalike": ("Lookalike", "Another peptide has a near-identical spectrum."),
    "ambiguous_site": ("Ambiguous site", "A modification could as well sit on another residue."),
}
STATUSES = {
    "admitted": "It passes the library's error control.",
    "prefiltered": "Its identifications came already filtered, without an error estimate.",
    "pinned": "A curator keeps it in the library, whatever its q-value.",
    "excluded": "It is not in the library: a curator has excluded it.",
    "below threshold": "It is not in the library: it does not pass error control.",
    "superseded": "It is not in the library: an entry from another source stands for this ion.",
}
STANDINGS = {
    "estimated": "",
    "decoy scores better": "Its decoy has a better match than it has, so it is probably false.",
    "subset": "Another protein explains all of its peptides, so it has no q-value of its own.",
    "only shared peptides": "Other groups have each of its peptides too, so it has no q-value.",
    "no estimate": "It has no q-value: its own peptides were imported, or came already filtered.",
}
_NOTHING = "\N{EN DASH}"


@dataclass(frozen=True, slots=True)
class Paging:
    page: int
    total: int
    size: int = PAGE_SIZE
    is_open_ended: bool = False  # counting stopped at `total`

    @property
    def first(self) -> int:
        return (self.page - 1) * self.size

    @property
    def last(self) -> int:
        return min(self.first + self.size, self.total)


def page(request: Request, template: str, status: int = 200, **values: Any) -> HTMLResponse:
    site = request.app.state.site
    visitor = getattr(request.state, "visitor", Visitor())
    common = {
        "request": request,
        "access": site.access,
        "visitor": visitor,
        "library": site.name if visitor.has_token or not site.access.reading_needs_token else "",
        "release": None,
        "may_manage": site.access.manage and bool(visitor.form_key),
        "may_curate": site.access.curate and bool(visitor.form_key) and not values.get("release"),
    }
    text = _TEMPLATES.get_template(f"{template}.html").render(common | values)
    return HTMLResponse(text.encode("utf-8", "replace"), status)


def wants_json(request: Request) -> bool:
    return request.scope["path"].startswith(("/api/", "/proxi/", "/openapi.json", "/uploads"))


def error_response(request: Request, status: int, message: str) -> Response:
    response: Response
    if wants_json(request):
        response = JSONResponse({"code": status, "message": storable(message)}, status)
    else:
        response = page(request, "error", status, title=HTTPStatus(status).phrase, message=message)
    if status == HTTPStatus.UNAUTHORIZED:
        response.headers["www-authenticate"] = "Bearer"
    return response


def url(path: str, **parameters: Any) -> str:
    query = urlencode({name: value for name, value in parameters.items() if value})
    return f"{path}?{query}" if query else path


@pass_context
def _link(context: Any, path: str, **parameters: Any) -> str:
    """A link that stays within the release being browsed."""
    return url(path, release=context.get("release"), **parameters)


@pass_context
def _here(context: Any, **changes: Any) -> str:
    request = context["request"]
    return "?" + urlencode([p for p in {**request.query_params, **changes}.items() if p[1]])


def _number(value: float | None, decimals: int = 0) -> str:
    if value is None or not math.isfinite(value):
        return _NOTHING
    return f"{value:.{decimals}f}" if decimals else f"{value:,.0f}"


def _percent(value: float | None) -> str:
    return _NOTHING if value is None else f"{float(f'{100 * value:.2g}'):g}%"


def _q_value(value: float | None) -> str:
    return _NOTHING if value is None else f"{value:.2g}"


def _time(value: float | None, unit: str = "seconds") -> str:
    if value is None:
        return _NOTHING
    return f"{value / 60:.2f} min" if unit == "seconds" else f"{value:.1f} {unit}"


def _peptide(proforma: str) -> Markup:
    """With its modifications set off from its residues."""
    marked = re.sub(r"\[[^\]]*\]", r"<small>\g<0></small>", str(escape(proforma)))
    return Markup(f'<span class="peptide">{marked}</span>')


def _without_flags(text: str) -> str:
    """A remedy that names an option of the command line is of no use on a page."""
    return re.sub(r" \([^();]*--[^()]*\)|; [^();]*--[^()]*(?=\))", "", text)


def _commands(text: str) -> Markup:
    return Markup(re.sub(r"`([^`]+)`", r"<code>\1</code>", str(escape(text))))


def _counted(count: int, one: str, many: str = "") -> str:
    return f"{count:,} {one if count == 1 else many or one + 's'}"


_TEMPLATES = Environment(
    loader=FileSystemLoader(Path(__file__).with_name("templates")),
    autoescape=True,
    auto_reload=False,
    undefined=StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
)
_TEMPLATES.globals.update(link=_link, here=_here, url=url)
_TEMPLATES.globals.update(FLAGS=FLAGS, STATUSES=STATUSES, VERSION=VERSION, NOTHING=_NOTHING)
_TEMPLATES.globals.update(STANDINGS=STANDINGS, FORMATS=FORMATS)
_TEMPLATES.filters.update(
    number=_number,
    percent=_percent,
    q_value=_q_value,
    time=_time,
    peptide=_peptide,
    commands=_commands,
    without_flags=_without_flags,
    in_path=lambda name: quote(name, safe=""),
    counted=_counted,
    names=split_names,
    file_name=file_name,
    when=lambda moment: f"{str(moment)[:16].replace('T', ' ')} UTC",
)
