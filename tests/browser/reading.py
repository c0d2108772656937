"""Open the pages and decks of a build, and ask faults.js what is wrong with them."""

import functools
from dataclasses import dataclass
from pathlib import Path

from bs4 import BeautifulSoup

from gaedu.course.files import NOTEBOOKS

LESSONS = [path.stem for path in sorted(NOTEBOOKS.glob("*.ipynb"))]
PHONE = {"width": 375, "height": 720}
FAULTS = Path(__file__).with_name("faults.js").read_text(encoding="utf-8")


@dataclass
class Build:
    folder: Path
    warnings: str

    def url(self, page):
        return (self.folder / f"{page}.html").as_uri()

    def soup(self, page):
        return parse(self.folder / f"{page}.html")


@functools.cache
def parse(path):
    return BeautifulSoup(path.read_text(encoding="utf-8"), "html.parser")


def faults(page, call):
    return page.evaluate(f"() => {{ const faults = {FAULTS}; return faults.{call}; }}")


def open_page(page, url):
    page.goto(url)
    page.evaluate("async () => { await window.MathJax?.startup?.promise; }")


def open_deck(page, url):
    page.goto("about:blank")
    page.goto(url)
    page.wait_for_selector(".reveal.ready", state="attached")
