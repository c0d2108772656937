"""As a script, it prints the package's public names, with their parameters, as JSON."""

import importlib
import inspect
import json
from pathlib import Path

import gaedu


def public_modules():
    root = Path(gaedu.__file__).parents[1]
    for path in sorted((root / "gaedu").rglob("*.py")):
        parts = list(path.relative_to(root).with_suffix("").parts)
        parts = parts[:-1] if parts[-1] == "__init__" else parts
        if not any(part.startswith("_") for part in parts):
            yield importlib.import_module(".".join(parts))


def public_names():
    """Each name, as `module:name` or `module:Class.member`, with its parameters."""
    names = {}
    for module in public_modules():
        names[f"{module.__name__}:__name__"] = None
        own = [n for n, v in vars(module).items() if getattr(v, "__module__", 0) == module.__name__]
        for name in sorted({*getattr(module, "__all__", ()), *own}):
            member = getattr(module, name)
            if not name.startswith("_"):
                names[f"{module.__name__}:{name}"] = parameters(member)
                for inner in dir(member) if inspect.isclass(member) else ():
                    if not inner.startswith("_"):
                        key = f"{module.__name__}:{name}.{inner}"
                        names[key] = parameters(getattr(member, inner))
    return names


def parameters(member):
    if not callable(member):
        return None
    return [
        [p.name, p.kind.name, getattr(p.default, "__name__", None) or repr(p.default)]
        for p in inspect.signature(member).parameters.values()
        if not p.name.startswith("_")
    ]


if __name__ == "__main__":
    print(json.dumps(public_names()))
