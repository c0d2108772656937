"""A lesson as a reader who plays with it would have it: other seeds, and halved sizes."""

import ast
import re

from tests.lessons.lesson_files import tags

SEED = re.compile(r"seed|SEED|default_rng|Random")
SIZE = re.compile(r"runs|generations|evaluations|budget|population|size|steps|spins", re.IGNORECASE)
ROUND_THOUSANDS = re.compile(r"\d+_000")


def other_settings(source, seed_shift=1, factor=0.5):
    """The code with each seed shifted, and each size multiplied by `factor`."""
    lines = [line.encode() for line in source.split("\n")]  # ast counts columns in bytes.
    changes = {}
    for name, number in _named_numbers(ast.parse(source)):
        if SEED.fullmatch(name):
            changes[number] = number.value + seed_shift
        elif SIZE.fullmatch(name) or ROUND_THOUSANDS.fullmatch(_text(number, lines)):
            changes[number] = max(int(number.value * factor), min(number.value, 2))
    for number in sorted(changes, key=lambda each: -each.col_offset):
        line = lines[number.lineno - 1]
        before, after = line[: number.col_offset], line[number.end_col_offset :]
        lines[number.lineno - 1] = b"%s%d%s" % (before, changes[number], after)
    return b"\n".join(lines).decode()


def vary(notebook, **how):
    """Change the cells that the reader sees, and say how many of them now differ."""
    changed = 0
    for cell in notebook.cells:
        if cell.cell_type == "code" and not {"hide-input", "exercise"} & set(tags(cell)):
            before, cell.source = cell.source, other_settings(cell.source, **how)
            changed += cell.source != before
    return changed


def _text(number, lines):
    return lines[number.lineno - 1][number.col_offset : number.end_col_offset].decode()


def _named_numbers(tree):
    """Each whole number in the code, with the name that it is given to (or with "")."""
    for node in ast.walk(tree):
        match node:
            case ast.keyword(arg=str(name), value=value):
                pairs = [(name, value)]
            case ast.Assign(targets=[ast.Name(id=name)], value=value):
                pairs = [(name, value)]
            case ast.Assign(targets=[ast.Tuple(elts=names)], value=ast.Tuple(elts=values)):
                pairs = zip(map(ast.unparse, names), values, strict=False)
            case ast.arguments(args=names, defaults=values):
                pairs = zip([each.arg for each in names[::-1]], values[::-1], strict=False)
            case ast.Dict(keys=keys, values=values):
                pairs = zip([str(getattr(key, "value", "")) for key in keys], values, strict=True)
            case ast.Call(func=ast.Attribute(attr=name), args=[value]) if SEED.fullmatch(name):
                pairs = [(name, value)]
            case _:
                pairs = [("", node)]
        for name, value in pairs:
            if isinstance(value, ast.Constant) and type(value.value) is int:
                yield name, value
