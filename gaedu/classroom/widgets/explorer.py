"""A picture with controls.

The picture is shown twice over. A widget holds it for JupyterLab, where only widgets survive a
page reload. An ordinary PNG holds it for everywhere else, and for a notebook without its kernel.
"""

import inspect
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

import matplotlib.pyplot as plt
from IPython.display import DisplayHandle

from gaedu.classroom.figures.jupyterlab import display_alt
from gaedu.classroom.figures.layouts import Layouts
from gaedu.classroom.figures.pictures import Picture, png, require_alt
from gaedu.classroom.widgets.controls import NO_DEFAULT, control
from gaedu.classroom.widgets.panel import Panel
from gaedu.classroom.widgets.snapshot import snapshot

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

    A slider of whole numbers called `generation` or `step` gets a Play button. `picture` goes on
    seeing the notebook's names as they are now, whatever later cells do with them.
    """
    global _last
    _last = Explorer(picture, alt, controls)
    _last.display()


def last_explorer() -> "Explorer":
    """What the latest call of `explore` made, so that tests and the build can work its controls."""
    if _last is None:
        raise LookupError("explore has not been called yet.")
    return _last


def no_picture(error: Exception) -> str:
    return f"No picture at these settings. Change one to go on.\n{type(error).__name__}: {error}"


@dataclass(frozen=True)
class _Text:
    """Plain text, which a notebook shows preformatted and without quotes."""

    text: str

    def __repr__(self) -> str:
        return self.text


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
        self.picture = snapshot(picture)
        self.alt = alt
        self.controls = {
            name: control(name, description, defaults.get(name, NO_DEFAULT))
            for name, description in controls.items()
        }
        self.start = self.settings()
        self._handles: list[Any] = []
        self._layouts = Layouts()

    def settings(self) -> dict[str, Any]:
        """Where the controls stand now."""
        return {name: each.value for name, each in self.controls.items()}

    def extremes(self) -> Iterator[dict[str, Any]]:
        """Each control at each end or option in turn, then all at their lowest and highest."""
        ends = {name: each.extremes for name, each in self.controls.items()}
        for name, values in ends.items():
            for value in values:
                yield {**self.start, name: value}
        if len(ends) > 1:
            for end in (0, -1):
                yield {name: values[end] for name, values in ends.items()}

    def render(self, /, **settings: Any) -> bytes:
        """The PNG at these settings, with the other controls at their start."""
        return self.draw({**self.start, **settings})[0].data

    def display(self) -> None:
        picture, text = self.draw(self.start)  # A mistake here deserves a traceback.
        self._panel = Panel(list(self.controls.values()), picture, text)
        for each in self.controls.values():
            each.widget.observe(self._redraw, "value")
        for output in [self._panel, picture, *([] if text is None else [_Text(text)])]:
            self._handles.append(DisplayHandle())  # type: ignore[no-untyped-call]
            self._handles[-1].display(output)
        display_alt(self.alt, widget_note=repr(self._panel))

    def draw(self, settings: Mapping[str, Any]) -> tuple[Picture, str | None]:
        """The picture at these settings, and the text that goes beneath it."""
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
            picture, text = self.draw(self.settings())
        except Exception as error:  # Raised in a callback, it would reach only Jupyter's log.
            picture, text = _Text(no_picture(error)), None
        self._panel.show(picture if isinstance(picture, Picture) else picture.text, text)
        for handle, output in zip(self._handles[1:], [picture, _Text(text or "")], strict=False):
            handle.update(output)
