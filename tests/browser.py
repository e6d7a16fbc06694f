"""Headless Chromium, as the system has it."""

import os
import shutil
from contextlib import contextmanager

from playwright.sync_api import sync_playwright

_NAMES = ("chromium", "chromium-browser", "google-chrome", "chrome", "msedge")
_FLAGS = ("gpu", "quic", "background-networking", "component-update", "sync")


def find_browser():
    return os.environ.get("SPECLIB_BROWSER") or next(filter(None, map(shutil.which, _NAMES)), None)


@contextmanager
def launched():
    with sync_playwright() as playwright:
        flags = ["--no-first-run", *(f"--disable-{flag}" for flag in _FLAGS)]
        with playwright.chromium.launch(executable_path=find_browser(), args=flags) as browser:
            yield browser
