"""The controls of `explore`, and the outputs that they update."""

import matplotlib.pyplot as plt
import numpy as np
import pytest

from gaedu.classroom import draw, explore, figure
from gaedu.classroom.figures.pictures import Picture, png
from gaedu.classroom.widgets import explorer
from gaedu.classroom.widgets.explorer import last_explorer
from gaedu.problem import Problem


@pytest.fixture(autouse=True)
def outputs(monkeypatch):
    """The outputs of the cell, kept up to date as a notebook would."""
    shown = []

    class Handle:
        def display(self, output):
            self.place = len(shown)
            shown.append(output)

        def update(self, output):
            shown[self.place] = output

    monkeypatch.setattr(explorer, "DisplayHandle", Handle)
    return shown


def line(slope_of_line=2, style="-"):
    fig, ax = figure(height=1.5)
    ax.plot([0, 1], [0, 1 / slope_of_line], style)
    return fig, f"slope {slope_of_line}"


def blank(**settings):
    return figure(height=1)[0]


def test_moving_a_control_replaces_the_picture_and_the_text(outputs):
    explore(line, "A line.", slope_of_line=range(5), style=["-", ":"])
    panel, before, text = outputs
    assert (repr(before), repr(text)) == ("A line.", "slope 2")
    fallback = panel._repr_mimebundle_()["text/plain"]
    assert fallback == "Run this cell in JupyterLab to change: slope of line, style."
    panel.children[0].index = 4
    assert outputs[1].data != before.data
    assert outputs[1].as_html() in panel.children[-1].value
    assert [repr(output) for output in outputs[1:]] == ["A line.", "slope 4"]


def test_a_failing_setting_is_reported_and_can_be_left_again(outputs):
    explore(line, "A line.", slope_of_line=range(5))
    open_figures = plt.get_fignums()
    outputs[0].children[0].index = 0
    assert "ZeroDivisionError" in repr(outputs[1])
    assert "ZeroDivisionError" in outputs[0].children[-1].value
    assert repr(outputs[2]) == ""
    assert plt.get_fignums() == open_figures
    outputs[0].children[0].index = 1
    assert isinstance(outputs[1], Picture)
    with pytest.raises(ZeroDivisionError):
        last_explorer().render(slope_of_line=0)


@pytest.mark.parametrize(
    ("control", "kind", "ends"),
    [
        ((0, 0.3, 0.1), "SelectionSlider", [0.0, 0.3]),
        ((2, 10, 4), "SelectionSlider", [2, 10]),
        (np.array([0.001, 0.01, 0.1]), "SelectionSlider", [0.001, 0.1]),
        (["a", "b", "c"], "ToggleButtons", ["a", "b", "c"]),
        ({"none": None, "two": 2}, "ToggleButtons", [None, 2]),
        (["a" * 30, "b" * 30], "Dropdown", ["a" * 30, "b" * 30]),
        (True, "Checkbox", [False, True]),
        ("to be", "Text", ["to be"]),
    ],
)
def test_each_description_gives_its_control(outputs, control, kind, ends):
    explore(blank, "Nothing.", x=control)
    assert type(outputs[0].children[0]).__name__ == kind
    assert repr([settings["x"] for settings in last_explorer().extremes()]) == repr(ends)


@pytest.mark.parametrize(
    ("name", "control", "plays"),
    [
        ("generation", range(0, 31, 5), True),
        ("last_generation", [0, 1, 10, 100], True),
        ("step", (0, 9, 1), True),
        ("step", (0.1, 0.9, 0.1), False),
        ("population", range(2, 9), False),
    ],
)
def test_a_slider_over_time_has_a_play_button(name, control, plays):
    explore(blank, "Nothing.", **{name: control})
    slider = last_explorer().controls[name]
    assert (slider.play is not None) == plays
    if plays:
        assert (slider.play.min, slider.play.max) == (0, len(slider.values) - 1)


def test_extremes_vary_one_control_at_a_time_and_then_all():
    explore(line, "A line.", slope_of_line=[1, 3], style=[":", "-"])
    settings = [tuple(each.values()) for each in last_explorer().extremes()]
    assert settings == [(1, "-"), (3, "-"), (2, ":"), (2, "-"), (1, ":"), (3, "-")]


@pytest.mark.parametrize(
    ("controls", "message"),
    [
        ({"slope": range(3)}, "must match"),
        ({"slope_of_line": (1, 5)}, "low, high, step"),
        ({"slope_of_line": (0, 1, 1e-9)}, "larger step"),
        ({"slope_of_line": []}, "0 values"),
        ({"slope_of_line": 3}, "not a control"),
        ({"style": [":", "--"]}, "not one of its options"),
    ],
)
def test_bad_controls_are_explained(outputs, controls, message):
    with pytest.raises((TypeError, ValueError), match=message):
        explore(line, "A line.", **controls)
    assert not outputs


def test_a_layout_is_reused_only_while_the_margins_stay_the_same():
    figures = []

    def picture(x=0, top=1):
        fig, (left, right) = figure(1, 2, height=2.5)
        draw.landscape(left, Problem(sum, [(0, 9)] * 2), resolution=8)
        draw.population(left, [x, x])
        right.set(ylim=(0, top), ylabel="value", title=f"x = {x}")
        fig.suptitle(f"At {x}")
        figures.append(fig)
        return fig

    def panels(fig):
        return np.array([ax.get_position().bounds for ax in fig.axes])

    explore(picture, "A point.", x=range(9), top=[1, 90000])
    for settings, reused in [({"x": 5}, True), ({"top": 90000}, False)]:
        last_explorer().render(**settings)
        png(picture(**settings))
        assert figures[-2].get_constrained_layout() != reused
        assert panels(figures[-2]) == pytest.approx(panels(figures[-1]), abs=0.003)
        titles = [fig.texts[0].get_position() for fig in figures[-2:]]
        assert titles[0] == pytest.approx(titles[1])
