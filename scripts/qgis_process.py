"""QGIS's command line, `qgis_process`, in a scratch profile that has the plugin turned on."""

from __future__ import annotations

import os
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import checkout

# QGIS takes its Python from the first one on the PATH, and only the one beside it has PyQGIS.
FOLDER = Path(sys.base_prefix, "bin")
# Debian 12's wrapper passes an option that the program itself rejects.
PROGRAM = shutil.which("qgis_process.bin", path=FOLDER) or "qgis_process"


@contextmanager
def scratch_profile(plugin: Path = checkout.ROOT) -> Iterator[dict[str, str]]:
    """Gives the environment to run `PROGRAM` in. The user's own profile is never touched."""
    with tempfile.TemporaryDirectory(prefix="gnss_strain_") as scratch:
        plugins = Path(scratch, "plugins")
        plugins.mkdir()
        (plugins / checkout.PACKAGE).symlink_to(plugin)
        environment = {
            **os.environ,
            "QGIS_CUSTOM_CONFIG_PATH": scratch,
            "QGIS_PLUGINPATH": str(plugins),
            "QT_QPA_PLATFORM": "offscreen",
            "XDG_RUNTIME_DIR": scratch,
            "PATH": os.pathsep.join([str(FOLDER), os.environ.get("PATH", "")]),
        }
        enabling = subprocess.run(
            [PROGRAM, "plugins", "enable", checkout.PACKAGE], env=environment, capture_output=True, text=True
        )
        if enabling.returncode:
            raise SystemExit(f"QGIS could not turn the plugin on:\n{enabling.stdout}{enabling.stderr}")
        yield environment


def command(algorithm: str, **parameters: object) -> list[str]:
    return [PROGRAM, "run", algorithm, "--", *(f"{name}={value}" for name, value in parameters.items())]
