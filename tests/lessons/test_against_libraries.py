"""The algorithms that lessons 16 to 19 write, against libraries and closed forms."""

import ast
from itertools import permutations

import cma
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from hypothesis.extra.numpy import arrays
from pymoo.algorithms.moo.nsga2 import NSGA2
from pymoo.indicators.hv import HV
from pymoo.operators.survival.rank_and_crowding.metrics import calc_crowding_distance
from pymoo.optimize import minimize
from pymoo.problems import get_problem
from pymoo.util.nds.non_dominated_sorting import NonDominatedSorting

from tests.lessons.lesson_files import PATHS, code_cells
from tests.lessons.notebook_code import from_lesson

TOURS = from_lesson(16, "shortest_tour")
FRONTS = from_lesson(
    17, "fronts crowding_distances best_first sbx make_children nsga2 hypervolume zdt zdt1 zdt2"
)
STEPS = from_lesson(
    18, "START TARGET factors turn ellipsoid rotated_ellipsoid covariance extended CMA cma_es"
)
TREES = from_lesson(
    19, "OPERATIONS value size text random_tree addresses subtree_at replaced crossover mutation"
)
SEEDS = st.integers(0, 2**32)
WITH_TIES = arrays(int, st.tuples(st.integers(1, 12), st.just(2)), elements=st.integers(0, 6))


@given(SEEDS)
def test_the_exact_tour_is_the_shortest_of_all(seed):
    rng = np.random.default_rng(seed)
    cities = rng.random((7, 2)) + 3 * rng.integers(2, size=(7, 1))  # Two groups invite loops.
    gaps = np.linalg.norm(cities[:, None] - cities, axis=-1)
    tours = np.array([[0, *rest] for rest in permutations(range(1, 7))])
    shortest = gaps[tours, np.roll(tours, 1, axis=1)].sum(axis=1).min()
    assert TOURS.shortest_tour(gaps)[0] == pytest.approx(shortest)


@given(WITH_TIES)
def test_fronts_and_hypervolume_are_pymoos(values):
    theirs = NonDominatedSorting().do(values.astype(float))
    assert [set(front) for front in FRONTS.fronts(values)] == [set(front) for front in theirs]
    assert FRONTS.hypervolume(values, (5, 6)) == HV(ref_point=[5.0, 6.0])(values.astype(float))


@given(SEEDS, st.integers(3, 12))
def test_crowding_distances_are_pymoos_before_it_divides_by_two(seed, count):
    front = np.random.default_rng(seed).random(count)[:, None] ** [1, -2]
    assert FRONTS.crowding_distances(front) == pytest.approx(2 * calc_crowding_distance(front))


@pytest.mark.parametrize("name", ["zdt1", "zdt2"])
def test_nsga2_has_pymoos_hypervolume_within_one_per_cent(name):
    problem, area, rng = get_problem(name), HV(ref_point=[1.1, 1.1]), np.random.default_rng(1)
    ours, theirs = [], []
    for seed in range(5):
        batches = []

        def counted(x, batches=batches):
            batches.append(len(x))
            return getattr(FRONTS, name)(x)

        x, values = FRONTS.nsga2(counted, [(0, 1)] * 30, 249, rng)[-1]
        assert values == pytest.approx(problem.evaluate(x))
        assert sum(batches) == 25_000
        ours.append(area(values))
        theirs.append(area(minimize(problem, NSGA2(), ("n_evals", 25_000), seed=seed).F))
    assert np.median(ours) == pytest.approx(np.median(theirs), rel=0.01)


def test_cma_es_has_the_cost_of_the_cma_package_within_a_quarter(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)  # The package may write logs.
    f, rng = STEPS.rotated_ellipsoid, np.random.default_rng(1)
    ours, theirs = [], []
    for seed in range(1, 12):
        spent, lowest, _ = STEPS.cma_es(f, rng, budget=30_000, sigma=2)[-1]
        options = {"CMA_active": False, "ftarget": 1e-8, "seed": seed, "verbose": -9}
        result = cma.CMAEvolutionStrategy(STEPS.START, 2, options).optimize(f).result
        assert max(lowest, result.fbest) <= 1e-8
        ours.append(spent)
        theirs.append(result.evaluations)
    assert np.median(ours) == pytest.approx(np.median(theirs), rel=0.25)


def test_with_blind_selection_a_path_has_the_variance_that_the_lesson_derives():
    rng, ends = np.random.default_rng(1), []
    for _ in range(200):
        strategy = STEPS.CMA(np.zeros(10), 1)
        for _ in range(15):
            strategy.tell(rng.random(len(strategy.ask(rng))))
        ends.append(strategy.path_sigma)
    assert np.var(ends) == pytest.approx(1, abs=4 * np.sqrt(2 / np.size(ends)))


@given(SEEDS)
def test_a_child_is_a_tree_whose_text_python_parses_to_as_many_nodes(seed):
    TREES.random.seed(seed)
    a, b = TREES.random_tree(4), TREES.random_tree(4)
    for child in (TREES.crossover(a, b), TREES.mutation(a)):
        parsed = ast.walk(ast.parse(TREES.text(child).replace("√", "~"), mode="eval"))
        nodes = sum(isinstance(node, ast.expr) for node in parsed)
        assert nodes == TREES.size(child) == len(TREES.addresses(child))


def test_no_lesson_runs_text_as_code_or_needs_the_libraries():
    for path in PATHS:
        nodes = [node for cell in code_cells(path) for node in ast.walk(ast.parse(cell.source))]
        names = {getattr(node, field, None) for node in nodes for field in ("id", "name", "module")}
        roots = {name.partition(".")[0] for name in names if name}
        assert not roots & {"eval", "exec", "cma", "pymoo"}, path.name
