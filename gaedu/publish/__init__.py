"""Make the site, the slides and the student edition. Everything but `build` is internal."""

import tempfile
from pathlib import Path

from gaedu.course import files
from gaedu.publish.delivery import check_folder, deliver
from gaedu.publish.lessons import read_lessons, with_claims_checked
from gaedu.publish.student import write_student_edition
from gaedu.publish.tools import require_tools

__all__ = ["build"]


def build(folder: Path) -> None:
    """Put the site in `folder`, with the decks in `slides/` and the notebooks in `student/`.

    A broken claim stops the build. A lesson is run only if it makes claims and its code has
    changed since `refresh`. No file is replaced unless it is just as an earlier build left it.
    """
    require_tools()
    from gaedu.publish.decks import write_decks  # These two import the site extra.
    from gaedu.publish.website import write_site

    check_folder(folder)
    lessons = [with_claims_checked(each, files.NOTEBOOKS) for each in read_lessons(files.NOTEBOOKS)]
    print(f"Building {len(lessons)} lesson(s) from their saved outputs...", flush=True)
    with tempfile.TemporaryDirectory(prefix="gaedu-build-") as scratch:
        draft = Path(scratch)
        write_decks(lessons, draft / "slides")
        write_student_edition(lessons, draft / "student")
        write_site(lessons, draft)
        kept = deliver(draft, folder)
    if kept:
        print(f"Kept your version of: {', '.join(kept)}")
        print("For a fresh copy of one, rename yours and build again.")
    print(f"Open {folder / 'index.html'} in a browser.")
    print("The decks are in slides/, and the notebooks without solutions in student/.")
