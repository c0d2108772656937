"""Where the course's own files are, in a checkout and in an installed wheel."""

import os
from pathlib import Path

PACKAGE = Path(__file__).resolve().parents[1]
ROOT = PACKAGE / "_course" if (PACKAGE / "_course").is_dir() else PACKAGE.parent

NOTEBOOKS = ROOT / "notebooks"
DATA = ROOT / "data"
DOCS = ROOT / "docs"


def python_path() -> str:
    """A PYTHONPATH with which another process imports this very copy of gaedu."""
    return os.pathsep.join(filter(None, [str(PACKAGE.parent), os.environ.get("PYTHONPATH")]))


def lessons_in(folder: Path) -> list[Path]:
    """The lessons of a folder, in order."""
    return sorted(folder.glob("[0-9][0-9]_*.ipynb"))
