"""Signing in, and a curator's decisions from a page or through the API."""

import re
from typing import Annotated

from fastapi import APIRouter, Form, HTTPException, Request, Response
from fastapi.responses import RedirectResponse

from speclib.model.errors import UsageError
from speclib.services.browse.details import read_scan
from speclib.services.manage.curation import decide, list_decisions
from speclib.services.opening import viewing
from speclib.web.api_models import NewDecision
from speclib.web.guard import session_cookie
from speclib.web.rendering import page
from speclib.web.site import Site, ThisSite

router = APIRouter(include_in_schema=False)


class _DecisionForm(NewDecision):
    who: str = ""  # the session says
    form_key: str = ""


@router.get("/sign-in")
def sign_in_form(request: Request, next: str = "/") -> Response:
    return page(request, "sign_in", next=next, name="", problem="")


@router.post("/sign-in")
def sign_in(
    request: Request,
    site: ThisSite,
    token: Annotated[str, Form()] = "",
    name: Annotated[str, Form(max_length=100)] = "",
    next: Annotated[str, Form()] = "/",
) -> Response:
    problem = "" if site.access.is_token(token) else "That is not this server's token."
    if site.access.allows_changes and not name.strip():
        problem = problem or "Give your name. It is kept in the history."
    if problem:
        return page(request, "sign_in", 403, next=next, name=name, problem=problem)
    # Browsers read a backslash as a slash, and two slashes as another site.
    response = RedirectResponse(next if re.fullmatch(r"/(?!/)[!-\[\]-~]*", next) else "/", 303)
    session = site.access.session_for(name.strip())
    is_secure = request.headers.get("origin", "").startswith("https:")
    response.set_cookie(session_cookie(request), session, httponly=True, secure=is_secure)
    return response


@router.post("/sign-out")
def sign_out(request: Request) -> Response:
    response = RedirectResponse("/", 303)
    response.delete_cookie(session_cookie(request))
    return response


@router.get("/decisions")
def decisions(request: Request, site: ThisSite) -> Response:
    return page(request, "decisions", decisions=list_decisions(site.database).records()[::-1])


@router.post("/decisions")
async def decide_on_page(
    request: Request, site: ThisSite, sent: Annotated[_DecisionForm, Form()]
) -> Response:
    visitor = request.state.visitor
    check_curator(site, visitor.sent_form(sent.form_key))
    await record(site, sent, visitor.name)
    place = f"/entries/{sent.entry_id}" if sent.entry_id else f"/spectra/{sent.spectrum_key}"
    return RedirectResponse(place, 303)


def check_curator(site: Site, has_token: bool) -> None:
    if not site.access.curate:
        raise HTTPException(
            403, "This server is read-only. `speclib serve --curate` allows curation."
        )
    if not has_token:
        raise HTTPException(401, "Curation needs the token. Sign in, or send it as a bearer token.")


async def record(site: Site, decision: NewDecision, who: str) -> str:
    """Returns what was decided on, in words."""
    if (decision.entry_id is None) == (decision.spectrum_key is None):
        raise UsageError("Name either an entry_id or a spectrum_key.")

    def write() -> str:
        target: list[str | int] = [decision.entry_id or ""]
        if key := decision.spectrum_key:
            with viewing(site.database) as view:
                target = [read_scan(view, key).facts["run_id"], f"#{key}"]
        action = None if decision.action == "clear" else decision.action
        return decide(
            site.database, action, target, decision.reason, decision.peptide, f"{who} (web)"
        )

    return await site.in_turn("curate", write)
