import datetime

import numpy as np
import pytest
from benchmarks.synthetic_series import motion, write_table, write_tenv3
from closed_form import even_strain, scatter
from layers import MEMORY, columns_of, point_layer
from qgis.core import QgsProcessingException, QgsProcessingFeedback
from qgis.PyQt.QtCore import QDate

VELOCITY = np.array([23.0, -11.0, 2.0])
LINE = 2


@pytest.fixture
def folder(tmp_path):
    """One station, which an earthquake moves and slows down on 2014-01-01."""
    position = motion(np.random.default_rng(0), 3000, VELOCITY, seasons=1)
    position[1461:] += [100, 0, 0] - np.outer(np.arange(3000 - 1461) / 365.25, [10, 0, 0])
    (tmp_path / "series").mkdir()
    write_tenv3(tmp_path / "series/0027.tenv3", "0027", position, (190.0, -17.0))
    return tmp_path / "series"


@pytest.fixture
def fit(run):
    def fit(folder, **parameters):
        result = run("velocitiesfromseries", **{"FOLDER": folder, "OUTPUT": MEMORY, **parameters})
        return {**columns_of(result["OUTPUT"]), **result}

    return fit


@pytest.mark.parametrize("method", range(3))
def test_real_series_give_a_station_layer(fit, data, method):
    lists = {"STEPS": data / "series/steps.txt", "COORDINATES": data / "series/DataHoldings.txt"}
    found = fit(data / "series", METHOD=method, **lists)
    assert list(found["name"]) == ["IWAC", "LHAS", "LWCK", "P156", "P397"]
    assert (found["@x"][0], found["@y"][0]) == pytest.approx((235.9606 - 360, 46.3059), abs=1e-4)
    assert (found["@x"][1], found["@y"][1]) == pytest.approx((91.1040, 29.6573), abs=1e-4)
    published = 1000 * np.loadtxt(data / "reference/midas_of_series.txt", usecols=(8, 9))
    ours = np.column_stack([found["ve"], found["vn"]])[[0, 2, 1]]
    assert ours == pytest.approx(published, abs=0.25 if method == 1 else 1.5)
    assert "different reference frames" in found["log"]


@pytest.mark.parametrize(
    "window, ve, first, last",
    [
        ({"END": "2013-12-31"}, 23, "2010-01-01", "2013-12-31"),
        ({"END": datetime.date(2013, 12, 31)}, 23, "2010-01-01", "2013-12-31"),
        ({"END": QDate(2013, 12, 31)}, 23, "2010-01-01", "2013-12-31"),
        ({"START": "2014-01-01"}, 13, "2014-01-01", "2018-03-19"),
        ({"START": 2014.5, "END": "2018.0"}, 13, "2014-07-03", "2017-12-31"),
        ({"START": "2010", "END": "2014"}, 23, "2010-01-01", "2013-12-31"),
    ],
)
def test_a_window_takes_the_years_between_earthquakes(fit, folder, window, ve, first, last):
    found = fit(folder, **window)
    assert (found["ve"][0], found["vn"][0]) == pytest.approx((ve, -11), abs=0.2)
    assert (found["name"][0], found["first"][0], found["last"][0]) == ("0027", first, last)
    assert found["@x"] == pytest.approx([-170])


def test_a_jump_is_pointed_out_until_it_is_listed(fit, folder, tmp_path):
    assert "0027 2014-01-01" in fit(folder, END="2014-06-30")["log"]
    (tmp_path / "steps.txt").write_text("0027  14JAN01  2  100.0  10.0  7.0 quake\n")
    found = fit(folder, END="2014-06-30", STEPS=tmp_path / "steps.txt")
    assert (found["steps"][0], found["ve"][0]) == (1, pytest.approx(23, abs=0.5))
    assert "jump" not in found["log"]


def test_the_report_plots_the_series_and_lists_what_was_left_out(fit, folder, tmp_path):
    position = motion(np.random.default_rng(1), 1000, VELOCITY)
    write_tenv3(folder / "named.tenv3", "<script>", position, (191, -17))
    write_tenv3(folder / "SHRT.tenv3", "SHRT", position[:700], (192, -17))
    (folder / "broken.pos").write_bytes(bytes(range(256)))
    found = fit(folder, REPORT=tmp_path / "report.html")
    page = (tmp_path / "report.html").read_text()
    assert list(found["name"]) == ["0027", "<script>"]
    for text in (page, found["log"]):
        assert all(word in text for word in ("SHRT", "too short: 1.91 years", "broken.pos"))
    assert "&lt;script&gt;" in page
    assert "<script" not in page
    assert page.count("src=") == page.count('src="data:') == 5
    assert "SHRT" in fit(folder, MIN_SPAN=1.5)["name"]


@pytest.mark.parametrize(
    "parameters, reason",
    [
        ({"START": "last year"}, "START.*no date"),
        ({"START": "2015-01-01", "END": "2012-01-01"}, "END.* is before"),
        ({"START": "01/02/2015"}, "could be 2015-02-01 or 2015-01-02"),
        ({"START": "2030-01-01"}, "No series gave a velocity.*too short"),
    ],
)
def test_settings_that_cannot_be_used(fit, folder, parameters, reason):
    with pytest.raises(QgsProcessingException, match=reason):
        fit(folder, **parameters)


def test_folders_that_cannot_be_used(fit, folder, tmp_path):
    for path, reason in ((tmp_path, "holds no files"), (folder / "0027.tenv3", "not a folder")):
        with pytest.raises(QgsProcessingException, match=reason):
            fit(path)


def test_an_output_may_not_replace_a_series(fit, folder):
    write_table(folder / "ABCD.csv", motion(np.random.default_rng(1), 1000, VELOCITY))
    before = (folder / "ABCD.csv").read_bytes()
    with pytest.raises(QgsProcessingException, match="would overwrite"):
        fit(folder, OUTPUT=folder / "ABCD.csv")
    assert (folder / "ABCD.csv").read_bytes() == before
    for _ in range(2):
        assert list(fit(folder, OUTPUT=folder / "velocities.csv")["name"]) == ["0027"]


def test_cancelling_writes_nothing(fit, folder, tmp_path):
    feedback = QgsProcessingFeedback()
    feedback.progressChanged.connect(feedback.cancel)
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        fit(folder, feedback=feedback, METHOD=LINE, OUTPUT=tmp_path / "out.gpkg", ERRORS=tmp_path / "e.npz")
    assert list(tmp_path.iterdir()) == [folder]


def test_only_the_plain_line_writes_errors(fit, folder, tmp_path):
    found = fit(folder, ERRORS=tmp_path / "errors.npz")
    assert "ERRORS is not written" in found["log"]
    assert not (tmp_path / "errors.npz").exists()
    assert "optimistic" in fit(folder, METHOD=LINE, ERRORS=tmp_path / "errors.npz")["log"]
    assert (tmp_path / "errors.npz").exists()


@pytest.fixture(scope="module")
def shaken(run, tmp_path_factory):
    """A network in even strain. Most of its noise is common to all stations, and so is no strain at all."""
    path, rng, site = tmp_path_factory.mktemp("shaken"), np.random.default_rng(2), (180.0, -17.0, 200.0)
    lon, lat = scatter(site, 30)
    common = rng.normal(0, 3, (1000, 3))
    for index, velocity in enumerate(zip(*even_strain(site)(lon, lat), 0 * lon)):
        position = motion(rng, 1000, velocity) + common
        write_tenv3(path / f"{index:04}.tenv3", f"{index:04}", position, (lon[index], lat[index]))
    return run(
        "velocitiesfromseries", FOLDER=path, METHOD=LINE, OUTPUT=path / "v.gpkg", ERRORS=path / "e.npz"
    )


def strain_at_two_places(run, estimator, stations, **more):
    places = point_layer([180.0, 179.8], [-17.0, -17.2])
    return columns_of(run(estimator, INPUT=stations, POINTS=places, AT_POINTS=MEMORY, **more)["AT_POINTS"])


@pytest.mark.parametrize("estimator", ["delaunay", "collocation"])
def test_with_errors_common_noise_does_not_average_out_of_the_velocity(run, shaken, estimator):
    found = strain_at_two_places(run, estimator, shaken["OUTPUT"], ERRORS=shaken["ERRORS"])
    assert found["dilat"] == pytest.approx(40, abs=5)
    # The sigma of a line through 1,000 days of 3 mm.
    assert found["s_ve"] == pytest.approx(3 * np.sqrt(12 / 1000**3) * 365.25, rel=0.1)


def test_with_errors_common_noise_leaves_the_strain(run, shaken):
    alone = strain_at_two_places(run, "delaunay", shaken["OUTPUT"])
    joint = strain_at_two_places(run, "delaunay", shaken["OUTPUT"], ERRORS=shaken["ERRORS"])
    # A tenth of the variance is each station's own.
    assert joint["s_dilat"] / alone["s_dilat"] == pytest.approx(0.1**0.5, abs=0.03)
