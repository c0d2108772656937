"""Descents against closed forms and SciPy."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import optimize
from scipy.sparse.linalg import cg

import gaedu as ga
from gaedu import descent

pytestmark = pytest.mark.filterwarnings("error")
BETAS = [descent.fletcher_reeves, descent.polak_ribiere]
BOWL = ga.Problem(lambda x: 4 * x[0] ** 2 + x[1] ** 2, [(-2, 2)] * 2)
ROSEN = ga.Problem(optimize.rosen, [(-5, 5)] * 2, gradient=optimize.rosen_der)


def quadratic(n, seed):
    rng = np.random.default_rng(seed)
    turn = np.linalg.qr(rng.normal(size=(n, n)))[0]
    Q, b = turn @ np.diag(np.linspace(1, 20, n)) @ turn.T, rng.uniform(-1, 1, n)
    return Q, b, ga.Problem(lambda x: x @ Q @ x / 2 - b @ x, [(-10, 10)] * n)


def test_exact_step_on_the_chapters_bowl():
    steps = descent.exact_step([[8, 0], [0, 2]], [[8, 2], [-1, 4]])
    assert steps == pytest.approx([68 / 520, 17 / 40])


@pytest.mark.parametrize("seed", range(3))
def test_exact_step_is_scipys_lowest_point_of_the_line(seed):
    Q, b, problem = quadratic(4, seed)
    lowest = optimize.minimize_scalar(lambda step: problem.objective(step * b)).x
    assert descent.exact_step(Q, -b) == pytest.approx(lowest)


def test_betas_by_hand():
    assert descent.fletcher_reeves([[1, -2], [0, 3]], [[3, 1], [0, 1]]) == pytest.approx([0.5, 9])
    assert descent.polak_ribiere([[1, -2], [0, 3]], [[3, 1], [0, 1]]) == pytest.approx([0.4, 6])


@pytest.mark.parametrize("whole_line", [False, True])
def test_steepest_follows_the_chapters_exact_path(whole_line):
    path = descent.steepest(BOWL, [1, 1], tolerance=0.1, whole_line=whole_line)
    pair = np.array([[1, 1], [-3 / 65, 48 / 65]])
    assert path.steps == 5
    assert path.x == pytest.approx(np.vstack([pair * (36 / 325) ** k for k in range(3)]), abs=1e-7)


def test_steepest_meets_the_worst_case_rate():
    problem = ga.Problem(lambda x: 50 * x[0] ** 2 + x[1] ** 2, [(-60, 60)] * 2)
    values = descent.steepest(problem, [1, 50], steps=20).values
    assert values[1:] / values[:-1] == pytest.approx((49 / 51) ** 2, rel=1e-5)


@pytest.mark.parametrize("beta", BETAS)
@pytest.mark.parametrize("n", [2, 3, 6])
def test_conjugate_takes_scipys_n_steps_on_a_quadratic(beta, n):
    Q, b, problem = quadratic(n, seed=n)
    theirs = []
    cg(Q, b, rtol=1e-10, callback=lambda x: theirs.append(x.copy()))
    path = descent.conjugate(problem, np.zeros(n), beta=beta, steps=n)
    assert path.x[1:] == pytest.approx(np.array(theirs), abs=1e-6)
    assert path.x[-1] == pytest.approx(np.linalg.solve(Q, b), abs=1e-6)


@pytest.mark.parametrize("beta", BETAS)
def test_conjugate_ends_where_scipy_does_in_the_valley(beta):
    theirs = optimize.minimize(optimize.rosen, [-1.2, 1], jac=optimize.rosen_der, method="CG")
    path = descent.conjugate(ROSEN, [-1.2, 1], beta=beta, steps=300)
    assert path.x[-1] == pytest.approx(theirs.x, abs=1e-4)


def test_steepest_keeps_turning_at_right_angles_when_its_steps_are_tiny():
    moves = np.diff(descent.steepest(ROSEN, [0.9, 0.8], steps=100).x, axis=0)
    moves /= np.linalg.norm(moves, axis=1, keepdims=True)
    assert len(moves) == 100
    assert np.abs(np.sum(moves[1:] * moves[:-1], axis=1)).max() < 1e-3


def test_a_local_search_keeps_to_its_hill_and_a_whole_line_does_not():
    wave = ga.functions.growing_wave()
    tops = [
        optimize.minimize_scalar(lambda x: -wave.objective([x]), bounds=hill).x
        for hill in [(2, 7), (8, 14), (15, 18.8)]
    ]
    starts = [[2], [7], [8], [13.5], [15], [18.8]]
    local = descent.steepest(wave, starts, steps=1)
    whole = descent.steepest(wave, starts, steps=1, whole_line=True)
    assert local.x[:, -1, 0] == pytest.approx(np.repeat(tops, 2), abs=1e-4)
    assert whole.x[:, -1, 0] == pytest.approx(tops[2], abs=1e-4)


def test_a_whole_line_finds_a_centre_that_no_sample_hits():
    starts = np.random.default_rng(0).uniform(-3, 7, (50, 2))
    path = descent.steepest(ga.functions.schaffer(-3, 7), starts, steps=1, whole_line=True)
    assert np.abs(path.x[:, -1]).max() < 1e-5


@settings(max_examples=25, deadline=None, derandomize=True)
@given(
    centre=st.tuples(*[st.floats(-3, 3)] * 3),
    start=st.tuples(st.floats(-1, 1), st.floats(0, 2), st.just(0.5)),
    whole_line=st.booleans(),
    method=st.sampled_from([descent.steepest, descent.conjugate]),
)
def test_walls_are_followed_and_never_crossed(centre, start, whole_line, method):
    low, high = np.array([[-1, 0, 0.5], [1, 2, 0.5]])
    seen = []

    def f(x):
        seen.append(x)
        return np.sum([1, 3, 2] * (x - centre) ** 2)

    path = method(ga.Problem(f, np.column_stack([low, high])), start, whole_line=whole_line)
    assert np.all((low <= seen) & (seen <= high))
    assert path.x[-1] == pytest.approx(np.clip(centre, low, high), abs=1e-4)
    assert np.all(np.diff(path.values) < 0)


@pytest.mark.parametrize("whole_line", [False, True])
def test_many_starts_go_as_each_does_alone(whole_line):
    camel, starts = ga.functions.camel(), [[0, 0], [2.5, 1], [-1, -1.5]]
    together = descent.conjugate(camel, starts, steps=4, whole_line=whole_line)
    for row, start in enumerate(starts):
        alone = descent.conjugate(camel, start, steps=4, whole_line=whole_line)
        assert together.steps[row] == alone.steps
        assert together.x[row, -1] == pytest.approx(alone.x[-1])
        assert together.evaluations[row, -1] == alone.evaluations[-1]


def test_evaluations_are_the_calls_made():
    calls = []
    problem = ga.Problem(lambda x: calls.append(x) or optimize.rosen(x), ROSEN.bounds)
    assert descent.steepest(problem, [2, 1], steps=3).evaluations[-1] == len(calls)


@pytest.mark.parametrize("whole_line", [False, True])
def test_a_region_without_values_is_a_wall(whole_line):
    problem = ga.Problem(lambda x: np.sqrt(x[0] - 0.3), (-1, 1))
    path = descent.steepest(problem, 0.9, whole_line=whole_line)
    assert path.x[-1] == pytest.approx(0.3, abs=1e-4)


def test_a_constant_objective_goes_nowhere():
    assert descent.conjugate(ga.Problem(lambda x: 7, (0, 1)), 0.5).x.tolist() == [[0.5]]


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: descent.steepest(BOWL, [3, 0]), "outside the bounds"),
        (lambda: descent.steepest(BOWL, [1, 1, 1]), "one point of 2"),
        (lambda: descent.steepest(BOWL, [1, 1], steps=-1), "at least 0"),
        (lambda: descent.steepest(BOWL.objective, [1, 1]), "must be a Problem"),
        (lambda: descent.steepest(ga.Problem(lambda x: np.nan, (0, 1)), 0), "no finite value"),
        (lambda: descent.conjugate(BOWL, [1, 1], beta="FR"), "without quotes"),
        (lambda: descent.exact_step([[1, 0], [0, -1]], [0, 1]), "positive definite"),
        (lambda: descent.exact_step([8, 2], [1, 1]), "one row and one column"),
    ],
)
def test_bad_input_is_explained(call, message):
    with pytest.raises((TypeError, ValueError), match=message):
        call()
