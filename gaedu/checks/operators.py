"""Calling the operators of a run: giving each what it asks for, and checking what it returns."""

import inspect
from typing import TYPE_CHECKING, Any

import numpy as np

from gaedu.checks.arrays import indices
from gaedu.checks.labels import label_of
from gaedu.checks.permutations import NEEDS_THE_PROBLEM, OPERATORS
from gaedu.checks.slips import CopyingCrossover, IdleMutation, WholesaleMutation
from gaedu.typing import Array, Operator

if TYPE_CHECKING:
    from gaedu.algorithms.search import Search
    from gaedu.codings import Coding

_FORMS = {
    "selection": "selection(F, count, rng) takes F of shape (runs, individuals) and returns "
    "indices of shape (runs, count).",
    "crossover": "crossover(a, b, rng) takes parents of shape (pairs, genes) and returns two "
    "children of that shape. Genes lie along the last axis: write a[..., :cut], not a[:cut].",
    "mutation": "mutation(genes, rate, rng) takes genes of shape (runs, individuals, genes) "
    "and returns an array of that shape. Genes lie along the last axis.",
}


def for_a_run(
    role: str, operator: Operator, search: "Search", coding: "Coding", rng: np.random.Generator
) -> Operator:
    """Return the operator with `rng` and its extras filled in. What it returns is then legal."""
    asked = set(inspect.signature(operator).parameters) - set(getattr(operator, "keywords", ()))
    offered = {"bounds": coding.gene_bounds, "lengths": coding.lengths}
    extras: dict[str, Any] = {name: offered[name] for name in asked & offered.keys()}

    def call(first: Any, second: Any) -> Any:
        if "progress" in asked:
            extras["progress"] = search.progress
        try:
            return operator(first, second, rng, **extras)
        except Exception as error:
            error.add_note(f"In a run, {_FORMS[role]}")
            raise

    # The form of the course's own operators is tested once and for all, not in each generation.
    home = getattr(getattr(operator, "func", operator), "__module__", None) or ""
    guard = {"selection": _selection, "crossover": _crossover, "mutation": _mutation}[role]
    guarded = call if home == f"gaedu.{role}" else guard(call, search, home.startswith("gaedu."))
    is_permutation = bool(search.problem.permutation)
    if role == "crossover" and label_of(operator) == "reorders" and not is_permutation:
        raise ValueError(f"This crossover {NEEDS_THE_PROBLEM}")
    if role == "selection" or label_of(operator) == ("reorders" if is_permutation else "swaps"):
        return guarded
    remedy = OPERATORS if is_permutation else "Operators for real numbers need coding=Real()."
    if is_permutation and getattr(operator, "__name__", "").startswith("one_gene("):
        remedy = "one_gene keeps only one gene of your operator's move. Leave one_gene out."

    def legal(genes: Any) -> Array:
        try:
            return coding.legal(genes)
        except ValueError as error:
            raise ValueError(
                f"The {role} made genes that {coding!r} cannot hold. {error} {remedy}"
            ) from None

    if role == "mutation":
        return lambda genes, rate: legal(guarded(genes, rate))
    return lambda a, b: map(legal, guarded(a, b))


def _selection(call: Operator, search: "Search", is_ours: bool) -> Operator:
    def select(F: Array, count: int) -> Array:
        chosen = np.asarray(call(F.copy(), count))
        if chosen.shape != (len(F), count) or chosen.dtype.kind not in "iu":
            raise ValueError(
                f"The selection must return whole numbers of shape {(len(F), count)}, but it "
                f"returned {chosen.dtype} of shape {chosen.shape}. {_FORMS['selection']}"
            )
        return indices(chosen, F.shape).astype(np.intp)

    return select


def _crossover(call: Operator, search: "Search", is_ours: bool) -> Operator:
    watch = CopyingCrossover(watching=not is_ours)
    search.watches.append(watch)

    def cross(a: Array, b: Array) -> Any:
        parents = np.array([a, b]) if watch.watching else None
        children = call(a, b)
        if not isinstance(children, (tuple, list)) or len(children) != 2:
            raise ValueError(f"The crossover must return two arrays. {_FORMS['crossover']}")
        for child in children:
            _require_shape("crossover", child, a.shape)
        if parents is not None:
            watch.see(parents, np.array(children))
        return children

    return cross


def _mutation(call: Operator, search: "Search", is_ours: bool) -> Operator:
    watch = WholesaleMutation(watching=not is_ours)
    idle = IdleMutation(watching=not is_ours and bool(search.problem.permutation))
    search.watches += [watch, idle]

    def mutate(genes: Array, rate: float) -> Any:
        mutants = call(genes.copy(), rate)  # The operator may change what it is given.
        _require_shape("mutation", mutants, genes.shape)
        if watch.watching:
            watch.see(genes, np.asarray(mutants))
        if idle.watching:
            idle.see(genes, np.asarray(mutants), rate)
        return mutants

    return mutate


def _require_shape(role: str, made: Any, shape: tuple[int, ...]) -> None:
    if np.shape(made) != shape:
        got = "None" if made is None else f"shape {np.shape(made)}"
        raise ValueError(f"The {role} returned {got} instead of {shape}. {_FORMS[role]}")
