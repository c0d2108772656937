"""A command in the form that works for this user: with course.py, gaedu or python -m gaedu."""

import os
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

# course.py puts the words that started it here, one on each line.
COURSE_SCRIPT = "GAEDU_COURSE_SCRIPT"


def typed_command(command: str, folder: Path) -> str:
    """What to type to run `lab` or `update` on `folder`."""
    place = str(folder.absolute() if str(folder).startswith("-") else folder)
    if script := os.environ.get(COURSE_SCRIPT, "").splitlines():
        usual = folder.resolve() == Path(script[-1]).resolve().with_name("my-lessons")
        words = script if command == "lab" else [*script, command, *([] if usual else [place])]
    elif Path(sys.argv[0]).stem == "gaedu":
        words = [_shortest_name(sys.argv[0]), command, place]
    else:
        words = [_shortest_name(sys.executable), "-m", "gaedu", command, place]
    return subprocess.list2cmdline(words) if os.name == "nt" else shlex.join(words)


def _shortest_name(program: str) -> str:
    path = Path(program).absolute()
    name = path.name.removesuffix(".exe")
    found = shutil.which(name)
    return name if found and Path(found).absolute().parent == path.parent else program
