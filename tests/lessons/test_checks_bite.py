"""Damage a copy of the course in one place, and see the regression suite notice."""

import os
import shutil
import subprocess
import sys

import pytest

from gaedu.course.files import NOTEBOOKS
from gaedu.course.notes import BROKEN_CLAIM

LESSON = "notebooks/02_first_ga.ipynb"


@pytest.fixture
def course(tmp_path):
    for folder in ("gaedu", "data", "notebooks"):
        shutil.copytree(NOTEBOOKS.parent / folder, tmp_path / folder)
    shutil.copy(NOTEBOOKS.parent / "conftest.py", tmp_path)
    return tmp_path


def nbval(course):
    command = [sys.executable, "-m", "pytest", "--nbval", "--nbval-current-env", "-x", LESSON]
    environment = {**os.environ, "PYTHONPATH": str(course), "PYTHONUTF8": "1"}
    return subprocess.run(
        command, cwd=course, env=environment, capture_output=True, encoding="utf-8", timeout=300
    )


def test_the_undamaged_copy_passes(course):
    outcome = nbval(course)
    assert outcome.returncode == 0, outcome.stdout


@pytest.mark.parametrize(
    ("file", "right", "wrong", "complaint"),
    [
        ("data/textbook.toml", "1170", "1171", 'printed ones for "total fitness"'),
        (LESSON, "[169, 576, 64, 361]\\n", "[169, 576, 64, 362]\\n", "Cell outputs differ"),
        (LESSON, "729  agrees", "728  agrees", "Cell outputs differ"),
        (
            "gaedu/fast/genes.py",
            "length) >= length",
            "length) > length",
            BROKEN_CLAIM,
        ),
    ],
    ids=["printed number", "saved output", "folded value", "operator"],
)
def test_damage_is_noticed(course, file, right, wrong, complaint):
    text = (course / file).read_text(encoding="utf-8")
    assert right in text
    (course / file).write_text(text.replace(right, wrong), encoding="utf-8")
    outcome = nbval(course)
    assert outcome.returncode == 1
    assert complaint in outcome.stdout
