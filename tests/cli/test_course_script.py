"""`course.py` on a miniature course with one dependency, which pip finds in a local folder."""

import shutil
import subprocess
import sys
import zipfile

import pytest

from gaedu.cli.typed import COURSE_SCRIPT
from gaedu.course.files import NOTEBOOKS

PROJECT = '[project]\ndependencies = ["tiny"]\n[project.optional-dependencies]\n'


@pytest.fixture
def root(tmp_path):
    folder = tmp_path / "遗传 算法"
    (folder / "gaedu").mkdir(parents=True)
    shutil.copy(NOTEBOOKS.parent / "course.py", folder)
    (folder / "pyproject.toml").write_text(PROJECT)
    (folder / "pins.txt").write_text("tiny==1\n")
    (folder / "gaedu/__main__.py").write_text(
        "import sys, tiny; print(tiny.VERSION, *sys.argv[1:])"
    )
    return folder


def publish(folder, version):
    with zipfile.ZipFile(folder / f"tiny-{version}-py3-none-any.whl", "w") as wheel:
        wheel.writestr("tiny.py", f"VERSION = 'tiny {version}'")
        info = f"tiny-{version}.dist-info"
        wheel.writestr(
            f"{info}/METADATA", f"Metadata-Version: 2.1\nName: tiny\nVersion: {version}\n"
        )
        wheel.writestr(f"{info}/WHEEL", "Wheel-Version: 1.0\nRoot-Is-Purelib: true\n")
        wheel.writestr(f"{info}/RECORD", "")


def test_it_recovers_from_a_failed_install_and_then_installs_no_more(root, tmp_path, ascii_locale):
    def course(*words):
        offline = {**ascii_locale, "PIP_NO_INDEX": "1", "PIP_FIND_LINKS": str(tmp_path)}
        command = [sys.executable, root / "course.py", *words]
        return subprocess.run(
            command, cwd=tmp_path, env=offline, capture_output=True, encoding="utf-8"
        )

    failed = course()
    assert failed.returncode == 1
    assert "Run this again" in failed.stderr

    publish(tmp_path, 1)
    publish(tmp_path, 2)
    first = course("--no-browser")
    assert f"tiny 1 lab {root / 'my-lessons'} -- --no-browser" in first.stdout, first.stderr
    assert course("refresh").stdout.strip() == "tiny 1 refresh"
    student = course("--port", "9", "--student").stdout
    assert student.strip() == f"tiny 1 lab {root / 'my-lessons'} --student -- --port 9"
    assert course("update").stdout.strip() == f"tiny 1 update {root / 'my-lessons'}"
    assert course("update", "other").stdout.strip() == "tiny 1 update other"
    assert course("build", "--frames", "0").stdout.strip().endswith(f"{root / 'site'} --frames 0")
    assert course("build", "--frames=0", "web").stdout.strip() == "tiny 1 build --frames=0 web"
    (root / "gaedu/__main__.py").write_text(f"import os; print(os.getenv({COURSE_SCRIPT!r}))")
    assert course().stdout.splitlines()[1:] == [str(root / "course.py")]
    assert course("refresh").stdout.strip() == "None"


def test_an_unknown_command_installs_nothing(root):
    done = subprocess.run([sys.executable, root / "course.py", "tset"], capture_output=True)
    assert done.returncode == 1
    assert b"python course.py test" in done.stderr
    assert not (root / ".course-venv").exists()
