"""`gaedu lab` with Jupyter's token on, and the commands that work its page."""

import contextlib
import http.client
import json
import os
import socket
import subprocess
import sys
import time
from dataclasses import dataclass
from pathlib import Path

import pytest

from gaedu.course.files import NOTEBOOKS

LESSONS_FOLDER = "我的 lessons"


@dataclass
class Lab:
    port: int
    token: str
    home: Path

    @property
    def lessons(self):
        return self.home / LESSONS_FOLDER

    def ask(self, method, path, token):
        with contextlib.closing(http.client.HTTPConnection("127.0.0.1", self.port, 60)) as link:
            link.request(method, path, headers={"Authorization": f"token {token}"})
            return link.getresponse().status


@contextlib.contextmanager
def running_lab(home):
    settings = home / "settings/@jupyterlab/notebook-extension/tracker.jupyterlab-settings"
    settings.parent.mkdir(parents=True)
    settings.write_text('{"windowingMode": "none"}')  # Draws the cells out of view too.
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
    command = [sys.executable, "-m", "gaedu", "lab", home / LESSONS_FOLDER, "--", *options]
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
            server = Lab(about["port"], about["token"], home)
            if server.ask("GET", "/api/status", server.token) == 200:
                return server
        time.sleep(0.2)
    pytest.fail(f"JupyterLab did not start:\n{(home / 'log').read_text(encoding='utf-8')}")


def finish(page, promise):
    """The value of a JavaScript promise. Playwright itself would wait for one without end."""
    return page.evaluate(
        f"""Promise.race([{promise}, new Promise((_, fail) => setTimeout(() => fail(new Error(
            "No answer. " + (document.querySelector(".jp-Dialog")?.innerText ?? ""))), 180000))])"""
    )


def command(page, name):
    return finish(page, f"jupyterapp.commands.execute('{name}')")


def open_notebook(page, name):
    """The notebook's panel, once its kernel is ready. The page knows it as `panel`."""
    panel_id = finish(
        page,
        f"""jupyterapp.commands.execute("docmanager:open", {{path: "{name}"}})
            .then((widget) => (window.panel = widget).id)""",
    )
    page.wait_for_function("panel.sessionContext.kernelDisplayStatus === 'idle'", polling=200)
    return page.locator(f"[id='{panel_id}']")


def reload_page(page):
    page.reload()
    page.wait_for_function("window.jupyterapp !== undefined", polling=200)
    finish(page, "jupyterapp.restored.then(() => true)")


def close_with_kernel(page):
    page.keyboard.press("Escape")  # A dialogue left open would block the next notebook.
    finish(page, "panel.sessionContext.shutdown().finally(() => panel.dispose())")


@contextlib.contextmanager
def opened(page, name):
    """Afterwards the notebook is closed unsaved."""
    try:
        yield open_notebook(page, name)
    finally:
        close_with_kernel(page)
