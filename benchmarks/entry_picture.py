"""Make docs/images/entry.png and mirror.png again, from sample_data. Needs Chromium.

python benchmarks/entry_picture.py
"""

import sys
import tempfile
from pathlib import Path

from PIL import Image

from speclib import Library
from speclib.cli.main import main
from speclib.store.database import Database
from speclib.web.app import create_app

ROOT = Path(__file__).resolve().parents[1]
PEPTIDE = "YIC[Carbamidomethyl]DNQDTISSK/2"


def take(db: Path, entry_id: str, path: Path) -> None:
    sys.path.append(str(ROOT / "tests"))
    from browser import launched
    from web_library import serving

    with Database(db) as database, serving(create_app(database)) as address, launched() as browser:
        page = browser.new_page(viewport={"width": 1152, "height": 908})
        page.goto(f"{address}/entries/{entry_id}")
        page.screenshot(path=path)


if __name__ == "__main__":
    images = ROOT / "docs" / "images"
    with tempfile.TemporaryDirectory() as folder:
        db = Path(folder, "library.speclib")
        with Library(db) as library:
            library.ingest((ROOT / "sample_data").glob("run[12].*"))
            entry_id = library.query(PEPTIDE).entry_id[0]
        take(db, entry_id, images / "entry.png")
        drawn = ["plot", entry_id, "--replicate", "1", "--dpi", "120", "--db", str(db)]
        main([*drawn, "-o", str(images / "mirror.png")], standalone_mode=False)
    for name in ("entry.png", "mirror.png"):
        with Image.open(images / name) as picture:
            smaller = picture.convert("RGB").quantize(256, Image.Quantize.FASTOCTREE)
        smaller.save(images / name, optimize=True)
