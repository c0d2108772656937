"""Make the site, the slides and the course's downloads. Everything but `build` is internal."""

import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from gaedu.course import files
from gaedu.publish.archives import write_archives
from gaedu.publish.delivery import check_folder, deliver
from gaedu.publish.lessons import read_lessons, with_claims_checked
from gaedu.publish.student import write_student_edition
from gaedu.publish.tools import require_tools

__all__ = ["build"]

MOST_FRAMES = 250


def build(folder: Path, frames: int = MOST_FRAMES) -> None:
    """Put the site in `folder`, with the decks in `slides/` and the notebooks in `student/`.

    Each widget gets at most `frames` pictures for its controls to swap. They are drawn by running
    its lesson, and kept for later builds. With `frames=0` the widgets are still pictures.

    A broken claim stops the build. No file is replaced unless it is just as an earlier build
    left it.
    """
    if not isinstance(frames, int) or frames < 0:
        raise ValueError(f"The number of frames must be a whole number from 0 up, not {frames!r}.")
    require_tools()
    from gaedu.publish.decks import write_decks  # These three import the site extra.
    from gaedu.publish.frames.filming import write_frames
    from gaedu.publish.website import write_site

    check_folder(folder)
    lessons = [with_claims_checked(each, files.NOTEBOOKS) for each in read_lessons(files.NOTEBOOKS)]
    print(f"Building {len(lessons)} lesson(s)...", flush=True)
    with tempfile.TemporaryDirectory(prefix="gaedu-build-") as scratch:
        draft = Path(scratch)
        write_decks(lessons, draft / "slides")
        write_student_edition(lessons, draft / "student")
        with ThreadPoolExecutor() as pool:  # Sphinx and the kernels are processes of their own.
            site = pool.submit(write_site, lessons, draft)
            write_frames(lessons, draft / "slides" / "frames", frames)
            write_archives(lessons, draft)
            site.result()
        kept = deliver(draft, folder)
    if kept:
        print(f"Kept your version of: {', '.join(kept)}")
        print("For a fresh copy of one, rename yours and build again.")
    print(f"Open {folder / 'index.html'} in a browser.")
    print("The decks are in slides/, and the notebooks without solutions in student/.")
