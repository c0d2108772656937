"""A picture with controls.

The controls are one output and the picture is another, an ordinary PNG that is replaced in
place. A saved notebook therefore shows the picture without a kernel or any widget state.
"""

import inspect
import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from decimal import Decimal
from numbers import Integral, Real
from typing import Any

import ipywidgets  # type: ignore[import-untyped, unused-ignore]
import matplotlib.pyplot as plt
import numpy as np
from IPython.display import DisplayHandle

from gaedu._palette import BLUE
from gaedu.classroom._figures import Picture, png, require_alt
from gaedu.classroom._layouts import Layouts

_MOST_STEPS = 10_001
_MOST_BUTTON_LETTERS = 56  # More than this does not fit on a line, and becomes a dropdown.
_NO_DEFAULT = inspect.Parameter.empty

_last: "Explorer | None" = None


def explore(picture: Callable[..., Any], alt: str, /, **controls: Any) -> None:
    """Show the figure that `picture(**settings)` returns, and redraw it when a control moves.

    Each keyword names an argument of `picture`, and its value chooses the control:

    - `(low, high, step)`, a `range` or a list of numbers: a slider
    - a list of strings, or a dictionary from labels to values: buttons, or a dropdown
    - `True` or `False`: a checkbox
    - a string: a text box

    Controls start at the defaults of `picture`. It may also return `(figure, text)`, and the
    text then stands beneath the figure. `alt` describes the figure, as in `show`.
    """
    global _last
    _last = Explorer(picture, alt, controls)
    _last.display()


def last_explorer() -> "Explorer":
    """What the latest call of `explore` made, so that tests can work its controls."""
    if _last is None:
        raise LookupError("explore has not been called yet.")
    return _last


@dataclass(frozen=True)
class _Text:
    """Plain text, which a notebook shows preformatted and without quotes."""

    text: str

    def __repr__(self) -> str:
        return self.text


@dataclass(frozen=True)
class _Control:
    """A widget, the values worth testing, and the way to read its setting."""

    widget: Any
    extremes: list[Any]
    values: list[Any] | None = None

    @property
    def value(self) -> Any:
        return self.widget.value if self.values is None else self.values[self.widget.index]


class Explorer:
    """The controls and outputs of one call of `explore`."""

    def __init__(self, picture: Callable[..., Any], alt: str, controls: Mapping[str, Any]) -> None:
        require_alt(alt)
        signature = inspect.signature(picture)
        try:
            signature.bind(**controls)
        except TypeError as error:
            raise TypeError(f"The controls must match the picture's arguments: {error}.") from None
        defaults = {name: argument.default for name, argument in signature.parameters.items()}
        self.picture = picture
        self.alt = alt
        self.controls = {
            name: _control(name, description, defaults.get(name, _NO_DEFAULT))
            for name, description in controls.items()
        }
        self.start = self.settings()
        self._handles: list[Any] = []
        self._layouts = Layouts()

    def settings(self) -> dict[str, Any]:
        """Where the controls stand now."""
        return {name: control.value for name, control in self.controls.items()}

    def extremes(self) -> Iterator[dict[str, Any]]:
        """Each control at each end or option in turn, then all at their lowest and highest."""
        ends = {name: control.extremes for name, control in self.controls.items()}
        for name, values in ends.items():
            for value in values:
                yield {**self.start, name: value}
        if len(ends) > 1:
            for end in (0, -1):
                yield {name: values[end] for name, values in ends.items()}

    def render(self, /, **settings: Any) -> bytes:
        """The PNG at these settings, with the other controls at their start."""
        return self._draw({**self.start, **settings})[0].data

    def display(self) -> None:
        picture, text = self._draw(self.start)  # A mistake here deserves a traceback.
        label_width = max(map(len, self.controls), default=0) + 3
        for control in self.controls.values():
            control.widget.style.description_width = f"{label_width}ch"
            control.widget.layout.width = f"calc({label_width}ch + 520px)"
            control.widget.layout.max_width = "98%"
            control.widget.observe(self._redraw, "value")
        panel = _Panel([control.widget for control in self.controls.values()])
        for output in [panel, picture] if text is None else [panel, picture, _Text(text)]:
            self._handles.append(DisplayHandle())  # type: ignore[no-untyped-call]
            self._handles[-1].display(output)

    def _draw(self, settings: Mapping[str, Any]) -> tuple[Picture, str | None]:
        already_open = set(plt.get_fignums())
        try:
            result = self.picture(**settings)
            fig, text = result if isinstance(result, tuple) and len(result) == 2 else (result, None)
            if not isinstance(text, str | None):
                raise TypeError("The picture function must return `fig` or `fig, text`.")
            if text and len(self._handles) == 2:
                raise TypeError("To show text, return `fig, text` at the start settings too.")
            return Picture(png(fig, self._layouts), self.alt), text
        finally:
            for number in set(plt.get_fignums()) - already_open:
                plt.close(number)

    def _redraw(self, _change: object) -> None:
        picture: Picture | _Text
        try:
            picture, text = self._draw(self.settings())
        except Exception as error:  # Raised in a callback, it would reach only Jupyter's log.
            problem = f"{type(error).__name__}: {error}"
            picture = _Text(f"No picture at these settings. Change one to go on.\n{problem}")
            text = None
        for handle, output in zip(self._handles[1:], [picture, _Text(text or "")], strict=False):
            handle.update(output)


class _Panel(ipywidgets.VBox):  # type: ignore[misc]
    """The controls, with a line of text for pages that cannot show them."""

    def __repr__(self) -> str:
        names = ", ".join(widget.description for widget in self.children)
        return f"Run this cell in JupyterLab to change: {names}."

    def _repr_mimebundle_(self, **options: Any) -> dict[str, Any]:
        return {**super()._repr_mimebundle_(**options), "text/plain": repr(self)}  # Uncut.


def _control(name: str, description: Any, default: Any) -> _Control:
    label = name.replace("_", " ").strip()
    if isinstance(description, bool | str):
        start = description if default is _NO_DEFAULT else default
        if isinstance(description, bool):
            return _Control(ipywidgets.Checkbox(bool(start), description=label), [False, True])
        box = ipywidgets.Text(start, description=label, continuous_update=False)
        return _Control(box, [start])

    values = _values(name, description)
    if not isinstance(description, Mapping) and all(map(_is_number, values)):
        if _is_number(default) and default not in values:
            values = sorted([*values, default])
        index = values.index(default) if default in values else 0
        options = [(f"{value:.10g}", place) for place, value in enumerate(values)]
        slider = ipywidgets.SelectionSlider(options=options, index=index, description=label)
        slider.style.handle_color = BLUE  # The default is white, on a white page.
        return _Control(slider, [values[0], values[-1]], values)

    labels = [str(option) for option in description]
    if default is not _NO_DEFAULT and default not in values:
        raise ValueError(f"The default of {name}, {default!r}, is not one of its options {labels}.")
    index = 0 if default is _NO_DEFAULT else values.index(default)
    options = [(text, place) for place, text in enumerate(labels)]
    if sum(len(text) + 4 for text in labels) > _MOST_BUTTON_LETTERS:
        widget = ipywidgets.Dropdown(options=options, index=index, description=label)
    else:
        widget = ipywidgets.ToggleButtons(options=options, index=index, description=label)
        widget.style.button_width = "auto"
        widget.add_class("widget-inline-hbox")  # Puts the label in line with the others.
    return _Control(widget, values, values)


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
