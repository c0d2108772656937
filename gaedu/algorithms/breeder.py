"""The steps that the algorithms share, each applying a user's operator and checking its work."""

import functools
import inspect
from collections.abc import Sequence
from typing import Any

import numpy as np

from gaedu import crossover, mutation, selection
from gaedu.typing import Array, Operator
from gaedu.algorithms._population import Population
from gaedu.algorithms.search import Search
from gaedu.codings import Binary, BitCoding, Coding, Integer

_FORMS = {
    "selection": "selection(F, count, rng) takes F of shape (runs, individuals) and returns "
    "indices of shape (runs, count).",
    "crossover": "crossover(a, b, rng) takes parents of shape (pairs, genes) and returns two "
    "children of that shape. Genes lie along the last axis: write a[..., :cut], not a[:cut].",
    "mutation": "mutation(genes, rate, rng) takes genes of shape (runs, individuals, genes) "
    "and returns an array of that shape. Genes lie along the last axis.",
}


class Breeder:
    """A coding laid over one search, with the steps that make new chromosomes in it.

    A coding or an operator that is None is replaced by the usual one for the case.
    """

    def __init__(self, coding: Coding | None, search: Search, rng: np.random.Generator) -> None:
        problem = search.problem
        usual = Integer() if problem.integrality.all() else Binary()
        self.coding = (coding or usual).over(problem.bounds)
        self.search, self.rng = search, rng
        self._rounds = bool(problem.integrality.any())
        self._parameters: dict[int, list[str]] = {}
        self._crossover: Operator = crossover.one_point
        self._mutation: Operator = mutation.random_integer
        self._context: dict[str, Any]
        self._context = {"bounds": self.coding.bounds, "lengths": (1,) * problem.variables}
        if isinstance(self.coding, BitCoding):
            self._mutation = mutation.bit_flip
            self._context = {"bounds": np.array([0, 1]), "lengths": self.coding.lengths}
        elif not isinstance(self.coding, Integer):
            self._crossover, self._mutation = crossover.arithmetic, mutation.non_uniform

    def start(self, size: int) -> Population:
        """Draw and score a random population."""
        return self.evaluate(self.coding.random((self.search.runs, size), self.rng))

    def evaluate(self, genes: Array) -> Population:
        """Decode and score chromosomes."""
        x = self.coding._decode(genes)
        if self._rounds:
            return Population(x, self.search.evaluate(x), genes)
        columns = x.reshape(-1, x.shape[-1]).T  # a coding never decodes to outside the box
        return Population(x, self.search._evaluate(columns, x.shape[1]), genes)

    def select(self, operator: Operator, F: Array, count: int) -> Array:
        """Return the indices of `count` parents for each run."""
        if operator is selection.roulette:  # the usual operators need no checking
            return selection.roulette(F, count, self.rng)
        indices = np.asarray(self._call("selection", operator, F.copy(), count))
        if indices.shape != (len(F), count) or indices.dtype.kind not in "iu":
            raise ValueError(
                f"The selection must return whole numbers of shape {(len(F), count)}, but it "
                f"returned {indices.dtype} of shape {indices.shape}. {_FORMS['selection']}"
            )
        return indices

    def cross(
        self, operator: Operator | None, population: Population, parents: Array, rate: float
    ) -> Array:
        """Copy the parents, then let each pair of neighbours cross with probability `rate`.

        A child takes its parent's place. An odd parent at the end stays as it is.
        """
        operator = operator or self._crossover
        children = selection.take(population.genes, parents)
        seats = _seats(*parents.shape)
        pairs = seats.compress(self.rng.random(seats.shape[1]) < rate, axis=1)
        if pairs.size:
            if operator is not crossover.one_point:  # which need not know who is fitter
                left, right = selection.take(population.scores, parents).take(pairs)
                pairs = np.where(right > left, pairs[::-1], pairs)
            rows = children.reshape(parents.size, -1)
            mates = rows.take(pairs, axis=0)
            rows[pairs[0]], rows[pairs[1]] = self._children(operator, mates)
        return children

    def mutate(self, operator: Operator | None, genes: Array, rate: float) -> Array:
        """Apply a mutation to chromosomes that nothing else refers to."""
        operator = operator or self._mutation
        if operator is mutation.bit_flip and genes.dtype == np.uint8:  # bits stay bits
            return mutation.bit_flip(genes, rate, self.rng)
        watched = self.search._doubts.watch_mutation and _is_users(operator)
        made = self._call("mutation", operator, genes.copy() if watched else genes, rate)
        mutants = self._legal("mutation", made, genes.shape)
        if watched:
            self.search._doubts.mutation(genes, mutants)
        return mutants

    def _children(self, operator: Operator, mates: Array) -> Sequence[Array]:
        if operator is crossover.one_point:  # which only moves genes, so they stay legal
            return crossover.one_point(mates[0], mates[1], self.rng)
        watched = self.search._doubts.watch_crossover and _is_users(operator)
        made = self._call("crossover", operator, *(mates.copy() if watched else mates))
        if not isinstance(made, (tuple, list)) or len(made) != 2:
            raise ValueError(f"The crossover must return two arrays. {_FORMS['crossover']}")
        children = [self._legal("crossover", child, mates.shape[1:]) for child in made]
        if watched:
            self.search._doubts.crossover(mates, np.array(children))
        return children

    def _call(self, role: str, operator: Operator, *arguments: Any) -> Any:
        if id(operator) not in self._parameters:
            self._parameters[id(operator)] = _open_parameters(operator)
        self._context["progress"] = self.search.progress
        named = {name: self._context[name] for name in self._parameters[id(operator)]}
        try:
            return operator(*arguments, self.rng, **named)
        except Exception as error:
            error.add_note(f"In a run, {_FORMS[role]}")
            raise

    def _legal(self, role: str, made: Any, shape: tuple[int, ...]) -> Array:
        if np.shape(made) != shape:
            got = "None" if made is None else f"shape {np.shape(made)}"
            raise ValueError(f"The {role} returned {got} instead of {shape}. {_FORMS[role]}")
        try:
            return self.coding._legal(made)
        except ValueError as error:
            raise ValueError(
                f"The {role} made genes that {self.coding!r} cannot hold. {error} "
                "Operators for real numbers need coding=Real()."
            ) from None


@functools.lru_cache(maxsize=4)
def _seats(runs: int, count: int) -> Array:
    """Return the rows of every left and every right neighbour, with all runs stacked."""
    left = (np.arange(runs)[:, None] * count + np.arange(0, count - 1, 2)).ravel()
    return np.array([left, left + 1])


def _is_users(operator: Operator) -> bool:
    home = getattr(getattr(operator, "func", operator), "__module__", None) or ""
    return not home.startswith("gaedu.")


def _open_parameters(operator: Operator) -> list[str]:
    """Name the extras that `operator` asks for and that `functools.partial` has not fixed."""
    asked = set(inspect.signature(operator).parameters) - set(getattr(operator, "keywords", ()))
    return [name for name in ("bounds", "lengths", "progress") if name in asked]
