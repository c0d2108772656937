"""The lines of a slide's text that start with @, and bring in a cell's figure, table or code."""

import ast
import re
import shlex
from typing import Any

from bs4 import BeautifulSoup, Tag

from gaedu.publish import markup
from gaedu.publish.lessons import Lesson

_OPTIONS = {
    "figure": ("cell", "number", "start"),
    "table": ("cell", "number", "rows", "columns", "mark", "steps", "notes"),
    "printout": ("cell", "number", "lines", "mark"),
    "code": ("cell", "function", "lines", "mark"),
}


def excerpt(line: str, cell: Any, lesson: Lesson, step: int) -> tuple[str, str, int]:
    """The kind and HTML of what `line` asks for, and the key presses that it adds after `step`."""
    try:
        kind, options = _read(line)
        cell = _named(options["cell"], lesson) if "cell" in options else cell
        if cell.cell_type != "code":
            raise ValueError("it stands on a text cell. Add cell=NAME, with a code cell's name")
        if kind == "code":
            return kind, markup.code(*_lines(_source(cell, options), options)), 0
        found = [html for name, html, _ in markup.outputs(cell, lesson) if name == kind]
        if not found:
            raise ValueError(f"the cell shows no {kind}")
        html = found[_places(options.get("number", "1"), len(found))[0]]
        if kind == "table":
            return kind, *_table(markup.unfolded(html), options, step)
        if kind == "printout":
            text = BeautifulSoup(html, "html.parser").get_text()
            return kind, markup.code(*_lines(text, options), language="text"), 0
        if "start" in options:
            _require(options, "start", "first")
            html = html.replace("<div data-widget", "<div data-rewound data-widget", 1)
        return kind, html, 0
    except ValueError as fault:
        raise ValueError(f"has the slide line `{line}`, but {fault}.") from None


def _read(line: str) -> tuple[str, dict[str, str]]:
    kind, *words = shlex.split(line[1:]) or [""]
    if kind not in _OPTIONS:
        raise ValueError(f"there are only @{', @'.join(_OPTIONS)}")
    options = {name: value for name, _, value in (word.partition("=") for word in words)}
    if options.keys() - _OPTIONS[kind]:
        raise ValueError(f"@{kind} takes only {'=, '.join(_OPTIONS[kind])}=")
    return kind, options


def _require(options: dict[str, str], name: str, *allowed: str) -> None:
    if options[name] not in allowed:
        raise ValueError(f"{name}= must be {' or '.join(allowed)}")


def _named(name: str, lesson: Lesson) -> Any:
    cells = lesson.notebook.cells
    found = [cell for cell in cells if cell.metadata.get("slideshow", {}).get("name") == name]
    if len(found) != 1:
        raise ValueError(f"{len(found)} cells have the name {name!r}")
    return found[0]


def _places(chosen: str, count: int) -> list[int]:
    """Places counted from 0, for numbers and ranges counted from 1.

    >>> _places("1-3,5", 5), _places("*", 2)
    ([0, 1, 2, 4], [0, 1])
    """
    places: list[int] = []
    for part in chosen.replace("*", f"1-{count}").split(","):
        ends = re.fullmatch(r"(\d+)(?:-(\d+))?", part)
        if not ends or not 1 <= int(ends[1]) <= int(ends[2] or ends[1]) <= count:
            raise ValueError(f"{part!r} is not a number or a range within 1-{count}")
        places += range(int(ends[1]) - 1, int(ends[2] or ends[1]))
    return places


def _source(cell: Any, options: dict[str, str]) -> str:
    if "function" not in options:
        return str(cell.source)
    try:
        statements = ast.parse(cell.source).body
    except SyntaxError:
        raise ValueError("the cell is not plain Python") from None
    for statement in statements:
        if isinstance(statement, ast.FunctionDef) and statement.name == options["function"]:
            return "\n".join(cell.source.splitlines()[statement.lineno - 1 : statement.end_lineno])
    raise ValueError(f"the cell defines no function {options['function']}")


def _lines(text: str, options: dict[str, str]) -> tuple[str, list[int]]:
    """The chosen lines, with dots for a gap, and the places among them of those to highlight."""
    lines = text.splitlines()
    kept = _places(options.get("lines", "*"), len(lines))
    marked = _places(options["mark"], len(lines)) if "mark" in options else []
    shown: list[str] = []
    highlighted = []
    for before, place in zip([kept[0], *kept], kept, strict=False):
        if left_out := [line for line in lines[before + 1 : place] if line.strip()]:
            shown.append(re.sub(r"\S.*", "...", left_out[0]))
        if place in marked:
            highlighted.append(len(shown))
        shown.append(lines[place])
    return "\n".join(shown), highlighted


def _table(html: str, options: dict[str, str], step: int) -> tuple[str, int]:
    soup = BeautifulSoup(html, "html.parser")
    rows = soup.select("tbody tr")
    if not rows:
        raise ValueError("the cell shows no table with rows")
    grid = [_cells_by_column(row) for row in rows]
    width = len(grid[0])
    for mark in options.get("mark", "").split():
        down, _, across = mark.partition(":")
        for row in _places(down, len(rows)):
            for column in _places(across or "*", width):
                grid[row][column]["class"] = "marked"
    kept_rows = _places(options.get("rows", "*"), len(rows))
    kept_columns = _places(options.get("columns", "*"), width)
    groups: list[list[Tag]] = []
    if "steps" in options:
        _require(options, "steps", "rows", "columns")
        by_row = [[rows[row]] for row in kept_rows]
        by_column = [[cells[column] for cells in grid] for column in kept_columns[1:]]
        groups = (by_row if options["steps"] == "rows" else by_column)[1:]
    for number, group in enumerate(groups, step + 1):
        for part in group:
            part["class"] = f"fragment {part.get('class') or ''}".strip()
            part["data-fragment-index"] = str(number)
    for place, row_tag in enumerate(rows):
        if place not in kept_rows:
            row_tag.extract()
    for row_tag in soup.select("tr"):
        _keep_columns(row_tag, kept_columns)
    if "notes" in options:
        _require(options, "notes", "no")
        for note in soup.select("p, summary, caption"):
            note.extract()
    return str(soup), len(groups)


def _cells_by_column(row: Tag) -> list[Tag]:
    """A cell that spans several columns is listed once for each."""
    return [
        cell for cell in row.select("th, td") for _ in range(int(str(cell.get("colspan", "1"))))
    ]


def _keep_columns(row: Tag, kept: list[int]) -> None:
    by_column = _cells_by_column(row)
    for cell in row.select("th, td"):
        span = sum(other is cell for place, other in enumerate(by_column) if place in kept)
        if not span:
            cell.extract()
        elif cell.has_attr("colspan"):
            cell["colspan"] = str(span)
