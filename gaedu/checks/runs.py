"""The arguments of `run` and `repeat`, and what is wrong with a run at its end."""

import inspect
import secrets
from typing import TYPE_CHECKING, Any

import numpy as np

from gaedu.checks import permutations, resolution
from gaedu.checks.bounds import nearest, starts
from gaedu.checks.numbers import function, whole
from gaedu.problem import Problem
from gaedu.text import number_text
from gaedu.typing import Array

if TYPE_CHECKING:
    from gaedu.algorithms.search import Search
    from gaedu.experiments.results import Study


def require_algorithm(algorithm: Any) -> None:
    if isinstance(algorithm, type):
        raise TypeError(f"Build the algorithm first, with brackets: {algorithm.__name__}().")
    if not inspect.isgeneratorfunction(getattr(algorithm, "evolve", None)):
        raise TypeError(
            "The first argument is the algorithm, such as SimpleGA(): an object whose method "
            f"evolve(search, rng) yields generations. It is a {type(algorithm).__name__}."
        )


def require_callback(callback: Any) -> None:
    if callback is None:
        return
    function("callback", callback, " of the result so far")
    try:
        inspect.signature(callback).bind(None)
    except ValueError:
        pass  # Some built-in functions have no signature.
    except TypeError:
        raise TypeError(
            "callback must take one argument, the result so far. Write def watch(result), and "
            "read result.best_x and result.best_value."
        ) from None


def generator(seed: Any) -> tuple[np.random.Generator, int | None]:
    """Return the run's generator, and the number that repeats the run if there is one."""
    if seed is None:
        seed = secrets.randbelow(2**32)
    elif seed is np.random or isinstance(seed, np.random.RandomState):
        seed = int(seed.randint(2**31 - 1))
    elif isinstance(seed, np.random.Generator | np.random.BitGenerator | np.random.SeedSequence):
        return np.random.default_rng(seed), None
    elif isinstance(seed, list | tuple | np.ndarray):
        return np.random.default_rng([whole("seed", each, least=0) for each in seed]), None
    seed = whole("seed", seed, least=0)
    return np.random.default_rng(seed), seed


def guesses(x0: Any, problem: Problem, runs: int, room: Any) -> Array | None:
    """Return x0 as `(runs, points, variables)`. It may be points, a result or a study.

    `room` is the size of the population, if the algorithm states it.
    """
    if x0 is None:
        return None
    if not hasattr(x0, "best_x"):
        if problem.permutation:
            points = permutations.starts(x0, problem.permutation)
        else:
            points = nearest(starts("x0", x0, problem.bounds), problem)
        if isinstance(room, int) and len(points) > room:
            raise ValueError(
                f"x0 holds {len(points)} points, but the population has only {room} places. "
                "Give fewer points, or a larger population."
            )
        return np.repeat(points[None], runs, axis=0)
    best = np.atleast_2d(x0.best_x)[:, None]
    last = best if x0.population is None else np.array(x0.population, ndmin=3)
    if len(best) not in (1, runs):
        raise ValueError(
            f"x0 is a study of {len(best):,} runs. Go on with repeat(..., runs={len(best)}), "
            "or pick one run, such as x0=study[0]."
        )
    # The best point goes first, and pushes the worst out, unless it is there already.
    is_there = np.all(best == last[:, :1], axis=-1, keepdims=True)
    points = np.where(is_there, last, np.concatenate([best, last[:, :-1]], axis=1))
    points = points[:, : room if isinstance(room, int) else None]
    if points.shape[-1] != problem.variables:
        raise ValueError(
            f"x0 is a result with {points.shape[-1]} variable(s), but the problem has "
            f"{problem.variables}."
        )
    if problem.permutation:  # NaN marks a run that found no point.
        points = np.where(np.isnan(points), np.arange(problem.permutation), points)
        points = permutations.rows("x0", points)
    else:
        points = nearest(np.where(np.isnan(points), problem.bounds.mean(axis=1), points), problem)
    return np.repeat(points, runs // len(points), axis=0)


def require_x0_used(search: "Search", x: Array) -> None:
    if search.x0.size and not search.x0_used:
        first = nearest(x[0], search.problem) == search.x0[0, 0]
        if not first.all(axis=-1).any():
            raise ValueError(
                "x0 was given, but this algorithm's first population does not hold it. Start "
                "with Breeder.start, or write: x0 = search.x0[:, : x.shape[1]]; "
                "x[:, : x0.shape[1]] = x0"
            )
    search.x0_used = search.x0.shape[1]  # A later restart draws a population of its own.


def require_a_result(search: "Search") -> None:
    if not search.evaluations.any():
        raise ValueError("The algorithm never called search.evaluate, so there is no result.")
    if np.all(search.best_score == -np.inf):
        where = search.undefined_at
        example = (
            f" It is NaN at x = {search.problem.describe(where)}, for example."
            if where is not None
            else ""
        )
        raise ValueError(
            f"The objective was NaN or infinite at every point tried.{example} "
            + permutations.remedy(
                search.problem, "Check the formula, or move the bounds to where it has a value."
            )
        )


def doubts(search: "Search", study: "Study", is_open_ended: bool) -> list[str]:
    """What may leave a finished study silently wrong."""
    best = search.best_x[search.best_score.argmax()]
    found = [watch.warning for watch in search.watches]
    found.append(resolution.warning(search.coding, search.problem, best))
    if search.undefined_at is not None:
        found.append(
            "The objective is NaN at some points, such as x = "
            f"{search.problem.describe(search.undefined_at)}. They ranked last. "
            + permutations.remedy(search.problem, "Narrow the bounds to avoid them.")
        )
    after = f"after {study.generations.max():,} generations"
    if is_open_ended and (count := np.count_nonzero(study.stop == "generations")):
        goal = "met their stop"
        if study.target is not None:
            goal = f"reached the target {number_text(study.target)}"
        found.append(
            f"{count} of {search.runs} run(s) had not {goal} {after}, and stopped. "
            "Give generations= or evaluations= to set the limit yourself."
        )
    if count := np.count_nonzero(study.stop == "full history"):
        found.append(
            f"{count} of {search.runs} run(s) stopped {after}, when the history was full. "
            "Pass the result as x0= to go on."
        )
    return [doubt for doubt in dict.fromkeys(found) if doubt]
