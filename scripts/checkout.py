"""Makes this checkout importable as `gnss_strain`, whatever its folder is called."""

from __future__ import annotations

import importlib.util
import sys
from pathlib import Path

PACKAGE = "gnss_strain"
ROOT = Path(__file__).resolve().parent.parent
# Real networks and reference results. They are other people's work, so they stay outside the repository.
DATA = ROOT.parent / "shared" / "data"


def _register_package() -> None:
    spec = importlib.util.spec_from_file_location(PACKAGE, ROOT / "__init__.py")
    if spec is not None and spec.loader is not None:
        sys.modules[PACKAGE] = module = importlib.util.module_from_spec(spec)
        spec.loader.exec_module(module)


if PACKAGE not in sys.modules:
    _register_package()
