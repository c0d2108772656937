"""Turn a cell's Markdown, code and outputs into HTML."""

import re
from html import escape
from typing import Any

from markdown_it import MarkdownIt
from mdit_py_plugins.dollarmath import dollarmath_plugin
from pygments import highlight  # type: ignore[import-untyped, unused-ignore]
from pygments.formatters import HtmlFormatter  # type: ignore[import-untyped, unused-ignore]
from pygments.lexers import PythonLexer  # type: ignore[import-untyped, unused-ignore]

from gaedu.course.notes import ALT_CLASS, WIDGET_NOTE

_LESSON_LINK = re.compile(r'href="(\d\d_\w+)\.ipynb[^"]*"')
_TERMINAL_COLOUR = re.compile(r"\x1b\[[\d;]*m")


def _maths(tex: str, options: dict[str, Any]) -> str:
    return rf"\[{escape(tex)}\]" if options["display_mode"] else rf"\({escape(tex)}\)"


def _coloured(source: str, language: str = "python", _attributes: str = "") -> str:
    if language != "python":
        return escape(source)
    return str(highlight(source, PythonLexer(), HtmlFormatter(nowrap=True)))


_MARKDOWN = MarkdownIt("commonmark", {"highlight": _coloured}).enable(["table", "strikethrough"])
_MARKDOWN.use(dollarmath_plugin, double_inline=True, allow_labels=False, renderer=_maths)


def markdown(source: str) -> str:
    """A link to another lesson leads to that lesson's deck."""
    return _LESSON_LINK.sub(r'href="\1.html"', _MARKDOWN.render(source))


def inline(source: str) -> str:
    return str(_MARKDOWN.renderInline(source))


def code(source: str) -> str:
    return f"<pre><code>{_coloured(source)}</code></pre>"


def shown(outputs: list[Any]) -> list[Any]:
    """The outputs without those that only bring JupyterLab an alt text."""
    return [each for each in outputs if ALT_CLASS not in each.get("data", {}).get("text/html", "")]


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
