"""Every command and example in the manual works, and its links lead somewhere."""

import importlib
import os
import re
import shutil
import subprocess
import sys
from types import SimpleNamespace

import closed_form
import headless
import numpy as np
import pytest
import reference
from checkout import DATA, ROOT
from manual import PAGES, blocks, examples
from networks import network

# These would take long, or call this very test, so they are given less to do.
SHORTENED = {
    "scripts/test": "scripts/test --collect-only -q",
    "scripts/benchmark": "scripts/benchmark --help",
    "scripts/lint": "bash -n scripts/lint",  # CI runs it whole
    "scripts/generate --surface": "bash -n scripts/generate",  # test_public_surface.py runs its code
    "scripts/generate": "scripts/generate --pictures",
}
COMMANDS = sorted(
    {
        line.partition("#")[0].strip()
        for page in PAGES
        for text in examples(page, "sh")
        for line in text.splitlines()
    }
)


@pytest.fixture
def clone(tmp_path):
    (tmp_path / "shared").symlink_to(DATA.parent)
    ignored = shutil.ignore_patterns(".git", ".*_cache", "dist", "results")
    return shutil.copytree(ROOT, tmp_path / "clone", ignore=ignored)


def succeed(command, folder):
    environment = {
        name: value for name, value in os.environ.items() if not name.startswith(("PYTHONPATH", "PYTEST"))
    }
    done = subprocess.run(
        command, shell=isinstance(command, str), cwd=folder, env=environment, capture_output=True, text=True
    )
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.mark.parametrize("command", COMMANDS)
def test_a_command_works(command, clone, velocity_file):
    shutil.copy(velocity_file, clone / "velocities.gmt")
    headless.run("examplenetwork", FAULTS=clone / "faults.gpkg")
    succeed(SHORTENED.get(command, command), clone)
    if command.startswith("scripts/run"):
        (folder,) = (clone / "results").iterdir()
        assert {"map.png", "report.html", "dilatation.tif", "axes.gpkg"} <= {
            file.name for file in folder.iterdir()
        }
        from qgis.core import QgsProject

        project = QgsProject()
        assert project.read(str(folder / "strain.qgz"))
        assert project.count() >= 7
        assert all(layer.isValid() for layer in project.mapLayers().values())


def test_every_part_of_the_benchmark_loads():
    for part in ("calibration", *importlib.import_module("benchmarks.__main__").PARTS):
        module = importlib.import_module(f"benchmarks.{part}")
        assert callable(module.write if part == "calibration" else module.run)


def test_scripts_run_refuses_a_wrong_file_and_leaves_nothing(clone):
    done = subprocess.run(["scripts/run", "LICENSE"], cwd=clone, capture_output=True, text=True)
    assert done.returncode == 1
    assert "No east velocity found" in done.stderr
    assert "Traceback" not in done.stdout + done.stderr
    assert not (clone / "results").exists()


def test_the_tutorials_script_finds_the_fault(capsys):
    headless.start_plugin()
    exec(examples("docs/tutorial.md", "python")[0], {})
    name, rate, creep = re.match(r"(.*): (-?\d+) ±.*\n.* at (\S+) ±", capsys.readouterr().out).groups()
    assert float(creep) == pytest.approx(14, rel=0.3)
    assert name == "Synthetic right-lateral fault"
    # Over a buried fault, half of slip / (π depth).
    assert float(rate) == pytest.approx(1000 * 24 / (2 * 3.1416 * 18), rel=0.25)


def test_an_estimator_added_as_the_manual_says_runs_in_qgis(clone):
    core_file, algorithm_file = examples("docs/adding-an-estimator.md", "python")
    (clone / "algorithms/core/estimators/uniform.py").write_text(core_file)
    (clone / "algorithms/strain/uniform.py").write_text(algorithm_file)
    with open(clone / "algorithms/core/estimators/__init__.py", "a") as file:
        file.write("from .uniform import Uniform\nESTIMATORS['uniform'] = Uniform\n")
    with open(clone / "plugin/provider.py", "a") as file:
        file.write(
            "from ..algorithms.strain.uniform import UniformAlgorithm\nALGORITHMS.append(UniformAlgorithm)\n"
        )
    script = """
import headless
stations = headless.run("examplenetwork", OUTPUT="memory:")["OUTPUT"]
print(headless.run("uniform", INPUT=stations, FIELD="f.tif", REPORT="r.html")["STATION_COUNT"])
"""
    assert succeed([sys.executable, "-c", script], clone / "scripts").split() == ["380"]
    suite = [
        sys.executable,
        "-m",
        "pytest",
        "tests/core/test_every_estimator.py",
        "-k",
        "uniform and (rigid or even)",
    ]
    assert " passed" in succeed(suite, clone)


def test_a_term_added_as_the_manual_says_is_fitted(monkeypatch):
    from gnss_strain.algorithms.core import Adaptive, evaluate
    from gnss_strain.algorithms.core.estimators.adaptive import rounds
    from gnss_strain.algorithms.core.geodesy.plane import Plane

    added = {"__name__": rounds.__name__, "__package__": rounds.__package__}
    exec(examples("docs/developing.md", "python")[0], added)
    term = added["Swelling"](np.zeros(1), np.full(1, 10.0), np.ones(1, bool), np.zeros(2), 40.0)
    at = rounds.Terms.at
    monkeypatch.setattr(rounds, "Terms", SimpleNamespace(at=lambda xy, terms: at(xy, terms or [term])))
    site = (20.0, 0.0, 300.0)
    stations = network(site, closed_form.plate(), count=40)
    plane = Plane.around(stations.lon, stations.lat)
    centred = closed_form.in_plane(
        (plane.lon, plane.lat), lambda x, y: np.array([x, y]) / 8 * np.exp(-(x * x + y * y) / 3200)
    )
    field = Adaptive().fit(network(site, centred, count=40))
    assert evaluate(field, [plane.lon], [plane.lat])["dilat"] == pytest.approx(250, rel=0.02)


def test_no_example_goes_untested():
    """A block with no language is an equation or a sample of a file."""
    python = {page.name: len(examples(page, "python")) for page in PAGES if examples(page, "python")}
    assert python == {"python.md": 1, "tutorial.md": 1, "adding-an-estimator.md": 2, "developing.md": 1}
    assert {kind for page in PAGES for kind, _ in blocks(page)} <= {"", "text", "sh", "python"}


def test_the_reference_is_up_to_date():
    assert reference.PAGE.read_text(encoding="utf-8") == reference.page(), "run scripts/generate"


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    text = re.sub(r"```.*?```", "", page.read_text(encoding="utf-8"), flags=re.S)
    assert text.startswith("# ")
    for path, anchor in re.findall(r"\]\((?!http)([^)#\s]*)#?([^)\s]*)\)", text):
        target = page.parent / path if path else page
        assert target.exists(), path
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text(encoding="utf-8"), re.M)
            assert anchor in [re.sub(r"[^\w -]", "", each.lower()).replace(" ", "-") for each in headings]
