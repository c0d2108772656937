"""The widget that holds the controls and the live picture."""

from collections.abc import Sequence
from html import escape
from typing import Any

import ipywidgets  # type: ignore[import-untyped, unused-ignore]

from gaedu.classroom.figures.pictures import Picture
from gaedu.classroom.widgets.controls import Control
from gaedu.course.notes import WIDGET_NOTE

# In JupyterLab the live picture takes the place of the ordinary outputs that follow the panel.
# When the kernel restarts, the note takes the place of the controls.
_STYLE = """<style>
.gaedu-panel .gaedu-live, .gaedu-panel .gaedu-note { display: none }
.gaedu-panel .gaedu-live img { display: block; max-width: 100%; height: auto }
.gaedu-panel pre { margin: 4px 0; line-height: 1.3; white-space: pre-wrap }
.jp-OutputArea-child:has(.gaedu-panel) .gaedu-live { display: block }
.jp-OutputArea-child:has(.gaedu-panel) + *,
.jp-OutputArea-child:has(.gaedu-panel.gaedu-with-text) + * + * { display: none }
.gaedu-panel.jupyter-widgets-disconnected .gaedu-note { display: block }
.gaedu-panel.jupyter-widgets-disconnected .gaedu-control,
.gaedu-panel.jupyter-widgets-disconnected::before,
.gaedu-panel .jupyter-widgets-disconnected::before { display: none }
</style>"""


class Panel(ipywidgets.VBox):  # type: ignore[misc]
    """Where a page cannot show widgets, it is one line of text that names the controls."""

    def __init__(self, controls: Sequence[Control], picture: Picture, text: str | None) -> None:
        self._labels = [control.widget.description for control in controls]
        self._screen = ipywidgets.HTML()
        label_width = max(map(len, self._labels), default=0) + 3
        super().__init__([*(_row(control, label_width) for control in controls), self._screen])
        self.add_class("gaedu-panel")
        if text is not None:
            self.add_class("gaedu-with-text")
        self.show(picture, text)

    def show(self, picture: Picture | str, text: str | None) -> None:
        """Put up a picture, or the reason why there is none, with some text beneath it."""
        live = picture.as_html() if isinstance(picture, Picture) else _pre(picture)
        self._screen.value = (
            f'{_STYLE}<div class="gaedu-note">{_pre(repr(self))}</div>'
            f'<div class="gaedu-live">{live}{_pre(text) if text else ""}</div>'
        )

    def __repr__(self) -> str:
        return f"{WIDGET_NOTE} {', '.join(self._labels)}."

    def _repr_mimebundle_(self, **options: Any) -> dict[str, Any]:
        return {**super()._repr_mimebundle_(**options), "text/plain": repr(self)}  # Uncut.


def _row(control: Control, label_width: int) -> Any:
    control.widget.style.description_width = f"{label_width}ch"
    control.widget.layout.width = f"calc({label_width}ch + 520px)"
    control.widget.layout.max_width = "98%"
    row = control.widget
    if control.play is not None:
        row = ipywidgets.HBox([control.widget, control.play], layout={"flex_flow": "row wrap"})
    return row.add_class("gaedu-control")


def _pre(text: str) -> str:
    return f"<pre>{escape(text)}</pre>"
