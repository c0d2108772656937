"""The package reference: a page for each public module, which Sphinx fills from the docstrings."""

import inspect
from types import ModuleType

import gaedu
from gaedu import classroom
from gaedu.algorithms import search
from gaedu.experiments import results

_OPENING = """\
Package reference
=================

The lessons begin with ``import gaedu as ga``. Every example here runs as a test.

"""


def reference_pages() -> dict[str, str]:
    """The reStructuredText of each page, by its path in the site's sources."""
    modules = documented_modules()
    pages = {f"reference/{name}.rst": _page(name, module) for name, module in modules.items()}
    entries = (f":doc:`{name}`\n   {_summary(module)}\n\n" for name, module in modules.items())
    menu = ".. toctree::\n   :hidden:\n\n" + "".join(f"   {name}\n" for name in modules)
    return {"reference/index.rst": _OPENING + "".join(entries) + menu, **pages}


def documented_modules() -> dict[str, ModuleType]:
    """Each module by the name that a user writes for it."""
    # Nobody imports these two, but a run returns a Result and an algorithm is given a Search.
    unnamed = {module.__name__: module for module in (results, search)}
    return {
        **_with_submodules("gaedu", gaedu),
        **unnamed,
        **_with_submodules(classroom.__name__, classroom),
    }


def exports(module: ModuleType) -> list[str]:
    """The module's `__all__`, or else the public names that it defines."""
    homes = {name: getattr(member, "__module__", None) for name, member in vars(module).items()}
    defined = [name for name in homes if homes[name] == module.__name__ and name[0] != "_"]
    return list(getattr(module, "__all__", defined))


def _summary(module: ModuleType) -> str:
    return " ".join((module.__doc__ or "").partition("\n\n")[0].split())


def _with_submodules(name: str, module: ModuleType) -> dict[str, ModuleType]:
    modules = {name: module}
    for export in exports(module):
        if inspect.ismodule(member := getattr(module, export)):
            modules |= _with_submodules(f"{name}.{export}", member)
    return modules


def _page(name: str, module: ModuleType) -> str:
    lines = [name, "=" * len(name), "", f".. automodule:: {module.__name__}", ""]
    for export in exports(module):
        member = getattr(module, export)
        if inspect.isclass(member):
            lines += [f".. autoclass:: {export}", "   :members:", "   :inherited-members:"]
            # A setting whose default is a function would be listed as a method.
            settings = getattr(member, "__dataclass_fields__", ())
            if issubclass(member, tuple):  # Its fields are in its docstring already.
                settings = [*inspect.signature(member).parameters, "count", "index"]
            lines += [f"   :exclude-members: {', '.join(settings)}", ""] if settings else [""]
        elif callable(member):
            lines += [f".. autofunction:: {export}", ""]
        elif not inspect.ismodule(member):
            lines += [f".. py:data:: {export}", f"   :value: {member!r}", ""]
    return "\n".join(lines)
