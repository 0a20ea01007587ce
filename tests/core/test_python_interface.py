"""The public names, as a Python user meets them."""

import doctest
import pickle

import closed_form
import numpy as np
import pandas as pd
import pytest
from closed_form import SITES
from networks import network

from gnss_strain.algorithms import core
from gnss_strain.algorithms.core.io.network_errors import NetworkErrors, write_network_errors

PUBLIC = {name: getattr(core, name) for name in core.__all__}
DOCUMENTED = {**PUBLIC, "from_arrays": core.Stations.from_arrays, "from_table": core.Stations.from_table}
TABLE = {
    "Site": ["A", "B", "C"],
    "Longitude": [138.0, 139.0, 140.0],
    "Latitude": np.array([35, 36, 35]),
    "Ve (m/yr)": [0.01, 0.02, 0.03],
    "Vn (m/yr)": ["0.001", "0.002", "0.003"],
    "Se (m/yr)": [0.001] * 3,
    "Sn (m/yr)": [0.002] * 3,
}


@pytest.mark.on_every_stack
@pytest.mark.parametrize("name", DOCUMENTED)
def test_each_public_name_has_an_example_that_runs(name, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    example = doctest.DocTestParser().get_doctest(DOCUMENTED[name].__doc__, PUBLIC, name, None, None)
    failed, tried = doctest.DocTestRunner().run(example)
    assert tried > failed == 0


@pytest.mark.parametrize("kind", [dict, pd.DataFrame, lambda table: pd.DataFrame(table, index=[7, 3, 5])])
def test_a_table_is_read_as_a_file_is(kind, tmp_path):
    pd.DataFrame(TABLE).to_csv(tmp_path / "table.csv", index=False)
    for stations in (core.Stations.from_table(kind(TABLE)), core.read_stations(tmp_path / "table.csv")):
        assert isinstance(pickle.loads(pickle.dumps(stations)), core.Stations)
        assert stations.name.tolist() == ["A", "B", "C"]
        np.testing.assert_allclose(
            [stations.ve, stations.vn, stations.sn], [[10, 20, 30], [1, 2, 3], [2] * 3]
        )


def test_a_tables_columns_and_units_can_be_chosen():
    table = {**TABLE, "u": [1, 2, 3], "v": [4, 5, 6], "plate": ["x", "y", "y"]}
    stations = core.Stations.from_table(
        table, columns={"ve": "u", "vn": "v", "block": "plate"}, units="cm/yr"
    )
    assert (stations.vn.tolist(), stations.block.tolist()) == ([40, 50, 60], ["x", "y", "y"])


@pytest.mark.parametrize("table", [{**TABLE, "Site": ["A"]}, {**TABLE, "Se": 1}, [[1, 2]], {}, "file.csv"])
def test_what_is_no_table_is_refused(table):
    with pytest.raises(core.StrainError, match="equally long"):
        core.Stations.from_table(table)


def test_doubts_reach_the_caller(tmp_path):
    frame = pd.DataFrame({**TABLE, "Ve (m/yr)": pd.array([0.01, None, 0.03], dtype="Float64")})
    frame.to_csv(tmp_path / "gap.csv", index=False)
    for make, doubt in (
        (lambda: core.Stations.from_table(frame), r"row 2 \(B\): it has no east"),
        (lambda: core.read_stations(tmp_path / "gap.csv"), r"line 3 \(B\)"),
        (lambda: core.Stations.from_arrays([1, 2], [1, 2], 0, 0), "no usable sigmas"),
    ):
        with pytest.warns(UserWarning, match=doubt) as caught:
            make()
        assert caught[0].filename == __file__


def test_a_grid_crosses_the_date_line_north_first_and_is_masked():
    site = SITES["date line"]
    field = core.Abic().fit(network(site, closed_form.even_strain(site, 60, -20, 25)))
    extent = (170, -170, site[1] - 1, site[1] + 1)
    masked, whole = core.grid(field, extent, 0.5), core.grid(field, extent, 0.5, mask=False)
    np.testing.assert_allclose(masked["lon"], np.arange(170.25, 190, 0.5))
    np.testing.assert_allclose(masked["lat"] - site[1], [0.75, 0.25, -0.25, -0.75])
    np.testing.assert_allclose(masked["dilat"][:, 18:22], 40, atol=1)
    assert np.isnan(masked["dilat"][:, 0]).all()
    assert np.isfinite(whole["ve"][:, 15:25]).all()
    assert np.isnan(core.grid(field, (0, 1, 0, 1))["dilat"]).all()
    for wrong in ({"extent": (0, 1, 5, 4)}, {"extent": (0, 1)}, {"cell_size": 0}, {"cell_size": 1e-7}):
        with pytest.raises(core.StrainError):
            core.grid(field, **wrong)


@pytest.mark.parametrize("kind", [core.Collocation, core.Delaunay])
def test_errors_may_be_a_path(kind, tmp_path):
    stations, path = (
        network(SITES["equator"], closed_form.plate(), count=30, noise=1),
        tmp_path / "errors.npz",
    )
    errors = NetworkErrors(stations.name, stations.lon, stations.lat, 4 * np.eye(60).reshape(30, 2, 30, 2))
    write_network_errors(errors, path)
    sigmas = [
        core.evaluate(kind(errors=each).fit(stations), 20, 0)["s_ve"]
        for each in (errors, path, str(path), None)
    ]
    assert np.allclose(sigmas[1:3], sigmas[0])
    assert sigmas[0] > 2 * sigmas[3]
    with pytest.raises(core.StrainError, match="cannot be read"):
        kind(errors="absent.npz")


def test_a_path_or_another_method_in_the_wrong_place_is_refused_plainly():
    for name in ("faults", "volcanoes"):
        with pytest.raises(core.StrainError, match=f"read_{name}"):
            core.Adaptive(**{name: "map.geojson"})
    with pytest.raises(core.StrainError, match="Adaptive"):
        core.resolution(core.Abic(), network(SITES["equator"], closed_form.plate(), count=10), 20, 0)
