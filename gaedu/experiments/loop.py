"""`run` and `repeat`: the loop that every algorithm shares."""

import inspect
import secrets
import warnings
from contextlib import closing
from typing import Any

import numpy as np

from gaedu.checks.numbers import MAX_RUNS, flag, whole
from gaedu.algorithms.search import Search
from gaedu.experiments._progress import Progress
from gaedu.experiments._recorder import Recorder
from gaedu.experiments._stopping import Stopping
from gaedu.experiments.results import Result, Study
from gaedu.problem import Problem

__all__ = ["repeat", "run"]


def run(
    algorithm: Any,
    problem: Problem,
    *,
    generations: int | None = None,
    evaluations: int | None = None,
    target: float | None = None,
    seed: int | None = None,
    keep_populations: bool = False,
) -> Result:
    """Run an algorithm once, until the first of the given stops.

    Args:
        algorithm: `SimpleGA()`, another of the course's algorithms, or your own.
        problem: What to optimise.
        generations: Stop after this many generations. The start population is generation 0.
        evaluations: Never evaluate more points than this, even if that cuts a generation short.
        target: Stop after the generation that finds this value or a better one. On its own,
            it gives up with a warning after 10,000 generations.
        seed: The same seed gives the same run. Without one, the result says which was drawn.
        keep_populations: Store every generation's points, values and genes in the history.

    >>> import gaedu as ga
    >>> simple = ga.SimpleGA(coding=ga.Binary(bits=5))
    >>> ga.run(simple, ga.functions.square(), target=961, seed=0).best_x
    array([31.])
    """
    stopping = Stopping(1, generations, evaluations, target)
    return _evolve(algorithm, problem, 1, stopping, seed, keep_populations)[0]


def repeat(
    algorithm: Any,
    problem: Problem,
    *,
    runs: int = 100,
    generations: int | None = None,
    evaluations: int | None = None,
    target: float | None = None,
    seed: int | None = None,
    keep_populations: bool = False,
) -> Study:
    """Do `runs` independent runs side by side. The other arguments are those of `run`.

    Each run stops on its own. All draw from one generator, so the same seed repeats a study
    only with the same number of runs.

    >>> import gaedu as ga
    >>> study = ga.repeat(ga.SimpleGA(), ga.functions.sine(), runs=50, generations=10, seed=0)
    >>> study.best_x.shape
    (50, 2)
    """
    runs = whole("runs", runs, most=MAX_RUNS)
    stopping = Stopping(runs, generations, evaluations, target)
    return _evolve(algorithm, problem, runs, stopping, seed, keep_populations)


def _evolve(
    algorithm: Any, problem: Problem, runs: int, stopping: Stopping, seed: int | None, keep: bool
) -> Study:
    _check_roles(algorithm, problem)
    seed = secrets.randbelow(2**32) if seed is None else whole("seed", seed, least=0)
    search = Search(problem, runs, stopping.evaluations)
    recorder = Recorder(search, flag("keep_populations", keep))
    generation, last_generation = 0, np.zeros(runs, dtype=np.int64)
    with closing(Progress(type(algorithm).__name__)) as progress:
        for generation, population in enumerate(
            algorithm.evolve(search, np.random.default_rng(seed))
        ):
            recorder.add(population, stopping.expected_generations)
            finished = stopping.finished(search, generation)
            if finished is not False:
                last_generation[search._active] = generation
                search._active &= np.logical_not(finished)
                if not search._active.any():
                    break
            progress.update(search.progress)
    last_generation[search._active] = generation  # the algorithm may have ended by itself
    _report_trouble(search, stopping)
    return Study(
        algorithm=algorithm,
        problem=problem,
        seed=seed,
        target=stopping.target,
        best_x=search.best_x,
        best_value=recorder.values(search.best_score),
        evaluations=search._evaluations,
        gradients=search._gradients,
        generations=last_generation,
        reached=stopping.reached(search),
        history=recorder.history(last_generation),
    )


def _check_roles(algorithm: Any, problem: Any) -> None:
    if isinstance(algorithm, type):
        raise TypeError(f"Build the algorithm first, with brackets: {algorithm.__name__}().")
    if not inspect.isgeneratorfunction(getattr(algorithm, "evolve", None)):
        raise TypeError(
            "The first argument is the algorithm, such as SimpleGA(): an object whose method "
            f"evolve(search, rng) yields generations. It is a {type(algorithm).__name__}."
        )
    if not isinstance(problem, Problem):
        raise TypeError(
            f"The second argument must be a Problem, but it is a {type(problem).__name__}. "
            "Write Problem(f, bounds=[(low, high), ...]), or functions.sine() with its brackets."
        )


def _report_trouble(search: Search, stopping: Stopping) -> None:
    undefined = "" if search._nan_at is None else search.problem.describe(search._nan_at)
    if not search._evaluations.any():
        raise ValueError("The algorithm never called search.evaluate, so there is no result.")
    if np.all(search.best_score == -np.inf):
        example = f" It is NaN at x = {undefined}, for example." if undefined else ""
        raise ValueError(
            f"The objective was NaN or infinite at every point tried.{example} "
            "Check the formula, or move the bounds to where it has a value."
        )
    doubts = list(search._doubts.warnings)
    if undefined:
        doubts.append(
            f"The objective is NaN at some points, such as x = {undefined}. They ranked last. "
            "Narrow the bounds to avoid them."
        )
    if stopping.only_target and not stopping.reached(search).all():
        doubts.append(
            f"{np.count_nonzero(~stopping.reached(search))} of {search.runs} run(s) had not "
            f"reached the target {stopping.target:g} after {stopping.generations:,} generations, "
            "and stopped. Give generations= or evaluations= to set the limit yourself."
        )
    for doubt in doubts:
        warnings.warn(doubt, RuntimeWarning, stacklevel=4)
