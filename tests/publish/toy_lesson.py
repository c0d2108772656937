"""A small lesson with every kind of control. Each picture's text spells out its settings."""

from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook

from gaedu.course.execute import executed
from gaedu.publish.lessons import Lesson

NAME = "01_toy"
SETUP = """\
from matplotlib.figure import Figure
from gaedu.classroom import explore

def plain(text):
    fig = Figure(figsize=(4, 1))
    fig.text(0.1, 0.5, text)
    return fig, text
"""
FILM = """\
def film(generation=2, rule="wheel", elite=False):
    return plain(f"{generation} {rule} {elite}")

explore(film, "Words.", generation=range(4), rule=["wheel", "<b>rank</b>"], elite=False)
"""
BOX = """\
def spell(phrase="one"):
    return plain(phrase[0] + phrase[1:])

explore(spell, "A phrase.", phrase="one")
"""


def toy_lesson(folder):
    def showing(*lines, **more):
        return {"slideshow": {"slide_type": "slide", "text": list(lines), **more}}

    cells = [
        new_markdown_cell("# 01 · Toy\n\n**Why?**"),
        new_code_cell(SETUP, metadata={"tags": ["setup"]}),
        new_code_cell(
            FILM, metadata=showing("# Film", "@figure", "# Rewound", "@figure start=first")
        ),
        new_code_cell(BOX, metadata=showing("# Box", "@figure", presets={"phrase": ["two", ""]})),
    ]
    return Lesson(NAME, "Toy", "Why?", executed(new_notebook(cells=cells), folder))
