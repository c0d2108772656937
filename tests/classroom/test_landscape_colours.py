"""Landscapes can be read: even steps of colour, every valley apart, and points that show."""

import io

import matplotlib.pyplot as plt
import numpy as np
import pytest
from PIL import Image
from scipy import ndimage

import gaedu as ga
from gaedu.classroom import colors, draw, figure
from gaedu.classroom.figures.pictures import png

# Machado, Oliveira and Fernandes's matrices for linear RGB, with one kind of cone missing.
VISION = {
    "full": np.eye(3),
    "protanopia": [[0.152, 1.053, -0.205], [0.115, 0.786, 0.099], [-0.004, -0.048, 1.052]],
    "deuteranopia": [[0.367, 0.861, -0.228], [0.280, 0.673, 0.047], [-0.012, 0.043, 0.969]],
    "tritanopia": [[1.256, -0.077, -0.179], [-0.078, 0.931, 0.148], [0.005, 0.691, 0.304]],
}
RAMP = ga.Problem(lambda x: x[0], [(0, 12), (0, 1)], vectorized=True)
MARKS = [colors.BLUE, colors.ORANGE, colors.GREEN, colors.PINK, colors.RED, colors.SKY, colors.INK]


@pytest.fixture
def ax():
    fig, axes = figure()
    yield axes
    plt.close(fig)


def luminance(rgb, vision="full"):
    linear = np.where(rgb <= 0.04045, rgb / 12.92, ((rgb + 0.055) / 1.055) ** 2.4)
    return np.clip(linear @ np.transpose(VISION[vision]), 0, 1) @ [0.2126, 0.7152, 0.0722]


def lightness(rgb, vision="full"):
    """CIE L*, from 0 to 100, in which equal steps look equal."""
    return 116 * np.cbrt(np.maximum(luminance(rgb, vision), 0.008856)) - 16


def pixels(ax):
    """The picture, and a function that gives the row and column of a point of the data."""
    image = np.asarray(Image.open(io.BytesIO(png(ax))).convert("RGB")) / 255

    def place(x, y):
        across, up = ax.figure.transFigure.inverted().transform(ax.transData.transform((x, y)))
        return int((1 - up) * len(image)), int(across * image.shape[1])

    return image, place


def map_pixels(ax, problem):
    draw.landscape(ax, problem)
    image, place = pixels(ax)
    (top, left), (bottom, right) = (
        place(problem.bounds[0][end], problem.bounds[1][1 - end]) for end in (0, 1)
    )
    return image[top + 3 : bottom - 2, left + 3 : right - 2]


@pytest.mark.parametrize("vision", VISION)
def test_equal_steps_of_height_are_nearly_equal_steps_of_lightness(ax, vision):
    draw.landscape(ax, RAMP)
    image, place = pixels(ax)
    steps = np.diff([lightness(image[place(x + 0.5, 0.5)], vision) for x in range(12)])
    assert steps.min() > 3  # A step of about 2 is just noticeable.
    assert steps.max() < (1.25 if vision == "full" else 2.5) * steps.min()


def test_the_18_valleys_of_shubert_stand_apart(ax):
    shades = lightness(map_pixels(ax, ga.functions.shubert()))
    patches, count = ndimage.label(shades < shades.min() + 10)
    assert count == 18
    assert np.bincount(patches.ravel()).min() >= 20


def test_the_ridges_of_the_sine_problem_can_be_counted(ax):
    shades = lightness(map_pixels(ax, ga.functions.sine()))
    column = shades[:, shades.mean(axis=0).argmin()]
    # sin(20 pi x) has a peak every 0.1, and x runs from 4.1 to 5.8.
    assert ndimage.label(column < column.mean())[1] == 17


@pytest.mark.parametrize("vision", VISION)
@pytest.mark.parametrize("marker", ["o", "x"])
def test_points_show_on_every_shade(ax, vision, marker):
    draw.landscape(ax, RAMP)
    rows = np.linspace(0.1, 0.9, len(MARKS))
    for color, y in zip(MARKS, rows, strict=True):
        draw.population(ax, [[x + 0.5, y] for x in range(12)], color=color, marker=marker)
    image, place = pixels(ax)
    light = luminance(image, vision) + 0.05
    for x in np.arange(12) + 0.5:
        ground = light[place(x, 0.02)]
        for y in rows:
            row, column = place(x, y)
            patch = light[row - 9 : row + 10, column - 9 : column + 10]
            # 3 to 1 is the contrast that WCAG asks of a graphic.
            assert max(patch.max(), ground) / min(patch.min(), ground) >= 3, (x, y)


@pytest.mark.parametrize("log", [False, True])
def test_points_on_a_surface_keep_the_order_of_their_values(ax, log):
    problem = ga.functions.rosenbrock()
    view = draw.surface(ax, problem, log=log, resolution=20)
    points = [[0.5, 0.5], [0, 2], [-4, -4]]
    heights = draw.path(view, points).get_data_3d()[2]
    assert view.figure.axes == [view]
    assert np.all(np.diff(heights) > 0)
    if not log:
        assert heights.tolist() == [6.5, 401, 40025]
    assert png(view).startswith(b"\x89PNG")


def test_a_surface_needs_two_variables(ax):
    with pytest.raises(ValueError, match="two variables"):
        draw.surface(ax, ga.Problem(sum, [(0, 1)]))
