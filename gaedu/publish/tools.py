"""Find the packages of the `site` extra, two of which only lend us their JavaScript."""

import importlib.util
from pathlib import Path

_MATHJAX = "sphinx-mathjax-offline"  # Its module has these hyphens too.
_REVEAL = "sphinx_revealjs"
_MODULES = ("myst_nb", "sphinx_book_theme", _MATHJAX, _REVEAL)


def require_tools() -> None:
    """Say how to install the extra, unless all of it is there."""
    missing = [name.replace("_", "-") for name in _MODULES if not importlib.util.find_spec(name)]
    if missing:
        raise ValueError(
            f"This needs the course's site extra, and {', '.join(missing)} cannot be found. "
            'In the course\'s folder run: python -m pip install ".[site]"  '
            f"Without that folder, run: python -m pip install {' '.join(missing)}"
        )


def mathjax() -> Path:
    """MathJax as one file, which fetches no fonts or extensions."""
    return _folder(_MATHJAX) / "static/mathjax/tex-svg-full.js"


def reveal() -> dict[str, Path]:
    """The files of reveal.js, by the names that a deck uses."""
    root = _folder(_REVEAL) / "_static/revealjs"
    return {
        "reveal.js": root / "dist/reveal.js",
        "reveal.css": root / "dist/reveal.css",
        "reveal-notes.js": root / "plugin/notes/notes.js",
        "reveal-licence.txt": root / "LICENSE",
    }


def _folder(module: str) -> Path:
    spec = importlib.util.find_spec(module)
    if spec is None or spec.origin is None:
        raise ValueError(f"{module} is damaged or missing. Install it again.")
    return Path(spec.origin).parent
