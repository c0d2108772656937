"""A headless Chromium that can reach only files and this machine's loopback address."""

import os
import re
import shutil
from dataclasses import dataclass, field
from pathlib import Path

import pytest

FLAGS = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-gpu",
    "--disable-quic",
    "--disable-sync",
    "--no-first-run",
]
OUTSIDE = re.compile(r"^(?!file:|data:|blob:|about:|(http|ws)://127\.0\.0\.1:)")
PATIENCE_MS = 90_000  # Only a failing test waits this long.


def no_browser(reason):
    if os.environ.get("GAEDU_REQUIRE_BROWSER") == "1":
        pytest.fail(f"GAEDU_REQUIRE_BROWSER=1, but {reason}", pytrace=False)
    pytest.skip(f"The browser tests did not run: {reason}")


@pytest.fixture(scope="module")
def browser():
    try:
        from playwright.sync_api import sync_playwright
    except ImportError:
        no_browser('Playwright is missing. Run: python -m pip install ".[test]"')
    with sync_playwright() as playwright:
        on_path = map(shutil.which, ["chromium", "chromium-browser", "google-chrome"])
        program = next(filter(None, on_path), playwright.chromium.executable_path)
        if not Path(program).exists():
            no_browser(
                "there is no chromium, chromium-browser or google-chrome on PATH. "
                "Install one, or run: python -m playwright install chromium"
            )
        chromium = playwright.chromium.launch(executable_path=program, args=FLAGS)
        yield chromium
        chromium.close()


@dataclass
class Tab:
    """A page of 1280 × 720, with what went wrong in it or in a window that it opened."""

    page: object
    outside: list = field(default_factory=list)
    errors: list = field(default_factory=list)

    def refuse(self, route):
        self.outside.append(route.request.url)
        route.abort()

    def log(self, message):
        if message.type == "error":
            self.errors.append(f"{message.text} {message.location['url']}")


@pytest.fixture(scope="module")
def shared_tab(browser):
    context = browser.new_context(viewport={"width": 1280, "height": 720})
    context.set_default_timeout(PATIENCE_MS)
    tab = Tab(context.new_page())
    context.route(OUTSIDE, tab.refuse)
    context.on("console", tab.log)
    context.on("weberror", lambda failure: tab.errors.append(str(failure.error)))
    yield tab
    context.close()


@pytest.fixture
def tab(shared_tab):
    """Tests share one tab, because a new one would compile all the scripts again."""
    shared_tab.outside.clear()
    shared_tab.errors.clear()
    shared_tab.page.set_viewport_size({"width": 1280, "height": 720})
    shared_tab.page.emulate_media(media="null")
    return shared_tab
