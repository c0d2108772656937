"""`run` and `repeat`: the loop that every algorithm shares."""

import warnings
from collections.abc import Callable
from contextlib import closing
from typing import Any, TypeVar

import numpy as np

from gaedu.algorithms.search import Search
from gaedu.checks import flag, whole
from gaedu.checks import runs as door
from gaedu.checks.numbers import MAX_RUNS
from gaedu.checks.problems import require_problem
from gaedu.experiments import limits, rescue
from gaedu.experiments.experiment import Experiment
from gaedu.experiments.progress import Progress
from gaedu.experiments.results import Result, Study
from gaedu.experiments.stopping import Stopping
from gaedu.problem import Problem
from gaedu.workers import hired

__all__ = ["repeat", "run"]

Outcome = TypeVar("Outcome", Result, Study)


def run(
    algorithm: Any,
    problem: Problem,
    *,
    generations: int | None = None,
    evaluations: int | None = None,
    target: float | None = None,
    patience: int | None = None,
    seed: Any = None,
    x0: Any = None,
    callback: Callable[[Result], Any] | None = None,
    workers: Any = 1,
    keep_populations: bool = False,
) -> Result:
    """Run an algorithm once, until the first of the given stops.

    If Ctrl+C or an error ends the run, `result_so_far()` returns what it had found.

    Args:
        algorithm: `SimpleGA()`, another of the course's algorithms, or your own.
        problem: What to optimise.
        generations: Stop after this many generations. The start population is generation 0.
        evaluations: Never evaluate more points than this, even if that cuts a generation short.
            With neither this nor `generations`, a run gives up with a warning after 10,000
            generations, or ten times its `patience` if that is more.
        target: Stop after the generation that finds this value or a better one.
        patience: Stop after this many generations in a row without a better value.
        seed: The same seed gives the same run. Without one, the result says which was drawn.
            It may also be a NumPy `Generator` or `RandomState`.
        x0: One point or several, to put into the start population. Or an earlier result, to go
            on from its best point and its last population.
        callback: Called with the result so far after each generation, from generation 0. If it
            returns True or raises `StopIteration`, the run stops.
        workers: How many processes evaluate the objective, or -1 for one on each processor. Or a
            function like `map`, such as a Dask client's. The result is the same as with one.
        keep_populations: Store every generation's points, values and genes in the history.

    >>> import gaedu as ga
    >>> simple = ga.SimpleGA(coding=ga.Binary(bits=5))
    >>> ga.run(simple, ga.functions.square(), target=961, seed=0).best_x
    array([31.])
    >>> result = ga.run(simple, ga.functions.square(), x0=[31], patience=10)
    >>> result.stop, result.generations
    ('patience', 10)
    """
    stopping = Stopping(1, generations, evaluations, target, patience, callback is not None)
    options = seed, x0, callback, workers, keep_populations
    return _evolve(algorithm, problem, 1, stopping, *options, outcome=lambda study: study[0])


def repeat(
    algorithm: Any,
    problem: Problem,
    *,
    runs: int = 100,
    generations: int | None = None,
    evaluations: int | None = None,
    target: float | None = None,
    patience: int | None = None,
    seed: Any = None,
    x0: Any = None,
    callback: Callable[[Study], Any] | None = None,
    workers: Any = 1,
    keep_populations: bool = False,
) -> Study:
    """Do `runs` independent runs side by side. The other arguments are those of `run`.

    Each run stops on its own. All draw from one generator, so the same seed repeats a study
    only with the same number of runs. The callback sees the study so far, and may return True or
    False for each run. If `x0` is a study, each run goes on from its own.

    >>> import gaedu as ga
    >>> study = ga.repeat(ga.SimpleGA(), ga.functions.sine(), runs=50, generations=10, seed=0)
    >>> study.best_x.shape
    (50, 2)
    """
    runs = whole("runs", runs, most=MAX_RUNS)
    stopping = Stopping(runs, generations, evaluations, target, patience, callback is not None)
    options = seed, x0, callback, workers, keep_populations
    return _evolve(algorithm, problem, runs, stopping, *options, outcome=lambda study: study)


def _evolve(
    algorithm: Any,
    problem: Problem,
    runs: int,
    stopping: Stopping,
    seed: Any,
    x0: Any,
    callback: Callable[[Outcome], Any] | None,
    workers: Any,
    keep: bool,
    outcome: Callable[[Study], Outcome],
) -> Outcome:
    door.require_algorithm(algorithm)
    require_problem("second", problem, Problem)
    door.require_callback(callback)
    limits.require_memory(algorithm, problem, runs)
    rng, seed = door.generator(seed)
    x0 = door.guesses(x0, problem, runs, getattr(algorithm, "population", None))
    with hired(workers) as staff, closing(Progress(type(algorithm).__name__)) as bar:
        search = Search(problem, runs, stopping.evaluations, workers=staff, x0=x0)
        experiment = Experiment(algorithm, search, stopping, seed, flag("keep_populations", keep))
        try:
            for generation, population in enumerate(algorithm.evolve(search, rng)):
                experiment.add(population, generation)
                if callback is not None:
                    experiment.end("callback", _wish(callback, outcome(experiment.study()), runs))
                if experiment.is_over:
                    break
                bar.update(search.progress)
            experiment.end("algorithm")  # It may have ended by itself.
            door.require_a_result(search)
            study = experiment.study()
            for doubt in door.doubts(search, study, stopping.is_open_ended):
                warnings.warn(doubt, RuntimeWarning, stacklevel=3)
        except BaseException as error:
            if np.any(search.best_score > -np.inf):
                experiment.end("error" if isinstance(error, Exception) else "interrupt")
                rescue.keep(outcome(experiment.study()), error)
            raise
    return outcome(study)


def _wish(callback: Callable[[Outcome], Any], so_far: Outcome, runs: int) -> Any:
    """Say which runs the callback stops. What `plot` or `write` happen to return stops none."""
    try:
        answer = callback(so_far)
    except StopIteration:
        return True
    flags = answer.tolist() if isinstance(answer, np.ndarray) else answer
    if isinstance(flags, list) and len(flags) == runs:
        return np.array([isinstance(each, bool | np.bool_) and each for each in flags])
    return isinstance(flags, bool | np.bool_) and flags
