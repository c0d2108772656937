"""Keys, touch and Play on a deck of the toy lesson, opened from a file."""

import shutil

import pytest

from gaedu.publish.decks import write_decks
from gaedu.publish.frames.filming import write_frames
from tests.browser.reading import open_deck
from tests.publish.toy_lesson import NAME, toy_lesson

expect = pytest.importorskip("playwright.sync_api").expect


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    scratch = tmp_path_factory.mktemp("toy")
    lesson = toy_lesson(scratch)
    write_decks([lesson], scratch / "幻灯 #1")
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("GAEDU_CACHE", str(scratch / "cache"))
        write_frames([lesson], scratch / "幻灯 #1" / "frames", 250)
    return scratch / "幻灯 #1"


def at_slide(page, folder, number):
    open_deck(page, f"{(folder / f'{NAME}.html').as_uri()}#/{number}")
    return page.locator("section.present")


def slide_number(page):
    return page.evaluate("Reveal.getIndices().h")


def test_keys_work_each_control_and_leave_the_slide_alone(tab, folder):
    page = tab.page
    slide = at_slide(page, folder, 1)
    slide.get_by_role("slider", name="generation").focus()
    for key, shown in [
        ("ArrowRight", "3 wheel False"),
        ("Home", "0 wheel False"),
        ("Tab", "0 wheel False"),
        ("ArrowDown", "0 <b>rank</b> False"),
        ("Tab", "0 <b>rank</b> False"),
        ("Space", "0 <b>rank</b> True"),
    ]:
        page.keyboard.press(key)
        expect(slide.locator("pre")).to_have_text(shown)
        assert slide_number(page) == 1
    page.keyboard.press("Escape")
    page.keyboard.press("ArrowRight")
    assert slide_number(page) == 2
    assert tab.outside + tab.errors == []


def test_a_presenters_clicker_turns_the_slide_and_leaves_the_slider_alone(tab, folder):
    slider = at_slide(tab.page, folder, 1).get_by_role("slider").element_handle()
    slider.focus()
    tab.page.keyboard.press("PageDown")
    assert (slide_number(tab.page), slider.input_value()) == (2, "2")


def test_play_runs_to_the_end_starts_again_and_pauses(tab, folder):
    page = tab.page
    slide = at_slide(page, folder, 1)
    slide.get_by_role("button", name="Play").press("Space")
    expect(slide.locator("pre")).to_have_text("3 wheel False")
    expect(slide.get_by_role("button")).to_have_text("Play")
    slide.get_by_role("button").evaluate("button => { button.click(); button.click(); }")
    page.wait_for_timeout(1200)  # Longer than a frame lasts.
    expect(slide.locator("pre")).to_have_text("0 wheel False")
    assert slide_number(page) == 1
    button = slide.get_by_role("button").element_handle()
    button.click()
    page.keyboard.press("ArrowRight")
    assert (slide_number(page), button.text_content()) == (2, "Play")


def test_a_finger_drags_the_slider_and_does_not_swipe_the_slide(browser, folder):
    with browser.new_context(has_touch=True, viewport={"width": 1024, "height": 576}) as tablet:
        page = tablet.new_page()
        slide = at_slide(page, folder, 1)
        touch = tablet.new_cdp_session(page)

        def drag_left(box, start):
            y = box["y"] + box["height"] / 2
            xs = [box["x"] + box["width"] * start * (10 - n) / 10 for n in range(11)]
            for kind, x in zip(["touchStart", *["touchMove"] * 10], xs, strict=True):
                point = {"x": x, "y": y}
                touch.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": [point]})
            touch.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})

        drag_left(slide.get_by_role("slider").bounding_box(), start=0.66)
        expect(slide.locator("pre")).to_have_text("0 wheel False")
        slide.get_by_role("checkbox").tap()
        expect(slide.locator("pre")).to_have_text("0 wheel True")
        assert slide_number(page) == 1
        drag_left(slide.locator("img").bounding_box(), start=0.66)  # Elsewhere it does swipe.
        page.wait_for_function("Reveal.getIndices().h === 2")


def test_the_mouse_alone_turns_the_slides(tab, folder):
    at_slide(tab.page, folder, 1)
    tab.page.get_by_role("button", name="Next").click()
    assert slide_number(tab.page) == 2
    tab.page.get_by_role("button", name="Previous").click()
    assert slide_number(tab.page) == 1


def test_the_audience_sees_what_the_speaker_sets(tab, folder):
    slide = at_slide(tab.page, folder, 1)
    with tab.page.expect_popup() as opened:
        tab.page.keyboard.press("s")
    mirror = opened.value.frame_locator("#current-slide iframe").locator("section.present")
    mirror.get_by_role("slider").press("End")
    expect(slide.locator("pre")).to_have_text("3 wheel False")
    opened.value.close()


def test_a_film_at_its_start_is_printed_at_its_end(tab, folder):
    slide = at_slide(tab.page, folder, 2)
    for event, shown in [("beforeprint", "3 wheel False"), ("afterprint", "0 wheel False")]:
        tab.page.evaluate("name => dispatchEvent(new Event(name))", event)
        expect(slide.locator("pre")).to_have_text(shown)


def test_frames_load_only_when_they_are_needed(tab, folder):
    fetched = []

    def note(request):
        fetched.extend([request.url] * request.url.endswith(".webp"))

    tab.page.on("request", note)
    slide = at_slide(tab.page, folder, 2)
    expect(slide.locator("pre")).to_have_text("0 wheel False")  # The slide that is rewound.
    assert len(set(fetched)) == 1
    slide.get_by_role("checkbox").check()
    expect(slide.locator("pre")).to_have_text("0 wheel True")
    tab.page.remove_listener("request", note)
    assert len(set(fetched)) == 2


def test_a_text_box_offers_its_presets_and_says_where_there_is_no_picture(tab, folder):
    slide = at_slide(tab.page, folder, 3)
    slide.get_by_role("combobox").select_option(index=2)
    expect(slide.get_by_role("status")).to_contain_text("No picture at these settings")
    slide.get_by_role("combobox").select_option("two")
    expect(slide.locator("pre")).to_have_text("two")
    expect(slide.locator(".trouble")).to_be_empty()


def test_a_lost_frame_is_not_passed_off_as_the_last_one(tab, folder, tmp_path):
    copied = shutil.copytree(folder, tmp_path / "copy", ignore=shutil.ignore_patterns("*.webp"))
    slide = at_slide(tab.page, copied, 1)
    slide.get_by_role("checkbox").check()
    expect(slide.get_by_role("status")).to_have_text("This picture could not be loaded.")
