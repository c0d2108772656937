"""Set the course up in a private environment, and open it. Needs only Python 3.11 or later.

    python course.py               open your copy of the lessons, my-lessons/, in JupyterLab
    python course.py --student     the same, but new copies come without the solutions
    python course.py update        bring your copy up to date, and keep your answers
    python course.py test          run the tests
    python course.py build [DIR]   make the site, the slides and the downloads (in site/)
    python course.py refresh       run the reference notebooks and save their outputs
    python course.py benchmark     time gaedu beside four other libraries

Further arguments are passed on, as in: python course.py --no-browser
"""

from __future__ import annotations

import contextlib
import hashlib
import os
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".course-venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
# Written last, so an environment without it is one whose install was cut short.
RECEIPT = VENV / "installed.txt"
EXTRAS = {
    "open": "",
    "update": "",
    "refresh": "",
    "test": "test",
    "build": "site",
    "benchmark": "benchmark",
}


def main(words: list[str]) -> int:
    if sys.version_info < (3, 11):  # noqa: UP036  An older Python is whom this is for.
        sys.exit(f"The course needs Python 3.11 or later, and this is {sys.version.split()[0]}.")
    if words[:1] in (["-h"], ["--help"], ["help"]):
        print(__doc__)
        return 0
    command, *rest = words if words and not words[0].startswith("-") else ["open", *words]
    if command not in EXTRAS:
        sys.exit(f"There is no command {command!a}.\n\n{__doc__}")
    if command == "benchmark" and not (ROOT / "tests").is_dir():
        sys.exit("The benchmark is in the course's repository. This download does not hold it.")
    install(requirements(EXTRAS[command]))
    if command in ("open", "update"):  # So that gaedu's advice names this script.
        os.environ["GAEDU_COURSE_SCRIPT"] = "\n".join(own_command())
    in_checkout = command in ("test", "benchmark")
    return run([str(PYTHON), "-m", *module_call(command, rest)], ROOT if in_checkout else None)


def own_command() -> list[str]:
    """The words that start this script from the current folder."""
    python = Path(sys.orig_argv[0]).name.removesuffix(".exe")
    script = "course.py" if Path.cwd() == ROOT else str(ROOT / "course.py")
    return [python if shutil.which(python) else sys.executable, script]


def module_call(command: str, rest: list[str]) -> list[str]:
    """What follows `python -m` for each command."""
    student = ["--student"] if "--student" in rest else []
    for_jupyter = [word for word in rest if word != "--student"]
    return {
        "open": ["gaedu", "lab", str(ROOT / "my-lessons"), *student, "--", *for_jupyter],
        "update": ["gaedu", "update", *(rest or [str(ROOT / "my-lessons")])],
        "test": ["pytest", "-n", "auto", "--maxprocesses", "4", "--dist", "loadscope", *rest],
        "build": ["gaedu", "build", *([] if names_a_folder(rest) else [str(ROOT / "site")]), *rest],
        "refresh": ["gaedu", "refresh", *rest],
        "benchmark": ["tests.benchmark.run", *rest],
    }[command]


def names_a_folder(words: list[str]) -> bool:
    """Whether the words after `build` hold more than options and their values."""
    return any(
        not word.startswith("-") and not (before.startswith("--f") and "=" not in before)
        for before, word in zip(["", *words], words, strict=False)
    )


def requirements(extra: str) -> set[str]:
    """The packages that pyproject.toml lists for the course and one extra."""
    import tomllib  # Only after the version check.

    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    wanted = set(project["dependencies"])
    for line in project["optional-dependencies"].get(extra, []):
        wanted |= requirements(line[len("gaedu[") : -1]) if line.startswith("gaedu[") else {line}
    return wanted


def install(wanted: set[str]) -> None:
    """Bring the environment up to date. When it is, this costs nothing."""
    # An environment belongs to one set of pins, one Python and one folder.
    setting = (ROOT / "pins.txt").read_bytes() + ascii((sys.version, ROOT)).encode()
    fingerprint = hashlib.sha256(setting).hexdigest()
    present = set(RECEIPT.read_text(encoding="utf-8").splitlines()) if RECEIPT.exists() else set()
    usable = fingerprint in present and PYTHON.exists()
    if usable and wanted <= present:
        return
    print("Installing the course's packages. This takes a few minutes, once.", flush=True)
    if not usable:
        present = {fingerprint}
        create_environment()
    RECEIPT.unlink(missing_ok=True)
    pip = [str(PYTHON), "-m", "pip", "install", "--disable-pip-version-check", "--no-compile"]
    if run([*pip, "--constraint", "pins.txt", *sorted(wanted)], ROOT) != 0:
        sys.exit("The install did not finish: see pip's message above. Run this again to retry.")
    RECEIPT.write_text("\n".join(sorted(present | wanted)), encoding="utf-8")


def create_environment() -> None:
    RECEIPT.unlink(missing_ok=True)
    if VENV.exists():
        shutil.rmtree(VENV)
    if run([sys.executable, "-m", "venv", VENV.name], ROOT) != 0:
        sys.exit("Python could not make an environment. On Debian or Ubuntu, install python3-venv.")
    # A relative path makes gaedu importable whatever letters the folder's name has. An editable
    # install would write an absolute one, which Python reads back in the locale's encoding.
    packages = next(VENV.glob("[Ll]ib/**/site-packages"))
    (packages / "gaedu.pth").write_text(os.path.relpath(ROOT, packages) + "\n", encoding="ascii")


def run(command: list[str], folder: Path | None) -> int:
    path = os.pathsep.join([str(PYTHON.parent), os.environ.get("PATH", os.defpath)])
    environment = {**os.environ, "PATH": path, "PYTHONUTF8": "1"}
    with subprocess.Popen(command, cwd=folder, env=environment) as process:
        while process.returncode is None:
            with contextlib.suppress(KeyboardInterrupt):  # It gets the Ctrl+C too, and decides.
                process.wait()
    return process.returncode


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except OSError as error:
        sys.exit(f"course.py: {error}")
