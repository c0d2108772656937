"""The wheel works far from the checkout: in a Chinese folder, under an ASCII locale."""

import subprocess
import sys
import zipfile

import nbformat
import pytest

from gaedu.course.files import NOTEBOOKS
from tests.cli.copies import FIRST_GA, answer, lose_ids, sources, write_all
from tests.release import released_lessons

HOME = "我的 课程"


@pytest.fixture
def python(tmp_path, ascii_locale):
    """Run Python with the unpacked wheel as its gaedu, and with no git."""
    build = [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path]
    subprocess.run(build, cwd=NOTEBOOKS.parent, check=True, capture_output=True)
    installed, home = tmp_path / "installed", tmp_path / HOME
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        wheel.extractall(installed)
    home.mkdir()
    assert len(list(installed.glob("gaedu/cli/jupyter_config/**/*.json"))) == 2

    def python(*words):
        environment = {**ascii_locale, "PYTHONPATH": str(installed), "PATH": ""}
        done = subprocess.run(
            [sys.executable, *words], cwd=home, env=environment, capture_output=True
        )
        assert done.returncode == 0, done.stderr.decode(errors="replace")
        return done.stdout.decode(errors="replace")

    assert str(installed) in python("-c", "from gaedu.course.files import DATA; print(DATA)")
    return python


def test_a_released_copy_is_updated_from_the_wheel(python, tmp_path):
    folder = write_all(tmp_path / HOME / "第一 遍", {FIRST_GA: released_lessons()[FIRST_GA]})
    text = answer(folder / FIRST_GA, "no-flip")
    lose_ids(folder / FIRST_GA)
    report = python("-m", "gaedu", "update", "第一 遍")
    assert "Carried your work on: no-flip" in report
    assert "Not carried" not in report
    assert any(text in sources(path) for path in folder.glob("[0-9]*.ipynb"))


def test_a_lesson_runs_from_the_wheel(python, tmp_path):
    python("-m", "gaedu", "copy", "第一 遍")
    copied = sorted(path.name for path in (tmp_path / HOME / "第一 遍").iterdir())
    assert copied == sorted(path.name for path in NOTEBOOKS.glob("*.ipynb"))
    python("-m", "gaedu", "refresh", "第一 遍/00_start_here.ipynb")


def test_a_lesson_without_gaedu_says_how_to_get_it(tmp_path):
    cells = nbformat.read(NOTEBOOKS / "00_start_here.ipynb", as_version=4).cells
    first = next(cell.source for cell in cells if cell.cell_type == "code")
    bare_python = [sys.executable, "-I", "-S", "-c", first]
    assert "python course.py" in subprocess.check_output(bare_python, cwd=tmp_path, text=True)
