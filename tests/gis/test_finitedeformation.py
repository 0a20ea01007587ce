"""gnssstrain:finitedeformation against closed forms, numpy's SVD and random draws."""

from pathlib import Path

import closed_form
import numpy as np
import pytest
from field_files import write_field
from layers import MEMORY, read_raster
from networks import network

from gnss_strain.algorithms.core import Delaunay, evaluate
from gnss_strain.algorithms.core.analysis.finite import finite_deformation
from gnss_strain.algorithms.core.analysis.samples import GRADIENT, Samples

COS, SIN = np.cos(np.radians(10)), np.sin(np.radians(10))


def gradient_of(matrix):
    (xx, xy), (yx, yy) = 1e9 * (np.array(matrix) - np.eye(2))
    return {"exx": xx, "eyy": yy, "exy": (xy + yx) / 2, "rot": (yx - xy) / 2}


@pytest.mark.parametrize(
    ("matrix", "years", "expected"),
    [
        (
            [[COS, -SIN], [SIN, COS]],
            1,
            {"stretch1": 0, "stretch2": 0, "gamma": 0, "scale": 0, "rotation": 10},
        ),
        ([[1, 0.002], [0, 1]], 100, {"gamma": 0.2, "gamma_az": 90, "scale": 0, "rotation": -5.71059}),
        ([[1.5, 0], [0, 0.96]], 1, {"stretch1": 0.5, "stretch2": -0.04, "azimuth": 90, "scale": 0.2}),
        ([[-0.5, 0], [0, 1]], 1, {"stretch1": np.nan, "rotation": np.nan, "s_gamma": np.nan}),
    ],
)
def test_closed_forms(run, tmp_path, matrix, years, expected):
    field = write_field(tmp_path / "f.tif", masked=lambda lon, lat: lon < 9, s_rot=1.0, **gradient_of(matrix))
    found = run("finitedeformation", FIELD=field, YEARS=years, OUTPUT=MEMORY)
    bands = read_raster(found["OUTPUT"]).bands
    assert {name: bands[name][50, 50] for name in expected} == pytest.approx(expected, abs=1e-5, nan_ok=True)
    assert np.isnan(bands["gamma"][50, 0])
    assert ("squeezed" in found["log"]) == (matrix[0][0] < 0)


def test_an_older_field_gives_its_strain_with_a_note(run):
    path = Path(__file__).parent / "released/field.tif"
    found = run("finitedeformation", FIELD=path, OUTPUT=MEMORY)
    bands, field = read_raster(found["OUTPUT"]).bands, read_raster(path).bands
    for name, small, factor in [
        ("stretch2", "e2", 1e-9),
        ("gamma", "shear", 2e-9),
        ("azimuth", "azimuth", 1),
    ]:
        for prefix in ("", "s_"):
            np.testing.assert_allclose(bands[prefix + name], factor * field[prefix + small], rtol=1e-4)
    assert "r_xx_rot" in found["log"]


def test_sigmas_of_a_large_deformation_match_the_scatter_of_draws():
    rng, matrix = np.random.default_rng(0), [[1.2, 0.5], [-0.1, 0.8]]
    mean, root = np.array(list(gradient_of(matrix).values())), 1e6 * rng.normal(size=(4, 4))
    draws = mean + rng.normal(size=(20000, 4)) @ root.T
    found = finite_deformation(Samples(draws, np.broadcast_to(root @ root.T, (len(draws), 4, 4))), 1)
    for name in list(found)[::2]:
        assert found[name].std() == pytest.approx(found[f"s_{name}"].mean(), rel=0.02)
    _, stretches, directions = np.linalg.svd(matrix)
    assert 1 + found["stretch1"].mean() == pytest.approx(stretches[0], abs=1e-4)
    assert found["azimuth"].mean() == pytest.approx(np.degrees(np.arctan2(*directions[0])) % 180, abs=0.01)


def test_the_correlations_with_rotation_are_those_of_each_stations_error():
    site = (10.0, 45.0, 100.0)
    stations = network(site, closed_form.even_strain(site), 8, np.geomspace(0.1, 1, 8))
    errors = np.eye(16).reshape(16, 8, 2) * stations.se[:, None]
    fits = [evaluate(Delaunay().fit(stations.with_velocity(each)), 10, 45) for each in errors]
    effects = np.array([[fit[name] for fit in fits] for name in GRADIENT])
    effects /= np.linalg.norm(effects, axis=1)[:, None]
    found = [fits[0][f"r_{name}_rot"] for name in ("xx", "yy", "xy")]
    assert found == pytest.approx(effects[:3] @ effects[3], abs=1e-3)
    assert np.abs(found).max() > 0.2
