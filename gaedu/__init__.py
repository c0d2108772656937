"""Genetic algorithms, written to be read. The lessons in `notebooks/` teach every part."""

from gaedu import bits, crossover, descent, fitness, functions, mutation, selection
from gaedu.algorithms.hybrid import HybridGA
from gaedu.algorithms.simple import SimpleGA
from gaedu.algorithms.steady_state import SteadyStateGA
from gaedu.codings import Binary, FixedPoint, Gray, Integer, Real
from gaedu.experiments import stats
from gaedu.experiments.loop import repeat, run
from gaedu.problem import Problem

__all__ = [
    "Binary",
    "FixedPoint",
    "Gray",
    "HybridGA",
    "Integer",
    "Problem",
    "Real",
    "SimpleGA",
    "SteadyStateGA",
    "bits",
    "crossover",
    "descent",
    "fitness",
    "functions",
    "mutation",
    "repeat",
    "run",
    "selection",
    "stats",
]
