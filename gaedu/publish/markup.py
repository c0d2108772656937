"""Turn a cell's Markdown, code and outputs into HTML."""

import re
import textwrap
from collections.abc import Sequence
from html import escape
from typing import Any, NamedTuple

from markdown_it import MarkdownIt
from mdit_py_plugins.dollarmath import dollarmath_plugin
from pygments import highlight  # type: ignore[import-untyped, unused-ignore]
from pygments.formatters import HtmlFormatter  # type: ignore[import-untyped, unused-ignore]
from pygments.lexers import PythonLexer  # type: ignore[import-untyped, unused-ignore]

from gaedu.course.notes import ALT_CLASS, WIDGET_NOTE
from gaedu.publish.lessons import Lesson, widget_cells

_LESSON_LINK = re.compile(r'href="(\d\d_\w+)\.ipynb[^"]*"')
# A browser may break a line on either side of a formula, and leave a bracket or a full stop alone.
_MATHS_AND_PUNCTUATION = re.compile(r'\(?<span class="math inline">[^<]*</span>[.,;:?)]*')
_TERMINAL_COLOUR = re.compile(r"\x1b\[[\d;]*m")


def _maths(tex: str, options: dict[str, Any]) -> str:
    return rf"\[{escape(tex)}\]" if options["display_mode"] else rf"\({escape(tex)}\)"


def _coloured(source: str, language: str = "python", _attributes: str = "") -> str:
    if language != "python":
        return escape(source)
    return str(highlight(source, PythonLexer(stripnl=False), HtmlFormatter(nowrap=True)))


_MARKDOWN = MarkdownIt("commonmark", {"highlight": _coloured}).enable(["table", "strikethrough"])
_MARKDOWN.use(dollarmath_plugin, double_inline=True, allow_labels=False, renderer=_maths)


def markdown(source: str) -> str:
    """A link to another lesson leads to that lesson's deck."""
    html = _MATHS_AND_PUNCTUATION.sub(
        r'<span class="unbroken">\g<0></span>', _MARKDOWN.render(source)
    )
    return _LESSON_LINK.sub(r'href="\1.html"', html)


def inline(source: str) -> str:
    return str(_MARKDOWN.renderInline(source))


def code(source: str, marked: Sequence[int] = (), language: str = "python") -> str:
    """`marked` holds the places of the lines to highlight."""
    lines = _coloured(textwrap.dedent(source), language).rstrip("\n").split("\n")
    lines = [f"<mark>{line}</mark>" if i in marked else line for i, line in enumerate(lines)]
    return "<pre><code>{}</code></pre>".format("\n".join(lines))


def unfolded(html: str) -> str:
    """A table that is on a slide is there to be seen."""
    return html.replace('<details class="gaedu-audit', '<details open class="gaedu-audit')


def shown(outputs: list[Any]) -> list[Any]:
    """The outputs without those that only bring JupyterLab an alt text."""
    return [each for each in outputs if ALT_CLASS not in each.get("data", {}).get("text/html", "")]


class Output(NamedTuple):
    kind: str
    html: str
    saved: Any


def outputs(cell: Any, lesson: Lesson) -> list[Output]:
    """What a cell shows. The outputs of a widget become one figure, which live.js finds."""
    parts = [Output(*output(saved), saved) for saved in shown(cell.outputs)]
    kinds = [part.kind for part in parts]
    if "widget" not in kinds:
        return parts
    start = len(kinds) - 1 - kinds[::-1].index("widget")  # Only a cell's last widget is filmed.
    note, picture, *rest = parts[start:]
    has_text = rest and rest[0].kind == "printout" and rest[0].saved.output_type == "display_data"
    text = rest.pop(0).html if has_text else ""
    number = next(n for n, each in enumerate(widget_cells(lesson), 1) if each is cell)
    live = (
        f'<div data-widget="{number}" class="live mathjax_ignore"><div class="screen">'
        f'{picture.html}</div>{text}<p class="widget-note">{note.html}</p></div>'
    )
    return [*parts[:start], Output("figure", live, picture.saved), *rest]


def output(saved: Any) -> tuple[str, str]:
    """The kind of a saved output (figure, table, text, widget or printout), and its HTML."""
    data = saved.get("data", {})
    if "image/png" in data:
        about = saved.metadata.get("image/png", {})
        alt = escape(about.get("alt", data.get("text/plain", "")))
        width = f' width="{int(about["width"])}"' if "width" in about else ""
        source = f"data:image/png;base64,{data['image/png'].strip()}"
        return "figure", f'<img src="{source}" alt="{alt}"{width}>'
    if "text/html" in data:
        return "table", data["text/html"]
    if "text/markdown" in data or "text/latex" in data:
        return "text", markdown(data.get("text/markdown") or data["text/latex"])
    text = saved.get("text") or data.get("text/plain") or "\n".join(saved.get("traceback", ()))
    if text.startswith(WIDGET_NOTE):
        return "widget", escape(text.replace(WIDGET_NOTE, "In JupyterLab you can change:"))
    return "printout", f"<pre>{escape(_TERMINAL_COLOUR.sub('', text).rstrip())}</pre>"
