"""Text in figures: keeping it literal, and making room for it."""

from collections.abc import Sequence
from typing import Any

from matplotlib.axes import Axes
from matplotlib.text import Text
from matplotlib.transforms import Bbox

from gaedu.classroom.figures.style import can_draw

_GAP = 7  # Points between a diagram and its labels.


def literal(text: object) -> str:
    r"""Text that a figure shows as it was typed, for use in a title, a label or a legend.

    Dollar signs do not start maths. A character that no installed font has is shown by its
    code, such as `<U+9057>`.

    >>> print(literal("from $5 to $8"))
    from \$5 to \$8
    """
    shown = "".join(
        letter if letter == "\n" or can_draw(letter) else f"<U+{ord(letter):04X}>"
        for letter in str(text)
    ).replace("$", r"\$")
    # A legend leaves out labels that start with an underscore.
    return "\N{ZERO WIDTH SPACE}" + shown if shown.startswith("_") else shown


def side_label(ax: Axes, text: str, y: float, *, right: bool, **style: Any) -> Text:
    """A label to the left or right of the axes, at the height `y` of the data."""
    return ax.annotate(
        text,
        (int(right), y),
        xycoords=ax.get_yaxis_transform(),
        xytext=(_GAP if right else -_GAP, 0),
        textcoords="offset points",
        ha="left" if right else "right",
        va="center_baseline",
        annotation_clip=False,
        in_layout=False,
        **style,
    )


def fit_between(
    ax: Axes, left: Sequence[Text], right: Sequence[Text], shape: float, widest: float
) -> None:
    """Centre a diagram and its side labels in their panel.

    The diagram is `shape` times as high as wide, and at most `widest` inches wide. Matplotlib's
    own layout cuts off long labels beside axes of a fixed shape.
    """

    def locate(axes: Any, renderer: Any) -> Bbox:
        to_pixels, dpi = axes.figure.transSubfigure, axes.figure.dpi
        room = axes.get_position(original=True).transformed(to_pixels)
        before, after = (
            max((t.get_window_extent(renderer).width + _GAP * dpi / 72 for t in side), default=0)
            for side in (left, right)
        )
        free = max(room.width - before - after, room.width / 4)
        width = min(free, room.height / shape, widest * dpi)
        x = room.x0 + before + (free - width) / 2
        y = room.y0 + (room.height - width * shape) / 2
        return Bbox.from_bounds(x, y, width, width * shape).transformed(to_pixels.inverted())

    ax.set_axis_off()
    ax.set(xticks=[], yticks=[])
    ax.set_axes_locator(locate)
