"""What the lessons use to draw, tabulate, explore and check.

Importing this package gives Matplotlib the course's style. The names in `__all__` are public, and
the folders and modules that they come from are internal.
"""

from gaedu.classroom import colors, draw
from gaedu.classroom.claims import claim
from gaedu.classroom.exercises.verdicts import check
from gaedu.classroom.figures import style
from gaedu.classroom.figures.pictures import figure, show
from gaedu.classroom.sources.source import printed
from gaedu.classroom.tables.layout import table
from gaedu.classroom.tables.scorecard import scorecard
from gaedu.classroom.tables.studies import compare
from gaedu.classroom.widgets.explorer import explore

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

style.apply()
