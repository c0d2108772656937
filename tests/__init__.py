"""A package, so that a library which ships a top-level `tests` of its own cannot shadow it."""
