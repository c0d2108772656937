"""Open the lessons as a learner does: `gaedu lab`, with Jupyter's token on."""

import contextlib
import http.client
import json
import os
import socket
import subprocess
import sys
import time
from dataclasses import dataclass

import nbformat
import pytest

from gaedu._files import NOTEBOOKS

LESSONS = [path.name for path in sorted(NOTEBOOKS.glob("*.ipynb"))]
# nbval runs every lesson. In a browser, one with a slider and one with buttons stand for the rest.
RUN = ["00_start_here.ipynb", "04_schema_theorem.ipynb"]
SETTINGS = {
    "apputils-extension/notification": {"fetchNews": "false", "checkForUpdates": False},
    "notebook-extension/tracker": {"windowingMode": "none"},  # Draws the cells out of view too.
}


@dataclass
class Lab:
    port: int
    token: str

    def ask(self, method, path, token):
        with contextlib.closing(http.client.HTTPConnection("127.0.0.1", self.port, 60)) as link:
            link.request(method, path, headers={"Authorization": f"token {token}"})
            return link.getresponse().status


@pytest.fixture(scope="module")
def lab(browser, tmp_path_factory):
    home = tmp_path_factory.mktemp("jupyter")
    for name, values in SETTINGS.items():
        path = home / "settings" / "@jupyterlab" / f"{name}.jupyterlab-settings"
        path.parent.mkdir(parents=True)
        path.write_text(json.dumps(values), encoding="utf-8")
    folders = {
        "IPYTHONDIR": "ipython",
        "JUPYTER_CONFIG_DIR": "config",
        "JUPYTER_DATA_DIR": "data",
        "JUPYTER_RUNTIME_DIR": "runtime",
        "JUPYTERLAB_SETTINGS_DIR": "settings",
        "JUPYTERLAB_WORKSPACES_DIR": "workspaces",
    }
    environment = os.environ | {name: str(home / folder) for name, folder in folders.items()}
    environment["PYTHONPATH"] = str(NOTEBOOKS.parent)
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    options = ["--no-browser", "--ip=127.0.0.1", f"--port={port}"]
    options += ["--LabApp.expose_app_in_browser=True", "--LabApp.extension_manager=readonly"]
    if hasattr(os, "geteuid") and os.geteuid() == 0:
        options.append("--allow-root")
    command = [sys.executable, "-m", "gaedu", "lab", home / "我的 lessons", "--", *options]
    with (home / "log").open("wb") as log:
        process = subprocess.Popen(command, env=environment, stdout=log, stderr=log)
    try:
        server = wait_for_server(process, home)
        yield server
        server.ask("POST", "/api/shutdown", server.token)
        process.wait(timeout=120)
    finally:
        process.kill()


def wait_for_server(process, home):
    deadline = time.monotonic() + 180
    while process.poll() is None and time.monotonic() < deadline:
        with contextlib.suppress(StopIteration, ValueError, OSError):
            about = json.loads(next(home.glob("runtime/jpserver-*.json")).read_bytes())
            server = Lab(about["port"], about["token"])
            if server.ask("GET", "/api/status", server.token) == 200:
                return server
        time.sleep(0.2)
    pytest.fail(f"JupyterLab did not start:\n{(home / 'log').read_text(encoding='utf-8')}")


@pytest.fixture(scope="module")
def window(shared_tab, lab):
    page = shared_tab.page
    page.goto(f"http://127.0.0.1:{lab.port}/?token={lab.token}")
    page.wait_for_selector(".jp-Cell")
    assert page.locator(".lm-TabBar-tab.jp-mod-current").inner_text().strip() == LESSONS[0]
    assert shared_tab.outside == []
    return page


@contextlib.contextmanager
def opened(page, name):
    """The lesson's panel, once its kernel is ready. Afterwards the lesson is closed unsaved."""
    panel_id = finish(
        page,
        f"""jupyterapp.commands.execute("docmanager:open", {{path: "{name}"}})
            .then((widget) => (window.panel = widget).id)""",
    )
    try:
        page.wait_for_function("panel.sessionContext.kernelDisplayStatus === 'idle'", polling=200)
        yield page.locator(f"[id='{panel_id}']")
    finally:
        page.keyboard.press("Escape")  # A dialogue left open would block the next lesson.
        finish(page, "panel.sessionContext.shutdown().finally(() => panel.dispose())")


def finish(page, promise):
    """The value of a JavaScript promise. Playwright itself would wait for one without end."""
    return page.evaluate(
        f"""Promise.race([{promise}, new Promise((_, fail) => setTimeout(() => fail(new Error(
            "No answer. " + (document.querySelector(".jp-Dialog")?.innerText ?? ""))), 180000))])"""
    )


def saved_pictures(name):
    cells = nbformat.read(NOTEBOOKS / name, as_version=4).cells
    return sum("image/png" in o.get("data", {}) for cell in cells for o in cell.get("outputs", []))


def wait_for_pictures(page, count):
    page.wait_for_function(
        """count => [...panel.node.querySelectorAll(".jp-RenderedImage img")]
            .filter((image) => image.naturalWidth > 0).length === count""",
        arg=count,
        polling=200,
    )


def test_the_server_wants_its_token(lab):
    assert len(lab.token) >= 32
    assert lab.ask("GET", "/api/contents", "") == 403
    assert lab.ask("GET", "/api/contents", lab.token) == 200


@pytest.mark.parametrize("name", LESSONS)
def test_a_freshly_opened_lesson_shows_its_pictures(tab, window, name):
    with opened(window, name) as panel:
        wait_for_pictures(window, saved_pictures(name))
        text = panel.text_content()
        assert "Run this cell in JupyterLab to change" in text
        for error in ("model not found", "Error displaying widget", "Loading widget"):
            assert error not in text
        assert panel.locator(".jp-RenderedMarkdown details pre").count() >= 1
        assert panel.locator(".jp-RenderedMarkdown details[open]").count() == 0
    assert tab.outside == []


def move_a_control(cell):
    handle = cell.locator(".noUi-handle").first
    if handle.count():
        at_start = float(handle.get_attribute("aria-valuenow")) == 0
        handle.press("ArrowRight" if at_start else "ArrowLeft")
    else:
        cell.locator(".widget-toggle-button:not(.mod-active)").first.click()


@pytest.mark.parametrize("name", RUN)
def test_run_all_succeeds_and_a_control_changes_the_picture(tab, window, name):
    with opened(window, name) as panel:
        assert finish(window, "jupyterapp.commands.execute('notebook:run-all-cells')") is True
        assert panel.locator("[data-mime-type='application/vnd.jupyter.stderr']").count() == 0
        wait_for_pictures(window, saved_pictures(name))

        cell = panel.locator(".jp-CodeCell:has(.noUi-handle, .widget-toggle-button)").first
        picture = cell.locator(".jp-RenderedImage img")
        before = picture.get_attribute("src")
        move_a_control(cell)
        window.wait_for_function(
            """([cell, before]) => (cell.querySelector(".jp-RenderedImage img")?.src ?? before)
                !== before""",
            arg=[cell.element_handle(), before],
            polling=200,
        )
        assert picture.count() == 1
    assert tab.outside == []
