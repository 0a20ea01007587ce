"""The real QGIS desktop on a virtual screen, with a new profile. Screenshots stay in the test's folder."""

import json
import os
import subprocess
from pathlib import Path

# No news or fonts from the network, and English whatever the machine speaks.
SETTINGS = """[core]
NewsFeed\\httpsfeedqgisorg\\disabled=true
NewsFeed\\feedqgisorg\\disabled=true
[app]
news-feed\\disabled=true
[fonts]
downloadMissingFonts=false
[plugin-manager]
automatically-check-for-updates=false
[locale]
overrideFlag=true
userLocale=en_US
"""


def test_from_the_zip_to_a_finished_map_through_the_dialogs(built, velocity_file, tmp_path):
    settings = tmp_path / "profiles" / "default" / "QGIS" / "QGIS3.ini"
    settings.parent.mkdir(parents=True)
    settings.write_text(SETTINGS)
    environment = {
        **{name: value for name, value in os.environ.items() if not name.startswith(("QGIS_", "PYTHON"))},
        "SESSION_FOLDER": tmp_path,
        "SESSION_ZIP": built[0],
        "SESSION_FILE": velocity_file,
        "QT_QPA_PLATFORM": "xcb",
        "PATH": "/usr/bin:/bin",
        "XDG_RUNTIME_DIR": tmp_path,
    }
    screen = ["xvfb-run", "--auto-servernum", "--server-args=-screen 0 1440x940x24"]
    script = Path(__file__).with_name("desktop_session.py")
    qgis = ["qgis", "--nologo", "--noversioncheck", "--profiles-path", tmp_path, "--code", script]
    done = subprocess.run(
        ["timeout", "900", *screen, *qgis], env=environment, cwd=tmp_path, capture_output=True, text=True
    )
    assert (tmp_path / "notes.json").exists(), done.stderr
    notes = json.loads((tmp_path / "notes.json").read_text())
    assert notes["failure"] is None
    assert "errors" not in notes
    assert not {"scipy", "matplotlib", "pyproj"} & set(notes["imported"])
    assert notes["menu"][0] == "Strain rate (recommended)…"
    assert notes["menu"][-1] == "Manual"
    assert notes["strain"] == [
        ["Principal axes (nanostrain/yr)", "RuleRenderer"],
        *notes["example"],
        ["Reliability (E = |value| / σ)", "singlebandpseudocolor"],
        ["Dilatation (nanostrain/yr)", "singlebandpseudocolor"],
        ["Maximum shear (nanostrain/yr)", "singlebandpseudocolor"],
        ["Uncertainty, 1σ (nanostrain/yr)", "singlebandpseudocolor"],
    ]
    assert len(notes["example"]) == 3
    assert notes["file"][-4:] == notes["strain"][-4:]
    assert notes["model_steps"] >= 3
    assert notes["left"] == [0, 0, False, []]
    assert notes["reloaded"] == [1, 1, True]
