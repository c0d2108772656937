"""Settings for every test, and for the kernels that the tests start."""

import os

from hypothesis import settings

os.environ["TQDM_DISABLE"] = "1"  # A progress bar would make an output depend on the clock.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=50)
settings.load_profile("seeded")
