"""The course's own pictures: bit strings, the roulette wheel, and points on a landscape."""

from gaedu.classroom._genes import bits
from gaedu.classroom._landscape import landscape, path, population
from gaedu.classroom._lettering import literal
from gaedu.classroom._wheel import wheel

__all__ = ["bits", "landscape", "literal", "path", "population", "wheel"]
