"""What the lessons use to draw, tabulate, explore and check.

Importing this package gives Matplotlib the course's style.
"""

from gaedu.classroom import _style, colors, draw
from gaedu.classroom._checks import check
from gaedu.classroom._claims import claim
from gaedu.classroom._figures import figure, show
from gaedu.classroom._printed import printed
from gaedu.classroom._scorecard import scorecard
from gaedu.classroom._studies import compare
from gaedu.classroom._tables import table
from gaedu.classroom._widgets import explore

__all__ = [
    "check",
    "claim",
    "colors",
    "compare",
    "draw",
    "explore",
    "figure",
    "printed",
    "scorecard",
    "show",
    "table",
]

_style.apply()
