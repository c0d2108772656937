"""Find the code of an old lesson that an answer needs, and that the new lesson does not have."""

import ast
import functools
import re
import symtable
import warnings
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from gaedu.cli.updating.recognise import Copy, Part
from gaedu.course.notebook import Cell, text


@dataclass(frozen=True)
class _Statement:
    line: int
    source: str
    defines: frozenset[str]
    uses: frozenset[str]
    alters: frozenset[str]
    runs_later: bool


def missing_code(answer: list[Part], old: Copy, above: list[tuple[Cell, bool]]) -> list[Part | str]:
    """What must run between the cells `above` and the answer, in order.

    Each of those comes with whether it is the new lesson's own text.
    A cell that the learner added is given whole. Of any other cell, only statements are given.
    """
    present = {
        name: (statement.source, is_new)
        for cell, is_new in above
        for statement in _statements(cell)
        for name in statement.defines
    }
    others = [part for part in old.parts if part not in answer]
    found: dict[tuple[int, int], Part | str] = {}

    def supply(statements: list[_Statement], before: tuple[int, int]) -> None:
        for name in sorted(_needs(statements)):
            if not (definition := _definition(name, others, before)):
                continue
            part, first = definition
            # The new lesson's meaning of a name holds, unless the learner gave it their own.
            source, is_new = present.get(name, ("", False))
            if source == first.source or (is_new and part.kind == "untouched"):
                continue
            cell = list(_statements(part.cell))
            if part.kind == "own" and part not in old.exercises.values():
                add(part, cell, (part.number, 0))
                continue
            for statement in cell[cell.index(first) :]:
                if statement is first or name in statement.alters:
                    add(statement.source, [statement], (part.number, statement.line))

    def add(code: Part | str, statements: list[_Statement], place: tuple[int, int]) -> None:
        if place not in found:
            found[place] = code
            # A function looks its names up when it is called.
            supply([s for s in statements if s.runs_later], end)
            supply(statements, place)

    end = (answer[-1].number, 0)
    supply([statement for part in answer for statement in _statements(part.cell)], end)
    return [found[place] for place in sorted(found)]


def _definition(
    name: str, parts: list[Part], before: tuple[int, int]
) -> tuple[Part, _Statement] | None:
    """The last definition above a place. Failing that, the learner's first one below it."""
    every = [(p, s) for p in parts for s in _statements(p.cell) if name in s.defines]
    earlier = [(p, s) for p, s in every if (p.number, s.line) < before]
    later = [(p, s) for p, s in every if p.kind == "own"]
    return earlier[-1] if earlier else next(iter(later), None)


def _needs(statements: list[_Statement]) -> set[str]:
    at_the_end = {name for statement in statements for name in statement.defines}
    so_far: set[str] = set()
    needed: set[str] = set()
    for statement in statements:
        needed |= statement.uses - (at_the_end if statement.runs_later else so_far)
        so_far |= statement.defines
    return needed


def _statements(cell: Cell) -> tuple[_Statement, ...]:
    return _read(text(cell)) if cell["cell_type"] == "code" else ()


@functools.cache
def _read(source: str) -> tuple[_Statement, ...]:
    """A cell's top-level statements. A cell that is not valid Python has none."""
    without_magics = re.sub(r"^([ \t]*)[%!].*", r"\1pass", source, flags=re.MULTILINE)
    for code in (source, without_magics):
        try:
            with warnings.catch_warnings(action="ignore"):
                return tuple(_describe(node, code) for node in ast.parse(code).body)
        except (SyntaxError, ValueError, RecursionError, MemoryError):
            continue
    return ()


def _describe(node: ast.stmt, code: str) -> _Statement:
    first = min(part.lineno for part in [node, *getattr(node, "decorator_list", [])])
    source = "\n".join(code.split("\n")[first - 1 : node.end_lineno])
    table = symtable.symtable(ast.unparse(node), "cell", "exec")
    nodes = list(ast.walk(node))
    runs_later = isinstance(node, ast.FunctionDef | ast.AsyncFunctionDef | ast.ClassDef)
    defines = {s.get_name() for s in table.get_symbols() if s.is_assigned() or s.is_imported()}
    uses = _global_uses(table)
    # From Python 3.12, the variables of a comprehension are in the table around it.
    counters = _names(n.target for n in nodes if isinstance(n, ast.comprehension)) & defines
    if isinstance(node, ast.AugAssign):
        uses |= _names([node.target])
    elif not isinstance(node, ast.Assign):
        uses -= defines
    alters = frozenset(() if runs_later else _altered(nodes))
    return _Statement(
        first, source, frozenset(defines - counters), frozenset(uses - counters), alters, runs_later
    )


def _altered(nodes: list[ast.AST]) -> Iterator[str]:
    """The names that are treated as in `totals[0] = 1` or `totals.append(1)`."""
    for node in nodes:
        match node:
            case ast.Subscript(ast.Name(name), ctx=ast.Store()):
                yield name
            case ast.Expr(ast.Call(ast.Attribute(ast.Name(name)))):
                yield name


def _global_uses(table: symtable.SymbolTable) -> set[str]:
    here = {s.get_name() for s in table.get_symbols() if s.is_referenced() and s.is_global()}
    return here.union(*map(_global_uses, table.get_children()))


def _names(trees: Iterable[ast.AST]) -> set[str]:
    return {node.id for tree in trees for node in ast.walk(tree) if isinstance(node, ast.Name)}
