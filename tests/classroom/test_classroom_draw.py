"""The drawings, judged by the pixels that they leave."""

import io

import matplotlib.pyplot as plt
import numpy as np
import pytest
from matplotlib.colors import to_hex, to_rgb
from PIL import Image

from gaedu.classroom import colors, draw, figure
from gaedu.classroom.figures.pictures import png
from gaedu.problem import Problem


@pytest.fixture
def ax():
    fig, axes = figure()
    yield axes
    plt.close(fig)


def render(ax):
    """The picture, and a function that gives its colour at a point of the data."""
    image = np.asarray(Image.open(io.BytesIO(png(ax))).convert("RGB"))

    def color_at(x, y):
        across, up = ax.figure.transFigure.inverted().transform(ax.transData.transform((x, y)))
        return to_hex(image[int((1 - up) * len(image)), int(across * image.shape[1])] / 255)

    return image, color_at


def has_clear_edges(image):
    return all((edge == 255).all() for edge in (image[0], image[-1], image[:, 0], image[:, -1]))


def bowl(x):
    return (x[0] - 1) ** 2 + (x[1] + 1) ** 2


def test_bits_show_value_parent_mark_and_cut(ax):
    draw.bits(ax, ["101", [1, 1, 0]], origin=[0, "011"], marks={0: [1]}, cuts={1: 2})
    _, color_at = render(ax)
    pale_blue, pale_orange = colors.tint(colors.BLUE), colors.tint(colors.ORANGE)
    blue, orange = colors.BLUE.lower(), colors.ORANGE.lower()
    fills = [[color_at(x - 0.3, y) for x in range(3)] for y in range(2)]
    assert fills == [[blue, pale_blue, blue], [blue, orange, pale_orange]]
    assert color_at(1, -0.42) == colors.INK != color_at(0, -0.42)
    assert color_at(1.5, 1) == colors.RED.lower() != color_at(1.5, 0)


def test_every_way_to_give_rows_marks_and_cuts_draws_the_same():
    def picture(rows, **options):
        fig, ax = figure(height=1.5)
        draw.bits(ax, rows, **options)
        return png(fig)

    rows = np.array([[0, 1, 1], [1, 0, 0]])
    first = picture(["011", "100"], marks={1: 2}, cuts=1)
    assert picture(rows, marks=[None, "001"], cuts=[1]) == first
    assert picture(rows == 1, marks=np.array([[0, 0, 0], [0, 0, 1]]) > 0, cuts=[[1], [1]]) == first
    assert picture("011", marks=[0, 1, 0]) == picture(rows[0], marks={0: [1]}) != first


@pytest.mark.parametrize("shape", [(1, 5), (12, 5), (10, 33), (50, 33)])
def test_long_labels_and_notes_are_not_cut_off(ax, shape):
    notes = ["a rather long note on the right"] * shape[0]
    draw.bits(ax, np.ones(shape, int), labels=["child"] * shape[0], notes=notes)
    assert has_clear_edges(render(ax)[0])


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"labels": ["one"]}, "each of 2 rows"),
        ({"origin": ["01", "010"]}, "each of 3 genes"),
        ({"marks": [[0, 1, 2], None]}, "as a dictionary"),
        ({"marks": {0: [3]}}, "from 0 to 2"),
        ({"marks": {2: [0]}}, "must be rows"),
        ({"cuts": 4}, "from 0 to 3"),
        ({"rows": []}, "nothing to draw"),
        ({"rows": np.zeros((2, 2, 2))}, "three dimensions"),
    ],
)
def test_bits_refuse_what_does_not_fit(ax, options, message):
    with pytest.raises(ValueError, match=message):
        draw.bits(ax, **{"rows": ["011", "100"], **options})


def test_the_wheel_runs_clockwise_from_the_top_and_points_at_the_draw(ax):
    draw.wheel(ax, [1, 2, 1], labels="abc", draws=[0.375])
    _, color_at = render(ax)
    first, second, third = (
        colors.tint(c, 0.35) for c in (colors.BLUE, colors.ORANGE, colors.GREEN)
    )
    assert [color_at(0.5, 0.5), color_at(-0.5, -0.5), color_at(-0.5, 0.5)] == [first, second, third]
    assert color_at(0.58, -0.58) == colors.INK
    assert {text.get_text() for text in ax.texts} == {"a: 25.0%", "b: 50.0%", "c: 25.0%"}


@pytest.mark.parametrize("fitness", [[1] * 9 + [900], [900] + [0.01] * 9, [1] * 40, [3], [0, 1]])
def test_the_labels_of_a_wheel_do_not_collide(ax, fitness):
    draw.wheel(ax, fitness)
    assert has_clear_edges(render(ax)[0])
    boxes = [text.get_window_extent() for text in ax.texts]
    assert [box.count_overlaps(boxes) for box in boxes] == [1] * min(len(fitness), 16)


@pytest.mark.parametrize(
    "arguments", [([0, 0],), ([-1, 2],), ([1, np.nan],), ([1, 2], "a"), ([1, 2], None, [2])]
)
def test_impossible_wheels_are_refused(ax, arguments):
    with pytest.raises(ValueError, match=r"fitnesses|draws"):
        draw.wheel(ax, *arguments)


@pytest.mark.parametrize("log", [False, True])
@pytest.mark.parametrize("sign", [1, -1])
def test_the_map_is_darkest_where_the_problem_is_best(ax, sign, log):
    problem = Problem(
        lambda x: sign * bowl(x), [(-4, 2), (-2, 4)], maximize=sign < 0, vectorized=True
    )
    draw.landscape(ax, problem, log=log)
    draw.population(ax, [[0, 3]], color=colors.GREEN)
    _, color_at = render(ax)
    best, middling, worst = (sum(to_rgb(color_at(*x))) for x in [(1, -1), (-2, 2), (-3.9, 3.9)])
    assert best < middling < worst
    assert color_at(0, 3) == colors.GREEN.lower()
    assert (ax.get_xlabel(), ax.get_ylabel()) == ("$x_1$", "$x_2$")


def test_the_colour_bar_names_the_heights_of_its_shades(ax):
    draw.landscape(ax, Problem(lambda x: 10 ** x[0], [(0, 4), (0, 1)]), log=True, resolution=120)
    bar = ax.images[0].colorbar
    heights = [float(label.get_text().replace(",", "")) for label in bar.ax.get_yticklabels()]
    drawn = np.interp(np.log10(heights), (np.arange(120) + 0.5) / 30, ax.images[0].get_array()[0])
    assert len(heights) >= 4
    assert drawn == pytest.approx(bar.get_ticks(), abs=0.1)


@pytest.mark.parametrize("log", [False, True])
def test_a_flat_landscape_can_be_drawn(ax, log):
    draw.landscape(ax, Problem(lambda x: 0.0, [(0, 1)] * 2), log=log, resolution=5)
    _, color_at = render(ax)
    assert color_at(0.1, 0.1) == color_at(0.9, 0.9)


def test_points_of_one_variable_sit_on_the_curve(ax):
    draw.landscape(ax, Problem(lambda x: x[0] ** 2, [(0, 31)]))
    assert draw.population(ax, [[13], [24]]).get_offsets().tolist() == [[13, 169], [24, 576]]
    assert draw.path(ax, [8, 19], lw=1).get_xydata().tolist() == [[8, 64], [19, 361]]


def test_what_cannot_be_mapped_is_refused(ax):
    with pytest.raises(ValueError, match="has 3"):
        draw.landscape(ax, Problem(bowl, [(0, 1)] * 3))
    with pytest.raises(ValueError, match="low < high"):
        draw.landscape(ax, Problem(bowl, [(0, 1)] * 2), bounds=[(1, 0), (0, 1)])
    with pytest.raises(ValueError, match=r"shape \(points, 2\)"):
        draw.population(ax, np.zeros((2, 5)))
