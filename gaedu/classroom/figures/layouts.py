"""Reusing a figure's layout for the next one like it.

Laying out takes a third of a widget's redraw, and most settings change only the data.
"""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, Literal

from matplotlib.axes import Axes
from matplotlib.axis import Axis
from matplotlib.figure import Figure
from matplotlib.legend import Legend
from matplotlib.transforms import Bbox

_MOST_KEPT = 200
_TITLES: tuple[Literal["left", "center", "right"], ...] = ("left", "center", "right")


class Layouts:
    """Where the panels went in the figures of one widget."""

    def __init__(self) -> None:
        self._seen: dict[str, tuple[list[Bbox], list[Any], list[list[str]]]] = {}

    @contextmanager
    def reused(self, fig: Figure) -> Iterator[None]:
        """Surround the drawing of `fig`, to skip its layout if one with such margins was seen."""
        if fig.subfigs or not fig.get_constrained_layout():
            yield
            return
        key = _margins(fig)
        if key in self._seen:
            positions, places, ticks = self._seen[key]
            for ax, position in zip(fig.axes, positions, strict=True):
                in_layout = ax.get_in_layout()
                ax.set_position(position)
                ax.set_in_layout(in_layout)
            if _ticks(fig) == ticks:  # They depend on the size of a panel, so they come last.
                fig.set_layout_engine("none")
                for text, place in zip(fig.texts, places, strict=True):  # Layout moves titles too.
                    text.set_position(place)
        yield
        if len(self._seen) < _MOST_KEPT:
            positions = [ax.get_position(original=True) for ax in fig.axes]
            self._seen[key] = positions, [text.get_position() for text in fig.texts], _ticks(fig)


def _margins(fig: Figure) -> str:
    """What the margins of a figure depend on, apart from its ticks."""
    legends = [_legend(legend) for legend in fig.legends]
    titles = [
        (re.sub(r"\d+", "0", text.get_text()), text.get_position(), text.get_fontsize())
        for text in fig.texts
    ]
    return repr([fig.get_size_inches(), titles, legends, *map(_panel, fig.axes)])


def _panel(ax: Axes) -> list[Any]:
    texts = [text for text in ax.texts if text.get_in_layout()]
    return [
        ax.get_position(original=True).bounds,
        ax.get_aspect(),
        [len(ax.get_title(side).splitlines()) for side in _TITLES],
        [ax.get_xlabel(), ax.get_ylabel()],
        ax.get_xlim(),  # It decides how far the last label juts out.
        [(text.get_text(), text.get_position(), getattr(text, "xy", None)) for text in texts],
        ax.get_ylim() if texts or ax.child_axes or ax.get_aspect() != "auto" else None,
        _legend(ax.get_legend()),
    ]


def _ticks(fig: Figure) -> list[list[str]]:
    return [_labels(axis) for ax in fig.axes for axis in (ax.xaxis, ax.yaxis)]


def _labels(axis: Axis) -> list[str]:
    """The forms of an axis's labels. All digits are equally wide."""
    low, high = sorted(axis.get_view_interval())
    shown = set()
    for ticks, formatter in (
        (axis.get_majorticklocs(), axis.get_major_formatter()),
        (axis.get_minorticklocs(), axis.get_minor_formatter()),
    ):
        labels = zip(ticks, formatter.format_ticks(list(ticks)), strict=True)
        shown |= {label for tick, label in labels if low <= tick <= high} | {formatter.get_offset()}
    return sorted({re.sub(r"\d", "0", label) for label in shown})


def _legend(legend: Legend | None) -> list[str]:
    return [re.sub(r"\d", "0", text.get_text()) for text in legend.get_texts()] if legend else []
