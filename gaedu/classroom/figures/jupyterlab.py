"""An unseen output after each picture, which makes up for two gaps in JupyterLab.

JupyterLab drops a PNG's alt text, and shows an error for a widget whose kernel has gone. An HTML
image could carry its own alt text, but nbval would then compare pixels between machines.
"""

from html import escape

from IPython.core.getipython import get_ipython
from IPython.display import display

from gaedu.course.notes import ALT_CLASS

# A notebook that is not trusted runs no script. A screen reader then finds the text where it is.
_UNSEEN = "display:block;width:1px;height:1px;overflow:hidden;opacity:0"

_FIND_OUTPUTS = """\
const text = document.currentScript.previousElementSibling;
const own = text.closest(".jp-OutputArea-child");
if (!own) return;
let picture = own;
while (picture && !picture.querySelector("img")) picture = picture.previousElementSibling;
if (!picture) return;
picture.querySelector("img").alt = text.textContent;
own.style.display = "none";"""

# The line of text that stands for a missing widget has no elements in it.
_REPLACE_ERROR = """
const view = picture.previousElementSibling?.querySelector(".jp-OutputArea-output");
if (!view) return;
const note = text.dataset.note;
const mend = () => {
  if (view.childElementCount || !view.textContent || view.textContent === note) return;
  view.textContent = note;
};
new MutationObserver(mend).observe(view, {childList: true});
mend();"""


def display_alt(alt: str, widget_note: str = "") -> None:
    """Describe the picture just displayed. `widget_note` stands in for the widget before it."""
    if not hasattr(get_ipython(), "kernel"):  # type: ignore[no-untyped-call, unused-ignore]
        return
    note = f' data-note="{escape(widget_note)}"' if widget_note else ""
    script = _FIND_OUTPUTS + (_REPLACE_ERROR if widget_note else "")
    markup = (
        f'<span class="{ALT_CLASS} tex2jax_ignore mathjax_ignore" style="{_UNSEEN}"{note}>'
        f"{escape(alt)}</span><script>(() => {{ {' '.join(script.split())} }})()</script>"
    )
    display({"text/html": markup}, raw=True)  # type: ignore[no-untyped-call]
