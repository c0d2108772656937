"""The steps of Li and others' hybrid, on cases that can be worked by hand."""

import numpy as np
import pytest

import gaedu as ga
from gaedu.algorithms.hybrid import HybridGA, _worst_replaced
from gaedu.algorithms.population import Population

pytestmark = pytest.mark.filterwarnings("error")
BOWL = ga.Problem(
    lambda x: 4 * (x[0] - 1) ** 2 + (x[1] + 2) ** 2, [(-5, 5), (-5, 5)], vectorized=True
)


def first_generation(problem=BOWL, coding=None, **settings):
    """Run a hybrid whose GA only copies, and return each run's start and its newcomer."""
    hybrid = HybridGA(
        coding=coding or ga.Real(),
        population=5,
        crossover_rate=0,
        mutation_rate=0,
        selection=lambda F, count, rng: np.tile(np.arange(count), (len(F), 1)),
        **settings,
    )
    history = ga.repeat(
        hybrid, problem, runs=8, generations=1, seed=0, keep_populations=True
    ).history
    worst = history.values[:, :1].argmax(axis=2) == np.arange(5)
    assert np.array_equal(history.x[:, 0][~worst], history.x[:, 1][~worst])
    return history.x[:, 0], history.x[:, 1][worst]


def test_the_centre_is_the_mean():
    start, newcomer = first_generation(steps=0)
    assert newcomer == pytest.approx(start.sum(axis=1) / 5)


def test_one_step_is_the_exact_step_from_the_centre():
    start, newcomer = first_generation(steps=1)
    centre = start.mean(axis=1)
    g = [8, 2] * (centre - [1, -2])
    step = (g**2).sum(axis=1) / (8 * g[:, 0] ** 2 + 2 * g[:, 1] ** 2)
    assert newcomer == pytest.approx(centre - step[:, None] * g, abs=1e-6)


@pytest.mark.parametrize("beta", [ga.descent.fletcher_reeves, ga.descent.polak_ribiere])
@pytest.mark.parametrize("whole_line", [False, True])
def test_n_steps_finish_a_quadratic(beta, whole_line):
    _, newcomer = first_generation(beta=beta, whole_line=whole_line)
    assert np.abs(newcomer - [1, -2]).max() < 1e-6


def test_without_beta_n_steps_do_not():
    _, newcomer = first_generation(beta=lambda new, old: 0)
    assert np.abs(newcomer - [1, -2]).max() > 1e-3


def test_a_gradient_within_the_tolerance_leaves_the_centre_alone():
    start, newcomer = first_generation(tolerance=100)
    assert newcomer == pytest.approx(start.mean(axis=1))


def test_the_newcomer_is_the_nearest_chromosome():
    _, newcomer = first_generation(coding=ga.Binary(bits=3))
    assert np.allclose(newcomer, [-5 + 4 * 10 / 7, -5 + 2 * 10 / 7])


def test_the_worst_goes_even_for_a_worse_newcomer_and_a_tie_spares_the_elite():
    def population(scores):
        scores = np.array(scores)
        return Population(scores[..., None], scores, scores[..., None])

    after = _worst_replaced(population([[3, 1, 2], [5, 5, 5]]), population([[0], [4]]))
    assert after.scores.tolist() == after.genes[..., 0].tolist() == [[3, 0, 2], [5, 5, 4]]


@pytest.mark.parametrize("whole_line", [False, True])
@pytest.mark.parametrize("budget", [7, 101, 103, 110, 500])
def test_every_evaluation_is_counted_in_the_box_and_within_budget(whole_line, budget):
    seen = []
    problem = ga.Problem(lambda x: seen.append(x) or x[0] - x[1], [(0, 1), (2, 3), (4, 4)])
    result = ga.run(HybridGA(whole_line=whole_line), problem, evaluations=budget, seed=0)
    assert result.evaluations == len(seen) == budget
    assert np.all((problem.bounds[:, 0] <= seen) & (seen <= problem.bounds[:, 1]))
    assert result.best_value == min(x[0] - x[1] for x in seen)


def test_a_given_gradient_is_used_and_counted():
    problem = ga.Problem(
        BOWL.objective, BOWL.bounds, gradient=lambda x: [8 * (x[0] - 1), 2 * (x[1] + 2)]
    )
    result = ga.run(HybridGA(), problem, generations=1, seed=0)
    assert result.gradients == 2
    assert result.best_x == pytest.approx([1, -2])


@pytest.mark.parametrize("whole_line", [False, True])
@pytest.mark.parametrize("coding", [None, ga.Gray(), ga.Real(), ga.Integer(), ga.FixedPoint()])
@pytest.mark.parametrize(
    "problem",
    [
        ga.Problem(lambda x: 0, (0, 1)),
        ga.Problem(lambda x: x[0], [(2, 2), (0, 1)]),
        ga.Problem(lambda x: 1e300 * x[0] * x[1], [(-9, 9)] * 2, maximize=True),
        ga.Problem(lambda x: np.inf if x[0] > 0 else x[0] ** 2, (-3, 9)),
        ga.Problem(lambda x: x @ x, [(-3, 4)] * 2, integrality=[True, False]),
        ga.functions.rosenbrock(5),
    ],
)
def test_awkward_problems_run_and_report_a_real_point(problem, coding, whole_line):
    hybrid = HybridGA(coding=coding, population=3, whole_line=whole_line)
    study = ga.repeat(hybrid, problem, runs=3, generations=2, seed=0)
    found = ~np.isnan(study.best_value)
    assert problem.values(study.best_x[found]) == pytest.approx(study.best_value[found])


@pytest.mark.parametrize(
    "setting", [{"steps": -1}, {"beta": "FR"}, {"tolerance": 0}, {"whole_line": "no"}]
)
def test_settings_are_checked_when_built(setting):
    with pytest.raises((TypeError, ValueError), match=next(iter(setting))):
        HybridGA(**setting)
