"""The shape of the package: its layers, its private names and its public ones."""

import ast
import inspect
import pkgutil
import subprocess
import sys
from importlib.metadata import EntryPoint
from pathlib import Path

import pytest

import gaedu
from gaedu.cli.main import main
from gaedu.publish.reference import documented_modules, exports

PACKAGE = Path(gaedu.__file__).parent
LAYERS = ["parts", "algorithms", "experiments", "course", "classroom", "publish", "cli"]
MODULES = [
    path for path in PACKAGE.rglob("*.py") if path.parent != PACKAGE or "__" not in path.name
]


def height(name):
    return LAYERS.index(name) if name in LAYERS else 0


def imported_names(path):
    """What a file imports when it runs. An import for a type annotation alone does not count."""
    top = ast.parse(path.read_text(encoding="utf-8")).body
    run = [s for s in top if not (isinstance(s, ast.If) and ast.unparse(s.test) == "TYPE_CHECKING")]
    for node in (node for statement in run for node in ast.walk(statement)):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            yield from (f"{node.module}.{alias.name}" for alias in node.names)


@pytest.mark.parametrize("layer", LAYERS[:-1])
def test_no_layer_imports_a_higher_one(layer):
    files = [
        path for path in MODULES if height(path.relative_to(PACKAGE).parts[0]) == height(layer)
    ]
    assert files
    for path in files:
        ours = [name.split(".")[1] for name in imported_names(path) if name.startswith("gaedu.")]
        assert max(map(height, ours), default=0) <= height(layer), path


def private_names(path):
    """The underscored names that a file imports, or takes from an object other than its own."""
    names = [part for name in imported_names(path) for part in name.split(".")]
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Attribute) and ast.unparse(node.value) not in ("self", "super()"):
            names.append(node.attr)
    return {name for name in names if name.startswith("_") and not name.endswith("_")}


def test_no_module_reaches_into_private_names():
    assert {path.name: private_names(path) for path in MODULES if private_names(path)} == {}


@pytest.mark.parametrize("name", [name for name in gaedu.__all__ if name.endswith("GA")])
def test_an_algorithm_is_made_of_documented_parts(name):
    documented = [
        getattr(module, export)
        for module in documented_modules().values()
        for export in exports(module)
    ]
    # Besides those, it has only its settings: their base classes, their types and their checks.
    own = ("gaedu.algorithms.base.", "gaedu.algorithms.blending.", "gaedu.typing.", "gaedu.checks")
    for imported in imported_names(Path(inspect.getfile(getattr(gaedu, name)))):
        if imported.startswith("gaedu") and not imported.startswith(own):
            assert pkgutil.resolve_name(imported) in documented, imported


def test_the_first_editions_script_finds_main():
    assert EntryPoint("gaedu", "gaedu.cli._main:main", "console_scripts").load() is main


def test_the_engine_loads_no_plotting_or_widgets():
    script = (
        "import sys, gaedu as ga; ga.run(ga.SimpleGA(), ga.functions.sine(), generations=2); "
        "print(*sys.modules)"
    )
    loaded = subprocess.check_output([sys.executable, "-c", script], text=True).split()
    assert "numpy" in loaded
    assert not {"matplotlib", "ipywidgets", "IPython", "joblib"} & set(loaded)
