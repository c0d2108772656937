"""Start JupyterLab on a folder of lessons, with nothing on screen that a newcomer must ignore."""

import contextlib
import os
import subprocess
import sys
from pathlib import Path

_HERE = Path(__file__).resolve().parent
_FIRST_LESSON = "00_start_here.ipynb"


def open_lab(folder: Path, jupyter_options: list[str]) -> int:
    """Run JupyterLab until it is stopped, and return its exit status."""
    print("Starting JupyterLab...", flush=True)
    start_page = f"--LabApp.default_url=/lab/tree/{_FIRST_LESSON}"
    command = [sys.executable, "-m", "jupyterlab", start_page, *jupyter_options]
    with subprocess.Popen(command, cwd=folder, env=lab_environment()) as jupyter:
        while jupyter.returncode is None:
            with contextlib.suppress(KeyboardInterrupt):  # Jupyter asks whether to stop.
                jupyter.wait()
    return jupyter.returncode


def lab_environment() -> dict[str, str]:
    # Defaults in files, unlike options, give way to the options that the user adds.
    config = [os.environ.get("JUPYTER_CONFIG_PATH"), str(_HERE / "jupyter_config")]
    return {
        **os.environ,
        "JUPYTER_CONFIG_PATH": os.pathsep.join(filter(None, config)),
        "PYTHONSTARTUP": str(_HERE / "kernel_start.py"),
        # Under a non-UTF-8 locale, Jupyter and its kernels could not name a Chinese file.
        "PYTHONUTF8": "1",
    }
