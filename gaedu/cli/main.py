"""Read the command line, and report what goes wrong in a sentence."""

import argparse
import io
import os
import sys
from collections.abc import Sequence
from pathlib import Path

from gaedu.cli.copying import copy_lessons
from gaedu.cli.edition import Edition
from gaedu.cli.lab import open_lab
from gaedu.cli.typed import COURSE_SCRIPT
from gaedu.cli.updating.command import update
from gaedu.course.files import NOTEBOOKS


def main(arguments: Sequence[str] | None = None) -> int:
    """Carry out one command, and return the exit status."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # The console may lack a folder name's letters.
            stream.reconfigure(errors="backslashreplace")
    words = list(sys.argv[1:] if arguments is None else arguments)
    split = words.index("--") if words[:1] == ["lab"] and "--" in words else len(words)
    options = _parser().parse_args(words[:split])
    try:
        if options.command == "copy":
            print(copy_lessons(options.folder, Edition(options.student, outputs=True)))
        elif options.command == "lab":
            return _lab(options.folder, options.student, words[split + 1 :])
        elif options.command == "update":
            return 0 if update(options.folder) else 1
        elif options.command == "build":
            _build(options.folder, options.frames)
        else:
            return _refresh(options.notebooks)
    except (OSError, ValueError) as error:
        print(f"gaedu {options.command}: {error}", file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        return 130
    return 0


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="gaedu", description="A course on genetic algorithms.")
    commands = parser.add_subparsers(dest="command", required=True)
    copy = commands.add_parser("copy", help="copy the lessons to DIR, keeping any that are there")
    copy.add_argument("folder", metavar="DIR", type=_path)
    lab = commands.add_parser(
        "lab",
        help="copy the lessons, unrun, to DIR (my-lessons) and open them in JupyterLab",
        epilog="Options after -- go to JupyterLab, as in: gaedu lab -- --no-browser",
    )
    lab.add_argument("folder", metavar="DIR", type=_path, nargs="?", default=Path("my-lessons"))
    for command in (copy, lab):
        command.add_argument("--student", action="store_true", help="leave the solutions out")
    updating = commands.add_parser(
        "update", help="bring the lessons in DIR up to date, and keep your answers"
    )
    updating.add_argument("folder", metavar="DIR", type=_path)
    build = commands.add_parser("build", help="make the site, slides and student edition in DIR")
    build.add_argument("folder", metavar="DIR", type=_path)
    build.add_argument(
        "--frames",
        metavar="N",
        type=int,
        help="the most pictures for each widget (250); 0 is quick, and leaves the widgets still",
    )
    refresh = commands.add_parser("refresh", help="run notebooks and save their outputs")
    refresh.add_argument(
        "notebooks",
        metavar="NOTEBOOK",
        type=_path,
        nargs="*",
        help="default: the reference lessons",
    )
    return parser


def _path(text: str) -> Path:
    return Path(text).expanduser()


def _lab(folder: Path, student: bool, jupyter_options: list[str]) -> int:
    print(copy_lessons(folder, Edition(student, outputs=False)), flush=True)
    os.environ.pop(COURSE_SCRIPT, None)  # JupyterLab's terminals start in another folder.
    return open_lab(folder, jupyter_options)


def _build(folder: Path, frames: int | None) -> None:
    from gaedu.publish import MOST_FRAMES, build

    build(folder, MOST_FRAMES if frames is None else frames)


def _refresh(notebooks: list[Path]) -> int:
    from gaedu.cli.refresh import refresh
    from gaedu.course.execute import NotebookFailure

    failures = 0
    for path in notebooks or sorted(NOTEBOOKS.glob("*.ipynb")):
        try:
            print(f"{path.name}: {'saved' if refresh(path) else 'unchanged'}", flush=True)
        except NotebookFailure as error:
            failures += 1
            print(f"{path.name}: failed, and left as it was.\n{error}", file=sys.stderr)
    return int(failures > 0)
