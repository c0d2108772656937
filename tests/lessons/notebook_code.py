"""A lesson's own functions, for tests that use them without running the whole lesson."""

import ast
from types import SimpleNamespace

from tests.lessons.lesson_files import PATHS, code_cells


def from_lesson(number, names):
    """Run a lesson's imports and the first definition of each name, and nothing else of it."""
    (path,) = (path for path in PATHS if path.name.startswith(f"{number}_"))
    space, missing = {}, set(names.split())
    for cell in code_cells(path):
        for statement in ast.parse(cell.source).body:
            if isinstance(statement, ast.Assign):
                name = ast.unparse(statement.targets[0])
            else:
                name = getattr(statement, "name", None)
            if name in missing or isinstance(statement, ast.Import | ast.ImportFrom):
                exec(ast.unparse(statement), space)
                missing.discard(name)
    if missing:
        raise LookupError(f"{path.name} does not define {', '.join(sorted(missing))}.")
    return SimpleNamespace(**space)
