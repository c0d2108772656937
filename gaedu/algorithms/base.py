"""The settings that the course's algorithms share. Internal: yours need not inherit them."""

import functools
from dataclasses import dataclass, fields
from typing import Any, ClassVar

from gaedu.checks import settings
from gaedu.codings import Binary, Coding, coding_for
from gaedu.portable import Portable
from gaedu.problem import Problem
from gaedu.selection import roulette
from gaedu.typing import Operator


class UnlessPermutation(functools.partial[Any]):
    """A default crossover, which gives way on a permutation. One that a user asks for does not."""

    @property
    def __name__(self) -> str:
        return self.func.__name__

    def __eq__(self, other: object) -> bool:
        return self.func == (other.func if isinstance(other, UnlessPermutation) else other)

    def __hash__(self) -> int:
        return hash(self.func)


@dataclass(frozen=True, kw_only=True, repr=False)
class Algorithm(Portable):
    """Settings that cannot change, and that show themselves briefly."""

    coding: Coding | None = None
    population: int = 20
    _usual_coding: ClassVar[Coding] = Binary()

    def parts(self, problem: Problem) -> dict[str, Any]:
        """Return the coding and the operators for this problem, as `Breeder` takes them."""
        names = ("selection", "crossover", "mutation", "fitness", "scaling")
        operators = {field.name: getattr(self, field.name) for field in fields(self)}
        coding = coding_for(problem, self.coding, self._usual_coding)
        return {"coding": coding} | {name: operators[name] for name in names if name in operators}

    def __repr__(self) -> str:
        values = ((field.name, getattr(self, field.name)) for field in fields(self))
        shown = [f"{name}={_brief(value)}" for name, value in values if value is not None]
        return f"{type(self).__name__}({', '.join(shown)})"


@dataclass(frozen=True, kw_only=True, repr=False)
class GeneticAlgorithm(Algorithm):
    """An algorithm that crosses and mutates."""

    crossover_rate: float = 0.25
    mutation_rate: float = 0.01
    crossover: Operator | None = None
    mutation: Operator | None = None


@dataclass(frozen=True, kw_only=True, repr=False)
class FitnessGA(GeneticAlgorithm):
    """A GA that picks its parents with a selection operator, by a fitness."""

    selection: Operator = roulette
    fitness: Operator | None = None
    scaling: Operator | None = None


@dataclass(frozen=True, kw_only=True, repr=False)
class GenerationalGA(FitnessGA):
    """A GA in which children replace all but the `elites` best."""

    elites: int = 0

    def __post_init__(self) -> None:
        settings.generational(self)


def _brief(value: object) -> str:
    if isinstance(value, functools.partial) and not isinstance(value, UnlessPermutation):
        fixed = ", ".join(f"{name}={each!r}" for name, each in value.keywords.items())
        return f"partial({_brief(value.func)}, {fixed})"
    return getattr(value, "__name__", None) or repr(value)
