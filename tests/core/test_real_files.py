"""Files as their makers wrote them. The values expected were read from the files by eye."""

import numpy as np
import pytest

from gnss_strain.algorithms.core.io.formats import read_file
from gnss_strain.algorithms.core.runtime.messages import InputError

ROLES = ("lon", "lat", "ve", "vn", "se", "sn", "corr", "vu", "su")
_ = np.nan
ROWS = [
    ("china_wang_shen_2020.psvelo", "1375_GPS", (105.815, 33.34, 7.3, -1.8, 0.8, 0.7, -0.043, _, _)),
    ("china_wang_shen_2020.psvelo", "ZHEM_GPS", (90.684, 27.183, 13.7, 30.9, 0.9, 0.8, -0.12, _, _)),
    ("gsrm_global_itrf08.gmt", "05TH", (-120.941, 36.279, -38.47, 20.876, 1.297, 1.68, -0.009, _, _)),
    ("anatolia_eurasia.vel", "ESEN_GPS", (44.59399, 37.71034, -1.4, 17.04, 0.53, 0.58, -0.107, -9.91, 3.15)),
    ("anatolia_igb14.vel", "TUZL_GPS", (29.29245, 40.8265, 20, 11.88, 0.23, 0.2, 0.001, 7.52, 3.08)),
    ("globk_summary.org", "ALGO_3PS", (-78.07137, 45.9558, -22.22, -3.58, 0.04, 0.04, 0.193, 4, 0.17)),
    ("globk_summary.org", "KORG_GPS", (80.88497, 44.12046, 620.99, 575.94, 253.14, 268.52, 0.054, _, 734.76)),
    ("gage_nam14.vel", "1NSU", (-93.097604, 31.750801, -0.19, 1.62, 0.11, 0.17, -0.046, -1.23, 0.57)),
    ("ngl_midas.txt", "00NA", (130.843988, -12.466639, 36.213, 58.799, 0.233, 0.262, _, -1.111, 0.919)),
    ("visr_cmm4.txt", "0027_GPS", (-118.1463, 34.7541, -13.49, 15.3, 0.94, 0.77, 0.144, _, _)),
    ("visr_cmm4.txt", "MIA3_GPS", (-80.1602, 25.7328, 0.69, 0.08, 0.44, 0.23, -0.022, _, _)),
    ("straintool.vel", "ANMG", (101.506604, 2.784648, 25.416, -4.064, 0.282, 0.224, 1, _, _)),
    ("strain2d_norcal.txt", "ASHL", (-122.67017, 42.180691, -1.42, 6.8, 0.18, 0.13, _, -1.05, 0.68)),
    ("celeri_japan.csv", "VILL_GPS", (-3.95, 40.44, 20.62, -5.987, 0.9, 0.9, _, 0, 1)),
    ("verde_california.csv", "1", (-117.093196, 34.116409, -15.73, 16.48, 0.37, 0.2, _, 2.61, 0.53)),
]
# Rows, or distinct codes where a file repeats them, counted with awk.
COUNTS = {
    "china_wang_shen_2020.psvelo": 3273,
    "anatolia_eurasia.vel": 834,
    "anatolia_igb14.vel": 834,
    "gage_nam14.vel": 2195,
    "ngl_midas.txt": 9,
    "visr_cmm4.txt": 1187,
    "straintool.vel": 95,
    "strain2d_norcal.txt": 284,
    "itrf2014.ssc": 1054,
    "igs_excerpt.snx": 6,
}


@pytest.fixture(scope="module")
def readings(data):
    paths = [path for path in (data / "formats").iterdir() if path.name != "globk_no_velocities.org"]
    return {path.name: read_file(path, merge_table=True) for path in paths}


def station(reading, name, roles=ROLES):
    (index,) = np.flatnonzero(reading.velocities.name == name)
    return [getattr(reading.velocities, role)[index] for role in roles]


@pytest.mark.parametrize(("file", "name", "expected"), ROWS)
def test_values(readings, file, name, expected):
    assert station(readings[file], name) == pytest.approx(expected, abs=1e-5, nan_ok=True)


def test_no_row_is_lost(readings):
    assert {file: len(readings[file].velocities) for file in COUNTS} == COUNTS
    assert not any(reading.skipped for reading in readings.values())


@pytest.mark.parametrize(
    ("file", "name", "place", "velocity"),
    [
        ("itrf2014.ssc", "OPMT", (2.3349, 48.8359), (-13.05, 17.58, 10.31)),
        ("igs_excerpt.snx", "ALBH", (236 + 30 / 60 + 45.1 / 3600 - 360, 48.38978), (-9.994, -0.848, -4.988)),
    ],
)
def test_geocentric_velocities(readings, file, name, place, velocity):
    lon, lat = np.radians(place)
    vx, vy, vz = velocity
    outward = vx * np.cos(lon) + vy * np.sin(lon)
    expected = (
        *place,
        vy * np.cos(lon) - vx * np.sin(lon),
        vz * np.cos(lat) - outward * np.sin(lat),
        vz * np.sin(lat) + outward * np.cos(lat),
    )
    assert station(readings[file], name, ("lon", "lat", "ve", "vn", "vu")) == pytest.approx(
        expected, abs=0.01
    )
    assert all(0.03 <= sigma <= 0.0401 for sigma in station(readings[file], name, ("se", "sn")))


def test_renamed_sites_are_one_but_namesakes_far_apart_are_two(readings):
    sites = [name[:4] for name in readings["globk_summary.org"].velocities.name]
    assert (sites.count("TSKB"), sites.count("INC1")) == (1, 2)


def test_positions_alone_are_refused(data):
    with pytest.raises(InputError, match="positions but no velocities"):
        read_file(data / "formats" / "globk_no_velocities.org")
