"""The lessons as they were released, which learners have copies of."""

import functools
import io
import os
import subprocess
import tarfile
from pathlib import Path

import pytest

RELEASE = "0a72cd5"


def released_lessons() -> dict[str, bytes]:
    """Each released lesson's content by its file name, read from git.

    Without the history, the test that asks is skipped. In CI it fails.
    """
    try:
        return dict(_read_from_git())
    except (OSError, subprocess.CalledProcessError):
        reason = f"This test needs git, and a clone whose history has commit {RELEASE}."
    if os.environ.get("CI", "").lower() == "true":
        pytest.fail(reason, pytrace=False)
    pytest.skip(reason, allow_module_level=True)


@functools.cache
def _read_from_git() -> dict[str, bytes]:
    command = ["git", "-c", "core.autocrlf=false", "archive", RELEASE, "notebooks"]
    done = subprocess.run(command, cwd=Path(__file__).parents[1], check=True, capture_output=True)
    with tarfile.open(fileobj=io.BytesIO(done.stdout)) as archive:
        lessons = [member for member in archive if member.name.endswith(".ipynb")]
        return {Path(lesson.name).name: archive.extractfile(lesson).read() for lesson in lessons}
