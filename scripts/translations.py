"""Updates i18n/*.ts from the source's literals, keeping translations, and compiles them.

Usage: scripts/python scripts/translations.py
Translate the unfinished entries in Qt Linguist or a text editor, then run it again.
"""

from __future__ import annotations

import ast
import subprocess
from collections.abc import Iterator, Mapping
from functools import cache
from pathlib import Path
from string import Formatter
from xml.etree import ElementTree

from tirkit.translation import CONTEXT

ROOT = Path(__file__).resolve().parents[1]
LANGUAGES = ("de", "es")
# The script that builds the models holds their titles.
_SOURCES = ("*.py", "algorithms/**/*.py", "core/**/*.py", "gui/**/*.py", "scripts/build_models.py")
_TEXTS_IN_CALL = {"tr": 1, "untranslated": 1, "tr_count": 2}
_HEADER = """<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-translated: written by a language model and not reviewed by a native speaker. -->
"""


def marked_arguments(root: Path = ROOT) -> Iterator[tuple[str, ast.expr]]:
    """The texts in every call of `tr`, `tr_count` and `untranslated`, with their file."""
    for path in (path for pattern in _SOURCES for path in sorted(root.glob(pattern))):
        for argument in _marked_in(path.read_text(encoding="utf-8")):
            yield path.relative_to(root).as_posix(), argument


@cache
def _marked_in(source: str) -> list[ast.expr]:
    calls = [
        node
        for node in ast.walk(ast.parse(source))
        if isinstance(node, ast.Call) and getattr(node.func, "id", "") in _TEXTS_IN_CALL
    ]
    return [
        argument
        for call in sorted(calls, key=lambda call: (call.lineno, call.col_offset))
        for argument in call.args[: _TEXTS_IN_CALL[getattr(call.func, "id", "")]]
    ]


def source_texts(root: Path = ROOT) -> dict[str, str]:
    """Each text to translate, with the first file that has it."""
    texts: dict[str, str] = {}
    for file, argument in marked_arguments(root):
        if isinstance(argument, ast.Constant):
            texts.setdefault(argument.value, file)
    return texts


def placeholders(text: str) -> set[tuple[str | None, ...]]:
    """The name, format and conversion of each {placeholder}."""
    return {part[1:] for part in Formatter().parse(text) if part[1] is not None}


def catalogue_path(language: str, root: Path = ROOT) -> Path:
    return root / "i18n" / f"tirkit_{language}.ts"


def read_catalogue(path: Path) -> dict[str, str]:
    """Each source text's translation, where it has one."""
    messages = ElementTree.parse(path).iter("message") if path.is_file() else ()
    pairs = ((entry.findtext("source"), entry.findtext("translation")) for entry in messages)
    return {source: translation for source, translation in pairs if source and translation}


def update(language: str, root: Path = ROOT, new: Mapping[str, str] | None = None) -> list[str]:
    """Rewrite and compile a catalogue, adding `new` translations. Returns the texts without one."""
    path, texts = catalogue_path(language, root), source_texts(root)
    known = {**read_catalogue(path), **(new or {})}
    catalogue = ElementTree.Element("TS", version="2.1", language=language, sourcelanguage="en")
    context = ElementTree.SubElement(catalogue, "context")
    ElementTree.SubElement(context, "name").text = CONTEXT
    for text, file in texts.items():
        message = ElementTree.SubElement(context, "message")
        # No line numbers: they would change the catalogue with every edit.
        ElementTree.SubElement(message, "location", filename=f"../{file}")
        ElementTree.SubElement(message, "source").text = text
        state = {} if text in known else {"type": "unfinished"}
        ElementTree.SubElement(message, "translation", state).text = known.get(text)
    ElementTree.indent(catalogue)
    path.parent.mkdir(exist_ok=True)
    path.write_text(f"{_HEADER}{ElementTree.tostring(catalogue, 'unicode')}\n", encoding="utf-8")
    subprocess.run(["lrelease", "-silent", path, "-qm", path.with_suffix(".qm")], check=True)
    return [text for text in texts if text not in known]


if __name__ == "__main__":
    for code in LANGUAGES:
        print(f"{catalogue_path(code).name}: {len(update(code))} texts to translate")
