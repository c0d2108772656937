"""`gaedu update` brings in the new text and carries the learner's work."""

import json
import tempfile
from pathlib import Path

import nbformat
import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from nbclient import NotebookClient

from gaedu.cli.edition import outline_of
from gaedu.cli.updating.recognise import released_outlines
from gaedu.course.files import NOTEBOOKS
from tests.cli.copies import (
    FIRST_GA,
    NEW,
    NEW_PLACES,
    SELECTION,
    WAYS_TO_SAVE,
    answer,
    cells_of,
    contents,
    editing,
    leave_alone,
    lesson_cell,
    lose_ids,
    own,
    place_of,
    retouched,
    rewritten,
    save_in_jupyter,
    solve_all,
    source,
    sources,
    stub,
    tags,
    write_all,
)
from tests.release import released_lessons


def new_text(name, course=None):
    return [source(cell) for cell in (course or rewritten())[name]["cells"]]


def around(path, name, before, after):
    place = place_of(cells_of(path), name)
    return sources(path)[place - before : place + after + 1]


def test_the_first_editions_outlines_are_those_in_git():
    lessons = released_lessons()
    assert released_outlines().keys() == lessons.keys()
    for name, content in lessons.items():
        cells = json.loads(content)["cells"]
        assert list(released_outlines()[name]) == [cell["id"] for cell in cells]
        assert released_outlines()[name] == outline_of(cells)


def test_every_released_answer_reaches_todays_course(tmp_path, gaedu):
    folder = write_all(tmp_path / "mine", released_lessons())
    answers = {name: text for path in folder.iterdir() for name, text in solve_all(path).items()}
    before = contents(folder)
    assert "Not carried" not in gaedu("update", folder)

    carried = {}
    for reference in NOTEBOOKS.glob("*.ipynb"):
        nbformat.validate(json.loads((folder / reference.name).read_bytes()))
        outline = outline_of(cells_of(reference))
        found = {cell["id"]: source(cell) for cell in cells_of(folder / reference.name)}
        for (id_, name), text in zip(outline.items(), sources(reference), strict=True):
            assert found[id_] == answers.get(name, text)
            carried[name] = found[id_]
    assert len(answers) == 61
    assert answers.items() <= carried.items()
    assert set(before.values()) <= set(contents(folder).values())


@pytest.mark.parametrize("save", WAYS_TO_SAVE)
def test_an_untouched_copy_becomes_the_new_text(mine, gaedu, save):
    save(mine / FIRST_GA)
    before = contents(mine)
    report = gaedu("update", mine)
    assert all(sources(mine / name) == new_text(name) for name in NEW_PLACES)
    assert all((mine / f"old_{name}").read_bytes() == before[name] for name in before)
    assert sorted(path.name for path in mine.glob("[0-9][0-9]_*")) == sorted(NEW_PLACES)
    assert f"{FIRST_GA}: updated. The old file is old_{FIRST_GA}." in report
    assert f"{NEW}: added." in report
    assert "arried" not in report


@pytest.mark.parametrize("save", WAYS_TO_SAVE)
def test_answers_and_the_cells_beside_them_follow_their_exercises(mine, gaedu, save):
    beside = {"above": [own("import math")], "below": [own("Why? 为什么", "markdown")]}
    stays = answer(mine / FIRST_GA, "no-flip")
    leaves = answer(mine / FIRST_GA, "best-reachable", **beside)
    arrives = answer(mine / SELECTION, "read-the-wheel", "mine = [2, ..., ...]")
    goes_far = answer(mine / SELECTION, "comb")
    for name in (FIRST_GA, SELECTION):
        save(mine / name)
    report = gaedu("update", mine)

    filled = {stub("no-flip"): stays, stub("read-the-wheel"): arrives}
    assert sources(mine / FIRST_GA) == [filled.get(text, text) for text in new_text(FIRST_GA)]
    assert around(mine / SELECTION, "best-reachable", 1, 1) == [
        "import math",
        leaves,
        "Why? 为什么",
    ]
    assert goes_far in sources(mine / NEW)
    assert f"Carried your work on: no-flip, best-reachable (now in {SELECTION})." in report
    after = contents(mine)
    assert gaedu("update", mine).strip() == f"3 lesson(s) in {mine} are already up to date."
    assert contents(mine) == after


def test_saving_in_jupyter_keeps_the_ids(released):
    ids = [cell["id"] for cell in cells_of(released / FIRST_GA)]
    answer(released / FIRST_GA, "no-flip")
    save_in_jupyter(released / FIRST_GA)
    assert [cell["id"] for cell in cells_of(released / FIRST_GA)] == ids


def test_an_answer_is_known_without_its_check_and_in_a_cell_of_its_own(mine, gaedu):
    with editing(mine / FIRST_GA) as cells:
        cells[place_of(cells, "no-flip")]["source"] = "half_done = 1"
        cells[place_of(cells, "best-reachable")]["source"] = ""
        cells.append(own("check('expected-copies', 2.56)"))
    gaedu("update", mine)
    text = sources(mine / FIRST_GA)
    assert text[text.index("### Second wording of no-flip") + 1] == "half_done = 1"
    assert around(mine / FIRST_GA, "expected-copies", 0, 1) == [
        stub("expected-copies"),
        "check('expected-copies', 2.56)",
    ]
    assert sources(mine / SELECTION) == new_text(SELECTION)


def test_both_halves_of_a_split_answer_are_carried(mine, gaedu):
    halves = ["mine = 1", 'check("no-flip", mine)']
    with editing(mine / FIRST_GA) as cells:
        place = place_of(cells, "no-flip")
        metadata = cells[place]["metadata"]
        cells[place : place + 1] = [{**own(half), "metadata": metadata} for half in halves]
    gaedu("update", mine)
    assert around(mine / FIRST_GA, "no-flip", 2, 0) == ["### Second wording of no-flip", *halves]


@pytest.mark.parametrize("save", [leave_alone, save_in_jupyter, lose_ids])
def test_work_with_no_place_is_kept_at_the_end_or_named(mine, gaedu, save):
    gone = answer(mine / FIRST_GA, "small-budget")
    picture = {"a.png": {"image/png": "AAAA"}}
    with editing(mine / FIRST_GA) as cells:
        cells[4]["source"] = "<b>My</b> version"
        cells[6:6] = [{**own("![](attachment:a.png)", "markdown"), "attachments": picture}, own("")]
    save(mine / FIRST_GA)
    report = gaedu("update", mine)

    *lesson, heading, note, last_answer, listing = cells_of(mine / FIRST_GA)
    assert list(map(source, lesson)) == new_text(FIRST_GA)
    assert source(heading).startswith("## Your cells")
    assert (note["attachments"], source(last_answer)) == (picture, gone)
    for account in (report, source(listing)):
        assert 'your change to cell 5 of the old file, which starts "<b>My</b> version"' in account
        assert "small-budget: the course no longer has this exercise" in account


@pytest.mark.parametrize("save", [leave_alone, save_in_jupyter])
def test_work_stays_in_place_where_the_lesson_did(released, publish, gaedu, save):
    publish(retouched())
    with editing(released / FIRST_GA) as cells:
        cells[7]["source"] = "my_setting = 2"
        cells.insert(9, {**cells[6], "id": own("a duplicate")["id"]})
    save(released / FIRST_GA)
    expected = sources(released / FIRST_GA)
    expected.insert(4, "One more paragraph.")
    report = gaedu("update", released)
    assert "Kept your change to 1 lesson cell(s)." in report
    assert "Carried 1 other cell(s) of yours to the same place." in report
    assert sources(released / FIRST_GA) == expected
    assert not any(cell.get("outputs") for cell in cells_of(released / FIRST_GA))


@pytest.mark.parametrize(
    ("edited", "named"),
    [
        ("# Spin\nspins = 5\nseed = 0", 'in the line "spins = 5"'),
        ("# Spin\nspins = 1_000\nprint(spins)\nseed = 0", 'in the line "print(spins)"'),
        ("# Spin\nspins = 5\nseed = 1", 'which starts "# Spin"'),
        ("# Spin\nspins = 1_000\nseed = 1", 'which starts "# Spin"'),
        ("# Spin\n\nspins = 1_000\nseed = 0", 'which starts "# Spin"'),
    ],
    ids=["altered", "added", "two lines", "the new text lacks the line", "a blank line"],
)
def test_a_line_is_called_changed_only_if_it_is_known_to_be(
    tmp_path, publish, gaedu, edited, named
):
    def publish_with(setting):
        course = rewritten()
        course[FIRST_GA]["cells"][2] = lesson_cell(setting, "code")
        publish(course)

    publish_with("# Spin\nspins = 1_000\nseed = 0")
    gaedu("copy", tmp_path / "mine", "--student")
    with editing(tmp_path / "mine" / FIRST_GA) as cells:
        cells[2]["source"] = edited
    publish_with("# Spin the wheel\nspins = 1_000")
    report = gaedu("update", tmp_path / "mine")
    assert f"Not carried: your change to cell 3 of the old file, {named}." in report


def test_a_copy_that_went_through_refresh_keeps_its_answers(mine, gaedu):
    text = answer(mine / FIRST_GA, "no-flip", below=[own("my_note = 1")])
    with editing(mine / FIRST_GA) as cells:
        for cell in cells:
            cell["id"] = lesson_cell(source(cell))["id"]  # As `refresh` gives them.
    gaedu("update", mine)
    assert around(mine / FIRST_GA, "no-flip", 0, 1) == [text, "my_note = 1"]


def test_updated_answers_pass_their_checks_with_code_that_the_new_text_dropped(mine, gaedu):
    """The new lessons import only `check`, and the answers use `np`, `spin` and a helper."""
    solve_all(mine / SELECTION)
    with editing(mine / FIRST_GA) as cells:
        cells[3]["source"] = source(cells[3]) + "\nimport math"
        cells.insert(5, own("def power(x, n):\n    return math.pow(x, n)"))
    answer(mine / FIRST_GA, "no-flip", "def mine(bits, rate):\n    return power(1 - rate, bits)")
    gaedu("update", mine)

    notebook = nbformat.read(mine / NEW, as_version=4)
    notebook.cells += nbformat.read(mine / FIRST_GA, as_version=4).cells
    NotebookClient(notebook, timeout=120).execute()
    verdicts = [cell.outputs[0].text[0] for cell in notebook.cells if "exercise" in tags(cell)]
    assert verdicts[:3] == ["✓", "✓", "✓"]
    assert "## Your cells" not in "".join(sources(mine / FIRST_GA))


def test_a_student_copy_stays_one(mine, gaedu):
    for name in (FIRST_GA, SELECTION):
        with editing(mine / name) as cells:
            cells[:] = [cell for cell in cells if "solution" not in tags(cell)]
    text = answer(mine / SELECTION, "comb")
    gaedu("update", mine)
    assert text in sources(mine / NEW)
    assert not any(b"Solution" in content for content in contents(mine).values())
    assert "3 lesson(s)" in gaedu("update", mine)


def test_an_answer_reaches_a_new_lesson_that_was_laid_out_first(mine, gaedu):
    text = answer(mine / SELECTION, "comb")
    gaedu("copy", mine)
    with editing(mine / NEW) as cells:
        cells.append(own("already = 'working here'"))
    before = (mine / NEW).read_bytes()
    assert f"{NEW}: took an answer" in gaedu("update", mine)
    assert {text, "already = 'working here'"} <= set(sources(mine / NEW))
    assert (mine / f"old_{NEW}").read_bytes() == before


def test_an_old_answer_does_not_replace_a_newer_one(mine, gaedu):
    old = answer(mine / SELECTION, "comb", "mine = 'old'")
    gaedu("copy", mine)
    answer(mine / NEW, "comb", "mine = 'new'")
    before = (mine / NEW).read_bytes()
    assert f"Not carried: your answer to comb: it is now in {NEW}" in gaedu("update", mine)
    assert (mine / NEW).read_bytes() == before
    assert old in sources(mine / SELECTION)


def test_work_outlives_a_second_rewrite(mine, publish, gaedu):
    text = answer(mine / FIRST_GA, "no-flip", below=[own("my_note = 1")])
    with editing(mine / FIRST_GA) as cells:
        cells.insert(5, own("far_away = 1"))
    first = (mine / FIRST_GA).read_bytes()
    gaedu("update", mine)
    second = (mine / FIRST_GA).read_bytes()
    publish(rewritten("Third"))
    assert "Not carried" not in gaedu("update", mine)
    assert around(mine / FIRST_GA, "no-flip", 1, 1) == [
        "### Third wording of no-flip",
        text,
        "my_note = 1",
    ]
    assert sources(mine / FIRST_GA)[-3::2] == ["## Third sources", "far_away = 1"]
    assert [(mine / f"old{n}_{FIRST_GA}").read_bytes() for n in ("", 2)] == [first, second]


@pytest.mark.parametrize(("options", "save"), [([], leave_alone), (["--student"], lose_ids)])
def test_a_copy_of_a_later_edition_is_updated_too(tmp_path, publish, gaedu, options, save):
    publish(rewritten())
    gaedu("copy", tmp_path / "mine", *options)
    text = answer(tmp_path / "mine" / NEW, "comb")
    save(tmp_path / "mine" / NEW)
    third = rewritten("Third", {NEW: ["another", "comb"]})
    publish(third)
    gaedu("update", tmp_path / "mine")
    expected = [t for t in new_text(NEW, third) if not (options and "Solution" in t)]
    assert sources(tmp_path / "mine" / NEW) == [text if t == stub("comb") else t for t in expected]


def test_a_rewritten_stub_of_a_later_edition_is_no_answer(tmp_path, publish, gaedu):
    second = rewritten()
    second[NEW]["cells"][4] = lesson_cell('x = ...\ncheck("comb", x)', "code", "exercise")
    publish(second)
    gaedu("copy", tmp_path / "mine")
    publish(rewritten())
    gaedu("update", tmp_path / "mine")
    assert sources(tmp_path / "mine" / NEW) == new_text(NEW)


EDITS = st.tuples(
    st.sampled_from([FIRST_GA, SELECTION]),
    st.sampled_from(["code", "markdown", "raw", "edit", "edit", "delete", "move"]),
    st.integers(-16, 8),  # The exercises are near the end.
    st.text() | st.sampled_from(['\ncheck("comb", 1)', "\nspin(F)", "\nF = 1", "\n%time x"]),
)


@settings(max_examples=25, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(st.lists(EDITS, max_size=12), st.sampled_from(WAYS_TO_SAVE), st.booleans())
def test_no_text_is_lost_and_twice_is_once(released, publish, gaedu, edits, save, rewrite):
    course = rewritten() if rewrite else retouched()
    publish(course)
    folder = write_all(Path(tempfile.mkdtemp(dir=released.parent), "mine"), contents(released))
    for number, (name, action, place, text) in enumerate(edits):
        with editing(folder / name) as cells:
            if action == "edit":
                cells[place]["source"] = f"# mine {number} {text}\n{source(cells[place])}"
            elif action == "delete":
                del cells[place]
            elif action == "move":
                cells.insert(-place, cells.pop(place))
            else:
                cells.insert(place, own(f"# mine {number} {text}", action))
    written = {
        (name, number): text.replace("\r", "")
        for name in (FIRST_GA, SELECTION)
        for number, text in enumerate(sources(folder / name), 1)
        if text.startswith("# mine")
    }
    save(folder / FIRST_GA)
    before = contents(folder)

    gaedu("update", folder)
    after = contents(folder)
    now = [text.replace("\r", "") for name in course for text in sources(folder / name)]
    for (name, number), text in written.items():
        assert text in now or f"change to cell {number} of" in sources(folder / name)[-1]
    assert all(after[f"old_{name}"] == before[name] for name in before)
    for name in course:
        nbformat.validate(json.loads(after[name]))
    gaedu("update", folder)
    assert contents(folder) == after
