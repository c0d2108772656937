"""An extension of Jupyter's server that tells the terminal what to do next, in place of a log."""

from typing import Any

_NEXT_STEPS = """
The course is running. If no browser has opened it, copy this link into one:

    {link}

Read lesson 00 from the top. To run a cell, click it and press Shift+Enter.
Leave this window open. To stop, save your work and press Ctrl+C here twice.
"""


def _jupyter_server_extension_points() -> list[dict[str, str]]:
    return [{"module": __name__}]


def _load_jupyter_server_extension(server: Any) -> None:
    def welcome() -> None:
        link = server.display_url.splitlines()[-1].strip()
        print(_NEXT_STEPS.format(link=link), flush=True)

    # Jupyter gives the same link as a critical message, which looks like an error.
    server.log.addFilter(lambda record: "To access the server" not in str(record.msg))
    server.io_loop.add_callback(welcome)  # The port is known only once the server runs.
