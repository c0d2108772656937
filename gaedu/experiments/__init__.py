"""Experiments: the one loop that runs every algorithm, its results, and their statistics."""
