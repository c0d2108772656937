"""Making a figure, and showing it as a small PNG with alt text."""

import base64
import html
import io
import threading
import warnings
from contextlib import nullcontext
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import matplotlib.pyplot as plt
import numpy as np
from IPython.display import display
from matplotlib.axes import Axes
from matplotlib.backends.backend_agg import FigureCanvasAgg, RendererAgg
from matplotlib.figure import Figure
from numpy.typing import NDArray
from PIL import Image

from gaedu.classroom.figures.jupyterlab import display_alt
from gaedu.classroom.figures.layouts import Layouts
from gaedu.classroom.figures.style import HEIGHT, WIDTH

_DPI = 150  # 1,200 pixels across: sharp on a slide and on a dense screen.
_SHOWN_DPI = 100

_drawing = threading.Lock()  # JupyterLab may answer a widget while a cell is running.


def figure(
    rows: int = 1,
    columns: int = 1,
    *,
    height: float | None = None,
    width: float = WIDTH,
    **options: Any,
) -> tuple[Figure, Any]:
    """A new figure and its axes, as from `plt.subplots`, which also takes the `options`.

    Sizes are in inches. A figure up to 4.5 high fills the width of a slide.

    >>> fig, (left, right) = figure(1, 2, height=3.2, sharey=True)
    >>> show(fig, "Two empty panels.")
    Two empty panels.
    """
    if height is None:
        height = HEIGHT if rows == 1 else 1.1 + 1.7 * rows
    options.setdefault("figsize", (width, height))
    fig, axes = plt.subplots(rows, columns, **options)
    return fig, axes


def show(fig: Figure | Axes, alt: str) -> None:
    """Display a figure and close it. `alt` describes it for a reader who cannot see it."""
    require_alt(alt)
    display(Picture(png(fig), alt))  # type: ignore[no-untyped-call]
    display_alt(alt)


def require_alt(alt: object) -> None:
    if not isinstance(alt, str) or not alt.strip():
        raise ValueError(
            "The second argument is the alt text: a sentence on what the figure shows."
        )


@dataclass(frozen=True)
class Picture:
    """A PNG as a notebook displays it. Where there are no pictures, it is its alt text."""

    data: bytes
    alt: str

    def __repr__(self) -> str:
        return self.alt

    def as_html(self) -> str:
        attributes = {"src": f"data:image/png;base64,{self._base64()}", **self._attributes()}
        pairs = (f'{name}="{html.escape(str(value))}"' for name, value in attributes.items())
        return f"<img {' '.join(pairs)}>"

    def _repr_mimebundle_(self, **_: object) -> tuple[dict[str, str], dict[str, Any]]:
        bundle = {"image/png": self._base64(), "text/plain": self.alt}
        return bundle, {"image/png": self._attributes()}

    def _base64(self) -> str:
        return base64.b64encode(self.data).decode()

    def _attributes(self) -> dict[str, Any]:
        width, height = (n * _SHOWN_DPI // _DPI for n in Image.open(io.BytesIO(self.data)).size)
        return {"alt": self.alt, "width": width, "height": height}


def png(drawing: Figure | Axes, layouts: Layouts | None = None) -> bytes:
    """Render a figure, or the figure that some axes belong to, and close it."""
    fig = drawing.get_figure(root=True) if isinstance(drawing, Axes) else drawing
    if not isinstance(fig, Figure):
        raise TypeError(
            f"Expected a figure, but got {type(drawing).__name__}. "
            "Make one with `fig, ax = figure()`, and pass or return `fig`."
        )
    plt.close(fig)
    dpi, canvas = fig.dpi, fig.canvas
    try:
        fig.set_dpi(_DPI)
        with _drawing, layouts.reused(fig) if layouts else nullcontext(), warnings.catch_warnings():
            warnings.filterwarnings("ignore", "Glyph .* missing from")
            image = _with_palette(_Canvas(fig).pixels())
    finally:
        fig.set_dpi(dpi)
        fig.set_canvas(canvas)
    file = io.BytesIO()
    image.save(file, "PNG")
    return file.getvalue()


class _Canvas(FigureCanvasAgg):
    """A canvas that shares its renderer, and so the sizes of all the text measured so far."""

    def get_renderer(self) -> RendererAgg:
        return _renderer(*self.get_width_height(physical=True))

    def pixels(self) -> NDArray[np.uint8]:
        renderer: Any = self.get_renderer()
        renderer.clear()
        self.figure.draw(renderer)  # savefig would draw everything twice.
        return np.asarray(renderer.buffer_rgba())


@lru_cache(maxsize=4)
def _renderer(width: int, height: int) -> RendererAgg:
    return RendererAgg(width, height, _DPI)  # type: ignore[no-untyped-call]


def _with_palette(pixels: NDArray[np.uint8]) -> Image.Image:
    """An RGBA picture in 256 colours, which takes about half the space.

    Pillow's quantisers are slow, or shift flat colours such as the white background. Here the
    palette grows by the colour that is worst served so far, so every large area stays exact.
    """
    if pixels[..., 3].min() < 255:
        paper = Image.new("RGBA", pixels.shape[1::-1], "white")
        pixels = np.asarray(Image.alpha_composite(paper, Image.fromarray(pixels)))
    codes = pixels.view("<u4")[..., 0] & 0xFFFFFF
    used, counts = np.unique(codes, return_counts=True)
    channels = np.array([used & 255, used >> 8 & 255, used >> 16], dtype=np.float32)
    weights = np.sqrt(counts, dtype=np.float32)
    error = np.full(len(used), 1e6, dtype=np.float32)
    nearest = np.zeros(len(used), dtype=np.uint8)
    palette: list[int] = []
    for entry in range(min(256, len(used))):
        chosen = channels[:, [np.argmax(error * weights)]]
        distance = np.square(channels - chosen).sum(axis=0)
        nearest[distance < error] = entry
        np.minimum(error, distance, out=error)
        palette.extend(int(part) for part in chosen[:, 0])
    entries = np.zeros(1 << 24, dtype=np.uint8)
    entries[used] = nearest
    image = Image.fromarray(entries.take(codes))
    image.putpalette(palette)
    return image
