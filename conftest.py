"""Settings for every test, and for the kernels that the tests start."""

import os
from types import SimpleNamespace

import pytest
from hypothesis import settings

from gaedu.course.notes import BROKEN_CLAIM, broken_claims

os.environ["TQDM_DISABLE"] = "1"  # A progress bar would make an output depend on the clock.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=50)
settings.load_profile("seeded")


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport(item):
    """nbval says only that a cell printed something new. Add the claims that broke."""
    report = yield
    cell = {"outputs": getattr(item, "test_outputs", None) or []}
    for statement in broken_claims(SimpleNamespace(cells=[cell])):
        report.sections.append(("Broken claim", f"{BROKEN_CLAIM} {statement}"))
    return report
