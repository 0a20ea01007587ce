"""QGIS without a window, in a scratch profile, with this checkout's plugin loaded."""

from __future__ import annotations

import atexit
import importlib
import os
import shutil
import sys
import tempfile
from functools import cache
from pathlib import Path
from typing import Any

import checkout


@cache
def start_qgis() -> Any:
    """Returns the application. Afterwards `import processing` works."""
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    os.environ["QGIS_CUSTOM_CONFIG_PATH"] = profile = tempfile.mkdtemp(prefix="gnss_strain_profile_")
    # Settings would otherwise be shared, through ~/.config, with every other run.
    os.environ["XDG_CONFIG_HOME"] = profile
    os.environ.setdefault("XDG_RUNTIME_DIR", profile)
    atexit.register(shutil.rmtree, profile, ignore_errors=True)
    from qgis.core import QgsApplication
    from qgis.PyQt import sip

    application = QgsApplication([], False, profile)
    application.initQgis()
    # Python's own order of destruction at exit crashes QGIS.
    sip.transferto(application, application)
    sys.path.append(str(Path(QgsApplication.pkgDataPath()) / "python" / "plugins"))
    importlib.import_module("processing.core.Processing").Processing.initialize()
    return application


@cache
def start_plugin() -> Any:
    """Returns the plugin, with its provider registered."""
    start_qgis()
    plugin = importlib.import_module(checkout.PACKAGE).classFactory(None)
    plugin.initProcessing()
    return plugin


def run(algorithm: str, feedback: Any = None, **parameters: Any) -> dict[str, Any]:
    """`processing.run`, for an id without its provider, and with paths as well as text."""
    start_plugin()
    values = {name: str(value) if isinstance(value, Path) else value for name, value in parameters.items()}
    name = algorithm if ":" in algorithm else f"gnssstrain:{algorithm}"
    return importlib.import_module("processing").run(name, values, feedback=feedback)
