"""Build the course once, the hard way, and read all of it in a browser.

The build runs from an unpacked wheel, under an ASCII locale, into a folder with spaces and Chinese
characters. The tests that share it stay in this module, so that xdist gives them to one worker.
Its widgets are still, so that no lesson has to run: test_live_course.py builds them live.
"""

import functools
import http.server
import os
import re
import shutil
import subprocess
import sys
import threading
import zipfile
from urllib.parse import unquote, urlsplit

import nbformat
import pytest
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook

import gaedu
from gaedu import classroom
from gaedu.classroom.sources.errata import all_errata
from gaedu.course.files import DOCS, NOTEBOOKS
from gaedu.publish.decks import write_decks
from gaedu.publish.lessons import Lesson
from gaedu.publish.reference import documented_modules
from tests.browser.reading import LESSONS, PHONE, Build, faults, open_deck, open_page, parse

PAGES = [
    "index",
    "errata",
    "reference/index",
    *(f"reference/{name}" for name in documented_modules()),
    *(f"docs/{path.stem}" for path in sorted(DOCS.glob("*.md"))),
    *(f"notebooks/{name}" for name in LESSONS),
]
SAMPLE = "02_first_ga"


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    scratch = tmp_path_factory.mktemp("built")
    make_wheel = [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", scratch]
    subprocess.run(make_wheel, cwd=NOTEBOOKS.parent, check=True, capture_output=True)
    with zipfile.ZipFile(next(scratch.glob("*.whl"))) as wheel:
        wheel.extractall(scratch / "installed")
    ascii_locale = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    environment = {**os.environ, **ascii_locale, "PYTHONPATH": str(scratch / "installed")}
    run = functools.partial(subprocess.run, cwd=scratch, env=environment, capture_output=True)
    assert b"installed" in run([sys.executable, "-c", "import gaedu; print(gaedu.__file__)"]).stdout
    done = run([sys.executable, "-m", "gaedu", "build", "遗传算法 my course", "--frames", "0"])
    assert done.returncode == 0, done.stderr.decode()
    return Build(scratch / "遗传算法 my course", done.stderr.decode())


def cells(name):
    return nbformat.read(NOTEBOOKS / f"{name}.ipynb", as_version=4).cells


def tagged(name, tag):
    return [cell for cell in cells(name) if tag in cell.metadata.get("tags", [])]


def pdf_pages(pdf):
    return len(re.findall(rb"/Type\s*/Page\b", pdf))


# The files


def test_the_build_gives_no_warning(built):
    assert not built.warnings, built.warnings


def test_every_link_leads_to_a_file_and_a_place_in_it(built):
    pages = [path for path in built.folder.rglob("*.html") if "_static" not in path.parts]
    assert len(pages) > len(PAGES) + len(LESSONS)
    places = functools.cache(lambda path: {tag["id"] for tag in parse(path).find_all(id=True)})
    broken = set()
    for path in pages:
        for tag in parse(path).find_all(["a", "link", "script", "img"]):
            link = urlsplit(tag.get("href") or tag.get("src") or "")
            if link.scheme == "data" or (link.scheme and tag.name == "a"):
                continue
            target = (path.parent / unquote(link.path)).resolve() if link.path else path
            there = target.is_file() and target.is_relative_to(built.folder) and not link.netloc
            if not there or (link.fragment and unquote(link.fragment) not in places(target)):
                broken.add(f"{path.name}: {link.geturl()}")
    assert not broken, "\n".join(sorted(broken))


def test_the_first_page_leads_to_every_page_deck_and_notebook(built):
    links = {link["href"] for link in built.soup("index").select("a[href]")}
    assert {f"{page}.html" for page in PAGES[1:]} <= links
    assert {f"slides/{name}.html" for name in LESSONS} <= links
    assert {f"student/{name}.ipynb" for name in LESSONS} <= links


@pytest.mark.parametrize("name", LESSONS)
def test_a_lesson_keeps_its_figures_and_folds_its_solutions(built, name):
    article = built.soup(f"notebooks/{name}").article
    outputs = [output for cell in cells(name) for output in cell.get("outputs", [])]
    alts = [o.metadata["image/png"]["alt"] for o in outputs if "image/png" in o.get("data", {})]
    assert [image["alt"] for image in article.select(".cell_output img")] == alts
    assert "+++" not in article.get_text()  # A slide's text stays off the page.
    folds = [fold.summary.get_text(strip=True) for fold in article.select("details:has(pre)")]
    assert folds.count("Solution") == len(tagged(name, "solution"))
    assert len(article.select("details.hide")) == len(tagged(name, "hide-input")[1:])  # No set-up.
    assert not article.select("details[open], details:not(.answer) img")
    answers = [o for cell in tagged(name, "answer") for o in cell.get("outputs", [])]
    pictures = sum("image/png" in output.get("data", {}) for output in answers)
    assert len(article.select("details.answer img")) == pictures
    assert not article.select("details.answer :is(h2, h3, .predict)")

    student = nbformat.read(built.folder / "student" / f"{name}.ipynb", as_version=4)
    nbformat.validate(student)
    assert student.cells == [cell for cell in cells(name) if cell not in tagged(name, "solution")]
    assert not [cell for cell in student.cells if "<summary>Solution" in cell.source]


@pytest.mark.parametrize("name", ["gaedu-course", "gaedu-course-student"])
def test_a_download_is_the_course_and_runs_where_it_is_unpacked(built, tmp_path, name):
    assert built.soup("index").select(f'a[download][href="{name}.zip"]')
    shutil.unpack_archive(built.folder / f"{name}.zip", tmp_path / "下载 here")
    root = tmp_path / "下载 here" / name
    packed = {path.relative_to(root) for path in root.rglob("*") if path.is_file()}
    assert {str(path) for path in packed} >= {"course.py", "pins.txt", "pyproject.toml"}
    for path in packed:
        changed = "student" in name and path.suffix == ".ipynb"
        assert ((root / path).read_bytes() != (DOCS.parent / path).read_bytes()) == changed, path

    # course.py would install its packages. Here they are borrowed, and the rest is as it does it.
    environment = {**os.environ, "PYTHONPATH": str(root)}
    run = functools.partial(subprocess.run, cwd=tmp_path, env=environment, check=True)
    run([sys.executable, "-c", f"import gaedu; assert {str(root)!a} in gaedu.__file__"])
    run([sys.executable, "-m", "gaedu", "copy", "mine"])
    run([sys.executable, "-m", "gaedu", "refresh", "mine/00_start_here.ipynb"])
    copies = [path.read_text(encoding="utf-8") for path in (tmp_path / "mine").iterdir()]
    assert ["<summary>Solution" in text for text in copies] == [name == "gaedu-course"] * len(
        LESSONS
    )


def test_the_errata_page_has_every_slip(built):
    shown = [entry.get_text() for entry in built.soup("errata").select(".erratum")]
    for slip, text in zip(all_errata(), shown, strict=True):
        assert all(part in text for part in (slip.place, slip.printed, slip.corrected, slip.note))


def test_the_reference_describes_every_export(built):
    for package in (gaedu, classroom):
        for name in package.__all__:
            member = getattr(package, name)
            page, owner, names = package.__name__, package, [name]
            if not callable(member):
                page, owner, names = f"{page}.{name}", member, member.__all__
            for each in names:
                entry = built.soup(f"reference/{page}").find(id=f"{owner.__name__}.{each}")
                assert entry, f"{page}.{each} is missing"
                if callable(getattr(owner, each)):
                    assert entry.find_next_sibling("dd").get_text(strip=True), f"{page}.{each}"


# The pages


@pytest.mark.parametrize("name", PAGES)
def test_page(tab, built, name):
    open_page(tab.page, built.url(name))
    assert faults(tab.page, "page(false)") == []
    tab.page.set_viewport_size(PHONE)
    assert faults(tab.page, "page(true)") == [], "on a phone"
    for theme in ("dark", "light"):
        assert faults(tab.page, f"contrast({theme!r})") == [], theme
    assert tab.outside + tab.errors == []


def test_faint_text_is_noticed(tab, built):
    open_page(tab.page, built.url("errata"))
    tab.page.locator("article p").first.evaluate("text => text.style.color = '#333'")
    assert len(faults(tab.page, "contrast('dark')")) == 1


def test_the_population_on_the_first_page_moves_and_can_be_stopped(tab, built):
    page = tab.page
    open_page(page, built.url("index"))
    newest = page.locator(".opening g:last-of-type")
    assert page.locator(".opening svg").bounding_box()["y"] < 200
    start = newest.inner_html()
    page.locator(".clock", has_text="Run 1").wait_for()
    page.get_by_role("button", name="Pause").click()
    later = newest.inner_html()
    page.wait_for_timeout(1000)  # Two generations.
    assert start != later == newest.inner_html()
    page.emulate_media(reduced_motion="reduce")
    page.reload()
    page.emulate_media(reduced_motion="null")
    assert page.locator(".opening button").text_content() == "Play"


def test_an_answer_waits_for_a_click_and_a_figure_grows_on_a_phone(tab, built):
    tab.page.set_viewport_size(PHONE)
    open_page(tab.page, built.url("notebooks/06_selection"))
    answer = tab.page.locator("details.answer:has(img)").first
    picture = answer.locator("img").first
    assert not picture.is_visible()
    answer.locator("summary").first.click()
    assert 300 < picture.bounding_box()["width"] < PHONE["width"]
    answer.get_by_role("button", name="Enlarge").first.click()
    assert picture.bounding_box()["width"] > 2 * PHONE["width"]
    assert faults(tab.page, "page(true)") == []


def test_a_table_of_sentences_becomes_cards_without_blank_fields(tab, built):
    tab.page.set_viewport_size(PHONE)
    open_page(tab.page, built.url("notebooks/00_start_here"))
    card = tab.page.locator("table.sentences tr", has=tab.page.get_by_text("2-opt", exact=True))
    headings = card.locator("td:visible").evaluate_all("all => all.map(td => td.dataset.heading)")
    assert headings == [None, "Meaning", "Lesson"]


def test_a_comma_stays_on_the_line_of_its_formula(tab, built):
    open_page(tab.page, built.url("notebooks/05_fitness"))
    paragraph = tab.page.locator("article p", has_text="Windowing also copes")
    paragraph.evaluate("p => p.style.width = '1px'")  # It now breaks wherever it may.
    formula, comma = paragraph.locator("span.math").first.evaluate("""math => {
        const comma = new Range();
        comma.selectNode(math.lastChild);
        return [math.querySelector("svg"), comma].map(each => each.getBoundingClientRect());
    }""")
    assert paragraph.locator("span.math").first.text_content().endswith(",")
    assert comma["left"] >= formula["right"] - 1
    assert comma["top"] < formula["bottom"]


def test_a_solution_opens_on_a_click(tab, built):
    open_page(tab.page, built.url(f"notebooks/{SAMPLE}"))
    solution = tab.page.locator("details", has_text="Solution").first
    assert not solution.locator("pre").is_visible()
    solution.locator("summary").click()
    assert solution.locator("pre").is_visible()


def test_an_audit_and_a_folded_cell_say_what_they_hold(tab, built):
    name = "08_sine_problem"
    open_page(tab.page, built.url(f"notebooks/{name}"))
    audit = tab.page.locator("details.gaedu-audit").first
    assert not audit.locator("table").is_visible()
    audit.get_by_text("printed value").first.click()
    assert audit.locator("table").is_visible()
    tab.page.locator("details.answer").evaluate_all("all => all.forEach(fold => fold.open = true)")
    labels = tab.page.locator("details.hide summary").all_inner_texts()
    comments = [cell.source.partition("\n")[0][2:] for cell in tagged(name, "hide-input")[1:]]
    assert [label.strip() for label in labels] == [f"Code: {comment}" for comment in comments]


def test_the_menu_opens_on_a_phone(tab, built):
    tab.page.set_viewport_size(PHONE)
    open_page(tab.page, built.url("errata"))
    tab.page.locator(".primary-toggle:visible").click()
    tab.page.locator(f".bd-sidebar-primary a[href*='{SAMPLE}']").click(timeout=20_000)
    tab.page.wait_for_url(f"**/{SAMPLE}.html")


@pytest.fixture
def served(built):
    """The course's address on loopback, below the root as on a university's web server."""

    class Handler(http.server.SimpleHTTPRequestHandler):
        def log_message(self, *_):
            pass

    handler = functools.partial(Handler, directory=built.folder.parent)
    with http.server.ThreadingHTTPServer(("127.0.0.1", 0), handler) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/{built.folder.name}"
        server.shutdown()


@pytest.mark.parametrize("way", ["from a file", "from a server"])
def test_search_finds_a_lesson_and_a_function(tab, built, served, way):
    page = tab.page
    open_page(page, built.url("index") if way == "from a file" else f"{served}/index.html")
    page.locator(".search-button__button:visible").first.click()
    page.locator("input[type=search]:visible").fill("roulette")
    page.keyboard.press("Enter")
    page.wait_for_url("**/search.html?*")
    page.get_by_text("Search finished").wait_for()
    assert page.locator("ul.search a", has_text="gaedu.selection.roulette").count() == 1
    page.wait_for_load_state("networkidle")
    assert tab.outside + tab.errors == []
    page.locator(f"ul.search a[href*='{SAMPLE}']").first.click()
    page.wait_for_url(f"**/{SAMPLE}.html*")


def test_a_printed_lesson_has_no_navigation_and_nothing_too_wide(tab, built):
    open_page(tab.page, built.url(f"notebooks/{SAMPLE}"))
    assert 5 < pdf_pages(tab.page.pdf(format="A4")) < 30
    tab.page.emulate_media(media="print")
    tab.page.set_viewport_size({"width": 673, "height": 720})  # A4 less its margins
    assert not tab.page.locator(".bd-sidebar-primary").is_visible()
    assert faults(tab.page, "page(false)") == []


# The decks


@pytest.mark.parametrize("name", LESSONS)
def test_deck(tab, built, name):
    open_deck(tab.page, built.url(f"slides/{name}"))
    assert faults(tab.page, "deck()") == []
    assert tab.page.locator(".predict").count() >= 1
    assert tab.outside + tab.errors == []


@pytest.fixture
def quiz(tmp_path):
    """The address of a deck of two slides, the second with a question and its answer."""
    question = new_markdown_cell("**Predict.** Which wins?", metadata={"tags": ["predict"]})
    question.metadata.slideshow = {"slide_type": "slide"}
    answer = new_markdown_cell("The fitter.", metadata={"slideshow": {"slide_type": "fragment"}})
    notebook = new_notebook(cells=[new_markdown_cell("# 99 · Quiz"), question, answer])
    write_decks([Lesson("99_quiz", "Quiz", "Why?", notebook)], tmp_path)
    return (tmp_path / "99_quiz.html").as_uri()


def test_an_answer_waits_for_a_key(tab, quiz):
    page = tab.page
    open_deck(page, quiz)
    slide = page.locator("section:has(.predict):has(.fragment)").first
    slide.evaluate("section => Reveal.slide(Reveal.getIndices(section).h)")
    assert slide.locator(".predict").is_visible()
    assert not slide.locator(".fragment").first.is_visible()
    page.keyboard.press("ArrowRight")
    slide.locator(".fragment").first.wait_for(state="visible")
    assert slide.locator(".predict").is_visible()


def test_the_speaker_sees_the_notes_with_the_slides_folder_alone(tab, built, tmp_path):
    stick = shutil.copytree(built.folder / "slides", tmp_path / "usb stick")
    open_deck(tab.page, (stick / f"{SAMPLE}.html").as_uri())
    notes = tab.page.locator("aside.notes:has(svg)").first
    notes.evaluate("notes => Reveal.slide(Reveal.getIndices(notes.parentNode).h)")
    assert not notes.is_visible()
    with tab.page.expect_popup() as opened:
        tab.page.keyboard.press("s")
    shown = opened.value.locator(".speaker-controls-notes .value")
    shown.locator("svg").first.wait_for()
    assert shown.text_content() == notes.text_content()
    mirror = opened.value.frame_locator("#current-slide iframe").locator("section.present footer")
    assert mirror.text_content() == notes.locator("..").locator("footer").text_content()
    opened.value.close()
    assert tab.outside + tab.errors == []


def test_a_deck_prints_one_slide_to_a_page(tab, built):
    open_deck(tab.page, built.url(f"slides/{SAMPLE}"))
    pdf = tab.page.pdf(prefer_css_page_size=True)
    assert pdf_pages(pdf) == tab.page.locator("section").count()
    assert set(re.findall(rb"/MediaBox \[0 0 (\d+) (\d+)\]", pdf)) == {(b"960", b"540")}


def test_a_deck_prints_its_answers_on_pages_of_their_own(tab, quiz):
    open_deck(tab.page, quiz + "?print-pdf")
    tab.page.wait_for_selector(".pdf-page")
    assert pdf_pages(tab.page.pdf(prefer_css_page_size=True)) == 3


@pytest.mark.parametrize(
    ("cell", "fault"),
    [
        (new_markdown_cell("Many words. " * 200), "cut off"),
        (new_code_cell("x = " + "1 + " * 40 + "1"), "cut off"),
        (new_markdown_cell("$$\n" + "x + " * 60 + "x\n$$"), "cut off"),
        (new_markdown_cell(r"$\frac{1}$"), "faulty maths"),
        (new_markdown_cell(r"$\nosuchcommand$"), "faulty maths"),
        (new_markdown_cell(r"Unclosed $\alpha"), "TeX left as text"),
        (new_markdown_cell("![lost](lost.png)"), "picture broken"),
    ],
    ids=["words", "code", "formula", "syntax", "command", "dollar", "picture"],
)
def test_the_checks_notice_a_faulty_slide(tab, tmp_path, cell, fault):
    cell.metadata.slideshow = {"slide_type": "slide"}
    notebook = new_notebook(cells=[new_markdown_cell("# 99 · Faulty"), cell])
    write_decks([Lesson("99_faulty", "Faulty", "Why?", notebook)], tmp_path)
    open_deck(tab.page, (tmp_path / "99_faulty.html").as_uri())
    assert any(found.startswith(f"slide 2: {fault}") for found in faults(tab.page, "deck()"))
