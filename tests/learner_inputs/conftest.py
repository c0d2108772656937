"""Whatever a learner hands over is tried with every algorithm, and a warning counts as a fault."""

import warnings
from dataclasses import replace

import pytest

import gaedu as ga

SIX = [
    ga.SimpleGA,
    ga.SteadyStateGA,
    ga.GradientGA,
    ga.DifferenceGA,
    ga.MultiElitistGA,
    ga.HybridGA,
]
VARIATIONS = {
    "Gray": ga.SimpleGA(coding=ga.Gray(), elites=1),
    "Real": ga.SimpleGA(coding=ga.Real(), crossover=ga.crossover.heuristic, mutation_rate=0.2),
    "directed": ga.SteadyStateGA(coding=ga.FixedPoint(), alpha=0.5),
    "whole line": ga.HybridGA(coding=ga.Real(), whole_line=True),
}


@pytest.fixture(params=SIX, ids=lambda kind: kind.__name__)
def kind(request):
    """One of the six classes."""
    return request.param


@pytest.fixture(
    params=[*(kind() for kind in SIX), *VARIATIONS.values()],
    ids=[*(kind.__name__ for kind in SIX), *VARIATIONS],
)
def algorithm(request):
    """One of the six with its defaults, or with another coding or way of using slopes."""
    return replace(request.param, population=12)


@pytest.fixture(autouse=True)
def warnings_are_errors():
    with warnings.catch_warnings(action="error"):
        yield
