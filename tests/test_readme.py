"""The examples of the README and the manual run, and their links lead somewhere."""

import re

import pytest

from gaedu.course.files import DOCS, NOTEBOOKS

README = DOCS.parent / "README.md"


def test_the_example_runs():
    (code,) = re.findall(r"```python\n(.*?)```", README.read_text(encoding="utf-8"), re.DOTALL)
    names = {}
    exec(code, names)
    assert names["f"](names["result"].best_x) == pytest.approx(names["result"].best_value)


@pytest.mark.parametrize("name", ["using-gaedu.md", "running.md"])
def test_the_manuals_examples_run(name, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    page = (DOCS / name).read_text(encoding="utf-8")
    examples = re.findall(r"```python\n(.*?)```", page, re.DOTALL)
    for code in examples:
        exec(code, {})
    assert capsys.readouterr().out.count("best value") == len(examples) > 0


def links(page):
    targets = re.findall(r"\]\((?!\w+:)([^)#]+)", page.read_text(encoding="utf-8"))
    return {(page.parent / target).resolve() for target in targets}


def test_it_links_every_lesson_and_page():
    assert {*NOTEBOOKS.glob("*.ipynb"), *DOCS.glob("*.md")} <= links(README)


def test_no_link_is_broken():
    targets = {target for page in [README, *DOCS.glob("*.md")] for target in links(page)}
    assert not [target for target in targets if not target.exists()]
