import os

import pytest


@pytest.fixture
def ascii_locale():
    """An environment in which Python takes file names and text to be ASCII."""
    changed = {"LC_ALL": "C", "PYTHONCOERCECLOCALE": "0", "PYTHONUTF8": "0", "PYTHONPATH": ""}
    return {**os.environ, **changed}
