"""The course's own pictures: bit strings, the wheel, points on a landscape, and studies."""

from gaedu.classroom.draw.chromosomes import bits
from gaedu.classroom.draw.landscapes import landscape, path, population, surface
from gaedu.classroom.draw.lettering import literal
from gaedu.classroom.draw.roulette import wheel
from gaedu.classroom.draw.studies import convergence, intervals, solved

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
