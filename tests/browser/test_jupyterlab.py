"""Open the lessons as a learner does, in JupyterLab."""

import re
import shutil

import nbformat
import pytest
from nbformat.v4 import new_code_cell, new_notebook

from gaedu.course.files import NOTEBOOKS
from tests.browser.lab import (
    close_with_kernel,
    command,
    finish,
    open_notebook,
    opened,
    reload_page,
    running_lab,
)

LESSONS = [path.name for path in sorted(NOTEBOOKS.glob("*.ipynb"))]
# nbval runs every lesson. In a browser, one with a slider and one with buttons stand for the rest.
RUN = ["00_start_here.ipynb", "04_schema_theorem.ipynb"]
PICTURES = ".jp-OutputArea img:visible"
ERRORS = ".jp-OutputArea [data-mime-type='application/vnd.jupyter.stderr']"
WIDGET_ERRORS = re.compile("model not found|Error displaying widget")
RUN_NOTE = "Run this cell in JupyterLab to change: generation."
WIDGET = """
from gaedu.classroom import explore, figure

F = [1, 2, 3]

def total():
    return sum(F)

def picture(generation=0):
    fig, ax = figure(height=1.5)
    ax.bar([0, 1], [generation, total()])
    return fig, f"<b>generation</b> {generation}, total {total()}"

explore(picture, 'Two "bars" for $1 & <$2>.', generation=range(6))
"""
ALT = 'Two "bars" for $1 & <$2>.'


@pytest.fixture(scope="module")
def lab(browser, tmp_path_factory):
    with running_lab(tmp_path_factory.mktemp("jupyter")) as server:
        yield server


@pytest.fixture(scope="module")
def expect(browser):
    from playwright.sync_api import expect

    expect.set_options(timeout=90_000)
    return expect


@pytest.fixture(scope="module")
def window(shared_tab, lab):
    page = shared_tab.page
    page.goto(f"http://127.0.0.1:{lab.port}/?token={lab.token}")
    page.wait_for_selector(".jp-Cell")
    assert page.locator(".lm-TabBar-tab.jp-mod-current").inner_text().strip() == LESSONS[0]
    assert shared_tab.outside == []
    return page


def saved_alt_texts(name):
    cells = nbformat.read(NOTEBOOKS / name, as_version=4).cells
    outputs = [output for cell in cells for output in cell.get("outputs", [])]
    return [o.metadata["image/png"]["alt"] for o in outputs if "image/png" in o.get("data", {})]


def test_the_server_wants_its_token(lab):
    assert len(lab.token) >= 32
    assert lab.ask("GET", "/api/contents", "") == 403
    assert lab.ask("GET", "/api/contents", lab.token) == 200


def test_the_terminal_says_what_to_do_and_holds_no_log(lab, window):
    with opened(window, LESSONS[0]):  # A kernel that starts could complain too.
        terminal = (lab.home / "log").read_text(encoding="utf-8")
    assert re.search(rf"http://127.0.0.1:{lab.port}/\S*token={lab.token}", terminal)
    assert "Shift+Enter" in terminal
    assert not re.search(r"^\[[IWEC] |WARNING", terminal, re.MULTILINE), terminal


def test_the_first_screen_is_clean(tab, window):
    with opened(window, LESSONS[0]) as panel:
        assert panel.locator(".jp-OutputArea-output").count() == 0
        assert "# Set up" in panel.inner_text()
        assert "does not have it" not in panel.inner_text()
        # With no answer to this question, JupyterLab asks it in a pop-up.
        news = "@jupyterlab/apputils-extension:notification"
        setting = f"""jupyterapp.serviceManager.settings.fetch("{news}")
            .then((plugin) => plugin.schema.properties.fetchNews.default)"""
        assert finish(window, setting) == "false"
        assert window.locator(".Toastify__toast").count() == 0


def run_cell(page, place):
    page.evaluate(f"panel.content.activeCellIndex = {place}")
    command(page, "notebook:run-cell")


def test_a_middle_cell_run_first_says_what_to_do(tab, window, expect):
    cells = nbformat.read(NOTEBOOKS / LESSONS[0], as_version=4).cells
    place = next(i for i, cell in enumerate(cells) if "widget" in cell.metadata.get("tags", []))
    with opened(window, LESSONS[0]) as panel:
        run_cell(window, place)
        expect(panel).to_contain_text("Run All Above Selected Cell")
        assert panel.locator(ERRORS).count() == 0
        command(window, "notebook:run-all-above")
        run_cell(window, place)
        expect(panel.locator(".noUi-handle")).to_be_visible()


@pytest.mark.parametrize("name", LESSONS)
def test_a_saved_lesson_shows_its_pictures_and_describes_them(tab, lab, window, expect, name):
    shutil.copy(NOTEBOOKS / name, lab.lessons / f"saved {name}")
    with opened(window, f"saved {name}") as panel:
        expect(panel.locator(PICTURES)).to_have_count(len(saved_alt_texts(name)))
        assert panel.locator(".jp-OutputArea .gaedu-alt").all_text_contents() == saved_alt_texts(
            name
        )
        assert "Run this cell in JupyterLab to change" in panel.text_content()
        assert not WIDGET_ERRORS.search(panel.text_content())
        assert panel.locator(".jp-RenderedMarkdown details pre").count() >= 1
        assert panel.locator("details[open]").count() == 0
    assert tab.outside == []


def test_a_folded_audit_opens_on_a_click(tab, lab, window, expect):
    shutil.copy(NOTEBOOKS / "08_sine_problem.ipynb", lab.lessons / "audit.ipynb")
    with opened(window, "audit.ipynb") as panel:
        audit = panel.locator("details.gaedu-audit").first
        expect(audit.locator("summary")).to_contain_text("printed value")
        expect(audit.locator("table")).to_be_hidden()
        audit.locator("summary").click()
        expect(audit.locator("table")).to_be_visible()


def move_a_control(cell):
    handle = cell.locator(".noUi-handle").first
    if handle.count():
        at_start = float(handle.get_attribute("aria-valuenow")) == 0
        handle.press("ArrowRight" if at_start else "ArrowLeft")
    else:
        cell.locator(".widget-toggle-button:not(.mod-active)").first.click()


def the_picture_follows(cell, expect):
    expect(cell.locator(".noUi-handle, .widget-toggle-button").first).to_be_visible()
    before = cell.locator(PICTURES).get_attribute("src")
    move_a_control(cell)
    expect(cell.locator(PICTURES)).not_to_have_attribute("src", before)


@pytest.mark.parametrize("name", RUN)
def test_run_all_succeeds_and_a_control_changes_the_picture(tab, window, expect, name):
    with opened(window, name) as panel:
        assert command(window, "notebook:run-all-cells") is True
        assert panel.locator(ERRORS).count() == 0
        the_picture_follows(panel.locator(".jp-CodeCell:has(.gaedu-panel)").first, expect)
        alts = panel.locator(PICTURES).evaluate_all("images => images.map((image) => image.alt)")
        assert alts == saved_alt_texts(name)
    assert tab.outside == []


@pytest.fixture
def widget(request, tab, lab, window, expect):
    """The name of an open notebook whose first cell has been run and saved."""
    name = f"{request.node.name}.ipynb"
    kernel = {"kernelspec": {"name": "python3", "display_name": "Python 3"}}
    cells = [new_code_cell(WIDGET), new_code_cell("F.append(9); F = total = None")]
    nbformat.write(new_notebook(cells=cells, metadata=kernel), lab.lessons / name)
    with opened(window, name) as panel:
        run_cell(window, 0)
        expect(panel.locator(".noUi-handle")).to_be_visible()
        finish(window, "panel.context.save()")
        yield name


def shows(panel, expect, generation):
    text = panel.locator(".jp-OutputArea pre:visible")
    expect(text).to_have_text([f"<b>generation</b> {generation}, total 6"])
    expect(panel.locator(PICTURES)).to_have_attribute("alt", ALT)


def play_to_the_end(panel, expect):
    panel.locator(".widget-play button").first.click()
    shows(panel, expect, 5)
    expect(panel.locator(".widget-readout")).to_have_text("5")


def test_play_runs_through_the_generations(widget, window, expect):
    play_to_the_end(open_notebook(window, widget), expect)


def test_a_widget_survives_a_reload(widget, window, expect):
    reload_page(window)
    panel = open_notebook(window, widget)
    the_picture_follows(panel, expect)
    shows(panel, expect, 1)
    play_to_the_end(panel, expect)


def test_a_widget_survives_closing_its_tab(widget, window, expect):
    window.evaluate("panel.dispose()")
    panel = open_notebook(window, widget)
    the_picture_follows(panel, expect)
    shows(panel, expect, 1)


def test_a_widget_survives_the_reuse_of_its_names(widget, window, expect):
    panel = open_notebook(window, widget)
    run_cell(window, 1)
    the_picture_follows(panel, expect)
    shows(panel, expect, 1)


def asks_to_be_run(window, panel, expect):
    expect(panel.get_by_text(RUN_NOTE)).to_be_visible()
    window.wait_for_timeout(3000)  # JupyterLab looks for a widget for two seconds, then complains.
    assert not WIDGET_ERRORS.search(panel.locator(".jp-OutputArea").first.inner_text())
    expect(panel.locator(PICTURES)).to_have_attribute("alt", ALT)
    assert panel.locator(".noUi-handle:visible").count() == 0
    run_cell(window, 0)
    the_picture_follows(panel, expect)


def test_with_a_new_kernel_a_widget_asks_to_be_run(widget, window, expect):
    close_with_kernel(window)
    asks_to_be_run(window, open_notebook(window, widget), expect)


def test_after_a_restart_a_widget_asks_to_be_run(widget, window, expect):
    panel = open_notebook(window, widget)
    finish(window, "panel.sessionContext.restartKernel()")
    asks_to_be_run(window, panel, expect)
