"""The parameter reference, made from the algorithms themselves."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

import headless
from checkout import ROOT

PAGE = ROOT / "docs" / "reference.md"
_KINDS = {
    "source": "layer",
    "sink": "layer",
    "field": "column",
    "enum": "choice",
    "string": "text",
    "boolean": "yes or no",
    "crs": "CRS",
    "rasterDestination": "raster",
    "fileDestination": "file",
    "folderDestination": "folder",
    "multilayer": "layers",
    "outputNumber": "number",
    "outputString": "text",
}
Row = tuple[str, str, str, str]


def algorithms() -> list[Any]:
    """In the order of the provider's list, then the models."""
    headless.start_plugin()
    from qgis.core import QgsApplication

    from gnss_strain.plugin.bundled_models import MODEL_FILES
    from gnss_strain.plugin.provider import ALGORITHMS

    ids = [*(each.algorithm_id for each in ALGORITHMS), *(path.stem for path in MODEL_FILES)]
    return [QgsApplication.processingRegistry().algorithmById(f"gnssstrain:{name}") for name in ids]


def rows(algorithm: Any) -> Iterator[Row]:
    for each in algorithm.parameterDefinitions():
        words = [each.help()]
        if each.type() == "enum":
            words.append("; ".join(f"{index}: {option}" for index, option in enumerate(each.options())) + ".")
        kind = _KINDS.get(each.type(), each.type())
        if each.isDestination():
            kind = f"output {kind}"
        elif each.defaultValue() is not None and not isinstance(each.defaultValue(), list):
            words.append(f"Default: {each.defaultValue()}.")
        elif not each.flags() & each.Flag.FlagOptional and each.defaultValue() is None:
            kind += ", required"
        yield f"`{each.name()}`", each.description(), kind, " ".join(words).strip()
    for each in algorithm.outputDefinitions():
        if algorithm.parameterDefinition(each.name()) is None or not each.autoCreated():
            yield f"`{each.name()}`", each.description(), f"output {_KINDS[each.type()]}", ""


def table(found: Iterable[Row]) -> list[str]:
    lines = ["| " + " | ".join(cell.replace("|", r"\|") for cell in row) + " |" for row in found]
    return ["| Name | Label | Kind | Meaning |", "|---|---|---|---|", *lines, ""] if lines else []


def in_all(group: Sequence[Any]) -> list[Row]:
    others = [set(rows(each)) for each in group]
    return [row for row in rows(group[0]) if all(row in each for each in others)]


def page() -> str:
    everything = algorithms()
    estimators = [each for each in everything if each.groupId() == "strain"]
    stations = in_all([*estimators, next(each for each in everything if each.name() == "changeframe")])
    shared = {
        "Stations": stations,
        "Every estimator": [row for row in in_all(estimators) if row not in stations],
    }
    lines = [
        "# Parameter reference",
        "",
        "Made from the algorithms by `scripts/generate`. A script gives a choice by its number.",
        "",
    ]
    for title, common in shared.items():
        lines += [f"## {title}", "", *table(common)]
    for algorithm in everything:
        own = list(rows(algorithm))
        lines += [
            f"## {algorithm.id()}",
            "",
            f"**{algorithm.displayName()}.** {algorithm.shortHelpString().splitlines()[0]}",
            "",
        ]
        links = [f"[Manual]({algorithm.manual_page}.md)."]
        for title, common in shared.items():
            if set(common) <= set(own):
                own = [row for row in own if row not in common]
                links.append(f"Also takes all under [{title}](#{title.lower().replace(' ', '-')}).")
        lines += [" ".join(links), "", *table(own)]
    return "\n".join(lines)


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8")
