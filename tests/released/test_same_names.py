"""Every released name is where it was, and takes the arguments that it took."""

import json
import os
import pkgutil
import subprocess
import sys

from tests.release import released_package
from tests.released import names


def test_released_names_and_arguments_remain(tmp_path):
    environment = os.environ | {"PYTHONPATH": str(released_package(tmp_path))}
    command = [sys.executable, names.__file__]
    released = json.loads(subprocess.check_output(command, env=environment, cwd=tmp_path))
    assert "gaedu.algorithms.search:Search.evaluate" in released
    for name, before in released.items():
        today = names.parameters(pkgutil.resolve_name(name))
        if before is not None:
            # A required argument may gain a default.
            required = {each[0] for each in before if each[2] == "_empty"}
            today = [[*each[:2], "_empty"] if each[0] in required else each for each in today]
            positional = [each for each in before if "POSITIONAL" in each[1]]
            assert today[: len(positional)] == positional, name
            assert all(each in today for each in before), name
            assert all(each[2] != "_empty" for each in today if each not in before), name
