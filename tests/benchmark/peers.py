"""The chapter's GA in gaedu and in four other libraries, each with its own operators.

Every entry takes (runs, population, generations) and returns each run's best value. All get the
same vectorised objective; a library without a binary coding gets a vectorised decoder too.
"""

import functools
import random

import numpy as np

import gaedu as ga

PROBLEM = ga.functions.sine()
CODING = ga.Binary(precision=1e-4)
LENGTH, CROSSOVER_RATE, MUTATION_RATE = 33, 0.25, 0.01
LOW, HIGH = PROBLEM.bounds.T
WEIGHTS = np.zeros((2, LENGTH))
WEIGHTS[0, :18] = 2.0 ** np.arange(18)[::-1] * (HIGH[0] - LOW[0]) / (2**18 - 1)
WEIGHTS[1, 18:] = 2.0 ** np.arange(15)[::-1] * (HIGH[1] - LOW[1]) / (2**15 - 1)


class Tally:
    """Scores bit strings and remembers the best value, which a GA without elites can lose."""

    best = -np.inf

    def __call__(self, bits):
        values = PROBLEM.objective(LOW[:, None] + WEIGHTS @ np.asarray(bits, dtype=float).T)
        self.best = max(self.best, values.max())
        return values


def objective_alone(runs, population, generations):
    for x in _fresh_points(runs * population, generations + 1):
        PROBLEM.objective(x)


@functools.cache
def _fresh_points(count, batches):
    """The same points again and again would let the processor learn the sine's branches."""
    return np.random.default_rng(0).uniform(LOW[:, None], HIGH[:, None], (batches, 2, count))


def with_gaedu(runs, population, generations):
    simple = ga.SimpleGA(
        coding=CODING,
        population=population,
        crossover_rate=CROSSOVER_RATE,
        mutation_rate=MUTATION_RATE,
    )
    return ga.repeat(simple, PROBLEM, runs=runs, generations=generations, seed=0).best_value


def one_by_one(single_run):
    def study(runs, population, generations):
        return np.array([single_run(population, generations, seed) for seed in range(runs)])

    return study


@one_by_one
def with_scikit_opt(population, generations, seed):
    from sko.GA import GA
    from sko.operators import crossover, selection

    def cost(x):
        return -PROBLEM.objective(x.T)

    cost.mode = "vectorization"
    np.random.seed(seed)  # noqa: NPY002 - the library draws from the global generator
    solver = GA(cost, 2, population, generations + 1, MUTATION_RATE, LOW, HIGH, precision=1e-4)
    solver.register("selection", selection.selection_roulette_1)
    solver.register("crossover", crossover.crossover_2point_prob, crossover_prob=CROSSOVER_RATE)
    solver.run()
    return -min(solver.generation_best_Y)


@one_by_one
def with_deap(population, generations, seed):
    from deap import algorithms, base, tools

    class Fitness(base.Fitness):
        weights = (1.0,)

    class Individual(list):
        def __init__(self, bits):
            super().__init__(bits)
            self.fitness = Fitness()

    toolbox = base.Toolbox()
    toolbox.register("clone", Individual)  # the default deep copy would take most of the time
    toolbox.register("mate", tools.cxOnePoint)
    toolbox.register("mutate", tools.mutFlipBit, indpb=MUTATION_RATE)
    random.seed(seed)
    tally = Tally()
    people = [Individual(random.choices((0, 1), k=LENGTH)) for _ in range(population)]
    for _ in range(generations):
        for individual, value in zip(people, tally(people).tolist(), strict=True):
            individual.fitness.values = (value,)
        parents = tools.selRoulette(people, population)
        people = algorithms.varAnd(parents, toolbox, CROSSOVER_RATE, mutpb=1.0)
    tally(people)
    return tally.best


@one_by_one
def with_pygad(population, generations, seed):
    import pygad

    tally = Tally()
    pygad.GA(
        num_generations=generations,
        num_parents_mating=population,
        fitness_func=lambda solver, bits, indices: tally(bits),
        fitness_batch_size=population,
        sol_per_pop=population,
        num_genes=LENGTH,
        gene_type=int,
        gene_space=[0, 1],
        parent_selection_type="rws",
        keep_parents=0,
        keep_elitism=0,
        crossover_type="single_point",
        crossover_probability=CROSSOVER_RATE,
        mutation_probability=MUTATION_RATE,
        random_seed=seed,
        suppress_warnings=True,
    ).run()
    return tally.best


@one_by_one
def with_pymoo(population, generations, seed):
    from pymoo.algorithms.soo.nonconvex.ga import GA
    from pymoo.core.problem import Problem
    from pymoo.operators.crossover.pntx import SinglePointCrossover
    from pymoo.operators.mutation.bitflip import BitflipMutation
    from pymoo.operators.sampling.rnd import BinaryRandomSampling
    from pymoo.optimize import minimize

    tally = Tally()

    class Sine(Problem):
        def _evaluate(self, bits, out, *args, **kwargs):
            out["F"] = -tally(bits)

    solver = GA(
        pop_size=population,
        sampling=BinaryRandomSampling(),
        crossover=SinglePointCrossover(prob=CROSSOVER_RATE),
        mutation=BitflipMutation(prob=1.0, prob_var=MUTATION_RATE),
        eliminate_duplicates=False,
    )
    problem = Sine(n_var=LENGTH, xl=0, xu=1, vtype=bool)
    minimize(problem, solver, ("n_gen", generations + 1), seed=seed, copy_algorithm=False)
    return tally.best


PEERS = {
    "scikit-opt": with_scikit_opt,
    "DEAP": with_deap,
    "PyGAD": with_pygad,
    "pymoo": with_pymoo,
}

DIFFERENCES = {
    "scikit-opt": "Gray code; the wheel subtracts the generation's worst value; two-point "
    "crossover, since its one-point crossover has no rate.",
    "DEAP": "the same algorithm.",
    "PyGAD": "the crossover rate picks candidate parents, so nearly every child is crossed.",
    "pymoo": "it has no wheel: tournaments of two, and the best of parents and children survive.",
}
