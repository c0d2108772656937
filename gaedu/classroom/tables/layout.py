"""Tables that show as HTML in a notebook and as aligned text anywhere else."""

import html
import math
import re
import unicodedata
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import groupby
from numbers import Integral, Real
from typing import Any

import numpy as np

MISSING = "\N{EN DASH}"
_GAP = "  "
_BIT_STRING = re.compile(r"[01*|]{4,}")
_NEGATIVE_ZERO = re.compile(r"-(?=0(\.0*)?(e[+-]\d+)?%?$)")
_NUMBER_AS_TEXT = re.compile(r"[-+<>≈≤≥(\[ ]*\d[-+\d.,e%/()\[\]±\N{EN DASH} ]*|\N{EN DASH}|-?∞|")


@dataclass(frozen=True)
class Column:
    """Cells that are already text. Neighbours with the same `group` share an upper heading."""

    heading: str
    cells: Sequence[str]
    right: bool = False
    group: str = ""


@dataclass(frozen=True, repr=False)
class Table:
    """A finished table. It sets no colours, so it follows the theme around it.

    With a `summary`, a notebook shows that line alone until it is clicked.
    """

    columns: Sequence[Column]
    caption: str = ""
    footnotes: Sequence[str] = ()
    summary: str = ""

    def __repr__(self) -> str:
        blocks = [_text_block(group, columns) for group, columns in self._groups()]
        rows = [_GAP.join(parts).rstrip() for parts in zip(*blocks, strict=True)]
        heading = filter(None, [self.summary, self.caption, rows[0]])
        return "\n".join([*heading, *rows[1:], *self.footnotes])

    def _repr_html_(self) -> str:
        if not self.summary:
            return self._html()
        return (
            '<details class="gaedu-audit tex2jax_ignore mathjax_ignore">\n'
            f'<summary style="cursor:pointer">{_escape(self.summary)}</summary>\n'
            f"{self._html()}\n</details>"
        )

    def _html(self) -> str:
        lines = ['<div class="gaedu-table tex2jax_ignore mathjax_ignore" style="overflow-x:auto">']
        lines.append('<table style="margin-left:0;font-variant-numeric:tabular-nums">')
        if self.caption:
            style = "caption-side:top;text-align:left;color:inherit"
            lines.append(f'<caption style="{style}">{_escape(self.caption)}</caption>')
        lines.append("<thead>")
        if any(column.group for column in self.columns):
            spans = (
                f'<th colspan="{len(columns)}" style="text-align:center">{_escape(group)}</th>'
                for group, columns in self._groups()
            )
            lines.append(_html_row(spans))
        lines.append(_html_row(_html_cell("th", each.heading, each) for each in self.columns))
        lines.append("</thead><tbody>")
        for row in range(len(self.columns[0].cells)):
            lines.append(_html_row(_html_cell("td", c.cells[row], c) for c in self.columns))
        lines.append("</tbody></table>")
        if self.footnotes:
            notes = "<br>".join(f"<span>{_escape(note)}</span>" for note in self.footnotes)
            lines.append(f'<p style="text-align:left;max-width:60em"><small>{notes}</small></p>')
        return "\n".join([*lines, "</div>"])

    def _groups(self) -> list[tuple[str, list[Column]]]:
        return [(name, list(run)) for name, run in groupby(self.columns, lambda c: c.group)]


def table(
    columns: Mapping[str, Iterable[Any]],
    caption: str = "",
    formats: Mapping[str, str] | None = None,
) -> Table:
    """Lay out named columns of equal length as a table.

    Floats get about four significant digits, unless `formats` gives their column a format such
    as ".3f" or ".0%". A point shows as (a, b), a truth value as yes or no, and None or NaN as a
    dash. Text stays text: it is never read as HTML or as maths.

    >>> table({"rule": ["wheel", "rank"], "solved": [0.5, 0.875]}, formats={"solved": ".1%"})
    rule   solved
    -----  ------
    wheel   50.0%
    rank    87.5%
    """
    if not isinstance(columns, Mapping) or not columns:
        raise TypeError('table needs a dictionary of columns, such as {"x": [1, 2], "f": [1, 4]}.')
    formats = formats or {}
    for name in formats:
        if name not in columns:
            raise ValueError(f"formats names {name!r}, but the columns are {list(columns)}.")
    built = [_column(str(name), values, formats.get(name)) for name, values in columns.items()]
    if len({len(column.cells) for column in built}) > 1:
        lengths = ", ".join(f"{column.heading!r} has {len(column.cells)}" for column in built)
        raise ValueError(f"Every column needs the same number of values, but {lengths}.")
    return Table(built, str(caption))


def format_number(value: Any, spec: str) -> str:
    """Format a number without a minus sign on zero."""
    if math.isnan(value):
        return MISSING
    if math.isinf(value):
        return "∞" if value > 0 else "-∞"
    return _NEGATIVE_ZERO.sub("", format(value, spec))


def _column(name: str, values: Iterable[Any], spec: str | None) -> Column:
    values = _plain(values)
    if isinstance(values, str | bytes | Mapping) or not isinstance(values, Iterable):
        raise TypeError(f"Column {name!r} needs a list with one value per row, not {values!r}.")
    cells = [_plain(value) for value in values]
    try:
        float_spec = spec or _float_format(list(_floats(cells)))
        texts = [_cell(cell, spec or "d", float_spec) for cell in cells]
    except (TypeError, ValueError) as error:
        raise ValueError(
            f'The format {spec!r} does not fit column {name!r} ({error}). Try ".3f" or ".0%".'
        ) from None
    numbers = any(isinstance(cell, Real) and not isinstance(cell, bool) for cell in cells)
    return Column(name, texts, numbers or all(_NUMBER_AS_TEXT.fullmatch(text) for text in texts))


def _plain(value: Any) -> Any:
    """Replace NumPy's arrays and scalars by Python's, whose text is the same in every version."""
    if isinstance(value, np.ndarray | np.generic):
        return value.tolist()
    return [_plain(part) for part in value] if isinstance(value, list | tuple) else value


def _floats(cells: list[Any]) -> Iterable[float]:
    for cell in cells:
        if isinstance(cell, list):
            yield from _floats(cell)
        elif isinstance(cell, float) and math.isfinite(cell):
            yield cell


def _float_format(values: list[float]) -> str:
    """One number of decimals for the column, so that the points line up, if its range allows."""
    powers = [math.floor(math.log10(abs(value))) for value in values if value]
    if not powers:
        return ".0f"
    decimals = max(0, 3 - max(powers), 1 - min(powers))
    if decimals > 6 or max(powers) + decimals > 8:
        return ".4g"
    while decimals and all(f"{value:.{decimals}f}".endswith("0") for value in values):
        decimals -= 1
    return f".{decimals}f"


def _cell(value: Any, integer_spec: str, float_spec: str) -> str:
    if value is None:
        return MISSING
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, Integral):
        return format(value, integer_spec)
    if isinstance(value, float):
        return format_number(value, float_spec)
    if isinstance(value, list):
        return f"({', '.join(_cell(part, integer_spec, float_spec) for part in value)})"
    return " ".join(str(value).splitlines())


def _width(text: str) -> int:
    """Places taken in a terminal: two for a Chinese character, none for an accent."""
    visible = (letter for letter in text if not unicodedata.combining(letter))
    return sum(2 if unicodedata.east_asian_width(letter) in "WF" else 1 for letter in visible)


def _pad(text: str, width: int, right: bool) -> str:
    space = " " * (width - _width(text))
    return space + text if right else text + space


def _text_block(group: str, columns: list[Column]) -> list[str]:
    """The lines of one group of columns, all of one width, with the group's heading first."""
    padded = []
    for column in columns:
        width = max(map(_width, [column.heading, *column.cells]))
        texts = [column.heading, "-" * width, *column.cells]
        padded.append([_pad(text, width, column.right) for text in texts])
    lines = [group, *(_GAP.join(parts) for parts in zip(*padded, strict=True))]
    width = max(map(_width, lines))
    return [_pad(line, width, right=True) for line in lines]


def _escape(text: str) -> str:
    # MathJax pairs delimiters only within one element, so each gets an element of its own.
    return re.sub(r"[$\\]", r"<span>\g<0></span>", html.escape(text))


def _html_cell(tag: str, text: str, column: Column) -> str:
    side = "right" if column.right else "left"
    style = f"text-align:{side}"
    if tag == "td" and column.right:
        style += ";white-space:nowrap"
    if tag == "td" and all(_BIT_STRING.fullmatch(cell) for cell in column.cells):
        style += ";font-family:monospace"
    # GitHub drops `style` and keeps `align`; JupyterLab's own style sheet overrides `align`.
    return f'<{tag} align="{side}" style="{style}">{_escape(text)}</{tag}>'


def _html_row(cells: Iterable[str]) -> str:
    return f"<tr>{''.join(cells)}</tr>"
