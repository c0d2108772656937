"""Labels by which an operator tells a run what it needs, and what it does not."""

from collections.abc import Callable
from typing import Any, Literal, TypeVar

from gaedu.typing import Operator

Function = TypeVar("Function", bound=Operator)


def reads(
    what: Literal["shares", "differences", "order", "nothing"],
) -> Callable[[Function], Function]:
    """Label a selection with what it reads from F."""

    def labelled(operator: Function) -> Function:
        vars(operator)["_gaedu_label"] = what, operator
        return operator

    return labelled


def only_swaps(operator: Function) -> Function:
    """Label a crossover whose children are always legal, and which treats both parents alike."""
    vars(operator)["_gaedu_label"] = "swaps", operator
    return operator


def reorders(operator: Function) -> Function:
    """Label an operator that moves genes to other places, and so keeps a permutation legal."""
    vars(operator)["_gaedu_label"] = "reorders", operator
    return operator


def label_of(operator: Any) -> str:
    """The label, or "". It survives `functools.partial`, but not a wrapper that copied it."""
    function = getattr(operator, "func", operator)
    label, owner = getattr(function, "__dict__", {}).get("_gaedu_label", ("", None))
    return label if owner is function else ""
