"""Build the course with a few frames for each widget, and work every control in the browser."""

import os
import subprocess
import sys

import pytest

from gaedu.course.files import NOTEBOOKS
from gaedu.publish.lessons import read_lesson, widget_cells
from tests.browser.reading import LESSONS, PHONE, Build, faults, open_deck, open_page

# One worker builds, and takes all these tests.
pytestmark = [pytest.mark.rerun, pytest.mark.xdist_group("live course")]


@pytest.fixture(scope="module")
def built(browser, tmp_path_factory):
    scratch = tmp_path_factory.mktemp("live")
    command = [sys.executable, "-m", "gaedu", "build", scratch / "site", "--frames", "4"]
    environment = {**os.environ, "GAEDU_CACHE": str(scratch / "cache")}
    done = subprocess.run(command, env=environment, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    return Build(scratch / "site", done.stderr)


def wait_until(widget, condition, argument=None):
    """`condition` is JavaScript that may use `widget`, `image` and `argument`."""
    body = f"const image = widget.querySelector('img'); return {condition}"
    script = f"([widget, argument]) => {{ {body} }}"
    widget.page.wait_for_function(script, arg=[widget.element_handle(), argument], timeout=20_000)


def work(widget):
    """Press Play, and move each control by keyboard. Each must bring up another picture."""
    image = widget.locator("img")
    controls = widget.locator("input, select").all()
    assert controls
    for control in controls:
        before, kind = image.get_attribute("src"), control.evaluate("c => c.type")
        start = control.evaluate("c => c.selectedIndex ?? c.valueAsNumber")
        control.press("Space" if kind == "checkbox" else "Home" if start else "End")
        wait_until(widget, "image.src !== argument && image.src.endsWith('.webp')", before)
        # The next control may rightly do nothing in generation 0, or in a menu's special case.
        if kind == "select-one":
            control.select_option(index=start)
        else:
            control.press("Space" if kind == "checkbox" else "End")
    for button in widget.locator("button.play").all():
        slider = button.locator("..").locator("input")
        slider.press("Home")
        button.click()
        wait_until(widget, "widget.querySelector('.play ~ input').valueAsNumber > 0")
        slider.press("End")
    wait_until(widget, "image.complete && image.naturalWidth > 0")
    assert widget.locator(".trouble").text_content() == ""


def widgets_in(name):
    return len(widget_cells(read_lesson(NOTEBOOKS / f"{name}.ipynb")))


def test_every_setting_that_was_drawn_has_a_picture(built):
    assert built.warnings == ""


@pytest.mark.parametrize("name", LESSONS)
def test_the_controls_on_a_page(tab, built, name):
    tab.page.set_viewport_size(PHONE)
    open_page(tab.page, built.url(f"notebooks/{name}"))
    assert faults(tab.page, "page(true)") == []  # This also opens the folded answers.
    widgets = tab.page.locator(".live").all()
    assert len(widgets) == widgets_in(name)
    for widget in widgets:
        work(widget)
    assert tab.outside + tab.errors == []


@pytest.mark.parametrize("name", LESSONS)
def test_the_controls_in_a_deck(tab, built, name):
    open_deck(tab.page, built.url(f"slides/{name}"))
    assert faults(tab.page, "deck()") == []
    widgets = tab.page.locator(".live").all()
    assert len(widgets) >= widgets_in(name)
    for widget in widgets:
        widget.evaluate("w => Reveal.slide(Reveal.getIndices(w.closest('section')).h, 0, 99)")
        place = tab.page.evaluate("Reveal.getIndices()")
        work(widget)
        assert tab.page.evaluate("Reveal.getIndices()") == place
    assert tab.outside + tab.errors == []
