"""Writes docs/api.md from the signatures and docstrings of the names at the top of `tirkit.core`.

Usage: scripts/python scripts/build_api.py
"""

from __future__ import annotations

import inspect
import re
from enum import Enum
from pathlib import Path
from typing import Any

from tirkit import core

PATH = Path(__file__).resolve().parents[1] / "docs" / "api.md"
_HEAD = """# Python interface

These are the names in `tirkit.core`. The [Python guide](guides/python.md) shows them at work.
Wavelengths are in µm, radiance in W/(m² sr µm), temperatures in kelvin and lengths in metres.
A mistake raises `TirkitError`. `VERSION` is TIRkit's version.

`scripts/build_api.py` writes this page from the code.
"""


def sections(thing: Any) -> dict[str, str]:
    """A docstring's parts by their headings; "" is the text before the first."""
    parts = re.split(r"^(Args|Attributes|Returns):$", inspect.getdoc(thing) or "", flags=re.M)
    return {"": parts[0].strip(), **dict(zip(parts[1::2], parts[2::2]))}


def entries(section: str) -> dict[str, str]:
    """The `name: text` items of a section."""
    parts = re.split(r"^    (\w+): ", section, flags=re.M)
    return {name: " ".join(text.split()) for name, text in zip(parts[1::2], parts[2::2])}


def _signature(name: str, function: Any) -> str:
    listed = [p for p in inspect.signature(function).parameters.values() if p.name != "self"]
    plain = inspect.Signature([p.replace(annotation=p.empty) for p in listed])
    return f"```python\n{name}{plain}\n```"


def _describe(name: str, thing: Any, level: str = "##") -> list[str]:
    parts, blocks = sections(thing), [f"{level} {name}"]
    if inspect.isfunction(thing):
        blocks.append(_signature(name, thing))
    blocks.append(parts[""])
    for heading, title in (("Args", "Argument"), ("Attributes", "Attribute")):
        if rows := [
            f"| `{key}` | {text} |" for key, text in entries(parts.get(heading, "")).items()
        ]:
            blocks.append("\n".join([f"| {title} | Meaning |", "|---|---|", *rows]))
    if "Returns" in parts:
        blocks.append(f"**Returns:** {' '.join(parts['Returns'].split())}")
    if inspect.isclass(thing) and issubclass(thing, Enum):
        blocks.append(", ".join(f"`{one.name}` = {one.value}" for one in thing) + ".")
    if hasattr(thing, "save"):
        blocks += _describe(f"{name}.save", thing.save, "###")
    return blocks


def page() -> str:
    names = [name for name in core.__all__ if name != "VERSION"]
    blocks = [block for name in names for block in _describe(name, getattr(core, name))]
    return "\n".join([_HEAD, "\n\n".join(blocks), ""])


if __name__ == "__main__":
    PATH.write_text(page(), encoding="utf-8")
