"""Refusing at the start a run that could not be finished, so that no evaluation is wasted on it."""

import contextlib
import math
from pathlib import Path
from typing import Any

from gaedu.algorithms.difference import DifferenceGA
from gaedu.algorithms.gradient import GradientGA
from gaedu.algorithms.hybrid import HybridGA
from gaedu.algorithms.multi_elitist import MultiElitistGA
from gaedu.algorithms.random_search import RandomSearch
from gaedu.algorithms.simple import SimpleGA
from gaedu.algorithms.steady_state import SteadyStateGA
from gaedu.checks.numbers import MAX_GENERATIONS, MAX_GENES, MAX_HISTORY
from gaedu.codings import BitCoding
from gaedu.experiments.stopping import Stopping
from gaedu.problem import Problem

# Bytes at the peak of a generation, for each individual, variable and bit. A test measures them.
_BYTES = {
    SimpleGA: (80, 64, 5),
    SteadyStateGA: (60, 72, 3),
    GradientGA: (100, 124, 2),
    DifferenceGA: (130, 80, 11),
    MultiElitistGA: (110, 130, 0),
    HybridGA: (100, 74, 4),
    RandomSearch: (50, 54, 5),
}
_SMALL_RUN = 50_000_000  # bytes


def expected_generations(algorithm: Any, stopping: Stopping) -> int:
    """How long a run will be, or 0 if that depends on what a generation turns out to cost."""
    if stopping.evaluations is None:
        return _storable(stopping.generations or 0, stopping)
    cost = _cost_of_a_generation(algorithm)
    return generations_after(0, algorithm.population, cost, stopping) if cost else 0


def generations_after(generation: int, spent: int, cost: float, stopping: Stopping) -> int:
    """How long a run with a budget will be, if each further generation has this cost."""
    to_come = math.ceil(max((stopping.evaluations or 0) - spent, 0) / cost)
    return _storable(min(generation + to_come, stopping.generations or 10**18), stopping)


def peak_bytes(algorithm: Any, problem: Problem, runs: int) -> int:
    """About how much memory a generation takes, or 0 for an algorithm that is not the course's."""
    if type(algorithm) not in _BYTES:
        return 0
    coding = algorithm.parts(problem)["coding"].over(problem.bounds)
    individuals = runs * algorithm.population
    if individuals * coding.length > MAX_GENES:
        return 0  # The coding refuses this itself.
    bits = coding.length if isinstance(coding, BitCoding) else 0
    each, a_variable, a_bit = _BYTES[type(algorithm)]
    a_bit += 5 * (max(coding.lengths) > 24)  # decoded in double precision
    return int(individuals * (each + a_variable * problem.variables + a_bit * bits))


def require_memory(algorithm: Any, problem: Problem, runs: int) -> None:
    """Refuse a run that needs more memory than this process can get."""
    needed = peak_bytes(algorithm, problem, runs)
    if needed > _SMALL_RUN and needed > (free := _free_bytes()):
        raise ValueError(
            f"{runs:,} run(s) of {algorithm.population:,} individuals with {problem.variables:,} "
            f"variable(s) would take about {needed / 1e9:.1f} GB of memory, and the limit here is "
            f"{free / 1e9:.1f} GB. Use fewer runs at a time, or a smaller population."
        )


def _cost_of_a_generation(algorithm: Any) -> int:
    kind = type(algorithm)  # A subclass may have other costs.
    if kind in (SimpleGA, DifferenceGA, RandomSearch):
        return int(algorithm.population - getattr(algorithm, "elites", 0))
    if kind is MultiElitistGA:
        return int(algorithm.population - 2)
    return int(2 * algorithm.pairs) if kind is SteadyStateGA and not algorithm.alpha else 0


def _storable(generations: int, stopping: Stopping) -> int:
    if generations > stopping.longest:
        raise ValueError(
            f"This would take {generations:,} generations, and the history of these runs has room "
            f"for {stopping.longest:,}. The limit is {MAX_GENERATIONS:,} generations, and "
            f"{MAX_HISTORY:,} for runs × generations. Stop sooner, or do fewer runs at a time."
        )
    return generations


def _free_bytes() -> float:
    import psutil

    process, limits = psutil.Process(), [psutil.virtual_memory().available]
    used = process.memory_info()
    with contextlib.suppress(AttributeError):  # Only some systems limit a process.
        allowed, _ = process.rlimit(psutil.RLIMIT_AS)
        limits += [allowed - used.vms] * (allowed != psutil.RLIM_INFINITY)
    with contextlib.suppress(OSError, ValueError):  # A container's share, if there is one.
        limits.append(int(Path("/sys/fs/cgroup/memory.max").read_text()) - used.rss)
    return float(min(limits))
