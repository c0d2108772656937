"""Turn a cell's Markdown, code and outputs into HTML."""

import re
import textwrap
from collections.abc import Sequence
from html import escape
from typing import Any

from markdown_it import MarkdownIt
from mdit_py_plugins.dollarmath import dollarmath_plugin
from pygments import highlight  # type: ignore[import-untyped, unused-ignore]
from pygments.formatters import HtmlFormatter  # type: ignore[import-untyped, unused-ignore]
from pygments.lexers import PythonLexer  # type: ignore[import-untyped, unused-ignore]

from gaedu.course.notes import ALT_CLASS, WIDGET_NOTE
from gaedu.publish.lessons import Lesson, widget_cells

_LESSON_LINK = re.compile(r'href="(\d\d_\w+)\.ipynb[^"]*"')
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
    return _LESSON_LINK.sub(r'href="\1.html"', _MARKDOWN.render(source))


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


def outputs(cell: Any, lesson: Lesson) -> list[tuple[str, str]]:
    """The kind and HTML of each output. A widget's outputs become one figure, for live.js."""
    parts = [output(saved) for saved in shown(cell.outputs)]
    kinds = [kind for kind, _ in parts]
    if "widget" not in kinds:
        return parts
    start = len(kinds) - 1 - kinds[::-1].index("widget")  # Only a cell's last widget is filmed.
    end = start + 2 + (kinds[start + 2 : start + 3] == ["printout"])
    number = next(n for n, each in enumerate(widget_cells(lesson), 1) if each is cell)
    note, picture, *text = (html for _, html in parts[start:end])
    live = (
        f'<div data-widget="{number}" class="live mathjax_ignore">'
        f'<div class="screen">{picture}</div>{"".join(text)}<p class="widget-note">{note}</p></div>'
    )
    return [*parts[:start], ("figure", live), *parts[end:]]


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
