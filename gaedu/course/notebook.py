"""A notebook as plain JSON. Unlike nbformat, this reads one that breaks a rule of the format."""

import json
import re
from typing import Any

Cell = dict[str, Any]
Notebook = dict[str, Any]

_CHECK = re.compile(r"""\bcheck\(\s*(?:name\s*=\s*)?["']([^"'\s]+)["']""")


def parse(content: bytes) -> Notebook:
    """The notebook in a file. Raises ValueError with the end of a sentence about the file."""
    if not content.strip():
        raise ValueError("is empty")
    try:
        notebook = json.loads(content)
    except UnicodeDecodeError:
        raise ValueError("is not saved as UTF-8 text") from None
    except json.JSONDecodeError as error:
        raise ValueError(f"cannot be read as a notebook at line {error.lineno}") from None
    except RecursionError:
        notebook = None
    cells = notebook.get("cells") if isinstance(notebook, dict) else None
    if not isinstance(cells, list):
        raise ValueError("is not a notebook")
    for number, cell in enumerate(cells, 1):
        if not _is_cell(cell):
            raise ValueError(f"is damaged at cell {number}, which lacks a known type or a text")
    return dict(notebook)


def _is_cell(cell: Any) -> bool:
    return (
        isinstance(cell, dict)
        and cell.get("cell_type") in ("code", "markdown", "raw")
        and isinstance(cell.get("source"), str | list)
        and all(isinstance(line, str) for line in cell["source"])
    )


def serialise(notebook: Notebook) -> bytes:
    """The file as Jupyter would write it."""
    written = json.dumps(notebook, indent=1, sort_keys=True, ensure_ascii=False) + "\n"
    return written.encode(errors="backslashreplace")


def new_cell(kind: str, source: str, metadata: dict[str, Any]) -> Cell:
    """A cell that has not been run, and has no id yet."""
    unrun: Cell = {"execution_count": None, "outputs": []} if kind == "code" else {}
    lines = source.splitlines(keepends=True)
    return {"cell_type": kind, "metadata": metadata, "source": lines, **unrun}


def text(cell: Cell) -> str:
    return "".join(cell["source"]).replace("\r\n", "\n")


def section(owner: dict[str, Any], *names: str) -> dict[str, Any]:
    """`owner[names[0]][names[1]]...`, or an empty dictionary if another program removed it."""
    for name in names:
        owner = owner[name] if isinstance(owner.get(name), dict) else {}
    return owner


def tags(cell: Cell) -> list[str]:
    found = section(cell, "metadata").get("tags")
    return found if isinstance(found, list) else []


def checked_names(cell: Cell) -> list[str]:
    """The exercises that a cell calls `check` for."""
    return _CHECK.findall(text(cell)) if cell["cell_type"] == "code" else []
