"""The test functions, against SciPy and their published optima."""

import numpy as np
import pytest
from scipy import optimize

from gaedu import functions


@pytest.mark.parametrize(
    ("problem", "optimum"),
    [
        (functions.square(), 961),
        (functions.sine(), 38.850294),
        (functions.sine(29), 38.866662),
        (functions.shubert(), -186.730909),
        (functions.cosines(), -16.091720),
        (functions.camel(), -1.031628),
        (functions.growing_wave(), 33.308354),
        (functions.schaffer(0, 10), 0),
        (functions.schaffer(-10, 10, minimum=-1), -1),
    ],
)
def test_a_fine_grid_and_scipy_find_the_known_optimum(problem, optimum):
    sign = -1 if problem.maximize else 1
    axes = [np.linspace(low, high, 801) for low, high in problem.bounds]
    grid = np.stack(np.meshgrid(*axes), axis=-1).reshape(-1, problem.variables)
    starts = grid[np.argsort(sign * problem.values(grid))[:8]]
    found = min(
        optimize.minimize(lambda x: sign * problem.values(x), x, bounds=problem.bounds).fun
        for x in starts
    )
    assert sign * found == pytest.approx(optimum, abs=1e-6)


@pytest.mark.parametrize("variables", [2, 20])
def test_rosenbrock_is_scipys(variables):
    x = np.random.default_rng(0).uniform(-2, 2, (20, variables))
    np.testing.assert_allclose(functions.rosenbrock(variables).values(x), optimize.rosen(x.T))


def test_a_phrase_counts_matching_letters():
    cab = functions.phrase("cab")
    assert cab.values([[2, 0, 1], [2, 1, 0], [25, 25, 25]]).tolist() == [3, 1, 0]
    assert cab.describe([25, 0, 15]) == "zap"
    with pytest.raises(ValueError, match="at least one character"):
        functions.phrase("")
