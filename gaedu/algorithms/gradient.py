"""He and Liang's GMGA: a fitness that rewards a point's slope as well as its value."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from gaedu import selection
from gaedu.checks.numbers import number, positive, store
from gaedu.typing import Array, Operator
from gaedu.algorithms._base import GenerationalGA
from gaedu.algorithms._breeder import Breeder
from gaedu.algorithms._population import Population
from gaedu.algorithms.search import Search
from gaedu.codings import Integer, Real

__all__ = ["GradientGA", "blend", "from_corner"]


def from_corner(gradients: ArrayLike, norm: float = 2) -> tuple[Array, Array]:
    """Measure gradients `(..., individual, variable)` as equations (4) to (6) do.

    Lay the smallest box round the gradients. Return each one's distance from the box's lowest
    corner, and the length of the diagonal. `norm` is 2 for ordinary lengths, 1 or `np.inf`.

    >>> from_corner([[-3, 0], [0, 0], [0, 4]])
    (array([0., 3., 5.]), array([5.]))
    """
    if norm not in (1, 2, np.inf):
        raise ValueError(f"norm must be 1, 2 or np.inf, but it is {norm!r}.")
    length = {1: np.add, 2: np.hypot, np.inf: np.maximum}[norm].reduce  # hypot cannot overflow
    if np.ndim(gradients) < 2:
        raise ValueError("Give one row of slopes for each individual, such as [[-3], [0], [4]].")
    slopes = np.asarray(gradients, dtype=float).T.copy()  # NumPy is quicker with the runs last
    offsets = slopes - slopes.min(axis=1, keepdims=True)
    return length(offsets).T, length(offsets.max(axis=1, keepdims=True)).T


def blend(
    F: ArrayLike, change: ArrayLike, span: ArrayLike, weight: float, epsilon: float = 1e-8
) -> Array:
    """Equations (4) and (8): `weight` parts of F, stretched from 0 to 1, and the rest change/span.

    A population keeps its F if the range of F, or `span`, is below `epsilon`.

    >>> blend([20, 21, 24], change=[0, 3, 5], span=5, weight=0.5)
    array([0.   , 0.425, 1.   ])
    """
    F, weight = np.asarray(F, dtype=float), _checked_weight(weight)
    lead = F - F.min(axis=-1, keepdims=True)
    spread = lead.max(axis=-1, keepdims=True)
    value_term = lead / np.maximum(spread, positive("epsilon", epsilon))
    change_term = np.asarray(change) / np.maximum(span, epsilon)
    blended = weight * value_term + (1 - weight) * change_term
    return np.where(np.minimum(spread, span) < epsilon, F, blended)


@dataclass(frozen=True, kw_only=True, repr=False)
class _BlendingGA(GenerationalGA):
    """What the paper's two algorithms share."""

    population: int = 10
    elites: int = 1
    weight: float = 0.5
    epsilon: float = 1e-8

    def __post_init__(self) -> None:
        super().__post_init__()
        store(self, weight=_checked_weight(self.weight), epsilon=positive("epsilon", self.epsilon))

    def _blend(self, scores: Array, search: Search, change: ArrayLike, span: ArrayLike) -> Array:
        """Return the new fitness. A point without a value keeps its old one, the lowest."""
        F = self._merit(scores, search)
        usable = np.where(np.isfinite(F), F, 0)  # a tournament chooses by the scores themselves
        usable = _with_stand_ins(usable, scores)
        return np.where(scores > -np.inf, blend(usable, change, span, self.weight, self.epsilon), F)


@dataclass(frozen=True, kw_only=True, repr=False)
class GradientGA(_BlendingGA):
    """Breed as `SimpleGA` does, but select by a blend of each point's value and its gradient.

    The population and the rates are the paper's. Without the problem's own `gradient`, each
    individual costs two more evaluations for each variable. Settings that are not listed here
    are those of `SimpleGA`.

    Args:
        coding: By default `Real()`, or `Integer()` if all the variables are whole numbers.
        elites: The paper does not say. By default the best individual survives.
        weight: The paper's λ, the share of the fitness that the value decides. With 1 the
            gradient is never computed, and what remains is `fitness.min_max`.
        epsilon: A population keeps its old fitness if that, or its gradients, span less.
        measure: Takes gradients `(runs, individual, variable)` and returns the `change` and the
            `span` of `blend`. The paper minimises, so when maximising f they are those of −f.

    >>> import gaedu as ga
    >>> ga.run(GradientGA(), ga.functions.sine(frequency=29), generations=3, seed=0).evaluations
    157
    """

    crossover_rate: float = 0.3
    mutation_rate: float = 0.1
    measure: Operator = from_corner

    def __post_init__(self) -> None:
        super().__post_init__()
        if not callable(self.measure):
            raise TypeError(f"measure must be a function, like from_corner, not {self.measure!r}.")

    def evolve(self, search: Search, rng: np.random.Generator) -> Iterator[Population]:
        """Yield one generation after another."""
        usual = Integer() if search.problem.integrality.all() else Real()
        breeder = Breeder(self.coding or usual, search, rng)
        population = breeder.start(self.population)
        while True:
            yield population
            F = self._blend(population.scores, search, *self._change(population, search))
            parents = breeder.select(self.selection, F, self.population - self.elites)
            genes = breeder.cross(self.crossover, population, parents, self.crossover_rate)
            genes = breeder.mutate(self.mutation, genes, self.mutation_rate)
            children = breeder.evaluate(genes)
            population = population.best(self.elites).joined(children) if self.elites else children

    def _change(self, population: Population, search: Search) -> tuple[ArrayLike, ArrayLike]:
        if self.weight == 1:
            return 0, np.inf
        x, scores, _ = population
        gradients = -search.gradient(x, where=scores > -np.inf)
        measured = self.measure(_with_stand_ins(gradients, scores))
        shapes = [np.shape(part) for part in measured] if isinstance(measured, tuple) else None
        if shapes not in ([scores.shape, (search.runs, 1)], [scores.shape, ()]):
            raise ValueError(
                f"measure must return two things: a change for each individual, shape "
                f"{scores.shape}, and a span for each run, shape {(search.runs, 1)}."
            )
        return measured[0], measured[1]


def _checked_weight(weight: float) -> float:
    if not 0 <= number("weight", weight) <= 1:
        raise ValueError(f"weight is the value's share of the fitness, from 0 to 1, not {weight}.")
    return float(weight)


def _with_stand_ins(values: Array, scores: Array) -> Array:
    """Let a run's best stand in for its points without a value, so that they stretch no range."""
    missing = scores == -np.inf
    if not missing.any():
        return values
    seats = np.where(missing, scores.argmax(axis=1, keepdims=True), np.arange(scores.shape[1]))
    return selection.take(values, seats)
