"""Checks for lesson 19, evolving programs."""

import sys
from typing import Any

import numpy as np

from gaedu.classroom.exercises.judging import (
    Wrong,
    describe,
    expect_choice,
    expect_function,
    expect_value,
)
from gaedu.typing import Array

_OPERATIONS = {"+": np.add, "-": np.subtract, "*": np.multiply, "/": np.divide, "sqrt": np.sqrt}


def _tree(typed: Any) -> Any:
    """The answer as nested tuples, if it is a tree of the lesson's kind."""
    is_number = isinstance(typed, int | float) and abs(typed) <= sys.float_info.max
    if is_number or (isinstance(typed, str) and typed == "d"):
        return typed
    if isinstance(typed, tuple | list) and typed and isinstance(typed[0], str):
        operation = _OPERATIONS.get(typed[0])
        if operation is not None and len(typed) == 1 + operation.nin:
            return (typed[0], *map(_tree, typed[1:]))
    raise Wrong(
        f"{describe(typed)} is not a tree.",
        'A tree is "d", a number, or a tuple of an operation and its subtrees, such as '
        '("+", "d", 1). Give the tree alone, without its score, and not as text.',
    )


def _value(tree: Any, d: Array) -> Array:
    if not isinstance(tree, tuple):
        return d if tree == "d" else np.full_like(d, tree)
    return np.asarray(_OPERATIONS[tree[0]](*(_value(each, d) for each in tree[1:])))


def read_a_tree(answer: Any) -> None:
    expect_value(
        answer,
        3.0,
        mistakes={
            -3.0: "A minus takes its second subtree from its first.",
            1 / 3: "A division divides its first subtree by its second.",
            18.75: 'The "*" multiplies d by 2. It is not a power.',
            12 / 10**0.5: "The square root is of d alone. The 1 is added afterwards.",
        },
        hint="Work from the leaves upwards. The root divides the values of its two subtrees.",
    )


def cross_two_trees(answer: Any) -> None:
    gift, root = ("-", "d", 2), ("sqrt", 7)
    hints = {
        ("+", gift, root): "That replaces the address [1]. Go one step further, to its subtree 2.",
        ("+", ("*", gift, 4), root): "That is [1, 1]. Take the second subtree of the first.",
        ("+", ("*", "d", 4), ("sqrt", gift)): "That replaces the address [2, 1], not [1, 2].",
        ("+", ("*", "d", 2), root): "The gift is the whole subtree at [2], with all below it.",
        ("/", 5, 4): "The child is parent 1, with a gift from parent 2.",
    }
    if (child := _tree(answer)) != ("+", ("*", "d", gift), root):
        hint = "Copy parent 1, and put parent_2[2] in the place of parent_1[1][2]."
        raise Wrong(f"Your answer is {describe(answer)}.", hints.get(child, hint))


def depth_of_a_tree(answer: Any) -> None:
    def walk(tree: Any, leaf: int = 0, join: Any = max) -> int:
        if not isinstance(tree, tuple):
            return leaf
        return int(1 + join([walk(each, leaf, join) for each in tree[1:]]))

    bushy, deep = ("*", ("+", "d", 1), ("sqrt", "d")), ("sqrt", ("-", 2, ("/", "d", 3)))
    expect_function(
        answer,
        walk,
        cases=[(tree,) for tree in ("d", ("+", "d", 1), 7, bushy, deep, ("+", deep, "d"))],
        mistakes=[
            (lambda tree: walk(tree, leaf=1), "Count the steps, not the nodes. A leaf has 0."),
            (lambda tree: walk(tree, join=sum), "Only the deepest subtree counts. Use max."),
            (lambda tree: walk(tree, join=lambda each: each[0]), "Look at every subtree."),
        ],
        hint="A leaf has depth 0. Any other tree is 1 deeper than its deepest subtree.",
        errors={"out of range": 'A "sqrt" has only one subtree. Loop over tree[1:].'},
    )


def the_highest_price(answer: Any) -> None:
    expect_value(
        answer,
        0.36 / 3,
        mistakes={0.36 / 4: "The leaf is a node too, and pays the price once."},
        hint="Write both scores with an unknown price, and make them equal.",
    )


def which_formula(answer: Any) -> None:
    expect_choice(
        answer,
        "b",
        mistakes={
            "a": "It is the smallest, but how well does it predict?",
            "c": "Which column shows how a formula does on cases that the search never saw?",
            "d": "It fits the noise too. Look at the cases that the search never saw.",
        },
    )


def an_unknown_law(answer: Any) -> str:
    def error(d: Array) -> float:
        with np.errstate(all="ignore"):
            return float(np.abs(_value(tree, d) / (d * d + 3 / d) - 1).mean())

    tree = _tree(answer)
    seen, unseen = np.array([0.25, 0.5, 1, 2, 3, 4, 6, 8]), np.array([0.01, 0.7, 1.5, 5, 100])
    if not error(seen) < 1e-9:
        raise Wrong(
            f"Your tree's error on the measurements is {100 * error(seen):.2g}%.",
            "The law's error is 0. Make more runs, and take the champion with the lowest score.",
        )
    if not error(unseen) < 1e-9:
        hint = "It overfits. Look for a smaller tree with the same training error."
        raise Wrong("Your tree fits the measurements, but fails at other distances.", hint)
    return "It is exact on the held-back distances too."
