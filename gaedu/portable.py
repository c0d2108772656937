"""Pickling that takes a user's functions along. Internal.

Plain `pickle` stores only the name of a function or class. That fails for a lambda, and a new
process does not know the names of a notebook. cloudpickle stores such code itself.
"""

import contextvars
import copy
import pickle
from typing import Any, Self, SupportsIndex

_inside_cloudpickle = contextvars.ContextVar("inside_cloudpickle", default=False)


class Portable:
    """An object that `pickle.dump` saves whole, so that another process can load it."""

    def __reduce_ex__(self, protocol: SupportsIndex) -> Any:
        if not _inside_cloudpickle.get():
            import cloudpickle

            token = _inside_cloudpickle.set(True)
            try:
                return pickle.loads, (cloudpickle.dumps(self),)
            except (pickle.PicklingError, TypeError):
                pass  # A function uses an open file or the like. Its name can still be stored.
            finally:
                _inside_cloudpickle.reset(token)
        return super().__reduce_ex__(protocol)

    # Without these two, `copy` would go through pickle and cut a function off from its notebook.
    def __copy__(self) -> Self:
        twin = object.__new__(type(self))
        vars(twin).update(vars(self))
        return twin

    def __deepcopy__(self, memo: dict[int, Any]) -> Self:
        twin = memo[id(self)] = object.__new__(type(self))
        vars(twin).update(copy.deepcopy(vars(self), memo))
        return twin
