"""The style, the colours and the PNG that `show` makes."""

import base64
import io
import warnings

import matplotlib.pyplot as plt
import numpy as np
import pytest
from matplotlib.colors import to_rgb
from PIL import Image

import gaedu as ga
from gaedu.classroom import colors, draw, figure, show
from gaedu.classroom.figures import pictures, style
from gaedu.classroom.figures.pictures import png


def pixels(data):
    return np.asarray(Image.open(io.BytesIO(data)).convert("RGB")).astype(int)


def rippled():
    fig, ax = figure()
    x, y = np.meshgrid(*[np.linspace(-3, 3, 80)] * 2)
    fig.colorbar(ax.contourf(x, y, np.sin(3 * x) * y, levels=14))
    ax.plot([-2, 2], [-2, 2], "o-", color=colors.RED, label="$x_1$")
    ax.legend()
    return fig


def test_show_displays_a_png_with_its_alt_text_and_closes_the_figure(monkeypatch):
    shown = []
    monkeypatch.setattr(pictures, "display", shown.append)
    fig, ax = figure(height=3)
    assert show(ax, "Empty axes.") is None
    bundle, metadata = shown[0]._repr_mimebundle_()
    assert bundle["text/plain"] == "Empty axes."
    assert metadata == {"image/png": {"alt": "Empty axes.", "width": 800, "height": 300}}
    assert pixels(base64.b64decode(bundle["image/png"])).shape == (450, 1200, 3)
    assert not plt.fignum_exists(fig.number)


def test_the_png_is_matplotlibs_picture_in_much_less_space():
    fig, full = rippled(), io.BytesIO()
    fig.savefig(full, dpi=150)
    plt.close(fig)
    ours = png(rippled())
    error = np.abs(pixels(ours) - pixels(full.getvalue())).max(axis=-1)
    assert (error == 0).mean() > 0.95
    assert np.quantile(error, 0.999) < 12
    assert len(ours) < 0.7 * full.tell()


def test_the_same_figure_gives_the_same_bytes_whatever_was_drawn_between():
    first = png(rippled())
    fig, ax = figure(subplot_kw={"projection": "3d"})
    ax.plot([0, 1], [0, 1], [0, 1])
    assert png(fig) != first
    assert png(rippled()) == first


def test_a_transparent_figure_is_put_on_white():
    fig, _ = figure(facecolor="none")
    assert pixels(png(fig))[0, 0].tolist() == [255, 255, 255]


def test_mistakes_in_calling_show_are_explained():
    with pytest.raises(TypeError, match="Expected a figure, but got NoneType"):
        show(None, "Nothing.")
    with pytest.raises(ValueError, match="alt text"):
        show(None, " ")


@pytest.mark.parametrize("text", ["$x$", r"$\nonsense$", r"a\$b$", "_first", "遗传\t算法"])
def test_literal_text_is_drawn_as_typed(text):
    def picture(label, **style):
        fig, ax = figure(height=1)
        fig.text(0.1, 0.5, label, **style)
        ax.plot([], label=draw.literal(text))
        assert len(ax.get_legend_handles_labels()[1]) == 1
        return png(fig)

    with warnings.catch_warnings(action="error"):
        ours = picture(draw.literal(text))
    if all(map(style.can_draw, text)):
        assert ours == picture(text, parse_math=False)


def test_without_a_chinese_font_characters_show_their_codes(monkeypatch):
    monkeypatch.setattr(style, "fonts", lambda: ("DejaVu Sans",))
    assert draw.literal("λ 遗") == "λ <U+9057>"
    fig, ax = figure()
    ax.set_title("遗传", family="DejaVu Sans")
    with warnings.catch_warnings(action="error"):
        png(fig)


def test_an_algorithm_keeps_its_colour_however_it_is_named():
    class Mine(ga.SimpleGA):
        pass

    assert {colors.of(a) for a in (ga.SimpleGA(), ga.SimpleGA, "SimpleGA", Mine)} == {colors.BLUE}
    assert colors.of(object()) == colors.GREY


def test_shades_darken_in_visible_steps():
    lightness = [np.mean(to_rgb(shade)) for shade in colors.shades(colors.GREEN, 5)]
    assert np.all(np.diff(lightness) < -0.08)
    assert colors.shades(colors.GREEN, 1) == [colors.GREEN.lower()]
