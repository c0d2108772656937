"""Pickling that takes a user's functions along, and loses no numbers if it cannot. Internal.

Plain `pickle` stores only the name of a function or class. That fails for a lambda, and a new
process does not know the names of a notebook. cloudpickle stores such code itself.
"""

import contextlib
import contextvars
import copy
import dataclasses
import pickle
import warnings
from typing import Any, Self, SupportsIndex

_packing = contextvars.ContextVar("packing", default=False)
REMEDY = (
    "An open file, a lock or a function under @cache cannot be pickled with it. Make those "
    "inside the function, or move them to a .py file and import them."
)


class PlainCopies:
    """Without this, `copy` would go through pickle and cut a function off from its notebook."""

    def __copy__(self) -> Self:
        twin = object.__new__(type(self))
        for name, value in _attributes(self).items():
            object.__setattr__(twin, name, value)
        return twin

    def __deepcopy__(self, memo: dict[int, Any]) -> Self:
        twin = memo[id(self)] = object.__new__(type(self))
        for name, value in copy.deepcopy(_attributes(self), memo).items():
            object.__setattr__(twin, name, value)
        return twin


class Portable(PlainCopies):
    """An object that `pickle.dump` saves whole, so that another process can load it."""

    def __reduce_ex__(self, protocol: SupportsIndex) -> Any:
        if _packing.get():
            return super().__reduce_ex__(protocol)
        return Parcel(self, self._stand_in()).__reduce__()

    def _stand_in(self) -> Any:
        """What is loaded in its place, if its code cannot be."""
        return Missing(type(self).__name__)


@dataclasses.dataclass(frozen=True)
class Parcel:
    """Pickled and loaded again, this is its `content`, or else the `stand_in`."""

    content: Any
    stand_in: Any

    def __reduce__(self) -> Any:
        if _packing.get():
            return _itself, (self.content,)
        name, packed = type(self.content).__name__, _packed(self.content)
        if not packed:
            warnings.warn(f"The code of this {name} cannot be saved. {REMEDY}", stacklevel=2)
        return _unpacked, (name, packed, _packed(self.stand_in))


@dataclasses.dataclass(frozen=True)
class Missing:
    """In the place of a function or an algorithm that could not be loaded."""

    name: str

    def __call__(self, *arguments: Any) -> Any:
        raise RuntimeError(f"The {self.name} could not be loaded from its pickle. Define it anew.")

    def evolve(self, search: Any, rng: Any) -> Any:
        yield self()


def _packed(content: Any) -> bytes:
    import cloudpickle

    token = _packing.set(True)
    try:
        for dumps in (cloudpickle.dumps, pickle.dumps):  # The second stores names alone.
            with contextlib.suppress(pickle.PicklingError, TypeError, AttributeError, RuntimeError):
                return bytes(dumps(content))
        return b""
    finally:
        _packing.reset(token)


# Saved files refer to these two by name.
def _unpacked(name: str, packed: bytes, stand_in: bytes) -> Any:
    try:
        return pickle.loads(packed)
    except Exception as error:
        cause = error if packed else "it was not saved"
        warnings.warn(
            f"The code of this {name} cannot be loaded ({cause}). A result's numbers are whole: "
            f"define the {name} anew, and go on with x0=result.",
            stacklevel=2,
        )
        return pickle.loads(stand_in)


def _itself(content: Any) -> Any:
    return content


def _attributes(thing: Any) -> dict[str, Any]:
    fields = dataclasses.fields(thing)  # A subclass may keep these in slots.
    names = [field.name for field in fields if hasattr(thing, field.name)]
    return {name: getattr(thing, name) for name in names} | dict(vars(thing))
