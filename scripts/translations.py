"""Gathers the text that users read into the .ts files, keeping their translations, and compiles them."""

from __future__ import annotations

import ast
import shutil
import subprocess
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree

from checkout import ROOT

LANGUAGES = ("ja", "zh_CN")
CONTEXT = "GnssStrain"
# The first argument of each is a template that gets translated.
MARKERS = {"tr", "msg", "StrainError", "InputError", "LimitError", "Cancelled"}
_NOTICE = " Machine-translated by a language model, and not checked by a native speaker. "


def marked_calls() -> Iterator[tuple[Path, ast.Call]]:
    for path in sorted([*(ROOT / "algorithms").rglob("*.py"), *(ROOT / "plugin").glob("*.py")]):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Call) and isinstance(node.func, ast.Name) and node.func.id in MARKERS:
                yield path, node


def model_texts() -> Iterator[str]:
    for path in sorted((ROOT / "plugin" / "models").glob("*.model3")):
        model = ElementTree.parse(path)
        for place in (
            "Option[@name='model_name']",
            "Option[@name='help']/Option",
            "Option[@name='parameterDefinitions']/Option/Option[@name='description']",
            "Option[@name='parameterDefinitions']/Option/Option[@name='help']",
        ):
            yield from filter(None, (option.get("value") for option in model.findall(place)))


def source_texts() -> list[str]:
    templates = (call.args[0] for _, call in marked_calls())
    literals = (each.value for each in templates if isinstance(each, ast.Constant))
    return sorted({*map(str, literals), *model_texts()})


def ts_path(language: str) -> Path:
    return ROOT / "i18n" / f"gnss_strain_{language}.ts"


def read_ts(language: str) -> dict[str, str]:
    messages = ElementTree.parse(ts_path(language)).iter("message") if ts_path(language).exists() else ()
    return {each.findtext("source", ""): each.findtext("translation", "") for each in messages}


def write_ts(language: str, known: dict[str, str]) -> None:
    root = ElementTree.Element("TS", version="2.1", language=language, sourcelanguage="en")
    root.append(ElementTree.Comment(_NOTICE))
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = CONTEXT
    for text in source_texts():
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "source").text = text
        state = {} if known.get(text) else {"type": "unfinished"}
        ElementTree.SubElement(message, "translation", state).text = known.get(text)
    ElementTree.indent(root, space="")
    ts_path(language).parent.mkdir(exist_ok=True)
    ts_path(language).write_bytes(ElementTree.tostring(root, "utf-8", xml_declaration=True) + b"\n")
    # Debian's lrelease on the PATH is only a chooser, which may have no Qt to choose.
    subprocess.run([shutil.which("/usr/lib/qt5/bin/lrelease") or "lrelease", ts_path(language)], check=True)


if __name__ == "__main__":
    for each in LANGUAGES:
        write_ts(each, read_ts(each))
