"""The settings that the algorithms share, and the chapter's way from scores to fitness."""

import functools
from dataclasses import dataclass, fields

import numpy as np

from gaedu import fitness, selection
from gaedu._quick import least
from gaedu.checks.numbers import MAX_POPULATION, probability, store, whole
from gaedu.typing import Array, Operator
from gaedu.algorithms.search import Search
from gaedu.codings import Coding

# These need no fitness map, and subtracting a huge c_max would round their differences away.
_ORDER_ONLY = (selection.tournament, selection.rank)


@dataclass(frozen=True, kw_only=True, repr=False)
class GeneticAlgorithm:
    """Settings that every GA has, checked when it is built."""

    coding: Coding | None = None
    population: int = 20
    crossover_rate: float = 0.25
    mutation_rate: float = 0.01
    crossover: Operator | None = None
    mutation: Operator | None = None

    def __post_init__(self) -> None:
        if not (self.coding is None or isinstance(self.coding, Coding)):
            raise TypeError(
                f"coding must be a coding with its brackets, such as Binary(precision=1e-4) "
                f"or Real(), but it is {self.coding!r}."
            )
        store(
            self,
            population=whole("population", self.population, least=2, most=MAX_POPULATION),
            crossover_rate=probability("crossover_rate", self.crossover_rate),
            mutation_rate=probability("mutation_rate", self.mutation_rate),
        )
        for role in ("selection", "crossover", "mutation", "fitness", "scaling"):
            operator = getattr(self, role, None)
            if not (operator is None or callable(operator)):
                module = "fitness" if role == "scaling" else role
                raise TypeError(
                    f"{role} must be a function, such as one from gaedu.{module}, "
                    f"but it is {operator!r}. Pass its name without quotes or brackets."
                )

    def __repr__(self) -> str:
        settings = ((field.name, getattr(self, field.name)) for field in fields(self))
        shown = [f"{name}={_brief(value)}" for name, value in settings if value is not None]
        return f"{type(self).__name__}({', '.join(shown)})"


@dataclass(frozen=True, kw_only=True, repr=False)
class FitnessGA(GeneticAlgorithm):
    """A GA that picks its parents with a selection operator, by a fitness."""

    selection: Operator = selection.roulette
    fitness: Operator | None = None
    scaling: Operator | None = None

    def __post_init__(self) -> None:
        super().__post_init__()
        if self.selection is None:
            raise TypeError("selection is None. For no selection, use selection.at_random.")

    def _merit(self, scores: Array, search: Search) -> Array:
        """Return what the selection operator is to choose by."""
        order_only = getattr(self.selection, "func", self.selection) in _ORDER_ONLY
        if order_only and self.fitness is None and self.scaling is None:
            return scores
        return self._fitness(scores, search)

    def _fitness(self, scores: Array, search: Search) -> Array:
        """Map scores to fitness, then scale it. A point without a value gets 0."""
        worst = search.worst_score[:, None]
        if self.fitness is None:
            # In scores, c_max and c_min are both the worst ever seen, and F = J is a floor of 0.
            floor: Array | float = worst
            if search.problem.maximize:
                floor = np.minimum(worst, 0) if least(worst) < 0 else 0.0
            F = fitness.above(scores, floor)
        else:
            usable = np.maximum(scores, np.where(np.isfinite(worst), worst, 0))
            F = _applied("fitness", self.fitness, search._sign * usable, scores)
        if self.scaling is not None:
            F = _applied("scaling", self.scaling, F, scores)
        if search._doubts.watch_fitness:
            search._doubts.fitness(scores, F)
        return F


@dataclass(frozen=True, kw_only=True, repr=False)
class GenerationalGA(FitnessGA):
    """A GA in which children replace all but the `elites` best."""

    elites: int = 0

    def __post_init__(self) -> None:
        super().__post_init__()
        store(self, elites=whole("elites", self.elites, least=0))
        if self.elites >= self.population:
            raise ValueError(
                f"With elites={self.elites} and population={self.population} no child has room. "
                "Keep fewer elites than the population."
            )


def _applied(role: str, function: Operator, values: Array, scores: Array) -> Array:
    F = function(values)
    if np.shape(F) != values.shape:
        raise ValueError(
            f"The {role} function must return one number for each individual, shape "
            f"{values.shape}, but it returned {'None' if F is None else np.shape(F)}."
        )
    return np.where(scores > -np.inf, F, 0.0)


def _brief(value: object) -> str:
    if isinstance(value, functools.partial):
        settings = ", ".join(f"{name}={each!r}" for name, each in value.keywords.items())
        return f"partial({_brief(value.func)}, {settings})"
    return getattr(value, "__name__", None) or repr(value)
