"""Ctrl+C, errors and the end of a process cost no result."""

import copy
import csv
import pickle
import subprocess
import sys
import threading
import warnings
from dataclasses import dataclass
from functools import partial

import numpy as np
import pytest
from numpy.testing import assert_array_equal

import gaedu as ga

BOX = [(-5, 5)] * 2


class Failing:
    """A bowl that fails at one call, and notes the values of the others."""

    def __init__(self, call, error):
        self.call, self.error, self.values = call, error, []

    def __call__(self, x):
        if len(self.values) + 1 == self.call:
            self.call = None
            raise self.error
        self.values.append((x[0] - 1) ** 2 + (x[1] + 2) ** 2)
        return self.values[-1]


def following_the_advice(error):
    """Run the note's last two lines as they are printed, but seeded and briefly."""
    code = "\n".join(line.strip() for line in error.__notes__[-1].splitlines()[-2:])
    names = {"ga": ga}
    exec(code.replace("generations=20", "generations=1, seed=1"), names)
    return names["result"]


def in_a_new_process(script, folder):
    command = [sys.executable, "-c", f"import pickle, numpy as np, gaedu as ga\n{script}"]
    return subprocess.check_output(command, cwd=folder, text=True)


@pytest.mark.parametrize("call", [2, 13, 150])
@pytest.mark.parametrize("error", [KeyboardInterrupt, ZeroDivisionError])
def test_every_finished_evaluation_is_kept_and_the_run_goes_on(algorithm, call, error):
    objective = Failing(call, error)
    problem = ga.Problem(objective, BOX)
    with pytest.raises(error, match=r"ga\.result_so_far\(\)[\s\S]*x0=result") as caught:
        ga.run(algorithm, problem, generations=1000, seed=0, keep_populations=True)
    kept = ga.result_so_far()
    assert kept.stop == ("interrupt" if error is KeyboardInterrupt else "error")
    assert kept.evaluations == kept.history.evaluations[-1] == call - 1
    assert kept.best_value == kept.history.best[-1] == min(objective.values)
    assert len(kept.history.best) == kept.generations + 1
    assert str(kept.best_x.tolist()) in caught.value.__notes__[-1]
    assert "stopped by" in repr(kept)
    assert following_the_advice(caught.value).best_value <= kept.best_value


def test_going_on_starts_from_the_last_population(algorithm):
    problem = ga.Problem(Failing(None, None), BOX)
    before = ga.run(algorithm, problem, generations=5, seed=0)
    after = ga.run(algorithm, problem, x0=before, generations=0, seed=1)
    assert {*map(tuple, before.population[:-1])} <= {*map(tuple, after.population)}


def test_an_interrupted_study_is_kept(kind):
    objective = Failing(700, KeyboardInterrupt)
    with pytest.raises(KeyboardInterrupt, match="runs=10") as caught:
        ga.repeat(kind(), ga.Problem(objective, BOX), runs=10, generations=1000, seed=0)
    kept = ga.result_so_far()
    assert (kept.evaluations.sum(), np.nanmin(kept.best_value)) == (699, min(objective.values))
    onwards = following_the_advice(caught.value)
    assert not np.any(onwards.best_value > kept.best_value)


def test_a_failing_callback_or_a_warning_as_an_error_loses_nothing():
    with pytest.raises(ZeroDivisionError):
        ga.run(ga.SimpleGA(), ga.functions.sine(), callback=lambda r: 1 / (r.generations - 3) > 9)
    assert ga.result_so_far().generations == 3
    with pytest.raises(RuntimeWarning, match="NaN"):
        ga.run(ga.SimpleGA(), ga.Problem(np.sqrt, (-1, 1)), generations=4, seed=0)
    assert ga.result_so_far().generations == 4


def test_a_second_failure_at_once_keeps_what_the_first_had_found():
    with pytest.raises(KeyboardInterrupt):
        ga.run(ga.SimpleGA(), ga.Problem(Failing(500, KeyboardInterrupt), BOX), generations=99)
    first = ga.result_so_far()
    for call in (1, 2):
        with pytest.raises(KeyError):
            ga.run(ga.SimpleGA(), ga.Problem(Failing(call, KeyError), BOX), x0=first, patience=9)
        assert ga.result_so_far().best_value == first.best_value
        assert {*map(tuple, first.population[:-1])} <= {*map(tuple, ga.result_so_far().population)}


@pytest.mark.skipif(sys.platform == "win32", reason="It needs a timer signal.")
def test_an_interrupt_at_any_moment_leaves_a_true_result(tmp_path):
    script = """
import signal
signal.signal(signal.SIGALRM, signal.default_int_handler)
problem = ga.functions.rosenbrock()
def arm(result):
    if result.generations[0] == 1:
        signal.setitimer(signal.ITIMER_REAL, delay)
for delay in np.linspace(0.0001, 0.004, 150):
    try:
        ga.repeat(ga.SimpleGA(), problem, runs=3, callback=arm, keep_populations=True)
    except KeyboardInterrupt:
        kept = ga.result_so_far()
        assert np.allclose(problem.values(kept.best_x), kept.best_value)
        assert kept.history.x.shape[1] == kept.history.best.shape[1] == kept.generations[0] + 1
        print(*set(kept.stop))
"""
    assert in_a_new_process(script, tmp_path).split() == ["interrupt"] * 150


def test_without_an_interrupted_run_there_is_nothing(monkeypatch):
    monkeypatch.setattr("gaedu.experiments.rescue._kept", [])
    with pytest.raises(LookupError, match="No run has been ended"):
        ga.result_so_far()


@pytest.mark.parametrize("name", ga.functions.__all__)
def test_a_result_on_each_of_the_courses_problems_comes_back_whole(kind, name):
    result = ga.run(kind(), getattr(ga.functions, name)(), generations=2, keep_populations=True)
    back = pickle.loads(pickle.dumps(result))
    assert (repr(back), back.algorithm) == (repr(result), result.algorithm)
    assert_array_equal(back.history.genes, result.history.genes)
    again = ga.run(back.algorithm, back.problem, generations=2, seed=back.seed)
    assert_array_equal(again.history.mean, result.history.mean)


def test_a_notebooks_functions_and_classes_load_in_a_new_process(tmp_path):
    saving = """
centre = np.array([1, -2])
def f(x, power):
    return np.sum(np.abs(x - centre) ** power) * problem.variables
problem = ga.Problem(f, [(-5, 5)] * 2, args=(2,))
class Mine:
    def evolve(self, search, rng):
        yield ga.Breeder(search, rng).start(9)
lambdas = ga.SimpleGA(fitness=lambda J: 1 / (1 + J), mutation=ga.mutation.one_gene(ga.mutation.bit_flip))
study, result = ga.repeat(Mine(), problem, generations=1), ga.run(lambdas, problem, generations=5)
with open("saved", "wb") as file:
    pickle.dump([problem, lambdas, study, result], file)
print(study, result)
"""  # noqa: E501
    loading = """
problem, lambdas, study, result = pickle.load(open("saved", "rb"))
again = ga.repeat(study.algorithm, study.problem, generations=1, seed=study.seed)
print(again, ga.run(lambdas, problem, generations=5, seed=result.seed))
"""
    assert in_a_new_process(saving, tmp_path) == in_a_new_process(loading, tmp_path)


@pytest.mark.parametrize(
    "objective",
    [
        "cost = functools.cache(lambda n: n)\nf = lambda x: cost(x[0])",
        "log = open('log', 'w')\ndef f(x): print(x, file=log); return x[0]",
        "log = open('log', 'w')\nf = lambda x: print(x, file=log) or x[0]",
        "@functools.cache\ndef cost(n): return n\ndef f(x): return cost(x[0])",
    ],
)
def test_the_numbers_load_even_if_the_code_does_not(objective, tmp_path):
    saving = f"""import functools\n{objective}
result = ga.run(ga.SimpleGA(), ga.Problem(f, (0, 1), maximize=True), generations=3)
open("saved", "wb").write(pickle.dumps(result))
print(result)
"""
    shown = in_a_new_process(saving, tmp_path)
    warnings.simplefilter("ignore", DeprecationWarning)  # from naming the test runner's __main__
    with pytest.warns(UserWarning, match="cannot be loaded.*x0=result"):
        result = pickle.loads((tmp_path / "saved").read_bytes())
    assert repr(result) == shown.strip()
    with pytest.raises(RuntimeError, match="Define it anew"):
        result.problem.values([0])


def test_a_copy_keeps_the_very_same_functions():
    lock = threading.Lock()
    problem = ga.Problem(lambda x: lock.locked(), BOX)
    algorithm = ga.SimpleGA(selection=partial(ga.selection.tournament, size=3))
    slotted = dataclass(frozen=True, kw_only=True, slots=True)(type("Mine", (ga.SimpleGA,), {}))
    for duplicate in (copy.copy, copy.deepcopy):
        assert duplicate(slotted(population=7)).population == 7
        assert duplicate(problem).objective is problem.objective
        assert repr(duplicate(algorithm)) == repr(algorithm)


def test_a_history_as_a_table(tmp_path):
    def written(history):
        history.to_csv(tmp_path / "history.csv")
        with (tmp_path / "history.csv").open(newline="") as file:
            return list(csv.DictReader(file))

    sine = ga.functions.sine()
    study = ga.repeat(ga.SimpleGA(), sine, runs=2, callback=lambda s: s.generations >= [3, 1])
    rows = written(study[0].history)
    assert list(rows[0]) == ["generation", "evaluations", "best", "leader", "mean"]
    assert [float(row["mean"]) for row in rows] == study[0].history.mean.tolist()
    last = written(study.history)[-1]
    assert (last["run"], last["generation"], last["evaluations"]) == ("1", "3", "40")
    assert (float(last["best"]), last["mean"]) == (study.best_value[1], "")
