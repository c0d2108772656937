"""For the same seed, every algorithm makes the run that it made in the release."""

import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

from tests.release import released_package
from tests.released import runs


def test_the_recorded_runs():
    recorded = json.loads(Path(__file__).with_name("recorded_runs.json").read_text())
    today = runs.short_runs()
    assert today.keys() == recorded.keys()
    for name, means in recorded.items():
        assert today[name] == pytest.approx(means, rel=1e-7), name


def test_long_runs_equal_the_released_package_s_bit_for_bit(tmp_path):
    environment = os.environ | {"PYTHONPATH": str(released_package(tmp_path))}
    command = [sys.executable, runs.__file__, "long"]
    released = json.loads(subprocess.check_output(command, env=environment, cwd=tmp_path))
    assert runs.long_runs() == released
