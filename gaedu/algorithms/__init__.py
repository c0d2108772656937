"""The algorithms, one to a file.

An algorithm is any object with a generator method `evolve(search, rng)`. It asks `search` for
scores and yields each generation's points and scores; `run` and `repeat` decide when it stops.
"""
