"""workers= gives the run that one process gives."""

import multiprocessing
import os
import pickle
import threading
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from numpy.testing import assert_array_equal

import gaedu as ga

BOX = [(-5, 5)] * 2


def bowl(vectorized=False):
    """With a lambda, which like a notebook's function cannot be imported by a worker."""
    return ga.Problem(
        lambda x, a: (x[0] - a) * (x[0] - a) + x[1] * x[1], BOX, args=(1,), vectorized=vectorized
    )


def backwards(function, items):
    """Like `imap_unordered` at its worst."""
    return map(function, items[::-1])


def assert_same_run(algorithm, problem, workers):
    one, several = (
        ga.repeat(algorithm, problem, runs=2, evaluations=45, seed=0, workers=each)
        for each in (1, workers)
    )
    assert_array_equal(several.best_x, one.best_x)
    assert_array_equal(several.history.mean, one.history.mean)
    assert_array_equal(several.history.evaluations, one.history.evaluations)


@pytest.mark.parametrize("vectorized", [False, True])
def test_two_processes(kind, vectorized):
    assert_same_run(kind(population=6), bowl(vectorized), 2)


def test_the_work_is_done_elsewhere():
    problem = ga.Problem(lambda x: os.getpid(), BOX)
    assert ga.run(ga.RandomSearch(), problem, generations=0, workers=2).best_value != os.getpid()


def test_a_given_gradient_and_all_processors():
    problem = ga.Problem(lambda x: x @ x, BOX, gradient=lambda x: 2 * x)
    assert_same_run(ga.GradientGA(), problem, -1)


@pytest.mark.parametrize("vectorized", [False, True])
def test_functions_like_map(vectorized):
    with ThreadPoolExecutor(2) as threads, multiprocessing.get_context("spawn").Pool(1) as pool:
        for workers in (map, threads.map, pool.map, backwards):
            assert_same_run(ga.SimpleGA(), bowl(vectorized), workers)


@pytest.mark.filterwarnings("ignore::ResourceWarning", "ignore::DeprecationWarning")
def test_a_local_dask_cluster(tmp_path):
    from distributed import Client, LocalCluster

    local = {"host": "127.0.0.1", "dashboard_address": None, "local_directory": str(tmp_path)}
    local["scheduler_kwargs"] = {"dashboard_address": "127.0.0.1:0", "dashboard": False}
    with LocalCluster(n_workers=2, threads_per_worker=1, **local) as cluster, Client(cluster) as c:
        assert_same_run(ga.SimpleGA(), bowl(), c.map)


@pytest.mark.parametrize("error", [ZeroDivisionError, KeyboardInterrupt])
def test_a_failure_in_a_worker_keeps_the_result_and_the_workers(error):
    algorithm, options = ga.MultiElitistGA(population=8), {"generations": 20, "seed": 0}
    whole = ga.run(algorithm, ga.Problem(np.abs, (-5, 9)), **options)
    last_gain = whole.best_value

    def fragile(x):
        if abs(x[0]) == last_gain:
            raise error
        return abs(x[0])

    with pytest.raises(error, match="result_so_far"):
        ga.run(algorithm, ga.Problem(fragile, (-5, 9)), workers=2, **options)
    kept = ga.result_so_far()
    assert kept.generations == whole.history.best.argmin() - 1
    assert last_gain < kept.best_value <= whole.history.best[kept.generations]
    assert_same_run(ga.SimpleGA(), bowl(), 2)


@pytest.mark.parametrize("source", ["copied", "numpy"])
def test_a_random_objective_is_noticed_in_a_worker(source):
    rng = np.random.default_rng(0)
    objective, advice = {
        "copied": (lambda x: rng.normal(), "same numbers again"),
        "numpy": (lambda x: np.random.normal(), "lucky draw"),  # noqa: NPY002
    }[source]
    with pytest.warns(RuntimeWarning, match=advice):
        ga.run(ga.SteadyStateGA(), ga.Problem(objective, BOX), generations=1, seed=0, workers=2)


def test_large_data_is_shared_and_may_be_written_to():
    def objective(x, data):
        data[0] = 1
        return isinstance(data, np.memmap)

    problem = ga.Problem(objective, BOX, args=(np.zeros(500_000),))
    assert ga.run(ga.RandomSearch(), problem, generations=0, workers=2).best_value == 1


@pytest.mark.filterwarnings("ignore::pytest.PytestUnhandledThreadExceptionWarning")
def test_an_objective_that_cannot_be_sent_is_explained():
    lock = threading.Lock()
    with pytest.raises(pickle.PicklingError, match=r"could not be sent the objective.*import them"):
        ga.run(ga.SimpleGA(), ga.Problem(lambda x: lock.locked(), BOX), generations=1, workers=2)


def test_nan_in_a_worker_is_reported_once():
    with pytest.warns(RuntimeWarning, match="NaN at some points") as caught:
        ga.run(ga.SimpleGA(), ga.Problem(np.sqrt, (-1, 1)), generations=1, seed=0, workers=2)
    assert len(caught) == 1


@pytest.mark.parametrize("workers", [0, -2, 1.5, "2", True, lambda f, items: [], lambda f, x: None])
def test_bad_workers_are_explained(workers):
    with pytest.raises((TypeError, ValueError), match="number of processes, -1 for all"):
        ga.run(ga.SimpleGA(), bowl(), generations=1, workers=workers)
