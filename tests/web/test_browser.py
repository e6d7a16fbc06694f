import json
import re
import sqlite3
from contextlib import closing, contextmanager
from itertools import combinations

import protein_library as proteins
import pytest
from browser import find_browser, launched
from playwright.sync_api import expect
from web_library import PEPTIDE, TOKEN, pasted_peaks, serving

from speclib import Library
from speclib.store.database import Database
from speclib.web.access import Access
from speclib.web.app import create_app

pytestmark = pytest.mark.skipif(
    not find_browser(), reason="no Chromium or Chrome is on PATH, and SPECLIB_BROWSER is not set"
)
expect.set_options(timeout=30_000)


@pytest.fixture(scope="module")
def browser():
    with launched() as opened:
        yield opened


@pytest.fixture
def page(browser, address):
    with watched_page(browser, address) as opened:
        yield opened


@contextmanager
def watched_page(browser, address):
    """Fails its test on a script error, a breach of the page's policy, or a failed request."""
    with browser.new_context(base_url=address) as context:
        page, faults = context.new_page(), []
        page.set_default_timeout(180_000)  # the first search may have to compile
        page.on("pageerror", lambda error: faults.append(error))
        page.on("console", lambda line: line.type == "error" and faults.append(line.text))
        yield page
        assert not faults


def test_from_a_peptide_to_its_entry_to_a_mirror_plot_and_its_scan(page):
    page.goto("/")
    page.get_by_role("searchbox").fill(PEPTIDE.sequence)
    page.keyboard.press("Enter")
    page.get_by_role("cell").first.get_by_role("link").click()
    plot = page.locator(".plot svg")
    expect(plot).to_have_attribute("aria-label", re.compile("^Spectrum.*consensus of 2"))

    whole = plot.get_attribute("data-zoom")
    x, top, _, tip = next(t for t in json.loads(plot.get_attribute("data-tips")) if t[3][0] == "y")
    plot.hover(position={"x": x, "y": top + 2})
    expect(page.locator(".tip")).to_have_text(tip)
    page.mouse.down()
    plot.hover(position={"x": x - 50, "y": top + 2})
    page.mouse.up()
    expect(plot).not_to_have_attribute("data-zoom", whole)
    mz = float(re.search(r"m/z (\S+)", tip)[1])
    assert json.loads(plot.get_attribute("data-zoom"))[1] == pytest.approx(mz, abs=2)
    page.get_by_role("button", name="Whole range").click()
    expect(plot).to_have_attribute("data-zoom", whole)

    row = page.get_by_role("row").filter(has=page.get_by_role("link", name="b", exact=True))
    row.get_by_role("link", name="Mirror").click()
    expect(plot).to_have_attribute("aria-label", re.compile("^Mirror plot.* b, scan 1 .*below"))
    row.get_by_role("link", name="1", exact=True).click()
    expect(page.get_by_role("heading", level=1)).to_have_text("b, scan 1")


def test_from_a_pasted_spectrum_to_its_match_on_a_phone(page):
    peaks, mz = pasted_peaks()
    page.set_viewport_size({"width": 360, "height": 740})
    page.goto("/match")
    page.get_by_label("Paste peaks").fill(peaks)
    page.get_by_label("Precursor m/z").fill(str(mz))
    page.get_by_role("button", name="Match").click()
    expect(page.get_by_role("cell").first).to_have_text(f"{PEPTIDE}/2")
    plot = page.locator(".plot svg")
    expect(plot).to_have_attribute("aria-label", re.compile("^Mirror plot.*Your spectrum"))
    expect(plot).to_have_attribute("width", re.compile(r"^3\d\d$"))
    assert page.evaluate("document.documentElement.scrollWidth") <= 360

    boxes = plot.locator("text").evaluate_all(
        "all => all.map(t => t.getBoundingClientRect().toJSON())"
    )
    assert len(boxes) > 50
    for a, b in combinations(boxes, 2):
        across = min(a["right"], b["right"]) - max(a["left"], b["left"])
        down = min(a["bottom"], b["bottom"]) - max(a["top"], b["top"])
        assert min(across, down) < 1


def test_from_an_upload_to_a_list_to_a_protein_to_a_blib(browser, tmp_path):
    (fasta := tmp_path / "proteins.fasta").write_text(proteins.FASTA)
    with Library(db := tmp_path / "lab.speclib", create=True) as library:
        library.configure(fasta=fasta)
    files = proteins.run(tmp_path, "monday", proteins.SEQUENCES)
    with (
        Database(db) as database,
        serving(create_app(database, Access(manage=True, token=TOKEN))) as address,
        watched_page(browser, address) as page,
    ):
        page.goto("/runs")
        page.get_by_role("link", name="Add runs").click()
        page.get_by_label("Your name").fill("Ada")
        page.get_by_label("Token").fill(TOKEN)
        page.get_by_role("button", name="Sign in").click()
        page.get_by_label("Spectrum files").set_input_files(files)
        page.get_by_role("button", name="Add to the library").click()
        page.get_by_text("The library has 7 entries.").wait_for()

        def downloaded_peptides():
            page.get_by_label("Format").select_option("blib")
            with page.expect_download() as download:
                page.get_by_role("button", name="Download").click()
                if page.get_by_text("Before you use it").is_visible():
                    page.get_by_role("link", name="Download it").click()
            with closing(sqlite3.connect(download.value.path())) as blib:
                return {row[0] for row in blib.execute("SELECT peptideSeq FROM RefSpectra")}

        page.get_by_role("link", name="Entries").click()
        page.get_by_text("Paste a list").click()
        page.get_by_label("one a line").fill(f"{proteins.PLAIN}\n{proteins.OF_KERATIN}\nGGGGK")
        page.get_by_role("button", name="Find them").click()
        expect(page.get_by_role("status")).to_contain_text("2 entries for 2 of the 3")
        results = page.url
        assert downloaded_peptides() == {proteins.PLAIN, proteins.OF_KERATIN}

        page.goto(results)
        page.get_by_role("link", name=proteins.KERATIN).click()
        expect(page.get_by_role("heading", level=1)).to_contain_text("Keratin")
        expect(page.locator(".coverage rect")).to_have_count(2)
        assert downloaded_peptides() == {proteins.OF_KERATIN, proteins.SHARED}


def test_a_column_pasted_into_the_search_box_is_a_list(page):
    page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    page.goto("/")
    page.evaluate("text => navigator.clipboard.writeText(text)", f"Peptide\n{PEPTIDE}\nGGGGK\n")
    page.get_by_role("searchbox").press("ControlOrMeta+v")
    expect(page.get_by_role("status")).to_contain_text("1 entry for 1 of the 2")
