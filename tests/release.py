"""The course as it was released, read from git.

Without the history, the test that asks is skipped. In CI it fails.
"""

import functools
import io
import os
import subprocess
import tarfile
from pathlib import Path

import pytest

RELEASE = "0a72cd5"


def released_lessons() -> dict[str, bytes]:
    """Each released lesson's content by its file name."""
    files = _released("notebooks")
    return {Path(name).name: files[name] for name in files if name.endswith(".ipynb")}


def released_package(folder: Path) -> Path:
    """Write the released `gaedu` into a folder, which can then go on the PYTHONPATH."""
    for name, content in (_released("gaedu") | _released("data")).items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content)
    return folder


def _released(folder: str) -> dict[str, bytes]:
    try:
        return _read_from_git(folder)
    except (OSError, subprocess.CalledProcessError):
        reason = f"This test needs git, and a clone whose history has commit {RELEASE}."
    if os.environ.get("CI", "").lower() == "true":
        pytest.fail(reason, pytrace=False)
    pytest.skip(reason, allow_module_level=True)


@functools.cache
def _read_from_git(folder: str) -> dict[str, bytes]:
    command = ["git", "-c", "core.autocrlf=false", "archive", RELEASE, folder]
    done = subprocess.run(command, cwd=Path(__file__).parents[1], check=True, capture_output=True)
    with tarfile.open(fileobj=io.BytesIO(done.stdout)) as archive:
        return {each.name: archive.extractfile(each).read() for each in archive if each.isfile()}
