"""Genetic algorithms, written to be read. The lessons in `notebooks/` teach every part."""

from gaedu import bits, crossover, fitness, functions, mutation, selection
from gaedu.algorithms.simple import SimpleGA
from gaedu.codings import Binary, FixedPoint, Gray, Integer, Real
from gaedu.experiments.loop import repeat, run
from gaedu.problem import Problem

__all__ = [
    "Binary",
    "FixedPoint",
    "Gray",
    "Integer",
    "Problem",
    "Real",
    "SimpleGA",
    "bits",
    "crossover",
    "fitness",
    "functions",
    "mutation",
    "repeat",
    "run",
    "selection",
]
