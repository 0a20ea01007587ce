"""Every way of installing gives a whole plugin, outside the checkout."""

import configparser
import re
import shutil
import subprocess
import sys
import zipfile

import numpy as np
import pytest
import qgis_process
import translations
from checkout import PACKAGE, ROOT
from layers import read_raster
from manual import examples


def call(*command, **options):
    done = subprocess.run([str(part) for part in command], capture_output=True, text=True, **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    """The working tree as a git repository of another name, whether or not its changes are committed."""
    folder = tmp_path_factory.mktemp("some-checkout")
    ignored = shutil.ignore_patterns(".git", ".*_cache", "dist", "results")
    shutil.copytree(ROOT, folder, ignore=ignored, dirs_exist_ok=True)
    identity = ["-c", "user.name=test", "-c", "user.email=test@example.invalid"]
    for step in (["init"], ["add", "."], [*identity, "commit", "--no-verify", "-m", "All"]):
        call("git", *step, cwd=folder)
    return folder


@pytest.mark.parametrize("way", ["zip", "wheel", "git URL", "clone"])
def test_the_main_job_runs_whole(way, built, repository, velocity_file, tmp_path):
    plugin, out = tmp_path / "plugins" / PACKAGE, tmp_path / "out"
    if way == "zip":
        shutil.unpack_archive(built[0], plugin.parent)
    elif way == "clone":
        call("git", "clone", repository, plugin)
    else:
        source = built[1] if way == "wheel" else f"git+{repository.as_uri()}"
        call(sys.executable, "-m", "pip", "install", "--no-deps", "--target", plugin.parent, source)
    outputs = {
        "strain:DILATATION": out / "d.tif",
        "strain:AXES": out / "a.gpkg",
        "strain:REPORT": out / "r.html",
    }
    with qgis_process.scratch_profile(plugin) as environment:
        environment.pop("PYTHONPATH", None)
        environment.pop("LC_ALL", None)
        environment.update(LANG="ja_JP.UTF-8", LC_CTYPE="C.UTF-8")
        line = qgis_process.command("gnssstrain:filetostrain", FILE=velocity_file, **outputs)
        call(*line, env=environment, cwd=tmp_path)
    assert np.nanmedian(read_raster(out / "d.tif").bands["dilat"]) == pytest.approx(40, abs=2)
    assert "singlebandpseudocolor" in (out / "d.qml").read_text()
    assert translations.read_ts("ja")["What to cite"] in (out / "r.html").read_text()
    for pattern in ("icons/*", "plugin/models/*", "i18n/*.qm", "docs/**/*.*"):
        assert all((plugin / file.relative_to(ROOT)).is_file() for file in ROOT.glob(pattern))


def test_the_manuals_python_example_runs_without_qgis_on_the_newest_numpy_and_scipy(
    built, velocity_file, tmp_path
):
    call(sys.executable, "-m", "venv", tmp_path / "venv")
    python = tmp_path / "venv" / "bin" / "python"
    call(python, "-I", "-m", "pip", "install", built[1])
    shutil.copy(velocity_file, tmp_path / "velocities.gmt")
    example = examples("docs/python.md", "python")[0]
    every_method = """
from gnss_strain.algorithms import core
import importlib.util, numpy
assert importlib.util.find_spec("qgis") is None and int(numpy.__version__[0]) >= 2
for name in core.__all__:
    if hasattr(getattr(core, name), "fit"):
        found = evaluate(getattr(core, name)().fit(stations), 138, 36)
        assert abs(found["dilat"] - 40) < 4 * found["s_dilat"] + 1, (name, found)
"""
    printed = call(
        python, "-I", "-W", "error::DeprecationWarning", "-c", example + every_method, cwd=tmp_path
    )
    assert float(re.search(r"(-?[\d.]+) ±", printed)[1]) == pytest.approx(40, abs=2)


def test_the_zip_meets_the_plugin_repositorys_rules(built, tmp_path):
    assert built[0].stat().st_size < 25e6
    with zipfile.ZipFile(built[0]) as archive:
        names = archive.namelist()
        assert not any(entry.external_attr >> 16 & 0o111 for entry in archive.infolist())
        archive.extractall(tmp_path)
    assert {name.partition("/")[0] for name in names} == {PACKAGE}
    assert not [name for name in names if re.search(r"/(tests|scripts|__pycache__)/|/\.|\.pyc$", name)]
    assert f"{PACKAGE}/docs/index.html" in names
    assert "GNU GENERAL PUBLIC LICENSE" in (tmp_path / PACKAGE / "LICENSE").read_text()
    metadata = configparser.ConfigParser()
    metadata.read(tmp_path / PACKAGE / "metadata.txt", encoding="utf-8")
    assert metadata["general"]["version"] in built[1].name
    assert metadata["general"]["qgisMaximumVersion"] == "4.99"
    assert (tmp_path / PACKAGE / metadata["general"]["icon"]).is_file()
    call(sys.executable, "-m", "bandit", "--quiet", "--recursive", tmp_path / PACKAGE)
