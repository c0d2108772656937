"""The course's own pictures: bit strings, the wheel, points on a landscape, and studies."""

from gaedu.classroom._genes import bits
from gaedu.classroom._landscape import landscape, path, population, surface
from gaedu.classroom._lettering import literal
from gaedu.classroom._study_plots import convergence, intervals, solved
from gaedu.classroom._wheel import wheel

__all__ = [
    "bits",
    "convergence",
    "intervals",
    "landscape",
    "literal",
    "path",
    "population",
    "solved",
    "surface",
    "wheel",
]
