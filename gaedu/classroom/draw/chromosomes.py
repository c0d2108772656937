"""Chromosomes drawn as rows of boxes."""

from collections.abc import Mapping, Sequence
from functools import cache
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection, PathCollection, PolyCollection
from matplotlib.colors import to_rgb
from matplotlib.font_manager import FontProperties
from matplotlib.path import Path
from matplotlib.textpath import TextPath
from matplotlib.ticker import MaxNLocator
from matplotlib.transforms import Affine2D, Bbox

from gaedu.classroom import colors
from gaedu.classroom.draw.lettering import fit_between, literal, side_label
from gaedu.classroom.figures.style import CYCLE, fonts

_MOST_ROWS, _MOST_GENES = 16, 48  # Beyond these, digits are too small to read.
_WIDEST_BOX = 0.55  # Inches.
_DARK = (colors.BLUE, colors.GREEN, colors.RED, colors.GREY)


def bits(
    ax: Axes,
    rows: Any,
    labels: Sequence[object] | None = None,
    notes: Sequence[object] | None = None,
    origin: Any = None,
    marks: Any = None,
    cuts: Any = None,
) -> None:
    """Draw chromosomes as rows of boxes, with ones dark and zeros pale.

    A figure needs about 0.45 inches of height for each row, or 0.3 with 33 bits. More than 16
    rows or 48 genes are drawn as a plain matrix.

    Args:
        ax: Where to draw.
        rows: Strings or arrays of bits, schemata with `*`, or words. `""` leaves a row empty.
        labels: Text to the left of each row. It may hold maths: see `literal`.
        notes: Text to the right of each row.
        origin: For each row, the parent that it comes from: one number, or one for each gene,
            as in `[0, 1, "00011", "11100"]`. Parent 0 is blue, 1 orange, 2 green and -1 grey.
        marks: The genes to outline: a mask for each row, as in `[None, before != after]`, or
            their places counted from 0, as in `{1: [2, 4]}` for two genes of row 1.
        cuts: Cut points, where 3 cuts after the third gene. A number or a list of numbers cuts
            every row. A list of lists, or a dictionary such as `{0: 3, 1: 3}`, cuts row by row.
    """
    genes = _genes(rows)
    count, length = len(genes), max(map(len, genes))
    parents = [
        _per_gene("origin", entry, len(row))
        for row, entry in zip(genes, _per_row("origin", origin, count), strict=True)
    ]
    boxes = [
        (column, row, gene, _fill(gene, parents[row][column]))
        for row in range(count)
        for column, gene in enumerate(genes[row])
    ]
    marked, cut_lines = _marked(marks, genes), _cut_lines(cuts, genes)
    left, right = _per_row("labels", labels, count), _per_row("notes", notes, count)

    if count > _MOST_ROWS or length > _MOST_GENES:
        _matrix(ax, boxes, left, right, length)
    else:
        row_height = float(np.clip(length / 21, 1.12, 1.6))  # Narrow boxes are made taller.
        _boxes(ax, boxes, row_height)
        ax.set(xlim=(-0.55, length - 0.45), ylim=(count - 0.45, -0.55))
        size = 12 if count <= 10 else 11
        before, after = (
            [
                side_label(ax, str(text), row, right=side is right, fontsize=size)
                for row, text in enumerate(side)
                if text is not None
            ]
            for side in (left, right)
        )
        shape = (count + 0.1) * row_height / (length + 0.1)
        fit_between(ax, before, after, shape, widest=length * _WIDEST_BOX)

    weight = 2.8 if max(length, 2 * count) <= 20 else 1.9
    outlines = [_corners(column, row) for row, column in marked]
    outlines = [[*corners, *corners[:2]] for corners in outlines]
    for lines, color in ((cut_lines, colors.RED), (outlines, colors.INK)):
        for ink, width in (("white", weight + 2), (color, weight)):  # A halo, for dark boxes.
            strokes = LineCollection(lines, colors=ink, lw=width, zorder=3, clip_on=False)
            ax.add_collection(strokes, autolim=False)


def _genes(rows: Any) -> list[list[str]]:
    if isinstance(rows, str) or (len(rows) and not hasattr(rows[0], "__len__")):
        rows = [rows]
    if any(np.ndim(row) > 1 for row in rows):
        raise ValueError("rows has three dimensions. Pick one run or generation, as in rows[0].")
    genes = [[gene if isinstance(gene, str) else f"{gene:g}" for gene in row] for row in rows]
    if not any(genes):
        raise ValueError('There is nothing to draw. Give rows such as ["01101", "11000"].')
    return genes


def _per_row(name: str, entries: Any, count: int) -> list[Any]:
    """One entry for each row, None where there is none."""
    if entries is None:
        return [None] * count
    if isinstance(entries, Mapping):
        if not set(entries) <= set(range(count)):
            raise ValueError(f"The keys of {name} must be rows, from 0 to {count - 1}.")
        return [entries.get(row) for row in range(count)]
    if isinstance(entries, str) or not hasattr(entries, "__len__"):
        return [entries] * count
    if count == 1 and len(entries) != 1 and name in ("origin", "marks"):
        return [entries]
    if len(entries) != count:
        raise ValueError(f"{name} needs one entry for each of {count} rows, not {len(entries)}.")
    return list(entries)


def _per_gene(name: str, entry: Any, length: int) -> list[int]:
    if entry is None or not length:
        return [0] * length
    if not hasattr(entry, "__len__"):
        return [int(entry)] * length
    if len(entry) != length:
        raise ValueError(f"{name} needs one entry for each of {length} genes, not {len(entry)}.")
    return [int(item) for item in entry]


def _marked(marks: Any, genes: list[list[str]]) -> list[tuple[int, int]]:
    marked = []
    for row, entry in enumerate(_per_row("marks", marks, len(genes))):
        length = len(genes[row])
        if entry is None:
            continue
        if isinstance(marks, Mapping) and np.asarray(entry).dtype != bool:
            places = np.atleast_1d(entry)
        else:
            mask = _per_gene("marks", entry, length)
            if not set(mask) <= {0, 1}:
                raise ValueError("marks takes masks. Give places as a dictionary: {row: [places]}.")
            places = np.flatnonzero(mask)
        if not set(places) <= set(range(length)):
            raise ValueError(f"The marks of row {row} must be places from 0 to {length - 1}.")
        marked += [(row, int(place)) for place in places]
    return marked


def _cut_lines(cuts: Any, genes: list[list[str]]) -> list[list[tuple[float, float]]]:
    if isinstance(cuts, Sequence | np.ndarray) and all(map(np.isscalar, cuts)):
        cuts = [cuts] * len(genes)
    lines = []
    for row, entry in enumerate(_per_row("cuts", cuts, len(genes))):
        for cut in np.atleast_1d(entry) if entry is not None and genes[row] else ():
            if not 0 <= cut <= len(genes[row]):
                raise ValueError(f"A cut must be from 0 to {len(genes[row])}, but one is {cut}.")
            lines.append([(cut - 0.5, row - 0.52), (cut - 0.5, row + 0.52)])
    return lines


@cache
def _fill(gene: str, parent: int) -> str:
    color = CYCLE[parent % len(CYCLE)]
    return {"1": color, "*": "#F3F3F3"}.get(gene) or colors.tint(color, 0.8)


def _corners(x: float, y: float) -> list[tuple[float, float]]:
    return [(x + 0.46 * i, y + 0.42 * j) for i, j in ((-1, -1), (1, -1), (1, 1), (-1, 1))]


def _boxes(ax: Axes, boxes: list[tuple[int, int, str, str]], row_height: float) -> None:
    # The digits are shapes: they grow with their boxes, and hundreds of them draw quickly.
    fills = [fill for *_, fill in boxes]
    shapes = [_glyph(gene, row_height) for _, _, gene, _ in boxes]
    digits = [
        Path(shape.vertices + np.array([x, y]), shape.codes)
        for shape, (x, y, *_) in zip(shapes, boxes, strict=True)
    ]
    inks = ["white" if fill in _DARK else colors.INK for fill in fills]
    ax.add_collection(PolyCollection([_corners(x, y) for x, y, *_ in boxes], fc=fills, lw=0))
    ax.add_collection(PathCollection(digits, facecolors=inks, lw=0, snap=False), autolim=False)


@cache
def _glyph(gene: str, row_height: float) -> Path:
    """The outline of a gene's text, centred on (0, 0) in the units of the boxes."""
    if not gene.strip():
        return Path(np.empty((0, 2)))
    text = "\N{ASTERISK OPERATOR}" if gene == "*" else literal(gene)
    outline = TextPath((0, 0), text, size=1, prop=FontProperties(family=list(fonts())))
    extent = Bbox.null()
    extent.update_from_data_xy(outline.vertices[outline.codes != Path.CLOSEPOLY])
    scale = min(0.52 * row_height, 0.8 / max(extent.width, 0.1))
    centred = Affine2D().translate(-(extent.x0 + extent.x1) / 2, -0.36)
    return outline.transformed(centred.scale(scale, -scale / row_height))


def _matrix(
    ax: Axes,
    boxes: list[tuple[int, int, str, str]],
    labels: list[Any],
    notes: list[Any],
    length: int,
) -> None:
    image = np.ones((len(labels), length, 3))
    rgb = {fill: to_rgb(fill) for fill in {fill for *_, fill in boxes}}
    for column, row, _, fill in boxes:
        image[row, column] = rgb[fill]
    ax.imshow(image, aspect="auto", interpolation="nearest")
    ax.grid(False)
    ax.set(xlabel="gene", ylabel="individual")
    for axis in (ax.xaxis, ax.yaxis):
        axis.set_major_locator(MaxNLocator("auto", integer=True, steps=[1, 2, 5, 10]))
    if labelled := {row: str(text) for row, text in enumerate(labels) if text is not None}:
        ax.set_yticks(list(labelled), list(labelled.values()))
    for row, note in enumerate(notes):
        if note is not None:
            side_label(ax, str(note), row, right=True, fontsize=10).set_in_layout(True)
