"""Sphinx's settings. `gaedu build` lays out the sources and runs Sphinx with them."""

project = html_title = "Genetic algorithms"
language = "en"
extensions = ["myst_nb", "sphinx.ext.autodoc", "sphinx.ext.githubpages", "sphinx.ext.napoleon"]

# Markdown is read as JupyterLab and GitHub read it.
myst_enable_extensions = ["dollarmath", "strikethrough"]
myst_dmath_double_inline = True
myst_heading_anchors = 4
suppress_warnings = ["myst.strikethrough"]

nb_execution_mode = "off"
nb_merge_streams = True
nb_code_prompt_show = "Show the code"
nb_code_prompt_hide = "Hide the code"

mathjax_path = "mathjax.js"
mathjax3_config = {"options": {"enableMenu": False}}  # Its menu would fetch further files.

default_role = "literal"  # Docstrings mark code with single backticks.
add_module_names = False
autodoc_member_order = "bysource"
autodoc_preserve_defaults = True
autodoc_typehints = "none"
toc_object_entries_show_parents = "hide"

html_theme = "sphinx_book_theme"
html_theme_options = {
    "footer_content_items": [],
    "navbar_persistent": [],
    "show_prev_next": False,  # Each lesson ends with its own links.
    "use_download_button": False,
    "use_fullscreen_button": False,
}
html_context = {"default_mode": "auto"}
html_static_path = ["static"]
html_css_files = ["live.css", "course.css"]
html_js_files = ["live.js", "course.js", "opening.js"]
html_favicon = "static/icon.svg"
html_copy_source = False
html_show_copyright = False
html_domain_indices = False
html_use_index = False
