"""The real QGIS desktop on a virtual screen, with a new profile. Screenshots stay in the test's folder."""

import json
import os
import subprocess
import sys
from pathlib import Path

import qgis_process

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


def test_from_the_zip_to_a_finished_map_through_the_dialogs(built, velocity_file, tmp_path, program):
    table, faults = tmp_path / "table.csv", tmp_path / "faults.geojson"
    table.write_text("lon,lat,ve,vn,se,sn,corr,name\n" + velocity_file.read_text().replace(" ", ","))
    faults.write_text('{"type": "LineString", "coordinates": [[137.5, 35.5], [138.5, 36.5]]}')
    # A conda environment finds its QGIS through these.
    dropped = () if "CONDA_PREFIX" in os.environ and sys.base_prefix != "/usr" else ("QGIS_", "PYTHON")
    settings = tmp_path / "profiles" / "default" / "QGIS" / "QGIS3.ini"
    settings.parent.mkdir(parents=True)
    settings.write_text(SETTINGS)
    environment = {
        **{
            name: value
            for name, value in os.environ.items()
            if not name.startswith(("QGIS_CUSTOM", *dropped))
        },
        "SESSION_FOLDER": tmp_path,
        "SESSION_ZIP": built[0],
        "SESSION_FILE": velocity_file,
        "SESSION_TABLE": table,
        "SESSION_FAULTS": faults,
        "QT_QPA_PLATFORM": "xcb",
        "PATH": f"{qgis_process.FOLDER}:/usr/bin:/bin",
        "XDG_RUNTIME_DIR": tmp_path,
    }
    screen = [program("xvfb-run"), "--auto-servernum", "--server-args=-screen 0 1440x940x24"]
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
    veil = "Reliability (E = |value| / σ)"
    rasters = [veil, "Dilatation (nanostrain/yr)", veil, "Maximum shear (nanostrain/yr)"]
    rasters += ["Uncertainty, 1σ (nanostrain/yr)", "Full field (mm/yr, nanostrain/yr)"]
    assert notes["strain"] == [
        *notes["example"],
        ["Principal axes (nanostrain/yr)", "RuleRenderer"],
        *([name, "singlebandpseudocolor"] for name in rasters),
    ]
    assert len(notes["example"]) == 3
    assert set(notes["first_sight"]) <= {"INPUT", "FAULTS", "VOLCANOES", "CELL_SIZE"}
    assert notes["file"][-7:] == notes["strain"][-7:]
    title = "even strain.gmt: From a velocity file to strain maps"
    assert notes["batch"] == [[f"{title} (2)", True, 1], [title, False, 1]]

    assert notes["offered"] == ["my table", rasters[-1], "my faults"]
    assert ["Strain at points", "singleSymbol"] in notes["kept"]
    assert sum(source.startswith(str(tmp_path / "kept")) for source in notes["reopened"]) == 8
    assert (tmp_path / "figure.pdf").read_bytes().startswith(b"%PDF")
    made = ["my table", "Principal axes", "Coasts", veil, rasters[1]]
    printed = ["my faults", *(f"{name} (in a figure)" for name in made)]
    assert notes["printed"] == [[name, True] for name in printed]
    assert "The figure 'Mine' still has the earlier run's axes" in notes["again_log"]
    assert notes["model_steps"] >= 3
    assert notes["left"] == [0, 0, False, []]
    assert notes["reloaded"] == [1, 1, True]
