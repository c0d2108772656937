"""The verdicts of the papers' lessons, gathered from the outputs that those lessons saved."""

import json
from collections.abc import Iterator
from html.parser import HTMLParser
from pathlib import Path

from gaedu.classroom.tables.layout import Table, table
from gaedu.course.files import NOTEBOOKS


def scorecard() -> Table:
    """One table of every claim that the course retests, with its lesson and its verdict.

    It reads the reference lessons, whose cells compute and assert each verdict.
    """
    rows = [
        (path.name[:2], row[0], row[-1])
        for path in sorted(NOTEBOOKS.glob("[0-9][0-9]_*.ipynb"))
        for row in _verdict_rows(path)
    ]
    return table(dict(zip(("lesson", "claim", "verdict"), zip(*rows, strict=True), strict=True)))


def _verdict_rows(path: Path) -> Iterator[list[str]]:
    for cell in json.loads(path.read_text(encoding="utf-8"))["cells"]:
        if "verdict" in cell["metadata"].get("tags", ()):
            reader = _BodyCells()
            for output in cell["outputs"]:
                reader.feed("".join(output.get("data", {}).get("text/html", "")))
            if not reader.rows:
                raise ValueError(f"{path.name} has no saved verdict. Run: gaedu refresh")
            yield from filter(None, reader.rows)


class _BodyCells(HTMLParser):
    """Collects the text of each `td`, row by row."""

    def __init__(self) -> None:
        super().__init__()
        self.rows: list[list[str]] = []
        self._in_cell = False

    def handle_starttag(self, tag: str, attrs: object) -> None:
        if tag == "tr":
            self.rows.append([])
        elif tag == "td":
            self.rows[-1].append("")
            self._in_cell = True

    def handle_endtag(self, tag: str) -> None:
        self._in_cell &= tag != "td"

    def handle_data(self, data: str) -> None:
        if self._in_cell:
            self.rows[-1][-1] += data
