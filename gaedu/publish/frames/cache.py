"""Keep each widget's frames between builds, under a digest of all that they depend on."""

import hashlib
import json
import os
import shutil
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from importlib.metadata import version
from pathlib import Path
from typing import Any

import platformdirs

from gaedu.course import files

LISTING = "frames.json"

_LIBRARIES = ("matplotlib", "numpy", "pillow", "scipy")
_VERSIONS_KEPT = 3  # Of one widget, so that undoing an edit costs nothing.


def toolkit_digest() -> str:
    """A digest of what every lesson runs on: the package, its data and the libraries."""
    digest = hashlib.sha256(repr([sys.version_info[:2], *map(version, _LIBRARIES)]).encode())
    modules = {path.relative_to(files.PACKAGE): path for path in files.PACKAGE.rglob("*.py")}
    used = [modules[name] for name in sorted(modules) if _can_change_a_frame(name)]
    for path in [*used, *filter(Path.is_file, sorted(files.DATA.rglob("*")))]:
        digest.update(path.read_bytes())
    return digest.hexdigest()


def _can_change_a_frame(module: Path) -> bool:
    return module.parts[0] not in ("_course", "cli", "publish") or module.parts[1] == "frames"


def folder_for(widget: str, depends_on: object) -> Path:
    root = os.environ.get("GAEDU_CACHE") or platformdirs.user_cache_dir("gaedu", appauthor=False)
    digest = hashlib.sha256(json.dumps(depends_on).encode()).hexdigest()[:16]
    return Path(root).expanduser().absolute() / "frames" / widget / digest


def listing(folder: Path) -> dict[str, Any] | None:
    """The controls and frames in a folder, or None if any part of them is missing or damaged."""
    try:
        found: dict[str, Any] = json.loads((folder / LISTING).read_bytes())
        names = [frame["file"] for frame in found["frames"] if "file" in frame]
        return found if all((folder / name).stat().st_size for name in names) else None
    except (OSError, ValueError, KeyError, TypeError):
        return None


@contextmanager
def filling(folder: Path) -> Iterator[Path]:
    """A draft that becomes `folder` once it is whole, and pushes out the oldest version."""
    try:
        folder.parent.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise ValueError(
            f"The frames cannot be kept in {folder.parents[2]}: {error.strerror}. "
            "Set GAEDU_CACHE to a folder that you can write to, or build with --frames 0."
        ) from None
    with tempfile.TemporaryDirectory(dir=folder.parent, prefix=".drawing-") as scratch:
        draft = Path(scratch, "draft")
        draft.mkdir()
        yield draft
        if listing(folder) is None:  # Another build may have been quicker.
            shutil.rmtree(folder, ignore_errors=True)
            draft.rename(folder)
    others = set(folder.parent.glob("[0-9a-f]" * 16)) - {folder}
    for old in sorted(others, key=os.path.getmtime, reverse=True)[_VERSIONS_KEPT - 1 :]:
        shutil.rmtree(old, ignore_errors=True)
