"""Write a file whole or not at all, so that an interruption never leaves half a lesson."""

import contextlib
import errno
import os
import shutil
import tempfile
from collections.abc import Iterator
from pathlib import Path


def create(path: Path, content: bytes, like: Path | None = None) -> None:
    """Make a file with the permissions of `like`. Raises FileExistsError if the name is taken."""
    with _draft(path, content, like) as draft:
        try:
            os.link(draft, path)  # Unlike a rename, this cannot overwrite.
        except OSError:
            if os.path.lexists(path):
                raise FileExistsError(errno.EEXIST, "File exists", str(path)) from None
            draft.rename(path)  # Some file systems have no links.


def replace(path: Path, content: bytes, expected: bytes | None = None) -> None:
    """Write over a file. If `expected` is given, do so only while the file still holds that."""
    with _draft(path, content, path if path.exists() else None) as draft:
        if expected is not None and path.read_bytes() != expected:
            raise OSError("another program saved it during the update")
        draft.replace(path)


@contextlib.contextmanager
def _draft(path: Path, content: bytes, like: Path | None) -> Iterator[Path]:
    with tempfile.TemporaryDirectory(dir=path.parent, prefix=".copying-") as drafts:
        draft = Path(drafts, "draft")
        draft.write_bytes(content)
        with draft.open("rb+") as file:
            os.fsync(file.fileno())
        if like:
            with contextlib.suppress(OSError):  # Some file systems have no permissions.
                shutil.copymode(like, draft)
        yield draft
