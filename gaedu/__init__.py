"""Genetic algorithms, written to be read. The lessons in `notebooks/` teach every part."""

from gaedu import bits, crossover, descent, fitness, functions, mutation, schemata, selection
from gaedu.algorithms.difference import DifferenceGA
from gaedu.algorithms.gradient import GradientGA
from gaedu.algorithms.hybrid import HybridGA
from gaedu.algorithms.multi_elitist import MultiElitistGA
from gaedu.algorithms.simple import SimpleGA
from gaedu.algorithms.steady_state import SteadyStateGA
from gaedu.codings import Binary, FixedPoint, Gray, Integer, Real
from gaedu.experiments import stats
from gaedu.experiments.loop import repeat, run
from gaedu.problem import Problem

__all__ = [
    "Binary",
    "DifferenceGA",
    "FixedPoint",
    "GradientGA",
    "Gray",
    "HybridGA",
    "Integer",
    "MultiElitistGA",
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
    "schemata",
    "selection",
    "stats",
]
