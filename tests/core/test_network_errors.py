import numpy as np
import pytest

from gnss_strain.algorithms.core.data.stations import Stations
from gnss_strain.algorithms.core.io.network_errors import (
    NetworkErrors,
    read_network_errors,
    write_network_errors,
)
from gnss_strain.algorithms.core.runtime.messages import InputError

NAMES = np.array(["0027", "東京", "TWIN", "TWIN"], dtype=object)
LON, LAT = np.array([179.0, 181.0, 178.0, 179.5]), np.array([-40.0, -41.0, -42.0, -39.0])
FACTOR = np.random.default_rng(1).normal(size=(8, 8))
ERRORS = NetworkErrors(NAMES, LON, LAT, (FACTOR @ FACTOR.T).reshape(4, 2, 4, 2))
VERSION_1 = {
    "format": "gnss_strain network errors",
    "version": 1,
    "name": ["A", "B"],
    "lon": [10.0, 11.0],
    "lat": [45.0, 46.0],
    "covariance": [4, 0.1, 5, 0.2, 0.3, 6, 0.4, 0.5, 0.6, 7],
}


def stations(name, lon, lat):
    return Stations.from_arrays(lon, lat, 0, 0, name=name)


def test_a_file_gives_any_subset_in_any_order(tmp_path):
    write_network_errors(ERRORS, tmp_path / "any.name")
    order = [3, 1, 0]
    wanted = stations(NAMES[order], LON[order] - 360, LAT[order])
    matrix = read_network_errors(tmp_path / "any.name").matrix(wanted)
    rows = [6, 7, 2, 3, 0, 1]
    assert matrix.reshape(6, 6) == pytest.approx(FACTOR[rows] @ FACTOR[rows].T, rel=1e-6)


def test_version_1_reads_as_documented(tmp_path):
    np.savez(tmp_path / "errors.npz", **VERSION_1)
    matrix = read_network_errors(tmp_path / "errors.npz").covariance
    assert matrix[0, :, 1, :].tolist() == [[0.2, 0.4], [0.3, 0.5]]
    assert matrix[1, :, 1, :].tolist() == [[6, 0.6], [0.6, 7]]


def test_renamed_and_slightly_moved_stations_are_found():
    matrix = ERRORS.matrix(stations(["27", "twin"], [179.0, 178.001], [-40.0, -42.0]))
    assert np.array_equal(matrix[0, :, 1, :], ERRORS.covariance[0, :, 2, :])


@pytest.mark.parametrize("name, lon", [("0027", 170.0), ("OTHER", 179.01)])
def test_a_name_far_away_or_a_stranger_nearby_is_missing(name, lon):
    with pytest.raises(InputError, match=f"lacks 1 of the stations: {name}"):
        ERRORS.matrix(stations([name], [lon], [-40.0]))


def test_two_stations_cannot_share_one_entry():
    with pytest.raises(InputError, match="one and the same"):
        ERRORS.matrix(stations(["0027", "0027"], [179.0, 179.01], [-40.0, -40.0]))


@pytest.mark.parametrize(
    "change, complaint",
    [
        ({"version": 2}, "newer GNSS Strain"),
        ({"format": "weights"}, "not a covariance file"),
        ({"covariance": [1.0]}, "damaged"),
        ({"covariance": [1, 9, 1, 0, 0, 1, 0, 0, 0, 1]}, "damaged"),
        ({"lat": [np.nan, 1]}, "damaged"),
        ({"name": np.array(["A", None])}, "damaged"),
    ],
)
def test_wrong_contents_are_refused(tmp_path, change, complaint):
    np.savez(tmp_path / "errors.npz", **{**VERSION_1, **change})
    with pytest.raises(InputError, match=complaint):
        read_network_errors(tmp_path / "errors.npz")


def test_wrong_files_are_refused(tmp_path):
    (tmp_path / "stations.csv").write_text("name,lon,lat\n")
    with pytest.raises(InputError, match=r"stations\.csv is not a covariance file"):
        read_network_errors(tmp_path / "stations.csv")
    with pytest.raises(InputError, match="cannot be read"):
        read_network_errors(tmp_path / "absent.npz")
