"""The kernel methods, untuned, against other programs at their best settings on a real network."""

import numpy as np
import pytest

from gnss_strain.algorithms.core.data.stations import Stations
from gnss_strain.algorithms.core.estimators import ESTIMATORS

# Mean hold-out errors in mm/yr, from the data's README: kriging, Delaunay and verde.
COUNTERPARTS = {"collocation": 2.343, "multiquadric": 2.598, "mqcollocation": 2.343, "elastic": 2.388}


@pytest.mark.parametrize("name", COUNTERPARTS)
def test_new_zealand_is_predicted_as_well_as_by_the_counterpart(data, name):
    table = np.genfromtxt(data / "networks" / "new_zealand.csv", delimiter=",", names=True)
    errors = []
    for fold in range(5):
        kept, held = table[table["fold"] != fold], table[table["fold"] == fold]
        stations = Stations.from_arrays(*(kept[column] for column in ("lon", "lat", "ve", "vn", "se", "sn")))
        ve, vn = ESTIMATORS[name]().fit(stations).at(held["lon"], held["lat"], errors=False).velocity.T
        errors.extend(np.hypot(ve - held["ve"], vn - held["vn"]))
    assert np.mean(errors) < 1.05 * COUNTERPARTS[name]
