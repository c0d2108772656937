"""The slider, buttons or box that a short description stands for."""

import inspect
import math
from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from numbers import Integral, Real
from typing import Any

import ipywidgets  # type: ignore[import-untyped, unused-ignore]
import numpy as np

from gaedu.experiments.palette import BLUE

NO_DEFAULT = inspect.Parameter.empty

_MOST_STEPS = 10_001
_MOST_BUTTON_LETTERS = 56  # More than this does not fit on a line, and becomes a dropdown.
_TIMES = ("generation", "generations", "step", "steps")
_FILM_MS = 10_000
_FRAME_MS = (250, 800)  # The shortest and the longest that Play shows one picture.


@dataclass(frozen=True)
class Control:
    """A widget, the values worth testing, and the way to read its setting."""

    widget: Any
    extremes: list[Any]
    values: list[Any] | None = None
    play: Any = None

    @property
    def value(self) -> Any:
        return self.widget.value if self.values is None else self.values[self.widget.index]


def control(name: str, description: Any, default: Any) -> Control:
    """The control that `explore` documents for this description."""
    label = name.replace("_", " ").strip()
    if isinstance(description, bool | str):
        start = description if default is NO_DEFAULT else default
        if isinstance(description, bool):
            return Control(ipywidgets.Checkbox(bool(start), description=label), [False, True])
        box = ipywidgets.Text(start, description=label, continuous_update=False)
        return Control(box, [start])

    values = _values(name, description)
    if not isinstance(description, Mapping) and all(map(_is_number, values)):
        if _is_number(default) and default not in values:
            values = sorted([*values, default])
        index = values.index(default) if default in values else 0
        options = [(f"{value:.10g}", place) for place, value in enumerate(values)]
        slider = ipywidgets.SelectionSlider(options=options, index=index, description=label)
        slider.style.handle_color = BLUE  # The default is white, on a white page.
        counts_time = label.split(" ")[-1] in _TIMES and all(value % 1 == 0 for value in values)
        play = _play_button(slider) if counts_time else None
        return Control(slider, [values[0], values[-1]], values, play)

    labels = [str(option) for option in description]
    if default is not NO_DEFAULT and default not in values:
        raise ValueError(f"The default of {name}, {default!r}, is not one of its options {labels}.")
    index = 0 if default is NO_DEFAULT else values.index(default)
    options = [(text, place) for place, text in enumerate(labels)]
    if sum(len(text) + 4 for text in labels) > _MOST_BUTTON_LETTERS:
        widget = ipywidgets.Dropdown(options=options, index=index, description=label)
    else:
        widget = ipywidgets.ToggleButtons(options=options, index=index, description=label)
        widget.style.button_width = "auto"
        widget.add_class("widget-inline-hbox")  # Puts the label in line with the others.
    return Control(widget, values, values)


def pause_between_frames(frames: int) -> int:
    """The milliseconds for which Play shows each picture."""
    return int(np.clip(_FILM_MS / frames, *_FRAME_MS))


def _play_button(slider: Any) -> Any:
    last = len(slider.options) - 1
    pause = pause_between_frames(last + 1)
    play = ipywidgets.Play(slider.index, min=0, max=last, interval=pause, show_repeat=False)
    # Linked in the browser, a slow picture skips frames, and Pause still acts at once.
    ipywidgets.jslink((play, "value"), (slider, "index"))
    return play


def _values(name: str, description: Any) -> list[Any]:
    """Every value that a slider, a row of buttons or a dropdown offers."""
    if isinstance(description, Mapping):
        description = list(description.values())
    elif isinstance(description, np.ndarray):
        description = description.tolist()
    elif isinstance(description, tuple) and all(map(_is_number, description)):
        description = _steps(name, description)
    if not isinstance(description, list | tuple | range):
        raise TypeError(
            f"{name}={description!r} is not a control. "
            "Give (low, high, step), a range, a list, True or False, or a string."
        )
    if not 0 < len(description) <= _MOST_STEPS:
        raise ValueError(f"{name} has {len(description):,} values. Give 1 to {_MOST_STEPS:,}.")
    return list(description)


def _steps(name: str, ends: tuple[Any, ...]) -> list[float] | range:
    if len(ends) != 3 or not (-math.inf < ends[0] <= ends[1] < math.inf and ends[2] > 0):
        raise ValueError(
            f"{name}={ends} must be (low, high, step), with low <= high and step > 0. "
            "To offer just these values, put them in a list."
        )
    if all(isinstance(end, Integral) for end in ends):
        return range(ends[0], ends[1] + 1, ends[2])
    low, high, step = (Decimal(f"{end:.15g}") for end in ends)  # So that 3 * 0.1 is 0.3.
    count = int((high - low) / step + Decimal("1e-9")) + 1
    if count > _MOST_STEPS:
        raise ValueError(f"{name} has {count:,} values. Take a larger step.")
    return [float(low + place * step) for place in range(count)]


def _is_number(value: object) -> bool:
    return isinstance(value, Real) and not isinstance(value, bool)
