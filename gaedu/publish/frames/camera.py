"""Draw the frames of a widget. This runs inside the lesson's kernel."""

import hashlib
import io
import itertools
import json
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from PIL import Image

from gaedu.classroom.widgets.controls import Control, pause_between_frames
from gaedu.classroom.widgets.explorer import Explorer, last_explorer, no_picture
from gaedu.publish.frames.cache import LISTING
from gaedu.publish.frames.thinning import Range, kept_places


def film(folder: str, most: int, presets: Mapping[str, Sequence[str]]) -> None:
    """Fill `folder` with frames of the latest widget, and a list of them for live.js."""
    explorer = last_explorer()
    offers = [_offer(each, presets.get(name, ())) for name, each in explorer.controls.items()]
    ranges = [Range(len(options), start, kind == "slider") for kind, options, start in offers]
    controls, values = [], []
    for control, (kind, options, start), places in zip(
        explorer.controls.values(), offers, kept_places(ranges, most), strict=True
    ):
        values.append([options[place][1] for place in places])
        controls.append(
            {
                "kind": kind,
                "label": control.widget.description,
                "options": [options[place][0] for place in places],
                "start": places.index(start),
                "pause": pause_between_frames(len(places)) if control.play else None,
            }
        )
    frames = [
        _frame(explorer, dict(zip(explorer.controls, settings, strict=True)), Path(folder))
        for settings in itertools.product(*values)
    ]
    listing = json.dumps({"controls": controls, "frames": frames})
    Path(folder, LISTING).write_text(listing, encoding="ascii")


def _offer(control: Control, presets: Sequence[str]) -> tuple[str, list[tuple[str, Any]], int]:
    """The kind of control that a page shows, each label with its value, and the first choice."""
    if control.values is not None:
        labels = [label for label, _ in control.widget.options]
        kind = "slider" if hasattr(control.widget, "orientation") else "menu"
        return kind, list(zip(labels, control.values, strict=True)), control.widget.index
    if isinstance(control.value, bool):
        return "checkbox", [("no", False), ("yes", True)], int(control.value)
    return "menu", [(text, text) for text in dict.fromkeys([control.value, *presets])], 0


def _frame(explorer: Explorer, settings: Mapping[str, Any], folder: Path) -> dict[str, str]:
    try:
        picture, text = explorer.draw(settings)
    except Exception as error:  # As in JupyterLab, the other settings still work.
        return {"trouble": no_picture(error)}
    file = folder / f"{hashlib.sha256(picture.data).hexdigest()[:12]}.webp"
    if not file.exists():
        Image.open(io.BytesIO(picture.data)).save(file, lossless=True, method=1, quality=25)
    return {"file": file.name, **({"text": text} if text else {})}
