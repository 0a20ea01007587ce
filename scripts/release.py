"""The wheel, and from it the plugin's zip, which also has the manual as HTML."""

from __future__ import annotations

import html
import re
import shutil
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path

import checkout
import markdown
from markdown.extensions.toc import TocExtension, slugify_unicode

_PAGE = """<!DOCTYPE html>
<html lang="en"><head><meta charset="utf-8"><title>{title}</title><style>
body {{ font: 16px/1.5 system-ui, sans-serif; max-width: 58rem; margin: 2rem auto; padding: 0 1rem; }}
table {{ border-collapse: collapse; }} img {{ max-width: 100%; }}
th, td {{ border-bottom: 1px solid #ccc; padding: .2rem .6rem; text-align: left; vertical-align: top; }}
pre {{ background: #f4f4f4; padding: .6rem; overflow-x: auto; }}
</style></head><body><nav><a href="{index}">GNSS Strain manual</a></nav>
{body}
</body></html>
"""


def build_wheel(folder: Path) -> Path:
    """From a copy, since setuptools leaves files behind, and takes stale ones along the next time."""
    with tempfile.TemporaryDirectory() as scratch:
        leftovers = shutil.ignore_patterns(".*", "build", "dist", "results", "*.egg-info", "__pycache__")
        source = shutil.copytree(checkout.ROOT, Path(scratch, "source"), ignore=leftovers)
        command = [sys.executable, "-m", "build", "--wheel", "--outdir", scratch, str(source)]
        built = subprocess.run(command, capture_output=True, text=True)
        if built.returncode:
            raise SystemExit(built.stdout + built.stderr)
        return Path(shutil.copy(next(Path(scratch).glob("*.whl")), folder))


def build_zip(wheel: Path) -> Path:
    path = wheel.with_name("-".join(wheel.name.split("-")[:2]) + ".zip")
    with zipfile.ZipFile(wheel) as source, zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as plugin:

        def add(name: str, content: bytes) -> None:
            entry = zipfile.ZipInfo(name, source.infolist()[0].date_time)
            entry.external_attr = 0o100644 << 16
            plugin.writestr(entry, content, zipfile.ZIP_DEFLATED)

        for name in source.namelist():
            if name.startswith(f"{checkout.PACKAGE}/"):
                add(name, source.read(name))
                if name.endswith(".md"):
                    add(name[: -len("md")] + "html", as_html(name, source.read(name).decode()).encode())
    return path


def as_html(name: str, text: str) -> str:
    body = markdown.markdown(
        text, extensions=["tables", "fenced_code", TocExtension(slugify=slugify_unicode)]
    )
    return _PAGE.format(
        title=html.escape(text.partition("\n")[0].lstrip("# ")),
        index="../" * (name.count("/") - 1) + "docs/index.html",
        body=re.sub(r'(href="[^":]*)\.md\b', r"\1.html", body),
    )


def build(folder: Path) -> tuple[Path, Path]:
    folder.mkdir(parents=True, exist_ok=True)
    wheel = build_wheel(folder)
    return build_zip(wheel), wheel


if __name__ == "__main__":
    print(*build(Path(sys.argv[1])), sep="\n")
