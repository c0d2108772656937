import os

import pytest

from gaedu.cli import edition
from gaedu.cli.main import main
from tests.cli.copies import FIRST_GA, SELECTION, rewritten, write_all
from tests.release import released_lessons


@pytest.fixture
def ascii_locale():
    """An environment in which Python takes file names and text to be ASCII."""
    changed = {"LC_ALL": "C", "PYTHONCOERCECLOCALE": "0", "PYTHONUTF8": "0", "PYTHONPATH": ""}
    return {**os.environ, **changed}


@pytest.fixture
def gaedu(capsys):
    """Run a command, check its exit status, and return what it printed."""

    def run(*words, status=0):
        capsys.readouterr()
        assert main([str(word) for word in words]) == status
        return "".join(capsys.readouterr())

    return run


@pytest.fixture
def publish(tmp_path, monkeypatch):
    """Make these notebooks the course's reference lessons."""

    def publish(lessons):
        folder = tmp_path / f"edition {len(list(tmp_path.glob('edition *')))}"
        monkeypatch.setattr(edition, "NOTEBOOKS", write_all(folder, lessons))

    return publish


@pytest.fixture
def released(tmp_path):
    """A learner's folder with two lessons of the first edition."""
    lessons = {name: released_lessons()[name] for name in (FIRST_GA, SELECTION)}
    return write_all(tmp_path / "我的 lessons", lessons)


@pytest.fixture
def mine(released, publish):
    """That folder, after the course has been rewritten."""
    publish(rewritten())
    return released
