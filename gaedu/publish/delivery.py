"""Move a finished build into the user's folder, and leave alone whatever is theirs.

A record in the folder holds the digest of each file that a build put there. A file counts as
ours only while it still has that digest.
"""

import contextlib
import hashlib
import json
import os
from collections.abc import Mapping
from pathlib import Path

from gaedu.course import writing

RECORD = ".gaedu-build.json"


def check_folder(folder: Path) -> None:
    """Refuse at once what `deliver` could only refuse after the whole build."""
    _refuse_files_among([folder, *folder.parents])
    _read_record(folder)


def deliver(draft: Path, folder: Path) -> list[str]:
    """Bring `folder` up to date with `draft`. Return the names of the files kept as they were."""
    files = sorted(path for path in draft.rglob("*") if path.is_file())
    new = {path.relative_to(draft).as_posix(): _digest(path) for path in files}
    old = _read_record(folder)
    _refuse_files_among(sorted({parent for name in new for parent in (folder / name).parents}))
    found = {name: _digest(folder / name) for name in old | new if os.path.lexists(folder / name)}
    ours = {name for name in found if found[name] in old.get(name, ())}
    kept = [name for name in new if name in found.keys() - ours and found[name] != new[name]]
    if strangers := [name for name in kept if name not in old and not name.endswith(".ipynb")]:
        raise ValueError(
            f"{folder} already holds {', '.join(strangers[:3])}, which no build made, so nothing "
            "was written. Name a new or empty folder."
        )
    # A file that was there before any build stays the user's, even if it equals ours.
    made = {name: [new[name]] for name in new if name in old or name not in found}
    # With both digests on record first, the next build can finish an interrupted one.
    _write_record(folder, {name: old.get(name, []) + made.get(name, []) for name in old | made})
    for name in new:
        if name not in kept and found.get(name) != new[name]:
            _write_whole(folder / name, (draft / name).read_bytes())
    for name in ours - new.keys():
        (folder / name).unlink()
    _write_record(folder, made | {name: old[name] for name in kept if name in old})
    return kept


def _refuse_files_among(folders: list[Path]) -> None:
    for path in folders:
        if os.path.lexists(path) and not path.is_dir():
            raise ValueError(f"{path} is a file, and the build needs a folder. Name another one.")


def _digest(path: Path) -> str:
    if path.is_symlink() or not path.is_file():
        return "not a plain file"
    return hashlib.sha256(path.read_bytes()).hexdigest()


def _read_record(folder: Path) -> dict[str, list[str]]:
    path = folder / RECORD
    if not os.path.lexists(path):
        return {}
    with contextlib.suppress(ValueError):
        record = json.loads(path.read_bytes())
        if isinstance(record, dict) and all(
            isinstance(digests, list) and not Path(name).anchor and ".." not in Path(name).parts
            for name, digests in record.items()
        ):
            return record
    raise ValueError(
        f"{path} is damaged, so this build cannot tell its own files from yours. "
        "Name a new or empty folder."
    )


def _write_record(folder: Path, record: Mapping[str, list[str]]) -> None:
    _write_whole(folder / RECORD, json.dumps(record, indent=0, sort_keys=True).encode())


def _write_whole(path: Path, content: bytes) -> None:
    """Half a file would look like the user's edit, and be kept."""
    path.parent.mkdir(parents=True, exist_ok=True)
    writing.replace(path, content)
