"""Each kernel of `gaedu lab` runs this first, so that a cell run too early says what to do.

The kernel may not have gaedu, and the names here are the learner's: so there is only one.
"""


def _explain_skipped_cells() -> None:
    import json
    import os
    import symtable
    import sys
    from pathlib import Path
    from typing import Any

    def defines(source: str, name: str) -> bool:
        try:
            symbol = symtable.symtable(source, "cell", "exec").lookup(name)
        except (KeyError, SyntaxError, ValueError):
            return False
        return symbol.is_assigned() or symbol.is_imported()

    def skipped_cells(history: list[str]) -> list[str]:
        """The saved code above the running cell that this kernel has not run."""
        try:
            cells = json.loads(Path(os.environ["JPY_SESSION_NAME"]).read_bytes())["cells"]
            code = ["".join(c["source"]).strip() for c in cells if c["cell_type"] == "code"]
        except (KeyError, OSError, TypeError, ValueError):
            return []
        *earlier, running = (source.strip() for source in history)
        # An edit that is not saved yet hides the cell's place.
        above = code[: code.index(running)] if running in code else code
        return [source for source in above if source not in earlier]

    def explain(shell: Any, kind: Any, error: NameError, trace: Any, tb_offset: Any = None) -> None:
        skipped = skipped_cells(shell.history_manager.input_hist_raw)
        if not (error.name and any(defines(source, error.name) for source in skipped)):
            shell.showtraceback((kind, error, trace), tb_offset=tb_offset)
            return
        print(
            f"This cell needs `{error.name}`, which comes from a cell that has not been run yet.\n"
            "Click this cell, and choose Run > Run All Above Selected Cell in the menu. "
            "Then run this cell again."
        )

    # Python in one of JupyterLab's terminals runs this file too.
    shell: Any = sys.modules["IPython"].get_ipython() if "IPython" in sys.modules else None
    if hasattr(shell, "kernel"):
        shell.set_custom_exc((NameError,), explain)


_explain_skipped_cells()
del _explain_skipped_cells
