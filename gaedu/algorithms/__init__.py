"""The algorithms, one to a file, and the parts that they are made of.

An algorithm is any object with a generator method `evolve(search, rng)`. It asks `search` for
scores and yields each generation, as a `Population` or as its points and scores. `run` and
`repeat` decide when it stops. `Breeder` has the usual steps, and a whole algorithm as its example.
"""
