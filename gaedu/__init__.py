"""Genetic algorithms, written to be read. The lessons in `notebooks/` teach every part."""

from gaedu import bits, crossover, descent, fitness, functions, mutation, schemata, selection
from gaedu.algorithms.breeder import Breeder
from gaedu.algorithms.difference import DifferenceGA
from gaedu.algorithms.gradient import GradientGA
from gaedu.algorithms.hybrid import HybridGA
from gaedu.algorithms.multi_elitist import MultiElitistGA
from gaedu.algorithms.population import Population
from gaedu.algorithms.random_search import RandomSearch
from gaedu.algorithms.simple import SimpleGA
from gaedu.algorithms.steady_state import SteadyStateGA
from gaedu.codings import Binary, FixedPoint, Gray, Integer, Permutation, Real
from gaedu.experiments import stats
from gaedu.experiments.loop import repeat, run
from gaedu.experiments.rescue import result_so_far
from gaedu.problem import Problem

__all__ = [
    "Binary",
    "Breeder",
    "DifferenceGA",
    "FixedPoint",
    "GradientGA",
    "Gray",
    "HybridGA",
    "Integer",
    "MultiElitistGA",
    "Permutation",
    "Population",
    "Problem",
    "RandomSearch",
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
    "result_so_far",
    "run",
    "schemata",
    "selection",
    "stats",
]
