"""The look of every figure, and the fonts that it can draw with."""

from functools import cache

import matplotlib as mpl
from cycler import cycler
from matplotlib import font_manager

from gaedu.experiments.palette import BLUE, GREEN, GREY, INK, ORANGE, PINK, RED, SKY

WIDTH = 8.0
HEIGHT = 3.8
CYCLE = (BLUE, ORANGE, GREEN, PINK, RED, SKY, GREY)

_FONT = "DejaVu Sans"  # Comes with Matplotlib, so figures are laid out alike everywhere.
_CJK_FONTS = (
    "Noto Sans CJK SC",
    "Noto Sans SC",
    "Source Han Sans SC",
    "Microsoft YaHei",
    "PingFang SC",
    "Hiragino Sans GB",
    "Noto Sans CJK JP",
    "WenQuanYi Micro Hei",
    "WenQuanYi Zen Hei",
    "SimHei",
    "Arial Unicode MS",
    "Droid Sans Fallback",
)


@cache
def fonts() -> tuple[str, ...]:
    """The course's font, followed by one for Chinese if there is one installed."""
    installed = {font.name for font in font_manager.fontManager.ttflist}
    return (_FONT, *[name for name in _CJK_FONTS if name in installed][:1])


def can_draw(character: str) -> bool:
    """Whether one of the fonts has this character."""
    files = (font_manager.findfont(font_manager.FontProperties(family=[name])) for name in fonts())
    return any(font_manager.get_font(file).get_char_index(ord(character)) for file in files)


def apply() -> None:
    """Make the course's style Matplotlib's default."""
    mpl.rcParams.update(
        {
            "figure.figsize": (WIDTH, HEIGHT),
            "figure.dpi": 100,
            "figure.facecolor": "white",
            "figure.constrained_layout.use": True,
            "figure.constrained_layout.h_pad": 0.06,
            "figure.constrained_layout.w_pad": 0.06,
            "figure.titlesize": 13,
            "figure.labelsize": 12,
            "font.family": list(fonts()),
            "font.size": 12,
            "text.color": INK,
            "axes.facecolor": "white",
            "axes.edgecolor": "#999999",
            "axes.labelcolor": INK,
            "axes.titlesize": 12.5,
            "axes.titlepad": 8,
            "axes.spines.top": False,
            "axes.spines.right": False,
            "axes.grid": True,
            "axes.axisbelow": True,
            "axes.prop_cycle": cycler(color=CYCLE),
            "axes.formatter.useoffset": False,
            "axes3d.xaxis.panecolor": "white",
            "axes3d.yaxis.panecolor": "white",
            "axes3d.zaxis.panecolor": "white",
            "grid.color": "#EAEAEA",
            "xtick.color": "#999999",
            "ytick.color": "#999999",
            "xtick.labelcolor": "#444444",
            "ytick.labelcolor": "#444444",
            "xtick.labelsize": 11,
            "ytick.labelsize": 11,
            "lines.linewidth": 2.0,
            "legend.fontsize": 11,
            "legend.edgecolor": "none",
            "legend.framealpha": 0.88,
            "legend.labelspacing": 0.35,
            "image.cmap": "cividis",
        }
    )
