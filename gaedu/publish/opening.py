"""The moving population that opens the site: real runs of the package, for opening.js to play."""

import base64
import io
import json
from html import escape

import numpy as np
from matplotlib.figure import Figure
from numpy.typing import NDArray

import gaedu as ga
from gaedu.classroom import draw

WIDTH, HEIGHT = 20, 10
# The place, height and breadth of each hill.
HILLS = [
    (15.2, 6.6, 1.0, 1.5),
    (4.0, 6.8, 0.72, 2.2),
    (9.6, 3.2, 0.62, 2.0),
    (17.4, 1.8, 0.5, 1.6),
    (2.6, 1.6, 0.45, 1.5),
    (10.2, 8.6, 0.4, 1.4),
]
_POPULATION, _GENERATIONS, _RUNS = 60, 24, 8


def height(x: NDArray[np.float64]) -> NDArray[np.float64]:
    hills = [h * np.exp(-((x[0] - a) ** 2 + (x[1] - b) ** 2) / w**2) for a, b, h, w in HILLS]
    return np.asarray(np.sum(hills, axis=0))


def opening_figure() -> str:
    """A map with the first run's start on it, and all the runs as data."""
    problem = ga.Problem(height, [(0, WIDTH), (0, HEIGHT)], maximize=True, vectorized=True)
    runs = [_run(problem, seed) for seed in range(_RUNS)]
    dots = "".join(f'<circle cx="{x}" cy="{y}" r="0.13"/>' for x, y in runs[0][0])
    return (
        f'<figure class="opening" data-runs="{escape(json.dumps(runs, separators=(",", ":")))}">'
        f'<svg viewBox="0 0 {WIDTH} {HEIGHT}" role="img" '
        'aria-label="Dots start scattered over a map of six hills, and gather on one of them.">'
        f'<image href="{_map(problem)}" width="{WIDTH}" height="{HEIGHT}"/><g>{dots}</g></svg>'
        '<figcaption><span class="clock">Generation 0</span> '
        f"<span>{_POPULATION} guesses search for the highest hill. Darker is higher. "
        "The higher guesses have more children.</span></figcaption></figure>"
    )


def _run(problem: ga.Problem, seed: int) -> list[list[list[float]]]:
    """Each generation's points, with y counted downwards as in SVG."""
    simple = ga.SimpleGA(coding=ga.Real(), population=_POPULATION, mutation_rate=0.15, elites=1)
    result = ga.run(simple, problem, generations=_GENERATIONS, seed=seed, keep_populations=True)
    points = np.asarray(result.history.x) * [1, -1] + [0, HEIGHT]
    return list(points.round(2).tolist())


def _map(problem: ga.Problem) -> str:
    fig = Figure(figsize=(WIDTH / 2, HEIGHT / 2))
    fig.set_layout_engine("none")
    ax = fig.add_axes((0, 0, 1, 1))
    draw.landscape(ax, problem, colorbar=False)
    ax.set_axis_off()
    file = io.BytesIO()
    fig.savefig(file, format="webp", dpi=150, pil_kwargs={"quality": 88})
    return f"data:image/webp;base64,{base64.b64encode(file.getvalue()).decode()}"
