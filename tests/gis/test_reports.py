"""Reports in a real browser: users' text stays text, and nothing comes from the network."""

import base64
import os
import re
import subprocess
from xml.etree import ElementTree

import closed_form
import numpy as np
import pytest
from layers import columns_of, point_layer, station_columns, write_csv
from networks import network

HOSTILE = ["<script>document.title='ran'</script>", "=1+1", "$\\frac{$ {0} {{ 7*7 }}", '"><img src=x>']
REPORTS = ["adaptive", "abic", "shen", "collocation", "multiquadric", "mqcollocation", "elastic", "delaunay"]


@pytest.fixture(scope="module")
def stations(example):
    """The awkward names go to blunders, which every report lists, and to a row that is skipped."""
    columns = {name: values[::3] for name, values in columns_of(example["OUTPUT"]).items()}
    columns["name"][:5] = [*HOSTILE, HOSTILE[0]]
    columns["ve"][:5] += [30, -30, 30, -30, float("nan")]
    return point_layer(
        columns["@x"], columns["@y"], **{name: columns[name] for name in ("name", "ve", "vn", "se", "sn")}
    )


def in_browser(path):
    """The page as the browser holds it after any script has run."""
    quiet = [
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--no-first-run",
    ]
    as_root = ["--no-sandbox"] if os.geteuid() == 0 else []
    profile = f"--user-data-dir={path.parent / 'browser'}"
    command = [
        "chromium",
        "--headless",
        "--disable-gpu",
        *quiet,
        *as_root,
        profile,
        "--dump-dom",
        path.as_uri(),
    ]
    return subprocess.run(command, capture_output=True, text=True, check=True, timeout=300).stdout


@pytest.mark.parametrize("algorithm", [*REPORTS, "eulerpole"])
def test_a_report_stands_alone_and_shows_names_as_text(run, stations, tmp_path, algorithm, program):
    program("chromium")
    run(algorithm, INPUT=stations, REPORT=tmp_path / "report.html")
    page = in_browser(tmp_path / "report.html")
    assert "&lt;script&gt;document.title='ran'&lt;/script&gt;" in page
    assert "<script" not in page
    sources = re.findall(r"<\w+ [^>]*(?:src|href)=\"?([^\">]*)", page)
    assert sources
    for source in sources:
        picture = base64.b64decode(source.removeprefix("data:image/svg+xml;base64,"), validate=True)
        links = [
            value
            for part in ElementTree.fromstring(picture).iter()
            for key, value in part.items()
            if "href" in key
        ]
        assert all(link.startswith(("#", "data:")) for link in links)
    assert not re.search(r"url\(|@import", page)
    assert not re.findall(r"<t[dh][^>]*>([a-z]+(?:_[a-z]+)+)", page), "raw keys"


def test_a_name_does_not_become_a_formula_in_a_table(run, stations, tmp_path):
    written = run("abic", INPUT=stations, STATIONS=tmp_path / "stations.csv")["STATIONS"]
    assert "'=1+1" in columns_of(written)["name"]
    assert columns_of(written)["ve"].astype(float).min() < 0


def test_the_abic_report_has_its_curves_and_every_components_reliability(run, example, tmp_path):
    results = run("abic", INPUT=example["OUTPUT"], SCAN_KNOTS=True, REPORT=tmp_path / "report.html")
    page = (tmp_path / "report.html").read_text()
    for text in (
        "ABIC against smoothing",
        "ABIC against knot spacing",
        "Read 380 stations",
        ">exy<",
        "What to cite",
    ):
        assert text in page
    assert f">{results['RELIABLE_PERCENT']:.4g}<" in page


def test_a_report_opens_with_what_was_found_and_places_a_blunder_exactly(run, tmp_path):
    site = (138.0, 36.0, 300.0)
    made = network(site, closed_form.even_strain(site), 80, sigma=0.1, noise=True)
    columns = {"lon": made.lon, "lat": made.lat, **station_columns(made)}
    columns["ve"] = made.ve + 20 * (np.arange(80) == 40)
    run("adaptive", INPUT=write_csv(tmp_path / "my net.csv", **columns), REPORT=tmp_path / "report.html")
    page = (tmp_path / "report.html").read_text()
    opening = page[page.index("<header>") : page.index("</section>")]
    assert re.search(r"my net.csv · \d{4}-\d\d-\d\d", opening)
    assert "80 stations of my net.csv" in opening
    assert "reliable over 100% of the map" in opening
    assert float(re.search(r"extension: ([\d.]+) ±", opening)[1]) == pytest.approx(40, abs=6)
    assert "contraction" not in opening
    assert page.count(f">{made.lon[40]:.4f}<") == 2  # among the largest residuals, and the discounted
