"""Which settings get a frame, and when frames are drawn again."""

import copy
import json
import math
import re
from urllib.request import urlopen

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from PIL import Image

from gaedu.course import files
from gaedu.publish.frames import cache
from gaedu.publish.frames.filming import write_frames
from gaedu.publish.frames.thinning import Range, kept_places
from tests.publish.toy_lesson import NAME, SETUP, toy_lesson

RANGES = st.integers(1, 400).flatmap(
    lambda count: st.builds(Range, st.just(count), st.integers(0, count - 1), st.booleans())
)


@given(st.lists(RANGES, min_size=1, max_size=4), st.integers(1, 300))
def test_thinning_keeps_the_start_and_the_limit(controls, most):
    kept = kept_places(controls, most)
    assert math.prod(map(len, kept)) <= max(most, 2 ** len(controls))
    for control, places in zip(controls, kept, strict=True):
        assert control.start in places
        assert places == sorted(set(places) & set(range(control.count)))
        assert len(places) >= min(control.count, 2)
        assert len(places) < 3 or (places[0], places[-1]) == (0, control.count - 1)
    if math.prod(control.count for control in controls) <= most:
        assert list(map(len, kept)) == [control.count for control in controls]


def test_a_slider_is_thinned_before_a_menu():
    kept = kept_places([Range(100, 0, slides=True), Range(20, 0, slides=False)], 250)
    assert list(map(len, kept)) == [12, 20]


@pytest.fixture(scope="module")
def saved(tmp_path_factory):
    return toy_lesson(tmp_path_factory.mktemp("toy"))


@pytest.fixture
def lesson(saved):
    return copy.deepcopy(saved)


@pytest.fixture
def build(lesson, tmp_path, monkeypatch, capsys):
    """Returns how many widgets were drawn, what the script lists, and the warnings."""
    monkeypatch.setenv("GAEDU_CACHE", str(tmp_path / "缓存 folder"))

    def build(most=250):
        drawn = set(tmp_path.rglob(cache.LISTING))
        times = {path: path.stat().st_mtime_ns for path in drawn}
        write_frames([lesson], tmp_path / "frames", most)
        fresh = [p for p in tmp_path.rglob(cache.LISTING) if p.stat().st_mtime_ns != times.get(p)]
        script = (tmp_path / "frames" / f"{NAME}.js").read_text()
        return (
            len(fresh),
            json.loads(re.search(r"widgets: (.*),", script)[1]),
            capsys.readouterr().err,
        )

    return build


def test_frames_are_the_lessons_own_pictures(build, lesson, tmp_path):
    _, widgets, warnings = build()
    assert [frame["text"] for frame in widgets["1"]["frames"]] == [
        f"{generation} {rule} {elite}"
        for generation in range(4)
        for rule in ("wheel", "<b>rank</b>")
        for elite in (False, True)
    ]
    (start,) = [frame for frame in widgets["1"]["frames"] if frame["text"] == "2 wheel False"]
    own = f"data:image/png;base64,{lesson.notebook.cells[2].outputs[1].data['image/png']}"
    with urlopen(own) as png, Image.open(tmp_path / "frames" / NAME / start["file"]) as frame:
        assert np.array_equal(Image.open(png).convert("RGB"), frame.convert("RGB"))
    assert widgets["2"]["controls"][0]["options"] == ["one", "two", ""]
    assert "IndexError" in widgets["2"]["frames"][2]["trouble"]
    assert f"Widget 2 of {NAME}.ipynb has no picture at 1 of its settings" in warnings


def test_only_what_an_edit_can_change_is_drawn_again(build, lesson, tmp_path):
    cells = lesson.notebook.cells
    assert build(4)[0] == 2
    cells[0].source += " More prose."
    cells[2].metadata.slideshow.text.append("More on the slide.")
    assert build(4)[0] == 0
    cells[3].source += "# The second widget."
    assert build(4)[0] == 1
    cells[1].source = SETUP.replace("return fig, text", "return fig, text.upper()")
    drawn, widgets, _ = build(4)
    assert (drawn, widgets["2"]["frames"][0]["text"]) == (2, "ONE")
    cells[1].source = SETUP
    assert build(4)[0] == 0
    for frame in (tmp_path / "缓存 folder" / "frames" / f"{NAME}-1").rglob("*.webp"):
        frame.write_bytes(b"")
    assert build(4)[0] == 1


def test_a_change_in_the_package_or_its_data_changes_the_digest(tmp_path, monkeypatch):
    monkeypatch.setattr(files, "PACKAGE", tmp_path / "gaedu")
    monkeypatch.setattr(files, "DATA", tmp_path / "data")
    digests = {cache.toolkit_digest()}
    for name in ("gaedu/selection.py", "gaedu/fast/sums.py", "gaedu/new/a/b.py", "data/a.toml"):
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text("changed")
        digests.add(cache.toolkit_digest())
    assert len(digests) == 5


def test_the_cache_keeps_three_versions_and_nothing_half_drawn(tmp_path):
    for version in "abcde":
        with cache.filling(tmp_path / (version * 16)) as draft:
            (draft / cache.LISTING).write_text('{"frames": []}')
    with pytest.raises(KeyboardInterrupt), cache.filling(tmp_path / ("f" * 16)):
        raise KeyboardInterrupt
    assert len(list(tmp_path.iterdir())) == 3
    assert cache.listing(tmp_path / ("e" * 16))


def test_a_cache_that_cannot_be_made_says_what_to_do(tmp_path):
    (tmp_path / "file").touch()
    with pytest.raises(ValueError, match="Set GAEDU_CACHE"), cache.filling(tmp_path / "file/a/b/c"):
        pass


def test_no_frames_runs_nothing_and_a_failing_lesson_is_named(build, lesson):
    lesson.notebook.cells[1].source = "raise KeyError('the cause')"
    assert build(0) == (0, {}, "")
    with pytest.raises(ValueError, match=rf"(?s){NAME}\.ipynb failed.*the cause"):
        build()


def test_faulty_presets_are_named(build, lesson):
    lesson.notebook.cells[3].metadata.slideshow.presets = ["two"]
    with pytest.raises(ValueError, match=rf"{NAME}\.ipynb has the presets"):
        build()
