"""A course on genetic algorithms."""
