"""For the same seed, every algorithm makes the run that it made in the release."""

import json
import os
import pickle
import subprocess
import sys
from pathlib import Path

import pytest

import gaedu as ga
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


def test_a_result_that_the_release_pickled_loads_and_goes_on(tmp_path):
    script = """
import pickle, sys, gaedu as ga, scipy.optimize
problem = ga.Problem(scipy.optimize.rosen, [(-2, 2)] * 2)
sys.stdout.buffer.write(pickle.dumps(ga.run(ga.SimpleGA(), problem, generations=3, seed=0)))
"""
    environment = os.environ | {"PYTHONPATH": str(released_package(tmp_path))}
    saved = subprocess.check_output([sys.executable, "-c", script], env=environment, cwd=tmp_path)
    result = pickle.loads(saved)
    assert "best value" in repr(result)
    onwards = ga.run(result.algorithm, result.problem, x0=result, generations=0, seed=0)
    assert onwards.best_value == result.best_value
