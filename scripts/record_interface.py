"""Adds what a release offers to tests/released/interface.json, which is never cut or changed.

Usage, at a release: scripts/python scripts/record_interface.py
"""

from __future__ import annotations

import inspect
import json
from collections.abc import Iterable
from enum import Enum
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication

import tirkit
from tirkit import core
from tirkit.algorithms.shared import compat

PATH = Path(__file__).resolve().parents[1] / "tests" / "released" / "interface.json"


def algorithm_facts(algorithms: Iterable[Any]) -> dict[str, Any]:
    """Each parameter's type, default and need, each option by its index, and each output."""
    facts: dict[str, Any] = {}
    for algorithm in algorithms:
        for field in algorithm.parameterDefinitions():
            key, default = f"{algorithm.id()} {field.name()}", field.defaultValue()
            default = default if isinstance(default, (bool, int, float, str)) else None
            facts[key] = [field.type(), default, bool(field.flags() & compat.OPTIONAL)]
            if field.type() == "enum":
                facts.update({f"{key}={i}": text for i, text in enumerate(field.options())})
        facts.update(
            {f"{algorithm.id()} -> {o.name()}": o.type() for o in algorithm.outputDefinitions()}
        )
    return facts


def _default(value: Any) -> str:
    is_plain = value is None or isinstance(value, (bool, int, float, str, tuple))
    return f"={value.name if isinstance(value, Enum) else value if is_plain else '…'}"


def describe(thing: Any) -> Any:
    """An enum member's value, a callable's parameters, or None for what must merely exist."""
    if isinstance(thing, Enum):
        return thing.value
    is_class = inspect.isclass(thing)
    if not callable(thing) or (is_class and not inspect.isfunction(thing.__init__)):
        return None
    if is_class and (issubclass(thing, Enum) or getattr(thing, "_is_protocol", False)):
        return None
    if not (is_class or inspect.isroutine(thing) or hasattr(thing, "__wrapped__")):
        return None
    marks = {"KEYWORD_ONLY": ":", "VAR_POSITIONAL": "*", "VAR_KEYWORD": "**"}
    return [
        marks.get(p.kind.name, "") + p.name + ("" if p.default is p.empty else _default(p.default))
        for p in inspect.signature(thing).parameters.values()
    ]


def name_facts(module: Any, names: Iterable[str]) -> dict[str, Any]:
    """`describe` of each of `names`, and of the public members of those that are classes."""
    facts = {}
    for name in names:
        thing = getattr(module, name)
        facts[f"{module.__name__}:{name}"] = describe(thing)
        if inspect.isclass(thing) and thing.__module__.startswith("tirkit"):
            for member in {*vars(thing), *getattr(thing, "__members__", ())}:
                if not member.startswith("_") and hasattr(thing, member):
                    facts[f"{module.__name__}:{name}.{member}"] = describe(getattr(thing, member))
    return facts


def record(facts: dict[str, dict[str, Any]]) -> None:
    """Add `facts`, one to a line. What is already recorded stays as it is."""
    known = json.loads(PATH.read_text(encoding="utf-8")) if PATH.exists() else {}
    parts = []
    for part, new in facts.items():
        merged = sorted({**new, **known.get(part, {})}.items())
        lines = (json.dumps({key: value}, ensure_ascii=False)[1:-1] for key, value in merged)
        parts.append(f'"{part}": {{\n' + ",\n".join(lines) + "\n}")
    PATH.write_text("{\n" + ",\n".join(parts) + "\n}\n", encoding="utf-8")


if __name__ == "__main__":
    application = QgsApplication([], False)
    application.initQgis()
    plugin = tirkit.classFactory(None)
    plugin.initProcessing()
    algorithms = algorithm_facts(plugin.provider.algorithms())
    record({"algorithms": algorithms, "python": name_facts(core, core.__all__)})
