"""A run that cannot be finished is refused before it has cost anything."""

import subprocess
import sys
import tracemalloc

import numpy as np
import pytest

import gaedu as ga
from gaedu.experiments import limits, stopping


def counted(batches):
    return ga.Problem(lambda x: batches.append(1) or x[0], (0, 1), vectorized=True)


@pytest.mark.parametrize(
    ("algorithm", "generations"),
    [
        (ga.SimpleGA(population=2), 201),
        (ga.SteadyStateGA(population=2), 201),
        (ga.DifferenceGA(population=2), 402),
        (ga.MultiElitistGA(population=3), 401),
    ],
)
def test_too_long_a_history_is_refused_with_true_figures(algorithm, generations):
    assert ga.run(algorithm, counted([]), evaluations=404, seed=0).generations == generations
    batches = []
    with pytest.raises(ValueError, match=f"take {generations} generations.*room for 200"):
        ga.repeat(algorithm, counted(batches), runs=100_000, evaluations=404)
    assert not batches


def test_a_cost_that_is_not_known_is_measured_in_the_first_generation(monkeypatch):
    monkeypatch.setattr(stopping, "MAX_HISTORY", 10)
    with pytest.raises(ValueError, match="take 11 generations"):  # 10, then 20 + 9 a generation
        ga.run(ga.GradientGA(), counted([]), evaluations=10 + 10 * 29 + 1, seed=0)
    assert ga.result_so_far().generations == 1


def test_a_history_that_fills_up_ends_the_run_and_keeps_it(monkeypatch):
    class Thriftier:
        def evolve(self, search, rng):
            for count in [50, 50] + [1] * 100:
                x = rng.random((search.runs, count, 1))
                yield x, search.evaluate(x)

    monkeypatch.setattr(stopping, "MAX_HISTORY", 10)
    with pytest.warns(RuntimeWarning, match="history was full"):
        result = ga.run(Thriftier(), counted([]), evaluations=200, seed=0)
    assert (result.generations, result.stop) == (10, "full history")


@pytest.mark.parametrize("variables", [1, 20])
@pytest.mark.parametrize("coding", [None, ga.Real(), ga.Binary(bits=30)])
def test_the_estimate_of_memory_is_enough_and_not_far_too_much(kind, coding, variables):
    algorithm = kind(population=500, coding=None if kind is ga.MultiElitistGA else coding)
    problem = ga.Problem(lambda x: np.sum(x * x, axis=0), [(-1, 2)] * variables, vectorized=True)
    ga.run(algorithm, problem, generations=1, seed=0)  # Imports are not measured.
    tracemalloc.start()
    ga.repeat(algorithm, problem, runs=40, generations=3, seed=0)
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    assert peak < limits.peak_bytes(algorithm, problem, 40) < 2 * peak


@pytest.mark.skipif(sys.platform != "linux", reason="It limits a process's memory.")
def test_too_little_memory_is_refused_at_the_start():
    script = """
import resource, gaedu as ga
resource.setrlimit(resource.RLIMIT_AS, (4 * 10**9, 4 * 10**9))
problem = ga.Problem(lambda x: print("evaluated"), [(0, 1)] * 49, vectorized=True)
ga.repeat(ga.MultiElitistGA(population=1000), problem, runs=1000, generations=2)
"""
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
    assert "GB of memory, and the limit here is" in done.stderr
    assert done.stdout == ""
